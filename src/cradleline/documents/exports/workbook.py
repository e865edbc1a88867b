"""Writing sheets to a workbook, in which text never becomes a formula."""

import textwrap
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import chain, repeat
from pathlib import Path
from typing import Any

import xlsxwriter

from cradleline.documents import words
from cradleline.documents.exports.naming import id_headings
from cradleline.rulebooks.sheets import Cell, Sheet

LINE_POINTS = 14.5
"""The height of one line of text."""
_TALLEST_ROW = 409
_WIDEST, _PARAGRAPH_WIDTH = 60, 120
"""In characters. A longer text is wrapped."""
_EMPTY_WIDTH = 8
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


def text_height(text: str, width: int) -> float:
    """Estimate the height in points of a text that is wrapped to a width."""
    lines = sum(len(textwrap.wrap(part, width)) or 1 for part in text.split("\n"))
    return min(LINE_POINTS * lines + 3, _TALLEST_ROW)


def number_format(shown: str) -> str:
    """Give the spreadsheet's format that shows a number as in the text `shown`."""
    if "E" in shown:
        return _WITH_EXPONENT
    decimals = len(shown.partition(".")[2])
    return "#,##0." + "0" * decimals if decimals else "#,##0"


def _result_format(sheet: Sheet, row: Mapping[str, Cell], heading: str, value: float) -> str | None:
    """Give the format of a cell that holds a result, or None if it holds another number."""
    if heading.endswith(", %"):
        return None
    unit = words.SCORE_UNIT if heading.endswith(words.SCORE_UNIT) else row.get("Unit")
    if not sheet.scientific and unit not in ("Pt", words.SCORE_UNIT):
        return None
    return number_format(words.result_in_row(value, words.indicator_of_row(row), unit))


def _width(sheet: Sheet, column: int) -> int:
    """Give the width of a column, which is 0 if it is hidden."""
    heading = sheet.header[column]
    if heading in id_headings(sheet.header):
        return 0
    lengths = [len(cell) for row in sheet.rows if isinstance(cell := row[column], str)]
    return min(max(len(heading), 9, *lengths) + 3, _WIDEST)


def _is_wrapped(cell: Cell) -> bool:
    return isinstance(cell, str) and len(cell) > _WIDEST - 3


class _SheetWriter:
    """Adds sheets to an open workbook."""

    def __init__(self, book: xlsxwriter.Workbook, banner: str) -> None:
        self._book, self._banner = book, banner
        self._style = cache(lambda **properties: book.add_format({"valign": "top", **properties}))

    def write(self, sheet: Sheet) -> None:
        page = self._book.add_worksheet(sheet.name)
        page.write_string(0, 0, sheet.title, self._style(bold=True, font_size=13))
        widths = [_width(sheet, column) for column in range(len(sheet.header))]
        banner = f"{self._banner} {sheet.warning}".strip()
        self._write_paragraph(page, 1, banner, widths, bold=True, font_color="#8a5a00")
        page.freeze_panes(_HEADER_ROW + 1, 0)
        page.repeat_rows(_HEADER_ROW)
        page.set_landscape()
        page.set_paper(9)  # A4
        page.fit_to_pages(1, 0)
        sides = [self._write_heading(page, sheet, *pair) for pair in enumerate(widths)]
        for line, cells in enumerate(sheet.rows, start=_HEADER_ROW + 1):
            row = dict(zip(sheet.header, cells, strict=True))
            if wrapped := [cell for cell in cells if _is_wrapped(cell)]:
                page.set_row(line, max(text_height(str(cell), _WIDEST - 4) for cell in wrapped))
            for column, cell in enumerate(cells):
                if isinstance(cell, str | bool):
                    self._write_text(page, line, column, cell, sides[column])
                elif cell is not None:
                    shown_as = _result_format(sheet, row, sheet.header[column], cell)
                    self._write_number(page, line, column, cell, shown_as)
        for line, note in enumerate(sheet.notes, start=len(sheet.rows) + _HEADER_ROW + 2):
            self._write_paragraph(page, line, note, widths)

    def _write_paragraph(
        self, page: Any, line: int, text: str, widths: list[int], **style: Any
    ) -> None:
        """Wrap a long text, since a single line of it would shrink the printed page."""
        if len(text) <= _PARAGRAPH_WIDTH:
            page.write_string(line, 0, text, self._style(**style))
            return
        spanned: list[int] = []
        for width in chain(widths, repeat(_EMPTY_WIDTH)):
            spanned.append(width)
            if sum(spanned) >= _PARAGRAPH_WIDTH:
                break
        wrapped = self._style(text_wrap=True, **style)
        page.merge_range(line, 0, line, len(spanned) - 1, "", wrapped)
        page.write_string(line, 0, text, wrapped)
        page.set_row(line, text_height(text, sum(spanned) * 9 // 10))

    def _write_heading(self, page: Any, sheet: Sheet, column: int, width: int) -> str:
        """Write a column's heading and set its width. Return the side to which it is aligned."""
        heading, cells = sheet.header[column], [row[column] for row in sheet.rows]
        lengths = [len(cell) for cell in cells if isinstance(cell, str)]
        has_figures = any(isinstance(cell, float) or cell == "ND" for cell in cells)
        side = "right" if has_figures and max(lengths, default=0) <= 20 else "left"
        page.set_column(column, column, width or _WIDEST, None, {"hidden": width == 0})
        style = self._style(**_HEADING, align=side, indent=1 if side == "left" and column else 0)
        page.write_string(_HEADER_ROW, column, heading, style)
        return side

    def _write_text(self, page: Any, line: int, column: int, cell: str | bool, side: str) -> None:
        text = cell if isinstance(cell, str) else ("yes" if cell else "no")
        indent = 1 if side == "left" and column else 0
        style = self._style(align=side, indent=indent, text_wrap=_is_wrapped(text))
        page.write_string(line, column, text, style)

    def _write_number(
        self, page: Any, line: int, column: int, value: float, shown_as: str | None
    ) -> None:
        if shown_as is None:
            value = float(f"{value:.2e}")
        # Adding 0 turns a negative zero into a plain one.
        page.write_number(line, column, value + 0.0, self._style(num_format=shown_as or "General"))
