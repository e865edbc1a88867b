"""Cells and rows in the XML forms that an ods file can give them."""

import io
import zipfile
from itertools import groupby

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.model.parsing.csv_text import StoredNumber, UnreadableError
from cradleline.readers.sheets import read_sheets
from support.workbooks import ods

TEMPLATE = ods({"S": "a\n"})
NAMESPACES = (
    'xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0" '
    'xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"'
)
STRING = 'office:value-type="string"'
ERROR = 'table:formula="of:=1/0" calcext:value-type="error"'


def workbook(*rows, without=None):
    """A workbook whose only sheet has those rows."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(TEMPLATE)) as source, zipfile.ZipFile(buffer, "w") as target:
        for name in source.namelist():
            content = source.read(name).decode()
            if name == "content.xml":
                head = content[: content.index("<table:table-row")]
                tail = content[content.index("</table:table>") :]
                head = head.replace("<table:table ", f"<table:table {NAMESPACES} ")
                content = head + "".join(rows) + tail
            if name != without:
                target.writestr(name, content)
    return buffer.getvalue()


def cell(attributes="", shown=None, before="", times=1):
    paragraph = "" if shown is None else f"<text:p>{shown}</text:p>"
    repeat = f'table:number-columns-repeated="{times}"'
    return f"<table:table-cell {attributes} {repeat}>{before}{paragraph}</table:table-cell>"


def row(*cells, times=1):
    repeat = f'table:number-rows-repeated="{times}"'
    return f"<table:table-row {repeat}>{''.join(cells)}</table:table-row>"


def number(value, kind="float"):
    return f'office:value-type="{kind}" office:value="{value}"'


def date(value):
    return f'office:value-type="date" office:date-value="{value}"'


def words_in(tag):
    return f"<{tag}><text:p>Ask the lab</text:p></{tag}>"


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (cell(number(1234.5678), "1.234,57"), StoredNumber("1234.5678")),
        (cell(number(2.6), "3"), StoredNumber("2.6")),
        (cell(number(2.5)), StoredNumber("2.5")),
        (cell(number(7), "007"), StoredNumber("007")),
        (cell(number(0.035, "percentage"), "4 %"), StoredNumber("3.5%")),
        (cell(number(2.5, "currency"), "2,50 €"), StoredNumber("2.5")),
        (cell(STRING, "1.234"), "1.234"),
        (cell("", "without a type"), "without a type"),
        (cell(f"{ERROR} {number(0)}", "#DIV/0!"), "#DIV/0!"),
        (cell(f'{ERROR} {STRING} office:string-value=""', "#DIV/0!"), "#DIV/0!"),
        (cell('table:formula="of:=1+1"'), "#formula without a value"),
        (cell(f'table:formula="of:=1+1" {number(2)}', "2"), StoredNumber("2")),
        (cell(date("2025-03-01"), "Mar 25"), "2025-03-01"),
        (cell(date("2025-03-01T10:00:00Z"), "Mar 25"), "2025-03-01"),
        (cell('office:value-type="time" office:time-value="PT10H00M00S"', "10:00"), "10:00"),
        (cell('office:value-type="boolean" office:boolean-value="true"', "WAHR"), "True"),
        (cell(STRING, 'a<text:s text:c="2"/><text:span>&amp;</text:span>'), "a  &"),
        (cell(STRING, "Amount<text:line-break/>in t"), "Amount\nin t"),
        (cell(STRING, "chalk", before=words_in("office:annotation")), "chalk"),
        (cell(STRING, "chalk", before=words_in("draw:custom-shape")), "chalk"),
    ],
    ids=lambda value: "cell" if value.startswith("<") else value,
)
def test_a_cell_is_read_in_its_place(written, expected):
    rows = read_sheets(workbook(row(cell(), times=2), row(cell(times=2), written)))["S"].rows
    assert rows == [[], [], ["", "", expected]]
    assert type(rows[2][2]) is type(expected)


def test_a_sum_is_known_by_its_formula():
    total = cell(f'table:formula="of:=SUM([.A1:.A2])" {number(4)}', "4")
    sheet = read_sheets(workbook(row(cell(number(2), "2"), times=2), row(total, total)))["S"]
    assert sheet.formatting.sums == {(2, 0)}


def with_repeats(texts):
    """The cells of a row, of which equal neighbours are written once."""
    return [
        cell(number(text) if text else "", text or None, times=len(list(equal)))
        for text, equal in groupby(texts)
    ]


def filled(rows):
    return {(r, c): text for r, texts in enumerate(rows) for c, text in enumerate(texts) if text}


@settings(max_examples=100, derandomize=True, deadline=None)
@given(
    st.lists(
        st.tuples(st.lists(st.sampled_from(["", "", "1", "2"]), max_size=5), st.integers(1, 3)),
        max_size=6,
    )
)
def test_repeated_rows_and_cells_keep_their_places(runs):
    content = workbook(*(row(*with_repeats(texts), times=times) for texts, times in runs))
    sheet = read_sheets(content).get("S")
    expected = [texts for texts, times in runs for _ in range(times)]
    assert filled(sheet.rows if sheet else []) == filled(expected)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([row(cell(STRING, "a"), times=2**20 + 1)], "larger than a spreadsheet"),
        ([row(cell(STRING, "a", times=10**12))], "larger than a spreadsheet"),
        ([row(cell(STRING, "a", times=16_000), times=10**6)], "50,000,000 filled cells"),
        ([row(cell(STRING, "a", times=19), times=10**6)], "unpacks to more than"),
    ],
)
def test_a_huge_sheet_is_refused_before_it_is_read(rows, words):
    with pytest.raises(UnreadableError, match=words):
        read_sheets(workbook(*rows))


def test_a_workbook_that_lacks_a_part_is_called_damaged():
    with pytest.raises(UnreadableError, match="damaged"):
        read_sheets(workbook(row(cell(STRING, "a")), without="mimetype"))
