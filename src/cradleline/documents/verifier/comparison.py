"""A recalculated figure beside the published one, with their difference and a check."""

import math
from collections.abc import Iterable

from cradleline.documents.verifier.grid import (
    AGREES,
    DIFFERS,
    EXPONENT,
    NOT_COMPLETE,
    Figure,
    Grid,
    Value,
)

RECALCULATED, PUBLISHED, TOLERANCE, CHECK = "Recalculated", "Published", "Tolerance", "Check"
COMPARISON = (RECALCULATED, PUBLISHED, "Difference", TOLERANCE, CHECK)
"""The headings of the cells that `compared` gives."""

RELATIVE_TOLERANCE = 1e-9
"""Cradleline's own limit. A spreadsheet adds in another order, which changes the last digits."""


def sum_unless_incomplete(values: Iterable[Value]) -> Value:
    """Add up figures as the sheets do. Words such as "data gap" count for nothing."""
    values = list(values)
    if NOT_COMPLETE in values:
        return NOT_COMPLETE
    return math.fsum(value for value in values if not isinstance(value, str))


def tolerance_of(contributions: Iterable[Value]) -> float:
    """Return the difference that rounding explains, also where credits cancel the burdens."""
    return RELATIVE_TOLERANCE * sum(abs(v) for v in contributions if not isinstance(v, str))


def sum_formula(column: str, criteria: str, *open_gap: str) -> str:
    """Write the formula that adds the cells of a column that meet the `criteria` of SUMIFS.

    It gives "not complete" if one of them does, or if the condition `open_gap` holds.
    """
    is_incomplete = f'COUNTIFS({criteria},{column},"{NOT_COMPLETE}")>0'
    if open_gap:
        is_incomplete = f"OR({','.join(open_gap)},{is_incomplete})"
    return f'IF({is_incomplete},"{NOT_COMPLETE}",SUMIFS({column},{criteria}))'


def compared(grid: Grid, recalculated: Figure, published: Value, tolerance: float) -> list[Figure]:
    """Return the cells under the headings `COMPARISON`, for the row that is appended next."""
    new, old, gap, limit, _ = map(grid.beside, COMPARISON)
    difference: Value
    if isinstance(recalculated.value, str) or isinstance(published, str):
        difference, agrees = "–", recalculated.value == published
    else:
        difference = recalculated.value - published
        agrees = abs(recalculated.value - published) <= tolerance
    return [
        recalculated,
        Figure(published, recalculated.number_format),
        Figure(difference, EXPONENT, f'IF(COUNT({new},{old})=2,{new}-{old},"–")'),
        Figure(tolerance, "0E+00;-0E+00;0"),
        Figure(
            AGREES if agrees else DIFFERS,
            formula=f'IF(IF(ISNUMBER({gap}),ABS({gap})<={limit},{new}={old}),"{AGREES}","{DIFFERS}")',
        ),
    ]
