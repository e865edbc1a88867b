"""Writing grids as worksheets that are ready to read and to print. Text stays text."""

import math
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

import xlsxwriter

from cradleline.documents import words
from cradleline.documents.exports.workbook import LINE_POINTS, text_height
from cradleline.documents.verifier.grid import (
    DIFFERS,
    EXPONENT,
    HEADER_ROW,
    NOT_COMPLETE,
    Cell,
    Figure,
    Grid,
    format_like,
)

_DARK, _RULE = "#1F3A4D", "#D5DBE0"
_BODY = {"valign": "top", "bottom": 1, "bottom_color": _RULE}
_HEADING = {"bold": True, "font_color": "white", "bg_color": _DARK, "text_wrap": True}
_INPUT = {"font_color": "#0000C0", "bg_color": "#FFF9E5"}
_ALARM = {"font_color": "#9C0006", "bg_color": "#FFC7CE"}

_NUMBER_WIDTH, _WIDEST_NAME, _WIDEST_SENTENCE, _WIDEST_PROSE = 13, 34, 46, 100
"""Widths are in characters. A longer text is wrapped."""
_PAGE_WIDTH = 250
"""A wider table is printed on several pages, if it has key columns to repeat on them."""
_A4, _ROWS_PER_PAGE = 9, 45
_DIGITS_OF_AMOUNT = 4


def amount_format(value: float, may_change: bool) -> str:
    """Show a short number as it is, and a long one with four significant digits.

    A short one that `may_change` gets no fixed decimals, which could hide part of its next value.
    """
    if value != 0 and not words.SMALLEST_DECIMAL <= abs(value) < 1e9:
        return EXPONENT
    if math.isclose(float(f"{value:.6g}"), value, rel_tol=1e-12):
        return "General" if may_change else format_like(f"{Decimal(f'{value:.6g}'):f}")
    decimals = _DIGITS_OF_AMOUNT - 1 - math.floor(math.log10(abs(value)))
    return f"#,##0.{'0' * decimals}" if decimals > 0 else "#,##0"


def _is_figure(cell: Cell) -> bool:
    return isinstance(cell, Figure | int | float) and not isinstance(cell, bool)


def _as_text(text: str) -> str:
    """Keep XlsxWriter from taking a text between <r> and </r> for the XML of formatted text."""
    return f"{text} " if text.endswith("</r>") else text


