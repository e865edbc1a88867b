"""Scoring: one sparse product for a batch of products."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]


class Scores(NamedTuple):
    """Rows × indicators."""

    values: Floats
    """The sum of the lines that have a value."""
    missing: Flags
    """Whether any line lacks a value."""
    known: Flags
    """Whether any line has one."""

    def summed(self, groups: int, chosen: Flags) -> "Scores":
        """Add up the chosen ones of every group's consecutive rows."""
        values, missing, known = (a.reshape(groups, len(chosen), -1)[:, chosen] for a in self)
        return Scores(values.sum(axis=1), missing.sum(axis=1) > 0, known.sum(axis=1) > 0)

    def stated(self) -> Floats:
        """The values, with NaN where there is nothing but missing lines."""
        return np.where(self.missing & ~self.known, np.nan, self.values)


def score(
    rows: int,
    row: NDArray[np.int64],
    column: NDArray[np.int64],
    amount: Floats,
    impacts: Floats,
    missing: Flags,
) -> Scores:
    """Lines, sorted by `row`, times the impacts of their `column`, which are NaN if unknown.

    Each row is added up in the order of its lines, so the result is repeatable to the bit.
    """
    starts = np.searchsorted(row, np.arange(rows + 1))
    known = ~np.isnan(impacts)

    def product(data: Floats, matrix: Floats) -> Floats:
        return np.asarray(csr_array((data, column, starts), shape=(rows, len(impacts))) @ matrix)

    values = product(amount, np.where(known, impacts, 0.0))
    if not missing.any():
        has_lines = np.broadcast_to((np.diff(starts) > 0)[:, None], values.shape)
        return Scores(values, np.zeros(values.shape, np.bool_), has_lines)
    each = np.ones(len(amount))
    return Scores(values, *(product(each, m.astype(np.float64)) > 0 for m in (missing, known)))
