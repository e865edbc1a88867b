"""The benchmark that each result is compared with, drawn together with it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import polars as pl

from cradleline.model.codes import Floats, Indices, positions
from cradleline.model.frames import first_per, lookup
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.scoring.batch import score_batch
from cradleline.results.scoring.inventory import as_inventory
from cradleline.results.uncertainty.contributions import ScoredLines, in_total
from cradleline.results.uncertainty.drawn import RESULT, Drawn
from cradleline.results.uncertainty.model import Model, model_of
from cradleline.results.uncertainty.normals import Draws
from cradleline.rulebooks.registry import AnyRulebook

_RECALCULATED = "recalculated"
_PREFERRED = (_RECALCULATED, "published", "sector")


def representative_tables(
    rulebook: AnyRulebook, available: AvailableDatasets
) -> dict[str, pl.DataFrame]:
    """Return the `assessments`, `inventory` and `unit_impacts` of the recalculated benchmarks."""
    if (representative := rulebook.representative()) is None:
        return {}
    batch = score_batch(representative[0], rulebook, available)
    if (own := batch.scored) is None:
        return {}
    lines, unit_impacts = as_inventory(own.lines, own.unit_impacts, available.method, rulebook)
    assessments = batch.tables["assessments"].select("product_id", "reference_flow_kg")
    return {"assessments": assessments, "inventory": lines, "unit_impacts": unit_impacts}


@dataclass(frozen=True)
class Benchmark:
    """The benchmarks of some results."""

    drawn: Drawn
    benchmarks: pl.DataFrame
    """Their rows of the table `benchmarks`."""
    representative: Mapping[str, pl.DataFrame]
    """As `representative_tables` returns them."""

    @cached_property
    def chosen(self) -> pl.DataFrame:
        """The `benchmark_basis`, `benchmark` and `comparable` of each of the results' cells."""
        is_recalculated = pl.col("basis").eq(_RECALCULATED) & pl.col("ratio").is_not_null()
        usable = self.benchmarks.filter(is_recalculated | pl.col("comparable"), scope="total")
        best = first_per(usable, RESULT, pl.col("basis").cast(pl.Enum(_PREFERRED)))
        rows = lookup(self.drawn.cells.select(RESULT), best, RESULT)
        return rows.select("benchmark", "comparable", benchmark_basis="basis")

    @cached_property
    def _is_drawn(self) -> Floats:
        return self.drawn.by_cell(self.chosen["benchmark_basis"].eq_missing(_RECALCULATED))

    @cached_property
    def _types(self) -> pl.DataFrame:
        """For each result, the `type` of its representative product, and the `ratio` of masses."""
        types = self.representative["assessments"].with_row_index("type")
        types = types.select("type", benchmarked_as="product_id", kg="reference_flow_kg")
        rows = lookup(self.drawn.tables["assessments"], types, "benchmarked_as")
        ratio = pl.col("kg") / pl.col("reference_flow_kg")
        return rows.select(pl.col("type").fill_null(0), ratio=ratio.fill_null(0.0))

    @cached_property
    def _of_types(self) -> Draws:
        """The deviations of the representative products."""
        types = self.representative["assessments"].select("product_id").with_row_index("result")
        drawn = self.drawn
        lines = in_total(self.representative["inventory"], drawn.rulebook)
        model = model_of(
            ScoredLines(
                lookup(lines, types, "product_id", "inner"), self.representative["unit_impacts"]
            ),
            types.height,
            replace(drawn.spreads, is_of_benchmark=True),
            drawn.rulebook,
            drawn.indicators,
            drawn.settings.seed,
        )
        return model.system.deviations(np.arange(types.height), self.drawn.settings.draws)

    @cached_property
    def _lent(self) -> Model | None:
        """The system of the lines that the benchmark takes over from each product, if it does."""
        if (is_lent := self.drawn.rulebook.lent_to_benchmark()) is None:
            return None
        if (lines := self.drawn.lines.filter(is_lent)).is_empty():
            return None
        return self.drawn.model_of(lines, [each.lent(is_lent) for each in self.drawn.variations])

    @cached_property
    def _leads(self) -> Floats:
        """By how much each declared benchmark lies above the declared result."""
        return self.drawn.by_cell(self.chosen["benchmark"] - self.drawn.cells["value"])

    def share_below(self, results: Indices, deviations: Draws) -> Floats:
        """Return the share of draws below the benchmark, by result and indicator, or else NaN."""
        leads, is_drawn = self._leads[results], self._is_drawn[results]
        if is_drawn.any():
            types = self._types[results]
            own = self._of_types[positions(types["type"])]
            if self._lent is not None:
                lent = self._lent.system.deviations(results, self.drawn.settings.draws)
                own += lent * types["ratio"].to_numpy().astype(np.float32)[:, None, None]
            deviations = deviations - own * is_drawn.astype(np.float32)[..., None]
        is_below = deviations < leads.astype(np.float32)[..., None]
        share = np.count_nonzero(is_below, axis=-1) / deviations.shape[-1]
        return np.where(np.isnan(leads), np.nan, share)
