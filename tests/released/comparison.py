"""Reading the pins, and telling an addition to the public surface from a break of it."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

PINS = Path(__file__).with_name("pins")
Description = dict[Any, Any]


def pinned(name: str) -> Description:
    """Return the description in one file of pins/."""
    return yaml.safe_load((PINS / f"{name}.yaml").read_text(encoding="utf-8"))


def breaks(released: Any, today: Any, place: str = "") -> Iterator[str]:
    """Name all that is removed or changed. A further key, or a further item of a list, is fine."""
    if isinstance(released, dict) and isinstance(today, dict):
        for key, value in released.items():
            if key in today:
                yield from breaks(value, today[key], f"{place}/{key}")
            elif (key, value) != ("required", True):  # What was required may become optional.
                yield f"{place}/{key} is gone"
    elif isinstance(released, list) and isinstance(today, list):
        yield from (f"{place} has lost {item!r}" for item in released if item not in today)
    elif released != today:
        yield f"{place} was {released!r}, and is {today!r}"


def new_requirements(released: Description, today: Description, place: str = "") -> Iterator[str]:
    """Name each required parameter or column that has been added to something released."""
    for key, value in today.items():
        if not isinstance(value, dict):
            continue
        if key in released:
            yield from new_requirements(released[key], value, f"{place}/{key}")
        elif value.get("required") is True:
            yield f"{place}/{key} is new, and required"


def all_breaks(released: Description, today: Description) -> list[str]:
    """Name all that would stop a program or a study that was written for the release."""
    return [*breaks(released, today), *new_requirements(released, today)]
