"""Dates as people write them."""

from datetime import date

from dateutil import parser


def read_date(text: str) -> date:
    """Raises ValueError, also if day and month could be swapped."""
    text = text.strip()
    starts_with_year = text[:4].isdigit()
    # With points, the day comes first everywhere.
    orders = [False] if starts_with_year else [True] if "." in text else [True, False]
    try:
        # A part that is not given would come from the default, so two defaults expose it.
        found: set[date] = {
            parser.parse(text, default=default, dayfirst=order, ignoretz=True).date()
            for order in orders
            for default in map(parser.isoparse, ("2000-01-01", "2001-03-03"))
        }
    except (ValueError, OverflowError):
        found = set()
    if len(found) != 1 or str(min(found).year) not in text:
        raise ValueError(
            f"'{text}' is no clear date. Write it as year-month-day, such as 2026-06-30"
        )
    return found.pop()


def read_year(text: str) -> str:
    """The year of a date, or the text as it is."""
    try:
        return text if text.isdigit() else str(read_date(text).year)
    except ValueError:
        return text
