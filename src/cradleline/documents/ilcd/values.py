"""Text, numbers and identifiers in the forms that the ILCD schemas accept."""

import json
import math
import re
import uuid

from cradleline.model.errors import CradlelineError
from cradleline.model.text import UUID

STRING = 500
"""The longest name, unit or location."""

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class UnwritableError(CradlelineError):
    """The format cannot hold a dataset without changing what it says."""


def text(typed: str, limit: int | None = None) -> str:
    """Replace the characters that XML cannot hold, and end a text that is cut with an ellipsis."""
    kept = _NOT_XML.sub("\ufffd", typed)
    return kept if limit is None or len(kept) <= limit else f"{kept[: limit - 1]}…"


def number(value: float | None, of: str) -> str:
    """Write a number as the shortest text that reads back as the same double."""
    if value is None or not math.isfinite(value):
        raise UnwritableError(f"The amount of {of} is {value}, which is not a finite number.")
    return repr(float(value))


def version(typed: str) -> str:
    """Pad a version to ILCD's form NN.NN.NNN."""
    match = re.fullmatch(r"(\d{1,2})(?:\.(\d{1,2})(?:\.(\d{1,3}))?)?", typed, re.ASCII)
    if match is None:
        raise UnwritableError(f"The version '{typed}' does not fit ILCD's NN.NN.NNN.")
    return "{:0>2}.{:0>2}.{:0>3}".format(*match.groups("0"))


def cas_number(typed: str | None) -> str | None:
    """Pad a CAS number to the six leading digits that the schema asks for.

    Return None for a text that is no CAS number, and for one with seven leading digits.
    """
    match = re.fullmatch(r"0*(\d{1,6})(-\d\d-\d)", (typed or "").strip(), re.ASCII)
    return f"{match[1]:0>6}{match[2]}" if match else None


def as_uuid(typed: str | None) -> str | None:
    """Return the text in lower case if it is a UUID, and otherwise None."""
    return typed.lower() if typed and re.fullmatch(UUID, typed) else None


def own_uuid(typed: str) -> str:
    """Return the UUID of an exported dataset in lower case, and refuse any other id."""
    if (identity := as_uuid(typed)) is None:
        raise UnwritableError(f"The dataset's id '{typed}' is not a UUID.")
    return identity


def derived_uuid(*key: str | int | None) -> str:
    """Derive a UUID that is always the same for the same key.

    A change to this function gives every exported dataset a new identity.
    """
    return str(uuid.uuid5(uuid.NAMESPACE_OID, json.dumps(["cradleline", *key])))
