"""The sheets of an Excel workbook: xlsx is read with openpyxl, and the older xls with xlrd."""

import io
import posixpath
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import xlrd
from lxml import etree

from cradleline.model.parsing import xml
from cradleline.model.parsing.csv_text import Formatting, Span
from cradleline.readers.workbook_cells import (
    MOST_COLUMNS,
    NOT_CALCULATED,
    Sheet,
    cell_text,
    column_index,
    is_column_sum,
)

_TRUE = ("1", "true")


def _span(reference: str) -> Span | None:
    """The rows and columns of a range such as A2:B4."""
    if not (match := re.fullmatch(r"([A-Z]+)(\d+):([A-Z]+)(\d+)", reference)):
        return None
    columns = range(column_index(match[1]), column_index(match[3]) + 1)
    return Span(range(int(match[2]) - 1, int(match[4])), columns)


def _xlsx_sheet_formatting(archive: zipfile.ZipFile, path: str) -> Formatting:
    """Find the merged cells and the hidden rows and columns in the XML of one sheet."""
    formatting, row = Formatting(), -1
    with archive.open(path) as source:
        tags = ("{*}row", "{*}col", "{*}mergeCell")
        for _, element in etree.iterparse(source, tag=tags, resolve_entities=False):
            tag, is_hidden = etree.QName(element).localname, element.get("hidden") in _TRUE
            if tag == "row":
                row = int(element.get("r", row + 2)) - 1
                if is_hidden:
                    formatting.hidden_rows.add(row)
            elif tag == "col" and is_hidden:
                last = min(int(element.get("max", 0)), MOST_COLUMNS)
                formatting.hidden_columns.update(
                    range(max(int(element.get("min", 1)), 1) - 1, last)
                )
            elif tag == "mergeCell" and (span := _span(element.get("ref", ""))):
                formatting.merged.append(span)
            element.clear()
    return formatting


def _relationships(archive: zipfile.ZipFile, part: str) -> Iterator[tuple[xml.Element, str]]:
    """The relationships of a part of an xlsx file, each with the path to which it points."""
    folder, name = posixpath.split(part)
    for link in xml.parse(archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
        yield link, posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")


def _xlsx_formatting(archive: zipfile.ZipFile) -> dict[str, Formatting]:
    """What is merged or hidden in each sheet, which openpyxl omits when it streams a workbook."""
    paths_by_type = {
        link.get("Type", "").split("/")[-1]: path for link, path in _relationships(archive, "")
    }
    workbook = paths_by_type["officeDocument"]
    paths = {link.get("Id"): path for link, path in _relationships(archive, workbook)}
    sheets = {}
    for sheet in xml.parse(archive.read(workbook)).iterfind("{*}sheets/{*}sheet"):
        path = paths.get(xml.any_attribute(sheet, "id"))
        if path and path in archive.namelist():
            formatting = _xlsx_sheet_formatting(archive, path)
            formatting.is_hidden = sheet.get("state", "visible") != "visible"
            sheets[sheet.get("name", "")] = formatting
    return sheets


def _xlsx_rows(values: Any, formulas: Any, formatting: Formatting) -> list[list[str]]:
    """The text of a sheet. Its sums and struck-through cells are added to `formatting`.

    openpyxl gives either the saved values or the formulas, so the sheet comes once with each.
    """
    # Some programs state a wrong size, which would cut the sheet off.
    values.reset_dimensions()
    formulas.reset_dimensions()
    rows = []
    for row, both_rows in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=False)):
        texts = []
        for column, (cell, formula) in enumerate(zip(*both_rows, strict=False)):
            is_formula = formula.data_type == "f"
            if is_formula and is_column_sum(str(formula.value), column):
                formatting.sums.add((row, column))
            if cell.value is not None and cell.font and cell.font.strike:
                formatting.struck.add((row, column))
            if is_formula and cell.value is None and cell.data_type == "n":
                texts.append(NOT_CALCULATED)
            else:
                texts.append(cell_text(cell.value, cell.number_format))
        rows.append(texts)
    return rows


def read_xlsx(content: bytes) -> Iterator[Sheet]:
    """Read every sheet of an xlsx or xlsm file, with its formatting."""
    import openpyxl  # only here, as it takes a third of a second

    with warnings.catch_warnings(action="ignore"):
        with_values = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        with_formulas = openpyxl.load_workbook(io.BytesIO(content), read_only=True)
    formatting_by_sheet = _xlsx_formatting(zipfile.ZipFile(io.BytesIO(content)))
    for values, formulas in zip(with_values.worksheets, with_formulas.worksheets, strict=True):
        formatting = formatting_by_sheet.get(values.title, Formatting())
        yield Sheet(values.title, _xlsx_rows(values, formulas, formatting), formatting)


def _xls_formatting(book: Any, sheet: Any) -> Formatting:
    """The formatting of a sheet that xlrd has opened. xlrd gives no formulas."""
    struck_styles = {
        index
        for index, style in enumerate(book.xf_list)
        if book.font_list[style.font_index].struck_out
    }
    return Formatting(
        is_hidden=bool(sheet.visibility),
        merged=[
            Span(range(top, bottom), range(left, right))
            for top, bottom, left, right in sheet.merged_cells
        ],
        hidden_rows={row for row, info in sheet.rowinfo_map.items() if info.hidden},
        hidden_columns={column for column, info in sheet.colinfo_map.items() if info.hidden},
        struck={
            (row, column)
            for row, cells in enumerate(sheet.get_rows())
            for column, cell in enumerate(cells)
            if cell.xf_index in struck_styles and cell.value != ""
        },
    )


def _xls_text(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    if cell.ctype == xlrd.XL_CELL_DATE:
        return cell_text(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return cell_text(bool(cell.value))
    style = book.xf_list[cell.xf_index]
    return cell_text(cell.value, book.format_map[style.format_key].format_str)


def read_xls(content: bytes) -> Iterator[Sheet]:
    """Read every sheet of an xls file, with its formatting."""
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())
    for sheet in book.sheets():
        rows = [[_xls_text(book, cell) for cell in row] for row in sheet.get_rows()]
        yield Sheet(sheet.name, rows, _xls_formatting(book, sheet))
