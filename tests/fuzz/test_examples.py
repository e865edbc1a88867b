"""An example of each kind of damaged or unusual input that a reader could get wrong."""

import json
import struct

import pytest

from cradleline.datasets.characterisation.inventory.formula import FormulaError, parse
from cradleline.datasets.ilcd.archive import ArchiveError
from cradleline.datasets.ilcd.source import Portion, read_source
from cradleline.model.parsing import xml
from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.tables.plant import METERS, RECIPES
from cradleline.readers.sheets import read_sheets
from cradleline.readers.table import read_table
from support import ilcd, pact
from support.raw_workbooks import DATE, DURATION, PERCENT, raw_xlsx, xlsx_row, zipped
from support.reading import checks, message, read
from support.workbooks import xls

HEADER = "plant_id,year,activity,amount,unit"


def patched(content, offset, new):
    return content[:offset] + new + content[offset + len(new) :]


def with_flag(content, flag):
    """Set a flag on the last part of a zip archive."""
    return patched(content, content.rindex(b"PK\x01\x02") + 8, bytes([flag]))


def xls_with_a_loop():
    """Declare the workbook small, and let a sector of zeros list the small sectors."""
    content = patched(xls({"S": "a\n"}), 56, struct.pack("<iii", 10**6, 7, 1))
    root = content.index("Root Entry".encode("utf-16-le"))
    return patched(content, root + 120, struct.pack("<i", 64))


def one_cell(cell, **others):
    return raw_xlsx(f'<row r="1">{cell}</row>', **others)


DAMAGED = {
    "a part with a password": with_flag(one_cell(""), 1),
    "an unknown packing": with_flag(one_cell(""), 32),
    "a loop of sectors": xls_with_a_loop(),
    "a text counted from the end": one_cell('<c t="s"><v>-1</v></c>', strings="<si><t>5</t></si>"),
    "an underscore in a number": one_cell("<c><v>1_5</v></c>"),
    "a cell given twice": one_cell('<c r="A1"><v>1</v></c><c r="A1"><v>2</v></c>'),
    "a row given twice": raw_xlsx(xlsx_row(1, 1) + xlsx_row(1, 2)),
    "a cell outside its row": one_cell('<c r="A2"><v>1</v></c>'),
}


@pytest.mark.parametrize("case", DAMAGED)
def test_a_damaged_workbook_is_refused(case):
    with pytest.raises(UnreadableError, match="damaged"):
        read_sheets(DAMAGED[case])


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("<c><v>1e999</v></c>", "#NUM!"),
        ("<c><v>12345678901234567</v></c>", "12345678901234567"),
        (f'<c s="{PERCENT}"><v>0.07</v></c>', "7%"),
        (f'<c s="{DATE}"><v>45658</v></c>', "2025-01-01"),
        (f'<c s="{DATE}"><v>1e30</v></c>', "#VALUE!"),
        (f'<c s="{DURATION}"><v>0.5</v></c>', "12:00:00"),
        ('<c t="d"><v>2025-03-01T10:00:00</v></c>', "2025-03-01"),
        ('<c t="b"><v>1</v></c>', "True"),
        ("<c><f>1+1</f><v/></c>", "#formula without a value"),
        ('<c t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c>', "ab"),
        ('<c t="inlineStr"><is><t>a_x000D_b</t></is></c>', "a\rb"),
    ],
)
def test_a_cell_of_an_xlsx_file_is_read(cell, text):
    assert read_sheets(one_cell(cell))["S"].rows == [[text]]


def test_days_may_count_from_1904():
    content = one_cell(f'<c s="{DATE}"><v>366</v></c>', settings='<workbookPr date1904="1"/>')
    assert read_sheets(content)["S"].rows == [["1905-01-01"]]


def test_rows_out_of_order_keep_their_places():
    assert read_sheets(raw_xlsx(xlsx_row(2, "b") + xlsx_row(1, "a")))["S"].rows == [["a"], ["b"]]


@pytest.mark.parametrize(("cells", "sums"), [("A2:A3", {(0, 0), (0, 1)}), ("$A2:$A3", {(0, 0)})])
def test_a_sum_that_is_filled_to_the_right_is_known(cells, sums):
    first = f'<c><f t="shared" si="0">SUM({cells})</f><v>1</v></c>'
    content = one_cell(first + '<c><f t="shared" si="0"/><v>1</v></c>')
    assert read_sheets(content)["S"].formatting.sums == sums


