"""Making up for the runs that fell due while `serve` was down."""

from datetime import UTC, datetime, timedelta
from uuid import UUID

from prefect.client.orchestration import SyncPrefectClient
from prefect.client.schemas.objects import StateType
from prefect.client.schemas.sorting import FlowRunSort

from cradleline_flows.flow_runs import any_of, flow_runs, run_filter

MADE_UP_TAG = "cradleline-made-up"


def _last_attended(client: SyncPrefectClient, deployment: UUID, now: datetime) -> datetime:
    """Return when the last started or cancelled run was due, or else the deployment's creation."""
    attended = run_filter(
        set(StateType) - {StateType.SCHEDULED},
        deployment_id=any_of([deployment]),
        expected_start_time={"before_": now},
    )
    last = client.read_flow_runs(
        flow_run_filter=attended, sort=FlowRunSort.EXPECTED_START_TIME_DESC, limit=1
    )
    moment = last[0].expected_start_time if last else client.read_deployment(deployment).created
    return moment or now


def _schedule(client: SyncPrefectClient, deployment: UUID, **limits: str | int) -> None:
    """Let the server create the runs that a deployment's schedule has within some limits."""
    client.request(
        "POST", "/deployments/{id}/schedule", path_params={"id": deployment}, json=limits
    )


def make_up_missed_runs(client: SyncPrefectClient, deployment: UUID) -> bool:
    """Replace all runs of a deployment that are overdue by one run now. Tell whether any were.

    Each run reads the study as it is then, so more than one would only repeat the same work.
    """
    now = datetime.now(UTC)
    # An orderly stop removes the planned runs, so the server has to work out what was due since.
    since = _last_attended(client, deployment, now) + timedelta(seconds=1)
    _schedule(
        client, deployment, start_time=since.isoformat(), end_time=now.isoformat(), max_runs=1
    )
    # The server's own planning starts some seconds from now, and would skip a run due before that.
    _schedule(client, deployment, start_time=now.isoformat())
    overdue = run_filter(
        [StateType.SCHEDULED],
        deployment_id=any_of([deployment]),
        expected_start_time={"before_": now},
    )
    # A run that a person has asked for may have other parameters, and stays.
    missed = [
        run for run in flow_runs(client, overdue) if run.auto_scheduled or MADE_UP_TAG in run.tags
    ]
    for run in missed:
        client.delete_flow_run(run.id)
    if missed:
        client.create_flow_run_from_deployment(deployment, tags=[MADE_UP_TAG])
    return bool(missed)
