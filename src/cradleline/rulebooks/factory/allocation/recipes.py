"""Recipes in kilograms per kilogram of product, whatever their units."""

import polars as pl

from cradleline.model.catalog.activities import WATER_KG_PER_M3, is_water
from cradleline.model.catalog.units import dimension, size
from cradleline.model.frames import (
    divide,
    expand,
    first_per,
    is_blank,
    lookup,
    rows_where,
    rows_with,
    totals,
)
from cradleline.model.text import snake_expr
from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS
from cradleline.rulebooks.factory.allocation.output import AT_PLANT, with_density

PER_BATCH = ("kg", "m3", "parts")
"""The dimensions of amounts that count relative to a whole batch. Only water may be a volume."""

_AMOUNT, _DIMENSION = pl.col("amount"), dimension(pl.col("unit"))
IS_PER_BATCH = _DIMENSION.is_in(PER_BATCH) & (_AMOUNT != 0)
_IN_BATCH_KG = (
    _AMOUNT * size(pl.col("unit")) * pl.when(_DIMENSION == "m3").then(WATER_KG_PER_M3).otherwise(1)
)


def with_intermediates(recipes: pl.DataFrame, products: pl.DataFrame) -> pl.DataFrame:
    """Attach the `intermediate` to each ingredient that is another of the company's products."""
    has_recipe = pl.col("product_id").is_in(recipes["product_id"].implode())
    made = rows_with(products, "product_id").filter(
        has_recipe | (pl.col("product_type") == "intermediate")
    )
    named = first_per(
        made.select(material=snake_expr(pl.col("product_id")), intermediate="product_id"),
        "material",
    )
    uses = (pl.col("role") == "ingredient") & _AMOUNT.ne_missing(0)
    return lookup(recipes, named, "material").with_columns(
        intermediate=pl.when(uses, pl.col("intermediate") != pl.col("product_id")).then(
            "intermediate"
        )
    )


def is_piped(recipes: pl.DataFrame) -> pl.Expr:
    """Return whether a row is water from the plant's own supply, and not of a bought mixture."""
    return is_water(recipes["material"]) & pl.col("mixture").is_null()


def at_each_plant(recipes: pl.DataFrame, output: pl.DataFrame) -> pl.DataFrame:
    """Return the recipe rows that hold at each plant that makes their product.

    A plant's own rows of a material replace all the rows of that material that name no plant.
    """
    everywhere = pl.col("only_at").is_null()
    rows = recipes.rename({"plant_id": "only_at"})
    placed = expand(output[AT_PLANT], rows, "product_id")
    if not is_blank(rows["only_at"]):
        placed = placed.filter(everywhere | (pl.col("only_at") == pl.col("plant_id")))
        is_replaced = everywhere & (~everywhere).any().over(*AT_PLANT, BOUGHT_AS, "role")
        placed = placed.filter(~is_replaced).sort(everywhere, maintain_order=True)
    return placed.drop("only_at")


def batches(placed: pl.DataFrame) -> pl.DataFrame:
    """Return each recipe with amounts per batch, with its `stated_kg` and its `inputs_kg`."""
    counted = placed.filter(IS_PER_BATCH)
    inputs = totals(counted, AT_PLANT, inputs_kg=_IN_BATCH_KG.filter(role="ingredient"))
    stated = first_per(placed.drop_nulls("batch_kg"), AT_PLANT)
    return lookup(inputs, stated.select(*AT_PLANT, stated_kg="batch_kg"), AT_PLANT)


def per_kg_of_product(placed: pl.DataFrame, products: pl.DataFrame) -> pl.DataFrame:
    """Replace each row's amount and unit by its `kg_per_kg` of product.

    An amount per batch is divided by the stated mass of the batch, or else by the sum of its
    ingredients.
    """
    rows = with_density(placed, products)
    per_mass = pl.when(_DIMENSION == "kg/m3").then("density").otherwise(1.0)
    kg_per_kg = divide(_AMOUNT * size(pl.col("unit")), per_mass)
    if not rows_where(rows, IS_PER_BATCH).is_empty():
        rows = lookup(rows, batches(placed), AT_PLANT)
        of_batch = divide(_IN_BATCH_KG, pl.coalesce("stated_kg", "inputs_kg"))
        kg_per_kg = pl.when(IS_PER_BATCH).then(of_batch).otherwise(kg_per_kg)
    kept = [name for name in placed.columns if name not in ("amount", "unit", "batch_kg")]
    return rows.select(*kept, kg_per_kg=pl.when(_AMOUNT == 0).then(0.0).otherwise(kg_per_kg))
