"""The flows on Prefect's servers and on Dask, in processes of their own."""

import json
import os
import signal
import subprocess
import sys
from contextlib import ExitStack

import pytest
from filelock import FileLock

import cradleline
from support.sector import members, write_sector
from support.servers import ask, free_port, started, wait_for
from support.studies import company, results, write_study

pytestmark = pytest.mark.xdist_group("prefect")

STEPS = ("ingest", "validate", "calculate", "compare", "publish")


def test_the_temporary_server_gives_the_results_of_a_direct_run(tmp_path, serving):
    study = write_study(tmp_path / "study", {"acme": company(biocides=("0.4", "?"))})
    command = [sys.executable, "-m", "cradleline", "run", study]
    environment = os.environ | {"PREFECT_HOME": str(tmp_path / "prefect")}
    result = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=400)
    assert (result.returncode, "Traceback" in result.stderr) == (3, False), result.stderr
    direct = cradleline.run(study, workdir=tmp_path, direct=True)
    assert results(cradleline.open_run(study)) == results(direct)


@pytest.fixture(scope="module")
def serving(tmp_path_factory):
    """`cradleline serve` on a study that is due every minute. Another test fills the wait."""
    folder, port = tmp_path_factory.mktemp("served"), free_port()
    schedule = {"cron": "* * * * *", "monitor_cron": "0 0 29 2 *", "timezone": "Asia/Kathmandu"}
    study = write_study(folder / "study", {"acme": company()}, schedule=schedule)
    url, log = f"http://127.0.0.1:{port}/api", folder / "serve.log"
    own = {
        "PREFECT_HOME": str(folder / "prefect"),
        "PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL": "INFO",
    }
    with started("cradleline", "serve", study, "--port", port, environment=own, log=log) as process:
        yield process, study, url, own | {"PREFECT_API_URL": url}
    assert process.returncode == 0, log.read_text()
    with pytest.raises(OSError, match="refused"):
        ask(f"{url}/health")


@pytest.fixture(scope="module")
def served(serving):
    """The same, once its schedule has fired."""
    process, study, url, _ = serving
    wait_for((study / "published/latest").exists, process)
    for each in ask(f"{url}/deployments/filter", {}):
        ask(f"{url}/deployments/{each['id']}/pause_deployment", {})
    wait_for(lambda: len(ask(f"{url}/artifacts/filter", {})) >= 2, process)
    return serving[1:]


def events(url, name):
    found = ask(f"{url}/events/filter", {"filter": {"event": {"name": [name]}}})["events"]
    return [each["payload"] for each in found]


def test_the_schedule_fires_and_the_server_shows_the_steps_and_a_summary(served):
    study, url, _ = served
    run = cradleline.open_run(study)
    assert (run.exit_status, cradleline.verify_run(run)) == (0, [])
    states = {each["name"]: each["state_type"] for each in ask(f"{url}/flow_runs/filter", {})}
    assert [states[f"{step}-{run.run_id}"] for step in STEPS] == ["COMPLETED"] * len(STEPS)
    schedules = [each["schedules"][0]["schedule"] for each in ask(f"{url}/deployments/filter", {})]
    assert {(each["cron"], each["timezone"]) for each in schedules} == {
        ("* * * * *", "Asia/Kathmandu"),
        ("0 0 29 2 *", "Asia/Kathmandu"),
    }
    shown = {each["key"]: json.loads(each["data"]) for each in ask(f"{url}/artifacts/filter", {})}
    assert {"What": "Assessments: ok", "Value": 3} in shown["cradleline-summary"]
    assert shown["cradleline-quality"][0]["company"] == "acme"


_SCRIPT = """
import sys
from pathlib import Path
import cradleline
from cradleline_flows.monitor import monitor
from cradleline_flows.recalculate import recalculate

busy, bad = map(Path, sys.argv[1:])
print("scores", monitor(busy, retries=100, retry_seconds=0.5)[1]["company"].to_list())
try:
    recalculate(bad, retries=3, retry_seconds=600)
except cradleline.StudyError as error:
    print("failed", error)
"""


def test_a_passing_fault_is_retried_and_bad_data_is_not(served, tmp_path):
    _, url, environment = served
    busy = write_study(tmp_path / "busy", {"acme": company()})
    bad, log = write_study(tmp_path / "bad", {}, sources=["absent.zip"]), tmp_path / "log"
    (tmp_path / "script.py").write_text(_SCRIPT)
    environment = environment | {"PYTHONPATH": str(tmp_path)}
    with ExitStack() as running:
        with FileLock(busy / "warehouse/run.lock"):
            process = running.enter_context(
                started("script", busy, bad, environment=environment, log=log)
            )
            wait_for(lambda: "Another run is using" in log.read_text(), process)
        assert process.wait(200) == 0
    assert "scores ['acme']\n" in log.read_text()
    assert "\nfailed study.yaml lists the source absent.zip" in log.read_text()
    (failure,) = wait_for(lambda: events(url, "cradleline.run.failed"))
    assert (failure["study"], "absent.zip" in failure["text"]) == ("bad", True)


def test_dask_workers_give_the_local_results_though_one_is_killed(served, tmp_path):
    environment, port, log = served[2], free_port(), tmp_path / "log"
    # Companies that describe a material differently share no batch, so each worker gets one.
    companies = {
        name: tables | {"materials": f"material,lhv_mj_per_kg\nbinder,{20 + number}\n"}
        for number, (name, tables) in enumerate(members(900, 800, 700, 600).items())
    }
    study = write_sector(tmp_path / "study", companies)
    address, local = f"tcp://127.0.0.1:{port}", ("--host", "127.0.0.1", "--no-dashboard")
    local += ("--dashboard-address", "127.0.0.1:0")
    with ExitStack() as running:

        def start(module, *arguments, name=log):
            return running.enter_context(
                started(module, *arguments, environment=environment, log=name)
            )

        start("distributed.cli.dask_scheduler", "--port", port, *local)
        # A cluster restarts a worker that crashes. Here the third one stands in for that.
        logs = [tmp_path / f"worker{n}" for n in (1, 2, 3)]
        options = (address, "--nthreads", 1, "--no-nanny", *local)
        workers = [start("distributed.cli.dask_worker", *options, name=each) for each in logs]
        wait_for(lambda: all("Registered to" in each.read_text() for each in logs), *workers)
        # Stopped, it is sure to hold batches when it dies.
        workers[0].send_signal(signal.SIGSTOP)
        coordinator = start("cradleline", "run", study, "--scheduler", address)
        try:
            wait_for(
                lambda: any(study.glob("warehouse/cache/[!.]*/inventory.parquet")), coordinator
            )
        finally:
            workers[0].kill()
        assert coordinator.wait(200) == 0, log.read_text()
    direct = cradleline.run(study, workdir=tmp_path, direct=True)
    assert results(cradleline.open_run(study)) == results(direct)
