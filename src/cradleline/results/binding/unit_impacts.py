"""The impacts of one unit of each activity that the lines ask for, and the findings on them.

A demand is an activity in one variety, location and unit. Its `demand_id` is its row in the table
of unit impacts.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cradleline.model.catalog.activities import kg_per
from cradleline.model.catalog.methods import CLIMATE, GWP_GHG
from cradleline.model.catalog.units import conversion
from cradleline.model.findings import flag, gather
from cradleline.model.frames import divide, lookup, per_value, rows_where, rows_with
from cradleline.readers.words import table_of_file
from cradleline.results.binding.adapt import Adapted
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.binding_factors import about_factors, with_factor_scale
from cradleline.results.binding.bindings import PLACE, Level, choose
from cradleline.results.binding.freight import about_freight
from cradleline.results.binding.origins import (
    about_rivals,
    about_starter_bindings,
    about_stated_results,
)
from cradleline.results.binding.remarks import remarks
from cradleline.results.binding.states import EMISSIONS, IS_STARTER, State, with_states
from cradleline.results.binding.targets import targets
from cradleline.rulebooks.settings import STUDY_FILE

DEMAND = (*PLACE, "unit")
_IS_GIVEN = pl.col("level") <= Level.STUDY
_AT_BINDING = {
    "file": pl.when(_IS_GIVEN)
    .then("file")
    .when(IS_STARTER)
    .then(pl.lit(STUDY_FILE))
    .otherwise(pl.lit("bindings.csv")),
    "row": pl.when(_IS_GIVEN).then("row"),
}
_COLUMN_AT_FAULT = {"factor_required": "factor", "factor_ambiguous": "factor_unit"}
_NAMED_IN = {"recipes": "material", "meters": "activity", "biocides": "substance"}


@dataclass(frozen=True)
class UnitImpacts:
    """The demands of a batch, each with its binding and its impacts per unit of its dataset."""

    table: pl.DataFrame
    """One row per demand: its binding, `state`, `reason`, and `scale` in dataset units per unit."""
    impacts: NDArray[np.float64]
    """Demands × indicators, per dataset unit. NaN where there is no value."""
    gwp_ghg: NDArray[np.float64]
    """The GWP-GHG of each row of the impacts, which is not among a rulebook's indicators."""
    states: pl.Series
    """The state of each row of the impacts."""
    findings: pl.DataFrame
    by_load: Mapping[int, Adapted]
    """The demands whose impacts depend on each line's utilisation."""
    asked: frozenset[str] = frozenset()
    """Every activity whose binding was looked up, be it only to drop a line."""

    def names(self) -> set[str]:
        """Return the activities and varieties that the lines ask for."""
        return {*self.table["activity"], *self.table["variety"].drop_nulls()}

    def where(self, *states: State) -> NDArray[np.bool_]:
        """Tell for each row of the impacts whether it is in one of the states."""
        return self.states.is_in([state.value for state in states]).to_numpy()


def _naming_column(file: str) -> str | None:
    """Return the column that names the activities in a company's file or sheet."""
    return _NAMED_IN.get(table_of_file(file) or "")


def unit_impacts_of(demands: pl.DataFrame, available: AvailableDatasets) -> UnitImpacts:
    """Bind each demand to a dataset, and look up its impacts per unit.

    Besides DEMAND, the `demands` have `has_utilisation`, the `line_file` and `line_row` of their
    first line, and `completed`, which says whether a rule adds the combustion that their dataset
    lacks.
    """
    table = choose(demands.with_row_index("demand_id"), available.bindings)
    found, by_load = targets(table, available)
    table = with_factor_scale(lookup(table, found, "demand_id"), available.limits)
    converted = conversion(pl.col("unit"), pl.col("dataset_unit"))
    scale = pl.coalesce("factor_scale", converted, 1 / kg_per(pl.col("dataset_unit")))
    by_mass = divide(conversion(pl.col("unit"), pl.lit("kg")), pl.col("kg_per_unit"))
    # A starter binding that does not fit is no fault of the user's, and leaves its activity open.
    is_unfit = (IS_STARTER & pl.col("refusal").is_not_null()).fill_null(False)
    table = table.with_columns(
        fault=pl.coalesce("fault", "dataset_fault"),
        scale=pl.when(~is_unfit).then(pl.coalesce(scale, by_mass)),
        by_mass=scale.is_null(),
        sets_utilisation=pl.col("sets_utilisation").fill_null(False),
        is_private=pl.col("is_private").fill_null(False),
        # An emission is one even where an impact table stands in for its factors.
        is_flow=pl.col("is_flow").fill_null(False) | pl.col("activity").str.contains(EMISSIONS),
        is_rated=pl.col("is_process").fill_null(False) | pl.col("is_flow").fill_null(False),
    )

    no_row = pl.col("file").is_null()
    table = with_states(table, available).with_columns(
        file=pl.when(no_row).then("line_file").otherwise("file"),
        row=pl.when(no_row).then("line_row").otherwise("row"),
    )
    indicators = list(available.method.indicators)
    findings = flag(
        rows_with(table, "reason"),
        pl.when(pl.col("state") == State.GAP.value)
        .then(pl.lit("warning"))
        .otherwise(pl.lit("error")),
        pl.col("check"),
        pl.col("reason"),
        column=pl.when(_IS_GIVEN)
        .then(
            pl.coalesce(
                "refused_column",
                pl.col("check").replace_strict(_COLUMN_AT_FAULT, default="dataset"),
            )
        )
        .otherwise(per_value(table["file"], _naming_column)),
        subject=pl.col("activity"),
    )
    working = rows_where(table, state=State.SCORED.value).with_columns(**_AT_BINDING)
    climate = pl.coalesce(name for name in CLIMATE if name in indicators)
    noted = [
        *remarks(working, indicators, available.oldest_year),
        about_freight(working, climate, available),
        *about_factors(working.filter(_IS_GIVEN), climate, available.limits),
        *about_rivals(table),
        *about_stated_results(working, available.report_date),
        *about_starter_bindings(working, available.method),
    ]
    impacts = table.select(indicators).to_numpy(order="c", writable=True)
    gwp_ghg = table[GWP_GHG].to_numpy() if GWP_GHG in table else np.full(table.height, np.nan)
    # A starter binding in another unit has found a dataset, whose values must not count.
    is_unbound = (table["state"] == State.UNBOUND.value).to_numpy()
    impacts[is_unbound] = np.nan
    return UnitImpacts(
        table.drop(available.indicators),
        impacts,
        np.where(is_unbound, np.nan, gwp_ghg),
        table["state"],
        gather([findings, *noted]),
        by_load,
    )
