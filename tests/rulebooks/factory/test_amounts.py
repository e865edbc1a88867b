"""Amounts as makers give them, down to kilograms per kilogram. Expected values are by hand."""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.model.catalog.months import month_number
from cradleline.model.catalog.units import unit_name
from cradleline.readers.amounts import per_quantity
from support import epds, insulation
from support.studies import company, portfolio

RECIPES = "product_id,plant_id,material,role,amount,unit,batch_kg\n"
FUELS = "activity,plant_id,density_kg_per_l,heating_value_mj_per_kg,heating_value_mj_per_m3,basis\n"


def recipe(rows, product="wall", **changes):
    found = portfolio(company(recipes=RECIPES + rows, **changes)).recipes()
    sums = (
        found.filter(product_id=product).group_by("plant_id", "material").agg(pl.sum("kg_per_kg"))
    )
    return {(plant, material): kg for plant, material, kg in sums.rows()}


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("g/12,5 l", (0.08, "kg/m3")),
        ("g per 750 ml", (4 / 3, "kg/m3")),
        ("kg/25 kg pail", (0.04, "kg/kg")),
        ("kg per 1000 kg", (0.001, "kg/kg")),
        ("kg/1.000 kg", (0.001, "kg/kg")),
        ("KG/1 000 L", (1, "kg/m3")),
        ("g/100g", (0.01, "kg/kg")),
        ("g/2.500 l", None),
        ("g/can", None),
        ("g/0 l", None),
        ("l/100 kg", None),
        ("kg/m2", None),
    ],
)
def test_units_per_quantity(typed, expected):
    assert per_quantity(typed) == (expected and (pytest.approx(expected[0]), expected[1]))


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        *[("TO", "t"), ("TNE", "t"), ("KGM", "kg"), ("LTR", "l"), ("MTQ", "m3"), ("Nm³", "Nm3")],
        *[("ST", "item"), ("wt%", "%"), ("Gew.-%", "%"), ("% w/w", "%"), ("ppm", "mg/kg")],
        *[("parts by weight", "parts"), ("ton", "ton"), ("ML", "ML"), ("vol%", "vol%")],
    ],
)
def test_unit_codes_are_read_unless_they_are_ambiguous(typed, name):
    assert unit_name(typed) == name


@pytest.mark.parametrize("typed", ["3", "03", "2025-03", "2025-03-31", "3/2025", "Mär", "mars 25"])
def test_months(typed):
    assert month_number(typed) == 3


@pytest.mark.parametrize("typed", ["Q1", "13", "2025", "Jan-Dec", "year"])
def test_other_periods_are_no_months(typed):
    assert month_number(typed) is None


@given(
    st.lists(st.floats(0.01, 500), min_size=3, max_size=3),
    st.floats(0.01, 0.99),
    st.sampled_from(["kg", "t", "g", "parts"]),
)
def test_a_batch_gives_its_shares_whatever_its_size_unit_and_steps(amounts, first_step, unit):
    water, binder, pigment = amounts
    rows = [("tap_water", water * first_step), ("binder", binder), ("pigment", pigment)]
    rows.append(("tap_water", water * (1 - first_step)))
    found = recipe("".join(f"wall,,{name},ingredient,{kg!r},{unit},\n" for name, kg in rows))
    expected = {"tap_water": water, "binder": binder, "pigment": pigment}
    assert found == pytest.approx(
        {("north", name): kg / sum(amounts) for name, kg in expected.items()}
    )


def test_a_plants_own_rows_replace_all_general_ones_and_change_its_batch():
    found = recipe(
        "wall,,tap_water,ingredient,100,l,\nwall,,binder,ingredient,0.3,t,\n"
        "wall,,tap_water,ingredient,100,kg,\nwall,south,tap_water,ingredient,700,kg,\n"
        "wall,,polypropylene,packaging,20,kg,\n",
        production="+south,wall,2025,1,t",
    )
    assert found == pytest.approx(
        {
            ("north", "tap_water"): 0.4,
            ("north", "binder"): 0.6,
            ("north", "polypropylene"): 0.04,
            ("south", "tap_water"): 0.7,
            ("south", "binder"): 0.3,
            ("south", "polypropylene"): 0.02,
        }
    )


def test_a_stated_batch_keeps_the_losses_in_the_recipe():
    found = recipe("wall,,binder,ingredient,1030,kg,1000\nwall,,pigment,ingredient,2,%,\n")
    assert found == pytest.approx({("north", "binder"): 1.03, ("north", "pigment"): 0.02})


def test_mixtures_within_mixtures():
    found = recipe(
        "wall,,paste,ingredient,40,%,\nwall,,binder,ingredient,60,%,\n",
        compositions="material,component,share\npaste,pigment,50%\npaste,dispersion,50%\n"
        "dispersion,binder,25%\ndispersion,tap_water,75%\n",
    )
    assert found == pytest.approx(
        {("north", "pigment"): 0.2, ("north", "binder"): 0.65, ("north", "tap_water"): 0.15}
    )


