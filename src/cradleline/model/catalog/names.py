"""The names under which ids are shown to people, from names.yaml in config/ and its rulebooks."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache

from cradleline.model.resources import config, of_rulebooks

_NAMES = config("names.yaml")
_ACTIVITIES: dict[str, str] = {
    activity: name
    for names in (_NAMES, *of_rulebooks("names.yaml"))
    for activity, name in names.get("activities", {}).items()
}
_ID = re.compile(r"[a-z0-9]+(_[a-z0-9]+)*")


def plain_name(identifier: str) -> str:
    """Write an id such as `light_fuel_oil` as words. Any other text is returned as it is."""
    if not _ID.fullmatch(identifier):
        return identifier
    first, *rest = identifier.split("_")
    spellings: dict[str, str] = _NAMES["spellings"]
    words = [spellings.get(first, first.capitalize()), *(spellings.get(w, w) for w in rest)]
    return " ".join(words)


def activity_name(activity: str) -> str:
    """Name an activity or a material. A name that the user wrote in words stays as it is."""
    if activity in _ACTIVITIES:
        return _ACTIVITIES[activity]
    first, _, rest = activity.partition("_")
    if first in _NAMES["activity_openings"] and _ID.fullmatch(rest):
        return f"{_NAMES['activity_openings'][first]} {in_sentence(plain_name(rest))}"
    return plain_name(activity)


def is_abbreviation(indicator: str) -> bool:
    """Tell whether an indicator's id is the abbreviation that EPDs use, such as GWP-total."""
    return indicator in _NAMES["abbreviated_indicators"]


def indicator_title(indicator: str) -> str:
    """Name an indicator without its abbreviation, such as "Ozone depletion potential"."""
    titles = _NAMES["indicators"] | _NAMES["abbreviated_indicators"]
    return str(titles.get(indicator) or plain_name(indicator))


@cache
def indicator_name(indicator: str) -> str:
    """Name an indicator. That of an EPD ends with its abbreviation in brackets."""
    if is_abbreviation(indicator):
        return f"{indicator_title(indicator)} ({indicator})"
    return indicator_title(indicator)


def in_sentence(name: str) -> str:
    """Give a name a small first letter, unless it begins with an abbreviation."""
    is_ordinary_word = name.partition(" ")[0][1:].islower()
    return name[0].lower() + name[1:] if is_ordinary_word else name


def indicator_in_sentence(indicator: str) -> str:
    """Name an indicator within a sentence. That of an EPD goes by its abbreviation."""
    if is_abbreviation(indicator):
        return indicator
    main, _, part = in_sentence(indicator_title(indicator)).partition(", ")
    return f"{main} ({part})" if part else main


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


def find_id(typed: str, names: Mapping[str, str | None]) -> str:
    """Find the one id that has this name, in any letter case and punctuation.

    An id, and text that is the name of no id or of several, are returned as typed.
    """
    found = [each for each, name in names.items() if name and _letters(name) == _letters(typed)]
    return found[0] if len(found) == 1 and typed not in names else typed


@lru_cache(maxsize=1024)
def find_indicator(typed: str, among: tuple[str, ...] | None = None) -> str | None:
    """Find the indicator that has this id or name, in any letter case and punctuation."""
    if among is None:
        among = (*_NAMES["indicators"], *_NAMES["abbreviated_indicators"])
    for spell in (str, indicator_name, indicator_title):
        for indicator in among:
            if _letters(spell(indicator)) == _letters(typed):
                return indicator
    return None


def is_in_decimals(indicator: str | None) -> bool:
    """Tell whether an indicator's results are written as decimals, not with an exponent."""
    return indicator in _NAMES["in_decimals"]


def module_title(module: str) -> str:
    """Name a module of EN 15804 without its code, such as "Transport to the site"."""
    return str(_NAMES["modules"].get(module) or plain_name(module))


def module_name(module: str) -> str:
    """Name a module of EN 15804 after its code, such as "A4 Transport to the site"."""
    name = _NAMES["modules"].get(module)
    return f"{module} {name}" if name else module


def variant_name(variant: str) -> str:
    """Name a variant of a product. The variant `default` is the base case."""
    if match := re.fullmatch(r"u-(\d*\.?\d+)", variant):
        return f"U-value {match[1]}"
    return str(_NAMES["variants"].get(variant) or plain_name(variant))
