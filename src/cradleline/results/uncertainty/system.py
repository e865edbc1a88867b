"""Results as sums of terms that are drawn, and the draws of those sums.

In a draw, each line is multiplied by exp(sigma × z) for each of its inputs, where z is the input's
standard normal draw. Lines with the same inputs form one term. Two sparse products therefore give
the draws of any number of results, and no system of equations is solved.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import polars as pl
from scipy.sparse import csr_array

from cradleline.model.codes import Floats, Indices, distinct, in_order, positions
from cradleline.results.uncertainty.normals import Draws, Streams, normals, streams

_NUMBERS_AT_ONCE = 1 << 16
"""Results times draws. Fewer spend their time on preparing the steps, and more are no faster."""


def _sparse(values: Floats, columns: Indices, rows: Indices, shape: tuple[int, int]) -> csr_array:
    """Make a matrix whose rows keep the order of their entries, so that sums repeat to the bit."""
    starts = np.concatenate([[0], np.cumsum(np.bincount(rows, minlength=shape[0]))])
    return csr_array((values, columns, starts), shape=shape)


def _with_used_columns(matrix: csr_array) -> tuple[Indices, Indices]:
    used, place = np.unique(matrix.indices, return_inverse=True)
    return np.asarray(used, np.int64), np.asarray(place, np.int64)


@dataclass(frozen=True)
class System:
    """Some results, each for several indicators, as sums of terms."""

    entries: csr_array
    """By result and term, the term's row in `values`, plus 1."""
    values: Floats
    """What a term adds to a result, by entry and indicator."""
    below: csr_array
    """By term and row of `spreads`, the sigma for a negative z."""
    above: csr_array
    """The same for a positive z. Both matrices have the same entries."""
    inputs: Indices
    """For each row of `spreads`, the number of its input. Rows of one input share their z."""
    streams: Streams
    """The stream of each row of `spreads`."""

    @classmethod
    def of(
        cls,
        lines: pl.DataFrame,
        contributions: Floats,
        results: int,
        loadings: pl.DataFrame,
        inputs: pl.Series,
        seed: int,
    ) -> "System":
        """Gather lines, each with its `result` and its `term`, and with its `contributions`.

        Each of the `loadings` gives a `term` a `sigma_below` and a `sigma_above` for a `spread`,
        which is a position in `inputs`, the ids of what is drawn.
        """
        terms = int(positions(lines["term"]).max(initial=-1)) + 1
        first, entry = distinct(lines.select("result", "term"))
        sums = [np.bincount(entry, each, len(first)) for each in contributions.T]
        values = np.asarray(np.column_stack(sums), np.float64)
        result, term = (positions(lines[name])[first] for name in ("result", "term"))
        order = in_order(result)
        rows_of_values = np.asarray(order + 1, np.float64)
        entries = _sparse(rows_of_values, term[order], result[order], (results, terms))
        loadings = loadings[in_order(positions(loadings["term"]))]
        place = positions(loadings["spread"]), positions(loadings["term"]), (terms, len(inputs))
        below, above = (
            _sparse(loadings[name].to_numpy(), *place) for name in ("sigma_below", "sigma_above")
        )
        named, number = distinct(inputs.to_frame())
        return cls(entries, values, below, above, number, streams(inputs[named], seed)[number])

    def _changes_of(self, terms: Indices, draws: int) -> Draws:
        """Return by what share each term differs from its declared value in each draw."""
        below, above = self.below[terms], self.above[terms]
        used, place = _with_used_columns(below)
        z, shape = normals(self.streams[used], draws), (len(terms), len(used))
        logs = csr_array((below.data.astype(np.float32), place, below.indptr), shape) @ z
        if (further := (above.data - below.data).astype(np.float32)).any():
            logs += csr_array((further, place, below.indptr), shape) @ np.maximum(z, 0)
        np.exp(logs, out=logs)
        logs -= 1
        return np.asarray(logs)

    def deviations(self, results: Indices, draws: int) -> Draws:
        """Return each draw's difference from the declared value, by result, indicator and draw."""
        entries = self.entries[results]
        terms, place = _with_used_columns(entries)
        changes = self._changes_of(terms, draws)
        values = self.values[entries.data.astype(np.int64) - 1].T.astype(np.float32, order="C")
        shape = len(results), len(terms)
        sums = [csr_array((each, place, entries.indptr), shape) @ changes for each in values]
        return np.stack(sums, axis=1)

    def variances(self, indicator: int) -> pl.DataFrame:
        """Return the `variance` that each input gives each `result`, to first order.

        That is the square of the result's slope in the input's z. An input with several rows of
        `spreads` is given as the `spread` that matters most to the result.
        """
        entries, sigmas = self.entries, self.below
        values = self.values[entries.data.astype(np.int64) - 1, indicator]
        mean_sigmas = (self.below.data + self.above.data) / 2
        slopes = (
            csr_array((values, entries.indices, entries.indptr), entries.shape)
            @ csr_array((mean_sigmas, sigmas.indices, sigmas.indptr), sigmas.shape)
        ).tocoo()
        rows = pl.DataFrame({"result": slopes.row, "spread": slopes.col, "slope": slopes.data})
        rows = rows.with_columns(input=self.inputs[slopes.col])
        rows = rows.sort("result", -pl.col("slope").abs(), maintain_order=True)
        first, group = distinct(rows.select("result", "input"))
        slope = np.bincount(group, rows["slope"].to_numpy(), len(first))
        return rows[first, ["result", "spread"]].with_columns(variance=slope * slope)


def in_steps(results: int, draws: int) -> Iterator[Indices]:
    """Yield the positions of so few results at a time that their draws take little memory."""
    size = max(_NUMBERS_AT_ONCE // draws, 1)
    for start in range(0, results, size):
        yield np.arange(start, min(start + size, results))
