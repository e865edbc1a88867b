import polars as pl
import pytest

from support import studies
from support.epds import A1, NORGE, by_module, checks, fossil, maker, parameters, run_study

pytestmark = pytest.mark.xdist_group("norge")

KG = 0.036 * 20
LOAD = 0.5 / (20 * 100 * 0.85 / 24700 / 1.3)
MADE = {
    "A1": KG * 1.05 * (0.8 * 2.5 + 0.2 * 0.5),
    "A2": KG * 1.05 * 0.4 * 0.1,
    "A3": KG * (0.1 * 0.5 + 0.01 * 2.0 + 0.01 * 0.5 * 0.1),
}


def additive(share, hazardous="no"):
    return maker(
        recipes=f"+eps,additive,ingredient,{share},kg/kg,,0,",
        materials=f"+additive,inert,,,,,{hazardous},",
    )


def with_co_product(revenue):
    return maker(
        products="+scrap,other,,,,,,",
        production=(
            "eps,2025,200,t,,",
            f"eps,2025,200,t,,1000\nworks,scrap,2025,50,t,eps,{revenue}",
        ),
        recipes=("1.05", "1.3"),
    )


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    companies = {
        "plain": maker(thicknesses="product_id,thickness_m\neps,0.09\neps,0.18\n"),
        "short_lived": maker(
            products=("0.035,60", "0.035,25"), site_activities="+eps,maintenance,diesel,10,kg"
        ),
        "recycled": maker(
            waste_routes=(
                "eps,,product,incineration,,60,no,0.7,,0.1,0.3,,,",
                "eps,,product,recycling,,0,,,,,,,,C1",
            )
        ),
        "small": additive(0.021),
        "large": additive(0.022),
        "hazardous": additive(0.001, "yes"),
        "unanswered": additive(0.001, ""),
        "wet": studies.company(additive(0.022), recipes="+eps,tap_water,ingredient,1.5,kg/kg,,,"),
        "toxic_waste": maker(meters="+works,2025,,incineration_hazardous,1,kg"),
        "fuel": maker(
            waste_routes=(
                "eps,,product,incineration,,60,no,0.7",
                "eps,,product,incineration,,60,yes,",
            )
        ),
        "little_heat": maker(meters="+works,2025,,heat_wood,1,MWh"),
        "much_heat": maker(meters="+works,2025,,heat_wood,1.1,MWh"),
        "cheap": with_co_product(10),
        "dear": with_co_product(100),
        "unpriced": with_co_product(""),
    }
    datasets = {
        "combustion_plastic": ("kg", fossil(2.9)),
        "eps_beads": ("kg", fossil(2.5, reference_year=2015) | {"PENRE-oil": 50}),
        "pe_film": ("kg", fossil(2.0, reference_year=2016)),
    }
    return run_study(
        tmp_path_factory.mktemp("norge"),
        companies,
        {NORGE: {"method": A1}},
        datasets,
        ["additive", "heat_wood", "incineration_hazardous"],
    )


def climate(run, owner, variant="default"):
    return by_module(run, owner, "eps", "GWP", variant)


def test_the_functional_unit_stage_by_stage(run):
    a4, hauled = KG * 1.01 * 0.3 * 0.1 * LOAD, 0.06 * 0.1 * LOAD
    a5 = 0.02 * (sum(MADE.values()) + a4 + KG * (3 + hauled)) + KG * 0.0102 * (3 + 0.006)
    expected = (
        MADE
        | {"A4": a4, "A5": a5, "C2": KG * hauled, "C3": KG * 3}
        | dict.fromkeys(["B1", "B2", "B4", "C1", "C4"], 0)
    )
    recovered = -KG * 1.02 * (30.79 + 0.01 * 42.47) * (0.1 * 0.1 + 0.3 * 0.06)
    assert climate(run, "plain") == pytest.approx(expected | {"D": recovered})
    footprints = run.table("footprints", "plain")
    assert footprints.filter(indicator="GWP")["value"].item() == pytest.approx(
        sum(expected.values())
    )
    assert footprints.height == 17
    assert run.table("stage_results", "plain")["stage"].unique(maintain_order=True).to_list() == [
        "product",
        "construction",
        "building",
        "end_of_life",
    ]


