"""Tables written as spreadsheet programs store them."""

import csv
import io
import re

import openpyxl
import xlwt
from odf import opendocument, table, text


def typed(cell):
    """A cell's value and number format, as a spreadsheet takes it when it is typed in."""
    if re.fullmatch(r"0\d+", cell):
        return int(cell), "0" * len(cell)
    if re.fullmatch(r"[\d.]+%", cell):
        return float(cell[:-1]) / 100, "0.0%"
    return (float(cell) if re.fullmatch(r"\d+(\.\d+)?", cell) else cell), "General"


def _rows(content):
    return [[(*typed(cell), cell) for cell in row] for row in csv.reader(io.StringIO(content))]


def _saved(book):
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def xlsx(tables):
    book = openpyxl.Workbook()
    for name, content in tables.items():
        sheet = book.create_sheet(name)
        for r, row in enumerate(_rows(content), start=1):
            for c, (value, style, _) in enumerate(row, start=1):
                sheet.cell(r, c, None if value == "" else value).number_format = style
    return _saved(book)


def xls(tables):
    book = xlwt.Workbook(style_compression=2)
    for name, content in tables.items():
        sheet = book.add_sheet(name)
        for r, row in enumerate(_rows(content)):
            for c, (value, style, _) in enumerate(row):
                sheet.write(r, c, value, xlwt.easyxf(num_format_str=style))
    return _saved(book)


def ods(tables):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, content in tables.items():
        sheet = table.Table(name=name)
        for row in _rows(content):
            line = table.TableRow()
            for value, style, shown in row:
                kind = {"valuetype": "percentage" if "%" in style else "float", "value": value}
                cell = table.TableCell(
                    **({"valuetype": "string"} if isinstance(value, str) else kind)
                )
                cell.addElement(text.P(text=shown))
                line.addElement(cell)
            line.addElement(table.TableCell(numbercolumnsrepeated=16000))
            sheet.addElement(line)
        sheet.addElement(table.TableRow(numberrowsrepeated=1_000_000))
        book.spreadsheet.addElement(sheet)
    return _saved(book)
