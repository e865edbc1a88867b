"""The sheets of an xlsx, xls or ods workbook as grids of text."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date
from typing import Any

import xlrd

from cradleline.model.catalog.cited import limit
from cradleline.model.parsing import xml
from cradleline.model.parsing.csv_text import Formatting, Grid, Stored, UnreadableError
from cradleline.model.parsing.workbooks import DAMAGED
from cradleline.readers.formatting import (
    is_column_sum,
    ods_formatting,
    xls_formatting,
    xlsx_formatting,
)

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_NOT_CALCULATED = "#formula without a value"

Sheets = Iterator[tuple[str, list[list[str]], Formatting]]


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE))


def _text(value: object, style: str | None = None) -> str:
    """A percentage keeps its sign, and a whole number the zeros that its format shows."""
    if value is None:
        return ""
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if "%" in re.sub(r'"[^"]*"|\\.', "", style or ""):
        return Stored(f"{value * 100:.15g}%")
    if value == int(value) and abs(value) < 1e15:
        return Stored(str(int(value)).zfill(len(style) if style and set(style) == {"0"} else 0))
    return Stored(repr(value))


def _xlsx(content: bytes) -> Sheets:
    import openpyxl  # only here, as it takes a third of a second

    with warnings.catch_warnings(action="ignore"):
        values, formulas = (
            openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=only)
            for only in (True, False)
        )
    formats = xlsx_formatting(zipfile.ZipFile(io.BytesIO(content)))
    for sheet, written in zip(values.worksheets, formulas.worksheets, strict=True):
        sheet.reset_dimensions()
        written.reset_dimensions()
        rows, formatting = [], formats.get(sheet.title, Formatting())
        for row, pair in enumerate(zip(sheet.iter_rows(), written.iter_rows(), strict=False)):
            texts = []
            for column, (cell, own) in enumerate(zip(*pair, strict=False)):
                is_formula = own.data_type == "f"
                if is_formula and is_column_sum(str(own.value), column):
                    formatting.sums.add((row, column))
                if cell.value is not None and cell.font and cell.font.strike:
                    formatting.struck.add((row, column))
                if is_formula and cell.value is None and cell.data_type == "n":
                    texts.append(_NOT_CALCULATED)
                else:
                    texts.append(_text(cell.value, cell.number_format))
            rows.append(texts)
        yield sheet.title, rows, formatting


def _xls(content: bytes) -> Sheets:
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _text(xlrd.xldate_as_datetime(cell.value, book.datemode))
        style = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
        return _text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value, style)

    for sheet in book.sheets():
        rows = [[text(cell) for cell in row] for row in sheet.get_rows()]
        yield sheet.name, rows, xls_formatting(book, sheet)


def _ods_text(cell: xml.Element) -> str:
    for space in cell.iterfind(".//{*}s"):
        space.text = " " * int(xml.any_attribute(space, "c") or 1)
    shown = "\n".join("".join(map(str, part.itertext())) for part in cell.iterfind("{*}p"))
    kinds = {str(value) for name, value in cell.attrib.items() if str(name).endswith("}value-type")}
    if "error" in kinds or not kinds & {"float", "currency", "percentage", "date", "boolean"}:
        return shown or (
            _NOT_CALCULATED if not kinds and xml.any_attribute(cell, "formula") else ""
        )
    if kinds & {"date", "boolean"}:
        return (
            xml.any_attribute(cell, "date-value") or xml.any_attribute(cell, "boolean-value") or ""
        )[:10]
    style = "%" if "percentage" in kinds else "0" * len(shown) if shown.isdigit() else None
    return _text(float(xml.any_attribute(cell, "value") or "nan"), style)


def _repeated(items: Iterator[tuple[Any, str | None]], most: int) -> list[Any]:
    """Runs written out. A run of blanks at the end, which may fill the sheet, is left off."""
    runs = [(item, int(count or 1)) for item, count in items]
    while runs and not runs[-1][0]:
        runs.pop()
    if sum(count for _, count in runs) > most:
        raise UnreadableError("A sheet is larger than a spreadsheet can be. Save it again.")
    return [item for item, count in runs for _ in range(count)]


def _ods(archive: zipfile.ZipFile) -> Sheets:
    document = xml.parse(archive.read("content.xml"))
    for table in document.iterfind(".//{*}spreadsheet/{*}table"):
        rows = (
            (
                _repeated(
                    (
                        (_ods_text(cell), xml.any_attribute(cell, "number-columns-repeated"))
                        for cell in row
                    ),
                    2**14,
                ),
                xml.any_attribute(row, "number-rows-repeated"),
            )
            for row in table.iterfind(".//{*}table-row")
        )
        cells = _repeated(rows, 2**20)
        name = xml.any_attribute(table, "name") or ""
        yield name, cells, ods_formatting(document, table, len(cells))


def read_sheets(content: bytes) -> dict[str, Grid]:
    """Those that are not blank, by name."""
    try:
        if content.startswith(_OLE):
            sheets = _xls(content)
        else:
            archive = zipfile.ZipFile(io.BytesIO(content))
            if sum(info.file_size for info in archive.infolist()) > limit("file_bytes"):
                raise UnreadableError("The workbook is too large. Save its sheets as CSV.")
            sheets = _ods(archive) if "content.xml" in archive.namelist() else _xlsx(content)
        return {
            name: Grid(rows, "", formatting=formatting)
            for name, rows, formatting in sheets
            if any(map(any, rows))
        }
    except DAMAGED:
        raise UnreadableError(
            "The workbook is damaged, has a password, or is of another format. Save it again as "
            "xlsx, without a password."
        ) from None
