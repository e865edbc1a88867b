"""Reading generated workbooks in the layouts of ecoinvent's and BAFU's results."""

import csv
import io

import openpyxl
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.datasets.databases.encoding import repaired
from cradleline.datasets.databases.layout import LayoutError
from cradleline.datasets.databases.reader import read_database
from cradleline.model.catalog.methods import methods
from cradleline.model.parsing.csv_text import UnreadableError
from support import databases, workbooks
from support.databases import (
    MULTIPLIER,
    OLDER_EDITION,
    bafu,
    bafu_rows,
    ecoinvent,
    ecoinvent_id,
    ecoinvent_rows,
    method_columns,
    misencoded,
)
from support.shared import SHARED, needs_shared

KAOLIN = ("market for kaolin", "GLO", "kaolin", "kg", 1, 0.25)
LANDFILL = ("treatment of waste paint, sanitary landfill", "CH", "waste paint", "kg", -1, 0.5)
GRID = ("Electricity, low voltage, production CH, at grid - CH", "MJ", 0.008912093)
EF, A2, A2_OLDER = "ef-3.1", "en15804-a2-ef-3.1", "en15804-a2-ef-3.0"
CLIMATE = 6
"""The position of climate change in a sheet that has only `method_columns`."""


@pytest.fixture
def read(tmp_path):
    def read(content, suffix=".xlsx"):
        (path := tmp_path / f"results{suffix}").write_bytes(content)
        return read_database(path)

    return read


def only_ef(*datasets):
    return ecoinvent_rows(datasets or [KAOLIN], method_columns("EF v3.1"))


def values(database, method=EF, position=0):
    row = database.results.filter(method=method).row(position, named=True)
    return {name: row[name] for name in methods()[method].indicators}


def expected(method, value):
    return {
        name: None if name == "GWP-GHG" else value * MULTIPLIER.get(name, 0)
        for name in methods()[method].indicators
    }


def test_each_method_gets_its_own_columns(read):
    database = read(ecoinvent(ecoinvent_rows([KAOLIN])))
    assert values(database, EF) == expected(EF, 0.25)
    assert values(database, "ef-3.0") == expected(EF, 0.25 * OLDER_EDITION)
    assert values(database, A2) == expected(A2, 0.25)
    of_edition = ("GWP-total", "GWP-fossil", "ETP-fw", "HTP-nc")
    older = {name: 0.25 * MULTIPLIER[name] * OLDER_EDITION for name in of_edition}
    assert values(database, A2_OLDER) == expected(A2, 0.25) | older
    assert database.remarks.is_empty()


@needs_shared
def test_the_real_names_of_version_3_12_give_every_impact_of_every_method(read):
    names = pl.read_csv(SHARED / "formats/ecoinvent-3.12-indicator-names.csv").rows()
    units = {category: unit for _, _, category, unit, _ in databases.IMPACTS}
    columns = [
        (*row, next((u for c, u in units.items() if row[1].startswith(c)), "CTUh"), 1)
        for row in names
    ]
    database = read(ecoinvent(ecoinvent_rows([KAOLIN], columns)))
    for method in (EF, "ef-3.0", A2, A2_OLDER):
        assert list(values(database, method).values())[:19] == [0.25] * 19


def test_the_older_en_15804_names_serve_and_say_what_they_lack(read):
    database = read(ecoinvent(ecoinvent_rows([KAOLIN], method_columns("EF v3.1 EN15804"))))
    assert database.results["method"].to_list() == [A2]
    assert (values(database, A2)["WDP"], values(database, A2)["PERE"]) == (0.25 * 13, None)
    assert "no column for PERE, PERM" in database.remarks["message"].item()


def test_the_newer_en_15804_names_go_before_the_older(read):
    columns = [*method_columns("EF v3.1 EN15804", 1000), *databases.en15804_columns()]
    assert values(read(ecoinvent(ecoinvent_rows([KAOLIN], columns))), A2) == expected(A2, 0.25)


def test_a_system_model_that_counts_no_waste_leaves_it_missing(read):
    columns = [
        each for each in databases.en15804_columns() if each[2] in ("FW", "NHWD") or each[4] == 19
    ]
    datasets = [(f"market for {n}", *KAOLIN[1:]) for n in range(1000)]
    database = read(ecoinvent(ecoinvent_rows(datasets, columns)))
    assert (values(database, A2)["FW"], values(database, A2)["NHWD"]) == (0.125, None)
    assert database.remarks["message"].str.contains("EN 15804 system model").any()


