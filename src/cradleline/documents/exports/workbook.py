"""Writing sheets to a workbook, in which text never becomes a formula."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import xlsxwriter

from cradleline.documents import words
from cradleline.documents.exports.naming import id_headings
from cradleline.rulebooks.sheets import Cell, Sheet

_WIDEST = 60
_HEADER_ROW = 2
_WITH_EXPONENT = "0.00E+00"
_HEADING = {"bold": True, "font_color": "white", "bg_color": "#17566b", "valign": "bottom"}


def write_workbook(path: Path, sheets: Iterable[Sheet], banner: str | None) -> None:
    """Write a workbook with the `banner` on every sheet.

    A result keeps its full value, and is shown in its indicator's format. Other numbers, such as
    the shares of a content declaration, are rounded to three significant digits.
    """
    with path.open("wb") as file, xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        writer = _SheetWriter(book, banner or "")
        for sheet in sheets:
            writer.write(sheet)


def number_format(shown: str) -> str:
    """Give the spreadsheet's format that shows a number as in the text `shown`."""
    if "E" in shown:
        return _WITH_EXPONENT
    decimals = len(shown.partition(".")[2])
    return "#,##0." + "0" * decimals if decimals else "#,##0"


def _result_format(sheet: Sheet, row: Mapping[str, Cell], heading: str, value: float) -> str | None:
    """Give the format of a cell that holds a result, or None if it holds another number."""
    unit = words.SCORE_UNIT if heading.endswith(words.SCORE_UNIT) else row.get("Unit")
    if not sheet.scientific and unit not in ("Pt", words.SCORE_UNIT):
        return None
    return number_format(words.result_in_row(value, words.indicator_of_row(row), unit))


class _SheetWriter:
    """Adds sheets to an open workbook."""

    def __init__(self, book: xlsxwriter.Workbook, banner: str) -> None:
        self._book, self._banner = book, banner
        self._style = cache(lambda **properties: book.add_format({"valign": "top", **properties}))

    def write(self, sheet: Sheet) -> None:
        page = self._book.add_worksheet(sheet.name)
        page.write_string(0, 0, sheet.title, self._style(bold=True, font_size=13))
        page.write_string(1, 0, self._banner, self._style(bold=True, font_color="#8a5a00"))
        page.freeze_panes(_HEADER_ROW + 1, 0)
        page.repeat_rows(_HEADER_ROW)
        page.set_landscape()
        page.set_paper(9)  # A4
        page.fit_to_pages(1, 0)
        sides = [self._write_heading(page, sheet, column) for column in range(len(sheet.header))]
        for line, cells in enumerate(sheet.rows, start=_HEADER_ROW + 1):
            row = dict(zip(sheet.header, cells, strict=True))
            for column, cell in enumerate(cells):
                if isinstance(cell, str | bool):
                    self._write_text(page, line, column, cell, sides[column])
                elif cell is not None:
                    shown_as = _result_format(sheet, row, sheet.header[column], cell)
                    self._write_number(page, line, column, cell, shown_as)
        for line, note in enumerate(sheet.notes, start=len(sheet.rows) + _HEADER_ROW + 2):
            page.write_string(line, 0, note)

    def _write_heading(self, page: Any, sheet: Sheet, column: int) -> str:
        """Write a column's heading and set its width. Return the side to which it is aligned."""
        heading, cells = sheet.header[column], [row[column] for row in sheet.rows]
        lengths = [len(cell) for cell in cells if isinstance(cell, str)]
        has_figures = any(isinstance(cell, float) or cell == "ND" for cell in cells)
        side = "right" if has_figures and max(lengths, default=0) <= 20 else "left"
        width = min(max(len(heading), 9, *lengths) + 2, _WIDEST)
        is_hidden = heading in id_headings(sheet.header)
        page.set_column(column, column, width, None, {"hidden": is_hidden})
        style = self._style(**_HEADING, align=side, indent=1 if side == "left" and column else 0)
        page.write_string(_HEADER_ROW, column, heading, style)
        return side

    def _write_text(self, page: Any, line: int, column: int, cell: str | bool, side: str) -> None:
        text = cell if isinstance(cell, str) else ("yes" if cell else "no")
        indent = 1 if side == "left" and column else 0
        style = self._style(align=side, indent=indent, text_wrap=len(text) > _WIDEST - 2)
        page.write_string(line, column, text, style)

    def _write_number(
        self, page: Any, line: int, column: int, value: float, shown_as: str | None
    ) -> None:
        if shown_as is None:
            value = float(f"{value:.2e}")
        # Adding 0 turns a negative zero into a plain one.
        page.write_number(line, column, value + 0.0, self._style(num_format=shown_as or "General"))
