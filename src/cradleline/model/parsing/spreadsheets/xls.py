"""The sheets of a workbook in Excel's older xls format, which xlrd reads. It gives no formulas."""

import io
from collections.abc import Iterator
from itertools import compress
from typing import Any

import xlrd

from cradleline.model.parsing.csv_text import Span
from cradleline.model.parsing.spreadsheets.cells import cell_text
from cradleline.model.parsing.spreadsheets.sheet import Allowance, Sheet


def _text(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return cell_text(xlrd.xldate_as_datetime(cell.value, book.datemode))
        except (OverflowError, ValueError):
            return "#VALUE!"
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return cell_text(bool(cell.value))
    style = book.xf_list[cell.xf_index]
    return cell_text(cell.value, book.format_map[style.format_key].format_str)


def _read_sheet(book: Any, source: Any, allowance: Allowance) -> Sheet:
    sheet = Sheet(source.name, allowance)
    formatting = sheet.formatting
    formatting.is_hidden = bool(source.visibility)
    formatting.merged = [
        Span(range(top, bottom), range(left, right))
        for top, bottom, left, right in source.merged_cells
    ]
    formatting.hidden_rows = {row for row, info in source.rowinfo_map.items() if info.hidden}
    formatting.hidden_columns = {index for index, info in source.colinfo_map.items() if info.hidden}
    for row in range(source.nrows):
        texts, kinds = {}, source.row_types(row)
        for column in compress(range(len(kinds)), kinds):
            if kinds[column] == xlrd.XL_CELL_BLANK:
                continue
            cell = source.cell(row, column)
            if text := _text(book, cell):
                texts[column] = text
                if book.font_list[book.xf_list[cell.xf_index].font_index].struck_out:
                    formatting.struck.add((row, column))
        sheet.put(range(row, row + 1), texts)
    return sheet


def _refuse_endless_chain(content: bytes) -> None:
    """Raise ValueError if the sectors of a small workbook form a loop, which xlrd would follow."""
    document = xlrd.compdoc.CompDoc(content, logfile=io.StringIO())
    for entry in document.dirlist:
        is_small = entry.tot_size < document.min_size_std_stream
        if is_small and entry.name.lower() in ("workbook", "book"):
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("The sectors form a loop")
                seen.add(sector)
                sector = document.SSAT[sector]


def read_xls(content: bytes, allowance: Allowance) -> Iterator[Sheet]:
    """Read every sheet of an xls file, with its formatting.

    xlrd holds one sheet at a time, and the format allows only 65,536 rows of 256 cells in it.
    """
    _refuse_endless_chain(content)
    with xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    ) as book:
        for index in range(book.nsheets):
            source = book.sheet_by_index(index)
            yield _read_sheet(book, source, allowance)
            book.unload_sheet(index)
            # The sheet refers to itself, so its cells would stay until the next garbage collection.
            vars(source).clear()
