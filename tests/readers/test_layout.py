"""Merged cells, blocks, notes, dashes and what is out of sight."""

import pytest

from cradleline.model.tables.plant import METERS, PLANTS, PRODUCTION, PRODUCTS, RECIPES
from cradleline.readers.table import read_table
from support.reading import FORMATS, WORKBOOKS, checks, columns, message, read

RECIPE = "product_id,plant_id,material,role,amount,unit,distance_km\n"
METER = "plant_id,year,product_id,activity,amount,unit\n"
MADE = "plant_id,product_id,year,amount,unit\n"
POWER = "river,2025,,electricity,2100,MWh"


@pytest.mark.parametrize("writer", WORKBOOKS)
def test_a_merged_cell_counts_for_every_row_that_it_covers(writer):
    content = RECIPE + (
        "a,north,water,ingredient,50,%,2500\n,,chalk,,30,,\n,,binder,ingredient,20,%,\n,,,,,,\n"
    )
    result = read(RECIPES, content, writer, merged=["A2:A5", "B2:B3", "D2:D3", "F2:F3", "G2:G3"])
    assert columns(result, "product_id", "plant_id", "role", "unit", "distance_km") == [
        ("a", "north", "ingredient", "%", 2500),
        ("a", "north", "ingredient", "%", 2500),
        ("a", None, "ingredient", "%", None),
    ]
    assert checks(result) == []


@pytest.mark.parametrize("writer", WORKBOOKS)
def test_an_amount_merged_over_rows_that_add_up_is_an_error(writer):
    content = METER + f"{POWER}\nriver,2025,,heat,,MWh\nriver,2025,,lpg,0,t\nriver,2025,,oil,,t\n"
    result = read(METERS, content, writer, merged=["E2:E3", "E4:E5"])
    assert result.findings.select("check", "row").rows() == [
        ("merged_amount", 2),
        ("merged_amount", 3),
    ]


def test_an_amount_may_be_merged_over_the_recipes_of_several_products():
    content = RECIPE + "a,,pail,packaging,30,g/kg,\nb,,pail,packaging,,g/kg,\n"
    result = read(RECIPES, content, WORKBOOKS[0], merged=["E2:E3"])
    assert (columns(result, "amount"), checks(result)) == ([30, 30], [])


@pytest.mark.parametrize("writer", WORKBOOKS)
def test_what_is_hidden_or_struck_through_counts_with_a_warning(writer):
    content = METER + f"{POWER}\nriver,2025,,heat,5,GJ\nriver,2025,,lpg,1,t\n"
    result = read(
        METERS,
        content,
        writer,
        hidden=[2, 3],
        struck=[3],
        hidden_columns="CF",
        hidden_sheets=["sheet"],
    )
    assert columns(result, "amount") == [2100, 5, 1]
    assert result.findings.select("check", "row").rows() == [
        ("hidden_sheet", None),
        ("hidden_column", None),
        ("struck_row", 3),
        ("hidden_row", 2),
    ]
    assert "count: 'unit'." in message(result, "hidden_column")


@pytest.mark.parametrize("writer", FORMATS)
def test_ids_on_the_first_row_of_a_block_hold_for_the_block(writer):
    content = METER + f"{POWER}\n,,,heat,5,GJ\n\nharbour,,,electricity,8,MWh\n,,,heat,2,GJ\n"
    result = read(METERS, content, writer)
    assert columns(result, "plant_id", "year", "product_id") == [
        *[("river", 2025, None)] * 2,
        *[("harbour", 2025, None)] * 2,
    ]
    assert checks(result, "info", "warning") == ["id_repeated"]