def test_merged_cells_that_overlap_are_refused():
    rows = xlsx_row(1, *HEADER.split(","))
    rows += "".join(xlsx_row(row, f"p{row}", 2025, "diesel", 1, "l") for row in (2, 3, 4))
    merged = '<mergeCells><mergeCell ref="A2:A4"/><mergeCell ref="A3:A4"/></mergeCells>'
    result = read_table(METERS, raw_xlsx(rows, after=merged), "f")
    assert "overlap" in message(result, "unreadable_file")


def test_recipes_without_rows_may_have_their_unit_in_the_header():
    result = read(RECIPES, "Product,Material,Amount (%)\n")
    assert (result.rows.height, checks(result)) == (0, [])


@pytest.mark.parametrize("heading", ["(" * 100_000, "a " * 50_000], ids=["brackets", "words"])
def test_a_very_long_heading_is_an_unknown_column(heading):
    result = read(METERS, f"{HEADER},{heading}\nn,2025,diesel,2,l,x\n")
    assert (result.rows["amount"].to_list(), checks(result)) == ([2], ["unknown_column"])


def test_a_unit_with_very_many_spaces_is_not_converted():
    result = read(
        METERS, f"{HEADER}\nn,2025,diesel,2,1{' ' * 130_000}x\nn,2025,oil,3,kt  per year\n"
    )
    assert result.rows["amount"].to_list() == [2, 3000]


def test_a_cell_too_long_for_the_quick_reading_of_a_csv_file_is_a_finding():
    result = read(METERS, f"{HEADER},{'a' * 200_000}\n" + "n,2025,diesel,2,l\n" * 30)
    assert checks(result) == ["unreadable_file"]


def test_a_web_page_is_never_read_in_part():
    header = "".join(f"<td>{name}</td>" for name in HEADER.split(","))
    row = "<tr><td>n</td><td>2025</td><td>diesel</td><td>2</td><td>l</td></tr>"
    page = f"<table><tr>{header}</tr>{row}</table>{'<div>' * 3000}<table>{row}</table>"
    result = read(METERS, page)
    assert result.rows.height == 2 or checks(result) == ["unreadable_file"]


def test_a_web_page_that_is_all_comment_is_a_finding():
    assert checks(read(METERS, "<!-- <table> -->")) == ["unreadable_file"]


@pytest.mark.parametrize("typed", ["1_5", "٣1"])
def test_what_only_python_takes_for_a_number_is_none_in_a_dataset(typed):
    assert xml.number(typed) is None


def test_a_decimal_comma_in_a_formula_does_not_separate_arguments():
    assert parse("max(0,5)").evaluate({}) == parse("max(0.5;5)").evaluate({}) == 5
    with pytest.raises(FormulaError, match="'0,5' could be one number or two"):
        parse("max(0,5;1)")


def test_half_a_character_in_json_does_not_stop_the_source(tmp_path):
    footprint = pact.footprint() | {"productNameCompany": "Resin \ud800"}
    (tmp_path / "a.json").write_text(json.dumps(footprint))
    assert read_source(tmp_path / "a.json")["process"]["name"].item().startswith("Resin ?")


@pytest.mark.parametrize(("resulting", "expected"), [(0, 0), (1e308, None), (None, 10)])
def test_the_declared_amount_of_an_epd_in_json(resulting, expected):
    exchange = {"dataSetInternalID": 0, "resultingAmount": resulting, "meanAmount": 1}
    exchange["flowProperties"] = [{"referenceFlowProperty": True, "meanValue": 10}]
    information = {
        "dataSetInformation": {"UUID": "epd"},
        "quantitativeReference": {"referenceToReferenceFlow": [0]},
    }
    document = {"processInformation": information, "exchanges": {"exchange": [exchange]}}
    frames = Portion(0, [("a.json", json.dumps(document).encode())], 0).read()
    assert frames["exchange"]["amount"].item() == expected


def test_a_zip_of_datasets_with_a_damaged_directory_gives_a_fault(tmp_path):
    content, path = zipped({"a.xml": ilcd.flow("co2")}), tmp_path / "a.zip"
    path.write_bytes(content[20:])
    assert read_source(path)["fault"].height == 1
    path.write_bytes(patched(content, content.index(b"PK\x01\x02") + 6, b"\xff"))
    with pytest.raises(ArchiveError):
        read_source(path)
