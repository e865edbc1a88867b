"""Runs that are killed, or whose writes fail. FAULT_POINTS=12 tries twelve points in each step."""

import multiprocessing
import os
import shutil
import signal

import numpy as np
import pytest

import cradleline
from support.faults import STEPS, run_until
from support.sector import members, write_sector

pytestmark = pytest.mark.xdist_group("faults")

PER_STEP = int(os.environ.get("FAULT_POINTS", 0))
FEW = [
    ("kill", "Characterising", 0.5),
    ("kill", "Publishing", 0.8),
    ("full", "Publishing", 0.1),
]
MANY = [
    (fault, step, share)
    for fault in ("kill", "full")
    for step in STEPS
    for share in np.linspace(0.02, 0.99, PER_STEP // (1 + (fault == "full"))).round(2)
]


def in_process(study, fault=None, step=None, point=None, delay=0):
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["great_expectations"])
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=run_until, args=(study, fault, step, point, delay, sender))
    process.start()
    process.join(120)
    return process.exitcode, receiver.recv() if receiver.poll() else None


@pytest.fixture(scope="module")
def prepared(tmp_path_factory):
    """A study that has been run and then changed, its next run's points, and that run's results."""
    study = write_sector(tmp_path_factory.mktemp("prepared"), members(900), keep_runs=1)
    cradleline.run(study, direct=True)
    write_sector(study, members(900, electricity=2), scale={"binder": 2}, keep_runs=1)
    copy = shutil.copytree(study, tmp_path_factory.mktemp("counted") / "study", symlinks=True)
    return study, in_process(copy)[1], cradleline.open_run(copy).table("footprints")


@pytest.mark.parametrize(("fault", "step", "share"), MANY or FEW)
def test_latest_stays_whole_and_the_next_run_needs_no_repair(
    prepared, tmp_path, fault, step, share
):
    original, points, expected = prepared
    study, point = (
        shutil.copytree(original, tmp_path / "study", symlinks=True),
        max(1, int(share * points[step])),
    )
    status, outcome = in_process(study, fault, step, point, delay=0.003 * (point % 2))
    if fault == "kill":
        assert status == -signal.SIGKILL or share > 0.9
    elif isinstance(outcome, tuple):
        assert (outcome[0], "free space" in outcome[1]) == (True, True)
    else:
        assert (status, step) == (0, "Publishing")

    latest = cradleline.open_run(study)
    assert cradleline.verify_run(latest) == []
    before = cradleline.open_run(original)
    assert latest.run_id == before.run_id or latest.table("footprints").equals(expected)
    run = cradleline.run(study, direct=True)
    assert (run.table("footprints").equals(expected), cradleline.verify_run(run)) == (True, [])
    left = sorted(path.name for path in (study / "published").iterdir())
    assert left == [run.run_id, "latest", "latest.txt"]


@pytest.mark.parametrize("point", range(1, 3 * PER_STEP, 3) or [4])
def test_a_first_run_that_is_killed_leaves_a_workdir_that_works(tmp_path, point):
    study = write_sector(tmp_path, members(900))
    assert (
        in_process(study, "kill", "Ingesting", point, delay=0.004 * (point % 3))[0]
        == -signal.SIGKILL
    )
    assert cradleline.run(study, direct=True).exit_status == 0
