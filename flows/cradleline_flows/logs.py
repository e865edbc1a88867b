"""Passing Cradleline's log lines on to Prefect."""

import logging

from prefect.context import FlowRunContext, TaskRunContext
from prefect.logging.handlers import APILogHandler

from cradleline.runtime.progress import progress


def _belongs_to_a_run(record: logging.LogRecord) -> bool:
    return bool(FlowRunContext.get() or TaskRunContext.get())


def send_log_to_prefect() -> None:
    """Let Prefect show Cradleline's log with the flow run that writes it.

    A worker of a work pool sets up Prefect's logging before it imports the flows, so Prefect's
    setting for further loggers comes too late there.
    """
    if not any(isinstance(handler, APILogHandler) for handler in progress.handlers):
        handler = APILogHandler()
        handler.addFilter(_belongs_to_a_run)
        progress.addHandler(handler)
