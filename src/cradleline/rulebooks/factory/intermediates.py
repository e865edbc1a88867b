"""Products that go into other products, to any depth.

Each is inventoried once per kilogram and plant, and its lines are scaled to every user.
"""

from dataclasses import replace

import polars as pl

from cradleline.model.frames import expand, totals
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import ASSESSMENT

_USER = (*ASSESSMENT, "plant_id")
_MADE = ("intermediate", "made_at")
_AS_MADE = {"product_id": "intermediate", "plant_id": "made_at"}


def per_kilogram(portfolio: Portfolio) -> Portfolio:
    """The portfolio's intermediates, with every plant making a whole kilogram."""
    made = portfolio.intermediates()
    return replace(made, output=made.output.with_columns(share=1.0))


def bought(ingredients: pl.DataFrame) -> pl.DataFrame:
    return ingredients.filter(pl.col("intermediate").is_null())


def _sourced(ingredients: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """An intermediate comes from its user's plant, or else from all that make it, by output."""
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
    """The kilograms of each intermediate and plant that each user has `needed`.

    Of those, the `delivered` ones go to another plant, and the rest is used where it is made.
    `inputs` are the intermediates' own ingredients and `users` those of the assessed products,
    each with its `kg`. Validation has rejected every cycle.
    """
    deeper = _sourced(inputs, portfolio).select(
        intermediate="product_id",
        made_at="plant_id",
        inner="intermediate",
        inner_at="made_at",
        inner_on_site="on_site",
        each="kg",
    )
    levels = [_sourced(users, portfolio)]
    while not levels[-1].is_empty():
        if len(levels) > inputs.height + 1:
            raise RuntimeError("The recipes of intermediates form a cycle")
        needed = expand(levels[-1], deeper, _MADE).with_columns(
            intermediate="inner", made_at="inner_at", on_site="inner_on_site"
        )
        levels.append(totals(needed, [*_USER, *_MADE, "on_site"], kg=pl.col("kg") * pl.col("each")))
    delivered = pl.when("on_site").then(0.0).otherwise("kg")
    return totals(pl.concat(levels), [*_USER, *_MADE], needed=pl.col("kg"), delivered=delivered)


def scaled_to_users(per_kg: pl.DataFrame, needed: pl.DataFrame, *amounts: str) -> pl.DataFrame:
    """Rows of the intermediates as rows of their users."""
    each = per_kg.drop("variant", "intermediate", strict=False).rename(_AS_MADE)
    return expand(needed, each, _MADE).with_columns(pl.col(amounts) * pl.col("needed"))


def inherited(gaps: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """The gaps of intermediates, as gaps of the portfolio's products that use them."""
    own = gaps.rename({"product_id": "intermediate"})
    return expand(portfolio.uses(), own, "intermediate").with_columns(
        activity=pl.format("{} of {}", "activity", "intermediate")
    )
