"""`check` finds what `run` finds. Each company of the study is broken in one way, or in none."""

import openpyxl
import polars as pl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.model.errors import StudyError
from cradleline.pipeline import calculate
from cradleline.pipeline.calculation import results
from support.background import CO2, ONE, OWN_FLOWS, PACKAGE
from support.ilcd import exchange, unit_process, write_zip
from support.studies import DATASETS, bindings, company, impact_table, write, write_study

pytestmark = pytest.mark.xdist_group("check")


def bound(row, **changes):
    return company(bindings=f"activity,dataset,factor,module\n{row}\n", **changes)


# company -> (its tables, the error that it should get)
CASES = {
    "clean": (company(), None),
    "only-unusual": (company(products=(",1.5,", ",2.5,")), None),
    "bad-cell": (company(meters=("100,MWh", "much,MWh")), "unreadable_value"),
    "no-products": (company(products=None), "missing_file"),
    "unbound": (company(recipes=("wall,,pigment", "wall,,secret_xq7")), "unbound"),
    "bad-binding": (bound("pigment,pigment,half"), "bad_binding"),
    "no-factor": (bound("pigment,electricity"), "factor_required"),
    "not-found": (bound("pigment,nothing"), "dataset_not_found"),
    "own-gap": (bound("pigment,none"), "gap_not_accepted"),
    "not-terminated": (bound("pigment,needs-power"), "not_terminated"),
    "no-such-module": (bound("pigment,pigment,,C3"), "binding_not_applicable"),
    "bad-own-dataset": (
        bound("pigment,own", **{"datasets/a.csv": impact_table({"own": ("kg", "1.3x")})}),
        "bad_binding",
    ),
}
PLACE = ["company", "check", "file", "row", "column", "subject", "message"]


def errors(findings):
    return findings.filter(severity="error").select(PLACE)


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("check")
    needs_power = unit_process(
        "needs-power", ONE, exchange("power", "Input", 2), exchange(CO2, "Output", 1)
    )
    write_zip(folder / "data.zip", *PACKAGE, *OWN_FLOWS, needs_power)
    sources = ["impacts.csv", {"path": "data.zip", "method": "ef-3.1"}]
    return write_study(folder, {name: case[0] for name, case in CASES.items()}, sources=sources)


@pytest.fixture(scope="module")
def checked(study):
    return cradleline.check_study(study, out=study / "check")


@pytest.fixture(scope="module")
def run(study, checked):
    """It fails if it has to calculate anything that the check could have left in the cache."""
    assert list((study / "published").iterdir()) == []
    with pytest.MonkeyPatch.context() as patch:
        patch.delattr(results, "Background")
        return cradleline.run(study, direct=True)


@pytest.mark.parametrize("name", CASES)
def test_a_company_has_an_error_exactly_if_the_run_fails_one_of_its_products(checked, run, name):
    found, expected = errors(checked).filter(company=name)["check"], CASES[name][1]
    statuses = run.table("assessments", name)["status"].to_list()
    assert found.is_empty() == (statuses == ["ok"] * 3) == (expected is None)
    assert expected is None or expected in found


def test_check_names_the_same_causes_as_the_run(checked, run):
    published = run.table("findings").filter(pl.col("severity") != "info").drop("waiver")
    assert checked.sort(pl.all()).equals(published.sort(pl.all()))


def test_check_leaves_no_trace_in_the_history(run):
    assert set(run.table("finding_history")["state"]) == {"new"}
    assert (run.table("quality")["run_id"].n_unique(), run.manifest["previous"]) == (1, None)


def test_a_workbook_holds_nothing_of_another_company(study, checked):
    def text(path):
        return str([list(sheet.values) for sheet in openpyxl.load_workbook(path)])

    books = {path.stem: text(path) for path in (study / "check").rglob("*.xlsx")}
    assert set(books) == {"study", *CASES}
    assert [name for name, cells in books.items() if "secret_xq7" in cells] == ["unbound"]
    for name, cells in books.items():
        assert all(f"companies/{other}/" not in cells for other in CASES if other != name)


STANDARD = bindings(DATASETS)
STUDIES = {
    "sound": ({}, None),
    "no binding yet": ({"bindings.csv": "activity,dataset\n"}, "unbound"),
    "bad binding": (
        {"bindings.csv": STANDARD.replace("binder,,binder,", "binder,,binder,two")},
        "bad_binding",
    ),
    "other method": ({"impacts.csv": impact_table(DATASETS, "ef-3.0")}, "dataset_not_found"),
}


@pytest.mark.parametrize("name", STUDIES)
def test_check_and_run_exit_alike_on_faults_of_the_study(tmp_path, name):
    files, expected = STUDIES[name]
    write_study(tmp_path, {"acme": company()}, files=files)
    result = CliRunner().invoke(app, ["check", str(tmp_path)])
    status = cradleline.run(tmp_path, direct=True).exit_status
    assert result.exit_code == status == (3 if expected else 0)
    assert ("cradleline bind" in result.output) == (expected == "unbound")
    assert expected is None or expected in cradleline.open_run(tmp_path).table("findings")["check"]


def test_check_reports_scenarios_and_neither_publishes_nor_notifies(tmp_path, monkeypatch):
    monkeypatch.setattr("httpx.post", lambda *_, **__: pytest.fail("A webhook was called"))
    write_study(tmp_path, {"acme": company()}, webhook="https://example.invalid/hook")
    header = "material,replacement,share\n"
    write(tmp_path / "scenarios/broken/substitutions.csv", header + "binder,pigment,much\n")
    write(tmp_path / "scenarios/new/substitutions.csv", header + "binder,secret_xq7,0.5\n")
    found = cradleline.check_study(tmp_path)
    assert errors(found).select("check", "subject").rows() == [("scenario_failed", "broken")]
    incomplete = found.filter(check="scenario_incomplete")
    assert set(incomplete.select("company", "file", "subject").rows()) == {
        ("acme", "scenarios/new", "secret_xq7")
    }
    assert list((tmp_path / "published").iterdir()) == []


def test_the_tables_are_reported_even_if_the_calculation_stops(tmp_path, monkeypatch):
    def stop(*_):
        raise StudyError("The ledger is damaged.")

    monkeypatch.setattr(calculate, "average", stop)
    write_study(tmp_path, {"acme": CASES["bad-cell"][0]})
    found = errors(cradleline.check_study(tmp_path))
    assert {"unreadable_value", "calculation_failed"} <= set(found["check"])
