"""Columns that a company keeps for its own purposes, but whose words fit an optional column.

A table whose required columns all bear their own names is complete as it is. A `Site` beside them
may be the supplier's, and a `Service life` may be a remark. Such a column is read where that is
possible. Otherwise it is ignored with a warning, and never stops a product that can do without it.
"""

from dataclasses import replace
from fnmatch import fnmatchcase

import polars as pl

from cradleline.model.findings import finding
from cradleline.model.tables.model import TYPED, Column, Table
from cradleline.model.text import snake
from cradleline.readers.body import listed
from cradleline.readers.declared import Declared
from cradleline.readers.headers import Header, Heading, has_own_names
from cradleline.readers.notes import Step
from cradleline.readers.words import vocabulary

_TYPE = f"product_type{TYPED}"


def _extras(table: Table, header: Header) -> list[tuple[Heading, Column]]:
    """The headings in plain words of a table that is complete without them, with their columns."""
    if not has_own_names(table, header.headings):
        return []
    return [
        (heading, heading.column) for heading in header.headings if heading.column and heading.rank
    ]


def _is_needed(table: Table, column: Column, cells: pl.DataFrame) -> pl.Expr:
    """Whether the row is a product that cannot be calculated without the column."""
    if table.name != "products":
        return pl.lit(False)
    patterns = vocabulary("needed_by").get(column.name, ())
    types = cells[_TYPE].drop_nulls().unique()
    needing = [
        name for name in types if any(fnmatchcase(snake(name), pattern) for pattern in patterns)
    ]
    return pl.col(_TYPE).is_in(needing).fill_null(False)


def _unlisted_id(
    table: Table, column: Column, cells: pl.DataFrame, declared: Declared
) -> str | None:
    """A cell that is none of the company's ids, if the rows differ without that column too."""
    if not column.refers_to or declared.ids.is_empty():
        return None
    unlisted = cells.select(column.typed).filter(~declared.has_id(pl.col(column.typed)))
    other_keys = [
        name + TYPED for name in table.key if name != column.name and name + TYPED in cells
    ]
    if unlisted.is_empty() or (other_keys and cells.select(other_keys).is_duplicated().any()):
        return None
    return str(unlisted.item(0, 0))


def without_foreign_columns(
    table: Table, header: Header, cells: pl.DataFrame, declared: Declared
) -> Header:
    """Ignore each extra column whose unit or ids show that it means something else."""
    headings = list(header.headings)
    for heading, column in _extras(table, header):
        fault = heading.fault
        if fault and cells.select(_is_needed(table, column, cells).any()).item():
            continue
        if not fault and (text := _unlisted_id(table, column, cells, declared)):
            fault = (
                f"holds '{text}', which is not in {column.refers_to}. If it is meant as "
                f"{column.name}, correct that cell."
            )
        if fault:
            headings[heading.index] = replace(heading, fault=fault, unit=None)
    return replace(header, headings=tuple(headings))


def _is_valid(column: Column) -> pl.Expr:
    """Whether a value is given, within the column's bounds, and among its choices."""
    value = pl.col(column.name)
    conditions = [value.is_not_null()]
    if column.above is not None:
        conditions.append(value > column.above)
    if column.at_least is not None:
        conditions.append(value >= column.at_least)
    if column.below is not None:
        conditions.append(value < column.below)
    if column.at_most is not None:
        conditions.append(value <= column.at_most)
    if column.choices:
        conditions.append(value.is_in(column.choices))
    return pl.all_horizontal(conditions)


def without_foreign_cells(table: Table, header: Header, rows: pl.DataFrame) -> Step:
    """Blank the cells of extra columns that hold no possible value. `rows` has the values."""
    findings = []
    for heading, column in _extras(table, header):
        if heading.fault:
            continue
        is_foreign = (
            pl.col(column.typed).is_not_null()
            & ~_is_valid(column)
            & ~_is_needed(table, column, rows)
        )
        if (foreign := rows.filter(is_foreign)).is_empty():
            continue
        message = (
            f"The column '{heading.text}' is ignored in {listed(foreign['row'])}, because "
            f"'{foreign[column.typed][0]}' is no possible {column.name}. Correct the cells, or "
            "give the column a clearly different name."
        )
        findings.append(finding("warning", "value_ignored", message, column=column.name))
        rows = rows.with_columns(
            pl.when(~is_foreign).then(name).alias(name) for name in (column.name, column.typed)
        )
    return rows, findings
