"""Checks across the tables of one company, which hold under every rulebook."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import fixed_unit
from cradleline.model.catalog.units import dimension
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import having, lacking, lookup, per_value, rows_where
from cradleline.quality.validation.supply import check_co_products, check_electricity
from cradleline.rulebooks.factory.allocation import (
    AT_PLANT,
    DENSITIES_DISAGREE,
    Portfolio,
    with_density,
)
from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS
from cradleline.rulebooks.factory.materials import listed_materials

Findings = Iterator[pl.DataFrame]


def _densities(portfolio: Portfolio) -> Findings:
    """Errors for densities that disagree, and for amounts by volume without a density."""
    products = portfolio["products"]
    yield flag(
        products.filter(DENSITIES_DISAGREE),
        "error",
        "density_conflict",
        "The two density columns disagree. Fill in only one.",
        column="density_kg_per_m3",
    )
    for table, by_volume in (("production", "m3"), ("recipes", "kg/m3")):
        rows = with_density(portfolio[table].filter(pl.col("amount").ne_missing(0)), products)
        yield flag(
            rows_where(rows, dimension(pl.col("unit")) == by_volume, pl.col("density").is_null()),
            "error",
            "no_density",
            format_message(
                "The amount is in {}, and {} has no valid density. Give its density in products, "
                "or this amount by mass.",
                "unit",
                "product_id",
            ),
            column="unit",
        )


def _meters(portfolio: Portfolio) -> Findings:
    """Errors for a product's own meter at a plant that does not make the product."""
    used = having(portfolio["meters"].filter(pl.col("amount") > 0), portfolio["plants"], "plant_id")
    yield flag(
        lacking(having(used, portfolio["products"], "product_id"), portfolio.output, AT_PLANT),
        "error",
        "meter_without_production",
        format_message(
            "{} has no production at {} in this year to carry the amount. Add the production, or "
            "correct the row.",
            "product_id",
            "plant_id",
        ),
        column="product_id",
    )


def check_rows(portfolio: Portfolio) -> Findings:
    """Errors in single rows. Which products they reject is decided as for any other bad row."""
    yield from _densities(portfolio)
    yield from _meters(portfolio)
    yield from check_electricity(portfolio)
    yield from check_co_products(portfolio)
    recipes = portfolio["recipes"]
    recipes = recipes.with_columns(counted_in=per_value(recipes["material"], fixed_unit))
    yield flag(
        recipes.filter(pl.col("counted_in") != "kg"),
        "error",
        "wrong_dimension",
        format_message(
            "{} is counted in {}, not by mass. Move it to meters.", "material", "counted_in"
        ),
        column="material",
    )


def check_unused(portfolio: Portfolio) -> Findings:
    """Warn of meters, packaging, materials and recipe rows that reach no product."""
    shared = portfolio["meters"].filter(pl.col("product_id").is_null(), pl.col("amount") > 0)
    idle = lacking(having(shared, portfolio["plants"], "plant_id"), portfolio.output, "plant_id")
    yield flag(
        idle.unique("plant_id", keep="first", maintain_order=True),
        "warning",
        "meter_without_production",
        format_message(
            "{} has meters but no production in this year, so no product carries them.", "plant_id"
        ),
        column="plant_id",
        subject=pl.col("plant_id"),
    )
    packed = portfolio["raw_material_packaging"]
    ingredients = portfolio["recipes"].filter(role="ingredient").select(material=BOUGHT_AS)
    yield flag(
        lacking(packed.drop_nulls("material"), ingredients, "material"),
        "warning",
        "value_ignored",
        format_message(
            "No recipe has the ingredient {}, so the row is not used. Check its name.", "material"
        ),
        column="material",
    )
    named = [
        packed["packaging"],
        portfolio["recipes"]["material"],
        portfolio["recipes"]["material"].str.strip_suffix("_recycled"),
        portfolio["products"]["product_type"],
        portfolio["variants"]["structure_material"],
        portfolio["site_activities"]["activity"],
        portfolio["meters"]["activity"].str.replace(r"_to_(air|water)$", ""),
        portfolio["meters"]["activity"].str.replace(r"^[a-z]+_", ""),
        listed_materials()["material"],
    ]
    yield flag(
        portfolio["materials"].filter(~pl.col("material").is_in(pl.concat(named).implode())),
        "warning",
        "value_ignored",
        format_message(
            "None of the company's tables has the material {}. Check its spelling.", "material"
        ),
        column="material",
    )
    placed = having(portfolio["recipes"], portfolio["plants"], "plant_id")
    yield flag(
        lacking(placed, portfolio.output, AT_PLANT),
        "warning",
        "recipe_without_production",
        format_message(
            "{} is not made at {} in this year, so the row is not used.", "product_id", "plant_id"
        ),
        column="plant_id",
    )


def check_completeness(portfolio: Portfolio, year: int) -> Findings:
    """Errors for products that lack something which every rulebook needs."""
    products, output = portfolio["products"], portfolio.output
    yield flag(
        lacking(products, output, "product_id"),
        "error",
        "no_production",
        format_message(
            f"{{}} has no production in {year}. Add its plant and amount to production.",
            "product_id",
        ),
        column="product_id",
    )
    made = lookup(output.select(AT_PLANT), products, "product_id")
    yield flag(
        lacking(made, portfolio.recipes().filter(role="ingredient"), AT_PLANT),
        "error",
        "no_recipe",
        format_message(
            "{} has no ingredients for plant {}. Add them to recipes.", "product_id", "plant_id"
        ),
        column="product_id",
    )
    yield flag(
        lacking(made, portfolio.meters(), AT_PLANT),
        "error",
        "no_meters",
        format_message(
            f"Plant {{}} has no meters for {{}} in {year}. Add its energy, water and waste.",
            "plant_id",
            "product_id",
        ),
        column="product_id",
    )
