"""The impact of one unit of each activity, and what there is to say about it."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cradleline.datasets.characterisation.usage import open_flows
from cradleline.model.catalog.activities import kg_per
from cradleline.model.catalog.methods import CLIMATE, GWP_GHG
from cradleline.model.catalog.units import conversion
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import divide, lookup, per_value
from cradleline.model.tables.background import NO_DATASET
from cradleline.model.text import did_you_mean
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
from cradleline.results.binding.targets import targets
from cradleline.rulebooks.settings import STUDY_FILE

DEMAND = (*PLACE, "unit")
_IS_GIVEN = pl.col("level") <= Level.STUDY
_IS_STARTER = pl.col("level") == Level.STARTER
_AT_BINDING = {
    "file": pl.when(_IS_GIVEN)
    .then("file")
    .when(_IS_STARTER)
    .then(pl.lit(STUDY_FILE))
    .otherwise(pl.lit("bindings.csv")),
    "row": pl.when(_IS_GIVEN).then("row"),
}
_EMISSIONS = "_to_(air|water|soil)$"
_COLUMN_AT_FAULT = {"factor_required": "factor", "factor_ambiguous": "factor_unit"}
_NAMED_IN = {"recipes": "material", "meters": "activity", "biocides": "substance"}


class State(StrEnum):
    SCORED = "scored"
    GAP = "gap"
    """An accepted data gap, which counts for nothing and leaves the results complete."""
    PARTIAL = "partial"
    """A dataset that is not terminated. Its values count, and the product is incomplete."""
    UNBOUND = "unbound"
    FAULTY = "faulty"
    """The binding's row is bad, which rejects the product."""


@dataclass(frozen=True)
class UnitImpacts:
    table: pl.DataFrame
    """One row per demand: its binding, `state`, `reason`, and `scale` in dataset units per unit."""
    impacts: NDArray[np.float64]
    """Demands × indicators, per dataset unit. NaN where there is no value."""
    gwp_ghg: NDArray[np.float64]
    """The GWP-GHG of each row of the impacts, which is not among a rulebook's indicators."""
    states: pl.Series
    """Of each row of the impacts."""
    findings: pl.DataFrame
    by_load: Mapping[int, Adapted]
    """The demands whose impacts depend on each line's utilisation."""
    asked: frozenset[str] = frozenset()
    """Every activity whose binding was looked up, be it only to drop a line."""

    def names(self) -> set[str]:
        return {*self.table["activity"], *self.table["variety"].drop_nulls()}

    def where(self, *states: State) -> NDArray[np.bool_]:
        return self.states.is_in([state.value for state in states]).to_numpy()


def _why_open(table: pl.DataFrame, available: AvailableDatasets) -> pl.Expr:
    """The end of the sentence on a dataset that is not terminated."""
    reasons = {
        dataset: f"has open exchanges, itself or in a provider ({'; '.join(flows[:3])}), so its "
        "results are incomplete. Give them a provider or cut them off in links.csv, put an "
        "emission in a flow map, or bind another dataset."
        for dataset in table.filter(~pl.col("terminated"))["dataset"].drop_nulls().unique()
        if (flows := open_flows(dataset, [available.private.links, available.shared.links]))
    }
    otherwise = (
        "needs a loop without a solution, or a provider that is incomplete, or has an open "
        "exchange that its parameters switch on. See the findings on it, or bind another dataset."
    )
    return pl.col("dataset").replace_strict(reasons, default=otherwise, return_dtype=pl.String)


