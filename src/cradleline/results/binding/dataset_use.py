"""What an activity is bound as, which settles the modules of an EPD that can stand for it."""

import re
from functools import lru_cache

from cradleline.datasets.characterisation.stated.modules import Use
from cradleline.model.catalog.units import dimension_of
from cradleline.model.catalog.vocabulary import kind_of
from cradleline.model.text import snake
from cradleline.readers.words import table_meant

_TREATMENTS = re.compile(r"(landfill|incineration|recycling|sorting|combustion)(_|$)")
_BY_KIND = {
    "energy": Use.ENERGY,
    "fuel": Use.FUEL,
    "transport": Use.TRANSPORT,
    "treatment": Use.TREATMENT,
    "waste": Use.WASTE,
    "emission": Use.OTHER,
    "resource": Use.OTHER,
}
_BY_DIMENSION = {"MJ": Use.ENERGY, "tkm": Use.TRANSPORT, "km": Use.OTHER}
_TABLES_OF_ANYTHING = ("meters", "site_activities")
"""Their rows may be materials, fuels, wastes or work."""


def _may_be_anything(file: str) -> bool:
    names = re.split(r"[#.]", file.rpartition("/")[2])
    return any((table_meant(name) or snake(name)) in _TABLES_OF_ANYTHING for name in names)


@lru_cache(maxsize=10_000)
def use_of(activity: str, unit: str | None, file: str | None) -> Use:
    """Tell what an activity is used as, by its name, its unit or the `file` that lists it."""
    if _TREATMENTS.match(activity):
        return Use.TREATMENT
    if activity == "hot_water":
        return Use.FUEL
    if kind := kind_of(activity):
        return _BY_KIND.get(kind, Use.MATERIAL)
    if unit and dimension_of(unit) in _BY_DIMENSION:
        return _BY_DIMENSION[dimension_of(unit)]
    return Use.OTHER if file is None or _may_be_anything(file) else Use.MATERIAL
