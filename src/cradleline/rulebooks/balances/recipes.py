"""What the recipes put into a kilogram of each product, through all its intermediates.

It is worked out from the company's tables, apart from the factory models that make the lines, so
that the balances can hold the one against the other.
"""

from collections.abc import Callable

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import expand, lookup, totals
from cradleline.rulebooks.balances.flows import with_contents
from cradleline.rulebooks.balances.terms import CARBON, ENERGY, MASS, REMAINS, Term
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio

PRODUCTION_LOSS = Term(REMAINS, "production loss that the plant's reported waste is taken to hold")
RECIPE_DIFFERS = Term(REMAINS, "difference between the recipe and the product's mass")
BY_REVENUE = Term(REMAINS, "ingredients that allocation by revenue moves between co-products")
EVAPORATES = Term(REMAINS, "water that evaporates")

BASES = ("stated", "counted")
Factors = Callable[[Portfolio], pl.DataFrame]
"""Gives each product and plant with its `share`, and a factor on its recipe for each of BASES."""


def _ingredients(portfolio: Portfolio, recipes: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    rows = recipes.filter(pl.col("kg_per_kg") > 0, role="ingredient")
    rows = rows.select(*AT_PLANT, "material", "intermediate", "on_site", "kg_per_kg")
    rows = lookup(rows, factors(portfolio).select(*AT_PLANT, "share", *BASES), AT_PLANT)
    return rows.with_columns(pl.col(BASES) * pl.col("kg_per_kg")).drop("kg_per_kg")


def _bought(portfolio: Portfolio, recipes: pl.DataFrame, factors: Factors) -> pl.DataFrame:
    """Each product's bought materials. Validation has rejected every cycle of intermediates."""
    own = _ingredients(portfolio, recipes, factors).with_columns(pl.col(BASES) * pl.col("share"))
    levels = [own.drop("share")]
    if portfolio.has_intermediates():
        made = portfolio.intermediates()
        inner = _ingredients(made, made.recipes(), factors)
        while not (used := levels[-1].drop_nulls("intermediate")).is_empty():
            users = used.select(
                product_id="intermediate",
                user="product_id",
                used_at="plant_id",
                is_local="on_site",
                **{f"{basis}_used": basis for basis in BASES},
            )
            rows = expand(users, inner, "product_id").filter(
                ~pl.col("is_local") | (pl.col("plant_id") == pl.col("used_at"))
            )
            share = pl.when("is_local").then(1.0).otherwise("share")
            rows = rows.with_columns(
                *(pl.col(basis) * pl.col(f"{basis}_used") * share for basis in BASES),
                product_id="user",
            )
            levels.append(rows.select(levels[0].columns))
    return pl.concat(levels).filter(pl.col("intermediate").is_null())


def inputs_per_kg(
    portfolio: Portfolio, recipes: pl.DataFrame, factors: Factors, materials: pl.DataFrame
) -> pl.DataFrame:
    """Per product, such columns as `stated_mass` and `counted_biogenic_carbon`; and its `water`.

    `stated` is what the recipe says that a kilogram takes, and `counted` is what the rulebook
    charges to it. `recipes` are the portfolio's, which the caller has at hand.
    """
    rows = _bought(portfolio, recipes, factors)
    rows = rows.with_columns(pl.col("material").str.strip_suffix("_recycled"))
    contents = {MASS: pl.lit(1.0), CARBON: pl.col(CARBON), ENERGY: pl.col(ENERGY)}
    return totals(
        with_contents(rows, materials),
        "product_id",
        water=pl.col("stated") * is_water(rows["material"]),
        **{
            f"{basis}_{balance}": pl.col(basis) * content
            for basis in BASES
            for balance, content in contents.items()
        },
    )


def stated(balance: str) -> pl.Expr:
    """Give the mass, carbon or energy that the recipe states for a kilogram of product."""
    return pl.col(f"stated_{balance}")


def beyond_stated(balance: str) -> pl.Expr:
    """What the rulebook charges to a kilogram beyond its recipe."""
    return pl.col(f"counted_{balance}") - stated(balance)
