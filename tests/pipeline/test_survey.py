"""`cradleline datasets`."""

import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.model.catalog.methods import methods
from cradleline.pipeline.commands.dataset_search import find
from support.background import CO2, ONE, OWN_FLOWS, PACKAGE
from support.ilcd import exchange, parameters, process, write_zip
from support.studies import DATASETS, company, write_study

pytestmark = pytest.mark.xdist_group("survey")

ENTRY_LEVEL = "d92a1a12-2545-49e2-a585-55c259997756"


def dataset(name, system=None, approval="Fully compliant"):
    declared = (
        "<complianceDeclarations><compliance>"
        f'<c:referenceToComplianceSystem refObjectId="{system}"/>'
        f"<c:approvalOfOverallCompliance>{approval}</c:approvalOfOverallCompliance></compliance>"
        "</complianceDeclarations>"
    )
    return process(
        name,
        ONE,
        exchange(CO2, "Output", 2),
        information=parameters(share=0.25),
        modelling=declared if system else "",
    )


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder, ef = tmp_path_factory.mktemp("survey"), methods()["ef-3.1"].compliance
    offered = [
        dataset("tap water, failed review", ef, "Not compliant"),
        dataset("tap water, entry level", ENTRY_LEVEL),
        dataset("deionised water", ef),
        dataset("tap water, compliant", ef),
        dataset("[bold]steel", ef),
    ]
    write_zip(folder / "data.zip", *PACKAGE, *OWN_FLOWS, *offered)
    private = {
        "datasets/own.csv": "dataset,name,unit,method,climate_change\nown,Well water,kg,ef-3.1,1\n"
    }
    bound = {name: row for name, row in DATASETS.items() if name not in ("tap_water", "pigment")}
    sources = ["impacts.csv", {"path": "data.zip", "method": "ef-3.1"}]
    return write_study(
        folder, {"a": company(), "b": company() | private}, datasets=bound, sources=sources
    )


def test_suggestions_follow_the_order_of_preference_and_bind_nothing(study):
    before = (study / "bindings.csv").read_bytes()
    found = cradleline.suggest_bindings(study)
    assert found.filter(company="a", activity="tap_water")["dataset"].to_list() == [
        "tap water, compliant",
        "deionised water",
        "tap water, entry level",
        "tap water, failed review",
    ]
    assert found.filter(dataset="own")["company"].to_list() == ["b"]
    assert found.filter(company="a", activity="pigment")["note"].item() == "no dataset fits"
    assert (study / "bindings.csv").read_bytes() == before
    assert list((study / "published").iterdir()) == []


def test_a_search_needs_every_word_and_shows_private_datasets_only_to_their_owner(study):
    assert cradleline.find_datasets(study, "WATER entry")["dataset"].to_list() == [
        "tap water, entry level"
    ]
    assert cradleline.find_datasets(study, "well").is_empty()
    assert cradleline.find_datasets(study, "well", company="b")["dataset"].to_list() == ["own"]


def test_elementary_flows_follow_the_datasets_if_they_are_wanted(study):
    found = find(study, None, None, "", flows=True)
    assert found["type"][0] != "Elementary flow"
    assert found.filter(dataset=CO2).select("type", "unit", "has_factors").rows() == [
        ("Elementary flow", "kg", True)
    ]


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["steel"], 0, ["[bold]steel", "share = 0.250", "Climate change [kg CO2 eq]: 2.00"]),
        (["tap", "--limit", "2"], 0, ["3 datasets, of which 2 are shown"]),
        (["--company", "a"], 0, ["a: tap_water (kg, ef-3.1)", "1. tap water, compliant"]),
        (["Leitungswasser", "failed"], 0, ["tap water, failed review", "share = 0.250"]),
        (["--company", "c"], 1, ["no company 'c'"]),
    ],
)
def test_the_command(study, arguments, status, words):
    result = CliRunner().invoke(app, ["datasets", str(study), *arguments])
    assert (result.exit_code, [w for w in words if w not in result.output]) == (status, [])
