"""The reuse of packaging."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import flag
from cradleline.rulebooks.factory.options import Options

_REUSED = pl.any_horizontal(pl.col("uses") > 1, pl.col("reuse_rate") > 0)


def uses(options: Options) -> pl.Expr:
    """How often a packaging is used, the first time included (PEFCR Guidance 6.3, 7.16.2)."""
    if not options.packaging_reuse:
        return pl.lit(1.0)
    return pl.coalesce("uses", 1 / (1 - pl.col("reuse_rate")), 1.0)


def check_reuse(recipes: pl.DataFrame, options: Options) -> Iterator[pl.DataFrame]:
    yield flag(
        recipes.filter(_REUSED, role="ingredient"),
        "error",
        "unknown_value",
        "Only packaging can be reused. Clear the cell, or correct the role.",
        column="uses",
    )
    packaging = recipes.filter(role="packaging")
    if options.packaging_reuse:
        both = packaging.drop_nulls(["uses", "reuse_rate"])
        yield flag(both, "error", "conflict", "Give uses or reuse_rate, not both.", column="uses")
        how = (
            "it is taken to travel as far as the product did"
            if options.returns_as_delivered
            else "that is not counted"
        )
        message = f"Reused packaging has to come back, and {how}. Fill in return_km."
        one_way = packaging.filter(_REUSED, pl.col("return_km").is_null())
        yield flag(one_way, "warning", "mandatory_data", message, column="return_km")
    else:
        message = "The rulebook allows no reuse, so the packaging counts as used once."
        yield flag(packaging.filter(_REUSED), "warning", "value_ignored", message, column="uses")
