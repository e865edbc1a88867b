"""Reports flows with a location that do not get the factor of that location."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.characterisation.inventory.inventories import flag_exchanges
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.library import DATASET
from cradleline.model.catalog.regions import WORLD, standard_location
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import (
    expand,
    having,
    lacking,
    lookup,
    per_value,
    rows_where,
    rows_with,
)

_FALLBACKS_NAMED = 5


def _regional(factors: Factors) -> pl.DataFrame:
    """List each indicator and flow whose factor depends on the location."""
    located = rows_with(factors.values, "location")
    return located["indicator", "flow"].unique(maintain_order=True)


def _fallbacks(matched: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    """Select the matches in which a regional indicator takes another location's factor.

    The default is the world's own factor, so a use in GLO does not fall back to it.
    """
    located = matched.filter(pl.col("location").is_not_null())
    located = rows_where(located, pl.col("location").ne_missing(pl.col("valid_in")))
    is_elsewhere = per_value(located["location"], standard_location) != WORLD
    return having(rows_where(located, is_elsewhere), _regional(factors), ["indicator", "flow"])


def _without_factor(uses: pl.DataFrame, matched: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    """Select the uses for which an indicator has factors only elsewhere, and no default."""
    defaults = factors.values.filter(pl.col("location").is_null())
    only_regional = lacking(_regional(factors), defaults, ["indicator", "flow"])
    return lacking(expand(uses, only_regional, "flow"), matched, ["use", "indicator"])


def _factor_taken() -> pl.Expr:
    return pl.coalesce(pl.format("the factor of {}", "valid_in"), pl.lit("the default factor"))


def about_dataset_regions(
    datasets: pl.DataFrame, exchanges: pl.DataFrame, matched: pl.DataFrame, factors: Factors
) -> Iterator[pl.DataFrame]:
    """Report the datasets whose exchanges take another region's factor, or find none.

    `matched` is what `Factors.match` gives for each `use`.
    """
    method = factors.method.id
    exchanges = exchanges.select(*DATASET, "use", "flow", "flow_name", "amount")
    exchanges = exchanges.filter(pl.col("amount").ne_missing(0))
    steps = _fallbacks(matched, factors).select(
        "use", "indicator", step=format_message("{} takes {}", "location", _factor_taken())
    )
    per_dataset = (
        expand(exchanges, steps, "use")
        .group_by(DATASET)
        .agg(indicators=pl.col("indicator").unique().sort(), steps=pl.col("step").unique().sort())
    )
    unnamed = pl.col("steps").list.len().cast(pl.Int64) - _FALLBACKS_NAMED
    message = format_message(
        f"'{{}}' has exchanges in locations for which {method} has no factor under that code. "
        "In {}, {}{}.",
        "name",
        pl.col("indicators").list.join(", "),
        pl.col("steps").list.head(_FALLBACKS_NAMED).list.join("; "),
        pl.when(unnamed > 0).then(format_message("; and {} more", unnamed)).otherwise(pl.lit("")),
    )
    concerned = lookup(datasets, per_dataset, DATASET, "inner")
    yield flag(concerned, "info", "region_fallback", message, subject=pl.col("uuid"))

    uses = exchanges.select("use", "flow").unique()
    yield flag_exchanges(
        datasets,
        having(exchanges, _without_factor(uses, matched, factors), "use"),
        "warning",
        "region_without_factor",
        f"has {{}} exchanges for which {method} has factors in other locations only, and no "
        "default ({}). They count for nothing there. Add the default factors to the method.",
    )


def with_region_notes(uses: pl.DataFrame, matched: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    """Add to a plant's elementary flows the notes that `about_plant_regions` reports."""
    numbered = uses.with_row_index("use")
    taken = format_message("{} in {}", _factor_taken(), "indicator")
    fallbacks = _fallbacks(matched, factors).group_by("use")
    uncounted = _without_factor(numbered.select("use", "flow"), matched, factors).group_by("use")
    notes = (
        fallbacks.agg(region_fallback=taken.sort().str.join(", ")),
        uncounted.agg(region_without_factor=pl.col("indicator").sort().str.join(", ")),
    )
    for note in notes:
        numbered = lookup(numbered, note, "use")
    return numbered.drop("use")


def about_plant_regions(bound: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Report activities whose elementary flow lacks a factor for the plant's country."""
    message = format_message(
        "The method has no factor of {} for {}, which takes {}.",
        "location",
        "activity",
        "region_fallback",
    )
    fallen = rows_with(bound, "region_fallback")
    yield flag(fallen, "info", "plant_region_fallback", message, subject=pl.col("activity"))
    message = format_message(
        "{} in {} counts for nothing in {}, since the method has factors for other locations only. "
        "Add the default factors to the method.",
        "activity",
        pl.col("location").fill_null("no stated country"),
        "region_without_factor",
    )
    uncounted = rows_with(bound, "region_without_factor")
    yield flag(
        uncounted, "warning", "plant_region_without_factor", message, subject=pl.col("activity")
    )
