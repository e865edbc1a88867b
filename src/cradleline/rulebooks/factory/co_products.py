"""Allocation between a product and its co-products, by mass or by revenue."""

from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, having, lookup, totals
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.options import Options

_GROUP = ("main", "plant_id")


def factors(output: pl.DataFrame, options: Options) -> pl.DataFrame:
    """For each member of a group of co-products: its `allocation` factor and `allocation_basis`.

    The difference in revenue is that between the highest and the lowest revenue per kilogram,
    relative to the lowest.
    """
    members = output.drop("group_kg").with_columns(main=pl.coalesce("co_product_of", "product_id"))
    members = having(members, members.drop_nulls("co_product_of"), _GROUP)
    sums = totals(members, _GROUP, group_kg=pl.col("made_kg"), group_revenue=pl.col("revenue"))
    price, limit = divide(pl.col("revenue"), pl.col("made_kg")), options.revenue_allocation_above
    differs = pl.lit(False)
    if limit is not None:
        differs = price.max().over(_GROUP) > price.min().over(_GROUP) * (1 + limit) * (1 + 1e-12)
    return lookup(members, sums, _GROUP).with_columns(
        allocation_basis=pl.when(differs).then(pl.lit("revenue")).otherwise(pl.lit("mass")),
        allocation=pl.when(differs)
        .then(divide(pl.col("revenue"), pl.col("group_revenue")))
        .otherwise(divide(pl.col("made_kg"), pl.col("group_kg"))),
    )


def allocated(portfolio: Portfolio, options: Options) -> Portfolio:
    """The portfolio with each product carrying its part of its group's burdens."""
    columns = ["allocation", "allocation_basis", "group_kg"]
    found = factors(portfolio.whole_output, options).select(*AT_PLANT, *columns)
    output = lookup(portfolio.output.drop(columns, strict=False), found, AT_PLANT).with_columns(
        pl.col("allocation").fill_null(1.0), group_kg=pl.coalesce("group_kg", "made_kg")
    )
    return replace(portfolio, output=output)


def check_revenues(portfolio: Portfolio, options: Options) -> Iterator[pl.DataFrame]:
    members = factors(portfolio.whole_output, options)
    members = having(
        members.drop("product_id").rename({"main": "product_id"}), portfolio.output, AT_PLANT
    )
    if options.revenue_allocation_above is None:
        message = "The rulebook allocates co-products by mass, so revenue is ignored."
        yield flag(
            members.drop_nulls("revenue"), "info", "value_ignored", message, column="revenue"
        )
        return
    yield flag(
        members.filter(
            pl.col("revenue").is_null()
            | (pl.col("co_product_of").is_null() & (pl.col("revenue") == 0))
        ),
        "error",
        "required",
        format_message(
            "{} has co-products at {}. Give the revenue of each, and its own above zero.",
            "product_id",
            "plant_id",
        ),
        column="revenue",
    )
