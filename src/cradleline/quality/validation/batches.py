"""Checks of recipes whose amounts are masses or parts per batch."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.catalog.limits import Limits
from cradleline.model.catalog.product_types import IS_PAINT
from cradleline.model.catalog.units import conversion, dimension
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, having, lookup, rows_where
from cradleline.model.tables.plant import RECIPES
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.allocation.recipes import IS_PER_BATCH, at_each_plant, batches

Findings = Iterator[pl.DataFrame]

_DIMENSION = dimension(pl.col("unit"))
_IS_INGREDIENT = pl.col("role") == "ingredient"
_IS_UNSTATED = pl.col("stated_kg").is_null()
_LIGHT_PACKAGING = "film|foil|folie|label|etikett|wrap|strap|tape"
"""Packaging of which even a whole batch needs little."""
_STATE_IT = "Give the mass of product that one batch yields as batch_kg."


def in_batches(portfolio: Portfolio) -> pl.DataFrame:
    """The rows of every recipe that has an amount per batch, with the size of that batch."""
    recipes = portfolio["recipes"]
    recipes = having(recipes, rows_where(recipes, IS_PER_BATCH), "product_id")
    if recipes.is_empty():
        return recipes
    placed = at_each_plant(recipes, portfolio.output).filter(pl.col("amount") > 0)
    types = first_per(portfolio["products"], "product_id").select("product_id", "product_type")
    return lookup(lookup(placed, batches(placed), AT_PLANT, "inner"), types, "product_id")


def _any_in_recipe(condition: pl.Expr) -> pl.Expr:
    return condition.any().over(AT_PLANT)


def faults(rows: pl.DataFrame) -> Findings:
    """Errors where the size of the batch cannot be known. `rows` are those of `in_batches`."""
    if rows.is_empty():
        return
    water = is_water(rows["material"])
    in_parts = _DIMENSION == "parts"
    is_share = _IS_INGREDIENT & ~IS_PER_BATCH
    may_dry = ~IS_PAINT & (pl.col("product_type") != "intermediate")
    cases = (
        (
            (_DIMENSION == "m3") & ~(water & pl.col("mixture").is_null()),
            "unit",
            "Only water may be given by volume. Give this amount as a mass.",
        ),
        (
            in_parts & _any_in_recipe(IS_PER_BATCH & ~in_parts),
            "unit",
            "The recipe mixes parts with masses per batch. Use one of them.",
        ),
        (
            IS_PER_BATCH & _IS_UNSTATED & _any_in_recipe(is_share),
            "unit",
            "This amount is per batch, while some ingredients are shares of the product. "
            f"{_STATE_IT} If it is packaging per can, write the can's size into the unit, as in "
            "g/12.5 l.",
        ),
        (
            pl.col("batch_kg") != pl.col("stated_kg"),
            "batch_kg",
            "Another row of this recipe gives a different batch_kg. Give one for the recipe.",
        ),
        (
            _IS_UNSTATED & may_dry & water & _IS_INGREDIENT & IS_PER_BATCH,
            "batch_kg",
            "The batch holds water that may evaporate, so its ingredients do not tell how much "
            f"product it gives. {_STATE_IT}",
        ),
    )
    for condition, column, message in cases:
        failing = first_per(rows.filter(condition), ["file", "row"])
        yield flag(failing, "error", "batch_unclear", message, column=column)


def remarks(rows: pl.DataFrame, limits: Limits) -> Findings:
    """Say how each batch was read, and warn of doubtful ones. `rows` are those of `in_batches`."""
    if rows.is_empty():
        return
    per_batch = rows.filter(IS_PER_BATCH)
    first = first_per(per_batch, "product_id", ~_IS_INGREDIENT)
    size = pl.coalesce("stated_kg", "inputs_kg").round_sig_figs(7)
    reading = format_message(
        "The amounts of {} are read as those of a batch that gives {} {} of product",
        "product_id",
        size.cast(pl.String).str.strip_suffix(".0"),
        pl.when(_DIMENSION == "parts").then(pl.lit("parts")).otherwise(pl.lit("kg")),
    ) + pl.when(_IS_UNSTATED).then(pl.lit(", the sum of its ingredients.")).otherwise(pl.lit("."))
    first = first.filter(size > 0)
    # A paint's recipe adds up to the paint. Other recipes must hold what the plant loses, too.
    lacks_losses = _IS_UNSTATED & ~IS_PAINT
    yield flag(first.filter(~lacks_losses), "info", "batch_read", reading, column="amount")
    yield flag(
        first.filter(lacks_losses),
        "warning",
        "batch_without_losses",
        reading + f" So no ingredient is taken to be lost, and the results may be too low. "
        f"{_STATE_IT}",
        column="batch_kg",
    )
    yield _packaging_like_one_can(per_batch, limits)


def _packaging_like_one_can(per_batch: pl.DataFrame, limits: Limits) -> pl.DataFrame:
    """Warn of packaging per batch that is as light as one can, or has a unit of its own."""
    unit_of_ingredients = pl.col("unit").filter(_IS_INGREDIENT).first().over(AT_PLANT)
    kg = pl.col("amount") * conversion(pl.col("unit"), pl.lit("kg")).fill_null(1.0)
    like_one_can = (kg <= limits["heaviest_can_kg"]) & ~pl.col("material").str.contains(
        _LIGHT_PACKAGING
    )
    packaging = per_batch.filter(
        (pl.col("unit") != unit_of_ingredients) | like_one_can, ~_IS_INGREDIENT
    )
    return flag(
        first_per(packaging, ["file", "row"]),
        "warning",
        "packaging_per_batch",
        format_message(
            "{} is read as the packaging of a whole batch. If it is the mass of one can, write "
            "the can's size into the unit, as in g/12.5 l.",
            "material",
        ),
        column="unit",
    )


def points_for_thousands(recipes: pl.DataFrame) -> pl.DataFrame:
    """A warning for a batch of whole numbers and numbers such as 1.650, read as 1.65.

    A batch adds up to whatever it holds, so no sum would show that 1650 was meant. `recipes` have
    their cells as typed.
    """
    typed = pl.col(RECIPES["amount"].typed)
    rows = rows_where(
        recipes, IS_PER_BATCH, _IS_INGREDIENT, ~pl.col("file").str.contains(r"(?i)\.xls[xm]")
    )
    is_whole = typed.str.contains(r"^\d+$")
    in_doubt = typed.str.contains(r"^[1-9]\d{0,2}[.,]\d{3}$") & (pl.col("amount") < 1000)
    rows = rows_where(
        rows,
        in_doubt,
        is_whole.any().over("product_id"),
        (is_whole | in_doubt).all().over("product_id"),
    )
    message = format_message(
        "{} is read as {}, but the batch's other amounts are whole numbers. If {} is meant, write "
        "it so. Otherwise write it with two or four decimals.",
        typed,
        "amount",
        typed.str.replace("[.,]", ""),
    )
    return flag(rows, "warning", "thousands_or_decimals", message, column="amount")
