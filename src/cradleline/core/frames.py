"""Polars idioms that keep results repeatable to the bit."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Literal

import polars as pl

Schema = Mapping[str, pl.DataType | type[pl.DataType]]


def conform(frame: pl.DataFrame, schema: Schema) -> pl.DataFrame:
    """Exactly the schema's columns and types. A column that the frame lacks is null."""
    if frame.is_empty():
        return pl.DataFrame(schema=schema)
    have = {column.name: column for column in frame.get_columns()}
    return pl.DataFrame(
        [
            (have[name] if have[name].dtype == kind else have[name].cast(kind))
            if name in have
            else pl.Series(name, dtype=kind).clear(frame.height)
            for name, kind in schema.items()
        ]
    )


def stack(frames: Iterable[pl.DataFrame], schema: Schema) -> pl.DataFrame:
    filled = [conform(frame, schema) for frame in frames if not frame.is_empty()]
    return pl.concat(filled) if filled else pl.DataFrame(schema=schema)


def lookup(
    left: pl.DataFrame,
    right: pl.DataFrame,
    on: str | Sequence[str],
    how: Literal["left", "inner"] = "left",
) -> pl.DataFrame:
    """Attach at most one right row to each left row. A null key matches a null key."""
    return left.join(right, on, how, validate="m:1", nulls_equal=True, maintain_order="left")


def expand(left: pl.DataFrame, right: pl.DataFrame, on: str | Sequence[str] = ()) -> pl.DataFrame:
    """Repeat each left row for each right row that matches; without `on`, for all of them."""
    if not on:
        return left.join(right, how="cross", maintain_order="left_right")
    return left.join(right, on, maintain_order="left_right")


def having(left: pl.DataFrame, right: pl.DataFrame, on: str | Sequence[str]) -> pl.DataFrame:
    return left.join(right, on, "semi", maintain_order="left")


def lacking(left: pl.DataFrame, right: pl.DataFrame, on: str | Sequence[str]) -> pl.DataFrame:
    return left.join(right, on, "anti", maintain_order="left")


def first_per(frame: pl.DataFrame, key: str | Sequence[str], *preferences: pl.Expr) -> pl.DataFrame:
    """One row per key: the one that sorts lowest by the preferences, then the earliest."""
    if preferences:
        frame = frame.sort(preferences, nulls_last=True, maintain_order=True)
    return frame.unique(key, keep="first", maintain_order=True)


def totals(frame: pl.DataFrame, by: str | Sequence[str], **sums: pl.Expr) -> pl.DataFrame:
    """Sums per group, added in row order. A missing term makes its sum missing.

    A plain grouped sum skips nulls, and its last bits depend on how threads split the rows.
    """
    groups = frame.group_by(by, maintain_order=True).agg(**sums)
    return groups.with_columns(
        pl.when(pl.col(name).list.len() == pl.col(name).list.drop_nulls().list.len())
        .then(pl.col(name).list.sum())
        .alias(name)
        for name in sums
    )


def over(value: pl.Expr, divisor: float | pl.Expr) -> pl.Expr:
    """Divide. Use this for everything that reaches a result.

    Polars multiplies by the reciprocal where it sees that a divisor is the same in all rows, so a
    plain `/` would make a product's last bits depend on the others in its batch.
    """
    return value * (1 / divisor)


def per_value(values: pl.Series, describe: Callable[[str], str | None]) -> pl.Expr:
    """Apply a Python function once to each distinct text of a column."""
    known = {value: describe(value) for value in values.drop_nulls().unique()}
    return pl.col(values.name).replace_strict(known, default=None, return_dtype=pl.String)


def text(value: str | pl.Expr | None) -> pl.Expr:
    """A string as a literal, where Polars would take it for a column name."""
    return value if isinstance(value, pl.Expr) else pl.lit(value, pl.String)
