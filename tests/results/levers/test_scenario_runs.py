"""A lever's effect equals that of its scenario run, for every kind of lever and of rulebook."""

import functools

import pytest

from support import epds, insulation, levers, studies

pytestmark = pytest.mark.xdist_group("levers and their scenarios")

COMMON = ["electricity", "heat", "packaging", "transport", "substitution-1"]
LEVERS = {
    "paints": [*COMMON, "ingredient-pigment", "coverage", "durability"],
    "insulation": [*COMMON, "ingredient-eps_beads"],
    "epds": [*COMMON, "ingredient-cement"],
}

# The same changes, made by hand in the company's own tables.
OWN = "scenarios/by-hand-{}/companies/acme/{}.csv"
PROPERTIES = studies.COMPANY["products"].partition("\n")[0]
BY_HAND = {
    OWN.format("electricity", "meters"): """plant_id,year,product_id,activity,amount,unit
north,2025,,electricity,80,MWh
south,2025,,electricity,120,MWh
south,2025,paste,electricity,16,MWh
""",
    OWN.format("heat", "meters"): """plant_id,year,activity,amount,unit
north,2025,heat_natural_gas,450,GJ
south,2025,light_fuel_oil,3.6,t
""",
    OWN.format("packaging", "recipes"): """product_id,material,role,amount,unit,recycled_content
wall,polypropylene,packaging,36,g/kg,
thin,polypropylene,packaging,45,g/kg,0.3
""",
    OWN.format("durability", "products"): f"""{PROPERTIES}
wall,Wall,paint_indoor_wall,1.5,10,30,600,Q1,0.02
fence,Fence,paint_outdoor_wood,1.25,8,250,700,Q2,
""",
    OWN.format("durability", "paint_tests"): "product_id,wet_scrub_class\nthin,2\n",
    OWN.format("coverage", "products"): f"""{PROPERTIES}
wall,Wall,paint_indoor_wall,1.5,11,30,600,Q2,0.02
trim,Trim,paint_indoor_wood,1.2,13.2,60,400,Q1,0.04
fence,Fence,paint_outdoor_wood,1.25,8.8,250,700,Q3,
""",
    OWN.format("coverage", "coverage_tests"): """\
product_id,spreading_rate_m2_per_l,contrast_ratio_percent
thin,6.6,99
thin,8.8,98
thin,11,97
""",
    OWN.format("ingredient-pigment", "bindings"): "activity,dataset,factor\npigment,pigment,0.9\n",
}


def _paints(folder):
    substitution = {"material": "pigment", "replacement": "filler", "share": "12.345%"}
    settings = {"sizes": {"electricity": "20%"}, "substitutions": [substitution]}
    companies = {"acme": levers.PAINT_MAKER, "other": studies.COMPANY}
    return studies.run_study(folder, companies, datasets=levers.PAINT_DATASETS, levers=settings)


def _insulation(folder):
    substitution = {"material": "boric_acid", "replacement": "newspaper", "factor": 1.125}
    settings = {"substitutions": [substitution | {"share": 0.5}]}
    return insulation.run_study(folder, {"acme": levers.INSULATION_MAKER}, levers=settings)


def _epds(folder):
    rulebooks = {epds.FOAM: {"method": epds.A2, "location_based_electricity": True}}
    settings = {"substitutions": [{"material": "cement", "replacement": "sand", "share": 0.1}]}
    return epds.run_study(
        folder, {"acme": levers.EPD_MAKER}, rulebooks, levers.EPD_DATASETS, levers=settings
    )


@pytest.fixture(scope="module")
def run_of(tmp_path_factory):
    @functools.cache
    def run(kind):
        folder = tmp_path_factory.mktemp(kind)
        first = {"paints": _paints, "insulation": _insulation, "epds": _epds}[kind](folder)
        assert set(first.table("assessments")["status"]) == {"ok"}
        for name, content in BY_HAND.items() if kind == "paints" else ():
            studies.write(folder / name, content)
        return levers.with_scenarios_of(folder, first, "acme", LEVERS[kind])

    return run


@pytest.mark.parametrize(("kind", "lever"), [(k, lever) for k in LEVERS for lever in LEVERS[k]])
def test_a_lever_has_the_effect_of_the_scenario_that_it_is_written_as(run_of, kind, lever):
    levers.assert_is_the_effect_of(run_of(kind), "acme", lever, scenario=lever)


@pytest.mark.parametrize("scenario", sorted({name.split("/")[1] for name in BY_HAND}))
def test_a_lever_has_the_effect_of_the_same_change_in_the_companys_tables(run_of, scenario):
    lever = scenario.removeprefix("by-hand-")
    levers.assert_is_the_effect_of(run_of("paints"), "acme", lever, scenario)


@pytest.mark.parametrize("kind", LEVERS)
def test_every_kind_of_lever_is_tried_and_its_scenario_raises_no_finding(run_of, kind):
    run = run_of(kind)
    assert set(run.table("levers", "acme")["kind"]) == {n.partition("-")[0] for n in LEVERS[kind]}
    assert not {
        "scenario_failed",
        "scenario_incomplete",
        "unused_change",
        "lever_incomplete",
    } & set(run.table("findings")["check"])


def test_the_freight_lever_saves_a_tenth_of_the_stages_that_haul_materials_and_paint(run_of):
    run = run_of("paints")
    hauled = sum(studies.climate(run, "acme", "thin", stage=s) for s in ("1c", "1d", "3a", "3c"))
    row = run.table("levers").filter(
        product_id="thin", lever="transport", indicator="climate_change"
    )
    assert row["saving"].item() == pytest.approx(0.1 * hauled, rel=1e-12)


def test_less_electricity_first_saves_what_the_contract_leaves_over(run_of):
    """The plant makes 1,300 t. Of the 20 MWh that it saves, 5 are residual mix and 15 are wind."""
    run = run_of("paints")
    supplied_kg = run.table("assessments", "acme").filter(product_id="trim")["supplied_kg"].item()
    row = run.table("levers", "acme").filter(
        product_id="trim", lever="electricity", indicator="climate_change"
    )
    at_plant = 5_000 * 3.6 * 0.1 + 15_000 * 0.02
    assert row["saving"].item() == pytest.approx(at_plant * supplied_kg / 1_300_000, rel=1e-9)
    assert row["change"].item() == "20% less electricity at the plant"


@pytest.mark.parametrize("lever", LEVERS["paints"])
def test_one_members_lever_changes_no_other_member(run_of, lever):
    run = run_of("paints")
    assert levers.ranked_results(run, "other", lever) == levers.ranked_results(run, "other")
    assert run.table("effects", "other", scenario=lever).is_empty()
    assert set(run.table("levers", "other")["company"]) == {"other"}
