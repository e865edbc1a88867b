"""Looking up flow runs on the Prefect server."""

from collections.abc import Iterable
from typing import Any
from uuid import UUID

from prefect.client.orchestration import SyncPrefectClient
from prefect.client.schemas.filters import FlowRunFilter
from prefect.client.schemas.objects import FlowRun, StateType
from prefect.client.schemas.sorting import FlowRunSort


def run_filter(states: Iterable[StateType], **conditions: Any) -> FlowRunFilter:
    """Return a filter for flow runs in any of the states, with further fields of the filter."""
    return FlowRunFilter.model_validate({"state": {"type": {"any_": list(states)}}, **conditions})


def flow_runs(client: SyncPrefectClient, wanted: FlowRunFilter) -> list[FlowRun]:
    """Return all flow runs that pass a filter. The server gives them a page at a time."""
    found: list[FlowRun] = []
    while page := client.read_flow_runs(
        flow_run_filter=wanted, sort=FlowRunSort.ID_DESC, offset=len(found)
    ):
        found += page
    return found


def any_of(ids: Iterable[UUID]) -> dict[str, list[UUID]]:
    """Return the condition of a filter that any of the ids meets."""
    return {"any_": list(ids)}
