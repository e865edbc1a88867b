"""Intermediates: products that go into the company's other products, to any depth.

Each intermediate is calculated once for one kilogram at each plant that makes it. Its rows are
then scaled to the kilograms that each assessed product, its user, needs.
"""

from dataclasses import replace

import polars as pl

from cradleline.model.frames import expand, totals
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import ASSESSMENT

_USER = (*ASSESSMENT, "plant_id")
_MADE = ("intermediate", "made_at")
_AS_MADE = {"product_id": "intermediate", "plant_id": "made_at"}

CARGO_IN_RECIPE = pl.concat_str("cargo", "in_recipe_of", separator=" for ", ignore_nulls=True)
"""A name for a cargo that tells the product's own recipe from the recipes of its intermediates."""


def per_kilogram(portfolio: Portfolio) -> Portfolio:
    """Return the portfolio's intermediates, with every plant making a whole kilogram of each."""
    made = portfolio.intermediates()
    return replace(made, output=made.output.with_columns(share=1.0))


def _by_making_plant(ingredients: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """Split the `kg` of each intermediate among the plants that it is `made_at`.

    It comes from its user's own plant if that makes it. Otherwise it comes from all plants that
    make it, in proportion to their output.
    """
    plants = portfolio.whole_output.select("product_id", "plant_id", "share").rename(_AS_MADE)
    rows = expand(
        ingredients.select(*_USER, "intermediate", "on_site", "kg"), plants, "intermediate"
    )
    rows = rows.filter(~pl.col("on_site") | (pl.col("made_at") == pl.col("plant_id")))
    return rows.select(
        *_USER,
        *_MADE,
        "on_site",
        kg=pl.col("kg") * pl.when("on_site").then(1.0).otherwise("share"),
    )


def needs(inputs: pl.DataFrame, users: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """Return the kilograms of each intermediate, by making plant, that each user has `needed`.

    Of those, the `delivered` ones go to another plant, and the rest is used where it is made.
    `inputs` are the intermediates' own ingredients and `users` those of the assessed products,
    each with its `kg`. The recipes are followed one level at a time, for all products at once.
    Validation has rejected every cycle.
    """
    next_level = _by_making_plant(inputs, portfolio).select(
        intermediate="product_id",
        made_at="plant_id",
        inner="intermediate",
        inner_at="made_at",
        inner_on_site="on_site",
        kg_per_kg="kg",
    )
    levels = [_by_making_plant(users, portfolio)]
    while not levels[-1].is_empty():
        if len(levels) > inputs.height + 1:
            raise RuntimeError("The recipes of intermediates form a cycle")
        needed = expand(levels[-1], next_level, _MADE).with_columns(
            intermediate="inner", made_at="inner_at", on_site="inner_on_site"
        )
        kg = pl.col("kg") * pl.col("kg_per_kg")
        levels.append(totals(needed, [*_USER, *_MADE, "on_site"], kg=kg))
    delivered = pl.when("on_site").then(0.0).otherwise("kg")
    return totals(pl.concat(levels), [*_USER, *_MADE], needed=pl.col("kg"), delivered=delivered)


def scaled_to_users(per_kg: pl.DataFrame, needed: pl.DataFrame, *amounts: str) -> pl.DataFrame:
    """Turn rows for one kilogram of each intermediate into rows of the products that use it.

    The columns named in `amounts` are multiplied by the kilograms that each user has `needed`.
    """
    each = per_kg.drop("variant", *_MADE, strict=False).rename(_AS_MADE)
    return expand(needed, each, _MADE).with_columns(pl.col(amounts) * pl.col("needed"))


def routes_with_intermediates(users: Portfolio, intermediates: Portfolio) -> pl.DataFrame:
    """Return the users' own routes, and those of each intermediate as routes of its users.

    The cargoes of the latter are named as CARGO_IN_RECIPE names them.
    """
    routes, inner = users["transport"], intermediates["transport"]
    if inner.is_empty():
        return routes
    uses = users.uses().rename({"intermediate": "in_recipe_of"})
    deeper = expand(uses, inner.rename({"product_id": "in_recipe_of"}), "in_recipe_of")
    return pl.concat([routes, deeper.with_columns(cargo=CARGO_IN_RECIPE).select(routes.columns)])


def inherited(gaps: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """Turn the data gaps of intermediates into gaps of the portfolio's products that use them."""
    own = gaps.rename({"product_id": "intermediate"})
    return expand(portfolio.uses(), own, "intermediate").with_columns(
        activity=pl.format("{} of {}", "activity", "intermediate")
    )
