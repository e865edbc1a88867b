"""Retrying after a temporary fault, and reporting how a flow has ended."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from prefect import task
from prefect.cache_policies import NO_CACHE
from prefect.client.schemas.objects import State
from prefect.events import emit_event

from cradleline.model.errors import CradlelineError
from cradleline.runtime.notices import Notice
from cradleline.study.webhook import call_webhook
from cradleline_flows.logs import send_log_to_prefect

T = TypeVar("T")


def may_pass(task: Any, task_run: Any, state: State[Any]) -> bool:
    """Tell Prefect to retry only after a temporary fault. Bad data would only fail again."""
    return isinstance(state.data, CradlelineError) and state.data.may_pass


def report(study: Path, notice: Notice) -> bool:
    """Send a notice as a Prefect event and to the webhook. Returns False if the webhook fails."""
    resource = {"prefect.resource.id": f"cradleline.study.{notice.study}"}
    emit_event(notice.event, resource, payload=notice._asdict())
    return call_webhook(study, notice)


def attempted(steps: Callable[[], T], study: Path, retries: int, seconds: float) -> T:
    """Call the steps as a task with retries, and report the failure if the last attempt fails.

    Each attempt is a new run, which finds the finished work of the one before in the cache.
    """
    send_log_to_prefect()

    @task(
        name="attempt",
        cache_policy=NO_CACHE,
        persist_result=False,
        retries=retries,
        retry_delay_seconds=seconds,
        retry_condition_fn=may_pass,
    )
    def attempt() -> T:
        return steps()

    try:
        return attempt()
    except Exception as error:
        report(study, Notice.of_failure(study, error))
        raise
