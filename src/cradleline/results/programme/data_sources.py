"""How much of an EPD's results rests on primary data, on proxies and on old datasets.

A process is one activity with one dataset. A share is taken of the sum of all processes, each
without its sign, so that an uptake such as carbonation cannot push a share above 100%.
"""

from dataclasses import replace

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.stated.modules import Use
from cradleline.model.catalog.methods import GWP_GHG
from cradleline.model.codes import Flags, Floats, numbers
from cradleline.model.frames import divide, lookup, totals
from cradleline.results.binding.bindings import BUILT_IN
from cradleline.results.binding.dataset_use import use_of
from cradleline.results.binding.states import State
from cradleline.results.interpretation.ranking import ROUNDING
from cradleline.results.programme.gwp_ghg import Climate
from cradleline.results.programme.numbers import THRESHOLDS
from cradleline.results.scoring.scored import Scored, scored_by
from cradleline.rulebooks.registry import AnyRulebook

_SHARE, _PRIMARY, _IS_PROXY = pl.col("share"), pl.col("primary"), pl.col("is_proxy")
_IS_BUILT_IN = pl.col("dataset").eq_missing(BUILT_IN)


def is_proxy(report_year: int) -> pl.Expr:
    """A dataset is a proxy if its binding says so, or if it is too old (A.5.2 and A.5.3)."""
    age = report_year - pl.col("reference_year")
    return pl.col("proxy") | (age > THRESHOLDS.dataset_age_years.value).fill_null(False)


def primary_part() -> pl.Expr:
    """The part of a process that is primary data. The definition is Cradleline's own.

    It is what the binding states as `primary_share`. Otherwise the plant's metered energy, its
    direct emissions and its reactions are primary, and nothing else is. A proxy never is.
    """
    is_metered = pl.col("rule").eq("plant_meter") | pl.col("rule").str.starts_with("electricity_")
    is_own = (is_metered & pl.col("is_energy")) | pl.col("is_flow") | _IS_BUILT_IN
    stated_or_own = pl.coalesce("primary_share", is_own.cast(pl.Float64), 0.0)
    return pl.when(_IS_PROXY).then(0.0).otherwise(stated_or_own)


def processes_of_kinds(own: Scored, report_year: int) -> pl.DataFrame:
    """Describe the process of each kind of line, with the category of its data."""
    demands = own.unit_impacts.table
    uses = [use_of(name, unit, None) for name, unit in demands.select("activity", "unit").rows()]
    facts = demands.select(
        "demand_id",
        "is_flow",
        "is_process",
        "reference_year",
        "primary_share",
        is_energy=pl.Series([use in (Use.ENERGY, Use.FUEL) for use in uses], dtype=pl.Boolean),
    )
    kinds = lookup(own.lines.kinds, facts, "demand_id").with_columns(is_proxy=is_proxy(report_year))
    # A reaction is a line on the indicator itself, so its rule names it better than its activity.
    is_reaction = _IS_BUILT_IN & pl.col("activity").eq("GWP-fossil")
    reaction = pl.col("rule").str.split("/").list.last()
    return kinds.select(
        "dataset",
        "reference_year",
        "is_proxy",
        activity=pl.when(is_reaction).then(reaction).otherwise("activity"),
        primary=primary_part(),
        is_undated=pl.col("is_process").fill_null(False) & pl.col("reference_year").is_null(),
    )


def product_stage_processes(
    own: Scored, processes: pl.DataFrame, climate: Climate, before_gate: Flags
) -> pl.DataFrame:
    """Give each `assessment`'s processes of A1 to A3 their climate `value` and `share`.

    An assessment whose climate result is incomplete has no rows, since no share can be known.
    """
    missing = climate.by_slot.summed(before_gate).missing
    lines = own.lines[before_gate[own.lines.of_kind("place")]]
    rows, scores = scored_by(lines, processes, climate.unit_impacts)
    assessment = rows["assessment"].to_numpy()
    has_gwp_ghg = ~missing[assessment, 0]
    values = np.where(has_gwp_ghg, scores.values[:, 0], scores.values[:, 1])
    whole = np.bincount(assessment, np.abs(values), len(missing))[assessment]
    rows = rows.with_columns(
        indicator=climate.indicator(has_gwp_ghg), value=pl.Series(values), whole=pl.Series(whole)
    )
    rows = rows.filter((has_gwp_ghg | ~missing[assessment, 1]) & (whole > 0))
    return rows.with_columns(share=divide(pl.col("value").abs(), pl.col("whole")))


