"""Compares an EPD's production stage, A1-A3, with its parts A1, A2 and A3."""

from decimal import Decimal

import numpy as np

from cradleline.model.codes import Floats

PARTS, WHOLE = ("A1", "A2", "A3"), "A1-A3"
WHOLE_AS_TYPED = r"^A1\W*(A2\W*)?A?3$"
"""Its other spellings in an impact table or a binding, such as A1-3 and A1-A2-A3."""

_NEVER_NEGATIVE = (
    "GWP-fossil",
    "AP",
    "ADPF",
    "PENRT",
    "climate_change",
    "climate_change_fossil",
    "acidification",
    "resource_use_fossils",
)
_WITH_UPTAKE = ("GWP-total", "GWP")

_LEAST_DIGITS = 2
"""A printed 2 is taken for 2.0, since trailing zeros are lost when a number is read."""
_SURE_DIGITS = 12
"""Beyond these, a figure shows the arithmetic of converting it and not what was printed."""


def rounding_of(printed: float) -> float:
    """Return half a unit in the last digit of a figure as it was printed."""
    if printed == 0:
        return 0.0
    figure = Decimal(f"{printed:.{_SURE_DIGITS}g}").normalize()
    digits = max(len(figure.as_tuple().digits), _LEAST_DIGITS)
    return 0.5 * 10.0 ** (figure.adjusted() - digits + 1)


def contradicts(whole: float, parts: Floats, tolerance: float) -> bool:
    """Test whether a sum differs from its parts by more than their rounding and the tolerance.

    Three zeros are no contradiction. Publishers write them for parts that they do not declare.
    """
    if np.isnan(whole) or np.isnan(parts).any() or not parts.any():
        return False
    rounding = sum(map(rounding_of, (whole, *parts)))
    allowed = max(rounding, tolerance * np.abs(parts).sum())
    difference = abs(whole - parts.sum())
    return bool(difference > allowed and not np.isclose(difference, allowed, atol=0))


def exceeds(whole: float, parts: Floats, indicator: str, tolerance: float) -> bool:
    """Test whether the declared parts alone exceed A1-A3. `parts` is NaN for the others.

    That proves a fault only where the other parts cannot be negative. Plants take up carbon in A1
    and, as packaging, in A3, so total climate change is judged only if A2 alone is undeclared.
    """
    is_declared = ~np.isnan(parts)
    lacks_only_transport = is_declared.tolist() == [True, False, True]
    can_be_judged = indicator in _NEVER_NEGATIVE or (
        indicator in _WITH_UPTAKE and lacks_only_transport
    )
    if not can_be_judged:
        return False
    declared = parts[is_declared]
    return bool(declared.sum() > whole) and contradicts(whole, declared, tolerance)
