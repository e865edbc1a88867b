"""LibreOffice, which recalculates workbooks, and a reader of their tables."""

import shutil
import subprocess

import openpyxl
import pytest

_SOFFICE = shutil.which("soffice")

needs_libreoffice = pytest.mark.skipif(
    _SOFFICE is None, reason="LibreOffice (soffice) is not installed"
)


def recalculate(paths, folder):
    """Have LibreOffice calculate the workbooks in one call, and save them in the folder."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [_SOFFICE, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder]
    subprocess.run([*command, *paths], check=True, capture_output=True, timeout=600)


def tables_of(path):
    """Read the values that each sheet shows, as rows under the headings of its third row."""
    book, tables = openpyxl.load_workbook(path, data_only=True, read_only=True), {}
    for sheet in book:
        header, *rows = sheet.iter_rows(min_row=3, values_only=True)
        with_values = (row for row in rows if any(cell is not None for cell in row[1:]))
        tables[sheet.title] = [dict(zip(header, row, strict=False)) for row in with_values]
    book.close()
    return tables
