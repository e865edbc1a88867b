"""Memory follows the filled cells of a table, and a file beyond a limit is refused unread."""

import io
import subprocess
import sys
import tracemalloc
import zipfile

import duckdb
import pytest
import xlwt
from openpyxl.utils import get_column_letter

import cradleline
from cradleline.datasets.databases.sheet import first_rows, read_columns
from cradleline.model.catalog.cited import limit
from cradleline.model.errors import StudyError
from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.parsing.size_limits import refuse_oversize
from cradleline.model.resources import config
from cradleline.model.tables.plant import METERS
from cradleline.readers.picks import read_picks
from cradleline.readers.sheets import read_sheets
from cradleline.readers.table import read_table
from support.raw_workbooks import ods_cell, ods_row, raw_ods, raw_xlsx, xlsx_row
from support.reading import checks, message
from support.studies import company, run_study, statuses, write_study

HEADER, METER = ("plant_id", "year", "activity", "amount", "unit"), ("n", 2025, "diesel", 2, "l")
HEADER_LINE, METER_LINE = (",".join(map(str, row)) for row in (HEADER, METER))
ROWS = 300
FAR_CORNER = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'


def meters_xlsx(more="", rows=ROWS, header=HEADER, last="", **others):
    """Equal meters. `more` is the XML of further cells, in which {} stands for the row."""
    lines = (xlsx_row(row, *METER, more=more.format(row)) for row in range(2, rows + 2))
    return raw_xlsx(xlsx_row(1, *header) + "".join(lines) + last, **others)


def meters_ods(*more, rows=ROWS, last=""):
    meters = ods_row(*map(ods_cell, METER), *more, times=rows)
    return raw_ods(ods_row(*map(ods_cell, HEADER)) + meters + last)


def meters_xls():
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("S")
    for row, values in enumerate([HEADER, *[METER] * ROWS]):
        for column, value in enumerate(values):
            sheet.write(row, column, value)
    sheet.write(65_535, 255, "far")
    book.save(buffer)
    return buffer.getvalue()


def meters_csv(after_header="", after_row="", last=""):
    return (
        f"{HEADER_LINE}{after_header}\n{(METER_LINE + after_row + chr(10)) * ROWS}{last}".encode()
    )


def merged(*ranges):
    return (
        "<mergeCells>" + "".join(f'<mergeCell ref="{each}"/>' for each in ranges) + "</mergeCells>"
    )


SPARSE = {
    "formatted blanks in XFD": lambda: meters_xlsx('<c r="XFD{}" s="1"/>'),
    "filled cells in XFD": lambda: meters_xlsx('<c r="XFD{}"><v>1</v></c>'),
    "a heading in XFD": lambda: meters_xlsx(last='<row r="1"><c r="XFD1"><v>1</v></c></row>'),
    "the last cell of a sheet": lambda: meters_xlsx(last=FAR_CORNER),
    "too large a stated size": lambda: meters_xlsx(before='<dimension ref="A1:XFD1048576"/>'),
    "too small a stated size": lambda: meters_xlsx(before='<dimension ref="A1:B2"/>'),
    "huge merged cells": lambda: meters_xlsx(after=merged("A2:A1048576", "F2:XFD1048576")),
    "hidden columns": lambda: meters_xlsx(
        before='<cols><col min="9" max="9999999999" hidden="1"/></cols>'
    ),
    "ods with far cells": lambda: meters_ods(ods_cell(times=16_000), ods_cell(1)),
    "ods with a far row": lambda: meters_ods(
        last=ods_row(times=10**6) + ods_row(ods_cell(times=999), ods_cell(1))
    ),
    "ods with endless blanks": lambda: meters_ods(
        ods_cell(times=10**12), last=ods_row(times=10**12)
    ),
    "xls with its last cell": meters_xls,
    "csv with a wide header": lambda: meters_csv(after_header="," * 16_000),
    "csv with far cells": lambda: meters_csv(after_row="," * 16_000 + "x"),
}


