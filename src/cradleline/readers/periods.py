"""Periods within a year, as they stand in a `year` cell or in a heading."""

import re

from cradleline.model.catalog.months import month_number
from cradleline.model.dates import read_year

_YEAR = r"(?:19|20)\d\d"
_QUARTER = rf"(?i)(Q[1-4]|H[12])[\s./-]*{_YEAR}|{_YEAR}[\s./-]*(Q[1-4]|H[12])"


def year_of_period(text: str) -> str | None:
    """The year of a date, month or quarter, such as 03/2025, Mar 25 or Q1 2025.

    A bare year gives None, and so does 2011/12, which may be a financial year.
    """
    if text.isdigit():
        return None
    if (year := read_year(text)) != text:
        return year
    if month_number(text) is None and not re.fullmatch(_QUARTER, text):
        return None
    if full_year := re.search(_YEAR, text):
        next_year = (int(full_year[0]) + 1) % 100
        return None if text == f"{full_year[0]}/{next_year:02}" else full_year[0]
    short_year = re.fullmatch(r"\D{3,}(\d\d)", text)
    return f"20{short_year[1]}" if short_year else None


def year_in(text: str) -> str:
    """The year of a period, or else the text as it is."""
    return year_of_period(text) or text
