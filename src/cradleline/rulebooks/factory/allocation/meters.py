"""Meter readings as one yearly amount each, in the unit in which the activity is inventoried."""

import math
from collections.abc import Iterator
from typing import Any

import polars as pl

from cradleline.model.catalog.activities import fixed_unit, in_inventory_units
from cradleline.model.catalog.fuels import (
    DENSITY,
    PER_KG,
    PER_M3,
    Figure,
    Fuel,
    NotConvertibleError,
    default_fuels,
)
from cradleline.model.catalog.units import dimension_of, size
from cradleline.model.frames import Schema, distinct_values, first_per, lookup, totals

METER = ("plant_id", "product_id", "activity")

_CASE = ("activity", "plant_id", "unit")
_CONVERSIONS: Schema = {
    **dict.fromkeys([*_CASE, "target", "conversion", "lacks"], pl.String),
    "factor": pl.Float64,
}


def _company_fuel(activity: str, rows: list[dict[str, Any]]) -> Fuel:
    """Return a fuel with the company's own figures. The first row to give a figure counts."""
    own: dict[str, Figure] = {}
    for row in reversed(rows):
        source = f"row {row['row']} of {row['file']}"
        basis = row["basis"] if row["basis"] in ("net", "gross") else None
        for name in (DENSITY, PER_KG, PER_M3):
            if row[name] is not None and row[name] > 0:
                own[name] = Figure(value=row[name], source=source, basis=basis)
    bases = [row["basis"] for row in rows if row["basis"]]
    return Fuel(activity, own, is_gross=bases[:1] == ["gross"])


def _target(activity: str, unit: str, rows: list[dict[str, Any]]) -> str | None:
    """Return the dimension to which a meter is converted, or None to leave it as it is.

    An activity without a fixed unit keeps that of its meter, which its binding expects, unless the
    company's own figures lead to another.
    """
    if fixed := fixed_unit(activity):
        return dimension_of(fixed)
    if not rows:
        return None
    if dimension_of(unit) == "m3" and any(row[DENSITY] for row in rows):
        return "kg"
    return "MJ"


def _conversions(cases: pl.DataFrame, fuels: pl.DataFrame) -> Iterator[dict[str, Any]]:
    """Yield the factor for each activity, plant and unit, or the figure that it `lacks`."""
    listed = fuels.sort(pl.col("plant_id").is_null(), maintain_order=True).rows(named=True)
    for activity, plant, unit in cases.rows():
        rows = [r for r in listed if r["activity"] == activity and r["plant_id"] in (None, plant)]
        case = {"activity": activity, "plant_id": plant, "unit": unit}
        if (target := _target(activity, unit, rows)) is None:
            continue
        try:
            steps = _company_fuel(activity, rows).steps(unit, target)
        except NotConvertibleError as error:
            if fixed_unit(activity):
                yield case | {"lacks": str(error)}
            continue
        if steps:
            words = " and ".join(step.words for step in steps)
            factor = math.prod(step.factor for step in steps)
            yield case | {"target": target, "factor": factor, "conversion": words}


def with_fuels_converted(rows: pl.DataFrame, fuels: pl.DataFrame) -> pl.DataFrame:
    """Turn a fuel's `amount` and `unit` into kg or MJ, where that takes a density or heating value.

    `conversion` says which figures were used. If one is unknown, the row stays as it is, and
    `lacks` names it.
    """
    is_fuel = pl.col("activity").is_in([*default_fuels(), *distinct_values(fuels["activity"])])
    placed = rows if "plant_id" in rows else rows.with_columns(plant_id=pl.lit(None, pl.String))
    cases = placed.filter(is_fuel, pl.col("amount") > 0).select(_CASE).drop_nulls("unit").unique()
    conversions = pl.DataFrame(list(_conversions(cases, fuels)), _CONVERSIONS)
    converted = lookup(placed, conversions, _CASE).with_columns(
        amount=pl.coalesce(pl.col("amount") * size(pl.col("unit")) * pl.col("factor"), "amount"),
        unit=pl.coalesce("target", "unit"),
    )
    return converted[[*rows.columns, "conversion", "lacks"]]


def in_kg_or_mj(rows: pl.DataFrame, fuels: pl.DataFrame) -> pl.DataFrame:
    """Return the rows with their fuels converted, and with no further columns."""
    fuel_names = {*default_fuels(), *distinct_values(fuels["activity"])}
    if fuel_names.isdisjoint(distinct_values(rows["activity"])):
        return rows
    return with_fuels_converted(rows, fuels)[rows.columns]


def yearly_readings(meters: pl.DataFrame, fuels: pl.DataFrame) -> pl.DataFrame:
    """Return one row for each plant, product and activity, with the sum of all its readings.

    It keeps the file and row of the first reading that is not zero.
    """
    rows = in_inventory_units(in_kg_or_mj(meters, fuels))[meters.columns]
    if not rows[list(METER)].is_duplicated().any():
        return rows
    first = first_per(rows.with_row_index("position"), METER, pl.col("amount") == 0)
    sums = totals(rows, METER, amount=pl.col("amount"))
    return lookup(first.sort("position").drop("amount"), sums, METER)[meters.columns]
