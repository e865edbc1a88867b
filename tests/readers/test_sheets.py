"""Plant data in workbooks, and the questionnaire."""

import csv
import io

import openpyxl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.model.tables.plant import METERS
from cradleline.readers.table import read_table
from support.studies import COMPANY, company, run_study, statuses, write_study
from support.workbooks import ods, xls, xlsx

pytestmark = pytest.mark.xdist_group("workbooks")

AS_TYPED = {
    name.title(): f"Our {name}\n\n"
    + content.replace("north", "007")
    .replace("Q2,0.02", "Q2,2%")
    .replace(",30,%", ",30%,%")
    .replace(",IT", ",Italy")
    for name, content in COMPANY.items()
}


def filled(path):
    book = openpyxl.load_workbook(path)
    for name, content in COMPANY.items():
        headings = [cell.value for cell in book[name][3]]
        book[name].delete_rows(4, book[name].max_row)
        for row in csv.DictReader(io.StringIO(content)):
            book[name].append([row.get(heading) or None for heading in headings])
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    template = cradleline.init_study(tmp_path_factory.mktemp("template"))
    empty = {path.name: path.read_bytes() for path in template.glob("companies/*/*.csv")}
    companies = {
        "clean": company(),
        **{
            writer.__name__: {f"Data.{writer.__name__}": writer(AS_TYPED), "~$Data.xlsx": b"x"}
            for writer in (xlsx, xls, ods)
        },
        "single": company(meters=None) | {"Meters.xlsx": xlsx({"Sheet 1": COMPANY["meters"]})},
        "questionnaire": empty | {"questionnaire.xlsx": filled(template / "questionnaire.xlsx")},
        "damaged": {"data.xlsx": xlsx(COMPANY)[:-200]},
        "twice": company() | {"data.xlsx": xlsx({"meters": COMPANY["meters"]})},
        "misspelt": {
            "data.xlsx": xlsx(
                {name.replace("biocides", "biocide"): text for name, text in COMPANY.items()}
            )
        },
    }
    return run_study(tmp_path_factory.mktemp("workbooks"), companies)


@pytest.mark.parametrize("owner", ["xlsx", "xls", "ods", "single", "questionnaire"])
def test_a_workbook_gives_the_same_result_as_clean_files(run, owner):
    values = [run.table("footprints", each)["value"].to_list() for each in (owner, "clean")]
    assert values[0] == pytest.approx(values[1], rel=1e-14)
    assert set(run.table("findings", owner)["check"]) == set(
        run.table("findings", "clean")["check"]
    )


@pytest.mark.parametrize("owner", ["xlsx", "xls", "ods"])
def test_an_id_keeps_its_zeros_and_a_line_its_sheet_and_row(run, owner):
    lines = run.table("inventory", owner).filter(product_id="wall", activity="electricity")
    assert lines.select("plant_id", "source").row(0) == (
        "007",
        f"companies/{owner}/Data.{owner}#Meters:4",
    )


@pytest.mark.parametrize(
    ("owner", "words"),
    [("damaged", "damaged"), ("twice", "same table"), ("misspelt", "named biocides")],
)
def test_an_unreadable_workbook_stops_its_company_only(run, owner, words):
    assert (
        words in run.table("findings", owner).filter(severity="error")["message"].str.join().item()
    )
    assert ("ok" in statuses(run, owner).values(), set(statuses(run, "clean").values())) == (
        False,
        {"ok"},
    )


def test_true_numbers_are_never_ambiguous_and_errors_are_no_blanks():
    cells = ["1.234", '"1,234"', "#DIV/0!", "=1+1"]
    content = "plant_id,year,activity,amount,unit\n" + "".join(
        f"p,2025,a,{cell},kg\n" for cell in cells
    )
    rows = read_table(METERS, xlsx({"any": content}), "f").rows
    assert (rows["amount"].to_list(), rows["amount__typed"].null_count()) == (
        [1.234, None, None, None],
        0,
    )


def test_the_questionnaire_follows_the_studys_rulebooks(tmp_path):
    result = CliRunner().invoke(app, ["init", str(write_study(tmp_path, {})), "--questionnaire"])
    book = openpyxl.load_workbook(tmp_path / "questionnaire.xlsx")
    assert (result.exit_code, "biocides" in book, "sales" in book) == (0, True, False)
    assert [
        "paint_indoor_wall" in column for column in book["lists"].iter_cols(values_only=True)
    ].count(True) == 1
    assert "Energy, water, waste" in book["meters"]["A1"].value
    assert book["meters"].data_validations.count == 2  # activities and units
