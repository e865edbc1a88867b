"""Ids that differ from their definition only in letter case."""

from collections.abc import Mapping

import polars as pl

from cradleline.model.frames import lookup
from cradleline.model.tables.model import Table

_KEY = ["company", "folded"]


def with_ids_as_defined(
    table: Table, tables: Mapping[str, pl.DataFrame], rows: pl.DataFrame | None = None
) -> pl.DataFrame:
    """Spell each id in a table as its company defines it, if only one id fits in another case.

    `tables` are those of one company. If `rows` are given, they take the place of the table's own,
    and their key too is then matched with that of the table.
    """
    key_table = table.name if rows is not None and table.key and len(table.key) == 1 else None
    rows = tables[table.name] if rows is None else rows
    for column in table.columns:
        target = column.refers_to or (key_table if column.name in table.key else None)
        if target is None or rows.is_empty():
            continue
        if rows[column.name].drop_nulls().is_in(tables[target][column.name].implode()).all():
            continue
        folded = pl.col(column.name).str.to_lowercase()
        defined = (
            tables[target]
            .select("company", folded=folded, defined=column.name)
            .unique()
            .filter(pl.len().over(_KEY) == 1)
        )
        rows = (
            lookup(rows.with_columns(folded=folded), defined, _KEY)
            .with_columns(pl.coalesce("defined", column.name).alias(column.name))
            .drop("folded", "defined")
        )
    return rows