def test_an_id_may_stand_on_a_row_of_its_own_above_its_block():
    content = RECIPE + (
        "a\n,,water,ingredient,100,%\nPremium matt white for ceilings\n,,chalk,ingredient,100,%\n"
    )
    assert columns(read(RECIPES, content), "row", "product_id") == [
        (3, "a"),
        (5, "Premium matt white for ceilings"),
    ]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("a a _ b b", "a a _ b b"),
        ("a a b _ c c", "a a b _ c c"),
        ("_ a _", "_ a a"),
        ("a - _", "a _ _"),
    ],
)
def test_a_forgotten_id_is_not_filled_in(typed, meant):
    rows = (f"{id.strip('_')},,m{n},ingredient,1,%\n" for n, id in enumerate(typed.split()))
    found = columns(read(RECIPES, RECIPE + "".join(rows)), "product_id")
    assert " ".join(id or "_" for id in found) == meant


def test_a_blank_product_in_production_needs_something_else_to_set_its_row_apart():
    content = (
        MADE + "river,a,2025,100,t\nriver,b,2025,200,t\nharbour,,2025,300,t\nharbour,,2025,7,t\n"
    )
    assert columns(read(PRODUCTION, content), "product_id") == ["a", "b", "b", None]


@pytest.mark.parametrize(("last", "product"), [("harbour,c", None), ("river,c", "b")])
def test_one_blank_product_is_a_slip_unless_the_table_is_sorted_by_product(last, product):
    content = MADE + f"river,a,2025,1,t\nriver,b,2025,2,t\nharbour,,2025,9,t\n{last},2025,7,t"
    assert columns(read(PRODUCTION, content), "product_id")[2] == product


def test_an_activity_heads_its_months():
    content = "plant_id,year,activity,month,amount,unit\np,2025,gas,1,5,GJ\n,,,2,5,GJ\n,,,3,10,GJ\n"
    assert columns(read(METERS, content), "activity", "amount") == [
        ("gas", 5),
        ("gas", 5),
        ("gas", 10),
    ]


@pytest.mark.parametrize(
    ("table", "content", "is_warned"),
    [
        (
            METERS,
            METER
            + f"{POWER}\nriver,2025,,heat,1,GJ\n"
            + "river,2025,a,electricity,6,MWh\nriver,2025,,voc,4,t",
            True,
        ),
        (METERS, METER + f"{POWER}\nriver,2025,a,electricity,6,MWh\nriver,2025,,voc,4,t", False),
        (METERS, METER + f"{POWER}\nriver,2025,a,heat,6,GJ\nriver,2025,,voc,4,t", False),
        (METERS, METER + f"{POWER}\nriver,2025,a,heat,6,GJ\n{POWER}", True),
        (RECIPES, RECIPE + "a,north,water,ingredient,60,%\na,,chalk,ingredient,40,%", True),
        (
            RECIPES,
            RECIPE
            + "a,,water,ingredient,60,%\na,north,water,ingredient,50,%\na,,chalk,ingredient,40,%",
            False,
        ),
    ],
)
def test_a_blank_with_a_meaning_stays_blank(table, content, is_warned):
    result = read(table, content)
    assert columns(result, "product_id" if table is METERS else "plant_id")[-1] is None
    assert checks(result) == (["id_not_repeated"] if is_warned else [])


@pytest.mark.parametrize("writer", FORMATS)
@pytest.mark.parametrize(
    "rest",
    [
        ",,check,2980",
        ",estimated",
        "\n\nSource: invoices 2025",
        "\nQuelle:,Rechnungen,31.12.2025",
        "\n* estimated",
        "\n\nFigures checked",
        "\n,,,,,,,see the invoices",
    ],
)
def test_notes_beside_and_below_are_ignored_and_reported(writer, rest):
    result = read(METERS, METER + POWER + rest, writer)
    assert (columns(result, "amount"), checks(result), len(result.findings)) == ([2100], [], 1)


@pytest.mark.parametrize(
    ("table", "content"),
    [
        (METERS, METER + POWER + "\n\nharbour"),
        (METERS, METER + POWER + "\n\n,,,Non hazardous waste"),
        (METERS, METER + POWER + "\n\nSource plant,,,,12"),
        (METERS, METER + POWER + "\nriver,2025,,diesel"),
        (RECIPES, RECIPE + "a,,water,ingredient,100,%\na,,Additive: wax"),
        (RECIPES, RECIPE + "a,,water,ingredient,100,%\n,,Stand oil"),
        (PRODUCTS, "product_id,product_type\na,other\n\nPremium matt white"),
        (PRODUCTS, "product_id,name,product_type\na,,other\n#12,Matt white,"),
    ],
)
def test_a_half_filled_row_is_no_note(table, content):
    assert read(table, content).rows.height == 2