def shares_by_category(processes: pl.DataFrame) -> pl.DataFrame:
    """Add up each `assessment`'s shares of primary data, of proxies and of undated datasets."""
    return totals(
        processes,
        "assessment",
        primary_share=_SHARE * _PRIMARY,
        proxy_share=pl.when(_IS_PROXY).then(_SHARE).otherwise(0.0),
        undated_share=pl.when("is_undated").then(_SHARE).otherwise(0.0),
    )


def listed_processes(processes: pl.DataFrame) -> pl.DataFrame:
    """Keep the processes above the share from which each must be listed (A.5.4)."""
    category = (
        pl.when(_IS_PROXY)
        .then(pl.lit("proxy"))
        .when(_PRIMARY == 1)
        .then(pl.lit("primary"))
        .when(_PRIMARY > 0)
        .then(pl.lit("partly_primary"))
        .otherwise(pl.lit("secondary"))
    )
    listed = processes.filter(_SHARE > THRESHOLDS.listed_process_share.value + ROUNDING)
    return listed.sort("assessment", -_SHARE, maintain_order=True).with_columns(
        data_category=category, primary_share=_SHARE * _PRIMARY
    )


def _stages_in_total(rulebook: AnyRulebook) -> Flags:
    return np.array([stage.declared and stage.in_total for stage in rulebook.stages])


def _proxy_shares(own: Scored, processes: pl.DataFrame, impacts: Floats, in_total: Flags) -> Floats:
    """Return the share of proxies for each assessment and each column of the `impacts`."""
    lines = own.lines[in_total[own.lines.of_kind("place")]]
    groups = processes.select("activity", "dataset", "is_proxy")
    rows, scores = scored_by(lines, groups, replace(own.unit_impacts, impacts=impacts))
    assessment, sizes = rows["assessment"].to_numpy(), np.abs(scores.values)
    whole, of_proxies = np.zeros((2, lines.keys.height, impacts.shape[1]))
    np.add.at(whole, assessment, sizes)
    np.add.at(of_proxies, assessment, np.where(rows["is_proxy"].to_numpy()[:, None], sizes, 0.0))
    return np.asarray(np.divide(of_proxies, whole, out=np.zeros_like(whole), where=whole > 0))


def highest_proxy_shares(
    own: Scored, processes: pl.DataFrame, climate: Climate, rulebook: AnyRulebook
) -> pl.DataFrame:
    """Find each assessment's impact indicator with the largest share of proxies (A.5.1)."""
    indicators, in_total = rulebook.method().indicators, _stages_in_total(rulebook)
    columns = [n for n, indicator in enumerate(indicators.values()) if not indicator.is_flow]
    names = [GWP_GHG, *(name for name, indicator in indicators.items() if not indicator.is_flow)]
    impacts = np.column_stack(
        [climate.unit_impacts.impacts[:, 0], own.unit_impacts.impacts[:, columns]]
    )
    is_complete = np.column_stack(
        [~climate.by_slot.summed(in_total).missing[:, 0], own.totals.complete[:, columns]]
    )
    shares = np.where(is_complete, _proxy_shares(own, processes, impacts, in_total), 0.0)
    highest = np.where(is_complete.any(axis=1), shares.max(axis=1), np.nan)
    rows = pl.DataFrame(
        [numbers("highest", highest), pl.Series("name", names).gather(shares.argmax(axis=1))]
    )
    limit = THRESHOLDS.highest_proxy_share.value
    return rows.select(
        highest_proxy_share="highest",
        highest_proxy_indicator=pl.when(pl.col("highest") > 0).then("name"),
        proxies_within_limit=pl.col("highest") <= limit + ROUNDING,
    )


def oldest_dataset_years(own: Scored, processes: pl.DataFrame) -> pl.Series:
    """Return the earliest reference year among the datasets that count for each assessment."""
    counts = own.lines.kinds["state"].is_in([State.SCORED.value, State.PARTIAL.value]).to_numpy()
    years = np.where(counts, processes["reference_year"].cast(pl.Float64).to_numpy(), np.nan)
    oldest = np.full(own.lines.keys.height, np.nan)
    np.fmin.at(oldest, own.lines.assessment, years[own.lines.kind])
    return numbers("oldest_dataset_year", oldest).cast(pl.Int64)
