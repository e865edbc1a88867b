import re

import openpyxl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from support.browser import FORMULA, SCRIPT, needs_browser, offline_page

pytestmark = pytest.mark.xdist_group("report")


@pytest.fixture(scope="module")
def files(example, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    choices = {
        "paint": {"product": SCRIPT},
        "formula": {"product": FORMULA, "company": "example-coatings"},
        "foam": {"product": FORMULA, "company": "example-minerals"},
        "board": {"product": "eps-roof"},
    }
    written = {
        name: cradleline.write_report(example, folder, **choice) for name, choice in choices.items()
    }
    assert all(
        path.resolve().is_relative_to(folder) for paths in written.values() for path in paths
    )
    return written


@pytest.fixture(scope="module")
def browser():
    with offline_page() as opened:
        yield opened


def shown(browser, path):
    page, events = browser
    page.goto(path.as_uri())
    assert (events, page.title() == "ran") == ([], False)
    return page


@needs_browser
def test_every_page_works_offline_and_fits_a_printed_sheet(browser, files):
    for path in (path for paths in files.values() for path in paths if path.suffix == ".html"):
        page = shown(browser, path)
        assert "Illustrative data" in page.inner_text("body")
        page.set_viewport_size({"width": 1010, "height": 700})  # A4 landscape, within its margins
        page.emulate_media(media="print")
        assert page.evaluate("document.documentElement.scrollWidth") <= 1010, path.name
        page.emulate_media(media="screen")


@needs_browser
def test_names_stay_text(browser, files):
    for path in (*files["paint"][:2], *files["foam"][:2]):
        page = shown(browser, path)
        assert (SCRIPT in page.inner_text("body"), page.locator("script").count()) == (True, 0)


def test_a_blowing_agent_that_the_plant_emits_is_named_to_the_verifier_only(files):
    public, confidential = (path.read_text("utf-8").lower() for path in files["board"][:2])
    assert "a direct emission that the confidential part names" in public
    assert ("pentane" in public, "pentane" in confidential) == (False, True)


def test_the_recipe_is_in_the_confidential_part_only(files):
    public, confidential = (path.read_text("utf-8").lower() for path in files["paint"][:2])
    assert ("titanium" in public, "titanium" in confidential, files["paint"][1].parent.name) == (
        False,
        True,
        "confidential",
    )


def test_the_verifiers_workbook(files):
    book = openpyxl.load_workbook(files["formula"][2], data_only=True)
    header, *rows = book["Processes"].iter_rows(min_row=3, values_only=True)
    others = [row[header.index("Selected")] for row in rows if row[0] == "Other"]
    assert others == sorted(others, reverse=True)
    assert others.count("yes") == (len(others) + 1) // 2
    assert "Titanium dioxide" in [row[3] for row in book["Underlying data"].values]
    assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row} == {
        "s",
        "n",
    }


def test_a_companys_page_shows_no_other(example, tmp_path):
    result = CliRunner().invoke(
        app,
        [
            "report",
            str(example.path.parents[1]),
            "--company",
            "example-glass",
            "--out",
            str(tmp_path),
        ],
    )
    text = "".join(path.read_text("utf-8") for path in tmp_path.glob("example-glass/**/*.*"))
    assert (result.exit_code, set(re.findall(r"example-[a-z]+", text))) == (0, {"example-glass"})
