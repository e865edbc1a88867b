"""Tables with a column for each product, material or month."""

import polars as pl
import pytest

from cradleline.model.tables.plant import METERS, PRODUCTION, RECIPES
from support.reading import FORMATS, WORKBOOKS, checks, columns, message, read

MATRIX = (
    "material,role,unit,Supplier,matt,Total Care,Total\n"
    "water,ingredient,%,x,60,100,160\nchalk,ingredient,%,y,40,-,40\nTotal,,,,100,100,200\n"
    "pail,packaging,g/kg,z,0,30,30\n"
)
MONTHS = "Jan,Feb,Mär,Apr,Mai,Jun,Jul,Aug,Sep,Okt,Nov,Dez"
TWELVE = ",".join(map(str, range(1, 13)))


@pytest.mark.parametrize("writer", FORMATS)
def test_a_matrix_of_materials_by_products(writer):
    result = read(RECIPES, MATRIX, writer, ids=["matt", "Total Care"])
    assert columns(result, "file", "row", "product_id", "material", "amount", "unit") == [
        ("f#matt", 2, "matt", "water", 60, "%"),
        ("f#matt", 3, "matt", "chalk", 40, "%"),
        ("f#Total Care", 2, "Total Care", "water", 100, "%"),
        ("f#Total Care", 5, "Total Care", "pail", 30, "g/kg"),
    ]
    assert checks(result) == ["unknown_column"]


def test_a_matrix_may_have_units_in_its_header_and_merged_amounts():
    content = "Rohstoff,Rolle,a (kg),b (%)\nwater,ingredient,50,\nchalk,ingredient,950,50"
    result = read(RECIPES, content, WORKBOOKS[0], merged=["C2:D2"])
    assert columns(result, "product_id", "amount", "unit") == [
        ("a", 50, "kg"),
        ("a", 950, "kg"),
        ("b", 50, "%"),
        ("b", 50, "%"),
    ]
    assert checks(result) == []


def test_a_matrix_of_products_by_materials():
    content = "Product,Role,Unit,Tap water,Chalk,Pail\na,ingredient,%,60,40,\n,packaging,g/kg,,,30"
    assert columns(read(RECIPES, content), "product_id", "material", "role", "amount") == [
        ("a", "tap_water", "ingredient", 60),
        ("a", "chalk", "ingredient", 40),
        ("a", "pail", "packaging", 30),
    ]


@pytest.mark.parametrize(
    "header", ["Ware,material,role,Zahl,unit", "product_id,Zutat,role,Zahl,unit"]
)
@pytest.mark.parametrize("ids", [[], ["a"]])
def test_a_list_with_unknown_headings_is_no_matrix(header, ids):
    result = read(RECIPES, f"{header}\na,water,ingredient,100,%", ids=ids)
    assert "lacks the column" in message(result, "unreadable_file")


@pytest.mark.parametrize("writer", FORMATS)
def test_twelve_columns_are_twelve_months(writer):
    content = (
        f"plant_id,year,activity,unit,{MONTHS},Summe\np,2025,gas,GJ,{TWELVE},78\n"
        f",,heat,GJ,{TWELVE},78\n,,Summe,GJ,{','.join(str(2 * n) for n in range(1, 13))},156\n"
        f",,waste,t{',' * 12},5\n"
    )
    result = read(METERS, content, writer)
    sums = (
        result.rows.group_by("plant_id", "year", "activity").agg(pl.sum("amount")).sort("activity")
    )
    assert sums.select("activity", "amount").rows() == [("gas", 78), ("heat", 78), ("waste", 5)]
    assert columns(result, "month")[:12] == MONTHS.split(",")
    assert result.rows.select("file", "row").is_unique().all()
    assert checks(result) == []


def test_months_may_give_the_year_and_the_unit():
    header = ",".join(f"2025-{month:02} (t)" for month in range(1, 13))
    result = read(PRODUCTION, f"Plant,Product,{header}\np,a,{TWELVE}")
    assert set(columns(result, "year", "unit")) == {(2025, "t")}


def test_months_that_miss_their_total_are_reported():
    content = f"plant_id,year,activity,unit,{MONTHS},Total\np,2025,gas,GJ,{TWELVE},90"
    assert checks(read(METERS, content)) == ["total_disagrees"]


def test_a_row_without_any_figure_stays_to_be_refused():
    content = f"plant_id,year,activity,unit,{MONTHS}\np,2025,gas,GJ"
    assert columns(read(METERS, content), "file", "amount") == [("f", None)]


def test_months_far_below_their_total_are_an_error_of_a_month():
    content = "plant_id,year,activity,unit,Jan,Feb,Total\np,2025,gas,GJ,,2,90"
    found = read(METERS, content).findings.filter(severity="error")
    assert found.select("file", "row").rows() == [("f#Feb", 2)]
    assert "is 90, but its months add up to 2." in found["message"][0]


def test_a_matrix_in_shares_needs_no_roles_and_may_have_sections():
    content = "Material,a (%),b (%)\nGRIND\nwater,20,50\nchalk,60,50\nLET-DOWN\nwater,20,"
    result = read(RECIPES, content)
    assert columns(result, "product_id", "step", "role", "amount")[:3] == [
        ("a", "GRIND", "ingredient", 20),
        ("a", "GRIND", "ingredient", 60),
        ("a", "LET-DOWN", "ingredient", 20),
    ]
    assert checks(result) == []


def test_a_material_may_have_two_columns():
    result = read(RECIPES, "Product,Role,Unit,Water,Chalk,Water\na,ingredient,kg,20,60,20")
    assert columns(result, "file", "material", "amount", "step") == [
        ("f#Water", "water", 20, None),
        ("f#Chalk", "chalk", 60, None),
        ("f#Water (2)", "water", 20, "Water (2)"),
    ]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (
            "Plant,Activity,Unit,Q1 2025,Q2 2025,H1 2025,Total\np,gas,GJ,1,2,3,3",
            [(2025, "Q1 2025", "gas", 1, "GJ"), (2025, "Q2 2025", "gas", 2, "GJ")],
        ),
        (
            "Plant,Activity,Month,2024 (GJ),2025 (MWh)\np,gas,Jan,0,2",
            [(2024, "Jan", "gas", 0, "GJ"), (2025, "Jan", "gas", 2, "MWh")],
        ),
        (
            "Plant,Year,Month,Strom in MWh,Diesel (l)\np,2025,Jan,5,0\n,,Total,5,0",
            [(2025, "Jan", "strom", 5, "MWh"), (2025, "Jan", "diesel", 0, "l")],
        ),
    ],
)
def test_a_column_for_each_quarter_year_or_activity(content, expected):
    result = read(METERS, content)
    assert columns(result, "year", "month", "activity", "amount", "unit") == expected
    assert set(checks(result)) <= {"unknown_column"}


@pytest.mark.parametrize(
    "content",
    ["Plant,Activity,Unit,2024,2025\np,gas,GJ,1,", "Plant,Year,Gas (GJ),Oil (l)\np,2025,1,"],
)
def test_a_blank_year_or_activity_is_no_zero(content):
    result = read(METERS, content)
    assert (columns(result, "amount"), checks(result)) == ([1], ["amount_not_filled"])
