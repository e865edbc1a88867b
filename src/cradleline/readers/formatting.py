"""Merged, hidden and struck-through cells, as xlsx, xls and ods workbooks store them."""

import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any

from lxml import etree

from cradleline.model.parsing import xml
from cradleline.model.parsing.csv_text import Formatting, Span

_MOST_COLUMNS = 2**14
_TRUE = ("1", "true")
_SUM = re.compile(r"=\+?(?:SUM\(|SUBTOTAL\((?:9|109)[,;])([A-Z]+)\d+:\1\d+\)")


def _column_index(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def is_column_sum(formula: str, column: int) -> bool:
    """Whether a formula does nothing but sum a range of the given column."""
    plain = re.sub(r"^OF:|[\s$.\[\]]", "", formula.upper())
    match = _SUM.fullmatch(plain)
    return match is not None and _column_index(match[1]) == column


def _span(reference: str) -> Span | None:
    if not (match := re.fullmatch(r"([A-Z]+)(\d+):([A-Z]+)(\d+)", reference)):
        return None
    columns = range(_column_index(match[1]), _column_index(match[3]) + 1)
    return Span(range(int(match[2]) - 1, int(match[4])), columns)


def _xlsx_sheet(archive: zipfile.ZipFile, path: str) -> Formatting:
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
                last = min(int(element.get("max", 0)), _MOST_COLUMNS)
                formatting.hidden_columns.update(
                    range(max(int(element.get("min", 1)), 1) - 1, last)
                )
            elif tag == "mergeCell" and (span := _span(element.get("ref", ""))):
                formatting.merged.append(span)
            element.clear()
    return formatting


def _targets(archive: zipfile.ZipFile, part: str) -> Iterator[tuple[xml.Element, str]]:
    """The relationships of a part of an xlsx file, each with the path to which it points."""
    folder, name = posixpath.split(part)
    for link in xml.parse(archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
        yield link, posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")


def xlsx_formatting(archive: zipfile.ZipFile) -> dict[str, Formatting]:
    """What is merged or hidden in each sheet, which openpyxl omits when it streams a workbook."""
    workbook = {link.get("Type", "").split("/")[-1]: path for link, path in _targets(archive, "")}[
        "officeDocument"
    ]
    paths = {link.get("Id"): path for link, path in _targets(archive, workbook)}
    sheets = {}
    for sheet in xml.parse(archive.read(workbook)).iterfind("{*}sheets/{*}sheet"):
        path = paths.get(xml.any_attribute(sheet, "id"))
        if path and path in archive.namelist():
            formatting = _xlsx_sheet(archive, path)
            formatting.is_hidden = sheet.get("state", "visible") != "visible"
            sheets[sheet.get("name", "")] = formatting
    return sheets


def xls_formatting(book: Any, sheet: Any) -> Formatting:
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


def _ods_styles(document: xml.Element, attribute: str, unless: str) -> set[str | None]:
    """The names of the styles that set an attribute to anything but `unless`."""
    return {
        xml.any_attribute(style, "name")
        for style in document.iterfind("{*}automatic-styles/{*}style")
        if any(xml.any_attribute(each, attribute) not in (None, "", unless) for each in style)
    }


def _ods_runs(
    elements: Iterable[xml.Element], repeat: str, most: int
) -> Iterator[tuple[xml.Element, range]]:
    """Each row, column or cell with the positions below `most` for which it stands."""
    start = 0
    for element in elements:
        end = min(start + int(xml.any_attribute(element, repeat) or 1), most)
        yield element, range(start, end)
        start = end


def _is_ods_hidden(element: xml.Element) -> bool:
    return xml.any_attribute(element, "visibility") in ("collapse", "filter")


def ods_formatting(document: xml.Element, table: xml.Element, height: int) -> Formatting:
    """The formatting of the first `height` rows of a sheet in an ods file's content.xml."""
    struck_styles = _ods_styles(document, "text-line-through-style", unless="none")
    hidden_styles = _ods_styles(document, "display", unless="true")
    formatting = Formatting(is_hidden=xml.any_attribute(table, "style-name") in hidden_styles)
    across, down = "number-columns-repeated", "number-rows-repeated"
    for element, columns in _ods_runs(table.iterfind(".//{*}table-column"), across, _MOST_COLUMNS):
        if _is_ods_hidden(element):
            formatting.hidden_columns.update(columns)
    for line, rows in _ods_runs(table.iterfind(".//{*}table-row"), down, height):
        if _is_ods_hidden(line):
            formatting.hidden_rows.update(rows)
        for cell, columns in _ods_runs(line, across, _MOST_COLUMNS):
            if not (len(cell) and rows and columns):
                continue
            top, left = rows[0], columns[0]
            tall = int(xml.any_attribute(cell, "number-rows-spanned") or 1)
            wide = int(xml.any_attribute(cell, "number-columns-spanned") or 1)
            if tall > 1 or wide > 1:
                formatting.merged.append(Span(range(top, top + tall), range(left, left + wide)))
            parts = (cell, *cell.iterfind("{*}p/{*}span"))
            if any(xml.any_attribute(part, "style-name") in struck_styles for part in parts):
                formatting.struck.update((row, column) for row in rows for column in columns)
            if is_column_sum(xml.any_attribute(cell, "formula") or "", left):
                formatting.sums.add((top, left))
    return formatting
