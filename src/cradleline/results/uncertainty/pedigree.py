"""The pedigree formula, which turns data quality ratings into the spread of a log-normal."""

from collections.abc import Iterable, Sequence

import polars as pl

from cradleline.model.tables.columns import RATINGS
from cradleline.study.uncertainty import Pedigree


def log_of_factor(rating: pl.Expr, factors: Sequence[float]) -> pl.Expr:
    """Give the logarithm of a rating's factor. Between two whole ratings, it is interpolated."""
    logs = pl.Series(factors, dtype=pl.Float64).log()
    steps = (
        (rating - worse).clip(0, 1) * step for worse, step in enumerate(logs.diff().slice(1), 1)
    )
    return pl.sum_horizontal(steps) + float(logs[0])


def sigma(logs_of_factors: Iterable[pl.Expr]) -> pl.Expr:
    """Give the standard deviation of the logarithm: half of ln GSD², where ln GSD² = √Σ ln²U."""
    return pl.sum_horizontal(each * each for each in logs_of_factors).sqrt() * 0.5


def with_spread(rated: pl.DataFrame, pedigree: Pedigree) -> pl.DataFrame:
    """Add the `basis` and both sigmas to rows that have the four ratings and a `basic` factor."""
    is_unrated = pl.any_horizontal(pl.col(*RATINGS).is_null())
    rows = rated.with_columns(
        pl.col(*RATINGS).cast(pl.Float64).fill_null(pedigree.unrated),
        basis=pl.when(is_unrated).then(pl.lit("unrated")).otherwise(pl.lit("ratings")),
    )
    logs = [log_of_factor(pl.col(name), getattr(pedigree, name)) for name in RATINGS]
    spread = sigma([pl.col("basic").log(), *logs])
    return rows.with_columns(sigma_below=spread, sigma_above=spread)
