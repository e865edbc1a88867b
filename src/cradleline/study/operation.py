"""The settings that say when a study runs, and what becomes of its runs."""

from typing import Annotated, Literal
from urllib.parse import urlsplit

from pydantic import AfterValidator, Field

from cradleline.model.catalog.cited import Frozen
from cradleline.model.catalog.methods import SINGLE_SCORE, indicator_units
from cradleline.model.text import did_you_mean
from cradleline.study.cron import cron_expression, time_zone


def _indicator(name: str) -> str:
    if name not in (known := [*indicator_units(), SINGLE_SCORE]):
        raise ValueError(f"'{name}' is no indicator.{did_you_mean(name, known)}")
    return name


def web_address(text: str) -> str:
    """Return a webhook's address if it is one of HTTP or HTTPS, and raise a ValueError if not."""
    address = urlsplit(text)
    if address.scheme not in ("http", "https") or not address.hostname:
        raise ValueError("A webhook's address starts with https://")
    return text


Cron = Annotated[str, AfterValidator(cron_expression)]
WebhookFormat = Literal["json", "teams"]


class Schedule(Frozen):
    """When `cradleline serve` runs and monitors the study, and how it retries a failed run."""

    cron: Cron
    monitor_cron: Cron | None = None
    timezone: Annotated[str, AfterValidator(time_zone)] = "UTC"
    retries: int = Field(default=3, ge=0, le=20)
    retry_seconds: float = Field(default=60, ge=0, le=86_400)


KnownIndicator = Annotated[str, AfterValidator(_indicator)]
"""The id of an indicator of any method, or `single_score`."""


class Gate(Frozen):
    """How far a result may move from the previous run before the new run is held back."""

    threshold: float = Field(ge=0, le=1, strict=True)
    """A fraction. Anything above 1 is more likely a percentage that would let everything pass."""
    indicators: tuple[KnownIndicator, ...] = ()
