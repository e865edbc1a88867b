"""The sheets of an xlsx or xlsm workbook.

The XML is read directly, in one pass. openpyxl fills each row with blanks up to its last formatted
cell, calamine holds the whole rectangle, and neither gives values, formulas and formatting at once.
The size that a sheet states for itself is ignored, since some programs state a wrong one.
"""

import re
import zipfile
from collections.abc import Iterator

from cradleline.model.parsing import xml
from cradleline.model.parsing.csv_text import Span
from cradleline.model.parsing.spreadsheets.cells import (
    NOT_CALCULATED,
    cell_text,
    column_index,
    is_column_sum,
    stored_number,
)
from cradleline.model.parsing.spreadsheets.parts import elements
from cradleline.model.parsing.spreadsheets.sheet import Allowance, Sheet
from cradleline.model.parsing.spreadsheets.xlsx_book import TRUE, Book, Style, read_book, text_of

_PLACE = r"\$?([A-Za-z]{1,7})\$?([0-9]{1,20})"
_CELL, _RANGE = re.compile(_PLACE), re.compile(f"{_PLACE}:{_PLACE}")


def _span(reference: str) -> Span | None:
    """The rows and columns of a range such as A2:B4."""
    if not (match := _RANGE.fullmatch(reference.upper())):
        return None
    columns = range(column_index(match[1]), column_index(match[3]) + 1)
    return Span(range(int(match[2]) - 1, int(match[4])), columns)


def _column(reference: str, row: int) -> int:
    """The column of a cell such as B4, which must lie in the row that holds it."""
    match = _CELL.fullmatch(reference)
    if match is None or int(match[2]) != row + 1:
        raise ValueError("A cell lies outside its row")
    return column_index(match[1].upper())


def _row_of(element: xml.Element, following: int) -> int:
    """The row that the element or its first cell names, or else the `following` one."""
    if number := element.get("r"):
        return int(number.removesuffix(".0")) - 1
    first = element.find("{*}c[@r]")
    place = None if first is None else _CELL.fullmatch(first.get("r", ""))
    return int(place[2]) - 1 if place else following


def _position(typed: str) -> int:
    """A position in a list. Python would count a negative one from the end."""
    if not typed.strip().isdecimal():
        raise ValueError("A cell refers to no text or style")
    return int(typed)


def _date_text(days: float, style: Style, book: Book) -> str:
    from openpyxl.utils import datetime as excel  # only here, as it takes a third of a second

    epoch = excel.MAC_EPOCH if book.counts_days_from_1904 else excel.WINDOWS_EPOCH
    try:
        return cell_text(excel.from_excel(days, epoch, timedelta=style.is_duration))
    except (OverflowError, ValueError):
        return "#VALUE!"


def _text(kind: str, value: str, style: Style, book: Book) -> str:
    """The text of a cell, from its type and its saved value."""
    match kind:
        case "n" if style.is_date:
            return _date_text(stored_number(value), style, book)
        case "n":
            return cell_text(stored_number(value), style.number_format)
        case "s":
            return book.texts[_position(value)]
        case "b":
            return cell_text({"0": False, "false": False, "1": True, "true": True}[value.strip()])
        case "d":
            return value.partition("T")[0] or value
        case "str" | "e" | "inlineStr":
            return value
    raise ValueError("A cell has an unknown type")


class _SheetReader:
    """Reads the elements of one worksheet into a Sheet."""

    def __init__(self, sheet: Sheet, book: Book) -> None:
        self.sheet, self.book = sheet, book
        self.row = -1
        self.shared_sums: dict[str | None, int | None] = {}
        """For each sum that was filled into other cells, the column to which a $ ties it."""

    def read(self, element: xml.Element) -> None:
        """Take in a row, a range of columns or a merged cell."""
        name = xml.local(element)
        if name == "row" and xml.local(next(element.iterancestors())) == "sheetData":
            self._read_row(element)
        elif name == "col" and element.get("hidden") in TRUE:
            first, last = int(element.get("min", 1)), int(element.get("max", 0))
            self.sheet.hide_columns(range(max(first, 1) - 1, last))
        elif name == "mergeCell" and (span := _span(element.get("ref", ""))):
            self.sheet.formatting.merged.append(span)

    def _read_row(self, element: xml.Element) -> None:
        self.row = _row_of(element, self.row + 1)
        self.sheet.refuse_outside(self.row, 0)
        texts: dict[int, str] = {}
        column = -1
        for cell in element.iterchildren("{*}c"):
            reference = cell.get("r")
            column = _column(reference, self.row) if reference else column + 1
            if len(cell) and (text := self._read_cell(cell, column)):
                if column in texts:
                    raise ValueError("A cell is given twice")
                texts[column] = text
        self.sheet.put(range(self.row, self.row + 1), texts)
        if texts and element.get("hidden") in TRUE:
            self.sheet.formatting.hidden_rows.add(self.row)

    def _read_cell(self, cell: xml.Element, column: int) -> str:
        """Return a cell's text, and note whether it is a sum or is struck through."""
        children, kind = xml.children(cell), cell.get("t", "n")
        styles, formatting = self.book.styles, self.sheet.formatting
        style = styles[_position(cell.get("s") or "0")] if styles else Style()
        if "f" in children and self._is_sum(children["f"], column):
            formatting.sums.add((self.row, column))
        if "is" in children:
            text = text_of(children["is"])
        elif "f" in children and self._lacks_result(kind, children.get("v")):
            text = NOT_CALCULATED
        elif "v" in children and (value := children["v"].text):
            text = _text(kind, value, style, self.book)
        else:
            return ""
        if text and style.is_struck:
            formatting.struck.add((self.row, column))
        return text

    def _lacks_result(self, kind: str, saved: xml.Element | None) -> bool:
        """Whether a formula was saved without its result. Only a text may be empty.

        XlsxWriter, which pandas uses, calculates nothing and saves 0 in place of each result.
        """
        if saved is None or not saved.text:
            return saved is None or kind != "str"
        return kind == "n" and saved.text == "0" and self.book.awaits_calculation

    def _is_sum(self, formula: xml.Element, column: int) -> bool:
        """A formula that was filled into several cells has its text only in the first of them."""
        is_shared, group = formula.get("t") == "shared", formula.get("si")
        if not formula.text:
            is_known = is_shared and group in self.shared_sums
            return is_known and self.shared_sums[group] in (None, column)
        is_sum = is_column_sum(f"={formula.text}", column)
        if is_sum and is_shared:
            self.shared_sums[group] = column if re.search(r"\$[A-Za-z]", formula.text) else None
        return is_sum


def read_xlsx(archive: zipfile.ZipFile, allowance: Allowance) -> Iterator[Sheet]:
    """Read every sheet of an xlsx or xlsm file, with its formatting."""
    book = read_book(archive)
    for listed in book.sheets:
        sheet = Sheet(listed.name, allowance)
        sheet.formatting.is_hidden = listed.is_hidden
        reader = _SheetReader(sheet, book)
        for element in elements(archive, listed.part, "worksheet", "row", "col", "mergeCell"):
            reader.read(element)
        yield sheet
