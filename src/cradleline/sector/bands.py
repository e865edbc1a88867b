"""The bands in which the sector's share of a market is published."""

import math
from typing import NamedTuple

_DIGITS = 9


class Band(NamedTuple):
    """A share of a market that is at least `low` and at most `high`."""

    low: float
    high: float

    def sentence(self) -> str:
        """Say how much of the market an average covers."""
        low, high = (f"{round(100 * each, 1):g}%" for each in self)
        share = f"{self.low:.0%}" if self.low == self.high else f"between {low} and {high}"
        return f"It covers {share} of the market by mass."


def band_of(share: float, width: float) -> Band:
    """Return the band of that width that holds a share. The whole market is in the band below it.

    An exact share gives the members' output, and two of them give the output of a new member.
    """
    number = math.floor(round(share / width, _DIGITS))
    if round(share, _DIGITS) > 1:
        return Band(round(number * width, _DIGITS), round((number + 1) * width, _DIGITS))
    number = min(number, math.ceil(round(1 / width, _DIGITS)) - 1)
    return Band(round(number * width, _DIGITS), min(round((number + 1) * width, _DIGITS), 1.0))
