"""Headers in plain words and with units, and countries in other languages."""

import pytest

from cradleline.model.catalog.countries import country_code
from cradleline.model.tables.plant import METERS, PRODUCTION, PRODUCTS, RECIPES
from cradleline.model.tables.products import BIOCIDES, THICKNESSES
from cradleline.quality.validation.suites import suite
from cradleline.readers.words import vocabulary
from cradleline.rulebooks.input_tables import INPUT_TABLES
from support.reading import FORMATS, checks, columns, message, read


def product(heading, cell, kind="paint_indoor_wall", first="product_id", **options):
    return read(PRODUCTS, f"{first},product_type,{heading}\na,{kind},{cell}", **options)


@pytest.mark.parametrize(
    ("heading", "cell", "column", "value"),
    [
        ("Density (kg/l)", "1.45", "density_kg_per_l", 1.45),
        ("Density [g/cm³]", "1.45", "density_kg_per_l", 1.45),
        ("Dichte in kg/m³", "1450", "density_kg_per_l", 1.45),
        ("Densité (g/l)", "1450", "density_kg_per_l", 1.45),
        ("Ergiebigkeit m²/l", "7.5", "coverage_m2_per_l", 7.5),
        ("Solids (%)", "58.5", "dry_mass_g_per_kg", 585),
        ("Solids %", "58.5", "dry_mass_g_per_kg", 585),
        ("Festkoerper (Gew.-%)", "58.5", "dry_mass_g_per_kg", 585),
        ("Production loss (%)", "0.5", "production_loss", 0.005),
        ("Produktionsverlust", "0.02", "production_loss", 0.02),
        ("Lambda (mW/mK)", "35", "lambda_w_per_mk", 0.035),
        ("λ [W/(m·K)]", "0.035", "lambda_w_per_mk", 0.035),
        ("Service life", "50", "service_life_years", 50),
    ],
)
def test_a_headers_unit_is_converted(heading, cell, column, value):
    result = product(heading, cell)
    assert (columns(result, column), checks(result)) == ([value], [])
    assert heading in message(result, "header_read")


@pytest.mark.parametrize("writer", FORMATS)
def test_a_percent_cell_under_a_percent_header_is_divided_once(writer):
    result = product("Solids (%),Production loss (%)", "58.5%,2.5%", writer=writer)
    assert columns(result, "dry_mass_g_per_kg", "production_loss") == [(585, 0.025)]


def test_one_density_column_serves_paints_and_insulation():
    content = "Product,Type,Density (g/cm3)\na,paint_indoor_wall,1.4\nb,eps_board,0.02"
    found = columns(read(PRODUCTS, content), "density_kg_per_l", "density_kg_per_m3")
    assert found == [(1.4, None), (None, 20)]


def test_units_of_other_tables():
    assert columns(read(BIOCIDES, "Product,Substance,Content (ppm)\na,bit,300"), "g_per_kg") == [
        0.3
    ]
    assert columns(read(THICKNESSES, "Produit,Épaisseur (mm)\na,120"), "thickness_m") == [0.12]


@pytest.mark.parametrize(
    "heading", ["Solids (vol%)", "Density (lb/gal)", "VOC (%)", "Coverage in m2/kg"]
)
def test_a_unit_that_cannot_be_converted_is_an_error(heading):
    result = product(heading, "40", first="Product")
    assert checks(result, "error") == ["unreadable_file"]
    assert columns(result, "dry_mass_g_per_kg", "density_kg_per_l", "voc_g_per_l") == [(None,) * 3]


@pytest.mark.parametrize("heading", ["Density", "Solids"])
def test_a_missing_unit_is_not_guessed(heading):
    result = product(heading, "1.4")
    assert "gives no unit" in message(result, "unknown_column")
    assert columns(result, "dry_mass_g_per_kg", "density_kg_per_l") == [(None, None)]


@pytest.mark.parametrize("other", ["Solids (%)", "Solids (vol%)", "Solids"])
def test_a_columns_own_name_wins(other):
    result = product(f"{other},dry_mass_g_per_kg", "40,590")
    assert (columns(result, "dry_mass_g_per_kg"), checks(result)) == ([590], ["unknown_column"])


def test_two_headings_for_one_figure_are_an_error():
    both = "Solids (%),Dry mass (g/kg)", "40,590"
    assert "Both" in message(product(*both, first="Product"), "unreadable_file")
    assert checks(product(*both)) == ["unreadable_file"] * 2


@pytest.mark.parametrize(
    "heading",
    ["Amount (t)", "Menge in t", "Quantité [t]", "amount_t", "Output (t/a)", "Amount\n,,,(t)", "t"],
)
def test_the_amounts_heading_gives_the_unit(heading):
    result = read(PRODUCTION, f"Plant,Product,Year,{heading}\np,a,2025,4200")
    assert (columns(result, "amount", "unit"), checks(result)) == ([(4200, "t")], [])


def test_a_rows_unit_must_agree_with_the_heading():
    content = "Plant,Product,Year,Amount (t),Unit\np,a,2025,1,\np,b,2025,1,tonnes\np,c,2025,1,kg"
    result = read(PRODUCTION, content)
    assert columns(result, "unit")[0] == "t"
    assert result.findings.filter(severity="error").select("check", "row").rows() == [
        ("header_conflict", 4)
    ]


def test_german_headers_below_a_title():
    content = (
        "Verbrauch 2025\nWerk;Jahr;Monat;Zähler-Nr.;Energieträger;Verbrauch;Einheit\n"
        "p;2025;Mai;7;Gas;1,5;GJ"
    )
    assert columns(read(METERS, content), "month", "meter", "amount") == [("Mai", "7", 1.5)]


@pytest.mark.parametrize("rows", ["100,%\na,pail,3,%", "97,kg\na,pail,3,kg", "90,%"])
def test_the_role_is_never_guessed(rows):
    result = read(RECIPES, f"Product,Material,Amount,Unit\na,water,{rows}")
    assert "lacks the column role" in message(result, "unreadable_file")


@pytest.mark.parametrize(
    ("heading", "cell", "column", "words"),
    [
        (
            "Solids (%)",
            "585",
            "dry_mass_g_per_kg",
            "585 % (5850 g/kg) must be above 1 and at most 1000",
        ),
        (
            "Production loss (%)",
            "250",
            "production_loss",
            "250% must be at least 0% and below 100%",
        ),
    ],
)
def test_a_range_message_makes_sense_after_conversion(heading, cell, column, words):
    rows = product(heading, cell, first="Product").rows
    expectations = suite(PRODUCTS, {"products": rows})
    (own,) = (
        each for each in expectations if (each.check, each.column) == ("out_of_range", column)
    )
    assert words in rows.select(own.message).item()


def test_every_entry_of_the_vocabulary_names_a_column():
    names = {name for t in INPUT_TABLES for c in t.names for name in (c, f"{t.name}.{c}")}
    assert vocabulary("columns").keys() <= names
    assert vocabulary("tables").keys() <= {table.name for table in INPUT_TABLES}


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Deutschland", "DE"),
        ("ALLEMAGNE", "DE"),
        ("Niederlande", "NL"),
        ("The Netherlands", "NL"),
        ("Oesterreich", "AT"),
        ("Espana", "ES"),
        ("Suomi", "FI"),
        ("Ελλάδα", "GR"),
        ("Ísland", "IS"),
        ("Norge", "NO"),
        ("日本", "JP"),
        ("Korea", None),
        ("Kongo", None),
        ("Europa", None),
    ],
)
def test_countries_in_other_languages(name, code):
    assert country_code(name) == code
