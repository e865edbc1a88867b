"""Today's code runs the stored study in the stored workdir, and carries on its history."""

import json

import polars as pl
import pytest

import cradleline
from released.commands import output_of
from released.comparison import pinned
from released.stored import FOR_ANALYSTS, WAREHOUSE, count_rows, query, read_files, unpack

pytestmark = pytest.mark.xdist_group("released")

KEY = ["company", "product_id", "rulebook", "variant"]
WALL_PAINT = {"group": "paint_indoor_wall", "indicator": "climate_change"}


@pytest.fixture(scope="module")
def old_run(untouched, new_run):
    """The run that was the latest before the new one, in the same workdir."""
    return cradleline.open_run(new_run.workdir, cradleline.open_run(untouched).run_id)


def rows_of(run, table, *columns):
    return set(read_files(run.path, f"companies/*/{table}").select(*KEY, *columns).rows())


def test_it_follows_the_stored_runs(old_run, new_run):
    assert cradleline.open_run(new_run.workdir).run_id == new_run.run_id
    assert new_run.manifest["previous"] == old_run.run_id
    assert new_run.manifest["declared"] == old_run.manifest["declared"]
    assert new_run.manifest["ledger"] == old_run.manifest["ledger"] != []


def test_every_assessment_keeps_its_status(old_run, new_run):
    assert rows_of(new_run, "assessments", "status") == rows_of(old_run, "assessments", "status")
    assert new_run.exit_status == old_run.exit_status


@pytest.mark.parametrize(
    ("table", "columns"),
    [
        ("footprints", ["indicator", "unit"]),
        ("stage_results", ["stage", "module"]),
        ("parameters", ["parameter"]),
        ("benchmarks", ["basis", "scope", "indicator"]),
        ("conformance", ["check"]),
    ],
)
def test_the_names_by_which_a_program_picks_rows_stay(old_run, new_run, table, columns):
    assert rows_of(old_run, table, *columns) - rows_of(new_run, table, *columns) == set()


def test_the_stored_runs_and_their_inputs_stay_whole(old_run, new_run):
    assert cradleline.verify_run(old_run) == []
    assert cradleline.verify_run(cradleline.open_run(new_run.workdir, "declared")) == []


def test_the_warehouse_keeps_the_history(untouched, new_run):
    tables = pinned("warehouse")[WAREHOUSE]["tables"]
    history = {
        name: columns
        for name, columns in tables.items()
        if name.startswith(("run", "raw_file", "dataset_version"))
    }
    before = count_rows(untouched / WAREHOUSE, history)
    after = count_rows(new_run.workdir / WAREHOUSE, history)
    assert all(before.values())
    assert [table for table in history if before[table] - after[table]] == []


def test_a_stored_error_is_still_open_and_not_new(old_run, new_run):
    errors = new_run.table("finding_history").filter(severity="error")
    assert errors.select("state", "first_seen").rows() == [("open", old_run.manifest["declared"])]


@pytest.mark.parametrize("database", [WAREHOUSE, FOR_ANALYSTS])
def test_the_views_lead_to_the_new_run_although_the_workdir_has_moved(new_run, database):
    path = new_run.workdir / database
    views = pinned("warehouse")[database]["views"]
    counts = {view: rows.total() for view, rows in count_rows(path, views).items()}
    assert counts["scorecard"] == counts["assessments"] == new_run.table("assessments").height
    assert counts["scenario_effects"] == new_run.table("effects", scenario="wind-power").height
    values = [value for (value,) in query(path, "SELECT value FROM footprints")]
    assert sorted(values, key=repr) == sorted(new_run.table("footprints")["value"], key=repr)


def test_diff_puts_every_difference_down_to_the_software(old_run, new_run):
    changes = cradleline.compare_runs(old_run, new_run)
    assert set(changes["cause"]) <= {"rulebook"}

    key = [*KEY, "indicator"]
    totals = (
        old_run.table("footprints")
        .join(new_run.table("footprints"), key, suffix="_new")
        .join(changes, key, how="left")
        .select(moved=pl.col("value_new") - pl.col("value"), delta=pl.col("delta").fill_null(0))
        .drop_nulls()
    )
    assert totals.height > 250
    assert totals["delta"].to_list() == pytest.approx(totals["moved"].to_list(), abs=1e-9)


