"""Marking a killed run as crashed, and sending one alert for it.

A killed process reports nothing, so others have to. Prefect's runner marks a run whose process has
died. If the runner has died too, the automation marks the run when its heartbeats stop, or else the
next `serve` does. The alert always comes from `serve`, so the server never learns the webhook.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import copy_context
from datetime import timedelta
from pathlib import Path
from uuid import UUID

import httpx
from prefect.client.orchestration import SyncPrefectClient, get_client
from prefect.client.schemas.objects import FlowRun, StateType
from prefect.events.actions import ChangeFlowRunState
from prefect.events.schemas.automations import AutomationCore, EventTrigger, Posture
from prefect.exceptions import PrefectException
from prefect.states import Crashed

from cradleline.runtime.notices import Notice
from cradleline.runtime.progress import progress
from cradleline_flows.attempts import report
from cradleline_flows.flow_runs import any_of, flow_runs, run_filter

HEARTBEAT_SECONDS = 30
"""The shortest interval that Prefect allows."""
HEARTBEAT_TAG = "cradleline-heartbeats"
"""The automation watches the runs with this tag."""
ALERT_TAG = "cradleline-alert-on-crash"
"""A run has this tag until the alert on its crash is delivered, so a restart sends none twice."""
AUTOMATION = "Cradleline: mark a run without heartbeats as crashed"

_SILENCE_SECONDS = 4 * HEARTBEAT_SECONDS
_POLL_SECONDS = 5
_RETRY_SECONDS = 300
_UNFINISHED = (StateType.PENDING, StateType.RUNNING, StateType.CANCELLING)


def _automation() -> AutomationCore:
    heartbeat = "prefect.flow-run.heartbeat"
    ends = ("Completed", "Failed", "Crashed", "Cancelled", "Paused", "Suspended")
    silence = EventTrigger(
        match={"prefect.resource.id": "prefect.flow-run.*"},
        match_related={"prefect.resource.id": f"prefect.tag.{HEARTBEAT_TAG}"},
        after={heartbeat},
        expect={heartbeat, *(f"prefect.flow-run.{end}" for end in ends)},
        for_each={"prefect.resource.id"},
        posture=Posture.Proactive,
        within=timedelta(seconds=_SILENCE_SECONDS),
    )
    message = f"It has sent no heartbeat for {_SILENCE_SECONDS} seconds."
    return AutomationCore(
        name=AUTOMATION,
        description=f"`cradleline serve` sets this up, for the runs with the tag {HEARTBEAT_TAG}.",
        trigger=silence,
        actions=[ChangeFlowRunState(state=StateType.CRASHED, message=message)],
    )


def set_up_automation() -> None:
    """Give the Prefect server the automation that marks killed runs as crashed, if it lacks it.

    It serves all studies. One that is there stays as it is, with any changes that were made to it.
    """
    with get_client(sync_client=True) as client:
        if not client.read_automations_by_name(AUTOMATION):
            client.create_automation(_automation())


def mark_abandoned_runs(client: SyncPrefectClient, deployments: list[UUID]) -> None:
    """Mark the runs as crashed that an earlier `serve` left unfinished. They have ended with it."""
    for run in flow_runs(client, run_filter(_UNFINISHED, deployment_id=any_of(deployments))):
        client.set_flow_run_state(run.id, Crashed(message="It has ended with `cradleline serve`."))


class CrashAlerts:
    """The alerts on the crashed runs of a study's deployments."""

    def __init__(self, study: Path, deployments: list[UUID]) -> None:
        self._study = study
        self._waiting_for_alert = run_filter(
            [StateType.CRASHED], deployment_id=any_of(deployments), tags={"all_": [ALERT_TAG]}
        )
        self._delivered: set[UUID] = set()
        self._retry_times: dict[UUID, float] = {}

    def _deliver(self, run: FlowRun) -> bool:
        """Send a run's alert unless it is sent or must wait, and tell whether it is delivered."""
        if run.id not in self._delivered and time.monotonic() >= self._retry_times.get(run.id, 0):
            notice = Notice.of_crash(self._study, run.name, run.state.message if run.state else "")
            progress.warning("%s", notice.text)
            if report(self._study, notice):
                self._delivered.add(run.id)
            else:
                self._retry_times[run.id] = time.monotonic() + _RETRY_SECONDS
        return run.id in self._delivered

    def send(self, client: SyncPrefectClient) -> None:
        """Send the alerts that are due, and mark the steps of those runs as crashed too."""
        for run in flow_runs(client, self._waiting_for_alert):
            steps = run_filter(_UNFINISHED, parent_flow_run_id=any_of([run.id]))
            for step in flow_runs(client, steps):
                client.set_flow_run_state(step.id, Crashed(message="Its run has crashed."))
            if self._deliver(run):
                client.update_flow_run(run.id, tags=[tag for tag in run.tags if tag != ALERT_TAG])

    @contextmanager
    def in_background(self) -> Iterator[None]:
        """Look for crashed runs every few seconds while the block runs."""
        stopped = threading.Event()

        def watch() -> None:
            has_warned = False
            while not stopped.is_set():
                try:
                    with get_client(sync_client=True) as client:
                        self.send(client)
                    has_warned = False
                except (httpx.HTTPError, PrefectException) as error:
                    if not has_warned:
                        progress.warning("The Prefect server does not answer (%r).", error)
                    has_warned = True
                stopped.wait(_POLL_SECONDS)

        watcher = threading.Thread(target=copy_context().run, args=[watch], daemon=True)
        watcher.start()
        try:
            yield
        finally:
            stopped.set()
            watcher.join(_POLL_SECONDS)
