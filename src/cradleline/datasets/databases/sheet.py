"""Reads the cells of a large workbook.

A sheet of 16 million cells is read with calamine, and only its wanted columns are kept.
"""

import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
from python_calamine import CalamineError, CalamineWorkbook

from cradleline.datasets.databases.layout import HEADER_ROWS, FirstRows, column_letter
from cradleline.model.catalog.cited import limit
from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.parsing.size_limits import refuse_oversize
from cradleline.model.parsing.spreadsheets.workbook import (
    DAMAGED,
    DamagedError,
    is_workbook,
    read_sheets,
)
from cradleline.model.parsing.spreadsheets.xlsx_book import extent

_ROWS_AT_ONCE = 2000
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_ESCAPED = re.compile(r"_x00([0-9A-F]{2})_")


def _text(cell: object) -> str:
    """Return a cell as text, undoing escapes such as _x0083_ for control characters."""
    text = "" if cell is None else str(cell)
    return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text).strip(" \t\r\n")


def _as_first_rows(rows: Iterable[Sequence[object]]) -> FirstRows:
    texts = [list(map(_text, row)) for row in islice(rows, HEADER_ROWS)]
    width = max(map(len, texts), default=0)
    return [row + [""] * (width - len(row)) for row in texts]


def _is_xlsx(path: Path) -> bool:
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as archive:
        return "content.xml" not in archive.namelist()


@contextmanager
def _opened_xlsx(path: Path) -> Iterator[Any]:
    """Open the workbook with openpyxl, which unlike calamine can stop after a few rows."""
    import openpyxl  # only here, as it takes a third of a second

    with warnings.catch_warnings(action="ignore"), path.open("rb") as file:
        yield openpyxl.load_workbook(file, read_only=True, data_only=True)


def _xlsx_first_rows(path: Path) -> dict[str, FirstRows]:
    with _opened_xlsx(path) as book:
        by_sheet = {}
        for sheet in book.worksheets:
            sheet.reset_dimensions()
            by_sheet[sheet.title] = _as_first_rows(sheet.iter_rows(values_only=True))
        return by_sheet


def _rows(path: Path, sheet: str) -> Iterator[Sequence[object]]:
    """Yield all rows of a sheet, each starting at column A."""
    with CalamineWorkbook.from_path(path) as book:
        cells = book.get_sheet_by_name(sheet)
    if cells.start is not None:
        margin = [""] * cells.start[1]
        yield from (margin + row if margin else row for row in cells.iter_rows())


def _refuse_oversize_sheet(path: Path, sheet: str) -> None:
    """Raise UnreadableError for a sheet that would not fit in memory.

    calamine holds the whole rectangle up to the last cell, be that a stray one.
    """
    if _is_xlsx(path):
        with zipfile.ZipFile(path) as archive:
            rows, columns = extent(archive, sheet)
    else:
        cells = read_sheets(path.read_bytes())[sheet].rows
        rows, columns = len(cells), max(map(len, cells))
    if rows * columns > limit("sheet_cells"):
        raise UnreadableError(
            f"The sheet '{sheet}' reaches to row {rows:,} and column {column_letter(columns - 1)}. "
            "Delete the rows and columns beyond the results."
        )


def _refuse_oversize_archive(path: Path) -> None:
    if not zipfile.is_zipfile(path):
        return
    with zipfile.ZipFile(path) as archive:
        expanded = sum(info.file_size for info in archive.infolist())
    most = max(limit("expansion_from_bytes"), path.stat().st_size * limit("expansion"))
    if expanded > min(most, limit("expanded_bytes")):
        raise UnreadableError("The workbook is too large once unpacked. Remove unused sheets.")


def first_rows(path: Path) -> dict[str, FirstRows]:
    """Read the first rows of each sheet. A damaged file gives none, and other readers say why."""
    try:
        _refuse_oversize_archive(path)
        if _is_xlsx(path):
            return _xlsx_first_rows(path)
        with path.open("rb") as file:
            refuse_oversize(file)
        content = path.read_bytes()
        sheets = read_sheets(content) if is_workbook(content) else {}
        return {name: _as_first_rows(grid.rows) for name, grid in sheets.items()}
    except (*DAMAGED, DamagedError):
        return {}


def _number(cell: object) -> float:
    """Read a cell as a number: NaN if it is blank, and infinity if it holds anything else."""
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return cell
    text = _text(cell)
    if not text:
        return np.nan
    return float(text) if _NUMBER.fullmatch(text) else np.inf


def _frame(
    rows: list[Sequence[object]], texts: Sequence[int], numbers: Sequence[int]
) -> pl.DataFrame:
    def cells(position: int) -> Iterator[object]:
        return map(itemgetter(position), rows)

    columns = []
    for position in texts:
        strings = [_text(cell) or None for cell in cells(position)]
        columns.append(pl.Series(str(position), strings, pl.String))
    for position in numbers:
        values = [cell if type(cell) is float else _number(cell) for cell in cells(position)]
        columns.append(pl.Series(str(position), values, pl.Float64).fill_nan(None))
    return pl.DataFrame(columns)


def read_columns(
    path: Path, sheet: str, skipped_rows: int, texts: Sequence[int], numbers: Sequence[int]
) -> pl.DataFrame:
    """Read some columns, named by their positions, with each `row` as a spreadsheet numbers it.

    A blank cell is null. Among the `numbers`, a cell that is no number is infinite.
    """
    frames, width = [_frame([], texts, numbers)], max(*texts, *numbers) + 1
    try:
        _refuse_oversize_sheet(path, sheet)
        rows = islice(_rows(path, sheet), skipped_rows, None)
        while portion := [row[:width] for row in islice(rows, _ROWS_AT_ONCE)]:
            frames.append(_frame(portion, texts, numbers))
    except (*DAMAGED, CalamineError):
        raise UnreadableError("The workbook is damaged. Download it again.") from None
    cells = pl.concat(frames, rechunk=True).with_row_index("row", skipped_rows + 1)
    return cells.filter(pl.any_horizontal(pl.exclude("row").is_not_null()))
