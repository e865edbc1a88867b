"""Roles, sections and units as people write them are read where they have one meaning."""

import pytest

from cradleline.model.tables.plant import FUELS, METERS, PRODUCTS, RECIPES
from cradleline.model.tables.products import BIOCIDES
from cradleline.readers.heating_basis import with_basis_of_units
from support.reading import checks, columns, read

RECIPE = "product_id,material,role,amount,unit\n"
METER = "plant_id,year,month,activity,amount,unit\n"


def test_roles_in_german_and_french():
    roles = ["Rohstoff", "Matière première", "Verpackung", "EMBALLAGE", "filler"]
    result = read(RECIPES, RECIPE + "".join(f"a,x,{role},1,kg\n" for role in roles))
    assert columns(result, "role") == [*["ingredient"] * 2, *["packaging"] * 2, "filler"]


@pytest.mark.parametrize(
    "rows",
    [
        "a,GRIND\na,x,ingredient,1,kg\na,Let-down:\na,x,ingredient,1,kg\nb,x,ingredient,1,kg",
        "GRIND\na,x,ingredient,1,kg\nLet-down:\na,x,ingredient,1,kg\nb,x,ingredient,1,kg",
        "a,GRIND\n,x,ingredient,1,kg\n,Let-down:\n,x,ingredient,1,kg\nb,x,ingredient,1,kg",
    ],
)
def test_a_sections_heading_is_the_step_of_its_rows(rows):
    result = read(RECIPES, RECIPE + rows)
    assert columns(result, "product_id", "step") == [
        ("a", "GRIND"),
        ("a", "Let-down:"),
        ("b", None),
    ]
    assert checks(result) == []


def test_a_material_without_an_amount_is_no_heading():
    result = read(RECIPES, RECIPE + "a,Premix,ingredient\na,chalk\na,x,ingredient,1,kg")
    assert columns(result, "material") == ["premix", "chalk", "x"]


@pytest.mark.parametrize(("share", "expected"), [(67, []), (60, ["header_conflict"])])
def test_shares_beside_masses_are_checked(share, expected):
    rows = f"a,x,ingredient,100,33.3%\na,y,ingredient,200,{share}\na,pail,packaging,9,"
    result = read(RECIPES, f"Product,Material,Role,Amount (kg),Share (%)\n{rows}")
    assert columns(result, "amount", "unit") == [(100, "kg"), (200, "kg"), (9, "kg")]
    assert checks(result) == expected


@pytest.mark.parametrize(
    ("month", "unit", "expected"),
    [
        ("", "MWh/a", (2, "MWh")),
        ("", "kt per year", (2000, "t")),
        ("Jan", "kt", (2000, "t")),
        ("", "1000 l", (2000, "l")),
        ("", "Tsd. m³", (2000, "m3")),
        ("Jan", "MWh/a", (2, "MWh/a")),
        ("", "KT", (2, "KT")),
    ],
)
def test_thousands_and_amounts_per_year(month, unit, expected):
    result = read(METERS, f"{METER}p,2025,{month},x,2,{unit}")
    assert columns(result, "amount", "unit") == [expected]


def test_only_water_may_be_given_by_volume():
    rows = "a,Wasser,ingredient,66,l/m3\na,water,ingredient,300,l/t\na,oil,ingredient,5,l/m3"
    found = columns(read(RECIPES, RECIPE + rows), "amount", "unit")
    assert found == [(66, "kg/m3"), (pytest.approx(0.3), "kg/kg"), (5, "l/m3")]


@pytest.mark.parametrize(
    ("units", "listed", "expected", "bases"),
    [
        (["kWh (Hs)", "MWh Ho"], "", ["kWh", "MWh"], ["gross"]),
        (["kWh (Hi)", "kWh"], "", ["kWh", "kWh"], []),
        (["kWh (Hs)", "kWh"], "", ["kWh (Hs)", "kWh"], []),
        (["kWh (Hs)", "kWh (Hi)"], "Natural gas,gross", ["kWh", "kWh (Hi)"], ["gross"]),
        (["kWh (Hs)"], "heat_natural_gas,net", ["kWh (Hs)"], ["net"]),
    ],
)
def test_a_unit_may_say_that_it_is_gross_or_net(units, listed, expected, bases):
    meters = read(METERS, METER + "".join(f"p,2025,,Erdgas,5,{unit}\n" for unit in units)).rows
    meters, fuels = with_basis_of_units(meters, read(FUELS, f"activity,basis\n{listed}").rows)
    assert (meters["unit"].to_list(), fuels["basis"].to_list()) == (expected, bases)


@pytest.mark.parametrize(
    ("heading", "basis", "expected", "errors"),
    [
        ("Heizwert (kWh/Nm³)", "", (36, "net"), []),
        ("Brennwert (MJ/m3)", "Hs", (10, "gross"), []),
        ("Heizwert (MJ/m3)", "gross", (10, "gross"), ["header_conflict"]),
    ],
)
def test_heating_values(heading, basis, expected, errors):
    result = read(FUELS, f"Fuel,{heading},basis\ngas,10,{basis}")
    assert columns(result, "heating_value_mj_per_m3", "basis") == [expected]
    assert checks(result) == errors


def test_voc_by_mass_takes_the_density_of_its_row():
    rows = "a,paint_indoor_wood,1250,4.4,2.5\nb,paint_indoor_wood,,4.4,"
    result = read(PRODUCTS, f"Product,Type,Density (kg/m3),VOC (%),Loss (%)\n{rows}")
    assert columns(result, "voc_g_per_l", "production_loss") == [(55, 0.025), (None, None)]
    assert checks(result) == ["required"]


def test_a_biocide_may_have_its_unit_beside_it():
    rows = "a,BIT,300,ppm\na,MIT,0.04,%\na,OIT,1,g/l\na,IPBC,1,"
    result = read(BIOCIDES, f"Product,Substance,Amount,Unit\n{rows}")
    assert columns(result, "g_per_kg")[:2] == [0.3, 0.4]
    assert result.findings.filter(severity="error")["row"].to_list() == [4, 5]
