"""Which batches are calculated, and where."""

import pytest

import cradleline
from cradleline.pipeline.calculation import batches, jobs
from cradleline.runtime import software, workers
from support.sector import member, write_sector
from support.studies import company, results, run_study


def test_only_the_batches_that_have_changed_are_calculated(tmp_path, monkeypatch):
    calculated, run_job = [], jobs.Job.run
    monkeypatch.setattr(batches, "BATCH_LINES", 200)

    def recorded(job):
        for part in job.batch.parts:
            calculated.extend(part.portfolio["products"]["product_id"])
        run_job(job)

    monkeypatch.setattr(jobs.Job, "run", recorded)

    def products(tables, **options):
        calculated.clear()
        return run_study(tmp_path, {"acme": tables}, **options), sorted(calculated)

    first, everything = products(company())
    assert everything == ["fence", "trim", "wall"]
    again, nothing = products(company())
    assert (nothing, again.manifest["moved"]) == ([], 0)
    part = "companies/acme/inventory/part-00000.parquet"
    assert (again.path / part).samefile(first.path / part)
    south = company(meters=("150", "160"))
    assert products(south)[1] == ["fence"]
    # Only the plant in the north has packaging.
    rebound = (
        (tmp_path / "bindings.csv")
        .read_text()
        .replace("polypropylene,,polypropylene,", "polypropylene,,binder,")
    )
    assert products(south, files={"bindings.csv": rebound})[1] == ["trim", "wall"]

    # A published file that someone has edited is linked to the cache, and must not be passed on.
    (again.path / part).write_bytes(b"edited")
    latest = cradleline.open_run(tmp_path).path / "companies/acme/footprints/part-00001.parquet"
    latest.write_bytes(latest.read_bytes().replace(b"PAR1", b"PAR2", 1))
    run, mended = products(south, files={"bindings.csv": rebound})
    assert (mended, cradleline.verify_run(run)) == (["fence"], [])

    upgraded = dict(software.versions()) | {"code_sha256": "other"}
    monkeypatch.setattr(software, "versions", lambda: upgraded)
    assert products(south, files={"bindings.csv": rebound})[1] == everything


@pytest.mark.slow
def test_worker_processes_give_the_files_of_one_process(tmp_path, monkeypatch):
    study = write_sector(tmp_path, {name: member(name, 1) for name in "ab"})
    alone = cradleline.run(study, workdir=tmp_path / "alone", direct=True)
    monkeypatch.setenv(workers.COUNT_VARIABLE, "2")
    monkeypatch.setattr(workers, "WORTH_SECONDS", 0)
    monkeypatch.setattr(jobs.Job, "run", lambda _: pytest.fail("It has not gone to a worker"))
    assert results(cradleline.run(study, direct=True)) == results(alone)
