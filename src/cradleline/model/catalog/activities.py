"""What is known of an activity from its name alone."""

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase
from functools import cache, lru_cache

import polars as pl

from cradleline.model.catalog.units import conversion, dimension
from cradleline.model.catalog.vocabulary import kind_of, standard_activity
from cradleline.model.frames import distinct_values, divide, per_value
from cradleline.model.resources import config

WATER_KG_PER_M3 = 1000.0
"""The conventional density of 1 kg per litre."""


def _matches(activity: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(activity, pattern) for pattern in patterns)


@cache
def direct_flows() -> pl.DataFrame:
    """The activities that are elementary flows: activity, uuid, unit, name."""
    flows = config("direct_flows.yaml")["flows"]
    return pl.DataFrame([{"activity": activity, **flow} for activity, flow in flows.items()])


def built_in() -> dict[str, dict[str, float | None]]:
    """The built-in activities, each with the indicators in which one unit does not count 0."""
    listed = config("inventory_indicators.yaml")
    return {
        activity: dict.fromkeys(indicators, value)
        for kind, value in (("built_in", 1.0), ("unknown", None))
        for activity, indicators in listed[kind].items()
    }


@lru_cache(maxsize=10_000)
def fixed_unit(activity: str) -> str | None:
    """The unit in which the activity is inventoried, if its name settles that."""
    if flow := config("direct_flows.yaml")["flows"].get(activity):
        return str(flow["unit"])
    listed = config("activities.yaml")["units"].items()
    return next((unit for unit, patterns in listed if _matches(activity, patterns)), None)


def should_include(activity: str) -> str | None:
    """What the activity's dataset must include already, because no rule adds it."""
    listed = config("activities.yaml")["should_include"].items()
    return next((part for part, patterns in listed if _matches(activity, patterns)), None)


@lru_cache(maxsize=10_000)
def _names_water(name: str) -> bool:
    """Whether a name is that of water, perhaps with its step, as in "Water (let-down)"."""
    steps = config("activities.yaml")["recipe_steps"]
    words = [word for word in re.findall(r"[^\W\d_]+", name) if word not in steps]
    standard = standard_activity("_".join(words), "recipe")
    return name in config("activities.yaml")["water"] or kind_of(standard or name) == "water"


def is_water(activities: pl.Series) -> pl.Expr:
    """Whether each activity in a column is water, under whatever name."""
    waters = [name for name in distinct_values(activities) if _names_water(name)]
    return pl.col(activities.name).is_in(waters)


def kg_per(unit: pl.Expr) -> pl.Expr:
    """The kilograms of a row's `activity` in one `unit` of volume or energy.

    That is settled only for water and diesel. For any other activity it is null.
    """
    settings, activity = config("activities.yaml"), pl.col("activity")
    density = pl.when(activity.is_in(settings["water"])).then(WATER_KG_PER_M3)
    diesel = config("fuels.yaml")["fuels"]["diesel"]["heating_value_mj_per_kg"]["value"]
    mj_per_kg = pl.when(activity == "diesel").then(diesel)
    return pl.coalesce(
        conversion(unit, pl.lit("m3")) * density, divide(conversion(unit, pl.lit("MJ")), mj_per_kg)
    )


@cache
def _converted_amount() -> pl.Expr:
    """A row's `amount`, converted from its `given_unit` to its `unit`."""
    given, amount = pl.col("given_unit"), pl.col("amount")
    per_given = pl.coalesce(conversion(given, pl.col("unit")), kg_per(given))
    return pl.when(amount == 0).then(0.0).otherwise(amount * per_given)


def in_inventory_units(rows: pl.DataFrame) -> pl.DataFrame:
    """Convert `amount` and `unit` to each activity's own unit, keeping the unit as `given_unit`.

    The amount becomes null where the given unit has another dimension, unless it is zero.
    """
    rows = rows.with_columns_seq(
        given_unit="unit",
        unit=pl.coalesce(per_value(rows["activity"], fixed_unit), dimension(pl.col("unit"))),
    )
    return rows.with_columns(amount=_converted_amount())
