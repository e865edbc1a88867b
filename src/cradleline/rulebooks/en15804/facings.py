"""Facings, whose mass per m² is the same at every thickness.

A factor for another thickness scales the whole product, so it would be wrong for a faced one.
"""

from collections.abc import Collection

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, having, lookup
from cradleline.rulebooks.en15804.form.values import matching
from cradleline.rulebooks.en15804.life_cycle import LifeCycle


def faced_products(life_cycle: LifeCycle, patterns: Collection[str]) -> pl.DataFrame:
    """List the first facing of each product that has one and lists several thicknesses.

    A material is a facing if its `function` says so, or if it has none and its name matches one of
    the `patterns`. The recipe of a product with a single thickness is taken to be for that one.
    """
    rows = life_cycle.ingredients.filter(pl.col("content_kg") > 0)
    by_function = pl.col("function").str.contains(r"(?i)\b(facing|facer)s?\b")
    facings = rows.filter(pl.coalesce(by_function, matching(rows["material"], patterns)))
    several = life_cycle.portfolio["thicknesses"].filter(pl.len().over("product_id") > 1)
    return first_per(having(facings, several, "product_id"), "product_id")


def without_their_factors(conversions: pl.DataFrame, faced: pl.DataFrame) -> pl.DataFrame:
    """Withhold the mass and the factor of each faced product at each thickness."""
    rows = lookup(conversions, faced.select("product_id", is_faced=True), "product_id")
    holds = pl.col("is_faced").is_null() | pl.col("thickness_m").is_null()
    withheld = [pl.when(holds).then(name).alias(name) for name in ("mass_kg", "factor")]
    return rows.with_columns(withheld).select(conversions.columns)


def findings(faced: pl.DataFrame) -> pl.DataFrame:
    """Say why those products have no factors, and how to get results for each thickness."""
    message = format_message(
        "{} gets no factors for its thicknesses, because its facing {} does not grow with them. "
        "List each thickness as a product with its own recipe. If that is no facing, give its "
        "function in materials.",
        "product_id",
        "material",
    )
    return flag(faced, "warning", "facing_does_not_scale", message, column="material")
