"""The units in which results are stated, such as "g CO2-Äq.", and conversion between them.

A unit is a measure and, for most indicators, a reference substance. Only the measure is ever
converted: grams of CO2 become kilograms, but phosphate does not become phosphorus.
"""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from cradleline.model.resources import config

_PER_DECLARED_UNIT = re.compile(r"(?i)\s*(/|\bper\b)\s*(fu|du|(declared|functional) unit)\W*$")


class ResultUnit(NamedTuple):
    """A result's unit: the dimension and size of its measure, and its reference substance."""

    dimension: str
    size: float
    reference: str | None


def _known() -> Any:
    return config("result_units.yaml")


@cache
def _measures() -> list[tuple[str, str, float]]:
    """Spelling, dimension and size. The longest come first, so that "molc" is not read as "mol"."""
    listed = [
        (spelling, dimension, float(size))
        for dimension, sizes in _known()["measures"].items()
        for spelling, size in sizes.items()
    ]
    return sorted(listed, key=lambda measure: -len(measure[0]))


@cache
def _references() -> dict[str, str]:
    return {
        spelling.lower(): reference
        for reference, others in _known()["references"].items()
        for spelling in (reference, *others)
    }


def _telling_letters(label: str) -> str:
    """The label without punctuation, spaces and words such as "eq."."""
    filler_words = {*_known()["equivalent"], *_known()["remarks"]}
    plain = _PER_DECLARED_UNIT.sub("", unicodedata.normalize("NFKC", label))
    # A slash stays, so that a unit such as "kg/t" is not read.
    words = re.findall(r"[^\W_]+|/", plain)
    return "".join(word for word in words if word.lower() not in filler_words)


def _starts_with(letters: str, measure: str) -> bool:
    """Letter case is ignored, unless it tells milli from mega."""
    if measure.lower() in ("mg", "mbq"):
        return letters.startswith(measure)
    return letters.lower().startswith(measure.lower())


@lru_cache(maxsize=4096)
def read_result_unit(label: str) -> ResultUnit | None:
    """The unit that a label names, or None if any part of the label is not understood."""
    letters = _telling_letters(_known()["unit_groups"].get(label.lower(), label))
    for measure, dimension, size in _measures():
        if not _starts_with(letters, measure):
            continue
        rest = letters[len(measure) :].lower()
        for ending in ("", *_known()["equivalent"]):
            if not rest.endswith(ending):
                continue
            reference = rest.removesuffix(ending)
            if not reference or reference in _references():
                return ResultUnit(dimension, size, _references().get(reference))
    return None


def is_mislabelled(stated: str | None, expected: str) -> bool:
    """Whether the label is a publisher's known misprint of the expected unit."""
    return bool(_known()["mislabelled"].get(stated) == expected)


def result_factor(stated: str | None, expected: str) -> float | None:
    """What turns a result in the `stated` unit into the `expected` one, an indicator's unit.

    It is None if the stated unit has another dimension or reference, or is not understood. It is 1
    if no unit is stated. A bare measure, such as "kg", is taken to be of the expected reference.
    """
    if stated is None or stated.strip().lower() in _known()["no_unit"]:
        return 1.0
    if stated == expected or is_mislabelled(stated, expected):
        return 1.0
    source, target = read_result_unit(stated), read_result_unit(expected)
    if source is None or target is None or source.dimension != target.dimension:
        return None
    if source.reference not in (None, target.reference):
        return None
    return source.size / target.size
