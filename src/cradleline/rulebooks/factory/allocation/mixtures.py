"""Bought mixtures, which the table `compositions` describes by their components."""

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import expand, having, lacking

BOUGHT_AS = pl.coalesce("mixture", "material")
"""The name that a recipe's row has in the company's own tables."""


def all_parts(compositions: pl.DataFrame) -> pl.DataFrame:
    """Return each `material` with every `component` that it holds, however indirectly."""
    direct = compositions.select("material", "component").drop_nulls().unique(maintain_order=True)
    deeper = direct.select(component="material", inner="component")
    found = new = direct
    while not new.is_empty():
        reached = expand(new, deeper, "component").select("material", component="inner")
        new = lacking(reached.unique(maintain_order=True), found, found.columns)
        found = pl.concat([found, new])
    return found


def holding_themselves(compositions: pl.DataFrame) -> pl.DataFrame:
    """Return the rows of the mixtures that are among their own components."""
    parts = all_parts(compositions)
    return having(compositions, parts.filter(pl.col("material") == pl.col("component")), "material")


def with_components(recipes: pl.DataFrame, compositions: pl.DataFrame) -> pl.DataFrame:
    """Put the components of each mixture in its place, with its name as their `mixture`.

    A mixture that holds itself stays as it is, and validation rejects its users.
    """
    rows = recipes.with_columns(mixture=pl.lit(None, pl.String))
    if compositions.is_empty():
        return rows
    sound = lacking(compositions, holding_themselves(compositions), "material")
    parts = sound.drop_nulls(["material", "component"]).select(
        "material", "component", "share", own_content="recycled_content"
    )
    is_mixture = pl.col("component").is_not_null()
    while not having(rows, parts, "material").is_empty():
        rows = rows.join(parts, "material", "left", maintain_order="left_right")
        inherited = pl.when(~is_mixture | ~is_water(rows["component"])).then("recycled_content")
        rows = rows.with_columns(
            mixture=pl.coalesce("mixture", pl.when(is_mixture).then("material")),
            material=pl.coalesce("component", "material"),
            amount=pl.col("amount") * pl.when(is_mixture).then("share").otherwise(1.0),
            recycled_content=pl.coalesce("own_content", inherited),
        ).drop("component", "share", "own_content")
    return rows
