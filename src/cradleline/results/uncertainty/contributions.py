"""What each inventory line adds to each indicator, and how much of that is drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import POINTS_PER_UNIT, SINGLE_SCORE, Method
from cradleline.model.codes import Floats, Indices, distinct, positions
from cradleline.model.frames import lookup
from cradleline.rulebooks.registry import AnyRulebook

QUANTITY = pl.coalesce("dataset_amount", "amount", 0.0)
"""What a line's unit impacts are multiplied by."""

_BALANCED = {"GWP-biogenic": "GWP-total", "PERM": "PERT", "PENRM": "PENRT"}
"""The indicators of an EPD for what enters with a material and leaves again, and their totals."""


def in_total(lines: pl.DataFrame, rulebook: AnyRulebook) -> pl.DataFrame:
    """Keep the lines that count in the total, as those of an EPD's module D do not."""
    beyond = [stage.module for stage in rulebook.stages if not (stage.declared and stage.in_total)]
    return lines.filter(~pl.col("module").is_in(beyond).fill_null(False)) if beyond else lines


def _share_that_cancels(values: Floats, result: Indices) -> Floats:
    """Give each line the share of it that its result's lines of the other sign cancel."""
    gains, losses = (np.bincount(result, np.maximum(sign * values, 0)) for sign in (1, -1))
    of_own_sign = np.where(values > 0, gains[result], losses[result])
    cancelled = np.minimum(gains, losses)[result]
    return np.asarray(cancelled / np.where(of_own_sign > 0, of_own_sign, 1.0))


@dataclass(frozen=True)
class ScoredLines:
    """Lines in the columns of the table `inventory`, each with the number of its `result`."""

    lines: pl.DataFrame
    unit_impacts: pl.DataFrame

    def contributions(
        self, method: Method, indicators: Sequence[str], *, without_cancelling: bool = False
    ) -> Floats:
        """Return what each line adds to each indicator. A line without a value adds nothing.

        Biogenic carbon and material energy that enter a product and leave it again cancel, however
        much of them there is. `without_cancelling` leaves that part out, so that it is not drawn.
        """
        first, of_line = distinct(self.lines.select("impact_id"))
        ids = self.lines["impact_id"][first].to_frame().with_row_index("row")
        columns = method.table().with_row_index("column")
        known = lookup(self.unit_impacts, ids, "impact_id", "inner")
        known = lookup(known, columns, "indicator", "inner")
        impacts = np.zeros((ids.height, columns.height))
        impacts[known["row"], known["column"]] = known["value"].fill_null(0.0)
        points = columns.select(POINTS_PER_UNIT).to_series()
        by_name = dict(zip(columns["indicator"], impacts.T, strict=True))
        by_name[SINGLE_SCORE] = (impacts * points.fill_null(0.0).to_numpy()).sum(axis=1)
        amounts = self.lines.select(QUANTITY).to_series().to_numpy()
        found = np.array([by_name[name][of_line] * amounts for name in indicators])
        for name, total in _BALANCED.items() if without_cancelling else ():
            places = [place for place, each in enumerate(indicators) if each in (name, total)]
            if places and name in by_name:
                values = by_name[name][of_line] * amounts
                found[places] -= values * _share_that_cancels(values, self.results)
        return found.T

    @property
    def results(self) -> Indices:
        """The result of each line."""
        return positions(self.lines["result"])

    def sums(self, contributions: Floats, results: int) -> Floats:
        """Add up figures that go with the lines, by result and indicator."""
        of_line = self.results
        return np.column_stack([np.bincount(of_line, each, results) for each in contributions.T])
