"""Families of product types, which say what kind of product it is, whichever rulebook applies."""

import polars as pl

PAINT_PREFIX = "paint_"
"""The id of every type of paint starts with this, also of one that a study's rulebook brings."""

IS_PAINT = pl.col("product_type").str.starts_with(PAINT_PREFIX)
"""Whether a row's product is a paint: a liquid that is mixed, and whose density is per litre."""


def is_paint(product_type: str) -> bool:
    """Whether the product type is one of the paints."""
    return product_type.startswith(PAINT_PREFIX)
