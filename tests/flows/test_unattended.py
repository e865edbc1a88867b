"""`cradleline serve` is killed during a run and started again. All tests share its server."""

import os
import socket
import subprocess
import sys
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace
from uuid import uuid4

import pytest
from filelock import FileLock

import cradleline
from support.servers import ask, free_port, started, wait_for
from support.studies import company, write_study
from support.webhooks import listening_webhook

pytestmark = pytest.mark.slow


def ago(**time):
    return (datetime.now(UTC) - timedelta(**time)).isoformat()


def runs(url, **conditions):
    return ask(f"{url}/flow_runs/filter", {"flow_runs": conditions})


def state(url, run):
    return ask(f"{url}/flow_runs/{run['id']}")["state_type"]


def create_run(url, deployment, kind="SCHEDULED", due=None, **fields):
    planned = {"type": kind, "state_details": {"scheduled_time": due or ago(seconds=0)}}
    return ask(f"{url}/deployments/{deployment}/create_flow_run", {"state": planned, **fields})


def record_run(url, deployment, due):
    """Give a deployment a completed run that was due in the past."""
    run = create_run(url, deployment, due=due)
    ask(f"{url}/flow_runs/{run['id']}/set_state", {"state": {"type": "COMPLETED"}, "force": True})


def daily():
    """Return a daily cron that is hours away from falling due."""
    return f"0 {(datetime.now(UTC).hour + 12) % 24} * * *"


def is_free(port):
    socket.create_server(("127.0.0.1", port)).close()
    return True


@pytest.fixture(scope="module")
def restarted(tmp_path_factory):
    """The second `serve` of a study that is monitored daily, last four days ago."""
    folder, port = tmp_path_factory.mktemp("unattended"), free_port()
    url, log = f"http://127.0.0.1:{port}/api", folder / "serve.log"
    own = {"PREFECT_HOME": str(folder / "prefect"), "NO_PROXY": "127.0.0.1"}
    own["PREFECT_SERVER_UI_ENABLED"] = "false"
    with ExitStack() as running:
        address, alerts = running.enter_context(listening_webhook())
        schedule = {"cron": daily(), "retry_seconds": 600}
        study = write_study(
            folder / "study", {"acme": company()}, schedule=schedule, webhook=address
        )

        def serve():
            log.write_text("")
            process = running.enter_context(
                started("cradleline", "serve", study, "--port", port, environment=own, log=log)
            )
            wait_for(lambda: "Stop with Ctrl-C" in log.read_text(), process)
            return process

        first = serve()
        deployments = {
            each["entrypoint"].split(".")[-1]: each["id"]
            for each in ask(f"{url}/deployments/filter", {})
        }
        # The run finds the workdir in use and waits for its retry, so it is sure to be killed.
        with FileLock(study / "warehouse/run.lock"):
            killed = create_run(url, deployments["recalculate"])
            wait_for(lambda: "Another run is using" in log.read_text(), first)
        record_run(url, deployments["monitor"], ago(days=4))
        # Two of the missed runs are on the server already, as they are after a long outage.
        limits = {"start_time": ago(days=2), "end_time": ago(hours=1)}
        ask(f"{url}/deployments/{deployments['monitor']}/schedule", limits)
        first.kill()
        first.wait()
        wait_for(lambda: is_free(port), seconds=20)
        process = serve()
        yield SimpleNamespace(
            process=process,
            study=study,
            url=url,
            alerts=alerts,
            killed=killed,
            environment=own | {"PREFECT_API_URL": url},
            **deployments,
        )
    assert process.returncode == 0, log.read_text()


def alerts_on(restarted, run):
    """Return the alerts on a run, once `serve` has noted that it has sent one."""
    address = f"{restarted.url}/flow_runs/{run['id']}"
    wait_for(lambda: "cradleline-alert-on-crash" not in ask(address)["tags"], restarted.process)
    return [each for each in restarted.alerts if run["name"] in each["text"]]


def test_the_killed_run_is_marked_as_crashed_and_reported(restarted):
    assert state(restarted.url, restarted.killed) == "CRASHED"
    (alert,) = alerts_on(restarted, restarted.killed)
    assert (alert["event"], alert["study"]) == ("cradleline.run.failed", "study")


def test_the_automation_marks_a_silent_run_and_its_step_as_crashed(restarted):
    url = restarted.url
    (automation,) = ask(f"{url}/automations/filter", {})
    assert automation["trigger"]["within"] == 120
    # The test shortens the wait to the least that Prefect allows.
    hurried = {name: automation[name] for name in ("name", "actions")}
    hurried["trigger"] = automation["trigger"] | {"within": 10}
    ask(f"{url}/automations/{automation['id']}", hurried, "PUT")
    silent = create_run(url, restarted.recalculate, "RUNNING")
    task = {"flow_run_id": silent["id"], "task_key": "step", "dynamic_key": "0"}
    step = {"flow_id": silent["flow_id"], "state": {"type": "RUNNING"}}
    step["parent_task_run_id"] = ask(f"{url}/task_runs/", task)["id"]
    step = ask(f"{url}/flow_runs/", step)
    last_heartbeat = {
        "id": str(uuid4()),
        "event": "prefect.flow-run.heartbeat",
        "occurred": ago(seconds=0),
        "resource": {"prefect.resource.id": f"prefect.flow-run.{silent['id']}"},
        "related": [
            {"prefect.resource.id": f"prefect.tag.{tag}", "prefect.resource.role": "tag"}
            for tag in silent["tags"]
        ],
    }
    ask(f"{url}/events", [last_heartbeat])
    (alert,) = alerts_on(restarted, silent)
    assert "no heartbeat" in alert["text"]
    assert (state(url, silent), state(url, step)) == ("CRASHED", "CRASHED")
    # By now `serve` has looked for crashed runs several times.
    assert len(restarted.alerts) == len({each["text"] for each in restarted.alerts})


