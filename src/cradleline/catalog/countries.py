"""Countries, as ISO 3166 two-letter codes."""

import pycountry

_EU_USAGE = {"UK": "GB", "EL": "GR"}


def country_code(typed: str) -> str | None:
    """The code of a country given by code or English name."""
    # Lookup also accepts the numeric codes, and a number in this column is more likely a slip.
    if typed.isdigit():
        return None
    try:
        return str(pycountry.countries.lookup(_EU_USAGE.get(typed.upper(), typed)).alpha_2)
    except LookupError:
        return None
