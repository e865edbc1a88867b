"""Telling someone that a run has failed or is held."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, get_args

from cradleline.model.errors import CradlelineError
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.notices import PUBLISHED, Notice
from cradleline.runtime.progress import progress
from cradleline.runtime.teams import looks_like_teams, teams_message
from cradleline.study.folder import read_study
from cradleline.study.model import Study
from cradleline.study.operation import WebhookFormat, web_address

WEBHOOK_VARIABLE = "CRADLELINE_WEBHOOK"
FORMAT_VARIABLE = "CRADLELINE_WEBHOOK_FORMAT"

_TIMEOUT_SECONDS = 10


class Webhook(NamedTuple):
    """Where notices go, and in which format. The address is empty if there is no webhook."""

    address: str
    format: str


def _format_of_environment() -> str:
    """Return the format that the environment names, or an empty text if it names no valid one."""
    given = os.environ.get(FORMAT_VARIABLE, "").strip().lower()
    if given and given not in get_args(WebhookFormat):
        progress.warning("%s is '%s', and is ignored. Set json or teams.", FORMAT_VARIABLE, given)
        return ""
    return given


def webhook_of(settings: Study | None) -> Webhook:
    """Return the webhook that the environment names, or else the study's settings.

    `settings` is None if study.yaml cannot be read. The address then decides on the format, so that
    Teams still shows the notice of that very fault.
    """
    address = os.environ.get(WEBHOOK_VARIABLE, "").strip()
    if settings is None:
        of_study = Webhook("", "teams" if looks_like_teams(address) else "json")
    else:
        of_study = Webhook(settings.webhook or "", settings.webhook_format)
    return Webhook(address or of_study.address, _format_of_environment() or of_study.format)


def warn_of_wrong_format(settings: Study) -> None:
    """Warn if the webhook seems to belong to Teams, which accepts plain JSON and shows nothing."""
    webhook = webhook_of(settings)
    if looks_like_teams(webhook.address) and webhook.format != "teams":
        progress.warning(
            "The webhook's address looks like one of Microsoft Teams, which drops a notice in the "
            "format json. Set `webhook_format: teams` in %s, or %s=teams.",
            STUDY_FILE,
            FORMAT_VARIABLE,
        )


def call_webhook(study: Path, notice: Notice) -> bool:
    """Send the notice to the webhook, if there is one. Returns False if it has not been taken."""
    if notice.event == PUBLISHED:
        return True
    settings = None
    with suppress(CradlelineError):
        settings = read_study(study)[0]
    webhook = webhook_of(settings)
    if not webhook.address:
        return True
    import httpx
    from tenacity import Retrying, stop_after_attempt, wait_fixed

    # Escaped as ASCII, the message can also name a file whose name is no valid Unicode.
    message = json.dumps(teams_message(notice) if webhook.format == "teams" else notice._asdict())
    try:
        web_address(webhook.address)
        for attempt in Retrying(stop=stop_after_attempt(3), wait=wait_fixed(1), reraise=True):
            with attempt:
                httpx.post(
                    webhook.address,
                    content=message,
                    headers={"Content-Type": "application/json"},
                    timeout=_TIMEOUT_SECONDS,
                ).raise_for_status()
    except (httpx.HTTPError, httpx.InvalidURL, ValueError) as error:
        # The error's own words hold the address, which is a secret.
        progress.warning("The webhook has not taken the notice (%s).", type(error).__name__)
        return False
    return True
