import polars as pl
import pytest

from cradleline.documents.exports.selection import ResultTables
from cradleline.model.errors import StudyError
from cradleline.rulebooks.en15804.settings import A2Settings
from cradleline.rulebooks.mineral_foam.rulebook import MineralFoam
from cradleline.study.file import study_from
from support import studies
from support.epds import A2, FOAM, MAKER, by_module, checks, maker, parameters, run_study

pytestmark = pytest.mark.xdist_group("mineral-foam")

PANEL_UPTAKE = 100 * (0.5 * 0.6 * 44 / 56 * 0.95 + 0.1 * 0.594)
SCREED_UPTAKE = 200 * 0.8 * 0.6 * 44 / 56 * 0.95
PALLET = {"recipes": "+panel,pallet,packaging,0.05,kg/kg,,0,"}
WITH_CARBON = PALLET | {"materials": "+pallet,,,0.45,,,,"}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    companies = {
        "plain": maker(),
        "proved": maker(carbonation=("panel,0.7,", "screed,0.2,0.5")),
        "pallet": maker(**WITH_CARBON),
        "unknown": maker(**PALLET),
        "no_demolition": maker(site_activities=("panel,demolition", "panel,installation")),
        "co_product": maker(
            products="+offcut,other,,,,,,",
            production=(
                "panel,2025,500,t,,",
                "panel,2025,500,t,,900\nworks,offcut,2025,500,t,panel,100",
            ),
            recipes=MAKER["recipes"]
            .replace("0.5,kg", "1,kg")
            .replace("0.1,kg", "0.2,kg")
            .replace("0.6,kg", "1.2,kg")
            .replace("0.3,kg", "0.6,kg"),
        ),
        "proxy": maker(bindings="activity,dataset,proxy\nheat_avoided,heat_avoided,yes\n"),
        "wasteful": maker(site_activities="+screed,installation,landfill_inert,10,kg"),
        "premix": maker(
            products="+mix,intermediate,,,,,,",
            production="+works,mix,2025,250,t,,",
            recipes=(
                "panel,cement,ingredient,0.5,kg/kg,,100,",
                "panel,mix,ingredient,0.5,kg/kg,,,\nmix,cement,ingredient,1,kg/kg,,100,",
            ),
        ),
    }
    return run_study(tmp_path_factory.mktemp("foam"), companies, {FOAM: {"method": A2}})


def test_a_factory_made_foam_module_by_module(run):
    a1 = 50 * 0.8 + 10 * 1.0 + 30 * 0.01 + 60 * 0.001
    a2 = 0.060 * 100 * 0.1
    a3 = 10 * 0.5 + 1 * 2.0 + 0.001 * 500 * 0.1 - 0.7 * PANEL_UPTAKE
    a4 = 0.101 * 200 * 0.1 * 0.5 / (100 * 100 * 0.85 / 24700 / 1.3)
    a5 = 0.05 * (a1 + a2 + a3 + a4) + 5 * (0.02 + 0.04 * 0.1) + 1.05 * (3.0 + 0.06 * 0.1)
    expected = {"A1": a1, "A2": a2, "A3": a3, "A4": a4, "A5": a5, "B1": -0.3 * PANEL_UPTAKE}
    expected |= {f"B{n}": 0 for n in range(2, 8)} | {"C1": 0.36, "C2": 0.4, "C3": 0, "C4": 2.0}
    beyond = -1.05 * 42.47 * (0.1 * 0.1 + 0.3 * 0.06)
    assert by_module(run, "plain", "panel") == pytest.approx(expected | {"D": beyond})
    total = run.table("footprints", "plain").filter(product_id="panel", indicator="GWP-total")
    assert total["value"].item() == pytest.approx(sum(expected.values()))


def test_all_37_indicators_and_no_single_score(run):
    footprints = run.table("footprints", "plain").filter(product_id="panel")
    assert (footprints.height, footprints["complete"].all()) == (37, True)
    assessment = run.table("assessments", "plain").filter(product_id="panel")
    assert assessment.select("status", "reference_flow_kg", "single_score").row(0) == (
        "ok",
        100,
        None,
    )


def test_an_in_situ_foam_travels_as_its_ingredients_and_carbonates_in_b1_by_default(run):
    modules = by_module(run, "plain", "screed")
    assert (modules["A4"], modules["A5"], modules["B1"]) == pytest.approx(
        (0.26 * 50 * 0.1, 1, -SCREED_UPTAKE)
    )


def test_evidence_splits_the_uptake_and_without_it_a_panel_gets_none(run):
    modules = by_module(run, "proved", "screed")
    assert (modules["A5"], modules["B1"]) == pytest.approx(
        (1 - 0.2 * SCREED_UPTAKE, -0.5 * SCREED_UPTAKE)
    )
    assert by_module(run, "proved", "panel")["B1"] == 0
    assert "carbonation_evidence" in checks(run, "proved")


@pytest.mark.parametrize("owner", ["plain", "premix", "co_product"])
def test_the_content_is_that_of_the_cured_product(run, owner):
    contents = run.table("contents", owner).filter(product_id="panel", part="product")
    shares = {"cement": 0.5, "hydrated_lime": 0.1, "sand": 0.3, "tap_water": 0.1}
    assert dict(contents.select("material", "share").rows()) == pytest.approx(shares)
    assert parameters(run, owner, "panel")["carbonation_maximum_kg"] == pytest.approx(PANEL_UPTAKE)