@pytest.mark.parametrize(
    ("unit", "amount", "standard", "per_unit"),
    [
        ("kg", -1, "kg", 0.5),
        ("m3", -4, "m3", 0.125),
        ("kg", 1000, "kg", 0.0005),
        ("metric ton*km", 1, "tkm", 0.5),
        ("kWh", 1, "kWh", 0.5),
        ("unit", 1, "item", 0.5),
        ("m2*year", 1, "m2*a", 0.5),
        ("person*km", 1, "person*km", 0.5),
    ],
)
def test_results_are_per_unit_and_keep_their_sign(read, unit, amount, standard, per_unit):
    database = read(ecoinvent(only_ef((*LANDFILL[:3], unit, amount, 0.5))))
    assert database.descriptions["unit"].item() == standard
    assert values(database)["climate_change"] == per_unit


@pytest.mark.parametrize(
    ("unit", "value"),
    [("g CO2-Eq", 0.00025), ("t CO2 eq", 250), ("MJ", None), ("kg SO2-Eq", None), (None, None)],
)
def test_a_columns_unit_is_converted_or_the_column_refused(read, unit, value):
    rows = only_ef()
    rows[3][CLIMATE] = unit
    database = read(ecoinvent(rows))
    assert values(database)["climate_change"] == pytest.approx(value)
    assert database.remarks["column"].to_list() == ([] if value else ["G"])


@pytest.mark.parametrize(
    ("cell", "value", "is_reported"),
    [
        (None, None, False),
        (0, 0, False),
        ("2.5E-3", 0.0025, False),
        ("1,5", None, True),
        ("n/a", None, True),
        (True, None, True),
    ],
)
def test_a_cell_that_is_no_number_is_missing(read, cell, value, is_reported):
    rows = only_ef()
    rows[4][CLIMATE] = cell
    database = read(ecoinvent(rows))
    assert values(database) == expected(EF, 0.25) | {"climate_change": value}
    assert (
        database.remarks.select("check", "row").rows() == [("result_unreadable", 5)] * is_reported
    )


def test_a_spreadsheets_error_is_missing(read):
    book, saved = openpyxl.load_workbook(io.BytesIO(ecoinvent(only_ef()))), io.BytesIO()
    book["LCIA"]["G5"] = "#N/A"
    book.save(saved)
    assert values(read(saved.getvalue()))["climate_change"] is None


def test_bad_rows_spoil_only_their_own_dataset(read):
    twice = ("market for talc", "GLO", "talc", "kg", 1)
    rows = only_ef(
        *(KAOLIN, KAOLIN, (*twice, 1), (*twice, 2)),
        *(("a", "GLO", "a", "kg", 0, 1), ("b", "GLO", "b", None, 1, 1), LANDFILL),
    )
    rows[-1][0] = "no id"
    database = read(ecoinvent([*rows, [], ["Total"]]))
    assert database.descriptions["fault"].str.slice(0, 20).to_list() == [
        None,
        "rows 7 and 8: The da",
        "row 9: The reference",
        "row 10, column E: Th",
    ]
    assert database.results["climate_change"].to_list() == [0.25, None, None, None]
    assert database.remarks.select("check", "row").rows() == [("unreadable_dataset", 11)]


def test_co_products_are_told_apart_by_name(read):
    activity = ("treatment of waste paint, municipal incineration", "CH")
    rows = only_ef((*activity, "waste paint", "kg", -1, 2), (*activity, "heat", "MJ", 1, 0), KAOLIN)
    assert read(ecoinvent(rows)).descriptions.select("name", "subtype").rows() == [
        (f"{activity[0]} | waste paint", "treatment"),
        (f"{activity[0]} | heat", None),
        ("market for kaolin", "market"),
    ]


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


def through_openpyxl(rows):
    book, saved = openpyxl.load_workbook(io.BytesIO(ecoinvent(rows))), io.BytesIO()
    book.save(saved)
    return saved.getvalue()


RESAVED = {
    "xlsx": (through_openpyxl, ".xlsx"),
    "ods": (lambda rows: workbooks.ods({"Sheet1": as_csv(rows)}), ".ods"),
    "xls": (lambda rows: workbooks.xls({"Sheet1": as_csv(rows)}), ".xls"),
    "moved": (lambda rows: ecoinvent([[], [], *([None, None, *row] for row in rows)]), ".xlsx"),
    "moved ods": (
        lambda rows: workbooks.ods({"S": as_csv([[None], *([None, *row] for row in rows)])}),
        ".ods",
    ),
    "upper case": (lambda rows: ecoinvent(rows), ".XLSX"),
}