def _verdicts(
    table: pl.DataFrame, available: AvailableDatasets
) -> list[tuple[pl.Expr, State, str, pl.Expr]]:
    """Condition, state, check and reason, of which the first that holds counts."""
    method, level = available.factors.method.id, pl.col("level")
    bound = available.bindings["activity"].drop_nulls().unique(maintain_order=True).to_list()
    hint = per_value(
        table.filter(level.is_null())["activity"],
        lambda name: (
            " It is bound for other countries only." if name in bound else did_you_mean(name, bound)
        ),
    )
    is_gap, not_found = pl.col("dataset") == NO_DATASET, pl.col("dataset_unit").is_null()

    def about(template: str, *values: str | pl.Expr) -> pl.Expr:
        return format_message("{} " + template, "activity", *values)

    return [
        (
            pl.col("fault").is_not_null(),
            State.FAULTY,
            "bad_binding",
            about("depends on {}", "fault"),
        ),
        (
            level.is_null(),
            State.UNBOUND,
            "unbound",
            about(
                "has no dataset. Run `cradleline bind` to pick one, or add it to bindings.csv.{}",
                hint,
            ),
        ),
        (
            level == Level.STARTER_GAP,
            State.GAP,
            "data_gap",
            about(
                "is left out of the results as a data gap, since the model-labelled starter "
                "bindings to {} have no {} for it.{}",
                "starter",
                pl.when(pl.col("activity").str.contains(_EMISSIONS))
                .then(pl.lit("elementary flow"))
                .otherwise(pl.lit("dataset")),
                (" " + pl.col("comment")).fill_null(""),
            ),
        ),
        (
            is_gap & pl.col("gap_accepted"),
            State.GAP,
            "data_gap",
            about(
                "is left out of the results as a data gap ({}).",
                pl.col("comment").fill_null("no reason given"),
            ),
        ),
        (
            is_gap,
            State.UNBOUND,
            "gap_not_accepted",
            about(
                "is declared a data gap by the company. Bind a dataset, or have the "
                "study accept the gap in its own bindings.csv."
            ),
        ),
        (
            _IS_STARTER & pl.col("scale").is_null(),
            State.UNBOUND,
            "unbound",
            about(
                "has the starter binding {} of {}, which {} Run `cradleline bind` to pick a "
                "dataset.",
                "dataset",
                "starter",
                pl.when(not_found)
                .then(pl.lit("no source of the study holds."))
                .when(pl.col("refusal").is_not_null())
                .then("refusal")
                .otherwise(
                    format_message("is counted in {} and not in {}.", "dataset_unit", "unit")
                ),
            ),
        ),
        (
            not_found & (level == Level.DIRECT_FLOW),
            State.UNBOUND,
            "unbound",
            about(
                f"is the flow {{}}, which no source of {method} holds. Add the method's "
                "package to `sources`, or bind the activity.",
                "dataset",
            ),
        ),
        (
            not_found & pl.col("other_methods").is_not_null(),
            State.UNBOUND,
            "dataset_not_found",
            about(
                f"is bound to {{}}, which has results of {{}} but none of {method}. Methods never "
                f"mix, so bind another in bindings.csv.",
                "dataset",
                "other_methods",
            ),
        ),
        (
            not_found & pl.col("why_unusable").is_not_null(),
            State.UNBOUND,
            "dataset_not_found",
            about("is bound to {}, which cannot be used. {}", "dataset", "why_unusable"),
        ),
        (
            not_found,
            State.UNBOUND,
            "dataset_not_found",
            about(
                f"is bound to {{}}, which has no {method} results. Add its source to "
                "study.yaml, see the study's findings on it, or bind another with "
                "`cradleline bind` or in bindings.csv.",
                "dataset",
            ),
        ),
        (
            pl.col("refusal").is_not_null(),
            State.FAULTY,
            "binding_not_applicable",
            about("is bound to {}, which {}", "dataset", "refusal"),
        ),
        (
            pl.col("factor_doubt").is_not_null(),
            State.FAULTY,
            "factor_ambiguous",
            about("{}", "factor_doubt"),
        ),
        (
            pl.col("scale").is_null() & pl.col("factor").is_not_null(),
            State.FAULTY,
            "factor_required",
            about(
                "is counted in {} here, but its dataset is per {} and its factor per {}. Restate "
                "the factor per {}, or give these amounts a name and a binding of their own.",
                "unit",
                "dataset_unit",
                pl.coalesce("factor_unit", "factor_dimension"),
                "unit",
            ),
        ),
        (
            pl.col("scale").is_null(),
            State.FAULTY,
            "factor_required",
            about(
                "is counted in {} and its dataset in {}. Give the binding a factor in {} per {}.",
                "unit",
                "dataset_unit",
                "dataset_unit",
                "unit",
            ),
        ),
        (
            ~pl.col("terminated"),
            State.PARTIAL,
            "not_terminated",
            about("is bound to {}, which {}", "dataset", _why_open(table, available)),
        ),
    ]


def _naming_column(file: str) -> str | None:
    """The column that names the activities of a company's file or sheet."""
    return _NAMED_IN.get(table_of_file(file) or "")


def unit_impacts_of(demands: pl.DataFrame, available: AvailableDatasets) -> UnitImpacts:
    """`demands` has DEMAND, `has_utilisation`, `completed`, `line_file` and `line_row`."""
    table = choose(demands.with_row_index("demand_id"), available.bindings)
    found, by_load = targets(table, available)
    table = with_factor_scale(lookup(table, found, "demand_id"), available.limits)
    converted = conversion(pl.col("unit"), pl.col("dataset_unit"))
    scale = pl.coalesce("factor_scale", converted, 1 / kg_per(pl.col("dataset_unit")))
    by_mass = divide(conversion(pl.col("unit"), pl.lit("kg")), pl.col("kg_per_unit"))
    # A starter binding that does not fit is no fault of the user's, and leaves its activity open.
    is_unfit = (_IS_STARTER & pl.col("refusal").is_not_null()).fill_null(False)
    table = table.with_columns(
        fault=pl.coalesce("fault", "dataset_fault"),
        scale=pl.when(~is_unfit).then(pl.coalesce(scale, by_mass)),
        by_mass=scale.is_null(),
        sets_utilisation=pl.col("sets_utilisation").fill_null(False),
        is_private=pl.col("is_private").fill_null(False),
        # An emission is one even where an impact table stands in for its factors.
        is_flow=pl.col("is_flow").fill_null(False) | pl.col("activity").str.contains(_EMISSIONS),
        is_rated=pl.col("is_process").fill_null(False) | pl.col("is_flow").fill_null(False),
    )

    verdicts = _verdicts(table, available)
    no_row = pl.col("file").is_null()
    table = table.with_columns(
        state=pl.coalesce(
            *(pl.when(holds).then(pl.lit(state.value)) for holds, state, _, _ in verdicts),
            pl.lit(State.SCORED.value),
        ),
        check=pl.coalesce(pl.when(holds).then(pl.lit(check)) for holds, _, check, _ in verdicts),
        reason=pl.coalesce(pl.when(holds).then(reason) for holds, _, _, reason in verdicts),
        file=pl.when(no_row).then("line_file").otherwise("file"),
        row=pl.when(no_row).then("line_row").otherwise("row"),
    )
    indicators = list(available.method.indicators)
    findings = flag(
        table.drop_nulls("reason"),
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
    working = table.filter(state=State.SCORED.value).with_columns(**_AT_BINDING)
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
