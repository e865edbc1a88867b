"""Recognises the ratios by which openLCA converts a typed unit to a flow's reference unit."""

import polars as pl
from scipy import constants

from cradleline.model.catalog.units import convert, dimension, size, units_of

_TOLERANCE = 1e-3
"""Unit groups round their factors, and differ in which calorie they mean."""

# The units that openLCA users can type and Cradleline's tables cannot, in the base unit.
_MEGAJOULE, _KILOMETRE, _TONNE = constants.mega, constants.kilo, constants.metric_ton
_FURTHER_SIZES = {
    "kg": (constants.ounce, constants.short_ton, constants.long_ton, constants.carat),
    "MJ": (constants.kilo * constants.calorie_IT / _MEGAJOULE, constants.Btu / _MEGAJOULE),
    "m3": (constants.gallon, constants.gallon_imp, constants.barrel, constants.foot**3),
    "m2": (constants.acre, constants.foot**2, constants.centi**2),
    "m2*a": (constants.hectare, constants.day / constants.year),
    "km": tuple(
        metres / _KILOMETRE for metres in (constants.mile, constants.foot, constants.centi)
    ),
    "tkm": (constants.mile / _KILOMETRE, constants.pound * constants.mile / _TONNE / _KILOMETRE),
}
_PREFIXES = [1000.0**power for power in range(-4, 5)]


def is_conversion(ratio: pl.Expr, unit: pl.Expr) -> pl.Expr:
    """Test whether the ratio converts some known unit to `unit`.

    Any unit may have an SI prefix, so a power of 1000 is one even where the unit is unknown.
    """

    def is_among(value: pl.Expr, sizes: list[float]) -> pl.Expr:
        return pl.any_horizontal(
            value.is_close(candidate, rel_tol=_TOLERANCE) for candidate in sizes
        )

    verdicts = [is_among(ratio, _PREFIXES)]
    for base, further in _FURTHER_SIZES.items():
        sizes = sorted({*further, *(convert(1, name, base) for name in units_of(base))})
        verdicts.append((dimension(unit) == base) & is_among(ratio * size(unit), sizes))
    return pl.any_horizontal(verdicts).fill_null(False)
