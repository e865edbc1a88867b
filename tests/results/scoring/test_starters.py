"""Starter bindings in a run, on an impact table that stands in for the database."""

import polars as pl
import pytest

import cradleline
from cradleline.datasets.characterisation.datasets import IMPACTS, Datasets
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.model.catalog.activities import direct_flows
from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.starters import STARTER_NAMES, standard_activities, starter
from cradleline.model.catalog.vocabulary import kind_of
from cradleline.model.frames import conform
from cradleline.results.binding.bindings import PLACE, choose
from cradleline.results.binding.starters import StarterBindings, about_starters
from cradleline.rulebooks.registry import RULEBOOKS
from cradleline.study.file import parse_study
from support.studies import company, impact_table, run_study, statuses

pytestmark = pytest.mark.xdist_group("starters")

ELCD = {
    (r["activity"], r["location"]): r["dataset"] for r in starter("elcd-3.2").releases[0].rows()
}
DEFAULT_TITANIUM_DIOXIDE = "06fa4d7a-939c-4c42-b177-6b5bb45aaf94"
UNITS = {"energy": "MJ", "fuel": "MJ", "transport": "tkm"}
HELD = {
    dataset: (UNITS.get(kind_of(activity), "kg"), 1)
    for (activity, _), dataset in ELCD.items()
    if activity != "gravel"
} | dict.fromkeys([DEFAULT_TITANIUM_DIOXIDE, "own"], ("kg", 1))
OF_STUDY = "activity,dataset\nbinder,own\npigment,own\nnmvoc_to_air,own\nbit_to_water,own\n"


def pigment_as(material, **changes):
    return company(recipes=("wall,,pigment", f"wall,,{material}"), **changes)


