"""Judges how well the location of a dataset fits the country in which it is wanted."""

import re
from enum import IntEnum
from functools import lru_cache

from cradleline.datasets.search.databases import database_vocabulary
from cradleline.model.catalog.countries import country_code

_EUROPEAN = ("EU", "RER", "UCTE", "ENTSO")
_EXCEPT = re.compile(r"(?i)\b(?:without|w/o)\b(.*)")


class Nearness(IntEnum):
    """How near a dataset's location is to the wanted country, the nearest first."""

    COUNTRY = 0
    OWN_REGION = 1
    WORLD = 2
    REST_OF_WORLD = 3
    OTHER_REGION = 4
    OTHER_COUNTRY = 5


def _leaves_out(location: str, country: str) -> bool:
    """Test whether a region excludes the country, as "RER w/o CH+DE" excludes CH."""
    excepted = _EXCEPT.search(location)
    names = re.split(r"[+,&]| and ", excepted[1]) if excepted else []
    return country in (country_code(name.strip()) for name in names)


@lru_cache(maxsize=10_000)
def nearness(location: str | None, country: str | None) -> Nearness:
    """Rank a dataset's location for an activity in `country`.

    An activity without a country is taken to be in Europe, as the rulebooks are European.
    """
    code = (location or "").upper()
    if code == country:
        return Nearness.COUNTRY
    if not code or code.startswith("GLO"):
        return Nearness.WORLD
    if code.startswith("ROW"):
        return Nearness.REST_OF_WORLD
    if not code.startswith(_EUROPEAN) or (country and _leaves_out(str(location), country)):
        return Nearness.OTHER_COUNTRY
    return (
        Nearness.OWN_REGION
        if country in (None, *database_vocabulary("europe"))
        else Nearness.OTHER_REGION
    )
