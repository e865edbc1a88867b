"""The reuse of packaging, and its way back to the plant."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.cited import Cited
from cradleline.model.findings import flag
from cradleline.model.frames import divide, rows_where
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.factory.transport import Route, freight

_REUSED = pl.any_horizontal(pl.col("uses") > 1, pl.col("reuse_rate") > 0)


def number_of_uses(options: Options) -> pl.Expr:
    """Return the uses of a packaging, including the first (PEFCR Guidance 6.3, 7.16.2)."""
    if not options.packaging_reuse:
        return pl.lit(1.0)
    return pl.coalesce("uses", 1 / (1 - pl.col("reuse_rate")), 1.0)


def consumed_packaging_kg(shipped_kg: pl.Expr, uses: pl.Expr) -> pl.Expr:
    """Return the mass of packaging that one delivery uses up (PEFCR Guidance 6.3, 7.16.2)."""
    return divide(shipped_kg, uses)


def returned_packaging_kg(shipped_kg: pl.Expr, consumed_kg: pl.Expr) -> pl.Expr:
    """Return the mass that comes back from one delivery, as it does after each use but its last.

    The rule is that of the PEFCRs for Thermal Insulation v5.0, section 4.2.5.3.
    """
    return shipped_kg - consumed_kg


def return_trips(
    packaging: pl.DataFrame,
    by_lorry: Cited[Route],
    delivery_route: Cited[Route] | None,
    routes: pl.DataFrame,
) -> Iterator[pl.DataFrame]:
    """Yield the freight that brings reused packaging back over its `return_km`.

    Without that distance, it takes the product's own `routes` or else the `delivery_route`, at the
    default utilisation. Under a rulebook that has no delivery route, it then has no line.
    """
    returned = packaging.filter(pl.col("uses") > 1).with_columns(
        kg=returned_packaging_kg(pl.col("shipped_kg"), pl.col("kg")),
        distance_km="return_km",
        cargo=pl.lit("product"),
    )
    yield from freight(returned.drop_nulls("return_km"), "packaging_return", by_lorry)
    if delivery_route:
        yield from freight(
            returned.filter(pl.col("return_km").is_null()),
            "packaging_return",
            delivery_route,
            routes.with_columns(load_rate=pl.lit(None, pl.Float64)),
        )


def check_reuse(recipes: pl.DataFrame, options: Options) -> Iterator[pl.DataFrame]:
    """Check that only packaging is reused, that the rulebook allows it, and how it returns."""
    yield flag(
        rows_where(recipes, _REUSED, role="ingredient"),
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
