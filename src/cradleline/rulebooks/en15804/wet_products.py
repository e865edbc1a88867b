"""Products that dry at the building, under a rulebook whose calculation does not follow that."""

import polars as pl

from cradleline.model.catalog.product_types import IS_PAINT
from cradleline.model.findings import flag, format_message
from cradleline.rulebooks.factory.allocation import Portfolio

MODULES_AFTER_DRYING = frozenset({"A5", "C4"})
"""Drying changes the results if either is declared. C4 stands for all of modules C and D."""

_IS_WET = IS_PAINT | (pl.col("voc_g_per_l") > 0) | (pl.col("dry_mass_g_per_kg") < 1000)


def drying_not_followed(portfolio: Portfolio, title: str, remedy: str) -> pl.DataFrame:
    """Warn of each paint, and of each other product that has VOC or is not all dry mass."""
    message = format_message(
        "{} dries at the building, which {} does not follow. Its VOC content is not emitted in "
        "A5, and its wet mass is treated as waste in module C. {}",
        "product_id",
        pl.lit(title),
        pl.lit(remedy),
    )
    wet = portfolio["products"].filter(_IS_WET)
    return flag(wet, "warning", "drying_not_followed", message, column="product_type")
