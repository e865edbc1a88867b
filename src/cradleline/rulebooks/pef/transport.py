"""Freight. Functions take rows with a mass in `kg`."""

import polars as pl

from cradleline.catalog.units import convert
from cradleline.rulebooks.lines import Rule, emit


def haul(
    rows: pl.DataFrame,
    rule: Rule,
    km: float | pl.Expr,
    utilisation: float,
    unless_in: str | pl.Expr | None = None,
) -> pl.DataFrame:
    """By lorry, unless the dataset of the activity `unless_in` includes its transport."""
    return emit(
        rows,
        rule,
        "lorry",
        pl.col("kg") * km * convert(1, "kgkm", "tkm"),
        "tkm",
        utilisation=pl.lit(utilisation),
        covered_by=unless_in,
        covered_as="transport",
    )