@pytest.mark.parametrize(
    "row", ["a,other,1,45,9", "a,other,1,45,9,5", "a,other,1,45,,x", "a,other,1.4,9,55"]
)
def test_cells_that_may_have_shifted_are_an_error(row):
    header = "product_id,product_type,density_kg_per_l,coverage_m2_per_l\n"
    if row.endswith("x"):
        header = header.replace("\n", ",name\n")
    assert checks(read(PRODUCTS, header + row)) == ["surplus_cells"]


@pytest.mark.parametrize("dash", ["-", "\u2013", "\u2014", "n/a", "k.A."])
def test_a_dash_is_an_empty_cell(dash):
    result = read(RECIPES, RECIPE + f"a,{dash},water,ingredient,{dash},%,{dash}\n{dash},{dash}")
    assert columns(result, "plant_id", "amount__typed", "distance_km__typed") == [(None,) * 3]


def test_namibia_is_no_empty_cell():
    assert columns(read(PLANTS, "plant_id,country\nA,NA"), "country") == ["NA"]


def test_a_repeated_header_is_left_out_unless_it_differs():
    page = "Plant,Year,Activity,Amount (t)\nriver,2025,diesel,9\n"
    assert columns(read(METERS, page + page), "row") == [2, 4]
    changed = read(METERS, page + page.replace("(t)", "(kg)"))
    assert changed.findings.select("check", "row").rows() == [("unreadable_file", 3)]


@pytest.mark.parametrize(
    "content",
    [
        "\tWerk\tJahr\tMedium\tMenge\tME\n\n\tKöln\t2025\tgas\t1.500,5\tGJ\n\tKöln\t2025\tlpg\t2\tt\n",
        "01.02.2026 List\n-------\n|Werk|Jahr|Medium|Menge|ME|\n|-------|\n"
        "|Köln |2025|gas| 1.500,5 |GJ|\n|Köln|2025|lpg|2|t|\n|*  | | |2|t|\n-------\n",
        "<html><table><tr><th>Werk<th>Jahr<th>Medium<th>Menge<th>ME<tr><td rowspan=2>K&ouml;ln"
        "<td>2025<td>gas<td>1.500,5&nbsp;<td>GJ<tr><td>2025<td>lpg<td>2<td>t</table></html>",
    ],
)
def test_exports_of_erp_systems(content):
    result = read_table(METERS, content.encode("utf-16"), "meters.xls")
    assert columns(result, "plant_id", "activity", "amount") == [
        ("Köln", "gas", 1500.5),
        ("Köln", "lpg", 2),
    ]
    assert checks(result) == []


def test_unknown_columns_tell_rows_apart():
    content = (
        METER.replace("\n", ",Invoice,Date,label\n") + f"{POWER},R1,3 May\n{POWER},R2,,own\n{POWER}"
    )
    assert columns(read(METERS, content), "label") == ["R1, 3 May", "own", None]


@pytest.mark.parametrize(
    "cell", ["2025-03", "03/2025", "Mar 2025", "März 2025", "03.2025", "Q1 2025"]
)
def test_a_year_with_a_month_gives_both(cell):
    content = f"plant_id;year;activity;amount;unit\np;{cell};gas;1,5;GJ"
    assert columns(read(METERS, content), "year", "month", "amount") == [(2025, cell, 1.5)]
    assert columns(read(METERS, content.replace("year", "Period")), "year", "month") == [
        (2025, cell)
    ]


@pytest.mark.parametrize("cell", ["2024/25", "2011/12", "13/2025"])
def test_a_financial_year_is_not_read(cell):
    assert columns(read(METERS, METER + POWER.replace("2025", cell)), "year") == [None]
