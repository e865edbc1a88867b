"""An exchange file repeats the verification that its owner has entered, and claims no more."""

import json
import zipfile

import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from support import epds
from support.exchange import assert_valid_footprint, read_lcax, read_openepd
from support.schemas import assert_closed, assert_valid, documents

pytestmark = pytest.mark.xdist_group("export formats")

HEADER = (
    "owner,company_ids,product_ids,fossil_carbon_kg_per_kg,exempted_emissions_share,"
    "programme_operator,declaration_number,verification,verifier\n"
    "Acme,urn:example:acme,urn:example:panel,0,0.01,"
)
ENTRIES = {
    "external": "Operator,X-1,external,Institute A; Institute <B>",
    "internal": ",,internal,Audit team",
    "pending": ",,,Institute A",
    "unnamed": ",,external,",
}
DENIALS = ("unverified", "It has not been verified", "no verifier has")


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    study = tmp_path_factory.mktemp("verified")
    companies = {name: epds.maker(declarations=HEADER + row) for name, row in ENTRIES.items()}
    sector = {"market_t": {"mineral_foam": 8000}}
    published = epds.run_study(study, companies, sector=sector)
    cradleline.release_averages(study, published)
    return published


@pytest.fixture(scope="module")
def files(run, tmp_path_factory):
    """The content of the panel's file in each format, by format and company."""
    folder, contents = tmp_path_factory.mktemp("files"), {}
    for name in ("ilcd", "openepd", "lcax", "pact"):
        for path in cradleline.export_datasets(run, folder, product="panel", format=name):
            contents[name, path.relative_to(folder).parts[0]] = path.read_bytes()
    return contents


def process_in(archive):
    (root,) = (root for name, root in documents(archive).items() if "/processes/" in name)
    return root


def text_of(files, name, company):
    content = files[name, company]
    return " ".join(process_in(content).itertext()) if name == "ilcd" else content.decode()


@pytest.mark.parametrize("name", ["ilcd", "openepd", "lcax", "pact"])
def test_it_takes_both_entries_to_state_a_verification(files, name):
    for company in ENTRIES:
        text, is_verified = text_of(files, name, company), company in ("external", "internal")
        assert (f"The owner states that the EPD has been verified {company}" in text) == is_verified
        assert any(denial in text for denial in DENIALS) != is_verified
        if name != "pact":
            assert ("no programme operator" in text) == (company != "external")


def test_ilcd_epd_names_the_kind_of_review_the_verifiers_and_the_operator(files):
    reviews = {name: process_in(files["ilcd", name]).find(".//{*}review") for name in ENTRIES}
    assert [review.get("type") for review in reviews.values()] == [
        "Independent external review",
        "Independent internal review",
        "Not reviewed",
        "Not reviewed",
    ]
    named = reviews["external"].iterfind(".//{*}shortDescription")
    assert [each.text for each in named] == ["Institute A", "Institute <B>"]
    archive = files["ilcd", "external"]
    authority = ".//{*}referenceToRegistrationAuthority/{*}shortDescription"
    assert process_in(archive).findtext(authority) == "Operator"
    assert_closed(archive)
    assert_valid(archive, epd=True)


def test_only_an_external_verifier_is_a_third_party_in_openepd(files):
    external, *others = (read_openepd(files["openepd", name]) for name in ENTRIES)
    assert external.third_party_verifier.name == "Institute A; Institute <B>"
    assert external.program_operator.name == "Operator"
    assert [each.third_party_verifier for each in others] == [None] * 3


def test_a_verified_epd_is_no_verified_pact_footprint(files):
    document = json.loads(files["pact", "external"])
    assert "verification" not in document["pcf"]
    assert "not been verified under the PACT Methodology" in document["comment"]
    assert_valid_footprint(document)


def test_the_command_exports_a_release_in_each_format_without_a_members_verifier(run, tmp_path):
    def export(name, release="1"):
        options = ["--out", str(tmp_path / name), "--format", name, "--release", release]
        return CliRunner().invoke(app, ["export", str(run.workdir), *options])

    def written(name):
        assert export(name).exit_code == 0
        (path,) = (tmp_path / name).glob("released/0001/average.mineral_foam.*")
        return path

    expected = epds.by_module(run, "external", "panel")["A4"]  # All members make the same panel.
    lcax = written("lcax").read_bytes()
    assert read_lcax(lcax)["impacts"]["gwp"]["a4"] == pytest.approx(expected)
    assert b"Institute" not in lcax
    impacts = read_openepd(written("openepd").read_bytes()).impacts.get_impact_set("EF 3.1")
    assert impacts.gwp.A4.mean == pytest.approx(expected)
    (archive,) = written("ilcd").iterdir()
    assert (archive.name, zipfile.is_zipfile(archive)) == ("ilcd-epd.zip", True)
    assert (export("pact").exit_code, export("lcax", release="2").exit_code) == (2, 1)


def test_the_warning_on_an_incomplete_inventory_names_its_datasets(run, tmp_path):
    options = ["--out", str(tmp_path), "--format", "ilcd", "--company", "pending"]
    output = CliRunner().invoke(app, ["export", str(run.workdir), *options]).output
    name = run.table("datasets").filter(dataset="cement")["name"].item()
    assert f"“{name or 'cement'}”" in output
