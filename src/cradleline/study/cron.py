"""Checking a schedule's cron expression and time zone as Prefect will read them.

Cron has many dialects. Prefect ships its own copy of the library croniter, which accepts other
expressions than that library's releases do. The copy is a single file that needs nothing else of
Prefect, so it is loaded by its path, and reading a study does not pay for importing Prefect.
If a version of Prefect has no such file, its public class is asked, which takes some seconds and
does not notice a date that never comes.
"""

import re
from datetime import datetime
from functools import cache
from importlib import import_module
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path
from typing import Any
from zoneinfo import available_timezones

from cradleline.model.text import did_you_mean

_PARSER_FILE = "_vendor/croniter/croniter.py"
_FIELDS = 5
_HOW_TO_WRITE = "Give minute, hour, day, month and weekday, as in '0 2 * * 1'"


@cache
def _parser() -> Any:
    """Return Prefect's class `croniter`, or None if its file has moved or cannot stand alone."""
    package = find_spec("prefect")
    if package is None or package.origin is None:
        return None
    path = Path(package.origin).parent / _PARSER_FILE
    spec = spec_from_file_location("croniter_of_prefect", path)
    if not path.is_file() or spec is None or spec.loader is None:
        return None
    module = module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
        return module.croniter
    except (ImportError, AttributeError):
        return None


def _falls_due(text: str) -> bool:
    """Tell whether Prefect can read a cron expression, and finds a next time for it."""
    croniter = _parser()
    public_schedules: Any = None if croniter else import_module("prefect.schedules")
    try:
        if croniter:
            croniter(text, datetime.now()).get_next(datetime)
        else:
            public_schedules.Cron(text)
    except Exception:  # The parser raises errors of many kinds on text that it cannot read.
        return False
    return True


def cron_expression(text: str) -> str:
    """Return a cron expression if Prefect can follow it, and raise a ValueError if not."""
    fields = text.split()
    # The parser reads R as a time that it draws at random, which is no schedule to rely on.
    is_random = any(field.casefold().startswith("r") for field in fields)
    if len(fields) == _FIELDS and not is_random and _falls_due(text):
        return text
    remedy = _HOW_TO_WRITE
    if last_weekday := re.search(r"\s([0-7])L\s*$", text, re.IGNORECASE):
        remedy = f"For the last such weekday of the month, write L{last_weekday[1]}"
    raise ValueError(f"'{text}' is no cron schedule that Prefect can follow. {remedy}")


@cache
def _time_zones() -> list[str]:
    # Some systems list two files that are no zones of the IANA database.
    return sorted(available_timezones() - {"localtime", "Factory"})


def time_zone(name: str) -> str:
    """Return the name of a time zone if Prefect knows it, and raise a ValueError if not."""
    if name not in _time_zones():
        hint = did_you_mean(name, _time_zones()) or " Give one such as Europe/Berlin"
        raise ValueError(f"'{name}' is no time zone.{hint}")
    return name
