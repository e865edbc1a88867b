"""Intermediates that are also sold, and so get a result per kilogram of their own."""

import polars as pl

from cradleline.model.frames import having
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import DEFAULT_VARIANT

IS_SOLD_INTERMEDIATE = pl.col("product_type").eq_missing("intermediate") & pl.col(
    "sold_as_product"
).eq_missing(True)
"""Whether a row of `products` is such an intermediate."""


def sold_intermediates(portfolio: Portfolio, users: pl.DataFrame) -> pl.DataFrame:
    """List the rows of the sold intermediates that some products need, however indirectly."""
    sold = portfolio["products"].filter(IS_SOLD_INTERMEDIATE)
    if sold.is_empty():
        return sold
    needed = portfolio.only(users).uses().select(product_id="intermediate")
    return having(sold, needed, "product_id")


def one_kilogram_each(portfolio: Portfolio) -> pl.DataFrame:
    """Make a case for one kilogram of each product of the portfolio."""
    return portfolio["products"].select(
        "product_id",
        "product_type",
        variant=pl.lit(DEFAULT_VARIANT),
        reference_flow_kg=1.0,
        supplied_kg=1.0,
    )
