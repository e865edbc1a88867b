"""Findings on totals that differ from the sum of their rows, and on totals that look like data."""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from cradleline.model.catalog.units import dimension, size
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per
from cradleline.readers.body import PART
from cradleline.readers.declared import Declared


class Tolerances(NamedTuple):
    """How far a total may differ from the sum of its rows, as shares of the total."""

    rounding: float
    """Up to this difference, a total is the sum of its rows."""
    gap: float
    """From this difference on, the rows cannot be trusted."""


def _shown(name: str) -> pl.Expr:
    """A figure with its unit, as a message quotes it."""
    figure = pl.col(name).round_sig_figs(7).cast(pl.String).str.strip_suffix(".0")
    return pl.concat_str(figure, pl.col("unit").replace("", None), separator=" ", ignore_nulls=True)


def disagreements(totals: pl.DataFrame, file: str, summed: str, gap: float) -> pl.DataFrame:
    """A finding for each total that is not the sum of its rows or months, as `summed` calls them.

    `totals` has the `row`, `total`, `sum` and `unit` of each, and says whether it `may_be_data`.
    Leaving out a total that is far above its rows, or that may be data, would give too low a
    result. That is an error of the `last_row` in the sum, and so stops what depends on that row.
    """
    excess, allowed = pl.col("total") - pl.col("sum"), gap * pl.col("total").abs()
    stops = (excess > allowed) | (pl.col("may_be_data") & (-excess > allowed))
    figures = format_message(
        f"The total in row {{}} is {{}}, but its {summed} add up to {{}}. ",
        "row",
        _shown("total"),
        _shown("sum"),
    )
    remedy = (
        pl.when(stops)
        .then(pl.lit(f"Complete the {summed}, or keep only the total if they are a part of it."))
        .otherwise(
            pl.lit(f"The {summed} are counted, so check whether one is missing or mistyped.")
        )
    )
    part = pl.when(stops).then(pl.col(PART).replace("", None))
    return flag(
        first_per(totals.with_columns(stops=stops), ["row", "stops"]),
        pl.when(stops).then(pl.lit("error")).otherwise(pl.lit("warning")),
        "total_disagrees",
        figures + remedy,
        file=pl.concat_str(pl.lit(file), part, separator="#", ignore_nulls=True),
        row=pl.when(stops).then("last_row").otherwise("row"),
        column="amount",
    )


def unlisted_totals(
    production: pl.DataFrame, declared: Declared, tolerance: float
) -> Iterator[pl.DataFrame]:
    """Errors for a plant's products where an unlisted one weighs as much as all the others.

    It is probably their total, and would take half of the plant's meters away from them.
    """
    is_listed = declared.has_id(pl.col("product_id"))
    if declared.ids.is_empty() or production.select(is_listed.all()).item():
        return
    unit, amount = pl.col("unit"), pl.col("amount")
    plant_year = ["plant_id", "year"]
    place = [*plant_year, "dimension"]
    rows = production.with_columns(
        amount=amount * size(unit), dimension=dimension(unit), is_listed=is_listed
    )
    of_product = amount.sum().over(*place, "product_id")
    other_production = (
        amount.filter("is_listed").sum().over(place),
        amount.sum().over(place) - of_product,
    )
    is_total = (
        ~pl.col("is_listed")
        & (of_product > 0)
        & pl.any_horizontal(
            (of_others - of_product).abs() <= tolerance * of_product
            for of_others in other_production
        )
    )
    rows = rows.with_columns(is_total=is_total).with_columns(
        pl.col(name).filter("is_total").first().over(plant_year).alias(f"total_{name}")
        for name in ("row", "product_id")
    )
    diluted = rows.filter("is_listed", pl.col("total_row").is_not_null())
    yield flag(
        first_per(diluted, [*plant_year, "product_id"]),
        "error",
        "possible_total",
        format_message(
            "'{}' in row {} is not in products and equals the plant's other production, so it may "
            "be a total. Delete it if it is, and otherwise add it to products.",
            "total_product_id",
            "total_row",
        ),
        column="amount",
        product_id=None,
    )
