"""Rows that sum others are left out, and nothing else is."""

import io

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.model.tables.plant import METERS, PRODUCTION, PRODUCTS, RECIPES
from cradleline.readers.table import read_table
from support.reading import FORMATS, checks, columns, read

MADE = "plant_id,product_id,year,amount,unit\nriver,a,2025,100,t\nriver,b,2025,50000,kg\n"
RECIPE = "product_id,material,role,amount,unit\na,water,ingredient,25,%\na,chalk,ingredient,25,%\n"
MONTHS = "plant_id,year,activity,month,amount,unit\np,2025,gas,Jan,10,GJ\np,2025,gas,Feb,20,GJ\n"


@pytest.mark.parametrize(
    "total",
    [
        "Total,,,150,t",
        ",Summe,2025,150,t",
        "river,GESAMT:,2025,150,t",
        "river,Zwischensumme,2025,150000,kg",
        "Total river,,,150,t",
        "river,Total river,2025,150,t",
        "river Ergebnis,,,150,t",
        "Summe Werk river,,2025,150,t",
        "Sub-total,,,150,t",
        "Totaal,-,-,150,t",
        ",,Totale,150,t",
        "TOTAL (t),,,150,",
        "Total 2025,,,150,t",
        "Total of our paints,,,150,t",
        ",,,150,t",
        "river,,2025,150,t",
        ",,,150,t,,Total",
    ],
)
def test_a_total_is_left_out_and_reported(total):
    result = read(PRODUCTION, f"{MADE}{total}\nharbour,a,2025,7,t")
    assert (columns(result, "row"), checks(result)) == ([2, 3, 5], [])
    assert "total_left_out" in checks(result, "info")


@pytest.mark.parametrize("writer", FORMATS)
def test_subtotals_and_a_grand_total_in_blocks(writer):
    content = (
        "Werk,Produkt,Jahr,Menge (t)\nriver,a,2025,100\n,b,,50\nSumme river,,,150\n"
        "harbour,a,2025,7\n,c,,3\nSumme harbour,,,10\nGesamt,,,160\n"
    )
    result = read(PRODUCTION, content, writer)
    assert columns(result, "plant_id", "amount") == [
        ("river", 100),
        ("river", 50),
        ("harbour", 7),
        ("harbour", 3),
    ]
    assert checks(result) == []


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("Total,,,170,t", ["total_disagrees"]),
        ("river,c,2025,9,l\nTotal,d,2025,7,t", ["total_disagrees"]),
        ("river,c,2025,9000,l\nTotal,,,161,t", []),
    ],
)
def test_a_total_is_checked_where_the_units_allow(rows, expected):
    assert checks(read(PRODUCTION, MADE + rows)) == expected


def test_a_label_that_is_no_listed_product_is_a_total_if_it_sums_the_rows():
    result = read(PRODUCTION, MADE + "river,Summe Wandfarben,2025,150,t", ids=["a", "b", "river"])
    assert (columns(result, "product_id"), checks(result)) == (["a", "b"], [])


def test_a_total_without_a_unit_is_not_checked_against_several_units():
    assert checks(read(RECIPES, RECIPE + "a,pail,packaging,30,g/kg\nTotal,,,80,")) == []


def test_the_total_of_a_recipe_need_not_include_its_packaging():
    result = read(RECIPES, RECIPE + "a,pail,packaging,30,g/kg\na,Total ingredients,,50,%")
    assert (result.rows.height, checks(result)) == (3, [])


@pytest.mark.parametrize(
    "total",
    [
        "p,2025,gas,Total,30,GJ",
        "p,2025,Total gas,,30,GJ",
        "p,2025,gas gesamt,,30,GJ",
        ",,,Summe,30,",
    ],
)
def test_the_total_of_a_meters_months_is_left_out(total):
    result = read(METERS, f"{MONTHS}{total}\np,2025,lpg,Total,4,t")
    assert (columns(result, "amount"), checks(result)) == ([10, 20, 4], [])


