"""The sheets of an ods workbook, as LibreOffice saves it.

calamine reads the values. It gives nothing else, so the file's `content.xml` is consulted for:

- Errors and formulas without a result. calamine gives 0 or a blank for them.
- Percent signs and leading zeros. calamine gives 0.03 for 3%, and 7 for the id 007.
- Merged, hidden and struck-through cells, and the formulas of totals.
- The size of each sheet. A few bytes can repeat a row a million times, and calamine would fill the
  memory with them, or cut the sheet off without saying so.
"""

import io
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from cradleline.model.catalog.cited import limit
from cradleline.model.parsing import xml
from cradleline.model.parsing.csv_text import Formatting, Span, UnreadableError
from cradleline.readers.workbook_cells import (
    MOST_COLUMNS,
    MOST_ROWS,
    NOT_CALCULATED,
    Sheet,
    cell_text,
    is_column_sum,
)

_ROWS, _COLUMNS = ".//{*}table-row", ".//{*}table-column"
_NUMBER_TYPES = {"float", "currency", "percentage"}


class _Cell(NamedTuple):
    """A filled cell in the XML, and the rows and columns over which it is repeated."""

    element: xml.Element
    rows: range
    columns: range


def _count(element: xml.Element, attribute: str) -> int:
    return int(xml.any_attribute(element, attribute) or 1)


def _with_positions(
    elements: Iterable[xml.Element], axis: str
) -> Iterator[tuple[xml.Element, range]]:
    """Pair each element with the "rows" or "columns" that it stands for, as `axis` says."""
    start = 0
    for element in elements:
        end = start + _count(element, f"number-{axis}-repeated")
        yield element, range(start, end)
        start = end


def _value_types(cell: xml.Element) -> set[str]:
    """The cell's standard type and LibreOffice's own, which alone tells an error from a value."""
    return {value for name, value in cell.items() if name.endswith("}value-type")}


def _filled_cells(table: xml.Element) -> Iterator[_Cell]:
    for row, rows in _with_positions(table.iterfind(_ROWS), "rows"):
        for cell, columns in _with_positions(row, "columns"):
            is_filled = len(cell) > 0 or _value_types(cell) or xml.any_attribute(cell, "formula")
            if is_filled and rows and columns:
                yield _Cell(cell, rows, columns)


def _refuse_oversize(sheets: Iterable[list[_Cell]]) -> None:
    """Raise unless calamine can hold every sheet, as a rectangle from A1 to its last cell."""
    area = 0
    for cells in sheets:
        height = max((cell.rows.stop for cell in cells), default=0)
        width = max((cell.columns.stop for cell in cells), default=0)
        if height > MOST_ROWS or width > MOST_COLUMNS:
            raise UnreadableError("A sheet is larger than a spreadsheet can be. Save it again.")
        area += height * width
        if area > limit("ods_cells"):
            raise UnreadableError(
                f"A sheet reaches to row {height:,} and is {width:,} columns wide, which makes the "
                "workbook too large. Delete the cells beyond its table, or save it as CSV."
            )


def _text(value: object, cell: xml.Element) -> str:
    """Write calamine's value as text, or else what the cell shows if the value would mislead."""
    types = _value_types(cell)
    shown = "\n".join("".join(map(str, line.itertext())) for line in cell.iterfind("{*}p"))
    if not types and not shown and xml.any_attribute(cell, "formula"):
        return NOT_CALCULATED
    if value == "" or types & {"error", "time"}:
        return shown
    if "percentage" in types:
        return cell_text(value, "%")
    if types & _NUMBER_TYPES:
        return cell_text(value, "0" * len(shown) if shown.isdigit() else None)
    if "date" in types:
        return cell_text(value)[:10]  # one with a time zone comes as text
    # calamine joins the words of a text box that is anchored to the cell to those of the cell.
    has_drawing = any(xml.local(child) not in ("p", "annotation") for child in cell)
    return shown if has_drawing else cell_text(value)


def _rows(values: Sequence[Sequence[object]], cells: list[_Cell]) -> list[list[str]]:
    """The text of the sheet from A1, without the blanks that end a row or the sheet."""
    rows: list[list[str]] = []
    for cell in cells:
        top, left = cell.rows.start, cell.columns.start
        has_value = top < len(values) and left < len(values[top])
        text = _text(values[top][left] if has_value else "", cell.element)
        if not text:
            continue
        rows.extend([] for _ in range(len(rows), cell.rows.stop))
        for row in rows[top : cell.rows.stop]:
            row.extend([""] * (left - len(row)))
            row.extend([text] * len(cell.columns))
    return rows


def _struck_styles(document: xml.Element) -> set[str | None]:
    """The names of the styles that strike text through."""
    return {
        xml.any_attribute(style, "name")
        for style in document.iterfind("{*}automatic-styles/{*}style")
        for properties in style
        if xml.any_attribute(properties, "text-line-through-style") not in (None, "none")
    }


def _hidden(elements: Iterable[xml.Element], axis: str, below: int) -> set[int]:
    """The rows or columns that are hidden or filtered out, among the first `below`."""
    hidden: set[int] = set()
    for element, positions in _with_positions(elements, axis):
        if xml.any_attribute(element, "visibility") in ("collapse", "filter"):
            hidden.update(range(positions.start, min(positions.stop, below)))
    return hidden


def _formatting(
    table: xml.Element, cells: list[_Cell], struck_styles: set[str | None], height: int
) -> Formatting:
    formatting = Formatting(
        hidden_rows=_hidden(table.iterfind(_ROWS), "rows", below=height),
        hidden_columns=_hidden(table.iterfind(_COLUMNS), "columns", below=MOST_COLUMNS),
    )
    for element, rows, columns in cells:
        merged = Span(
            range(rows.start, rows.start + _count(element, "number-rows-spanned")),
            range(columns.start, columns.start + _count(element, "number-columns-spanned")),
        )
        if len(merged.rows) > 1 or len(merged.columns) > 1:
            formatting.merged.append(merged)
        parts = (element, *element.iterfind("{*}p/{*}span"))
        is_struck = any(xml.any_attribute(part, "style-name") in struck_styles for part in parts)
        if is_struck:
            formatting.struck.update((row, column) for row in rows for column in columns)
        if is_column_sum(xml.any_attribute(element, "formula") or "", columns.start):
            formatting.sums.add((rows.start, columns.start))
    return formatting


def read_ods(content: bytes) -> Iterator[Sheet]:
    """Read every sheet of an ods file, with its formatting."""
    document = xml.parse(zipfile.ZipFile(io.BytesIO(content)).read("content.xml"))
    tables = document.findall(".//{*}spreadsheet/{*}table")
    cells_by_table = [list(_filled_cells(table)) for table in tables]
    _refuse_oversize(cells_by_table)
    struck_styles = _struck_styles(document)
    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
        for sheet, table, cells in zip(book.sheets_metadata, tables, cells_by_table, strict=True):
            values = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            rows = _rows(values, cells)
            formatting = _formatting(table, cells, struck_styles, len(rows))
            formatting.is_hidden = sheet.visible != SheetVisibleEnum.Visible
            yield Sheet(sheet.name, rows, formatting)
