"""The sheets of an ods workbook, as LibreOffice saves it.

The XML is read directly. calamine would fill the memory with rows that a few bytes repeat a million
times, and gives neither errors, percent signs, leading zeros nor formatting.
"""

import zipfile
from collections.abc import Iterator

from cradleline.model.parsing import xml
from cradleline.model.parsing.csv_text import Span
from cradleline.model.parsing.spreadsheets.cells import (
    NOT_CALCULATED,
    cell_text,
    is_column_sum,
    stored_number,
)
from cradleline.model.parsing.spreadsheets.parts import elements
from cradleline.model.parsing.spreadsheets.sheet import Allowance, Sheet

_MOST_SPACES = 100
"""A longer run of spaces is shortened to this. Its length means nothing in a table."""

Attributes = dict[str, str]


def _attributes(element: xml.Element) -> Attributes:
    """The attributes by their local names.

    A cell has a standard value-type and LibreOffice's own, which alone tells an error from a value.
    """
    attributes: Attributes = {}
    for key, value in element.items():
        name = key.rpartition("}")[2]
        if name not in attributes or (name, value) == ("value-type", "error"):
            attributes[name] = value
    return attributes


def _count(attributes: Attributes, name: str) -> int:
    count = int(attributes.get(name) or 1)
    if count < 1:
        raise ValueError(f"{name} is not positive")
    return count


def _is_hidden(attributes: Attributes) -> bool:
    return attributes.get("visibility") in ("collapse", "filter")


def _words(element: xml.Element) -> str:
    """The text of a paragraph, with the spaces and line breaks that are written as elements."""
    pieces = [element.text or ""]
    for child in element:
        match xml.local(child):
            case "s":
                pieces.append(" " * min(int(_attributes(child).get("c", 1)), _MOST_SPACES))
            case "tab":
                pieces.append("\t")
            case "line-break":
                pieces.append("\n")
            case name if name != "annotation":
                pieces.append(_words(child))
        pieces.append(child.tail or "")
    return "".join(pieces)


def _text(cell: xml.Element, attributes: Attributes) -> str:
    """Write a cell's value as text, or else what the cell shows if it has no value to read."""
    shown = "\n".join(map(_words, cell.iterchildren("{*}p")))
    match attributes.get("value-type"):
        # LibreOffice saves the result "" as an empty paragraph without a type.
        case None if attributes.get("formula") and cell.find("{*}p") is None:
            return NOT_CALCULATED
        case "percentage" if "value" in attributes:
            return cell_text(stored_number(attributes["value"]), "%")
        case "float" | "currency" if "value" in attributes:
            zeros = "0" * len(shown) if shown.isdigit() and shown.startswith("0") else None
            return cell_text(stored_number(attributes["value"]), zeros)
        case "date" if "date-value" in attributes:
            return attributes["date-value"][:10]
        case "boolean" if "boolean-value" in attributes:
            return cell_text(attributes["boolean-value"].lower() in ("true", "1"))
        case "string":
            return attributes.get("string-value") or shown
        case "error":
            return shown or "#VALUE!"
    return shown


class _Styles:
    """The names of the styles that strike text through, and of those that hide a sheet."""

    def __init__(self) -> None:
        self.struck: set[str] = set()
        self.hidden: set[str] = set()

    def read(self, style: xml.Element) -> None:
        """Take in the definition of one style."""
        name = _attributes(style).get("name", "")
        for properties in map(_attributes, style):
            if properties.get("text-line-through-style", "none") != "none":
                self.struck.add(name)
            if properties.get("display") == "false":
                self.hidden.add(name)

    def strike(self, cell: xml.Element) -> bool:
        """Whether the cell, or a part of its text, is struck through."""
        if not self.struck:
            return False
        parts = (cell, *cell.iterfind("{*}p/{*}span"))
        return any(xml.any_attribute(part, "style-name") in self.struck for part in parts)


class _SheetReader:
    """Reads the columns and rows of one table into a Sheet."""

    def __init__(self, table: xml.Element, styles: _Styles, allowance: Allowance) -> None:
        attributes = _attributes(table)
        self.table, self.styles = table, styles
        self.sheet = Sheet(attributes.get("name", ""), allowance)
        self.sheet.formatting.is_hidden = attributes.get("style-name") in styles.hidden
        self.next_row = self.next_column = 0

    def read_column(self, element: xml.Element) -> None:
        """Take in the definition of a column, or of several equal ones."""
        attributes, first = _attributes(element), self.next_column
        self.next_column += _count(attributes, "number-columns-repeated")
        if _is_hidden(attributes):
            self.sheet.hide_columns(range(first, self.next_column))

    def read_row(self, element: xml.Element) -> None:
        """Take in a row, or several equal ones."""
        of_row, formatting = _attributes(element), self.sheet.formatting
        rows = range(self.next_row, self.next_row + _count(of_row, "number-rows-repeated"))
        self.next_row = rows.stop
        texts: dict[int, str] = {}
        struck: list[int] = []
        columns = range(0)
        for cell in element.iterchildren("{*}table-cell", "{*}covered-table-cell"):
            attributes = _attributes(cell)
            repeats = _count(attributes, "number-columns-repeated")
            columns = range(columns.stop, columns.stop + repeats)
            if text := _text(cell, attributes):
                self.sheet.refuse_outside(rows.stop - 1, columns.stop - 1)
                texts.update(dict.fromkeys(columns, text))
                self._note_merge_and_sum(attributes, rows.start, columns.start)
                if self.styles.strike(cell):
                    struck.extend(columns)
        if not texts:
            return
        self.sheet.put(rows, texts)
        formatting.struck.update((row, column) for column in struck for row in rows)
        if _is_hidden(of_row):
            formatting.hidden_rows.update(rows)

    def _note_merge_and_sum(self, attributes: Attributes, row: int, column: int) -> None:
        height = _count(attributes, "number-rows-spanned")
        width = _count(attributes, "number-columns-spanned")
        if height > 1 or width > 1:
            merged = Span(range(row, row + height), range(column, column + width))
            self.sheet.formatting.merged.append(merged)
        if "formula" in attributes and is_column_sum(attributes["formula"], column):
            self.sheet.formatting.sums.add((row, column))


def _sheet_of(element: xml.Element) -> xml.Element | None:
    """The table that holds a row or column, unless that is no sheet, such as a drawn table."""
    table = next(element.iterancestors("{*}table"), None)
    parent = None if table is None else table.getparent()
    return table if parent is not None and xml.local(parent) == "spreadsheet" else None


def read_ods(archive: zipfile.ZipFile, allowance: Allowance) -> Iterator[Sheet]:
    """Read every sheet of an ods file, with its formatting."""
    if b"opendocument.spreadsheet" not in archive.open("mimetype").read(100):
        raise ValueError("The document is no spreadsheet")
    styles, reader = _Styles(), None
    names = ("style", "table-column", "table-row")
    for element in elements(archive, "content.xml", "document-content", *names):
        if xml.local(element) == "style":
            styles.read(element)
        elif (table := _sheet_of(element)) is not None:
            if reader is None or reader.table is not table:
                if reader is not None:
                    yield reader.sheet
                reader = _SheetReader(table, styles, allowance)
            if xml.local(element) == "table-row":
                reader.read_row(element)
            else:
                reader.read_column(element)
    if reader is not None:
        yield reader.sheet