@pytest.mark.parametrize("case", SPARSE)
def test_a_sparse_table_is_read_whole_in_little_memory(case):
    read = read_table(METERS, SPARSE[case](), "f")
    assert read.rows.select("row", "amount").rows() == [(row + 2, 2) for row in range(ROWS)]
    assert checks(read, "error") == []


def test_blank_cells_take_no_memory():
    """Filled up to column XFD, these rows would take 39 MB."""
    books = [SPARSE[case]() for case in ("filled cells in XFD", "ods with far cells")]
    read_sheets(books[0])  # imports what is needed
    tracemalloc.start()
    try:
        sheets = [read_sheets(content)["S"] for content in books]
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert [sheet.rows[ROWS][-1] for sheet in sheets] == ["1", "1"]
    assert peak < 3_000_000


@pytest.mark.skipif(sys.platform != "linux", reason="It limits the memory of a Linux process")
def test_a_formatted_blank_in_the_last_column_of_20_000_rows_needs_under_500_megabytes():
    program = """
import resource, sys
resource.setrlimit(resource.RLIMIT_DATA, (3 * 2**30, 3 * 2**30))
from cradleline.model.tables.plant import METERS
from cradleline.readers.table import read_table
print(read_table(METERS, sys.stdin.buffer.read(), "f").rows["amount"].sum())
print(open("/proc/self/status").read().partition("VmHWM:")[2].split()[0])
"""
    content = meters_xlsx('<c r="XFD{}" s="1"/>', rows=20_000)
    done = subprocess.run([sys.executable, "-c", program], input=content, capture_output=True)
    assert done.returncode == 0, done.stderr
    amount, kilobytes = map(float, done.stdout.split())
    assert amount == 40_000
    assert kilobytes < 500_000


def diagonal():
    cells = (f'<c r="{get_column_letter(row + 5)}{row}"><v>1</v></c>' for row in range(2, 5000))
    rows = (xlsx_row(row, more=cell) for row, cell in enumerate(cells, start=2))
    return raw_xlsx(xlsx_row(1, *HEADER) + "".join(rows))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda: raw_xlsx("<row/>" * 9_000_000), "unpacks to more than 50,000,000 bytes"),
        (
            lambda: meters_xlsx('<c t="s"><v>0</v></c>', strings=f"<si><t>{'a' * 10**6}</t></si>"),
            "unpacks to more than 50,000,000 bytes",
        ),
        (lambda: meters_ods(rows=10**6), "unpacks to more than 50,000,000 bytes"),
        (lambda: meters_xlsx(last=xlsx_row(10**9, 1)), "limit is 1,048,576 rows"),
        (lambda: meters_xlsx('<c r="XFE{}"><v>1</v></c>'), "and 16,384 columns"),
        (diagonal, "more than 20,000,000 blank cells"),
        (lambda: meters_csv(last="," * 2_000_000), "more than 16,384 cells"),
        (lambda: meters_csv(last="a" * 10_000_001), "more than 10,000,000 bytes"),
        (lambda: b"<table><tr>" + b"<td colspan=1000>" * 99_999, "more than 16,384 cells"),
        (lambda: b"|a|b|\n" + b"|a" * 99_999, "more than 16,384 cells"),
    ],
)
def test_a_file_beyond_a_limit_gives_a_finding_that_states_it(content, words):
    assert words in message(read_table(METERS, content(), "f"), "unreadable_file")


