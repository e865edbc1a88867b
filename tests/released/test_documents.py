"""A program that unpacks the returned paths, or reads the workbooks by heading, keeps working."""

import openpyxl
import pytest

import cradleline
from released.comparison import breaks, pinned
from released.documents import tables_of, workbooks, write_documents
from released.stored import unpack

pytestmark = pytest.mark.xdist_group("released")


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    # Reports and exports open the warehouse, which migrates it, so they get a copy of their own.
    run = cradleline.open_run(unpack(tmp_path_factory.mktemp("stored")))
    folder = tmp_path_factory.mktemp("documents")
    return folder, write_documents(run, folder)


def test_each_call_returns_the_same_paths_in_the_same_order(written):
    _, returned = written
    assert returned == pinned("returned_paths")


def test_every_column_of_a_workbook_keeps_its_ids_and_its_figures(written):
    """The release rounded the figures in exported tables to three digits, and today's are whole."""
    today = workbooks(written[0])
    for column in (c for book in today.values() for sheet in book.values() for c in sheet.values()):
        if "sum" in column:
            column["sum"] = pytest.approx(column["sum"], rel=0.005, abs=0)
    assert list(breaks(pinned("workbooks"), today)) == []


@pytest.mark.parametrize(
    ("file", "sheet"),
    [
        ("example-decor/pefcr-paints.xlsx", "Characterised"),
        ("example-foams/confidential/eps-roof.pefcr-insulation.default.xlsx", "Method"),
    ],
)
def test_people_see_the_name_and_programs_find_the_id_in_the_same_row(written, file, sheet):
    path = written[0] / file
    names = {row["Indicator"]: row["Indicator name"] for row in tables_of(path)[sheet]}
    assert names["climate_change_fossil"] == "Climate change, fossil"
    page = openpyxl.load_workbook(path)[sheet]
    hidden = [cell.value for cell in page[3] if page.column_dimensions[cell.column_letter].hidden]
    assert hidden == ["Indicator"]


def test_the_workbook_of_an_epd_is_written_on_request(untouched, tmp_path):
    run = cradleline.open_run(untouched)
    *pages, workbook = cradleline.write_report(
        run, tmp_path, product="foam-panel", epd_workbook=True
    )
    assert [page.suffix for page in pages] == [".html", ".html"]
    assert "Modules" in tables_of(workbook)
