"""Tools for long tables that repeat the rows of short ones.

A batch has millions of rows but few distinct texts. So the work is done on the short tables and on
arrays of positions in them. Texts are kept as integer codes (Polars Enums) until they are written
to Parquet, which stores them as codes too.
"""

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy.sparse import csc_array

Indices = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

CODED_FROM = 20_000
"""Below this many rows, making the codes costs more than it saves."""


def positions(column: pl.Series) -> Indices:
    """A column of whole numbers as an array that can index others."""
    return np.asarray(column.to_numpy(), np.int64)


def numbers(name: str, values: Floats) -> pl.Series:
    """An array of any shape as one named column, in which NaN becomes null."""
    flat = values.ravel()
    return pl.Series(name, flat, pl.Float64, nan_to_null=bool(np.isnan(flat).any()))


def distinct(rows: pl.DataFrame) -> tuple[Indices, Indices]:
    """Number the distinct rows in the order in which they first occur.

    Returns the position of each one's first occurrence, and for every row the number of the
    distinct row that it equals.
    """
    varying = [column.name for column in rows if column.null_count() < rows.height] or rows.columns[
        :1
    ]
    numbered = rows[varying].with_row_index("position")
    earliest = positions(numbered.select(pl.col("position").first().over(varying)).to_series())
    first = np.flatnonzero(earliest == np.arange(rows.height))
    code = np.empty(rows.height, np.int64)
    code[first] = np.arange(len(first))
    return first, code[earliest]


def in_order(key: Indices) -> Indices:
    """The positions that sort the keys, which are not negative, and keep ties as they are."""
    count, size = len(key), int(key.max(initial=0)) + 1
    if size > 16 * count:
        return np.argsort(key, kind="stable")
    # Turning a matrix's columns into rows is a counting sort.
    columns = csc_array((np.ones(count, np.int8), key, np.arange(count + 1)), shape=(size, count))
    return np.asarray(columns.tocsr().indices, np.int64)


def starts(*keys: Indices) -> Indices:
    """The positions at which a run of equal keys begins."""
    is_new = np.zeros(len(keys[0]), np.bool_)
    is_new[:1] = True
    for key in keys:
        is_new[1:] |= key[1:] != key[:-1]
    return np.flatnonzero(is_new)


def coded(column: pl.Series) -> pl.Series:
    """A column of text as an Enum of its own values. Any other column stays as it is."""
    if column.dtype != pl.String:
        return column
    return column.cast(pl.Enum(column.drop_nulls().unique(maintain_order=True)))


def take(rows: pl.DataFrame, chosen: Indices) -> pl.DataFrame:
    """The rows at those positions. If they are many, their texts are Enums."""
    if len(chosen) >= CODED_FROM:
        rows = pl.DataFrame([coded(column) for column in rows])
    return rows[pl.Series(chosen.astype(np.uint32))]


def crossed(left: pl.DataFrame, right: pl.DataFrame) -> pl.DataFrame:
    """Pair each left row with each right row. If the pairs are many, their texts are Enums."""
    if left.height * right.height >= CODED_FROM:
        left, right = (pl.DataFrame([coded(column) for column in rows]) for rows in (left, right))
    outer = np.repeat(np.arange(left.height, dtype=np.uint32), right.height)
    inner = np.tile(np.arange(right.height, dtype=np.uint32), left.height)
    return left[pl.Series(outer)].hstack(right[pl.Series(inner)])


def decoded(rows: pl.DataFrame) -> pl.DataFrame:
    """The rows with every Enum column as plain text again."""
    return rows.cast({name: pl.String for name, kind in rows.schema.items() if kind == pl.Enum})
