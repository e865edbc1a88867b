"""From a file to the rows of a declared table."""

from collections import Counter
from dataclasses import dataclass
from functools import reduce
from operator import or_

import polars as pl

from cradleline.core.findings import finding, flag, gather
from cradleline.core.frames import conform
from cradleline.core.text import closest, snake
from cradleline.ingest.cells import value_of
from cradleline.ingest.csv_text import Grid, Stored, UnreadableError, read_grid
from cradleline.ingest.numbers import DecimalMark, Notation, notation
from cradleline.ingest.sheets import is_workbook, read_sheets
from cradleline.tables.model import NUMERIC, Table

_TITLE_ROWS = 20
_SURPLUS, _STORED = "__surplus", "__stored"
_USUAL_CODE_PAGE = "cp1252"


@dataclass(frozen=True)
class TableFile:
    rows: pl.DataFrame
    findings: pl.DataFrame


def _header(table: Table, grid: Grid) -> tuple[int, list[str]]:
    """The first row that holds every required column: its index and its names."""
    required = [column.name for column in table.columns if column.required]
    spelt = {snake(name): name for name in table.names}
    candidates = [
        [spelt.get(snake(cell), snake(cell)) for cell in row] for row in grid.rows[:_TITLE_ROWS]
    ]
    if not any(any(row) for row in candidates):
        raise UnreadableError(f"The file is empty. Start it with: {table.template.strip()}")
    header = max(
        candidates,
        key=lambda row: (len(set(row) & set(required)), len(set(row) & set(table.names))),
    )
    if missing := [name for name in required if name not in header]:
        similar = closest(missing[0], set(header) - set(table.names))
        raise UnreadableError(
            f"The header lacks the column {', '.join(missing)}. "
            + (f"Is '{similar}' meant to be {missing[0]}? " if similar else "")
            + f"The columns of this table are: {', '.join(table.names)}."
        )
    if set(header).isdisjoint(table.names):
        raise UnreadableError(f"The header is missing. It is: {table.template.strip()}")
    if twice := [name for name, n in Counter(header).items() if n > 1 and name in table.names]:
        raise UnreadableError(f"The header has the column {twice[0]} twice. Remove one.")
    return candidates.index(header), header


def _unknown_columns(table: Table, header: list[str]) -> list[pl.DataFrame]:
    absent = [name for name in table.names if name not in header]
    found = []
    for name in dict.fromkeys(name for name in header if name and name not in table.names):
        # Ignoring a misspelt optional column would put its default in place of the user's values.
        if meant := closest(name, absent, cutoff=0.85):
            message = (
                f"The column '{name}' looks like a misspelling of '{meant}'. "
                "Correct it, or give it a clearly different name."
            )
            found.append(finding("error", "misspelt_column", message, column=name))
        else:
            message = f"The column '{name}' is not part of the {table.name} table and is ignored."
            found.append(finding("warning", "unknown_column", message, column=name))
    return found


def _body(grid: Grid, start: int, width: int) -> pl.DataFrame:
    """The rows below the header, with a column for each cell, by its number."""
    body = grid.rows[start + 1 :]
    cells = {str(n): [row[n] if n < len(row) else None for row in body] for n in range(width)}
    cells[str(width)] = ["".join(row[width:]) for row in body]
    rows = pl.DataFrame(cells, dict.fromkeys(cells, pl.String))
    return rows if grid.rest is None else pl.concat([rows, grid.rest], how="diagonal")


def _trimmed(cells: pl.Series) -> pl.Series:
    if cells.null_count() == len(cells):
        return cells
    cell = pl.col(cells.name).str.strip_chars()
    if cells.str.len_bytes().sum() != cells.str.len_chars().sum():
        cell = cell.str.normalize("NFC")
    return cells.to_frame().select(pl.when(cell != "").then(cell)).to_series()


