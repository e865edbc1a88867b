"""Scoring: one sparse product for a batch of products."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from cradleline.model.codes import Flags, Floats, Indices


class Scores(NamedTuple):
    """Sums of lines. Each array has a row for each sum and a column for each indicator."""

    values: Floats
    """The sum of the lines that have a value."""
    missing: Flags
    """Whether any line lacks a value."""
    known: Flags
    """Whether any line has one."""

    def summed(self, chosen: Flags) -> "Scores":
        """Add up the `chosen` stages of each assessment, whose rows follow each other."""

        def added(rows: NDArray[Any]) -> NDArray[Any]:
            runs = rows.reshape(-1, len(chosen), rows.shape[1])
            total = np.zeros((len(runs), rows.shape[1]), rows.dtype)
            for index in np.flatnonzero(chosen):
                total += runs[:, index]
            return total

        return Scores(added(self.values), added(self.missing), added(self.known))

    def stated(self) -> Floats:
        """Return the values, with NaN for a sum that has lines and no line with a value."""
        return (
            np.where(self.missing & ~self.known, np.nan, self.values)
            if self.missing.any()
            else self.values
        )


def score(
    rows: int,
    row: Indices,
    column: Indices,
    amount: Floats,
    impacts: Floats,
    missing: Flags | None = None,
) -> Scores:
    """Multiply each line's `amount` by its impacts, and add up the lines of each `row`.

    The lines must be sorted by `row`. A line's `column` is its row of the `impacts`, which are NaN
    where they are unknown. Each sum is added up in the order of its lines, so the result is
    repeatable to the bit.
    """
    counts, known = np.bincount(row, minlength=rows), ~np.isnan(impacts)
    starts = np.concatenate([[0], np.cumsum(counts)])

    def product(data: Floats, matrix: Floats) -> Floats:
        return np.asarray(csr_array((data, column, starts), shape=(rows, len(impacts))) @ matrix)

    values = product(amount, np.where(known, impacts, 0.0))
    if missing is None or not missing.any():
        has_lines = np.broadcast_to((counts > 0)[:, None], values.shape)
        return Scores(values, np.zeros(values.shape, np.bool_), has_lines)
    each = np.ones(len(amount))
    return Scores(values, *(product(each, m.astype(np.float64)) > 0 for m in (missing, known)))
