"""Describing the files that `write_report` and `export_tables` return, and their workbooks.

Like surface.py, it serves both the released code and today's.
"""

from itertools import takewhile
from pathlib import Path

import openpyxl

import cradleline
from released.comparison import Description

# The first has an EPD, and the second both a PEF study and an EPD.
PRODUCTS = ("foam-panel", "eps-roof")
COMPANIES = ("example-decor", "example-foams", "example-minerals")
_SENTENCES = ("Detail", "Reason")
"""The columns whose texts are for people, and may be reworded."""


def write_documents(run: cradleline.PublishedRun, folder: Path) -> dict[str, list[str]]:
    """Write reports and tables, and return the paths that each call gives, in their order."""
    returned = {"portfolio": cradleline.write_report(run, folder)}
    for product in PRODUCTS:
        returned[product] = cradleline.write_report(run, folder, product=product)
    for company in COMPANIES:
        returned[company] = cradleline.export_tables(run, folder, company=company)
    return {
        call: [path.relative_to(folder).as_posix() for path in paths]
        for call, paths in returned.items()
    }


def tables_of(path: Path) -> dict[str, list[dict]]:
    """Read each sheet's table, whose headings are in row 3, and which ends at an empty row."""
    tables = {}
    for sheet in openpyxl.load_workbook(path, data_only=True):
        header, *rows = sheet.iter_rows(min_row=3, values_only=True)
        body = takewhile(lambda row: any(cell is not None for cell in row), rows)
        tables[sheet.title] = [dict(zip(header, row, strict=True)) for row in body]
    return tables


def _column(rows: list[dict], heading: str) -> Description:
    """Describe a column by its distinct texts, and by the sum of its absolute figures."""
    cells = [row[heading] for row in rows]
    texts = sorted({cell for cell in cells if isinstance(cell, str)})
    figures = [abs(cell) for cell in cells if isinstance(cell, int | float)]
    described: Description = {}
    if texts and heading not in _SENTENCES:
        described["texts"] = texts
    if figures and heading != "Value":  # A table of parameters may gain rows.
        described["sum"] = float(f"{sum(figures):.6g}")
    return described


def workbooks(folder: Path) -> Description:
    """Describe the columns of every workbook in a folder, by file, sheet and heading."""
    return {
        path.relative_to(folder).as_posix(): {
            sheet: {heading: _column(rows, heading) for heading in rows[0] if heading}
            for sheet, rows in tables_of(path).items()
            if rows
        }
        for path in sorted(folder.rglob("*.xlsx"))
    }