@pytest.mark.slow
def test_diff_from_the_declared_run_tells_the_changed_meter_from_the_software(new_run):
    declared = cradleline.open_run(new_run.workdir, "declared")
    changes = cradleline.compare_runs(declared, new_run).filter(pl.col("cause") != "rulebook")
    assert set(changes.select("company", "cause").rows()) == {("example-minerals", "plant_data")}
    assert "foam-panel" in new_run.table("drift")["product_id"]


def test_the_command_diff_leads_from_the_stored_run_to_the_new_one(old_run, new_run):
    assert f"From {old_run.run_id} to {new_run.run_id}" in output_of("diff", new_run.workdir)


def test_members_are_benchmarked_against_the_stored_release(untouched, new_run):
    released = read_files(untouched, "released/0001/sector/averages").filter(**WALL_PAINT)
    benchmarks = new_run.table("benchmarks").filter(basis="sector", scope="total", **WALL_PAINT)
    assert benchmarks["benchmark"].to_list() == [released["mean"].item()] * 5


def test_a_second_release_follows_the_stored_one(untouched, new_run, second_release):
    workdir = new_run.workdir
    assert second_release == workdir / "released/0002"
    record = json.loads((workdir / "ledger/0002/release.json").read_bytes())
    assert [record["previous"]] == cradleline.open_run(untouched).manifest["ledger"]
    average = read_files(second_release, "sector/averages").filter(**WALL_PAINT)
    assert average.select("status", "companies").rows() == [("published", 4)]

    for stored in untouched.glob("*/0001/**/*.*"):
        assert (workdir / stored.relative_to(untouched)).read_bytes() == stored.read_bytes()


def test_exported_datasets_keep_their_uuids(untouched, new_run, tmp_path):
    cradleline.export_datasets(new_run, tmp_path, product="matt-white")
    (exported,) = tmp_path.rglob("aggregated_datasets.parquet")
    recorded = query(untouched / WAREHOUSE, "SELECT uuid FROM dataset_version")
    assert pl.read_parquet(exported).select("uuid").rows() == recorded

    released = read_files(untouched, "released/0001/sector/aggregated_datasets")
    assert released["uuid"].item() in new_run.table("aggregated_datasets")["uuid"]


@pytest.fixture(scope="module")
def held_run(tmp_path_factory):
    """A first run of today's code, after one maker of wall paint has changed its coverage."""
    study = unpack(tmp_path_factory.mktemp("one_change"))
    products = study / "companies/example-decor/products.csv"
    products.write_bytes(products.read_bytes().replace(b",1.48,8.5,", b",1.48,6.5,"))
    with (study / "study.yaml").open("a", encoding="utf-8") as settings:
        settings.write("gate: {threshold: 0.1}\n")
    return cradleline.run(study, direct=True)


@pytest.mark.slow
def test_the_stored_ledger_still_protects_a_member_that_changes_alone(held_run):
    average = held_run.table("averages").filter(**WALL_PAINT).row(0, named=True)
    assert (average["status"], average["mean"]) == ("withheld", None)


@pytest.mark.slow
@pytest.mark.parametrize("database", [WAREHOUSE, FOR_ANALYSTS])
def test_today_s_views_read_a_stored_run_while_the_new_one_is_held(held_run, database):
    stored = cradleline.open_run(held_run.workdir)
    assert held_run.exit_status == 4
    assert stored.run_id == held_run.manifest["previous"]

    path = held_run.workdir / database
    counts = count_rows(path, pinned("warehouse")[database]["views"])
    assert counts["inventory"].total() == read_files(stored.path, "companies/*/inventory").height
    assessments = read_files(stored.path, "companies/*/assessments")
    scores = query(path, "SELECT single_score FROM scorecard WHERE product_id = 'soft-matt'")
    assert scores == assessments.filter(product_id="soft-matt").select("single_score").rows()
