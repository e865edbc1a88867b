"""What each plant makes in a year, in kilograms."""

from collections.abc import Mapping

import polars as pl

from cradleline.model.catalog.units import convert, dimension, size
from cradleline.model.frames import divide, first_per, lookup, rows_where, rows_with, totals

AT_PLANT = ("product_id", "plant_id")

_FROM_LITRES = pl.col("density_kg_per_l") * convert(1, "kg/l", "kg/m3")
DENSITIES_DISAGREE = ~_FROM_LITRES.is_close(pl.col("density_kg_per_m3"), rel_tol=1e-6).fill_null(
    True
)
_DENSITY = pl.when(~DENSITIES_DISAGREE).then(pl.coalesce(_FROM_LITRES, "density_kg_per_m3"))


def with_density(rows: pl.DataFrame, products: pl.DataFrame) -> pl.DataFrame:
    """Attach `density` in kg/m³. It is null for a product whose two densities disagree."""
    given = products["product_id", "density_kg_per_l", "density_kg_per_m3"]
    densities = rows_with(given, "product_id").unique("product_id", keep="none")
    return lookup(rows, densities.select("product_id", density=_DENSITY), "product_id")


def with_made_kg(production: pl.DataFrame, products: pl.DataFrame) -> pl.DataFrame:
    """Attach each row's amount as `made_kg`."""
    unit = pl.col("unit")
    per_base_unit = pl.when(dimension(unit) == "m3").then("density").otherwise(1.0)
    return with_density(production, products).with_columns(
        made_kg=pl.col("amount") * size(unit) * per_base_unit
    )


def _yearly(made: pl.DataFrame) -> pl.DataFrame:
    """Add up the months and batches of a product at a plant, in the first of their rows."""
    if not made[AT_PLANT].is_duplicated().any():
        return made
    sums = totals(made, AT_PLANT, made_kg=pl.col("made_kg"), revenue=pl.col("revenue"))
    return lookup(first_per(made, AT_PLANT).drop("made_kg", "revenue"), sums, AT_PLANT)


def output_of(tables: Mapping[str, pl.DataFrame]) -> pl.DataFrame:
    """Return the table `Portfolio.output`, from one year's tables."""
    made = with_made_kg(tables["production"], tables["products"])
    output = _yearly(rows_where(made, pl.col("amount").ne_missing(0))).select(
        *AT_PLANT, "co_product_of", "revenue", "file", "row", "made_kg"
    )
    plants = tables["plants"].select("plant_id", location="country")
    output = lookup(output, plants, "plant_id")
    output = lookup(output, totals(output, "plant_id", plant_kg=pl.col("made_kg")), "plant_id")
    output = lookup(output, totals(output, "product_id", all_kg=pl.col("made_kg")), "product_id")
    share = divide(pl.col("made_kg"), pl.col("all_kg"))
    return output.with_columns(share=share, allocation=1.0, group_kg="made_kg").drop("all_kg")
