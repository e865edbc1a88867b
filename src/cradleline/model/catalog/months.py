"""Months and other periods as people write them."""

import re
from functools import cache
from typing import NamedTuple

from babel.dates import get_month_names

MONTHS_IN_YEAR = 12

_LANGUAGES = ("en", "de", "fr", "nl", "es", "it", "pt", "pl", "sv", "da", "nb")
_YEAR = r"(?:19|20)\d\d"
_DAY = rf"{_YEAR}-\d\d-\d\d(?!\d)|\d\.\d\d?\.{_YEAR}"
_QUARTER = "q|qtr|quarter|quartal|kwartaal|t|trim|trimestre"
_HALF_YEAR = "h|hy|half|half[ -]year|hj|halbjahr|s|semester|semestre"
_WHOLE_YEAR = ("year", "full year", "annual", "jahr", "gesamtjahr", "année", "annee", "jaar")


@cache
def _by_name() -> dict[str, int]:
    names = {"mrz": 3, "sept": 9}
    for language in reversed(_LANGUAGES):
        for width in ("abbreviated", "wide"):
            for number, name in get_month_names(width, "stand-alone", language).items():
                names[name.lower().rstrip(".")] = number
    return names


def month_number(typed: str) -> int | None:
    """From 1 to 12, for texts such as `3`, `2025-03`, `2025-03-31`, `03/2025`, `Mar 25` or `März`.

    A quarter, a span of months and any other text give None.
    """
    text = typed.strip().lower()
    for pattern in (
        rf"m?(\d\d?)\.?(?:[\s./-]+{_YEAR})?",
        rf"{_YEAR}[\s./m-]*(\d\d?)(?:-\d\d)?",
        rf"\d\d?\.(\d\d?)\.{_YEAR}",
    ):
        if match := re.fullmatch(pattern, text):
            return int(match[1]) if 1 <= int(match[1]) <= 12 else None
    named = re.fullmatch(r"([^\W\d]+)\.?(?:[\s/-]*\d{2,4})?", text)
    return _by_name().get(named[1]) if named else None


class Period(NamedTuple):
    """Consecutive whole months, which run over the turn of the year if `last` is before `first`."""

    first: int
    last: int
    year: int | None = None
    """As the text gives it, which may be with two digits."""
    is_day: bool = False
    """Whether the text names a single day of the month."""

    @property
    def months(self) -> list[int]:
        """The numbers of its months, from the first to the last."""
        count = (self.last - self.first) % MONTHS_IN_YEAR + 1
        return [(self.first - 1 + step) % MONTHS_IN_YEAR + 1 for step in range(count)]


def _part_of_year(text: str) -> tuple[int, int] | None:
    """The first and last month of a quarter or half-year, whose year is taken out of the text."""
    for words, length in ((_QUARTER, 3), (_HALF_YEAR, 6)):
        match = re.fullmatch(
            rf"(?:{words})[\s.-]*(\d)|(\d)(?:st|nd|rd|th|er|e|ème)?[\s.-]*(?:{words})", text
        )
        if match and 0 < (last := int(match[1] or match[2]) * length) <= MONTHS_IN_YEAR:
            return last - length + 1, last
    return None


def _span(text: str) -> Period | None:
    """A period such as Jan-Mar, `January to June 2025` or 1-3."""
    for dash in re.finditer(r"\s*(?:[-/\u2013\u2014]|\.\.+|\s(?:to|bis|à|tot)\s)\s*", text):
        start, end = text[: dash.start()], text[dash.end() :]
        first, last = month_number(start), month_number(end)
        if first and last and not re.search(_DAY, text):
            year = re.search(_YEAR, start if first > last else text)
            return Period(first, last, int(year[0]) if year else None)
    return None


def period_of(typed: str) -> Period | None:
    """The month, quarter, half-year, span of months or year that a text names, if it names one."""
    text = typed.strip().lower().removesuffix(" 00:00:00")
    full_year = re.search(_YEAR, text)
    year = int(full_year[0]) if full_year else None
    if month := month_number(text):
        with_short_year = re.fullmatch(r"\D{3,}(\d\d)", text)
        return Period(
            month,
            month,
            int(with_short_year[1]) if with_short_year else year,
            bool(re.search(_DAY, text)),
        )
    rest = re.sub(_YEAR, "", text).strip(" ./-")
    if rest in _WHOLE_YEAR or (year and not rest):
        return Period(1, MONTHS_IN_YEAR, year)
    if part := _part_of_year(rest):
        return Period(*part, year)
    with_short_year = re.fullmatch(r"(.+)[\s/'-](\d\d)", text)
    if with_short_year and (part := _part_of_year(with_short_year[1])):
        return Period(*part, int(with_short_year[2]))
    return _span(text)
