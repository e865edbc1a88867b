"""The virgin and the recycled part of a material."""

import polars as pl

from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS

_KG, _MATERIAL, _R1 = pl.col("kg"), pl.col("material"), pl.col("r1")
_RECYCLED = _MATERIAL + "_recycled"


def as_recycled_content(recipes: pl.DataFrame) -> pl.DataFrame:
    """Read a row of `<material>_recycled` as that material, all recycled, beside its virgin row.

    `cargo` keeps the name as given.
    """
    is_recycled = _MATERIAL.str.ends_with("_recycled")
    rows = recipes.with_columns(
        cargo=BOUGHT_AS, material=_MATERIAL.str.strip_suffix("_recycled"), apart=is_recycled
    )
    has_one = pl.col("apart").any().over("product_id", "plant_id", "material", "role")
    content = (
        pl.when("apart")
        .then(1.0)
        .otherwise(pl.coalesce("recycled_content", pl.when(has_one).then(0.0)))
    )
    return rows.with_columns(recycled_content=content).drop("apart")


def by_supplier(rows: pl.DataFrame) -> pl.DataFrame:
    """The virgin and the recycled mass apart, each with the activity that it is `supplied_as`."""
    virgin = rows.with_columns(kg=_KG * (1 - _R1), supplied_as=_MATERIAL)
    recycled = rows.filter(_R1 > 0).with_columns(kg=_KG * _R1, supplied_as=_RECYCLED)
    return pl.concat([virgin, recycled])
