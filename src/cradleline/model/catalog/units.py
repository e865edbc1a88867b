"""Units, and conversion within a dimension."""

from collections import Counter
from functools import cache
from typing import NamedTuple

import polars as pl

from cradleline.model.frames import divide, per_value
from cradleline.model.resources import config

_SPELLING = str.maketrans({"³": "3", "²": "2", "·": "*", "^": None, " ": None, "\xa0": None})


class Unit(NamedTuple):
    """A unit's dimension, which is named by its base unit, and its size in that base unit."""

    dimension: str
    size: float


@cache
def _units() -> dict[str, Unit]:
    return {
        name: Unit(dimension, float(size))
        for dimension, sizes in config("units.yaml")["dimensions"].items()
        for name, size in sizes.items()
    }


@cache
def _by_lower_case() -> dict[str, str]:
    counts = Counter(name.lower() for name in _units())
    names = {name.lower(): name for name in _units() if counts[name.lower()] == 1}
    others = config("units.yaml")["other_names"].items()
    return names | {str(other): name for name, spellings in others for other in spellings}


def unit_name(typed: str) -> str:
    """The standard spelling of a unit. An unknown unit stays as it was typed."""
    name = typed.translate(_SPELLING)
    return name if name in _units() else _by_lower_case().get(name.lower(), typed)


def dimension_of(unit: str) -> str:
    """The base unit of a unit in standard spelling. An unknown unit is a dimension of its own."""
    return _units()[unit].dimension if unit in _units() else unit


def standard_units(typed: pl.Series) -> pl.Expr:
    """Bring a column of units into their standard spellings, as `unit_name` does for one."""
    return per_value(typed, unit_name)


def units_of(*dimensions: str) -> tuple[str, ...]:
    """The standard spellings of all units that have one of the dimensions."""
    return tuple(name for name, unit in _units().items() if unit.dimension in dimensions)


@cache
def _columns() -> tuple[pl.Series, pl.Series, pl.Series]:
    dimensions, sizes = zip(*_units().values(), strict=True)
    return pl.Series(list(_units())), pl.Series(dimensions), pl.Series(sizes)


def dimension(unit: pl.Expr) -> pl.Expr:
    """The base unit of a unit in standard spelling. An unknown unit is a dimension of its own."""
    names, dimensions, _ = _columns()
    return unit.replace(names, dimensions)


def size(unit: pl.Expr) -> pl.Expr:
    """The size of a unit in the base unit of its dimension. An unknown unit has the size 1."""
    names, _, sizes = _columns()
    return unit.replace_strict(names, sizes, default=1.0, return_dtype=pl.Float64)


def conversion(source: pl.Expr, target: pl.Expr) -> pl.Expr:
    """The target units in one source unit, or null if their dimensions differ."""
    return pl.when(dimension(source) == dimension(target)).then(divide(size(source), size(target)))


def convert(amount: float, source: str, target: str) -> float:
    """Convert an amount between standard units, or raise ValueError if their dimensions differ."""
    source_unit, target_unit = _units()[source], _units()[target]
    if source_unit.dimension != target_unit.dimension:
        raise ValueError(f"{source} cannot be converted to {target}")
    return amount * source_unit.size / target_unit.size


def standard_flow_properties() -> dict[str, str]:
    """The reference units of ILCD's standard flow properties, by UUID."""
    return dict(config("units.yaml")["flow_properties"])
