"""A table's declaration as expectations, each with the message for a row that fails it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from cradleline.model.findings import format_message
from cradleline.model.frames import is_blank, per_value
from cradleline.model.parsing.numbers import AMBIGUOUS
from cradleline.model.parsing.spreadsheets.cells import NOT_CALCULATED
from cradleline.model.tables.inputs import is_plant_table
from cradleline.model.tables.model import NUMERIC, Column, Kind, Table
from cradleline.model.text import did_you_mean

FILLED, UNIQUE = "ExpectColumnValuesToNotBeNull", "ExpectColumnValuesToBeUnique"

_SEPARATOR = "\x1f"


@dataclass(frozen=True)
class Expectation:
    """One test of a column, with the check's name and the message for a row that fails it."""

    check: str
    column: str
    type: str
    """The name of a Great Expectations class."""
    values: pl.Expr
    """The values that it tests, one for each row."""
    message: pl.Expr
    arguments: dict[str, Any] = field(default_factory=dict)


_CALCULATE = (
    "cannot be read, as the result was not saved. Open the workbook in Excel, or recalculate "
    "it in LibreOffice with Ctrl+Shift+F9, and save it."
)


def _unless_blank(cell: pl.Expr, is_valid: pl.Expr) -> pl.Expr:
    """Values for the expectation FILLED, which fail where a cell is filled but not valid."""
    return pl.when(cell.is_null() | is_valid).then(1.0)


def _remedy(column: Column) -> pl.Expr:
    """The end of the message on a cell that cannot be read as its column's kind."""
    remedies = {
        Kind.COUNTRY: "is not a country, or could mean two. Give its two-letter code, such as DE.",
        Kind.BOOLEAN: "is neither yes nor no. Write one of them, or leave the cell blank.",
        Kind.NAMES: f"is not understood. List any of {', '.join(column.choices)}.",
        Kind.DATE: "is no clear date. Write it as year-month-day, such as 2026-06-30.",
        Kind.INTEGER: "is not a whole number. Write digits only.",
    }
    of_formula = pl.when(pl.col(column.typed) == NOT_CALCULATED).then(pl.lit(_CALCULATE))
    if column.kind in remedies:
        return of_formula.otherwise(pl.lit(remedies[column.kind]))
    return (
        of_formula.when(pl.col(column.typed).str.contains(AMBIGUOUS))
        .then(
            pl.lit(
                "could be a decimal or have a thousands separator. Set `decimal_mark` in "
                "study.yaml, or write it without a separator."
            )
        )
        .otherwise(
            pl.lit(
                "is not a number. Write digits without a unit, and with one decimal mark "
                "throughout the file."
            )
        )
    )


def _out_of_range(column: Column) -> pl.Expr:
    """The message for a value beyond its limits. A percentage gets the limits in percent."""
    typed = pl.col(column.typed)
    message = f"{{}} must be {column.limits}. Check the value and its unit."
    if column.kind is not Kind.FRACTION:
        return format_message(message, typed)
    in_percent = re.sub(r"[\d.]+", lambda limit: f"{float(limit[0]) * 100:g}%", column.limits)
    return (
        pl.when(typed.str.ends_with("%"))
        .then(format_message(f"{{}} must be {in_percent}. Check the value.", typed))
        .otherwise(format_message(f"{message} Write 3% as 0.03 or with its sign.", typed))
    )


def bounds(column: Column) -> dict[str, Any]:
    """A column's limits as the arguments of ExpectColumnValuesToBeBetween."""
    return {
        "min_value": column.at_least if column.above is None else column.above,
        "max_value": column.at_most if column.below is None else column.below,
        "strict_min": column.above is not None,
        "strict_max": column.below is not None,
    }


def _of_cell(column: Column, rows: pl.DataFrame) -> Iterator[Expectation]:
    """Expect a column's cells to be filled, readable, in range and among its choices."""
    name, value, typed = column.name, pl.col(column.name), pl.col(column.typed)
    if column.required:
        message = pl.lit(f"The cell is blank. Fill in the {name}, or remove the row.")
        yield Expectation("required", name, FILLED, typed, message)
    if is_blank(rows[column.typed]):
        return
    if column.kind in (*NUMERIC, Kind.COUNTRY, Kind.BOOLEAN, Kind.NAMES, Kind.DATE):
        yield Expectation(
            "unreadable_value",
            name,
            FILLED,
            _unless_blank(typed, value.is_not_null()),
            format_message("'{}' {}", typed, _remedy(column)),
        )
    if column.limits:
        yield Expectation(
            "out_of_range",
            name,
            "ExpectColumnValuesToBeBetween",
            value.cast(pl.Float64),
            _out_of_range(column),
            bounds(column),
        )
    if column.choices and column.kind is not Kind.NAMES:
        hint_of = per_value(rows[column.typed], lambda cell: did_you_mean(cell, column.choices))
        remedy = column.remedy or f"Choose from {', '.join(column.choices)}."
        yield Expectation(
            "unknown_value",
            name,
            "ExpectColumnValuesToBeInSet",
            value.cast(pl.String),
            format_message(
                f"'{{}}' is not known here. {remedy}{{}}",
                typed,
                hint_of,
            ),
            {"value_set": list(column.choices)},
        )


def _within_company(name: str) -> pl.Expr:
    return pl.concat_str("company", name, separator=_SEPARATOR)


def _reference(column: Column, target: pl.DataFrame) -> Expectation:
    """Expect each id of a column to be one that its company lists in the `target` table."""
    # The ids are matched here, because Great Expectations takes minutes over a large value set.
    known = target.select(_within_company(column.name)).to_series().drop_nulls().implode()
    return Expectation(
        "unknown_reference",
        column.name,
        FILLED,
        _unless_blank(pl.col(column.name), _within_company(column.name).is_in(known)),
        format_message(
            f"'{{}}' is not in {column.refers_to}. Correct it, or add it there.", column.name
        ),
    )


def _unique(table: Table) -> Expectation:
    """Expect no two rows of a table to have the same key."""
    cells = (pl.coalesce(pl.col(name).cast(pl.String), table[name].typed) for name in table.key)
    # A scenario adds rows from other files to a company's table.
    owner = pl.col("company") if is_plant_table(table.name) else pl.col("file")
    key = pl.concat_str(owner, *(cell.fill_null("") for cell in cells), separator=_SEPARATOR)
    rows = pl.col("row").cast(pl.String).head(5).str.join(", ").over(key)
    message = format_message(
        f"Rows {{}} have the same {', '.join(table.key)}. Merge them or remove one.", rows
    )
    named = [name for name in table.key if table[name].required]
    complete = pl.all_horizontal(True, *(pl.col(table[name].typed).is_not_null() for name in named))
    values = pl.when(complete).then(key)
    return Expectation("duplicate", (named or table.key)[-1], UNIQUE, values, message)


def suite(table: Table, tables: Mapping[str, pl.DataFrame]) -> list[Expectation]:
    """List the expectations that follow from a table's declaration.

    `tables` holds the rows of this table and of those it refers to, for all companies.
    """
    rows = tables[table.name]
    expectations = [
        expectation for column in table.columns for expectation in _of_cell(column, rows)
    ]
    for column in table.columns:
        if column.refers_to and not is_blank(rows[column.name]):
            expectations.append(_reference(column, tables[column.refers_to]))
    if table.key and not table.rows_add_up:
        expectations.append(_unique(table))
    return expectations
