"""What is known of an activity from its name alone."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from functools import cache, lru_cache

import polars as pl

from cradleline.catalog.units import conversion, dimension
from cradleline.core.frames import over, per_value
from cradleline.core.resources import config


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
    """What the activity's dataset must hold already, because no rule adds it."""
    listed = config("activities.yaml")["should_include"].items()
    return next((part for part, patterns in listed if _matches(activity, patterns)), None)


def is_water(activity: pl.Expr) -> pl.Expr:
    return activity.is_in(list(config("activities.yaml")["kg_per_m3"]))


def kg_per(unit: pl.Expr) -> pl.Expr:
    """Kilograms of the `activity` in a volume or energy, for the few where that is settled."""
    known, activity = config("activities.yaml"), pl.col("activity")
    density = activity.replace_strict(known["kg_per_m3"], default=None, return_dtype=pl.Float64)
    energy = activity.replace_strict(known["mj_per_kg"], default=None, return_dtype=pl.Float64)
    return pl.coalesce(
        conversion(unit, pl.lit("m3")) * density, over(conversion(unit, pl.lit("MJ")), energy)
    )


def in_inventory_units(rows: pl.DataFrame) -> pl.DataFrame:
    """Convert `amount` and `unit` to each activity's own unit, keeping the unit as `given_unit`.

    The amount becomes null where the given unit has another dimension.
    """
    given = pl.col("given_unit")
    per_given = pl.coalesce(conversion(given, pl.col("unit")), kg_per(given))
    return rows.with_columns(
        given_unit="unit",
        unit=pl.coalesce(per_value(rows["activity"], fixed_unit), dimension(pl.col("unit"))),
    ).with_columns(amount=pl.col("amount") * per_given)
