"""Writing sheets to a workbook, in which text never becomes a formula."""

from collections.abc import Iterable
from pathlib import Path

import xlsxwriter

from cradleline.rulebooks.sheets import Sheet

_WIDEST = 60


def write_workbook(
    path: Path, sheets: Iterable[Sheet], banner: str | None, rounded: bool = True
) -> None:
    """Write a workbook with the `banner` on every sheet.

    Unless `rounded` is false, numbers are rounded to three significant digits.
    """
    with path.open("wb") as file, xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        bold, scientific = (
            book.add_format({"bold": True}),
            book.add_format({"num_format": "0.00E+00"}),
        )
        heading = book.add_format({"bold": True, "bottom": 1})
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        for sheet in sheets:
            page = book.add_worksheet(sheet.name)
            page.write_string(0, 0, sheet.title, bold)
            page.write_string(1, 0, banner or "", bold)
            page.freeze_panes(3, 0)
            page.set_landscape()
            page.fit_to_pages(1, 0)
            for column, name in enumerate(sheet.header):
                texts = (row[column] for row in sheet.rows)
                width = max(len(name), 8, *(len(text) for text in texts if isinstance(text, str)))
                page.set_column(column, column, min(width + 2, _WIDEST))
                page.write_string(2, column, name, heading)
            for line, row in enumerate(sheet.rows, start=3):
                for column, cell in enumerate(row):
                    if isinstance(cell, str):
                        page.write_string(
                            line, column, cell, wrapped if len(cell) > _WIDEST else None
                        )
                    elif isinstance(cell, bool):
                        page.write_string(line, column, "yes" if cell else "no")
                    elif cell is not None:
                        page.write_number(
                            line,
                            column,
                            float(f"{cell:.2e}") + 0.0 if rounded else cell,
                            scientific if sheet.scientific else None,
                        )
            for line, note in enumerate(sheet.notes, start=len(sheet.rows) + 4):
                page.write_string(line, 0, note)
