"""The findings on bindings that work, but that a user should check or disclose."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.characterisation.lcia.regions import about_plant_regions
from cradleline.model.catalog.activities import should_include
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import per_value, rows_where
from cradleline.results.binding.bindings import Level, includes
from cradleline.rulebooks.factory.numbers import FREIGHT

Findings = Iterator[pl.DataFrame]

_SUBJECT = pl.col("activity")


def _about_age(bound: pl.DataFrame, oldest_year: int) -> Findings:
    """Warn about datasets that are older than the rulebook allows, or have no year."""
    year = pl.col("reference_year")
    age = (
        pl.when(year.is_null())
        .then(pl.lit("has no reference year"))
        .otherwise(format_message("is of {}", year))
    )
    message = format_message(
        f"The dataset of {{}} {{}}. The rulebook asks for data from {oldest_year} or later.",
        "activity",
        age,
    )
    old = bound.filter("is_process", (year < oldest_year).fill_null(True))
    yield flag(old, "warning", "data_age", message, column="dataset", subject=_SUBJECT)


def _about_choices(bound: pl.DataFrame, indicators: list[str]) -> Findings:
    """Report missing indicators, proxies, and company bindings that replace the study's."""
    names = (pl.when(pl.col(name).is_null()).then(pl.lit(name)) for name in indicators)
    lacks = pl.concat_str(names, separator=", ", ignore_nulls=True)
    message = format_message(
        "The dataset of {} has no result for {}, so those are not complete.", "activity", lacks
    )
    yield flag(
        rows_where(bound, lacks != ""), "warning", "missing_indicator", message, subject=_SUBJECT
    )

    message = format_message(
        "{} is bound to a proxy. List it among the report's limitations.", "activity"
    )
    yield flag(rows_where(bound, "proxy"), "info", "proxy", message, subject=_SUBJECT)

    message = format_message("The company's binding of {} replaces the study's.", "activity")
    replaced = rows_where(bound, "study_binds", level=Level.COMPANY)
    yield flag(
        replaced, "warning", "study_binding_replaced", message, column="dataset", subject=_SUBJECT
    )


def _about_includes(bound: pl.DataFrame) -> Findings:
    """Warn where nothing shows that a dataset holds the fuel or combustion that it should."""
    needed = per_value(bound["activity"], should_include)
    message = format_message(
        "The binding of {} does not list {} under `includes`, and no rule adds it. If the dataset "
        "holds it, say so there. If not, the results are too low: bind one that does.",
        "activity",
        needed,
    )
    linked = (needed == "fuel") & pl.col("has_providers").fill_null(False)
    unsure = rows_where(
        bound, needed.is_not_null(), ~includes(needed), ~pl.col("completed"), ~linked
    )
    yield flag(
        unsure, "warning", "includes_not_stated", message, column="includes", subject=_SUBJECT
    )


def _about_fallbacks(bound: pl.DataFrame, indicators: list[str]) -> Findings:
    """Report a general binding, or a declared mass, that stands in for a specific one."""
    message = format_message(
        "Electricity in {} has no binding of its own and takes the general one. The PEF rules ask "
        "for the country's residual mix: add a row with that location.",
        "location",
    )
    general = bound.filter(
        pl.col("bound_in").is_null(), pl.col("variety").is_null(), activity="electricity"
    ).drop_nulls("location")
    general = general if "climate_change" in indicators else general.clear()
    yield flag(general, "warning", "no_residual_mix", message, column="location", subject=_SUBJECT)

    message = format_message("{} has no binding of its own and takes that of lorry.", "variety")
    untyped = bound.filter(bound_as="lorry").drop_nulls("variety")
    yield flag(untyped, "info", "lorry_type_not_bound", message, subject=pl.col("variety"))

    message = format_message(
        "{} is converted at the {} kg per {} that its dataset declares. A factor replaces that.",
        "activity",
        "kg_per_unit",
        "dataset_unit",
    )
    yield flag(
        rows_where(bound, "by_mass", pl.col("kg_per_unit").is_not_null()),
        "info",
        "converted_by_mass",
        message,
        column="factor",
        subject=_SUBJECT,
    )


def _about_utilisation(bound: pl.DataFrame) -> Findings:
    """Say how the datasets of lorries are scaled to the actual utilisation."""
    hauled = bound.filter("has_utilisation", sets_utilisation=False)
    stated = pl.col("utilisation").is_not_null()
    message = format_message(
        "The dataset of {} is scaled by its own utilisation, {}, divided by the actual one. That "
        "is an approximation, since a loaded lorry burns more fuel than an empty one.",
        "activity",
        "utilisation",
    )
    yield flag(
        rows_where(hauled, stated),
        "info",
        "utilisation_scaled",
        message,
        column="utilisation",
        subject=_SUBJECT,
    )
    message = format_message(
        "The binding of {} gives no utilisation, so the dataset is taken to be for the default "
        f"{FREIGHT.utilisation.value:.0%}. Enter the one that it assumes in bindings.csv.",
        "activity",
    )
    yield flag(
        rows_where(hauled, ~stated),
        "warning",
        "utilisation_unknown",
        message,
        column="utilisation",
        subject=_SUBJECT,
    )


def remarks(bound: pl.DataFrame, indicators: list[str], oldest_year: int | None) -> Findings:
    """Yield the findings on demands whose binding works."""
    bound = rows_where(bound, pl.col("level") != Level.BUILT_IN)
    yield from about_plant_regions(bound)
    if oldest_year is not None:
        yield from _about_age(bound, oldest_year)
    yield from _about_choices(bound, indicators)
    yield from _about_includes(bound)
    yield from _about_fallbacks(bound, indicators)
    yield from _about_utilisation(bound)