COMPANIES = {
    "starter": pigment_as("kaolin", plants=("South,IT", "South,HR")),
    "default": pigment_as("titanium_dioxide"),
    "study": pigment_as("bentonite"),
    "company": pigment_as("kaolin", bindings="activity,dataset\nkaolin,own\n"),
    "lacking": pigment_as("talc"),
    "own-gap": pigment_as("talc", bindings="activity,dataset\ntalc,none\n"),
    "accepted": pigment_as("mica"),
    "metered": company(meters="+north,2025,,talc,1,t\nnorth,2025,,zinc_pyrithione_to_water,0,t"),
    "mixture": pigment_as("paste", compositions="material,component,share\npaste,talc,1\n"),
    "recycled": company(recipes=("40,g/kg,,", "40,g/kg,0.3,")),
    "not-held": pigment_as("gravel"),
    "other-unit": company(meters="+north,2025,,nitrogen,5,m3"),
    "unknown": company(meters="+north,2025,,electrcty,5,MWh"),
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    files = {
        "impacts.csv": impact_table(HELD),
        "bindings.csv": OF_STUDY + "bentonite,own\nmica,none\n",
    }
    folder = tmp_path_factory.mktemp("starters")
    return run_study(folder, COMPANIES, files=files, starter_bindings=["elcd-3.2", "oekobaudat"])


@pytest.mark.parametrize(
    ("owner", "activity", "dataset"),
    [
        ("company", "kaolin", "own"),
        ("study", "bentonite", "own"),
        ("default", "titanium_dioxide", DEFAULT_TITANIUM_DIOXIDE),
        ("starter", "kaolin", ELCD["kaolin", None]),  # no source holds the rulebook's default
    ],
)
def test_precedence(run, owner, activity, dataset):
    assert set(run.table("inventory", owner).filter(activity=activity)["dataset"]) == {dataset}
    assert set(statuses(run, owner).values()) == {"ok"}


def test_electricity_is_the_countrys_mix_or_else_the_european_and_says_what_it_is(run):
    lines = run.table("inventory", "starter").filter(activity="electricity")
    assert set(lines.select("location", "dataset", "proxy").rows()) == {
        ("DE", ELCD["electricity", "DE"], True),
        ("HR", ELCD["electricity", None], True),
    }
    found = run.table("findings", "starter").filter(check="starter_binding", subject="electricity")
    assert found.height == 2
    assert found["message"].str.contains("model-labelled.*not the residual mix").all()


@pytest.mark.parametrize(
    ("owner", "activity", "words"),
    [
        ("lacking", "talc", "is in the recipe"),
        ("own-gap", "talc", "is in the recipe"),
        ("mixture", "talc", "is in the recipe"),
        ("recycled", "polypropylene_recycled", "is in the recipe"),
        ("not-held", "gravel", "no source of the study holds"),
        ("other-unit", "nitrogen", "is counted in kg and not in m3"),
        ("unknown", "electrcty", "has no dataset"),
    ],
)
def test_what_stays_open(run, owner, activity, words):
    assert statuses(run, owner)["wall"] == "incomplete"
    assert statuses(run, owner)["fence"] == "ok"
    found = run.table("findings", owner).filter(subject=activity)
    message = found.filter(severity="error")["message"].item()
    assert words in message
    assert "cradleline bind" in message
    assert "data_gap" not in found["check"]
    assert not run.table("footprints", owner).filter(product_id="wall")["complete"].any()


@pytest.mark.parametrize(
    ("owner", "activity"), [("starter", "car"), ("metered", "talc"), ("accepted", "mica")]
)
def test_what_is_accepted_is_named(run, owner, activity):
    assert set(statuses(run, owner).values()) == {"ok"}
    assert run.table("gaps", owner).filter(activity=activity)["accepted"].unique().item()
    assert activity in run.table("findings", owner).filter(check="data_gap")["subject"]


def test_an_incineration_that_is_left_out_earns_no_credit(run):
    credits = run.table("inventory", "starter").filter(rule="energy_credit")
    assert set(credits["section"]) == {"6.5 (5b1)", "6.5 (5b2)"}  # hazardous waste is 5b3


def test_a_database_that_is_not_among_the_sources_is_reported_once(run):
    found = run.table("findings").filter(check="starter_not_used")
    assert found["subject"].to_list() == ["oekobaudat"]
    assert "Another release has other UUIDs" in found["message"].item()


@pytest.mark.parametrize(("loaded", "is_gap"), [(("acidification",), True), ((), False)])
def test_an_emission_is_a_gap_only_if_a_loaded_package_lacks_its_flow(loaded, is_gap):
    flows = direct_flows().filter(activity="so2_to_air").select(flow="uuid")
    factors = Factors(methods()["ef-3.1"], loaded, pl.DataFrame(), flows, pl.DataFrame())
    catalogue = pl.DataFrame({"dataset": "own", "unit": "kg", "reference_amount": 1.0})
    bindings = StarterBindings(
        starter("elcd-3.2").releases[0], Datasets(catalogue=catalogue), factors
    )
    places = pl.DataFrame({"activity": ["so2_to_air", "zinc_pyrithione_to_water"]})
    places = conform(places, dict.fromkeys(PLACE, pl.String))
    assert choose(places, bindings.with_defaults({}))["gap_accepted"].to_list() == [False, is_gap]


def test_a_release_serves_only_its_method():
    held = pl.DataFrame({"dataset": sorted(starter("oekobaudat").releases[1].datasets())})
    shared = Datasets(conform(held.with_columns(method=pl.lit("en15804-a2-ef-3.0")), IMPACTS), held)
    (found,) = about_starters(["oekobaudat"], shared, {"en15804-a2-ef-3.1": None})
    assert "ÖKOBAUDAT 2023-I for en15804-a2-ef-3.0" in found["message"].item()


@pytest.mark.parametrize("name", STARTER_NAMES)
def test_every_row_is_for_a_standard_activity_and_every_proxy_says_why(name):
    for release in starter(name).releases:
        rows = list(release.rows())
        assert len({(row["activity"], row["location"]) for row in rows}) == len(rows)
        assert all(kind_of(row["activity"]) for row in rows)
        assert all(row["comment"] for row in rows if row["proxy"] or row["factor"])
        gaps = {activity for gap in release.gaps for activity in gap.activities}
        assert gaps <= set(standard_activities()) - {row["activity"] for row in rows}


def test_every_activity_with_a_default_dataset_has_a_starter_binding_or_a_named_gap():
    named = {activity for rulebook in RULEBOOKS.values() for activity in rulebook.datasets}
    assert named <= {*standard_activities(), *(activity for activity, _ in ELCD)}


def test_an_unknown_starter_is_refused_with_the_choices():
    with pytest.raises(cradleline.StudyError, match="oekobaudat"):
        parse_study(b"report_date: 2026-06-30\nyear: 2025\nstarter_bindings: [ecoinvent]\n")


def test_the_public_page_tells_of_starter_bindings_and_of_an_ingredient_without_one(run, tmp_path):
    path = cradleline.write_report(run, tmp_path, company="lacking", product="wall")[0]
    page = path.read_text("utf-8")
    assert "starter bindings, which are model-labelled" in page
    assert "leave out 1 ingredient, which makes up 20% to 30%" in page