def _width(grid: Grid, position: int) -> int:
    """Return the width of a column, whose heading may take several lines."""
    heading, cells = grid.header[position], [row[position] for row in grid.rows]
    widths = [len(cell) + 3 for cell in cells if isinstance(cell, str)]
    widest = _WIDEST_NAME
    if position >= grid.key_columns and max(widths, default=0) > 2 * _WIDEST_NAME:
        widest = _WIDEST_PROSE if len(grid.header) <= 4 else _WIDEST_SENTENCE
    if any(isinstance(cell, Figure | float) for cell in cells):
        widths.append(_NUMBER_WIDTH)
    longest_word = max(map(len, heading.split()), default=0)
    return min(max(longest_word + 4, len(heading) // 4, *widths), widest)


class _Writer:
    """Writes the worksheets of one workbook, which share its formats."""

    def __init__(self, book: Any, banner: str) -> None:
        self._book, self._banner = book, banner
        self._formats: dict[tuple[Any, ...], Any] = {}

    def _format(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self._book.add_format({"font_size": 10, **properties})
        return self._formats[key]

    def add(self, grid: Grid) -> None:
        """Write a grid as the next worksheet."""
        page = self._book.add_worksheet(grid.name)
        widths = [_width(grid, position) for position in range(len(grid.header))]
        title = self._format(bold=True, font_size=14, font_color=_DARK)
        page.write_string(0, 0, _as_text(grid.title), title)
        self._paragraph(page, 1, self._banner, widths, bold=True, font_color="#9C0006")
        self._headings(page, grid, widths)
        for row, cells in enumerate(grid.rows, start=HEADER_ROW):
            for position, cell in enumerate(cells):
                self._cell(page, row, position, cell)
            texts = [pair for pair in zip(cells, widths, strict=True) if isinstance(pair[0], str)]
            page.set_row(row, max((text_height(str(t), width) for t, width in texts), default=None))
        for row, note in enumerate(grid.notes, start=HEADER_ROW + len(grid.rows) + 1):
            self._paragraph(page, row, note, widths, italic=True)
        self._hidden_columns(page, grid)
        self._set_up_view(page, grid)
        _set_up_printing(page, grid, widths)

    def _paragraph(self, page: Any, row: int, text: str, widths: list[int], **style: Any) -> None:
        """Write a text across as many columns as fit on a screen."""
        count = 2
        while count < len(widths) and sum(widths[:count]) < _WIDEST_PROSE:
            count += 1
        wrapped = self._format(text_wrap=True, valign="top", **style)
        page.merge_range(row, 0, row, count - 1, "", wrapped)
        page.write_string(row, 0, _as_text(text), wrapped)
        page.set_row(row, text_height(text, sum(widths[:count])))

    def _headings(self, page: Any, grid: Grid, widths: list[int]) -> None:
        for position, (heading, width) in enumerate(zip(grid.header, widths, strict=True)):
            cells = [row[position] for row in grid.rows if row[position] is not None]
            align = "right" if cells and all(map(_is_figure, cells)) else "left"
            style = self._format(**_HEADING, valign="top", align=align, indent=1)
            page.set_column(position, position, width)
            page.write_string(HEADER_ROW - 1, position, heading, style)
        tallest = max(map(text_height, grid.header, widths))
        room_for_buttons = LINE_POINTS if grid.has_filter else 0
        page.set_row(HEADER_ROW - 1, tallest + room_for_buttons)

    def _hidden_columns(self, page: Any, grid: Grid) -> None:
        for position, (heading, cells) in enumerate(grid.hidden.items(), start=len(grid.header)):
            page.set_column(position, position, _WIDEST_NAME, None, {"hidden": True})
            page.write_string(HEADER_ROW - 1, position, heading, self._format(**_HEADING))
            for row, cell in enumerate(cells, start=HEADER_ROW):
                self._cell(page, row, position, cell)

    def _cell(self, page: Any, row: int, position: int, cell: Cell) -> None:
        if isinstance(cell, bool):
            cell = "yes" if cell else "no"
        if cell is None or cell == "":
            page.write_blank(row, position, None, self._format(**_BODY))
        elif isinstance(cell, str):
            style = self._format(**_BODY, text_wrap=True, align="left", indent=1)
            page.write_string(row, position, _as_text(cell), style)
        else:
            self._figure(page, row, position, cell if isinstance(cell, Figure) else Figure(cell))

    def _figure(self, page: Any, row: int, position: int, figure: Figure) -> None:
        value, number_format = figure.value, figure.number_format
        if number_format is None:
            may_change = figure.is_input or figure.formula is not None
            is_text = isinstance(value, str)
            number_format = "General" if is_text else amount_format(float(value), may_change)
        marks = _INPUT if figure.is_input else {}
        align = "left" if figure.is_left_aligned else "right"
        style = self._format(**_BODY, **marks, num_format=number_format, align=align, indent=1)
        if figure.formula is not None:
            page.write_formula(row, position, f"={figure.formula}", style, value)
        elif isinstance(value, str):
            page.write_string(row, position, value, style)
        else:
            page.write_number(row, position, value, style)

    def _set_up_view(self, page: Any, grid: Grid) -> None:
        last_row = HEADER_ROW - 1 + len(grid.rows)
        # The filter covers the hidden columns too, so that sorting keeps each row whole.
        last_column = len(grid.header) + len(grid.hidden) - 1
        page.hide_gridlines(2)
        page.freeze_panes(HEADER_ROW, grid.key_columns)
        if not grid.rows:
            return
        if grid.has_filter:
            page.autofilter(HEADER_ROW - 1, 0, last_row, last_column)
        for word in (DIFFERS, NOT_COMPLETE):
            rule = {"type": "cell", "criteria": "==", "value": f'"{word}"'}
            rule["format"] = self._format(**_ALARM)
            page.conditional_format(HEADER_ROW, 0, last_row, last_column, rule)


def _set_up_printing(page: Any, grid: Grid, widths: list[int]) -> None:
    """Print on A4 in landscape, with the banner and the headings on every page."""
    page.set_paper(_A4)
    page.set_landscape()
    page.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.7)
    pages_across = math.ceil(sum(widths) / _PAGE_WIDTH) if grid.key_columns else 1
    pages_down = 1 if len(grid.rows) <= _ROWS_PER_PAGE else 0  # 0 is as many as it takes
    page.fit_to_pages(pages_across, pages_down)
    page.repeat_rows(0, HEADER_ROW - 1)
    if grid.key_columns:
        page.repeat_columns(0, grid.key_columns - 1)
    page.set_footer("&LConfidential&C&A&RPage &P of &N")


def write_grids(path: Path, grids: Sequence[Grid], banner: str | None) -> None:
    """Write a workbook with one worksheet for each grid, and the `banner` on each."""
    with path.open("wb") as file, xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"title": grids[0].title})
        writer = _Writer(book, banner or "")
        for grid in grids:
            writer.add(grid)
