"""A notice as an Adaptive Card, which the Workflows webhooks of Microsoft Teams show."""

import re
from typing import Any
from urllib.parse import urlsplit

from cradleline.runtime.notices import FAILED, HELD, MIRROR_FAILED, Notice

_DOMAINS = (
    "api.powerplatform.com",
    "api.powerautomate.com",
    "flow.microsoft.com",
    "logic.azure.com",
    "webhook.office.com",
)
_TITLES = {
    FAILED: ("Cradleline: a run has failed", "attention"),
    HELD: ("Cradleline: a run is held for approval", "warning"),
    MIRROR_FAILED: ("Cradleline: the mirror is not up to date", "attention"),
}
# Teams refuses a message of more than about 28 kB. These limits keep any text below that.
_MOST_CHARACTERS = 1800
_MOST_LINES = 20
_CUT_OFF = "… The run's log has the whole message."


def looks_like_teams(address: str) -> bool:
    """Tell from its text alone whether an address is that of a webhook of Microsoft Teams."""
    try:
        host = (urlsplit(address).hostname or "").removesuffix(".")
    except ValueError:
        return False
    return any(f".{host}".endswith(f".{domain}") for domain in _DOMAINS)


def _paragraph(line: str) -> dict[str, Any]:
    """Return a line as text runs, in which a card reads no Markdown.

    A text run would still replace `{{DATE(…)}}` and `{{TIME(…)}}`, so those are split across two.
    """
    pieces = re.split(r"(?<=\{\{)(?=DATE|TIME)", line)
    runs = [{"type": "TextRun", "text": piece} for piece in pieces]
    return {"type": "RichTextBlock", "inlines": runs}


def _shown_lines(text: str) -> list[str]:
    """Return the lines of a text that fit on a card, and a remark if some of it is left out."""
    lines = [line for line in text[:_MOST_CHARACTERS].splitlines() if line.strip()]
    if len(text) > _MOST_CHARACTERS or len(lines) > _MOST_LINES:
        return [*lines[:_MOST_LINES], _CUT_OFF]
    return lines


def teams_message(notice: Notice) -> dict[str, Any]:
    """Return the JSON of a message to Teams on a run that has failed or is held."""
    title, colour = _TITLES[notice.event]
    heading = {
        "type": "TextBlock",
        "text": title,
        "color": colour,
        "weight": "bolder",
        "wrap": True,
    }
    card = {
        "$schema": "http://adaptivecards.io/schemas/adaptive-card.json",
        "type": "AdaptiveCard",
        "version": "1.2",
        "body": [heading, *map(_paragraph, _shown_lines(notice.text))],
    }
    attachment = {
        "contentType": "application/vnd.microsoft.card.adaptive",
        "contentUrl": None,
        "content": card,
    }
    return {"type": "message", "attachments": [attachment]}
