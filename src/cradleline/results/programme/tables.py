"""The published tables of the figures that EPD programmes ask for, for one batch."""

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import GWP_GHG
from cradleline.model.codes import numbers
from cradleline.model.frames import lookup
from cradleline.results.interpretation.ratings import Context
from cradleline.results.programme import data_sources
from cradleline.results.programme.electricity import electricity_figures, electricity_mix
from cradleline.results.programme.gwp_ghg import Climate, climate_of, gwp_ghg_by_module
from cradleline.results.programme.numbers import THRESHOLDS
from cradleline.results.scoring.cradle_to_gate import kg_at_gate, stages_before_gate
from cradleline.results.scoring.scored import Scored
from cradleline.rulebooks.factory.location_based import electricity_basis
from cradleline.rulebooks.registry import AnyRulebook


def _product_stage(
    assessments: pl.DataFrame, climate: Climate, rulebook: AnyRulebook
) -> list[pl.Series]:
    """Return each assessment's climate result of A1 to A3, and the indicator that it is in."""
    scores = climate.by_slot.summed(stages_before_gate(rulebook))
    gwp_ghg, substitute = np.where(scores.missing, np.nan, scores.values).T
    has_gwp_ghg = ~np.isnan(gwp_ghg)
    return [
        climate.indicator(has_gwp_ghg).alias("indicator"),
        numbers("value", np.where(has_gwp_ghg, gwp_ghg, substitute)),
        numbers("gwp_ghg_per_kg", gwp_ghg / kg_at_gate(assessments, rulebook)),
    ]


def _ages(context: Context) -> dict[str, pl.Expr]:
    """Return the columns on the age of the data, counted up to the year of the report."""
    report_year = context.report_date.year
    age = report_year - context.year
    return {
        "plant_data_year": pl.lit(context.year),
        "plant_data_age_years": pl.lit(age),
        "plant_data_within_limit": pl.lit(age <= THRESHOLDS.plant_data_age_years.value),
        "oldest_dataset_age_years": report_year - pl.col("oldest_dataset_year"),
    }


def _note() -> pl.Expr:
    """Say why figures are null, or are not in GWP-GHG."""
    has_electricity = pl.col("electricity_kwh").is_not_null()
    sentences = (
        pl.when(pl.col("value").is_null())
        .then(pl.lit("The climate result of A1 to A3 is incomplete, so its shares are unknown."))
        .when(pl.col("indicator") != GWP_GHG)
        .then(
            pl.format("A1 to A3 have no complete GWP-GHG, so the shares are of {}.", "indicator")
        ),
        pl.when(pl.col("undated_share") > 0).then(
            pl.lit(
                "Datasets without a reference year may be too old, and are not among the proxies."
            )
        ),
        pl.when(~has_electricity)
        .then(pl.lit("The plants report no electricity."))
        .when(pl.col("electricity_gwp_per_kwh").is_null())
        .then(pl.lit("A source of the electricity has no climate result.")),
    )
    return pl.concat_str(sentences, separator=" ", ignore_nulls=True).replace("", None)


def programme_tables(
    assessments: pl.DataFrame, own: Scored, rulebook: AnyRulebook, context: Context
) -> dict[str, pl.DataFrame]:
    """Make `gwp_ghg`, `programme_figures`, `programme_processes` and `electricity_mix`."""
    keys, climate = own.lines.keys, climate_of(own, rulebook.method())
    of_kinds = data_sources.processes_of_kinds(own, context.report_date.year)
    processes = data_sources.product_stage_processes(
        own, of_kinds, climate, stages_before_gate(rulebook)
    )
    mix = electricity_mix(own, climate)

    figures = keys.with_columns(
        *_product_stage(assessments, climate, rulebook),
        *data_sources.highest_proxy_shares(own, of_kinds, climate, rulebook),
        data_sources.oldest_dataset_years(own, of_kinds),
        assessment=pl.Series(np.arange(keys.height)),
        electricity_basis=electricity_basis(rulebook.settings),
    )
    for further in (data_sources.shares_by_category(processes), electricity_figures(mix)):
        figures = lookup(figures, further, "assessment")

    def with_keys(rows: pl.DataFrame) -> pl.DataFrame:
        return keys[rows["assessment"]].hstack(rows)

    return {
        "gwp_ghg": gwp_ghg_by_module(own, climate, rulebook),
        "programme_figures": figures.with_columns(**_ages(context), note=_note()),
        "programme_processes": with_keys(data_sources.listed_processes(processes)),
        "electricity_mix": with_keys(mix),
    }
