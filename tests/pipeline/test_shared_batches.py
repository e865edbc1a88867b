"""Several companies in one batch: their results, their privacy, and what an edit recalculates."""

import shutil

import polars as pl
import pytest

import cradleline
from cradleline.pipeline.calculation import jobs
from cradleline.pipeline.calculation.serialised_jobs import JobSerialiser
from support.studies import climate, company, impact_table, results, write_study

BOUND = "activity,dataset\n"
# All have the same ids of products and plants, and two have a private dataset of the same id.
COMPANIES = {
    "plain": company(),
    "rebound": company(bindings=BOUND + "binder,polypropylene\n"),
    "private": company(
        bindings=BOUND + "binder,own\n", **{"datasets/own.csv": impact_table({"own": ("kg", 6)})}
    ),
    "secretive": company(
        bindings=BOUND + "binder,own\n",
        recipes=("wall,,pigment", "wall,,secret_pigment"),
        **{"datasets/own.csv": impact_table({"own": ("kg", 10)})},
    ),
}


def run_recording(study, parts_per_job=jobs.PARTS_PER_JOB):
    """Run a study with each job sent as to a worker. Return the run, and each job's companies."""
    companies = []

    def as_on_workers(_, given):
        serialiser = JobSerialiser()
        for job in given:
            companies.append([part.company for part in job.batch.parts])
            serialiser.serialise(job).run()

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("cradleline.pipeline.calculation.results.run_locally", as_on_workers)
        patch.setattr(jobs, "PARTS_PER_JOB", parts_per_job)
        return cradleline.run(study, direct=True), companies


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    return write_study(tmp_path_factory.mktemp("shared"), COMPANIES)


@pytest.fixture(scope="module")
def together(study):
    run, companies = run_recording(study)
    assert companies == [sorted(COMPANIES)]
    return run


def test_the_files_are_those_of_one_batch_for_each_company(together, tmp_path):
    apart, companies = run_recording(write_study(tmp_path, COMPANIES), parts_per_job=1)
    assert companies == [[name] for name in sorted(COMPANIES)]
    assert results(together) == results(apart)
    assert together.table("findings").equals(apart.table("findings"))


def test_each_company_is_scored_with_its_own_bindings_and_datasets(together):
    # The trim paint is all binder, whose impact per kg is 2 in the study's dataset.
    stages = {name: climate(together, name, "trim", stage="1a") for name in COMPANIES}
    per_kg = {name: 2 * value / stages["plain"] for name, value in stages.items()}
    assert per_kg == pytest.approx({"plain": 2, "rebound": 3, "private": 6, "secretive": 10})


def test_a_companys_folder_holds_nothing_of_the_others(together):
    def text_of(name):
        files = (together.path / "companies" / name).rglob("*.parquet")
        return "".join(pl.read_parquet(file).write_csv() for file in files)

    assert "secret_pigment" in text_of("secretive")
    text = text_of("plain")
    for foreign in ("secret", "companies/rebound", "companies/private", "own.csv"):
        assert foreign not in text


def test_an_edit_recalculates_only_the_company_that_made_it(study, together, tmp_path):
    copy = shutil.copytree(study, tmp_path / "study", symlinks=True)
    write_study(copy, {"private": {"meters": company(meters=("150", "160"))["meters"]}})
    run, companies = run_recording(copy)
    assert companies == [["private"]]
    moved = {name for name, checksum in results(run).items() if results(together)[name] != checksum}
    assert {name.split("/")[1] for name in moved if name.startswith("companies/")} == {"private"}