def _cells(table: Table, grid: Grid, start: int, header: list[str]) -> pl.DataFrame:
    """The trimmed cells of every row below the header that is not blank."""
    body = list(map(_trimmed, _body(grid, start, len(header))))
    typed = {n: table[name].typed for n, name in enumerate(header) if name in table.names}
    unnamed = (
        cells.is_not_null() for n, cells in enumerate(body) if n >= len(header) or not header[n]
    )
    stored = {
        f"{name}{_STORED}": pl.Series(
            [n < len(row) and isinstance(row[n], Stored) for row in grid.rows[start + 1 :]],
            dtype=pl.Boolean,
        )
        for n, name in typed.items()
        if not grid.delimiter
    }
    columns = {name: body[n] for n, name in typed.items()}
    return (
        pl.DataFrame({**columns, _SURPLUS: reduce(or_, unnamed), **stored})
        .with_row_index("row", offset=start + 2)
        .filter(pl.any_horizontal(pl.col(*columns).is_not_null(), pl.col(_SURPLUS)))
    )


def _grid(table: Table, content: bytes, encoding: str | None) -> Grid:
    if not is_workbook(content):
        return read_grid(content, encoding or _USUAL_CODE_PAGE, _TITLE_ROWS)
    sheets = read_sheets(content)
    fitting = [
        grid for name, grid in sheets.items() if snake(name) == table.name or len(sheets) == 1
    ]
    if not fitting:
        raise UnreadableError(f"The workbook has {len(sheets)} sheets. Name one {table.name}.")
    return fitting[0]


def _values(
    table: Table, cells: pl.DataFrame, mark: DecimalMark | None, comma_separated: bool
) -> pl.DataFrame:
    """A workbook's true numbers need no notation, and are no evidence for that of its texts."""
    given = [column for column in table.columns if column.typed in cells]
    stored = {
        c.name: pl.col(c.typed + _STORED) if c.typed + _STORED in cells else pl.lit(False)
        for c in given
    }
    texts = (cells.filter(~stored[c.name])[c.typed] for c in given if c.kind in NUMERIC)
    written, rows = notation(texts, mark, comma_separated), cells
    if {"amount", "unit"} <= stored.keys():
        amount = pl.col(table["amount"].typed)
        repeats_unit = pl.col(table["unit"].typed) == "%"
        rows = cells.with_columns(
            pl.when(repeats_unit).then(amount.str.strip_chars_end("% ")).otherwise(amount)
        )
    values = {c.name: value_of(c, rows[c.typed], written) for c in given}
    for c in (c for c in given if c.kind in NUMERIC and c.typed + _STORED in cells):
        values[c.name] = (
            pl.when(stored[c.name])
            .then(value_of(c, rows[c.typed], Notation(".")))
            .otherwise(values[c.name])
        )
    return rows.with_columns(**values)


def _read(table: Table, grid: Grid, mark: DecimalMark | None, encoding: str | None) -> TableFile:
    start, header = _header(table, grid)
    cells = _cells(table, grid, start, header)
    rows, found = (
        _values(table, cells, mark, grid.delimiter == ","),
        _unknown_columns(table, header),
    )
    if grid.assumed and encoding is None:
        message = (
            "The file is not in Unicode, and is read as Western European. If names look wrong, "
            "set `encoding` in study.yaml, or save it as 'CSV UTF-8'."
        )
        found.append(finding("info", "encoding_assumed", message))
    overlong = flag(
        cells.filter(_SURPLUS),
        "error",
        "surplus_cells",
        "The row has a cell under no column name, so its values may have shifted. "
        "Look for a decimal comma or unquoted text with a separator, or name the column.",
    )
    return TableFile(rows, gather([*found, overlong]))


def read_table(
    table: Table,
    content: bytes,
    file: str,
    company: str | None = None,
    decimal_mark: DecimalMark | None = None,
    encoding: str | None = None,
    sheet: Grid | None = None,
) -> TableFile:
    try:
        read = _read(table, sheet or _grid(table, content, encoding), decimal_mark, encoding)
    except UnreadableError as error:
        fault = finding("error", "unreadable_file", str(error), row=error.row)
        read = TableFile(pl.DataFrame(), fault)
    origin = {"company": pl.lit(company, pl.String), "file": pl.lit(file)}
    return TableFile(
        conform(read.rows, table.input_schema).with_columns(**origin),
        read.findings.with_columns(**origin, subject=pl.lit(table.name)),
    )