@pytest.mark.parametrize(
    ("name", "content", "size"),
    [
        ("csv_bytes", meters_csv(), len(meters_csv())),
        ("csv_rows", meters_csv(), ROWS + 1),
        ("csv_rows", meters_csv().replace(b"\n", b"\r"), ROWS + 1),
        ("csv_rows", meters_csv().replace(b"\n", b"\r\n"), ROWS + 1),
        ("csv_cells", meters_csv().replace(b",", b";"), (ROWS + 1) * 5),
        ("row_bytes", meters_csv(last="," * 99 + "\n"), 99),
        ("workbook_bytes", meters_xlsx(), len(meters_xlsx())),
        ("workbook_cells", meters_xlsx(), (ROWS + 1) * 5),
        ("workbook_cells", meters_ods(), (ROWS + 1) * 5),
        ("workbook_cells", meters_xls(), (ROWS + 1) * 5 + 1),
        (
            "workbook_unpacked_bytes",
            meters_xlsx(),
            sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(meters_xlsx())).infolist()),
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_at_a_limit_is_read_and_one_above_it_is_not(monkeypatch, name, content, size):
    monkeypatch.setitem(config("limits.yaml"), name, size)
    assert read_table(METERS, content, "f").rows.height == ROWS
    monkeypatch.setitem(config("limits.yaml"), name, size - 1)
    assert f"more than {size - 1:,} " in message(
        read_table(METERS, content, "f"), "unreadable_file"
    )


def test_a_row_of_a_workbook_is_never_held_beyond_its_limit(monkeypatch):
    monkeypatch.setitem(config("limits.yaml"), "row_bytes", 100_000)
    assert len(read_sheets(meters_xlsx(after="<other/>" * 50_000))["S"].rows) == ROWS + 1
    with pytest.raises(
        UnreadableError, match="A row or text of the workbook has more than 100,000"
    ):
        read_sheets(meters_xlsx("<c/>" * 50_000, rows=1))


def test_picks_are_read_beside_a_far_cell():
    content = raw_xlsx(xlsx_row(1, "activity", "dataset") + xlsx_row(2, "a", "b") + FAR_CORNER)
    rows = read_picks(content).rows
    assert rows == {2: {"activity": "a", "dataset": "b"}, 2**20: {"column 16384": "1"}}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.xlsx", meters_xlsx(before='<dimension ref="A1:E9"/>', last=FAR_CORNER)),
        ("a.ods", SPARSE["ods with a far row"]()),
    ],
    ids=["xlsx", "ods"],
)
def test_a_workbook_of_results_is_judged_by_its_cells_and_not_its_stated_size(
    tmp_path, name, content
):
    (tmp_path / name).write_bytes(content)
    assert tuple(first_rows(tmp_path / name)["S"][0]) == HEADER
    with pytest.raises(UnreadableError, match="reaches to row 1,0"):
        read_columns(tmp_path / name, "S", 1, [0], [3])


def test_a_file_is_judged_without_being_loaded(tmp_path):
    with (tmp_path / "a.csv").open("w+b") as file:
        file.truncate(100_000_000)
        with pytest.raises(UnreadableError, match="A line of the file"):
            refuse_oversize(file)
        assert file.tell() < limit("row_bytes") + 2_000_000


TOO_LONG = meters_csv(last="a" * 10_000_001)


def test_a_company_with_too_large_a_file_is_refused_and_the_others_run(tmp_path):
    book = raw_xlsx("<row/>" * 9_000_000)
    companies = {
        "sound": company(),
        "long": company(meters=TOO_LONG),
        "packed": company() | {"data.xlsx": book},
    }
    run = run_study(tmp_path, companies)
    assert set(statuses(run, "sound").values()) == {"ok"}
    for owner, file in (("long", "meters.csv"), ("packed", "data.xlsx")):
        refused = run.table("findings", owner).filter(check="unreadable_file", severity="error")
        assert refused["file"].to_list() == [f"companies/{owner}/{file}"]
        assert "which is the limit" in refused["message"].item()
        assert "ok" not in statuses(run, owner).values()
    with duckdb.connect(next(tmp_path.rglob("cradleline.duckdb")), read_only=True) as warehouse:
        [(largest,)] = warehouse.sql("SELECT max(octet_length(content)) FROM raw_file").fetchall()
    assert largest < len(book)


@pytest.mark.parametrize("file", ["impacts.csv", "bindings.csv"])
def test_too_large_a_file_of_the_study_itself_stops_the_run(tmp_path, file):
    study = write_study(tmp_path, {"sound": company()}, files={file: TOO_LONG})
    with pytest.raises(StudyError, match=f"(?s){file}.*more than 10,000,000 bytes"):
        cradleline.run(study, direct=True)
