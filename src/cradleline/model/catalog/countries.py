"""Countries, as ISO 3166 two-letter codes."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

import pycountry

_EU_USAGE = {"UK": "GB", "EL": "GR"}
_EUROPEAN_LANGUAGES = "en de fr es it pt nl pl cs sk sl hr hu ro bg el da sv nb fi et lv lt tr ru"
_COMMON_NAMES = {"Holland": "NL", "Great Britain": "GB", "Großbritannien": "GB"}
_OF_TWO_COUNTRIES = ("Korea", "Corée", "Corea", "Kongo", "Virgin Islands", "America", "Amerika")
"""Some language uses each of these for one country, but a writer may as well mean another."""
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def _folded(name: str) -> str:
    """The name without letter case, accents, spaces and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name.casefold()))


def _names() -> Iterator[tuple[str, str]]:
    """Each country's names in the main European languages and in its own, with its code."""
    from babel import Locale, localedata  # only here, as codes and English names do not need it
    from babel.languages import get_official_languages

    yield from _COMMON_NAMES.items()
    locales: dict[str, Locale] = {}
    for country in pycountry.countries:
        code = country.alpha_2
        for language in (
            *_EUROPEAN_LANGUAGES.split(),
            *get_official_languages(code, de_facto=True),
        ):
            if language not in locales and localedata.exists(language):
                locales[language] = Locale.parse(language)
            if language in locales and (name := locales[language].territories.get(code)):
                yield name, code


@cache
def _codes_by_name() -> dict[str, str]:
    """The names that stand for exactly one country."""
    codes = defaultdict(set)
    for name, code in _names():
        codes[_folded(name)].add(code)
        codes[_folded(name.lower().translate(_UMLAUTS))].add(code)
    refused = set(map(_folded, _OF_TWO_COUNTRIES))
    return {
        name: min(candidates)
        for name, candidates in codes.items()
        if len(candidates) == 1 and name not in refused
    }


def country_code(typed: str) -> str | None:
    """The code of a country given by its code, or by its name in its own or a European language.

    A name that could mean two countries gives None.
    """
    # Lookup also accepts the numeric codes, and a number in this column is more likely a mistake.
    if typed.isdigit():
        return None
    try:
        return str(pycountry.countries.lookup(_EU_USAGE.get(typed.upper(), typed)).alpha_2)
    except LookupError:
        return _codes_by_name().get(_folded(re.sub(r"(?i)^the\s+", "", typed)))
