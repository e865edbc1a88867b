"""Rows on electricity sources and co-products that contradict themselves or other tables."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.vocabulary import standard_activity
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import having, lacking, per_value, rows_where
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio


def check_electricity(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Errors for sources of electricity that are incomplete, contradictory or without a meter."""
    sources = portfolio["electricity"]
    on_site, amount = pl.col("source") == "on_site", pl.col("amount")
    has_on_site_columns = pl.any_horizontal(
        pl.col("certificates_sold", "exported", "surplus").is_not_null()
    )
    activity = pl.col("activity")
    faults = (
        (
            ~activity.str.starts_with("electricity_") | activity.str.ends_with("_avoided"),
            "activity",
            "Name the source's own mix, starting with electricity_, such as electricity_wind.",
        ),
        (amount.is_not_null() & pl.col("unit").is_null(), "unit", "Give the amount's unit."),
        (on_site & amount.is_null(), "amount", "Give the amount generated."),
        (
            on_site & pl.col("certificates_sold").is_null(),
            "certificates_sold",
            "Say whether certificates were sold, with yes or no.",
        ),
        (pl.col("exported") > amount, "exported", "More is exported than generated. Correct it."),
        (
            ~on_site & has_on_site_columns,
            "source",
            "Only on_site has certificates_sold, exported or surplus. Clear them.",
        ),
    )
    for condition, column, message in faults:
        yield flag(rows_where(sources, condition), "error", "conflict", message, column=column)
    metered = portfolio["meters"].filter(activity="electricity")
    yield flag(
        lacking(having(sources, portfolio["products"], "product_id"), metered, AT_PLANT),
        "error",
        "conflict",
        format_message(
            "{} has no electricity meter of its own for this source to serve. Add one, or clear "
            "the cell.",
            "product_id",
        ),
        column="product_id",
    )


def sources_not_applied(portfolio: Portfolio) -> pl.DataFrame:
    """A warning for each electricity meter that the plant's sources miss because of its name."""
    meters = having(portfolio["meters"], portfolio["electricity"], "plant_id")
    standard = per_value(meters["activity"], lambda name: standard_activity(name, "meter"))
    message = format_message(
        "{} keeps its name because it has a binding, so the sources that the table electricity "
        "gives for {} do not apply to it. All of it counts with its own dataset. To use the "
        "sources, call the activity electricity in that binding.",
        "activity",
        "plant_id",
    )
    missed = meters.filter(
        standard == "electricity", pl.col("activity") != "electricity", pl.col("amount") > 0
    )
    subject = pl.col("plant_id")
    return flag(
        missed, "warning", "sources_not_applied", message, column="activity", subject=subject
    )


def check_co_products(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Errors for co-products that lack a main product at their plant, or have an assessed type."""
    output = portfolio.output
    co_products = output.drop_nulls("co_product_of")
    mains = output.filter(pl.col("co_product_of").is_null()).select(
        "plant_id", co_product_of="product_id"
    )
    yield flag(
        lacking(co_products, mains, ["plant_id", "co_product_of"]),
        "error",
        "conflict",
        format_message(
            "{} is not a main product of {} in this year. Name one that is.",
            "co_product_of",
            "plant_id",
        ),
        column="co_product_of",
    )
    yield flag(
        having(
            co_products,
            portfolio["products"].filter(pl.col("product_type") != "other"),
            "product_id",
        ),
        "error",
        "conflict",
        "A co-product has no recipe of its own and is not assessed. Give it the type other, or "
        "clear the cell.",
        column="co_product_of",
    )
