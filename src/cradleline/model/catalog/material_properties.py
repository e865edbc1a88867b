"""The material properties of an EPD, such as "Flächengewicht (g/m²)", in standard form."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from cradleline.model.catalog.units import convert, dimension_of, unit_name
from cradleline.model.resources import config

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


class MaterialProperty(NamedTuple):
    """A known property, and how its stated value converts to the standard unit."""

    name: str
    """The standard name, as config/material_properties.yaml has it."""
    factor: float | None
    """The factor to the standard unit. None if the unit is missing, unknown or contradictory."""


def _known() -> Any:
    return config("material_properties.yaml")


def _letters(name: str) -> str:
    lower = unicodedata.normalize("NFC", name).lower().translate(_UMLAUTS)
    return re.sub(r"[\W_]", "", lower)


@cache
def _standard_names() -> dict[str, str]:
    return {
        _letters(name): standard
        for standard, entry in _known()["properties"].items()
        for name in (standard, *entry["names"])
    }


def _size(unit: str, base: str) -> float | None:
    """The size of a simple unit in kg, m, m2, m3 or items, if it is of that dimension."""
    if base == "m":
        size = _known()["lengths"].get(unit.lower())
        return None if size is None else float(size)
    if base == "m3" and unit.lower() in _known()["volumes"]:
        return float(_known()["volumes"][unit.lower()])
    name = unit_name(unit)
    return convert(1.0, name, base) if dimension_of(name) == base else None


def _factor(stated: str, standard: str) -> float | None:
    """The factor from a stated unit such as g/m² to the standard one, if it converts."""
    plain = re.sub(r"\s+(per|pro|je)\s+", "/", unicodedata.normalize("NFKC", stated))
    plain = re.sub(r"[\s^()\[\]]", "", plain)
    plain = _known()["abbreviations"].get(plain.lower(), plain)
    if standard == "kg/item" and "/" not in plain:
        plain += "/item"
    units, bases = plain.split("/"), standard.split("/")
    if len(units) != len(bases):
        return None
    sizes = [_size(unit, base) for unit, base in zip(units, bases, strict=True)]
    amount = sizes[0]
    per = sizes[1] if len(sizes) > 1 else 1.0
    return amount / per if amount and per else None


def _split(text: str) -> tuple[str, str | None] | None:
    """The standard name with which a text begins, and the rest, which may be its unit."""
    if _letters(text) in _standard_names():
        return _standard_names()[_letters(text)], None
    for gap in reversed(list(re.finditer(r"[\s(\[,:_]+", text))):
        if standard := _standard_names().get(_letters(text[: gap.start()])):
            return standard, re.sub(r"^(in|en)\s+", "", text[gap.end() :])
    return None


@lru_cache(maxsize=4096)
def material_property(name: str, unit: str | None = None) -> MaterialProperty | None:
    """The property that a name stands for, or None if it is no known one.

    Its unit may stand in the name, in `unit` or in both. Some programmes repeat the name there.
    """
    if (named := _split(name)) is None:
        return None
    standard, in_name = named
    wanted = _known()["properties"][standard]["unit"]
    if in_name and _factor(in_name, wanted) is None:
        # Further words, as in "density of the facing", make it another property.
        return None
    if unit and (repeated := _split(unit)) and repeated[0] == standard:
        unit = repeated[1]
    factors = {
        _factor(stated, wanted) for stated in (in_name, unit) if stated and stated.strip(" -")
    }
    return MaterialProperty(standard, factors.pop() if len(factors) == 1 else None)
