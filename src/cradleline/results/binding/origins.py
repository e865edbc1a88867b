"""Findings on where a binding and its results come from."""

from collections.abc import Iterator
from datetime import date

import polars as pl

from cradleline.model.catalog.methods import Method
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import rows_where
from cradleline.results.binding.bindings import Level

_SUBJECT = pl.col("activity")


def about_rivals(chosen: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Warn about each binding that serves in place of a row in its owner's other file."""
    if chosen["also_in"].is_null().all():
        return
    message = format_message(
        "{} is also bound in {}. This row serves, because it names a location or a method. "
        "Move both to one file to confirm that.",
        "activity",
        "also_in",
    )
    is_narrower = pl.col("bound_in").is_not_null() | pl.col("bound_for").is_not_null()
    twice = chosen.drop_nulls("also_in").filter(is_narrower, pl.col("fault").is_null())
    yield flag(twice, "warning", "bound_twice", message, column="activity", subject=_SUBJECT)


def about_starter_bindings(bound: pl.DataFrame, method: Method) -> Iterator[pl.DataFrame]:
    """Disclose for each starter binding in use its dataset and what it assumes."""
    if Level.STARTER not in bound["level"]:
        return
    started = bound.filter(level=Level.STARTER)
    message = format_message(
        "{} takes the model-labelled starter binding to {}{}: {}, {}",
        pl.concat_str("bound_as", "bound_in", separator=" in ", ignore_nulls=True),
        "starter",
        pl.when("proxy").then(pl.lit(", as a proxy")).otherwise(pl.lit("")),
        "dataset",
        "comment",
    )
    yield flag(started, "info", "starter_binding", message, subject=_SUBJECT)
    # Under an EF method, the finding on the residual mix says this.
    if not method.is_ef:
        message = format_message(
            "Electricity in {} takes the mix of {}, since {} has none for that country. Bind "
            "one in bindings.csv, with that location.",
            "location",
            "dataset_location",
            "starter",
        )
        abroad = started.filter(
            pl.col("location") != pl.col("dataset_location"), activity="electricity"
        )
        yield flag(abroad, "warning", "no_residual_mix", message, subject=_SUBJECT)


def about_stated_results(bound: pl.DataFrame, report_date: date | None) -> Iterator[pl.DataFrame]:
    """Say what was added to the stated results of a binding, or has to be confirmed."""
    cases = {
        "from_generic": (
            "indicators_from_generic",
            "generic_dataset",
            "The dataset of {} is completed from the generic dataset {}",
        ),
        "caveat": (
            "other_ipcc_report",
            "dataset",
            "The footprint of {} {}. It counts as stated. Ask the supplier for one that fits.",
        ),
        "unconfirmed_module": (
            "module_not_confirmed",
            "module",
            "{} takes the only module of its dataset, {}, which is not production. Enter that "
            "module in the binding to confirm it. If this is a material, bind another dataset.",
        ),
        "zero_production": (
            "production_is_zero",
            "module",
            "{} counts for nothing, since '{}' gives its production as 0 in every indicator. If "
            "that stands for 'not declared', bind another dataset. If the material is free of "
            "burdens, enter A1-A3 as the module to confirm it.",
        ),
        "treatment_as_material": (
            "treatment_as_material",
            "dataset",
            "{} is a material, but '{}' is the treatment of a waste. It gives the burden of "
            "disposal and not of production. Bind a dataset that produces the material.",
        ),
    }
    for fact, (check, column, template) in cases.items():
        message = format_message(template, "activity", fact)
        yield flag(
            bound.drop_nulls(fact), "warning", check, message, column=column, subject=_SUBJECT
        )
    if report_date:
        # The monitoring rule dataset_expired compares years, and so covers the earlier ones.
        expired = rows_where(
            bound, pl.col("expires") < report_date, pl.col("expires").dt.year() == report_date.year
        )
        message = format_message(
            "The footprint of {} was valid until {}. Ask for a newer one.", "activity", "expires"
        )
        yield flag(
            expired, "warning", "footprint_expired", message, column="dataset", subject=_SUBJECT
        )
