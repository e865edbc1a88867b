"""A study's flows, served on its schedule."""

import asyncio
import hashlib
import re
import signal
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any, cast
from uuid import UUID

from prefect import Flow
from prefect.client.orchestration import get_client
from prefect.deployments.runner import RunnerDeployment
from prefect.exceptions import TerminationSignal
from prefect.runner import Runner
from prefect.schedules import Cron
from prefect.types.entrypoint import EntrypointType

from cradleline.model.errors import CradlelineError, StudyError
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.notices import Notice
from cradleline.runtime.progress import progress
from cradleline.study.folder import read_study
from cradleline.study.operation import Schedule
from cradleline.study.webhook import call_webhook, warn_of_wrong_format
from cradleline_flows import crashes
from cradleline_flows.lifetime import sole_serve
from cradleline_flows.missed_runs import make_up_missed_runs
from cradleline_flows.monitor import monitor
from cradleline_flows.recalculate import recalculate
from cradleline_flows.server import lasting_server, reach_server


def _deployments(
    study: Path, workdir: Path, schedule: Schedule, scheduler: str | None
) -> list[RunnerDeployment]:
    """Describe the deployments of the recalculation and of the monitoring."""
    # Studies of the same name may share a server.
    place = hashlib.sha256(bytes(workdir)).hexdigest()[:6]
    name = re.sub(r"[^\w.-]+", "-", f"{study.name}-{place}")
    common = {
        "study": str(study),
        "workdir": str(workdir),
        "retries": schedule.retries,
        "retry_seconds": schedule.retry_seconds,
    }

    def deployment(flow: Flow[..., Any], cron: str, **parameters: Any) -> Any:
        try:
            times = Cron(cron, timezone=schedule.timezone)
        except ValueError as error:
            raise StudyError(f"Prefect refuses the schedule in {STUDY_FILE}: {error}") from None
        return flow.to_deployment(
            name,
            schedule=times,
            parameters=common | parameters,
            tags=[crashes.HEARTBEAT_TAG, crashes.ALERT_TAG],
            entrypoint_type=EntrypointType.MODULE_PATH,
        )

    return [
        deployment(recalculate, schedule.cron, scheduler=scheduler),
        deployment(monitor, schedule.monitor_cron or schedule.cron),
    ]


def _recover(deployments: dict[UUID, RunnerDeployment]) -> None:
    """Settle what an earlier `serve` has left unfinished, and what fell due since it ended."""
    with get_client(sync_client=True) as client:
        crashes.mark_abandoned_runs(client, list(deployments))
        for key, deployment in deployments.items():
            if make_up_missed_runs(client, key):
                progress.info("A run of %s is overdue, and is made up now", deployment.flow_name)


def _follow_schedules(runner: Runner, study: Path) -> None:
    """Start the runs as they fall due, until this process is stopped or the server is lost."""
    try:
        with suppress(KeyboardInterrupt, TerminationSignal):
            asyncio.run(runner.start())
    except Exception as error:
        call_webhook(study, Notice.of_lost_schedule(study))
        try:
            reach_server()
        except CradlelineError:
            message = "The Prefect server has stopped answering. Start `cradleline serve` again."
            raise CradlelineError(message) from error
        raise


def serve_study(study: Path, workdir: Path | None, port: int, scheduler: str | None) -> None:
    """Serve the flows of a study on its schedule, until the process is stopped."""
    settings = read_study(study)[0]
    if (schedule := settings.schedule) is None:
        raise StudyError(
            f"{STUDY_FILE} has no schedule. Add one, such as "
            "`schedule: {cron: '0 2 * * 1', timezone: Europe/Berlin}`."
        )
    warn_of_wrong_format(settings)
    workdir = workdir or study
    described = _deployments(study, workdir, schedule, scheduler)
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    progress.info("Connecting to Prefect, or starting its server")
    home = workdir / "warehouse" / "prefect"
    with sole_serve(home), lasting_server(home, port) as url:
        crashes.set_up_automation()
        runner = Runner(limit=1, heartbeat_seconds=crashes.HEARTBEAT_SECONDS)
        deployments = {cast(UUID, runner.add_deployment(each)): each for each in described}
        _recover(deployments)
        name = described[0].name
        progress.info("Serving %s on '%s' in %s", name, schedule.cron, schedule.timezone)
        progress.info("The Prefect UI is at %s. Stop with Ctrl-C", url.removesuffix("/api"))
        with crashes.CrashAlerts(study, list(deployments)).in_background():
            _follow_schedules(runner, study)
