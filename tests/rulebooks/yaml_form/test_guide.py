"""docs/guides/adding-a-rulebook.md, followed word for word."""

import re
import shlex
import shutil
import zipfile
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.model.errors import StudyError
from support.epds import by_module
from support.shared import ROOT

GUIDE = (ROOT / "docs/guides/adding-a-rulebook.md").read_text("utf-8")
PASSED, FAILED_CASE, MISTAKE = (
    text.strip() for text in re.findall(r"(?s)```text\n(.*?)```", GUIDE)
)


@pytest.fixture(scope="module")
def followed(tmp_path_factory):
    """The study, and the result of each command. A block is saved as the file named before it."""
    folder, results = tmp_path_factory.mktemp("guide"), {}
    for before, language, block in re.findall(r"(?s)(.*?)```(\w+)\n(.*?)```", GUIDE):
        if language in ("yaml", "csv"):
            path = folder / re.findall(r"`(demo/\S+)`", before)[-1]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block, "utf-8")
        for program, *words in map(shlex.split, block.splitlines() if language == "sh" else ()):
            if program == "rm":
                for company in folder.glob(words[-1]):
                    shutil.rmtree(company)
            else:
                arguments = [str(folder / word) if word == "demo" else word for word in words]
                results[words[0]] = CliRunner().invoke(app, arguments)
    return folder / "demo", results


def test_every_command_succeeds_and_the_cases_pass(followed):
    study, results = followed
    assert {name: each.output for name, each in results.items() if each.exit_code} == {}
    assert list(results) == ["init", "check", "run", "report", "export"]
    assert PASSED in results["check"].output
    assert cradleline.open_run(study).table("findings").filter(kind="action").rows() == []


def test_the_results_are_per_kg(followed):
    run = cradleline.open_run(followed[0])
    assessment = run.table("assessments").row(0, named=True)
    assert (assessment["status"], assessment["reference_flow_kg"]) == ("ok", 1)
    found = by_module(run, "mortar-works", "m5", "GWP-fossil")
    # The example's datasets count 1.1 kg CO2 eq for each kg of carbon dioxide of their process.
    assert found["A1"] == pytest.approx(1.1 * (0.15 * 0.8 + 0.05 * 0.95 + 0.8 * 0.03))
    assert found["C1"] == pytest.approx(1.1 * 0.001 * 3.6)
    assert found["C4"] == pytest.approx(1.1 * 0.3 * 0.015)


def test_the_pages_and_the_workbook_give_the_unit_and_the_defaults(followed):
    study = followed[0]
    pages = [path.read_text("utf-8") for path in (study / "report").rglob("*.html")]
    page = next(each for each in pages if "Default scenarios" in each)
    assert "per 1 kg" in page
    assert "per 1 m³" not in page
    assert "1 m² at a thickness of 0.01 m" in page
    assert "claim no conformity" in page
    book = load_workbook(next((study / "export").rglob("epd-mortar.xlsx")))
    cited = {row[2]: row[3] for row in book["Default scenarios"].values if row[0] == "m5"}
    source = "Illustrative PCR for dry mortar, version 1.0"
    assert cited == {
        "installation loss": f"{source}, table 3",
        "demolition diesel": f"{source}, table 4",
        "end of life of product": f"{source}, table 5",
        "end of life of pe film": f"{source}, table 6",
    }


def test_the_reference_flow_of_the_ilcd_epd_file_is_one_kg(followed):
    with zipfile.ZipFile(next((followed[0] / "export").rglob("*ilcd-epd.zip"))) as archive:
        documents = [
            (name, ElementTree.fromstring(archive.read(name)))
            for name in archive.namelist()
            if name.endswith(".xml")
        ]
    by_uuid = {root.findtext(".//{*}UUID"): root for _, root in documents}

    def referenced(root, pointer, tag, link):
        """The entry that a dataset names as its reference, and the dataset that this links to."""
        number = root.findtext(f".//{{*}}{pointer}")
        entries = root.iterfind(f".//{{*}}{tag}")
        entry = next(each for each in entries if each.get("dataSetInternalID") == number)
        return entry, link and by_uuid[entry.find(f"{{*}}{link}").get("refObjectId")]

    (process,) = (root for name, root in documents if "processes/" in name)
    exchange, flow = referenced(
        process, "referenceToReferenceFlow", "exchange", "referenceToFlowDataSet"
    )
    size, measure = referenced(
        flow, "referenceToReferenceFlowProperty", "flowProperty", "referenceToFlowPropertyDataSet"
    )
    group = by_uuid[measure.find(".//{*}referenceToReferenceUnitGroup").get("refObjectId")]
    unit, _ = referenced(group, "referenceToReferenceUnit", "unit", None)
    amount = float(exchange.findtext("{*}meanAmount")) * float(size.findtext("{*}meanValue"))
    assert (amount, unit.findtext("{*}name")) == (1, "kg")


def _changed(followed, tmp_path, old, new):
    study = shutil.copytree(followed[0], tmp_path / "demo", symlinks=True)
    file = study / "rulebooks/epd-mortar/rulebook.yaml"
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")
    return study


def test_a_failing_case_is_an_error_of_check_and_stops_a_run(followed, tmp_path):
    study = _changed(followed, tmp_path, "lorry_km: 300", "lorry_km: 350")
    before = cradleline.open_run(study).run_id
    errors = cradleline.check_study(study).filter(severity="error")
    assert errors.select("file", "message").rows() == [
        ("rulebooks/epd-mortar/cases.yaml", FAILED_CASE)
    ]
    with pytest.raises(StudyError, match=re.escape(FAILED_CASE)):
        cradleline.run(study, direct=True)
    assert cradleline.open_run(study).run_id == before


def test_a_misspelt_key_stops_the_command(followed, tmp_path):
    study = _changed(followed, tmp_path, "lorry_km", "lory_km")
    result = CliRunner().invoke(app, ["check", str(study)])
    assert (result.exit_code, MISTAKE in result.output) == (1, True), result.output
