"""Polars idioms that keep results repeatable to the bit, and cost little on small frames."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cache, lru_cache, reduce
from operator import and_
from typing import Any, Literal

import polars as pl

Schema = Mapping[str, pl.DataType | type[pl.DataType]]

FEW_ROWS = 500
"""Python goes through this many values in about the time that Polars takes to start on them."""


@cache
def _empty(schema: tuple[tuple[str, Any], ...]) -> pl.DataFrame:
    return pl.DataFrame(schema=dict(schema))


@cache
def _null(name: str, kind: Any) -> pl.Expr:
    return pl.lit(None, kind).alias(name)


def empty(schema: Schema) -> pl.DataFrame:
    """A frame with the schema's columns and no rows."""
    return _empty(tuple(schema.items())).clone()


def conform(frame: pl.DataFrame, schema: Schema, /, **columns: pl.Expr) -> pl.DataFrame:
    """Give a frame exactly the schema's columns and types. A column that it lacks is null.

    The `columns` are set in the same step. A column with one value in all rows stays as small as
    Polars keeps it.
    """
    if frame.is_empty():
        return empty(schema)
    present = dict(zip(frame.columns, frame.dtypes, strict=True))
    changes = []
    for name, kind in schema.items():
        if name in columns:
            changes.append(columns[name].cast(kind).alias(name))
        elif name not in present:
            changes.append(_null(name, kind))
        elif present[name] != kind:
            changes.append(pl.col(name).cast(kind))
    frame = frame.with_columns_seq(changes) if changes else frame
    return frame.clone() if list(present) == list(schema) else frame[list(schema)]


def stack(frames: Iterable[pl.DataFrame], schema: Schema) -> pl.DataFrame:
    """Put frames below each other, each conformed to the schema. There may be none."""
    parts = [conform(frame, schema) for frame in frames if not frame.is_empty()]
    return pl.concat(parts) if parts else empty(schema)


def _further_columns(
    left: pl.DataFrame, right: pl.DataFrame, on: str | Sequence[str]
) -> list[pl.Series]:
    """The columns that a join takes from the right frame, named as the join would name them."""
    keys, taken = {on} if isinstance(on, str) else set(on), set(left.columns)
    return [
        column.alias(f"{column.name}_right") if column.name in taken else column
        for column in right.get_columns()
        if column.name not in keys
    ]


def _no_pairs(left: pl.DataFrame, right: pl.DataFrame, on: str | Sequence[str]) -> pl.DataFrame:
    """The result of a join in which no rows meet. Polars takes as long over it as over a few."""
    return left.clear().hstack(_further_columns(left, right.clear(), on))


def lookup(
    left: pl.DataFrame,
    right: pl.DataFrame,
    on: str | Sequence[str],
    how: Literal["left", "inner"] = "left",
) -> pl.DataFrame:
    """Attach at most one right row to each left row. A null key matches a null key."""
    if left.is_empty() or (right.is_empty() and how == "inner"):
        return _no_pairs(left, right, on)
    if right.is_empty():
        further = _further_columns(left, right, on)
        return left.with_columns_seq(_null(column.name, column.dtype) for column in further)
    return left.join(right, on, how, validate="m:1", nulls_equal=True, maintain_order="left")


def expand(left: pl.DataFrame, right: pl.DataFrame, on: str | Sequence[str] = ()) -> pl.DataFrame:
    """Repeat each left row for each right row that matches; without `on`, for all of them."""
    if left.is_empty() or right.is_empty():
        return _no_pairs(left, right, on)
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


def rows_where(frame: pl.DataFrame, *conditions: pl.Expr | str, **values: Any) -> pl.DataFrame:
    """Filter a frame of which usually no row or every row is kept.

    Polars would go through each column even then, which is most of the time on a small, wide frame.
    """
    if frame.is_empty():
        return frame
    tests = [pl.col(each) if isinstance(each, str) else each for each in conditions]
    tests += [pl.col(name) == value for name, value in values.items()]
    is_kept = frame.select_seq(reduce(and_, tests)).to_series()
    if not (kept := is_kept.sum()):
        return frame.clear()
    return frame if kept == len(is_kept) else frame.filter(is_kept)


def rows_with(frame: pl.DataFrame, column: str) -> pl.DataFrame:
    """Keep the rows that have a value in the column, which is quick if all or none have one."""
    if not frame[column].has_nulls():
        return frame
    return frame.clear() if is_blank(frame[column]) else frame.drop_nulls(column)


def is_blank(column: pl.Series) -> bool:
    """Whether a column holds no value at all."""
    return column.null_count() == len(column)


def distinct_values(column: pl.Series) -> list[Any]:
    """The values that a column holds, each once and without null, in the order of their rows."""
    values = column if len(column) < FEW_ROWS else column.unique(maintain_order=True)
    return [value for value in dict.fromkeys(values.to_list()) if value is not None]


def holds_any(column: pl.Series, values: Collection[str]) -> bool:
    """Whether any row of a column has one of the values."""
    if len(column) < FEW_ROWS:
        return not set(values).isdisjoint(column.to_list())
    return column.is_in(list(values)).any()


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
    if frame.is_empty():
        keys = [by] if isinstance(by, str) else list(by)
        return frame.select_seq(*keys, **{name: term.sum() for name, term in sums.items()})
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
    known = {value: describe(value) for value in distinct_values(values)}
    return pl.col(values.name).replace_strict(known, default=None, return_dtype=pl.String)


@lru_cache(maxsize=4096)
def _literal(value: str | None) -> pl.Expr:
    return pl.lit(value, pl.String)


def text(value: str | pl.Expr | None) -> pl.Expr:
    """A string as a literal, where Polars would take it for a column name."""
    return value if isinstance(value, pl.Expr) else _literal(value)
