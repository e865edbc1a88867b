"""Telling someone that a run has failed or is held."""

import os
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Self

from cradleline.model.errors import CradlelineError
from cradleline.pipeline.run import progress, read_study
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.operation import web_address

FAILED, HELD, PUBLISHED = (f"cradleline.run.{each}" for each in ("failed", "held", "published"))
WEBHOOK_VARIABLE = "CRADLELINE_WEBHOOK"

_TIMEOUT_SECONDS = 10


class Notice(NamedTuple):
    event: str
    study: str
    run_id: str | None
    text: str
    """Chat programs show a field of this name."""

    @classmethod
    def of_failure(cls, study: Path, error: Exception) -> Self:
        why = str(error) if isinstance(error, CradlelineError) else repr(error)
        return cls(FAILED, study.name, None, f"{study.name}: the run has failed. {why}")

    @classmethod
    def of_run(cls, study: Path, run: PublishedRun) -> Self:
        what = "is published."
        if run.held:
            what = (
                f"is held for approval. {run.held[0]} See `cradleline diff STUDY latest "
                f"{run.run_id}`, then `cradleline approve STUDY`."
            )
        text = f"{study.name}: run {run.run_id} {what}"
        return cls(HELD if run.held else PUBLISHED, study.name, run.run_id, text)


def call_webhook(study: Path, notice: Notice) -> None:
    """If one is configured. One that fails changes nothing about the run."""
    address = os.environ.get(WEBHOOK_VARIABLE, "").strip()
    with suppress(CradlelineError):
        address = address or read_study(study)[0].webhook or ""
    if not address or notice.event == PUBLISHED:
        return
    import httpx
    from tenacity import Retrying, stop_after_attempt, wait_fixed

    try:
        web_address(address)
        for attempt in Retrying(stop=stop_after_attempt(3), wait=wait_fixed(1), reraise=True):
            with attempt:
                reply = httpx.post(address, json=notice._asdict(), timeout=_TIMEOUT_SECONDS)
                reply.raise_for_status()
    except (httpx.HTTPError, httpx.InvalidURL, ValueError) as error:
        # The error's own words hold the address, which is a secret.
        progress.warning("The webhook has not taken the notice (%s).", type(error).__name__)
