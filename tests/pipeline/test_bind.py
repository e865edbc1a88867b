"""`cradleline bind`, from the workbook that it writes to the run that reads the picks."""

import hashlib
import io
import shutil

import openpyxl
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.documents.exports.picks_workbook import Row, picks_workbook
from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.tables.background import BINDINGS
from cradleline.readers.picks import GAP_CHOICE, as_binding, bindings_workbook, choice
from cradleline.readers.table import read_table
from support.picks import enter, rows_of
from support.studies import DATASETS, company, impact_table, statuses, write_study

pytestmark = pytest.mark.xdist_group("bind")

NAMES = {"tio2": "Titanium dioxide", "pp": "Polypropylene granulate", "sand": "Silica sand"}
OFFERED = impact_table(DATASETS | dict.fromkeys(NAMES, ("kg", 4)))
for _id, _name in NAMES.items():
    OFFERED = OFFERED.replace(f"\n{_id},{_id},", f"\n{_id},{_name},")
RECIPES = """\
product_id,material,role,amount,unit
wall,=Mystery,ingredient,1,%
wall,Titanium dioxide,ingredient,20,%
wall,Binder X,ingredient,49,%
wall,Quarzsand,ingredient,30,%
trim,binder,ingredient,100,%
fence,binder,ingredient,100,%
"""
PRIVATE = "dataset,name,unit,method,climate_change\nsecret,Titanium dioxide,kg,ef-3.1,1\n"


@pytest.fixture(scope="module")
def story(tmp_path_factory):
    """Bind, pick, run, bind again; and then a company picks for itself, in the workdir."""
    folder, work = tmp_path_factory.mktemp("study"), tmp_path_factory.mktemp("work")
    companies = {
        "a": company(recipes=RECIPES, **{"datasets/own.csv": PRIVATE}),
        "b": company(meters="+north,2025,,glue,5,m3\nnorth,2025,,sealant,1,kg"),
    }
    write_study(folder, companies, files={"impacts.csv": OFFERED}, decimal_mark=",")
    for path in [*folder.rglob("*.csv")]:  # all numbers get a decimal comma
        text = path.read_text().replace(",", ";")
        path.write_text(text.replace(".", ",").replace("ef-3,1", "ef-3.1"))
    path = cradleline.bind(folder, workdir=work)
    first = rows_of(path)
    enter(
        path,
        {
            "titanium_dioxide": {"dataset": first["titanium_dioxide"]["list"][0]},
            "silica_sand": {"dataset": choice("sand", "Sand", is_proxy=True), "checked by": "QA"},
            "binder_x": {"dataset": "binder", "factor": 0.125},
            "=mystery": {"dataset": GAP_CHOICE},
            "glue": {"dataset": "binder"},
            "sealant": {"dataset": "binder"},
            "kaolin": {"comment": "Ask for an EPD"},
        },
    )
    with (folder / "bindings.csv").open("a") as file:
        file.write("sealant;;pigment;;;\n")
    picked = path.read_bytes()
    run = cradleline.run(folder, workdir=work, direct=True)
    said = CliRunner().invoke(app, ["bind", str(folder), "--workdir", str(work)])
    third = shutil.copytree(folder / "companies/a", folder / "companies/c")
    (third / "recipes.csv").write_text(
        RECIPES.replace("Titanium dioxide", "TiO2 R").replace(",", ";")
    )
    third.chmod(0o555)
    own = cradleline.bind(folder, workdir=work, company="c")
    third.chmod(0o755)
    offered = rows_of(own)
    enter(own, {"tio2_r": {"dataset": "secret"}})
    last = cradleline.run(folder, workdir=work, direct=True)
    return dict(locals())


def test_the_workbook_lists_what_is_open_largest_first_and_picks_nothing(story):
    rows = story["first"]
    assert story["path"] == story["folder"] / "picked_bindings.xlsx"
    needed = [name for name, row in rows.items() if row["needed for"] == "results"]
    assert needed == ["binder_x", "silica_sand", "titanium_dioxide", "=mystery", "sealant", "glue"]
    sand = rows["silica_sand"]
    assert (sand["as typed"], sand["used in"]) == ("Quarzsand", "recipe of a: wall")
    assert sand["amount per year"] == pytest.approx(600_000 * 0.3 * 1.02)
    assert (rows["glue"]["amount per year"], rows["glue"]["unit"]) == (5, "m3")
    assert rows["kaolin"]["needed for"] == "benchmark only"
    assert all(row["dataset"] is None and row["list"][-1] == GAP_CHOICE for row in rows.values())


def test_private_datasets_are_offered_only_in_their_companys_workbook(story):
    assert "secret" not in str(story["first"])
    assert any(entry.endswith("id: secret") for entry in story["offered"]["tio2_r"]["list"])
    assert list(story["offered"]) == ["tio2_r"]


def test_the_picks_count_beside_bindings_csv(story):
    run = story["run"]
    assert set(statuses(run, "a").values()) == {"ok"}
    lines = run.table("inventory", "a").filter(product_id="wall", stage="1a")
    scale = (pl.col("dataset_amount") / pl.col("amount")).round(9)
    assert set(lines.select("activity", "dataset", "proxy", scale).rows()) == {
        ("titanium_dioxide", "tio2", False, 1),
        ("silica_sand", "sand", True, 1),
        ("binder_x", "binder", False, 0.125),
        ("=mystery", "none", False, None),
    }


