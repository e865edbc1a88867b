"""Any CSV file or workbook gives rows or a finding, and what is written is read back."""

import csv
import io
from contextlib import suppress
from functools import cache

import pytest
import xlsxwriter
import xlwt

from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.parsing.rows import filled_cells
from cradleline.model.tables.plant import METERS
from cradleline.readers.sheets import read_sheets
from cradleline.readers.table import read_table
from cradleline.rulebooks.input_tables import PLANT_TABLES
from support.fuzzing import damaged_bytes, damaged_rows, damaged_xml, fuzz
from support.raw_workbooks import ods_cell, ods_row, raw_ods, unzipped, zipped
from support.reading import WORKBOOKS
from support.studies import COMPANY
from support.workbooks import ods, xlsx

TABLES = {table.name: table for table in PLANT_TABLES}
SAMPLES = [
    *COMPANY.items(),
    ("recipes", "material,unit,wall,trim,Total\nbinder,%,60,100,160\nchalk,%,40,,40\n"),
    ("recipes", "Product,Material,Amount (%)\nwall,binder,60\n,chalk,40\n,Total,100\n"),
    ("meters", "plant_id,year,activity,unit,Jan,Feb,Total\nnorth,2025,electricity,kWh,1,2,3\n"),
    ("meters", "Plant,Year,Electricity,Natural gas\n,,MWh,m3\nnorth,2025,1.5,20\n"),
    ("production", "plant_id,product_id,2024 (t),2025 (t)\nnorth,wall,5,6\nTotal,,5,6\n"),
]
IDS = ["wall", "trim", "fence", "north", "south"]


def as_csv(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def as_web_page(rows):
    lines = ("".join(f"<td>{cell}</td>" for cell in row) for row in rows)
    return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"


def as_list(rows):
    return "".join("|" + "|".join(row) + "|\n" for row in rows)


def assert_rows_or_finding(name, content):
    read = read_table(TABLES[name], content, "file", ids=IDS)
    assert read.findings["message"].null_count() == 0
    numbers = [column for column in read.rows if column.dtype.is_float()]
    assert all(column.is_finite().all() for column in numbers)


def test_a_damaged_text_file_gives_rows_or_a_finding():
    def attempt(chance):
        name, text = chance.choice(SAMPLES)
        header, *rows = csv.reader(io.StringIO(text))
        rows = damaged_rows([header, *rows * chance.choice([1, 1, 12])], chance)
        separated = as_csv(rows, delimiter=chance.choice(",;\t"))
        text = chance.choice([separated, separated, separated, as_web_page(rows), as_list(rows)])
        content = text.encode(chance.choice(["utf-8", "utf-8", "utf-16", "cp1252"]), "replace")
        is_whole = chance.random() < 0.7
        assert_rows_or_finding(name, content if is_whole else damaged_bytes(content, chance))

    fuzz(attempt, seeds=40)


@cache
def sample_workbook(writer):
    meters = COMPANY["meters"].replace(",30,", ",30%,")
    return writer({"meters": meters}, merged=["A2:A4"], hidden=[3], struck=[4], hidden_columns="C")


@pytest.mark.parametrize("writer", WORKBOOKS)
def test_a_workbook_with_damaged_bytes_is_read_or_refused(writer):
    def attempt(chance):
        with suppress(UnreadableError):
            assert isinstance(read_sheets(damaged_bytes(sample_workbook(writer), chance)), dict)

    fuzz(attempt, seeds=60)


@pytest.mark.parametrize("writer", [xlsx, ods])
def test_a_workbook_with_damaged_xml_gives_rows_or_a_finding(writer):
    parts = unzipped(sample_workbook(writer))
    read = [name for name in parts if name.endswith((".xml", ".rels")) and "theme" not in name]
    cells = [name for name in parts if name.endswith(("content.xml", "sheet2.xml"))]

    def attempt(chance):
        name = chance.choice(chance.choice([read, cells, cells]))
        assert_rows_or_finding("meters", zipped(parts | {name: damaged_xml(parts[name], chance)}))

    fuzz(attempt, seeds=12)


def test_a_text_file_gives_back_each_row_with_its_number_and_amount():
    def attempt(chance):
        delimiter, is_quoted = chance.choice(",;\t"), chance.random() < 0.5
        endings = ["", "ä", " b", *(['"', "\nb", ",", ";"] if is_quoted else [])]
        rows = [["plant_id", "year", "activity", "amount", "unit"]]
        expected = []
        for number in range(chance.choice([1, 19, 20, 21, 60])):
            rows += [[""] * chance.choice([0, 5])] * chance.choice([0, 0, 0, 2])
            plant, amount = f"p{number}{chance.choice(endings)}", chance.lognormvariate(0, 9)
            typed = f"{amount:.17e}".replace(".", "." if delimiter == "," else ",")
            surplus = [""] * chance.choice([0] * 20 + [1, 200])
            rows.append([plant, "2025", "electricity", typed, "kWh", *surplus])
            expected.append((len(rows), plant, amount))
        text = as_csv(rows, delimiter=delimiter, lineterminator=chance.choice(["\n", "\r\n"]))
        content = text.encode(chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))
        read = read_table(METERS, content, "file")
        assert read.rows.select("row", "plant_id", "amount").rows() == expected

    fuzz(attempt, seeds=12)


def written_xlsx(cells):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet("S")
        for place, value in cells.items():
            sheet.write(*place, value)
    return buffer.getvalue()


def written_xls(cells):
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("S")
    for place, value in cells.items():
        sheet.write(*place, value)
    book.save(buffer)
    return buffer.getvalue()


def written_ods(cells):
    lines, next_row = [], 0
    for row in sorted({row for row, _ in cells}):
        written, next_column = [], 0
        for column in sorted(column for other, column in cells if other == row):
            written += [ods_cell(times=column - next_column)] if column > next_column else []
            written.append(ods_cell(cells[row, column]))
            next_column = column + 1
        lines += [ods_row(times=row - next_row)] if row > next_row else []
        lines.append(ods_row(*written))
        next_row = row + 1
    return raw_ods("".join(lines))


@pytest.mark.parametrize(
    ("write", "columns"), [(written_xlsx, 2**14), (written_xls, 256), (written_ods, 2**14)]
)
def test_a_workbook_gives_back_each_cell_in_its_place(write, columns):
    def attempt(chance):
        cells = {}
        for _ in range(chance.randint(1, 20)):
            place = (chance.randrange(chance.choice([4, size])) for size in (3000, columns))
            number = float(f"{chance.lognormvariate(0, 20):.15g}") * chance.choice([1, -1])
            text = chance.choice(["1.500", " a ", "ä😀", "_x000D_", "a\nb", "x005F_"])
            cells[tuple(place)] = chance.choice([number, chance.randrange(10**15), text])
        grid = read_sheets(write(cells))["S"]
        read = {
            (row, column): text if type(text) is str else float(text)
            for row in grid.filled_rows
            for column, text in filled_cells(grid.rows[row]).items()
        }
        assert read == cells

    fuzz(attempt, seeds=10)
