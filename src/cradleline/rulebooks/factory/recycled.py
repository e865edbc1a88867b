"""The virgin and the recycled part of a material. `r1` is the recycled share of its mass."""

from collections.abc import Mapping

import polars as pl

from cradleline.model.frames import Schema, lookup, rows_where
from cradleline.rulebooks.factory.allocation import AT_PLANT
from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS
from cradleline.rulebooks.lines import ASSESSMENT

_KG, _MATERIAL, _R1 = pl.col("kg"), pl.col("material"), pl.col("r1")
_SUFFIX = "_recycled"
_DEFAULTS: Schema = {"product_type": pl.String, "material": pl.String, "default_r1": pl.Float64}

RECYCLED_MATERIAL = _MATERIAL + _SUFFIX
"""The activity that supplies the recycled part of each row's `material`."""


def as_recycled_content(recipes: pl.DataFrame) -> pl.DataFrame:
    """Read a row of `<material>_recycled` as that material with a `recycled_content` of 100%.

    Such a row `is_secondary`, and a blank in the recipe's other rows of that material then means
    that they are virgin. `cargo` keeps the name that the company gave, and `stated_r1` the cell.
    """
    rows = recipes.with_columns(
        cargo=BOUGHT_AS,
        material=_MATERIAL.str.strip_suffix(_SUFFIX),
        is_secondary=_MATERIAL.str.ends_with(_SUFFIX),
        stated_r1="recycled_content",
    )
    has_secondary_row = pl.col("is_secondary").any().over(*AT_PLANT, "material", "role")
    content = (
        pl.when("is_secondary")
        .then(1.0)
        .otherwise(pl.coalesce("stated_r1", pl.when(has_secondary_row).then(0.0)))
    )
    return rows.with_columns(recycled_content=content)


def with_recycled_share(
    ingredients: pl.DataFrame, defaults: Mapping[str, Mapping[str, float]]
) -> pl.DataFrame:
    """Attach `r1` to the ingredients of assessed products, including those of their intermediates.

    A blank takes the default for the assessed product's type, and without one it means virgin.
    A row of `<material>_recycled` anywhere in the product says that the material's other rows are
    virgin, unless the default says that the material is always recycled, as newspaper is.
    """
    listed = [
        (product_type, material, share)
        for product_type, shares in defaults.items()
        for material, share in shares.items()
    ]
    if not listed:
        return ingredients.with_columns(r1=pl.col("recycled_content").fill_null(0.0))
    rows = lookup(
        ingredients, pl.DataFrame(listed, _DEFAULTS, orient="row"), ["product_type", "material"]
    )
    has_secondary_row = pl.col("is_secondary").any().over(*ASSESSMENT, "plant_id", "material")
    default = pl.when(~has_secondary_row | (pl.col("default_r1") == 1)).then("default_r1")
    r1 = pl.when("is_secondary").then(1.0).otherwise(pl.coalesce("stated_r1", default, 0.0))
    return rows.with_columns(r1=r1).drop("default_r1")


def packaging_recycled_share(defaults: Mapping[str, float]) -> pl.Expr:
    """Return `r1` of packaging: as stated, or else the default for its family.

    A rulebook without defaults reads a blank as virgin. Under one with defaults, the share of a
    family that they do not list stays unknown.
    """
    stated = pl.col("recycled_content")
    if not defaults:
        return stated.fill_null(0.0)
    default = pl.col("family").replace_strict(defaults, default=None, return_dtype=pl.Float64)
    return stated.fill_null(default)


def by_supplier(rows: pl.DataFrame) -> pl.DataFrame:
    """Split each row into its virgin and its recycled mass, and name what each is `supplied_as`."""
    virgin = rows.with_columns(kg=_KG * (1 - _R1), supplied_as=_MATERIAL)
    recycled = rows_where(rows, _R1 > 0).with_columns(kg=_KG * _R1, supplied_as=RECYCLED_MATERIAL)
    return pl.concat([virgin, recycled])