def test_the_declared_unit_takes_the_declared_lambda_and_ends_at_the_gate(tmp_path):
    tables = maker(waste_routes=None, site_activities=None, products=("60,0.02,300", ",,"))
    run = run_study(tmp_path, {"a": tables}, {NORGE: {"method": A1, "unit": "declared"}})
    declared = {module: value for module, value in climate(run, "a").items() if value is not None}
    assert declared == pytest.approx({module: value * 35 / 36 for module, value in MADE.items()})
    assert run.table("assessments").select("status", "reference_flow_kg").row(0) == (
        "ok",
        pytest.approx(0.7),
    )


def test_replacements_repeat_the_life_cycle_but_not_its_maintenance(run):
    once, short = climate(run, "plain"), climate(run, "short_lived")
    assert (short["B4"], short["B2"]) == pytest.approx(
        (2 * (sum(once.values()) - once["D"]), 0.36 * 3.6)
    )
    assert short["D"] == pytest.approx(3 * once["D"])


def test_thickness_factors(run):
    factors = {
        name: value
        for name, value in parameters(run, "plain", "eps").items()
        if name.startswith("factor")
    }
    assert factors == pytest.approx({"factor_at_0.09_m": 2.5, "factor_at_0.18_m": 5})


def test_recycling_is_a_closed_loop_without_credit(run):
    assert climate(run, "recycled")["C3"] == pytest.approx(KG * 0.1)
    assert set(run.table("inventory", "recycled").filter(module="D")["part"]) == {"packaging"}


def test_a_secondary_fuel_is_burnt_within_the_life_cycle(run):
    assert climate(run, "fuel") == pytest.approx(climate(run, "plain"))


def test_feedstock_counts_as_material_and_not_as_energy(run):
    virgin = KG * 1.05 * 0.8
    assert by_module(run, "plain", "eps", "PENRE-oil")["A1"] == pytest.approx(virgin * (50 - 30.79))
    assert by_module(run, "plain", "eps", "NRM")["A1"] == pytest.approx(virgin)


@pytest.mark.parametrize(
    ("owner", "words"),
    [
        ("small", None),
        ("large", "2.03% of the mass"),
        ("wet", "2.03% of the mass"),
        ("toxic_waste", "is hazardous"),
        ("hazardous", "is hazardous"),
        ("unanswered", "is hazardous"),
        ("little_heat", None),
        ("much_heat", "1.09% of the energy"),
    ],
)
def test_the_cut_off(run, owner, words):
    assert studies.statuses(run, owner) == {"eps": "incomplete" if words else "ok"}
    reasons = run.table("gaps", owner).filter(~pl.col("accepted"))["reason"]
    assert {words in reason for reason in reasons} == ({True} if words else set())


def test_allocation_is_by_mass_with_a_variant_where_revenue_deviates_by_over_20_percent(run):
    whole = KG * 1.3 * (0.8 * 2.5 + 0.2 * 0.5)
    assert climate(run, "cheap")["A1"] == pytest.approx(whole * 0.8)
    assert climate(run, "cheap", "economic_allocation")["A1"] == pytest.approx(whole * 1000 / 1010)
    assert run.table("assessments", "dear")["variant"].to_list() == ["default"]
    assert [
        "allocation_sensitivity" in checks(run, name) for name in ("cheap", "dear", "unpriced")
    ] == [True, False, True]


def test_data_older_than_ten_years_is_reported(run):
    assert run.table("findings", "plain").filter(check="data_age")["subject"].to_list() == [
        "eps_beads"
    ]
