"""Each slip of a single maker gets one warning, at its row, and sound data gets none."""

import re

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.model.findings import finding
from support import epds, insulation, studies
from support.makers import MODELS, example, warnings, with_cells


def changed(model, **changes):
    """An example company. A dictionary sets cells of a table's first row."""
    tables = example(model)
    cells = {
        name: with_cells(tables[name], **change)
        for name, change in changes.items()
        if isinstance(change, dict)
    }
    return studies.company(tables, **(changes | cells))


def with_year_before(content, times=0.9):
    """The table, followed by its rows for 2024 with other amounts."""
    rows = pl.read_csv(content.encode(), infer_schema=False)
    amount = (pl.col("amount").cast(pl.Float64) * times).cast(pl.String)
    return pl.concat([rows, rows.with_columns(year=pl.lit("2024"), amount=amount)]).write_csv()


def by_month(change):
    """The glass maker's meters, with its electricity in twelve rows from row 2 on."""
    _, _, *others = example("glass")["meters"].splitlines()
    months = [f"valley,2025,,electricity,2250,MWh,{month}" for month in range(1, 13)]
    months[6] = months[6].replace(*change)
    header = "plant_id,year,product_id,activity,amount,unit,month"
    return "\n".join([header, *months, *(f"{row}," for row in others)]) + "\n"


PAINTS, GLASS = example("coatings"), example("glass")
HISTORY = {name: with_year_before(PAINTS[name]) for name in ("production", "meters")}
CO_PRODUCT = "plant_id,product_id,year,amount,unit,co_product_of,revenue\n"
CO_PRODUCT += "valley,glass-roof,2025,22000,t,,44000000\nvalley,gravel,2025,900,t,glass-roof,{}\n"

