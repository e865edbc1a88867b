"""Workbooks as scripts and LibreOffice save them, where a cell's XML is not what it seems."""

import io

import pytest
import xlsxwriter

from cradleline.model.parsing.spreadsheets.cells import NOT_CALCULATED
from cradleline.readers.sheets import read_sheets
from support.raw_workbooks import ods_cell, ods_row, raw_ods, raw_xlsx, xlsx_row
from support.studies import company, run_study, statuses


def rows_of(content):
    return [list(row) for row in next(iter(read_sheets(content).values())).rows]


def meters_by_xlsxwriter(amount, number_format="General"):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer) as book:
        sheet = book.add_worksheet("meters")
        sheet.write_row(0, 0, ["plant_id", "year", "activity", "unit", "amount"])
        sheet.write_row(1, 0, ["north", 2025, "electricity", "MWh"])
        sheet.write(1, 4, amount, book.add_format({"num_format": number_format}))
    return buffer.getvalue()


def test_the_zero_that_a_script_saves_for_a_formula_is_not_an_amount(tmp_path):
    tables = company(meters=None) | {"meters.xlsx": meters_by_xlsxwriter("=12*8.5")}
    run = run_study(tmp_path, {"acme": tables})
    (error,) = run.table("findings", "acme").filter(check="unreadable_value").to_dicts()
    assert (error["file"], error["row"]) == ("companies/acme/meters.xlsx#meters", 2)
    assert "Open the workbook in Excel" in error["message"]
    assert statuses(run, "acme")["wall"] == "rejected"
    assert rows_of(meters_by_xlsxwriter(0))[1][4] == "0"


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("<c><f>1-1</f><v>0</v></c>", "0"),
        ('<c t="str"><f>A1</f></c>', NOT_CALCULATED),
        ('<c t="b"><f>1=1</f><v/></c>', NOT_CALCULATED),
        ('<c t="str"><f>""</f><v></v></c>', ""),
    ],
)
def test_a_formula_is_blank_only_if_its_saved_result_is_an_empty_text(cell, text):
    content = raw_xlsx(xlsx_row(1, more=f"{cell}<c><v>7</v></c>"))
    assert rows_of(content) == [[text, "7"]]


def test_an_empty_result_that_libreoffice_has_saved_is_blank():
    empty = '<table:table-cell table:formula="of:=T(1)"><text:p/></table:table-cell>'
    assert rows_of(raw_ods(ods_row(empty, ods_cell(7)))) == [["", "7"]]


@pytest.mark.parametrize(
    ("number_format", "text"),
    [("0.0_%", "0.5"), ("0.0_%_);(0.0)_%", "0.5"), ("0.0[$%-409]", "0.5"), ("0.0%_)", "50%")],
)
def test_only_a_percent_sign_that_scales_the_number_makes_a_percentage(number_format, text):
    assert rows_of(meters_by_xlsxwriter(0.5, number_format))[1][4] == text


def test_a_row_without_a_number_lies_where_its_cells_say():
    rows = '<row><c r="A1"><v>1</v></c></row><row><c r="B3"><v>2</v></c></row>'
    following = "<row><c><v>3</v></c></row>"
    assert rows_of(raw_xlsx(rows + following)) == [["1"], [], ["", "2"], ["3"]]


def test_the_place_of_a_button_is_no_row():
    button = '<controls><anchor><from><row xmlns="urn:drawing">4</row></from></anchor></controls>'
    assert rows_of(raw_xlsx(xlsx_row(1, 5) + xlsx_row(2**20), after=button)) == [["5"]]