def test_findings_on_a_pick_name_its_workbook_and_row(story):
    found = story["run"].table("findings", "b").filter(severity="error")
    assert found.filter(check="factor_required").select("file", "row").row(0) == (
        "picked_bindings.xlsx#bindings",
        story["first"]["glue"]["row"],
    )
    assert found.filter(check="bad_binding")["message"].str.contains("binds it too").all()
    assert "sealant" in found.filter(check="bad_binding")["subject"]


def test_the_workbook_itself_is_kept_for_audits(story):
    kept = story["run"].manifest["inputs"]["picked_bindings.xlsx"]
    assert kept == hashlib.sha256(story["picked"]).hexdigest()
    assert cradleline.verify_run(story["run"]) == []


def test_binding_again_loses_nothing(story):
    assert story["said"].exit_code == 0, story["said"].output
    assert "Earlier picks, which are kept: 6" in story["said"].output
    rows = rows_of(story["path"])
    assert rows["titanium_dioxide"]["dataset"] == story["first"]["titanium_dioxide"]["list"][0]
    assert rows["titanium_dioxide"]["list"] == story["first"]["titanium_dioxide"]["list"]
    assert (rows["binder_x"]["factor"], rows["binder_x"]["needed for"]) == (0.125, "picked")
    assert rows["silica_sand"]["checked by"] == "QA"
    assert rows["kaolin"]["comment"] == "Ask for an EPD"
    assert openpyxl.load_workbook(story["path"])["mine"]["A1"].value == "Ask the supplier"
    assert set(statuses(story["last"], "a").values()) == {"ok"}


def test_a_read_only_study_keeps_its_picks_in_the_workdir(story):
    assert story["own"] == story["work"] / "companies/c/picked_bindings.xlsx"
    lines = story["last"].table("inventory", "c").filter(activity="tio2_r")
    assert set(lines["dataset"]) == {"secret"}


def test_a_read_only_study_without_a_workdir_is_told_the_way(tmp_path):
    folder = write_study(tmp_path / "study", {})
    folder.chmod(0o555)
    with pytest.raises(cradleline.StudyError, match=r"read-only.*--workdir"):
        cradleline.bind(folder)
    folder.chmod(0o755)
    assert not (folder / "warehouse").exists()


def test_a_copy_has_the_picks_and_replaces_no_other_workbook(story, tmp_path):
    where = {"workdir": story["work"], "out": tmp_path / "copy.xlsx"}
    rows = rows_of(cradleline.bind(story["folder"], **where))
    assert rows["binder_x"]["factor"] == 0.125
    book = openpyxl.Workbook()
    book.active.append(["Budget"])
    book.save(where["out"])
    with pytest.raises(cradleline.StudyError, match="not replaced"):
        cradleline.bind(story["folder"], **where)


def test_suggestions_agree_with_the_open_activities(story):
    where = {"workdir": story["work"], "company": "b"}
    (story["folder"] / "companies/b/meters.csv").write_text(
        "plant_id;year;activity;amount;unit\nnorth;2025;electricity;100;MWh\n"
        "south;2025;electricity;150;MWh\nnorth;2025;acetone;1;kg\nnorth;2025;xylene;2;t\n"
    )
    listed = cradleline.list_open_activities(story["folder"], **where)
    assert listed["amount_per_year"].to_list() == pytest.approx([2000, 1])
    suggested = cradleline.suggest_bindings(story["folder"], **where)["activity"]
    assert suggested.to_list() == listed["activity"].to_list() == ["xylene", "acetone"]


@pytest.mark.parametrize("name", ["bindings.xlsx", "open.csv"])
def test_a_name_that_would_be_misread_is_refused(tmp_path, name):
    with pytest.raises(cradleline.StudyError, match=name):
        cradleline.bind(tmp_path, out=tmp_path / name)


@given(st.text("aZ0-_[]=%", min_size=1), st.integers(0, 400), st.booleans())
def test_any_choice_gives_back_its_dataset(dataset, length, is_proxy):
    binding = as_binding(
        {"dataset": choice(dataset, "Sand | id: x" + "a" * length, is_proxy=is_proxy)}
    )
    assert (binding["dataset"], "proxy" in binding) == (dataset, is_proxy)


def test_picks_keep_their_rows_however_many_are_left_blank():
    rows = [Row({"activity": f"a{n}", "dataset": "-" if n == 3 else None}, []) for n in range(60)]
    rows[30] = Row({"activity": "incineration_hazardous", "dataset": GAP_CHOICE}, [])
    rows[59] = Row({"activity": "last", "dataset": "007", "factor": 1.125}, [])
    content = bindings_workbook(picks_workbook(rows, {}))
    read = read_table(BINDINGS, content, "picks", None, ",")
    assert read.rows.select("row", "dataset", "factor", "includes").rows() == [
        (32, "none", None, "energy_credit"),
        (61, "007", 1.125, None),
    ]
    assert read.findings.is_empty()


def test_a_workbook_without_picks_is_an_empty_table():
    content = bindings_workbook(picks_workbook([Row({"activity": "talc"}, [])], {}))
    read = read_table(BINDINGS, content, "picks")
    assert read.rows.is_empty()
    assert read.findings.is_empty()


def test_a_workbook_that_has_lost_its_columns_says_what_to_do():
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["activity", "something"])
    book.save(buffer)
    with pytest.raises(UnreadableError, match="cradleline bind"):
        bindings_workbook(buffer.getvalue())