def test_biogenic_carbon_and_the_five_percent_rule(run):
    rows = run.table("parameters", "pallet").filter(
        pl.col("parameter").str.starts_with("biogenic"), product_id="panel"
    )
    assert rows.select("value", "text").rows() == [
        (0, "may be omitted"),
        (pytest.approx(2.25), "must be declared"),
    ]
    carbon = by_module(run, "pallet", "panel", "GWP-biogenic")
    assert (carbon["A3"], carbon["A5"]) == pytest.approx((-8.25, 8.25))


def test_carbon_that_nobody_gave_is_not_zero(run):
    footprints = run.table("footprints", "unknown").filter(~pl.col("complete"))
    assert set(footprints["indicator"]) == {"GWP-biogenic", "GWP-total"}
    assert parameters(run, "unknown", "panel")["biogenic_carbon_in_packaging_kg"] is None


def test_waste_on_the_building_site_is_an_output_flow(run):
    assert by_module(run, "wasteful", "screed", "NHWD")["A5"] == pytest.approx(10)


def test_a_proxy_in_module_d_is_to_be_reported(run):
    verdict = run.table("conformance", "proxy").filter(product_id="panel", check="proxies")
    assert verdict.select("verdict", "value").row(0) == ("report", 0)


def test_a_module_without_its_scenario_is_incomplete(run):
    assert studies.statuses(run, "no_demolition") == {"panel": "incomplete", "screed": "ok"}


@pytest.mark.parametrize(
    ("settings", "further"),
    [
        ({"scope": "cradle_to_gate"}, []),
        ({"scope": "with_options", "options": ["A4", "B1"]}, ["A4", "B1"]),
    ],
)
def test_an_undeclared_module_has_no_value(run, tmp_path, settings, further):
    narrow = run_study(
        tmp_path, {"pallet": maker(**WITH_CARBON)}, {FOAM: {"method": A2, **settings}}
    )
    declared = ["A1", "A2", "A3", *further, "C1", "C2", "C3", "C4"]
    whole = by_module(run, "pallet", "panel")
    expected = dict.fromkeys(whole) | {name: whole[name] for name in declared} | {"D": 0}
    assert by_module(narrow, "pallet", "panel") == expected
    total = narrow.table("footprints").filter(product_id="panel", indicator="GWP-total")
    assert total.select("value", "complete").row(0) == (
        pytest.approx(sum(whole[m] for m in declared)),
        True,
    )
    assert "carbon_balance" not in checks(narrow, "pallet")


@pytest.mark.parametrize(
    "settings",
    [
        {"method": "ef-3.1"},
        {"method": A2, "options": ["A4"]},
        {"method": A2, "scope": "with_options", "options": ["C1"]},
    ],
)
def test_only_the_three_scopes_and_the_a2_factors_are_permitted(settings):
    with pytest.raises(StudyError, match=FOAM):
        study_from({"report_date": "2026-01-01", "year": 2025, "rulebooks": {FOAM: settings}})


@pytest.mark.parametrize(
    ("changes", "column"),
    [
        ({"products": ("80,0.05", "80,")}, "installation_loss"),
        ({"products": (",80,0.05", ",,0.05")}, "service_life_years"),
        ({"carbonation": ("0.7,,", "0.7,0.4,")}, "share_in_use"),
        ({"site_activities": "+panel,maintenance,diesel,1,kg"}, "step"),
        ({"recipes": ("cement,ingredient,0.5,kg/kg", "cement,ingredient,500,kg/kg")}, "amount"),
        ({"waste_routes": (",,packaging", "eps,,packaging")}, "product_id"),
        ({"waste_routes": (",,packaging", ",,pakaging")}, "waste"),
        ({"waste_routes": ("landfill,,", "landfill,0.9,")}, "share"),
        ({"waste_routes": ("no,0.7", "no,")}, "r1_value"),
        ({"waste_routes": ("no,0.7", ",0.7")}, "end_of_waste"),
        ({"waste_routes": ("0.1,0.3", "0.1,")}, "heat_efficiency"),
        ({"waste_routes": ("40,,,0,,,,,", "40,,,0,,,sand,,")}, "substitutes"),
        ({"waste_routes": "+panel,,pe_film,landfill,,10,,,,,,,,"}, "energy_converted"),
    ],
)
def test_a_scenario_that_is_missing_or_contradicts_itself_rejects(changes, column):
    rulebook, portfolio = MineralFoam(A2Settings(method=A2)), studies.portfolio(maker(**changes))
    found = rulebook.check(portfolio.only(rulebook.covered(portfolio["products"])))
    assert column in found.filter(severity="error", product_id="panel")["column"]


def test_the_tables_show_site_waste_and_say_that_the_plants_waste_earns_nothing(run):
    assessments = run.table("assessments", "wasteful").filter(product_id="screed")
    found = {each.name: each for each in ResultTables.of(run, assessments).sheets()}
    assert {row[2]: row[3] for row in found["Installation"].rows} == pytest.approx(
        {"On site: electricity": 2, "Wastage: inert": 10, "For landfill": 10}
    )
    assert any("A1 to A3" in note and "module D" in note for note in found["General"].notes)
