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
def _table(field: str) -> tuple[pl.Enum, pl.Expr]:
    """The names of all units, and a list of one field of each, in the same order."""
    values = [getattr(unit, field) for unit in _units().values()]
    return pl.Enum(list(_units())), pl.lit(values)


def _looked_up(unit: pl.Expr, field: str, if_unknown: pl.Expr | float) -> pl.Expr:
    """A field of each row's Unit. This is several times faster than `replace`, which joins."""
    names, values = _table(field)
    position = unit.cast(pl.String).cast(names, strict=False).to_physical()
    found = values.list.get(position, null_on_oob=True).fill_null(if_unknown)
    return found.alias(unit.meta.output_name())


def dimension(unit: pl.Expr) -> pl.Expr:
    """The base unit of a unit in standard spelling. An unknown unit is a dimension of its own."""
    return _looked_up(unit, "dimension", if_unknown=unit.cast(pl.String))


def size(unit: pl.Expr) -> pl.Expr:
    """The size of a unit in the base unit of its dimension. An unknown unit has the size 1."""
    return _looked_up(unit, "size", if_unknown=1.0)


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