@pytest.mark.parametrize(
    ("table", "content", "ids", "expected"),
    [
        (PRODUCTION, MADE + "river,Total Care matt,2025,20,t", [], []),
        (PRODUCTION, MADE + ",Total Care matt,,150,t", ["Total Care matt"], []),
        (PRODUCTION, MADE + "river,Total,2025,150,t", ["total"], []),
        (PRODUCTION, MADE + "river,Total Care matt,2025,150,t", [], ["possible_total"]),
        (RECIPES, RECIPE + "a,gypsum,ingredient,50,%", [], []),
        (RECIPES, RECIPE + "a,Total Spirdane D40,ingredient,5,%", [], []),
        (RECIPES, RECIPE + "a,,ingredient,50,%", [], []),
        (METERS, MONTHS + "p,2025,total_nitrogen_to_water,,3,kg", [], []),
        (METERS, MONTHS + "p,2025,Total gas,,45,GJ", [], ["possible_total"]),
        (PRODUCTS, "product_id,product_type\na,other\nb,other\nTotal,other", [], []),
        (PRODUCTS, "product_id,product_type\na,other\nb,other\nTotal Care,", [], []),
    ],
)
def test_a_row_of_data_is_never_left_out(table, content, ids, expected):
    result = read(table, content, ids=ids)
    assert (result.rows.height, checks(result)) == (3, expected)


def test_a_sum_formula_marks_a_total_unless_its_row_names_another_thing():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["plant_id", "product_id", "year", "amount", "unit"])
        sheet.write_row(1, 0, ["river", "a", 2025, 100, "t"])
        sheet.write_row(2, 0, ["river", "b", 2025, None, "l"])
        sheet.write_formula("D3", "=SUM(H3:K3)", None, 40)
        sheet.write_formula("D4", "=SUM(D2:D3)", None, 140)
        sheet.write_row(4, 0, ["river", "c", 2025, None, "t"])
        sheet.write_formula("D5", "=SUM(D2:D3)", None, 140)
    result = read_table(PRODUCTION, buffer.getvalue(), "f")
    assert (columns(result, "amount"), checks(result)) == ([100, 40, 140], ["possible_total"])


@settings(max_examples=25)
@given(
    st.lists(st.lists(st.integers(0, 6), min_size=1, max_size=4), min_size=1, max_size=3),
    st.booleans(),
)
def test_subtotals_and_blocks_change_no_amount(recipes, is_blockwise):
    lines, expected = ["product_id,material,role,amount,unit"], []
    for p, amounts in enumerate(recipes):
        for m, amount in enumerate(amounts):
            lines.append(f"{'' if m and is_blockwise else f'p{p}'},m{m},ingredient,{amount},kg")
            expected.append((f"p{p}", amount))
        lines.append(f",Total,,{sum(amounts)},kg")
    result = read(RECIPES, "\n".join(lines))
    assert (columns(result, "product_id", "amount"), checks(result)) == (expected, [])


@pytest.mark.parametrize(
    ("total", "severity", "row"), [(31, "warning", 4), (80, "error", 3), (12, "error", 3)]
)
def test_a_total_far_from_its_rows_is_an_error_of_theirs(total, severity, row):
    found = read(METERS, f"{MONTHS}p,2025,gas,Total,{total},GJ").findings
    (wrong,) = found.filter(check="total_disagrees").rows(named=True)
    assert (wrong["severity"], wrong["row"]) == (severity, row)
    assert f"row 4 is {total} GJ, but its rows add up to 30 GJ" in wrong["message"]


def test_a_main_meter_is_not_compared_with_other_activities():
    content = f"{MONTHS}p,2025,heat,,50,GJ\np,2025,gas,Total,80,GJ"
    assert checks(read(METERS, content), "error") == ["total_disagrees"]


def test_the_totals_of_each_meter_and_month_agree_beside_a_grand_total():
    rows = "A,Jan,1 A,Feb,2 B,Jan,10 B,Feb,20 A,Summe,3 B,Summe,30 Total,Jan,11 alle,Summe,33"
    content = "".join(f"p,2025,gas,{row},GJ\n" for row in rows.split())
    result = read(METERS, f"plant_id,year,activity,meter,month,amount,unit\n{content}")
    assert (columns(result, "amount"), checks(result)) == ([1, 2, 10, 20], [])


@pytest.mark.parametrize(
    ("row", "count", "expected"),
    [
        ("All products,2025,150,t", 2, []),
        ("Paints,2025,150,t", 3, ["possible_total"] * 2),
        ("Paints,2025,140,t", 3, []),
    ],
)
def test_an_unlisted_product_that_equals_the_others_dilutes_nothing(row, count, expected):
    result = read(PRODUCTION, f"{MADE}river,{row}", ids=["a", "b", "river"])
    assert (result.rows.height, checks(result)) == (count, expected)
