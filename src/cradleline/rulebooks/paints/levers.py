"""The levers of a paint's performance, which set how much paint the functional unit takes."""

from itertools import pairwise

import polars as pl

from cradleline.model.tables.plant import PRODUCTS
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.levers import Lever, with_column
from cradleline.rulebooks.paints.properties import paint_properties

_NEXT_LEVEL = {worse: better for better, worse in pairwise(PRODUCTS["quality_level"].choices)}


def _as_declared(portfolio: Portfolio, column: str, value: pl.Expr) -> Portfolio:
    """Declare a property anew. `value` reads the one in use, whether it is declared or tested."""
    paints = paint_properties(portfolio).select("product_id", new=value)
    of_product = pl.col("product_id").replace_strict(
        paints["product_id"], paints["new"], default=pl.col(column)
    )
    return with_column(portfolio, "products", column, of_product)


def _higher_coverage(portfolio: Portfolio, size: float) -> Portfolio:
    return _as_declared(portfolio, "coverage_m2_per_l", pl.col("coverage_m2_per_l") * (1 + size))


def _next_quality_level(portfolio: Portfolio, _: float) -> Portfolio:
    """Raise each paint by one quality level of annex 4. A paint of the best level stays there."""
    return _as_declared(portfolio, "quality_level", pl.col("quality_level").replace(_NEXT_LEVEL))


PAINT_LEVERS = (
    Lever("coverage", "Coverage", "Coverage {size} higher, with the same recipe", _higher_coverage),
    Lever(
        "durability",
        "Durability",
        "The next better durability class, with the same recipe",
        _next_quality_level,
    ),
)
