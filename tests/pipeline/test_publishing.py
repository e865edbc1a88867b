import hashlib
import logging
import shutil

import duckdb
import polars as pl
import pytest
from filelock import FileLock

import cradleline
from cradleline.model import codes
from cradleline.model.tables import columns, published
from cradleline.pipeline.calculation import batches
from cradleline.runtime.published import folder
from support.conforming import paint_maker, run_paints
from support.studies import company, run_study, write_study

KEY = [column.name for column in columns.KEY]

pytestmark = pytest.mark.xdist_group("publishing")


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    awkward = tmp_path_factory.mktemp("work") / "it's [a] year=2025 *study*"
    return cradleline.init_study(awkward, example=True)


@pytest.fixture(scope="module")
def run(study):
    return cradleline.run(study, direct=True)


def test_the_example_is_complete_and_labelled(run):
    assessments = run.table("assessments")
    assert (run.exit_status, set(assessments["status"])) == (0, {"ok"})
    assert assessments["company"].n_unique() >= 3
    assert assessments["product_type"].n_unique() == 10
    assert set(assessments.filter(product_id="eps-roof")["rulebook"]) == {
        "pefcr-insulation",
        "epd-norge-insulation",
    }
    assert (
        assessments["single_score"]
        .is_not_null()
        .equals(assessments["rulebook"].str.starts_with("pefcr"))
    )
    assert run.table("footprints")["complete"].all()
    assert assessments["illustrative"].all()
    assert run.table("dataset_impacts")["name"].str.starts_with("Illustrative").all()


def test_every_figure_is_the_sum_of_its_lines(run):
    impacts = pl.concat(run.table("dataset_impacts", c) for c in (None, *run.companies))
    lines = run.table("inventory").join(impacts.filter(indicator="resource_use_fossils"), "dataset")
    by_lines = lines.group_by(KEY).agg(lines=(pl.col("dataset_amount") * pl.col("value")).sum())
    stages = (
        run.table("stage_results")
        .filter(pl.col("rulebook").str.starts_with("pefcr") | (pl.col("module") != "D"))
        .group_by(*KEY, "indicator")
        .agg(stages=pl.col("value").sum())
    )
    both = run.table("footprints").join(stages, [*KEY, "indicator"])
    assert both["stages"].to_list() == pytest.approx(both["value"].to_list(), rel=1e-12, abs=1e-14)
    both = both.filter(indicator="resource_use_fossils").join(by_lines, KEY)
    assert both["lines"].to_list() == pytest.approx(both["value"].to_list(), rel=1e-12)


def test_the_manifest_checks_out(run, study):
    def sha256(path):
        return hashlib.sha256(path.read_bytes()).hexdigest()

    written = {p.relative_to(run.path).as_posix(): sha256(p) for p in run.path.rglob("*.parquet")}
    assert run.manifest["outputs"] == written
    given = [p for p in study.rglob("*") if p.suffix in (".csv", ".yaml", ".zip", ".png")]
    assert run.manifest["inputs"] == {p.relative_to(study).as_posix(): sha256(p) for p in given}


def test_the_views_show_the_latest_run(run, study):
    with duckdb.connect(study / "warehouse/cradleline.duckdb", read_only=True) as db:
        for table in published.COMPANY_TABLES:
            view = db.sql(f"FROM {table.name}")
            assert (view.columns, len(view)) == (table.names, run.table(table.name).height)
        assert len(db.sql("FROM scorecard")) == run.table("assessments").height


@pytest.mark.slow
def test_a_rerun_parses_nothing_and_repeats_to_the_bit_in_any_batches(
    run, study, monkeypatch, caplog
):
    shutil.rmtree(study / "warehouse/cache")
    shutil.rmtree(study / "scenarios")
    monkeypatch.setattr(codes, "CODED_FROM", 0)
    monkeypatch.setattr(batches, "BATCH_LINES", 100)
    with caplog.at_level(logging.INFO, "cradleline"):
        again = cradleline.run(study, direct=True)
    assert "Unchanged: data/illustrative-ilcd.zip" in caplog.messages
    assert cradleline.open_run(study).run_id == again.run_id != run.run_id
    assert cradleline.open_run(study, run.run_id).manifest == run.manifest
    for name in (table.name for table in published.RESULT_TABLES):
        tables = [each.table(name) for each in (run, again)]
        assert tables[0].sort(pl.all()).equals(tables[1].sort(pl.all())), name


def test_a_failed_run_leaves_latest_as_it_was(run, study, monkeypatch):
    def full_disk(*_):
        raise OSError(28, "No space left on device")

    before = sorted((study / "published").iterdir()), (study / "published/latest").resolve()
    monkeypatch.setattr(folder, "flush", full_disk)
    with pytest.raises(cradleline.WarehouseError, match="No space left"):
        cradleline.run(study, direct=True)
    assert (
        sorted((study / "published").iterdir()),
        (study / "published/latest").resolve(),
    ) == before


def test_a_second_run_at_the_same_time_stops(run, study):
    with (
        FileLock(study / "warehouse/run.lock"),
        pytest.raises(cradleline.WarehouseError, match="Another run"),
    ):
        cradleline.run(study, direct=True)


@pytest.mark.parametrize(("method", "comparable"), [("ef-2.0", True), ("ef-3.1", False)])
def test_the_published_benchmark_is_comparable_on_ef_2_only(tmp_path, method, comparable):
    run = run_paints(tmp_path, {"acme": paint_maker()}, method=method)
    rows = run.table("benchmarks").filter(basis="published").filter(product_id="wall")
    assert (rows.height, set(rows["comparable"])) == (16 * 3, {comparable})
    climate = rows.filter(indicator="climate_change")
    printed = {"total": 4.94, "excl_use_stage": 3.54, "use_stage": 1.40}
    assert dict(climate.select("scope", "benchmark").rows()) == pytest.approx(printed)
    footprint = run.table("footprints").filter(product_id="wall", indicator="climate_change")
    assert climate.filter(scope="use_stage")["ratio"].item() == pytest.approx(
        footprint["value_use_stage"].item() / 1.4
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"sources": ["absent.zip"]}, "absent.zip. It does not exist"),
        ({"sources": ["a.zip"], "files": {"a.zip": "text"}}, "not a whole zip"),
        ({"flow_maps": ["absent.csv"]}, "absent.csv: The file cannot be read"),
        (
            {"flow_maps": ["m.csv"], "files": {"m.csv": "source_flow,target_flow,factor\na,b,x"}},
            "m.csv, row 2, column factor",
        ),
        ({"files": {"bindings.csv": "activity\nx"}}, "lacks the column dataset"),
    ],
)
def test_a_fault_in_what_everything_depends_on_publishes_nothing(tmp_path, options, words):
    with pytest.raises(cradleline.StudyError, match=words):
        cradleline.run(write_study(tmp_path, {}, **options), direct=True)
    assert not list((tmp_path / "published").iterdir())


def test_a_company_without_readable_products_does_not_pass_unnoticed(tmp_path):
    run = run_study(tmp_path, {"acme": company(), "broken": company(products="")})
    assert (run.exit_status, run.manifest["assessments"]["ok"]) == (3, 3)
    assert run.table("findings", "broken").filter(severity="error")["check"].to_list() == [
        "unreadable_file"
    ]
