"""Allocation between a product and its co-products, by mass or by revenue.

The rule is that of the PEFCRs for Thermal Insulation v5.0, section 4.2.3. A group is a main product
at one plant together with the products that the table `production` lists as its co-products.
"""

from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, having, is_blank, lookup, rows_with, totals
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.options import Options

_GROUP = ("main", "plant_id")
_ROUNDING = 1e-12


def revenue_decides(highest_price: pl.Expr, lowest_price: pl.Expr, limit: float) -> pl.Expr:
    """Return whether the revenues per kilogram in a group differ by more than the limit.

    The difference is that between the highest and the lowest, relative to the lowest.
    """
    return highest_price > lowest_price * (1 + limit) * (1 + _ROUNDING)


def allocation_factor(by_revenue: pl.Expr) -> pl.Expr:
    """Return a product's share of its group's revenue, or else of its group's mass."""
    return (
        pl.when(by_revenue)
        .then(divide(pl.col("revenue"), pl.col("group_revenue")))
        .otherwise(divide(pl.col("made_kg"), pl.col("group_kg")))
    )


def factors(output: pl.DataFrame, options: Options) -> pl.DataFrame:
    """Return each member of a group, with its `allocation` factor and its `allocation_basis`."""
    members = output.drop("group_kg").with_columns(main=pl.coalesce("co_product_of", "product_id"))
    members = having(members, rows_with(members, "co_product_of"), _GROUP)
    sums = totals(members, _GROUP, group_kg=pl.col("made_kg"), group_revenue=pl.col("revenue"))
    by_revenue = pl.lit(False)
    if (limit := options.revenue_allocation_above) is not None:
        price = divide(pl.col("revenue"), pl.col("made_kg"))
        by_revenue = revenue_decides(price.max().over(_GROUP), price.min().over(_GROUP), limit)
    return lookup(members, sums, _GROUP).with_columns(
        allocation_basis=pl.when(by_revenue).then(pl.lit("revenue")).otherwise(pl.lit("mass")),
        allocation=allocation_factor(by_revenue),
    )


def allocated(portfolio: Portfolio, options: Options) -> Portfolio:
    """Return the portfolio with each product's allocation factor in its `output`."""
    columns = ["allocation", "allocation_basis", "group_kg"]
    found = factors(portfolio.whole_output, options).select(*AT_PLANT, *columns)
    output = lookup(portfolio.output.drop(columns, strict=False), found, AT_PLANT).with_columns(
        pl.col("allocation").fill_null(1.0), group_kg=pl.coalesce("group_kg", "made_kg")
    )
    return replace(portfolio, output=output)


def check_revenues(portfolio: Portfolio, options: Options) -> Iterator[pl.DataFrame]:
    """Check that co-products have their revenues, or note that the rulebook ignores them."""
    if is_blank(portfolio.whole_output["co_product_of"]):
        return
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
