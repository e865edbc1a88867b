"""The locations of exchanges and factors, and the wider regions that each lies in."""

import re
from functools import cache

import pycountry

from cradleline.model.resources import config

WORLD = "GLO"

_REGIONS = "regions.yaml"
_SEPARATOR = re.compile(r"\s*[-_–]\s*")


def _alias_or_country(name: str) -> str | None:
    """The code that an alias, or a country's ISO code or English name, stands for."""
    if alias := config(_REGIONS)["aliases"].get(name):
        return str(alias)
    if name.isdigit():
        return None
    try:
        return str(pycountry.countries.lookup(name).alpha_2)
    except LookupError:
        return None


@cache
def _iso_subdivisions() -> frozenset[str]:
    return frozenset(subdivision.code for subdivision in pycountry.subdivisions)


def _ends_with_country(parts: list[str]) -> bool:
    if parts[-1] not in config(_REGIONS)["country_last"]:
        return False
    return "-".join(parts) not in _iso_subdivisions()


@cache
def enclosing_regions(location: str) -> tuple[str, ...]:
    """The location in its standard spelling, then each wider region up to its country.

    `es-an` gives ES-AN and ES, and `UK` gives GB. A region of several countries, such as RER, gives
    only itself, and so does a location that is not understood.
    """
    name = location.strip().upper()
    if code := _alias_or_country(name):
        return (code,)
    parts = _SEPARATOR.split(name)
    if "-".join(parts) in config(_REGIONS)["several_countries"]:
        return (name,)
    if _ends_with_country(parts):
        return tuple("-".join(parts[start:]) for start in range(len(parts)))
    country = _alias_or_country(parts[0])
    if country is None or country == WORLD:
        return (name,)
    parts[0] = country
    return tuple("-".join(parts[:end]) for end in range(len(parts), 0, -1))


def standard_location(location: str) -> str:
    """The location in capitals, and with an alias replaced by its code."""
    return enclosing_regions(location)[0]


def country_of(location: str) -> str | None:
    """The ISO 3166 code of the country that a location lies in. None for GLO, RER and the like."""
    widest = enclosing_regions(location)[-1]
    return widest if pycountry.countries.get(alpha_2=widest) else None
