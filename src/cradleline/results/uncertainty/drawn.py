"""The published results of some products under one rulebook, ready to be drawn."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE
from cradleline.model.codes import Floats, Indices
from cradleline.model.frames import expand, lookup
from cradleline.results.uncertainty.contributions import ScoredLines, in_total
from cradleline.results.uncertainty.model import Model, model_of
from cradleline.results.uncertainty.normals import Draws
from cradleline.results.uncertainty.spreads import Spreads
from cradleline.results.uncertainty.variations import Variation
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.study.uncertainty import Uncertainty

RESULT = [*ASSESSMENT, "indicator"]
LEADING = (*CLIMATE, SINGLE_SCORE)
"""The indicators whose draws and shares of variance are published."""


def indicators_of(rulebook: AnyRulebook, settings: Uncertainty) -> list[str]:
    """List the indicators that get an interval. Any name of climate change stands for them all."""
    method = rulebook.method()
    reported = [*method.indicators, *([SINGLE_SCORE] if method.is_ef else [])]
    wanted = set(settings.indicators or reported)
    if not wanted.isdisjoint(CLIMATE):
        wanted.update(CLIMATE)
    return [name for name in reported if name in wanted]


@dataclass(frozen=True)
class Drawn:
    """The assessments of one part of a company. A result is a position among them."""

    tables: Mapping[str, pl.DataFrame]
    """Their `assessments`, `footprints`, `inventory` and `unit_impacts`."""
    rulebook: AnyRulebook
    spreads: Spreads
    settings: Uncertainty
    variations: Sequence[Variation] = ()
    """Their lines at the ends of the stated ranges."""

    @cached_property
    def indicators(self) -> Sequence[str]:
        """The indicators that are drawn."""
        return indicators_of(self.rulebook, self.settings)

    @cached_property
    def keys(self) -> pl.DataFrame:
        """The product and variant of each `result`."""
        return self.tables["assessments"].select(ASSESSMENT).with_row_index("result")

    @cached_property
    def lines(self) -> pl.DataFrame:
        """The lines that count in the totals, each with its `result`."""
        return lookup(
            in_total(self.tables["inventory"], self.rulebook), self.keys, ASSESSMENT, "inner"
        )

    @cached_property
    def cells(self) -> pl.DataFrame:
        """A row for each result and indicator, whose `value` is null unless it is complete."""
        footprints = self.tables["footprints"].filter("complete")
        scores = self.tables["assessments"].select(
            *ASSESSMENT, "understated", indicator=pl.lit(SINGLE_SCORE), value=SINGLE_SCORE
        )
        declared = pl.concat([footprints.select(scores.columns), scores])
        cells = expand(self.keys, pl.DataFrame({"indicator": self.indicators}))
        return lookup(cells, declared, RESULT)

    def by_cell(self, column: pl.Series) -> Floats:
        """Arrange a column that goes with `cells` by result and indicator. Null becomes NaN."""
        return np.asarray(column.to_numpy(), np.float64).reshape(-1, len(self.indicators))

    def model_of(self, lines: pl.DataFrame, variations: Sequence[Variation]) -> Model:
        """Build the system of some of the lines."""
        return model_of(
            ScoredLines(lines, self.tables["unit_impacts"]),
            self.keys.height,
            self.spreads,
            self.rulebook,
            self.indicators,
            self.settings.seed,
            variations,
        )

    @cached_property
    def model(self) -> Model:
        """The system of these results."""
        return self.model_of(self.lines, self.variations)

    def deviations(self, results: Indices) -> Draws:
        """Return each draw's difference from the declared value, by result, indicator and draw."""
        return self.model.system.deviations(results, self.settings.draws)
