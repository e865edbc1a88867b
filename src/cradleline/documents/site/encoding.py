"""Tables as compact JSON, which is safe inside a page's `<script>` element."""

import json

import polars as pl
import polars.selectors as cs

SIGNIFICANT_DIGITS = 9
"""The page shows three digits. The others keep its sums right where large terms cancel."""


def _table_json(rows: pl.DataFrame) -> str:
    """Write a table by column. A column that repeats its texts holds their places in a list."""
    dictionaries = {}
    for column in rows.select(cs.string()):
        texts = column.drop_nulls().unique(maintain_order=True)
        if 2 * len(texts) < rows.height:
            dictionaries[column.name] = texts.to_list()
            rows = rows.with_columns(column.cast(pl.Enum(texts)).to_physical())
    columns = rows.with_columns(
        cs.float().round_sig_figs(SIGNIFICANT_DIGITS), cs.boolean().cast(pl.Int8)
    ).select(pl.all().implode())
    return (
        f'{{"length":{rows.height},"dictionaries":{_json(dictionaries)},'
        f'"columns":{columns.write_ndjson().rstrip()}}}'
    )


def _json(value: object) -> str:
    if isinstance(value, pl.DataFrame):
        return _table_json(value)
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def to_json(**entries: object) -> str:
    """Write an object whose entries are frames or plain values.

    It holds no `<`, so no name in it can end the element in which it stands.
    """
    members = ",".join(f'"{name}":{_json(value)}' for name, value in entries.items())
    return "{" + members.replace("<", "\\u003c") + "}"