# The company, and its only warning as check, table and row.
SLIPS = {
    "kWh for MWh": (
        changed("coatings", meters=("2100,MWh", "2100,kWh")), "electricity_use", "meters", 2),
    "MWh for kWh": (
        changed("fibres", meters=("1050,MWh", "1050000,MWh")), "electricity_use", "meters", 2),
    "a product's own meter": (
        changed("coatings", meters=("60,MWh", "60,kWh")), "electricity_use", "meters", 20),
    "MJ for GJ in foam": (
        changed("minerals", meters=("6600,GJ", "6600,MJ")), "heat_use", "meters", 3),
    "gas in thousands of m3": (
        changed("coatings", meters=("6500,GJ", "180,m3")), "heat_use", "meters", 3),
    "litres for m3": (
        changed("foams", meters=("16000,m3", "16000,l")), "water_use", "meters", 7),
    "kg of pentane for t": (
        changed("foams", meters=("210,t", "210,kg")), "pentane_emission", "meters", 8),
    "t of dust for kg": (
        changed("fibres", meters=("140,kg", "140,t")), "dust_emission", "meters", 7),
    "a furnace without its gas": (
        changed("glass", meters=("230000,GJ", "0,GJ")), "energy_use", "meters", 2),
    "one month in kWh": (
        changed("glass", meters=by_month(("MWh", "kWh"))), "month_out_of_line", "meters", 8),
    "output in kg for t": (
        changed("glass", production=(",t", ",kg")), "plant_output", "production", 2),
    "output of a large plant in kg": (
        changed("coatings", production=PAINTS["production"].replace("000,t", "000,kg", 3)),
        "output_against_meters", "production", 2),
    "output in m3 for litres": (
        changed("coatings", production=("1600000,l", "1600000,m3")),
        "plant_output", "production", 6),
    "one product in kg among tonnes": (
        changed("coatings", production=("filler,2025,3000,t", "filler,2025,3000,kg")),
        "production_unit", "production", 4),
    "biocide in ppm": (
        changed("coatings", biocides=("0.3", "300")), "biocide_content", "biocides", 2),
    "dry mass in percent": (
        changed("coatings", products=(",590,", ",59,")), "paint_dry_mass", "products", 2),
    "pigment volume as a fraction": (
        changed("woodcare", paint_tests=(",18,", ",0.45,")), "pigment_volume", "paint_tests", 2),
    "a loss of 0.03%": (
        changed("coatings", products=("0.025", "0.03%")), "production_loss", "products", 2),
    "a pail's mass per litre": (
        changed("coatings", recipes=("32,g/kg", "450,g/l")),
        "plastic_packaging_mass", "recipes", 8),
    "a 2.5 l tin's mass per litre": (
        changed("coatings", recipes=("90,g/kg", "260,g/l")), "metal_packaging_mass", "recipes", 22),
    "film in kg for g": (
        changed("glass", recipes=("4,g/kg", "4,kg/kg")), "film_mass", "recipes", 7),
    "percent as kg/kg": (
        changed("minerals", recipes=("0.008", "0.8")), "additive_share", "recipes", 5),
    "thickness in dm": (
        changed("foams", thicknesses=("0.12", "1.2")), "thickness", "thicknesses", 2),
    "distance in m": (
        changed("foams", products=(",450", ",450000")), "delivery_distance", "products", 2),
    "demolition in t": (
        changed("minerals", site_activities=("0.1,kg", "0.1,t")),
        "site_fuel", "site_activities", 2),
    "a hall in ha": (
        changed("glass", infrastructure="plant_id,activity,amount,unit\n"
                "valley,building_hall,12000,ha\n"), "hall_area", "infrastructure", 2),
    "gas in kWh per m3": (
        changed("glass", fuels="activity,heating_value_mj_per_m3,basis\n"
                "heat_natural_gas,10.3,net\n"), "gas_heating_value", "fuels", 2),
    # Inputs that overlap
    "more dry mass than water leaves": (
        changed("coatings", products=(",590,", ",850,")), "dry_mass_against_water", "products", 2),
    "less dry mass than minerals": (
        changed("coatings", products=(",590,", ",410,")),
        "dry_mass_against_minerals", "products", 2),
    "VOC in percent": (
        changed("woodcare", products=(",320,", ",25,")), "voc_against_solvents", "products", 2),
    "a density that the dry mass cannot give": (
        changed("coatings", products=("1.24,10.5", "2.14,10.5")),
        "density_against_dry_mass", "products", 4),
    "tests with more biocide than is listed": (
        changed("masonry", paint_tests=("1100", "11000")),
        "tested_against_listed_biocides", "paint_tests", 2),
    "tests with biocide where none is listed": (
        changed("masonry", biocides="product_id,substance,g_per_kg\nfacade,OIT,0\n"),
        "tested_against_listed_biocides", "paint_tests", 2),
    "more biocide than additives": (
        changed("masonry", biocides=("facade-basic,OIT,0.3", "facade-basic,OIT,14"),
                recipes=("ingredient,1,%,,\nfacade-basic,,paint_additive,ingredient,3,",
                         "ingredient,0,%,,\nfacade-basic,,kaolin,ingredient,3.5,%,,\n"
                         "facade-basic,,paint_additive,ingredient,0.5,")),
        "biocides_against_additives", "biocides", 4),
    "solids far above what the dry mass gives": (
        changed("woodcare", paint_tests=(",36,", ",63,")),
        "volume_solids_against_dry_mass", "paint_tests", 2),
    "seconds and swings swapped": (
        changed("coatings", paint_tests="product_id,koenig_seconds,koenig_swings\n"
                "satin-trim,30,42\n"), "koenig_seconds_against_swings", "paint_tests", 2),
    "a design lambda below the declared": (
        changed("foams", products={"lambda_declared_w_per_mk": 0.036}),
        "design_against_declared_lambda", "products", 2),
    "a board shipped at ten times its density": (
        changed("foams", products={"transport_density_kg_per_m3": 170}),
        "transport_against_installed_density", "products", 2),
    "less waste than is lost": (
        changed("masonry", meters=("260,t", "2.6,t")), "waste_against_loss", "meters", 8),
    "more waste water than water": (
        changed("coatings", meters=("5500", "55000")), "waste_water_against_water", "meters", 10),
    "a solar roof in kWh": (
        changed("foams", electricity=("450,MWh", "450,kWh")),
        "source_against_meter", "electricity", 2),
    "exports in GWh": (
        changed("foams", electricity={"exported": 0.1}),
        "export_against_generation", "electricity", 2),
    "the average output of ten years": (
        changed("glass", plants={"average_output_t": 220000}),
        "average_against_output", "plants", 2),
    "a revenue in thousands": (
        changed("glass", products="+gravel,Gravel,other,,,", production=CO_PRODUCT.format(90)),
        "co_product_price", "production", 3),
    # Years
    "a product left at last year": (
        changed("coatings", production=("filler,2025", "filler,2024")),
        "year_not_updated", "production", 4),
    "a meter left at last year": (
        changed("glass", meters=("2025,,diesel", "2024,,diesel")), "year_not_updated", "meters", 5),
    "a month left at last year": (
        changed("glass", meters=by_month(("2025", "2024"))), "year_not_updated", "meters", 8),
    "a contract left at last year": (
        changed("foams", electricity=("2025,,supplier", "2024,,supplier")),
        "year_not_updated", "electricity", 3),
    "2052 beside a proper history": (
        changed("coatings", meters=HISTORY["meters"],
                production=HISTORY["production"].replace("filler,2025", "filler,2052")),
        "year_not_updated", "production", 4),
    "a surplus row in the future": (
        changed("glass", production="+valley,glass-roof,2052,100,t"),
        "future_year", "production", 3),
    "a copy of last year": (
        changed("glass", **{n: with_year_before(GLASS[n], 1) for n in ("production", "meters")}),
        "year_copied", "meters", 2),
    "a slip that last year shows too": (
        changed("coatings", production=HISTORY["production"],
                meters=HISTORY["meters"].replace("2100,MWh", "2100,kWh")),
        "unit_slip", "meters", 2),
}  # fmt: skip

