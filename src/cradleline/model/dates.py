"""Dates as people write them."""

from datetime import date

from dateutil import parser


def read_date(text: str) -> date:
    """Read a whole date in any common spelling.

    Raises ValueError if it is none, if a part is missing, or if day and month could be swapped.
    """
    text = text.strip()
    if text[:4].isdigit():
        day_first_options = [False]  # After the year comes the month.
    elif "." in text:
        day_first_options = [True]  # With points, the day comes first in every country.
    else:
        day_first_options = [True, False]
    try:
        # A part that is not given would come from the default, so two defaults expose it.
        readings: set[date] = {
            parser.parse(text, default=default, dayfirst=day_first, ignoretz=True).date()
            for day_first in day_first_options
            for default in map(parser.isoparse, ("2000-01-01", "2001-03-03"))
        }
    except (ValueError, OverflowError):
        readings = set()
    if len(readings) != 1 or str(min(readings).year) not in text:
        raise ValueError(
            f"'{text}' is no clear date. Write it as year-month-day, such as 2026-06-30"
        )
    return readings.pop()


def read_year(text: str) -> str:
    """The year of a date, or the text as it is."""
    try:
        return text if text.isdigit() else str(read_date(text).year)
    except ValueError:
        return text