@pytest.mark.parametrize("form", RESAVED)
def test_a_workbook_that_a_spreadsheet_has_saved_reads_the_same(read, form):
    write, suffix = RESAVED[form]
    landfill = read(write(only_ef(KAOLIN, LANDFILL)), suffix)
    assert landfill.descriptions["dataset"].to_list() == [
        ecoinvent_id(*each[:3]) for each in (KAOLIN, LANDFILL)
    ]
    assert values(landfill, position=1) == expected(EF, 0.5)
    product = "Dämmstoff, Ökobeton, à Genève - CH"
    grid = read(write(bafu_rows([GRID, (product, "kg", 1)])), suffix)
    assert values(grid) == pytest.approx(expected(EF, GRID[2]))
    assert grid.descriptions["name"][1] == product.removesuffix(" - CH")


def test_merged_method_cells_and_the_other_name_of_the_key_are_read(read):
    rows = only_ef()
    rows[0][CLIMATE + 1 :] = [None] * 18
    rows[3][0] = "Activity UUID & Product UUID"
    assert values(read(ecoinvent(rows))) == expected(EF, 0.25)


def test_bafu_keeps_its_id_and_splits_at_the_last_dash(read):
    product = "Façade, 10 - 20 cm, at plant - ENTSO-E"
    database = read(bafu(bafu_rows([(product, "m2", 3), GRID])))
    assert database.descriptions.select("dataset", "name", "location", "version").row(0) == (
        misencoded(product),
        "Façade, 10 - 20 cm, at plant",
        "ENTSO-E",
        "2026 v1",
    )
    assert database.results["method"].unique().to_list() == [EF]
    assert (database.descriptions["unit"][1], values(database, position=1)["climate_change"]) == (
        "MJ",
        0.008912093,
    )


@pytest.mark.parametrize(
    "heading", ["Climate change - [kg CO2 eq]", "climate change [ kg CO2 eq ]"]
)
def test_bafus_irregular_headings_are_read(read, heading):
    rows = bafu_rows([GRID])
    rows[1][7] = heading
    assert values(read(bafu(rows))) == pytest.approx(expected(EF, GRID[2]))


@settings(derandomize=True, max_examples=100)
@given(st.text("abcXYZ ,-äöüÄÖÜßéèàçÍÝµ°²–€", max_size=12))
def test_repair_undoes_the_wrong_encoding_and_leaves_sound_text(text):
    text = " ".join(text)  # Some pairs of letters, such as Ä°, are also valid UTF-8.
    assert (repaired(misencoded(text)), repaired(text)) == (text, text)


def changed(rows, row, column, cell):
    rows[row][column] = cell
    return rows


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: ecoinvent(changed(only_ef(), 3, 5, "x")), "no column named 'Reference Product Am"),
        (lambda: ecoinvent(changed(only_ef(), 3, 0, "Id")), "no column named 'Activity UUID_Prod"),
        (lambda: ecoinvent(only_ef()[1:]), "its header ends in row 3"),
        (lambda: ecoinvent(only_ef()[:4]), "no row below the header"),
        (lambda: ecoinvent(changed(only_ef(), 1, 7, "climate change")), "G and H both give"),
        (
            lambda: ecoinvent(ecoinvent_rows([KAOLIN], method_columns("EF v3.1 no LT"))),
            "names none of the methods",
        ),
        (lambda: databases.xlsx({"a": only_ef(), "b": only_ef()}), "Keep one in each workbook"),
        (lambda: bafu(changed(bafu_rows([GRID]), 0, 5, "EF 3.0")), "not name the method 'EF 3.1'"),
        (lambda: bafu(changed(bafu_rows([GRID]), 1, 3, "Einheit")), "no column named 'Unit'"),
        (lambda: bafu(changed(bafu_rows([GRID]), 1, 0, "Name")), "no column named 'Product'"),
        (lambda: bafu(changed(bafu_rows([GRID]), 0, -1, None)), "both give land_use"),
        (lambda: bafu(bafu_rows([GRID])[1:]), "no row above the indicators"),
    ],
)
def test_a_layout_that_differs_is_refused(read, content, message):
    with pytest.raises(LayoutError, match=message):
        read(content())


def test_a_stray_cell_far_from_the_results_is_refused(read):
    rows = [*only_ef(), *[[]] * 20_000, [*[None] * 10_000, "x"]]
    with pytest.raises(UnreadableError, match="reaches to row 20,006"):
        read(ecoinvent(rows))


def test_other_workbooks_are_left_to_the_reader_of_impact_tables(read):
    table = [["dataset", "product", "unit", "method", "Climate change [kg CO2 eq]"]]
    assert read(databases.xlsx({"BAFU extract": table})) is None
    assert read(b"PK\x03\x04 damaged") is None
    assert read(b"") is None
