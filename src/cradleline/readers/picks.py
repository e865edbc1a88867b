"""The workbook of `cradleline bind`, read as a table of bindings.

A drop-down list offers each dataset in words that end with its id. So a pick is understood from its
own cell alone, whichever program has saved the workbook and however its rows are sorted.
"""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime

from cradleline.model.parsing.csv_text import Grid, StoredNumber, UnreadableError
from cradleline.model.parsing.rows import Row, filled_cells
from cradleline.model.tables.background import BINDINGS, NO_DATASET
from cradleline.model.tables.model import NUMERIC
from cradleline.model.text import snake
from cradleline.readers.sheets import read_sheets

WORKBOOK = "picked_bindings"
"""The file's name, without its suffix."""
SHEET = BINDINGS.name
GAP_CHOICE = "Leave out as a data gap"

_PROXY, _BEFORE_ID = "Proxy: ", " | id: "
_LONGEST_CHOICE = 255  # Excel cuts a list's entries there
_CHOICE = re.compile(rf"(?s)(?P<proxy>{_PROXY})?.*{re.escape(_BEFORE_ID)}(?P<dataset>.+)")
_NUMERIC_COLUMNS = {column.name for column in BINDINGS.columns if column.kind in NUMERIC}
_FIXED_DATE = datetime(2000, 1, 1, tzinfo=UTC)

Cells = dict[str, str]
"""One row by column. A column of the bindings table has its standard name."""


def choice(dataset: str, words: str, *, is_proxy: bool) -> str:
    """The entry of a drop-down list for a dataset that the words describe."""
    start, end = _PROXY if is_proxy else "", _BEFORE_ID + dataset
    room = max(_LONGEST_CHOICE - len(start) - len(end), 1)
    return start + (words if len(words) <= room else words[: room - 1] + "…") + end


def number_in(cell: str) -> float | None:
    """The cell's value, if the workbook stores it as a number and not as text."""
    if not isinstance(cell, StoredNumber):
        return None
    return float(cell[:-1]) / 100 if cell.endswith("%") else float(cell)


def is_picked(cells: Cells) -> bool:
    """Whether a dataset is chosen in the row. A dash is how people write that none is."""
    return bool(cells.get("dataset", "").strip().strip("-–—"))


@dataclass(frozen=True)
class PicksWorkbook:
    """The content of a workbook of picks."""

    rows: dict[int, Cells]
    """The rows of the sheet of bindings, by their number in it."""
    other_sheets: dict[str, Grid]


def _column_names(header: Row, width: int) -> Iterator[str]:
    """A distinct name for each of `width` columns. A blank or repeated heading gets a number."""
    seen: set[str] = set()
    for number, cell in enumerate([*header, *[""] * (width - len(header))], start=1):
        name = snake(cell) if snake(cell) in BINDINGS.names else cell.strip()
        if name in seen and name in BINDINGS.names:
            raise UnreadableError(f"The sheet has the column {name} twice. Remove one.")
        yield name if name and name not in seen else f"column {number}"
        seen.add(name)


def _rows_below(grid: Grid, header_index: int) -> dict[int, Cells]:
    """The filled cells of each row below the header, by the row's number in the sheet."""
    names = list(_column_names(grid.rows[header_index], max(map(len, grid.rows))))
    return {
        index + 1: {names[column]: cell for column, cell in filled_cells(grid.rows[index]).items()}
        for index in grid.filled_rows
        if index > header_index
    }


def read_picks(content: bytes) -> PicksWorkbook:
    """Read the rows of the sheet that has the columns `activity` and `dataset`, picked or not."""
    sheets = read_sheets(content)
    likeliest_first = sorted(sheets, key=lambda name: snake(name) != SHEET)
    for name in likeliest_first:
        for index in sheets[name].filled_rows:
            texts = filled_cells(sheets[name].rows[index]).values()
            if {"activity", "dataset"} <= set(map(snake, texts)):
                others = {other: grid for other, grid in sheets.items() if other != name}
                return PicksWorkbook(_rows_below(sheets[name], index), others)
    raise UnreadableError(
        "No sheet has the columns activity and dataset. Restore them, or remove the workbook and "
        "run `cradleline bind` again."
    )


def as_binding(cells: Cells) -> Cells:
    """A picked row as a row of bindings. What is not from a list is taken as a dataset's id."""
    binding = {name: cell for name, cell in cells.items() if name in BINDINGS.names}
    picked = cells["dataset"].strip()
    if picked.casefold() == GAP_CHOICE.casefold():
        gap = {"comment": "picked as a data gap"}
        if snake(cells.get("activity", "")).startswith("incineration_"):
            # Otherwise the waste would earn its energy credit without the burden of burning it.
            gap["includes"] = "energy_credit"
        return gap | binding | {"dataset": NO_DATASET}
    if listed := _CHOICE.fullmatch(picked):
        marked = {"proxy": "yes"} if listed["proxy"] else {}
        return marked | binding | {"dataset": listed["dataset"]}
    return binding


def bindings_workbook(content: bytes) -> bytes:
    """A plain workbook of bindings, in which each pick stands in the row that it has in `content`.

    It is a workbook and not CSV, so that numbers need no decimal mark. The same picks give the
    same bytes.
    """
    import xlsxwriter  # only here, since most runs have no picks

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": _FIXED_DATE})
        sheet = book.add_worksheet(SHEET)
        sheet.write_row(0, 0, BINDINGS.names)
        for number, cells in read_picks(content).rows.items():
            binding = as_binding(cells) if is_picked(cells) else {}
            for name, cell in binding.items():
                place = number - 1, BINDINGS.names.index(name)
                if name in _NUMERIC_COLUMNS and (value := number_in(cell)) is not None:
                    sheet.write_number(*place, value)
                else:
                    sheet.write_string(*place, cell)
    return buffer.getvalue()