def test_four_missed_runs_are_made_up_by_one(restarted):
    url = restarted.url
    (made_up,) = runs(url, tags={"all_": ["cradleline-made-up", "cradleline-heartbeats"]})
    wait_for(lambda: state(url, made_up) == "COMPLETED", restarted.process)
    since = {"after_": ago(days=4), "before_": ago(seconds=0)}
    due = runs(url, deployment_id={"any_": [restarted.monitor]}, expected_start_time=since)
    assert [each["id"] for each in due] == [made_up["id"]]


@pytest.mark.parametrize(
    ("days_down", "is_active", "expected"), [(400, True, 1), (0.1, True, 0), (400, False, 0)]
)
def test_missed_runs_are_found_though_an_orderly_stop_has_removed_them(
    restarted, days_down, is_active, expected
):
    from prefect.client.orchestration import SyncPrefectClient

    from cradleline_flows.missed_runs import make_up_missed_runs

    url = restarted.url
    unserved = {"name": str(uuid4()), "flow_id": restarted.killed["flow_id"]}
    unserved["schedules"] = [{"schedule": {"cron": daily()}, "active": is_active}]
    deployment = ask(f"{url}/deployments/", unserved)["id"]
    record_run(url, deployment, ago(days=days_down))
    with SyncPrefectClient(url, httpx_settings={"trust_env": False}) as client:
        # The second start finds the run of the first still waiting.
        outcomes = [make_up_missed_runs(client, deployment) for _ in range(2)]
    assert outcomes == [bool(expected)] * 2
    waiting = runs(
        url,
        deployment_id={"any_": [deployment]},
        state={"type": {"any_": ["SCHEDULED"]}},
        expected_start_time={"before_": ago(seconds=0)},
    )
    assert [each["tags"] for each in waiting] == [["cradleline-made-up"]] * expected


def test_the_log_reaches_prefect_from_the_process_of_a_work_pool(restarted, tmp_path):
    url = restarted.url
    bad = write_study(tmp_path, {}, sources=["absent.zip"])
    parameters = {"study": str(bad), "workdir": str(bad)}
    run = create_run(url, restarted.monitor, "PENDING", parameters=parameters)
    # This is the command that a worker starts. It imports Prefect first, and then the flow.
    environment = os.environ | restarted.environment | {"PREFECT__FLOW_RUN_ID": run["id"]}
    environment.pop("PREFECT_LOGGING_EXTRA_LOGGERS", None)
    command = [sys.executable, "-m", "prefect.engine"]
    subprocess.run(command, env=environment, capture_output=True, timeout=300)
    (step,) = runs(url, parent_flow_run_id={"any_": [run["id"]]})
    lines = ask(f"{url}/logs/filter", {"logs": {"flow_run_id": {"any_": [step["id"]]}}})
    assert [each["message"] for each in lines if each["name"] == "cradleline"] == ["Ingesting"]


def test_a_workdir_is_served_only_once(restarted):
    from cradleline_flows.lifetime import sole_serve

    with (
        pytest.raises(cradleline.WarehouseError, match="Another `cradleline serve` is using"),
        sole_serve(restarted.study / "warehouse/prefect"),
    ):
        pass


def test_a_program_on_the_port_is_neither_used_nor_disturbed(tmp_path):
    from cradleline_flows.server import lasting_server

    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        with (
            pytest.raises(cradleline.CradlelineError, match=f"Port {port} is taken"),
            lasting_server(tmp_path, port),
        ):
            pass
        other.setblocking(False)
        with pytest.raises(BlockingIOError):
            other.accept()


def test_serve_sends_an_alert_when_prefect_gives_up_on_its_server(tmp_path, monkeypatch):
    from cradleline_flows import schedules

    async def give_up():
        raise RuntimeError("Service exceeded error threshold.")

    def no_answer():
        raise cradleline.CradlelineError("The Prefect server does not answer.")

    monkeypatch.setattr(schedules, "reach_server", no_answer)
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    with listening_webhook() as (address, alerts):
        write_study(tmp_path, {}, webhook=address)
        with pytest.raises(cradleline.CradlelineError, match="Start `cradleline serve` again"):
            schedules._follow_schedules(SimpleNamespace(start=give_up), tmp_path)
    assert ["no scheduled run takes place" in each["text"] for each in alerts] == [True]