DISCONTINUED = HISTORY["production"] + "river,old,2024,500,t\n"
OLD_PRODUCT = "+old,Old,other,,,,,,"
SOUND = {
    **{model: example(model) for model in MODELS},
    "round paints": studies.COMPANY,
    "round insulation": insulation.MAKER,
    "round foams": epds.MAKER,
    "true zeros": changed(
        "coatings",
        products=("4,590,Q2,0.025", "0,590,Q2,0"),
        biocides=("0.3", "0"),
        meters=("6500,GJ", "0,GJ"),
    ),
    "a pail typed rightly": changed("coatings", recipes=("32,g/kg", "36,g/l")),
    "a small tin": changed("coatings", recipes=("90,g/kg", "160,g/l")),
    "twelve months": changed("glass", meters=by_month(("2250", "900"))),
    "a discontinued product": changed(
        "coatings", products=OLD_PRODUCT, production=DISCONTINUED, meters=HISTORY["meters"]
    ),
    "history of production alone": changed(
        "coatings", products=OLD_PRODUCT, production=DISCONTINUED
    ),
    "a product that is stated as 0": changed(
        "coatings", production=("filler,2025,3000,t", "filler,2024,3000,t\nriver,filler,2025,0,t")
    ),
    "a plant that has closed": changed(
        "coatings",
        **{name: re.sub(r"(?m)^harbour,.*2025.*\n", "", text) for name, text in HISTORY.items()},
    ),
    "steam by mass": changed("glass", meters=("heat_natural_gas,230000,GJ", "steam,90000,t")),
    "a sum that the rulebook rejects": changed("coatings", recipes=(",33,%", ",93,%")),
    "a VOC that the rulebook reports": changed("coatings", products=(",4,590", ",900,590")),
}


@pytest.fixture(scope="module")
def found():
    return warnings({name: case[0] for name, case in SLIPS.items()} | SOUND)


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_gets_one_warning_at_its_row(found, name):
    _, check, table, row = SLIPS[name]
    own = found.filter(company=name)
    assert own.select("check", "file", "row").rows() == [(check, f"{table}.csv", row)]
    assert "(blank)" not in own["message"].item()


@pytest.mark.parametrize("name", SOUND)
def test_sound_data_gets_no_warning(found, name):
    assert found.filter(company=name)["message"].to_list() == []


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        # 2100 kWh ÷ 20,000 t
        ("kWh for MWh", ["0.000105 kWh/kg", "Cradleline's own", "1000 times larger", "MWh"]),
        ("biocide in ppm", ["matt-white/bit is 300 g/kg", "0.001 to 2.5 g/kg", "ppm and g/kg"]),
        ("dry mass in percent", ["59 g/kg", "200 to 900 g/kg", "10 times larger"]),
        ("pigment volume as a fraction", ["0.45%", "100 times larger", "a fraction"]),
        ("a loss of 0.03%", ["0.03%", "0.1 to 20%", "100 times larger"]),
        # 450 g/l ÷ 1.45 kg/l
        ("a pail's mass per litre", ["310 g of polypropylene", "one can"]),
        ("a product left at last year", ["filler under 2024", "not counted in 2025"]),
    ],
)
def test_a_message_gives_the_value_the_range_and_the_likely_slip(found, name, parts):
    message = found.filter(company=name)["message"].item()
    assert [part for part in parts if part not in message] == [], message


def test_two_wrong_meters_are_not_blamed_on_the_output():
    meters = PAINTS["meters"].replace("2100,MWh", "2100,kWh").replace("6500,GJ", "6500,MJ")
    found = warnings({"a": PAINTS | {"meters": meters}})
    assert found.select("check", "row").rows() == [("electricity_use", 2), ("heat_use", 3)]


def test_a_whole_plant_left_at_last_year_is_found_in_both_tables():
    stale = {n: re.sub(r"(?m)^(harbour,.*)2025", r"\g<1>2024", PAINTS[n]) for n in HISTORY}
    assert warnings({"a": PAINTS | stale}).select("check", "file", "subject").rows() == [
        ("year_not_updated", "production.csv", "harbour/2024"),
        ("year_not_updated", "meters.csv", "harbour/2024"),
    ]


def test_a_row_with_an_error_causes_no_warning_on_other_rows():
    fault = finding("error", "not_a_number", "", company="a", file="production.csv", row=2)
    tables = PAINTS | {"production": PAINTS["production"].replace("14000", "many")}
    assert warnings({"a": tables}, fault).is_empty()


@settings(max_examples=5, deadline=None)
@given(st.sampled_from(MODELS), st.floats(0.1, 10))
def test_the_size_of_a_plant_makes_no_difference(model, size):
    def scaled(content):
        rows = pl.read_csv(content.encode(), schema_overrides={"amount": pl.Float64})
        return rows.with_columns((pl.col("amount") * size).round(4)).write_csv()

    tables = example(model)
    yearly = {n: scaled(tables[n]) for n in ("production", "meters", "electricity") if n in tables}
    assert warnings({"a": tables | yearly}).is_empty()