@pytest.mark.parametrize(
    ("meter", "fuel", "expected"),
    [
        ("diesel,1000,l", "", (840, "kg")),
        ("diesel,93,GJ", "", (2000, "kg")),
        ("diesel,1,m3", "diesel,,0.83,,,", (830, "kg")),
        ("diesel,1,m3", "diesel,,0.83,,,\ndiesel,south,0.82,,,", (820, "kg")),
        ("diesel,1,m3", "diesel,north,0.82,,,", (840, "kg")),
        ("diesel,86,GJ", "diesel,,,43,,net", (2000, "kg")),
        ("lpg,10,hl", "", (530, "kg")),
        ("heat_lpg,1,t", "", (45_965, "MJ")),
        ("heat_light_fuel_oil,100,l", "", (84 * 42.821, "MJ")),
        ("heat_light_fuel_oil,100,l", "heat_light_fuel_oil,,,45,,gross", (84 * 45 * 0.95, "MJ")),
        ("light_fuel_oil,42821,MJ", "light_fuel_oil,,,,,gross", (950, "kg")),
        ("heat_natural_gas,100,Nm3", "", (3669, "MJ")),
        ("heat_natural_gas,100,m3", "heat_natural_gas,,,,40,gross", (3600, "MJ")),
        ("heat_natural_gas,100,m3", "heat_natural_gas,,,,,gross", (3669, "MJ")),
        ("heat_natural_gas,1,MWh", "", (3600, "MJ")),
        ("heat_natural_gas,1,MWh", "heat_natural_gas,,,,,gross", (3240, "MJ")),
        ("heat_wood,2,t", "heat_wood,,,17,,net", (34_000, "MJ")),
        ("hazardous_waste,2,m3", "hazardous_waste,,1.2,,,", (2400, "kg")),
        ("petrol,1000,l", "", (1, "m3")),
        ("lpg,0,kWh", "", (0, "kg")),
        ("heat_wood,0,l", "", (0, "MJ")),
        # LPG in m3 may be liquid or gas, and natural gas in litres is not that of the default.
        ("lpg,1,m3", "", (None, "kg")),
        ("heat_natural_gas,100,l", "", (None, "MJ")),
    ],
)
def test_fuels(meter, fuel, expected):
    tables = company(meters=f"+south,2025,,{meter}", fuels=f"{FUELS}{fuel}\n")
    assert portfolio(tables)["meters"].select("amount", "unit").row(-1) == pytest.approx(expected)


@given(st.lists(st.floats(0.1, 1e4), min_size=2, max_size=12))
def test_months_in_any_units_add_up(amounts):
    def rows(template, *units):
        return "".join(
            template.format(repr(amount * units[n % 2][1]), units[n % 2][0])
            for n, amount in enumerate(amounts)
        )

    found = portfolio(
        company(
            meters="plant_id,year,activity,amount,unit\n"
            + rows("north,2025,electricity,{},{}\n", ("MWh", 1), ("GJ", 3.6)),
            production="plant_id,product_id,year,amount,unit\n"
            + rows("north,wall,2025,{},{}\n", ("t", 1), ("l", 1000 / 1.5)),
        )
    )
    assert found.output["made_kg"].to_list() == pytest.approx([1000 * sum(amounts)])
    assert found.meters()["per_kg"].to_list() == pytest.approx([1.0])


def _by_activity(lines):
    key = ["product_id", "variant", "stage", "module", "activity"]
    return {row[:-1]: row[-1] for row in lines.group_by(key).agg(pl.sum("amount")).rows()}


def test_an_insulation_mixture_with_water_is_hauled_whole_and_needs_no_big_bag():
    mixed = insulation.inventory(
        recipes=("boric_acid", "retardant"),
        compositions="material,component,share\nretardant,boric_acid,0.4\nretardant,tap_water,0.6\n",
    )
    apart = insulation.inventory(
        recipes=(
            "0.1,kg/kg,,800,,,,",
            "0.04,kg/kg,,800,bulk,,,\nfill,tap_water,ingredient,0.06,kg/kg,,800,,,,",
        )
    )
    assert _by_activity(mixed.lines) == pytest.approx(_by_activity(apart.lines))


def test_an_epd_is_the_same_with_rows_in_steps_a_batch_and_a_mixture(tmp_path):
    typed = """\
product_id,material,role,amount,unit,recycled_content,distance_km,batch_kg
panel,premix,ingredient,1200,kg,,100,2000
panel,sand,ingredient,0.6,t,,0,
panel,Wasser,ingredient,700,l,,,
panel,Wasser,ingredient,500,l,,,
panel,pe_film,packaging,15,kg,,500,
panel,pe_film,packaging,5,kg,,500,
screed,cement,ingredient,0.8,kg/kg,,100,
screed,tap_water,ingredient,0.5,kg/kg,,,
eps,eps_beads,ingredient,1,kg/kg,0.2,400,
eps,eps_beads,ingredient,5,wt%,0.2,400,
eps,pe_film,packaging,0.01,kg/kg,,500,
"""
    premix = f"material,component,share\npremix,cement,{5 / 6}\npremix,hydrated_lime,{1 / 6}\n"
    companies = {
        "tidy": epds.maker(),
        "typed": epds.maker(recipes=typed, compositions=premix),
        "unsized": epds.maker(recipes=typed.replace(",2000", ","), compositions=premix),
    }
    run = epds.run_study(tmp_path, companies)
    for table, column in (("stage_results", "value"), ("contents", "kg")):
        tidy, typed = (run.table(table, name)[column].to_list() for name in ("tidy", "typed"))
        assert typed == pytest.approx(tidy)
    (reason,) = run.table("assessments", "unsized").filter(status="rejected")["reason"]
    assert "batch_kg" in reason
