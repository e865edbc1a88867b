"""The layout of the workbook that `cradleline bind` writes. Text stays text in it."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from cradleline.model.parsing.csv_text import Grid
from cradleline.model.parsing.rows import filled_cells
from cradleline.model.tables.background import BINDINGS
from cradleline.readers.picks import GAP_CHOICE, SHEET, number_in

AS_TYPED, NEEDED_FOR, USED_IN = "as typed", "needed for", "used in"
AMOUNT, UNIT, NOTE = "amount per year", "unit", "note"
DESCRIBING = (AS_TYPED, NEEDED_FOR, USED_IN, AMOUNT, UNIT, NOTE)
"""The columns that inform the user, and have no effect."""

_LISTS, _HELP = "lists", "help"
_WIDTHS = {
    "activity": 32,
    AS_TYPED: 28,
    NEEDED_FOR: 15,
    USED_IN: 28,
    AMOUNT: 16,
    UNIT: 6,
    "dataset": 80,
    "factor": 9,
    "factor_unit": 11,
    "proxy": 7,
    NOTE: 60,
    "comment": 30,
}
_TO_FILL_IN = ("dataset", "factor", "factor_unit", "proxy", "comment")
_INSTRUCTIONS = (
    "Pick a dataset for each activity in the column `dataset`, save the workbook where it is, and "
    "run the study again.",
    "The candidates go by name alone, the best first. Check each one: nothing is picked for you, "
    "and a row without a pick binds nothing.",
    "You may paste a dataset's id instead. `cradleline datasets STUDY WORDS` searches for one.",
    f"'{GAP_CHOICE}' counts the activity as nothing, and names it in every report. Only the "
    "study's workbook can accept a gap, not a company's.",
    "A choice that starts with 'Proxy' is reported as a proxy. For a pasted id, enter yes under "
    "`proxy` if it is one.",
    "`factor` is needed where the dataset has another kind of unit, as dataset units per unit of "
    "the activity. Otherwise it multiplies the result, as 0.5 does for a dispersion of 50% solids.",
    "`needed for`: without a pick for 'results' a product is incomplete. An 'accepted gap' is left "
    "out and reported. 'benchmark only' concerns the rulebook's representative products.",
    "The columns to the right are those of bindings.csv. Running `cradleline bind` again keeps "
    "all that you have entered.",
)

Cell = str | float | None


@dataclass(frozen=True)
class Row:
    """One activity: its cells by column, and the entries of its drop-down list."""

    cells: Mapping[str, Cell]
    choices: Sequence[str]


def _write(sheet: Any, row: int, column: int, cell: Cell, style: Any = None) -> None:
    value = number_in(cell) if isinstance(cell, str) else cell
    if value is not None:
        sheet.write_number(row, column, value, style)
    elif cell:
        sheet.write_string(row, column, cell, style)
    else:
        sheet.write_blank(row, column, None, style)


def _picks_sheet(book: Any, rows: Sequence[Row]) -> None:
    sheet, lists = book.add_worksheet(SHEET), book.add_worksheet(_LISTS)
    own = (name for row in rows for name in row.cells)
    names = list(dict.fromkeys([*_WIDTHS, *BINDINGS.names, *own]))
    heading = book.add_format({"bold": True, "bottom": 1})
    to_fill_in = {"bg_color": "#FFF8DC", "border": 1, "border_color": "#D9D9D9"}
    styles = {name: book.add_format(to_fill_in) for name in _TO_FILL_IN}
    styles["dataset"].set_num_format("@")  # so that a pasted id is never taken for a number
    for column, name in enumerate(names):
        sheet.write_string(0, column, name, heading)
        sheet.set_column(column, column, _WIDTHS.get(name, len(name) + 2))
    sheet.freeze_panes(1, 1)
    for line, row in enumerate(rows, start=1):
        for column, name in enumerate(names):
            _write(sheet, line, column, row.cells.get(name), styles.get(name))
        choices = [*row.choices, GAP_CHOICE]
        for column, entry in enumerate(choices):
            lists.write_string(line - 1, column, entry)
        source = f"={_LISTS}!{xl_range_abs(line - 1, 0, line - 1, len(choices) - 1)}"
        place = line, names.index("dataset")
        # Without the error alert, the cell takes a pasted id as well.
        drop_down = {"validate": "list", "source": source, "show_error": False}
        sheet.data_validation(*place, *place, drop_down)
    lists.hide()


def picks_workbook(rows: Sequence[Row], other_sheets: Mapping[str, Grid]) -> bytes:
    """The workbook's content. Sheets that the user has added are carried over as values."""
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        _picks_sheet(book, rows)
        instructions = book.add_worksheet(_HELP)
        instructions.set_column(0, 0, 120, book.add_format({"text_wrap": True}))
        for line, text in enumerate(_INSTRUCTIONS):
            instructions.write_string(line, 0, text)
        for name, grid in other_sheets.items():
            if name.casefold() not in (SHEET, _LISTS, _HELP):
                sheet = book.add_worksheet(name[:31])
                for line, cells in enumerate(grid.rows):
                    for column, cell in filled_cells(cells).items():
                        _write(sheet, line, column, cell)
    return buffer.getvalue()
