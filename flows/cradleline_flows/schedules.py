"""A study's flows, served on its schedule."""

import hashlib
import re
import signal
import threading
from pathlib import Path
from typing import Any

from prefect import Flow, serve
from prefect.schedules import Cron
from prefect.types.entrypoint import EntrypointType

from cradleline.model.errors import StudyError
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.progress import progress
from cradleline.study.folder import read_study
from cradleline_flows.monitor import monitor
from cradleline_flows.recalculate import recalculate
from cradleline_flows.server import lasting_server


def serve_study(study: Path, workdir: Path | None, port: int, scheduler: str | None) -> None:
    """Serve the flows of a study on its schedule, until the process is stopped."""
    if (schedule := read_study(study)[0].schedule) is None:
        raise StudyError(
            f"{STUDY_FILE} has no schedule. Add one, such as "
            "`schedule: {cron: '0 2 * * 1', timezone: Europe/Berlin}`."
        )
    workdir = workdir or study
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
        return flow.to_deployment(
            name,
            schedule=Cron(cron, timezone=schedule.timezone),
            parameters=common | parameters,
            entrypoint_type=EntrypointType.MODULE_PATH,
        )

    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    progress.info("Connecting to Prefect, or starting its server")
    with lasting_server(workdir / "warehouse" / "prefect", port) as url:
        deployments = [
            deployment(recalculate, schedule.cron, scheduler=scheduler),
            deployment(monitor, schedule.monitor_cron or schedule.cron),
        ]
        progress.info("Serving %s on '%s' in %s", name, schedule.cron, schedule.timezone)
        progress.info("The Prefect UI is at %s. Stop with Ctrl-C", url.removesuffix("/api"))
        serve(*deployments, limit=1, print_starting_message=False)
