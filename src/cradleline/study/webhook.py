"""Telling someone that a run has failed or is held."""

import os
from contextlib import suppress
from pathlib import Path

from cradleline.model.errors import CradlelineError
from cradleline.runtime.notices import PUBLISHED, Notice
from cradleline.runtime.progress import progress
from cradleline.study.folder import read_study
from cradleline.study.operation import web_address

WEBHOOK_VARIABLE = "CRADLELINE_WEBHOOK"

_TIMEOUT_SECONDS = 10


def call_webhook(study: Path, notice: Notice) -> None:
    """Send the notice to the webhook of the environment or of the study, if there is one."""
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
