"""What a rulebook wants of the EPD as a document, besides its tables.

An EPD rulebook gives this as `epd` in its YAML. A key that it leaves out has the value of
config/rulebooks/en15804/epd.yaml.
"""

from typing import Literal

from cradleline.model.catalog.cited import Frozen
from cradleline.model.resources import config

_GENERAL = config("rulebooks/en15804/epd.yaml")


class EpdForm(Frozen):
    """The standards, statements and references of an EPD, and the detail of its content."""

    standards: str = _GENERAL["standards"]
    """The standards that the cover names."""
    verified_to: str = _GENERAL["verified_to"]
    """The standard by which the declaration is verified."""
    content: Literal["groups", "ranges", "exact"] = _GENERAL["content"]
    """Whether the public EPD gives ranges by function, ranges by ingredient, or exact shares."""
    asks_for_indoor_emissions: bool = _GENERAL["asks_for_indoor_emissions"]
    cut_off: str = _GENERAL["cut_off"]
    comparability: str = _GENERAL["comparability"]
    references: tuple[str, ...] = tuple(_GENERAL["references"])
