"""Inputs that act through the rulebook's formulas, from inventories built at the ends of a range.

Each line moves by the ratio of its amounts, so that it is exact at both ends. What no ratio gives,
such as a line that appears or vanishes, is a remainder that grows evenly towards its end.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import Method
from cradleline.model.codes import Floats, distinct
from cradleline.model.frames import having, lookup
from cradleline.results.uncertainty.contributions import QUANTITY, ScoredLines
from cradleline.results.uncertainty.written import Z_OF_ENDS

_SAME_LINE = ("result", "source", "activity", "dataset", "unit")
"""Lines that are alike in this and in their sign move together, as a replacement's do."""
_WIDEST_RATIO = 10
"""Beyond it, a log-normal would put most draws near zero or far past the end."""
_SIGMA_OF_REMAINDER = 0.01
"""So narrow a log-normal is a straight line in z."""
_ROUNDING = 1e-9
_DIGITS = 10


@dataclass(frozen=True)
class Variation:
    """The lines of some results at both ends of one stated input each."""

    spreads: pl.DataFrame
    """For each `result`, its input in the columns of the table `spreads`."""
    low: ScoredLines
    high: ScoredLines
    """Each line's `per_kg` turns its amount into that for the declared reference flow."""

    def lent(self, is_lent: pl.Expr) -> "Variation":
        """Keep the lines that a benchmark takes over. They move only as far as they do per kg."""
        amounts = pl.col("amount", "dataset_amount") * pl.col("per_kg")
        low, high = (
            replace(end, lines=end.lines.filter(is_lent).with_columns(amounts))
            for end in (self.low, self.high)
        )
        return Variation(self.spreads, low, high)


@dataclass(frozen=True)
class Response:
    """How some lines move with a variation."""

    sigmas: pl.DataFrame
    """Each line's `sigma_below` and `sigma_above`, and its `spread` unless both are 0."""
    remainders: pl.DataFrame
    """Further lines, each with its `result` and the same three columns."""
    of_remainders: Floats
    """Their contributions, by indicator."""


def _ratios(declared: pl.DataFrame, end: pl.DataFrame) -> Floats:
    """Return each declared line's multiple at the end, or 1 where no ratio can follow it."""
    both = pl.concat(
        rows.select(*_SAME_LINE, quantity=QUANTITY, is_credit=QUANTITY < 0)
        for rows in (declared, end)
    )
    first, group = distinct(both.drop("quantity"))
    quantity, count = both["quantity"].to_numpy(), declared.height
    before = np.bincount(group[:count], quantity[:count], len(first))
    after = np.bincount(group[count:], quantity[count:], len(first))
    with np.errstate(all="ignore"):
        ratio = (after / before)[group[:count]]
    is_followed = (ratio > 1 / _WIDEST_RATIO) & (ratio < _WIDEST_RATIO)
    return np.where(is_followed, ratio.round(_DIGITS), 1.0)


def responses(
    declared: ScoredLines,
    drawn: Floats,
    variations: Sequence[Variation],
    results: int,
    method: Method,
    indicators: Sequence[str],
) -> Iterator[Response]:
    """Yield the response to each variation. `drawn` are the contributions that ratios multiply.

    A `spread` is a position in the variation's own `spreads`.
    """
    if not variations:
        return
    whole = declared.contributions(method, indicators)
    before, scale = declared.sums(whole, results), declared.sums(np.abs(whole), results)
    for variation in variations:
        listed = variation.spreads.select("result").with_row_index("spread")
        varied = listed["result"].to_numpy()
        sigmas, remainders, of_remainders = {}, [], []
        for name, z, end in (
            ("sigma_below", -Z_OF_ENDS, variation.low),
            ("sigma_above", Z_OF_ENDS, variation.high),
        ):
            ratios = _ratios(declared.lines, having(end.lines, listed, "result"))
            sigmas[name] = np.log(ratios) / z + 0.0
            moved = declared.sums(drawn * (ratios - 1)[:, None], results)
            left = (end.sums(end.contributions(method, indicators), results) - before - moved)[
                varied
            ]
            left[np.abs(left) <= _ROUNDING * scale[varied]] = 0.0
            is_left = np.asarray(left.any(axis=1))
            own = {"sigma_below": 0.0, "sigma_above": 0.0, name: _SIGMA_OF_REMAINDER}
            remainders.append(listed.filter(is_left).with_columns(**own))
            of_remainders.append(left[is_left] / np.expm1(_SIGMA_OF_REMAINDER * z))
        rows = lookup(declared.lines.select("result"), listed, "result").with_columns(**sigmas)
        moves = (pl.col("sigma_below") != 0) | (pl.col("sigma_above") != 0)
        rows = rows.select(pl.when(moves).then("spread"), *sigmas)
        yield Response(rows, pl.concat(remainders), np.concatenate(of_remainders))
