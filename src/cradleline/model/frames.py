"""Polars idioms that keep results repeatable to the bit."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, Literal

import polars as pl

Schema = Mapping[str, pl.DataType | type[pl.DataType]]


@cache
def _empty(schema: tuple[tuple[str, Any], ...]) -> pl.DataFrame:
    return pl.DataFrame(schema=dict(schema))


@cache
def _null(name: str, kind: Any) -> pl.Expr:
    return pl.lit(None, kind).alias(name)


def empty(schema: Schema) -> pl.DataFrame:
    """A frame with the schema's columns and no rows."""
    return _empty(tuple(schema.items())).clone()


def conform(frame: pl.DataFrame, schema: Schema) -> pl.DataFrame:
    """Give a frame exactly the schema's columns and types. A column that it lacks is null.

    A column with one value in all rows stays as small as Polars keeps it.
    """
    if frame.is_empty():
        return empty(schema)
    present = dict(zip(frame.columns, frame.dtypes, strict=True))
    changes = [
        pl.col(name).cast(kind) if name in present else _null(name, kind)
        for name, kind in schema.items()
        if name not in present or present[name] != kind
    ]
    frame = frame.with_columns_seq(changes) if changes else frame
    return frame.clone() if list(present) == list(schema) else frame[list(schema)]


def stack(frames: Iterable[pl.DataFrame], schema: Schema) -> pl.DataFrame:
    """Put frames below each other, each conformed to the schema. There may be none."""
    filled = [conform(frame, schema) for frame in frames if not frame.is_empty()]
    return pl.concat(filled) if filled else empty(schema)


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
    """Keep the left rows whose key occurs on the right. A null key matches nothing."""
    if left.is_empty() or right.is_empty():
        return left.clear()
    return left.join(right, on, "semi", maintain_order="left")


def lacking(left: pl.DataFrame, right: pl.DataFrame, on: str | Sequence[str]) -> pl.DataFrame:
    """Keep the left rows whose key does not occur on the right. A null key matches nothing."""
    if left.is_empty() or right.is_empty():
        return left
    return left.join(right, on, "anti", maintain_order="left")


def first_per(frame: pl.DataFrame, key: str | Sequence[str], *preferences: pl.Expr) -> pl.DataFrame:
    """One row per key: the one that sorts lowest by the preferences, then the earliest."""
    if frame.height < 2:
        return frame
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


def divide(value: pl.Expr, divisor: float | pl.Expr) -> pl.Expr:
    """Divide so that the last bits are repeatable. Use it for everything that reaches a result.

    Polars multiplies by the reciprocal where it sees that a divisor is the same in all rows, so a
    plain `/` would make a product's last bits depend on the others in its batch.
    """
    return value * (1 / divisor)


def per_value(values: pl.Series, describe: Callable[[str], str | None]) -> pl.Expr:
    """Apply a Python function once to each distinct text of a column."""
    known = {value: describe(value) for value in values.drop_nulls().unique()}
    return pl.col(values.name).replace_strict(known, default=None, return_dtype=pl.String)


@lru_cache(maxsize=4096)
def _literal(value: str | None) -> pl.Expr:
    return pl.lit(value, pl.String)


def text(value: str | pl.Expr | None) -> pl.Expr:
    """A string as a literal, where Polars would take it for a column name."""
    return value if isinstance(value, pl.Expr) else _literal(value)
