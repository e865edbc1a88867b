"""The flows, in processes of their own, on Prefect servers that these tests start."""

import json
import os
import socket
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

import pytest

import cradleline
from support.studies import company, write_study

pytestmark = pytest.mark.xdist_group("prefect")


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    return os.environ | {"PREFECT_HOME": str(tmp_path_factory.mktemp("prefect"))}


def run_command(study, environment, name="run"):
    command = [sys.executable, "-m", "cradleline", name, study]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=400)


def ask(url, body=None):
    request = urllib.request.Request(url, body, {"Content-Type": "application/json"})
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
        request, timeout=30
    ) as reply:
        return json.load(reply)


@pytest.fixture
def server(environment):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    start = [
        "server",
        "start",
        "--host",
        "127.0.0.1",
        "--port",
        port,
        "--no-ui",
        "--no-services",
        "--analytics-off",
    ]
    url = f"http://127.0.0.1:{port}/api"
    with subprocess.Popen(
        [sys.executable, "-m", "prefect", *start], env=environment, stdout=subprocess.DEVNULL
    ) as process:
        try:
            for _ in range(360):
                try:
                    ask(f"{url}/health")
                    break
                except OSError:
                    assert process.poll() is None, "the server did not start"
                    time.sleep(0.5)
            yield url
        finally:
            process.terminate()


def test_the_temporary_server_gives_the_results_of_a_direct_run(tmp_path, environment):
    study = write_study(tmp_path, {"acme": company(biocides=("0.4", "?"))})
    result = run_command(study, environment)
    assert result.returncode == 3, result.stderr
    assert "Traceback" not in result.stderr
    orchestrated = cradleline.open_run(study).manifest["outputs"]
    direct = cradleline.run(study, direct=True).manifest["outputs"]
    assert orchestrated.keys() == direct.keys()
    # These two tables name their runs.
    differing = {Path(file).parent.name for file in direct if direct[file] != orchestrated[file]}
    assert differing <= {"finding_history", "quality"}


def test_the_users_server_records_each_step(tmp_path, environment, server):
    configured = environment | {"PREFECT_API_URL": server}
    study = write_study(tmp_path / "good", {"acme": company()})
    earlier = ask(f"{server}/artifacts/filter", b"{}")
    result = run_command(study, configured)
    assert result.returncode == 0, result.stderr
    run_id = cradleline.open_run(study).run_id
    states = {run["name"]: run["state_type"] for run in ask(f"{server}/flow_runs/filter", b"{}")}
    for step in ("ingest", "validate", "calculate", "publish"):
        assert states[f"{step}-{run_id}"] == "COMPLETED"

    monitored = run_command(study, configured, "monitor")
    assert monitored.returncode == 0, monitored.stderr
    assert cradleline.open_run(study).run_id == run_id
    artifacts = [each for each in ask(f"{server}/artifacts/filter", b"{}") if each not in earlier]
    assert [each["key"] for each in artifacts] == ["cradleline-quality"] * 2
    assert [json.loads(each["data"])[0]["company"] for each in artifacts] == ["acme"] * 2

    failed = run_command(write_study(tmp_path / "bad", {}, sources=["absent.zip"]), configured)
    assert failed.returncode == 1
    assert "absent.zip" in failed.stderr
    assert "Traceback" not in failed.stderr
