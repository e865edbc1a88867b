"""Meters per kg of output against their plausible range, and what that says about the output."""

from collections.abc import Iterator, Sequence

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.catalog.vocabulary import kind_of
from cradleline.model.findings import format_message
from cradleline.model.frames import first_per, lookup, per_value, rows_where
from cradleline.quality.monitoring.plant_data import PLANT, T_PER_KG, PlantData
from cradleline.quality.monitoring.plausibility import (
    HIGH,
    IS_OUT_OF_RANGE,
    LOW,
    METER,
    OUTPUT,
    VALUE,
    Measured,
    bounded,
    is_named,
)
from cradleline.quality.monitoring.ranges import falling_under, plant_bounds
from cradleline.quality.monitoring.wording import figure, likely_mistake, usual_range, with_unit
from cradleline.study.monitoring import Rule

_IS_SHARED = pl.col("product_id").is_null()


def meter_per_kg(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Each meter per kg of what it serves, which is the plant's output or one product's."""
    meters = falling_under(name, rule, data.meters, "activity")
    if meters.is_empty():
        return
    # A meter that shares its task with another may be a small part of what the rule expects.
    has_others = pl.when(_IS_SHARED).then(pl.len().over(PLANT) > 1)
    is_part = has_others.otherwise(
        _IS_SHARED.any().over(PLANT) | (pl.len().over(*PLANT, "product_id") > 1)
    )
    meters = meters.with_columns(value="per_kg", is_part=is_part, doubts=pl.lit(METER))
    rows = lookup(rows_where(meters, _IS_SHARED), plant_bounds(data, rule), PLANT, "inner")
    if not (of_products := rows_where(meters, ~_IS_SHARED)).is_empty():
        rows = pl.concat([rows, bounded(data.with_type(of_products), rule)], how="diagonal")
    part = pl.when("is_part").then(data.limits["smallest_part_of_meters"]).otherwise(1)
    unit, served_kg = f"{rule.unit}/kg", pl.when(_IS_SHARED).then("plant_kg").otherwise("made_kg")
    message = (
        format_message(
            "{} is {} for {} of output, or {}.",
            "subject",
            with_unit(pl.col("amount"), rule.unit, digits=6),
            with_unit(served_kg * T_PER_KG, "t", digits=6),
            with_unit(VALUE, unit),
        )
        + usual_range(name, rule, unit)
        + likely_mistake(unit)
        + " Check the meter's amount and unit, and then the production."
    )
    yield Measured(name, rows.with_columns(low=LOW * part), message, (OUTPUT,), "plant_id")


def energy_per_kg(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """A plant's electricity, heat and fuels per kg of output, reported at the largest of them."""
    unit = pl.col("unit")
    mj_per_unit = (
        pl.when(unit == "kWh")
        .then(convert(1, "kWh", "MJ"))
        .when(unit == "MJ")
        .then(1.0)
        .when(is_named(data.meters, "activity", rule.activities), unit == "kg")
        .then(data.limits["fuel_mj_per_kg"])
    )
    mj = pl.col("mj")
    is_energy = per_value(data.meters["activity"], kind_of).is_in(["energy", "fuel"])
    energy = data.meters.with_columns(mj=pl.col("amount") * mj_per_unit)
    energy = energy.filter(mj.is_not_null() | is_energy).with_columns(
        value=mj.sum().over(PLANT) / pl.col("plant_kg"), is_whole=mj.is_not_null().all().over(PLANT)
    )
    rows = lookup(first_per(energy, PLANT, -mj), plant_bounds(data, rule), PLANT, "inner")
    message = (
        format_message(
            "Electricity, heat and fuels at {} add up to {} of output.",
            "plant_id",
            with_unit(VALUE, "MJ/kg"),
        )
        + usual_range(name, rule, "MJ/kg")
        + " Check that all its energy is listed, and the units of its meters and production."
    )
    # Energy that cannot be added up, such as steam by mass, may be what seems to be missing.
    rows = rows.with_columns(subject="plant_id", low=pl.when("is_whole").then(LOW))
    yield Measured(name, rows, message, (OUTPUT, METER), "plant_id")


def meters_off_together(
    name: str, rule: Rule, data: PlantData, meters: Sequence[Measured]
) -> Iterator[Measured]:
    """How many kinds of meter are out of range in a way that a wrong output would explain.

    That is so if one factor would bring all the plant's meters into range, and if nearly all of
    them lie on the same side of the middle of their range. `meters` are those of `meter_per_kg`.
    """
    if not meters:
        return
    rows = pl.concat(
        figures.rows.select(*PLANT, "activity", "value", "low", "high", rule=pl.lit(figures.rule))
        for figures in meters
    )
    plants = rows.group_by(PLANT, maintain_order=True).agg(
        kinds=pl.col("rule").filter(IS_OUT_OF_RANGE).n_unique(),
        names=pl.col("activity").filter(IS_OUT_OF_RANGE).unique(maintain_order=True).str.join(", "),
        least_factor=(VALUE / HIGH).max(),
        most_factor=(VALUE / LOW).min(),
        share_above=(VALUE > (LOW * HIGH).sqrt()).mean(),
    )
    least, most, above = pl.col("least_factor"), pl.col("most_factor"), pl.col("share_above")
    too_high = least > 1
    agree = pl.when(too_high).then(above).otherwise(1 - above) >= data.limits["meters_in_agreement"]
    plants = lookup(data.plants, plants.filter(least <= most, agree), PLANT, "inner")
    tonnes = pl.col("plant_kg") * T_PER_KG
    message = format_message(
        "{} makes {} in the year. Per kg of that, {} are all {} their plausible ranges, which "
        "Cradleline sets unless the study does. These meters would fit an output of {} to {}. "
        "Check the amounts and units of the plant's production, of which this row is the largest.",
        "plant_id",
        with_unit(tonnes, "t", digits=6),
        "names",
        pl.when(too_high).then(pl.lit("above")).otherwise(pl.lit("below")),
        figure(tonnes * least, digits=2),
        with_unit(tonnes * most, "t", digits=2),
    )
    plants = plants.with_columns(
        value="kinds", subject="plant_id", column=pl.lit("amount"), doubts=pl.lit(OUTPUT)
    )
    yield Measured(name, bounded(plants, rule), message, (OUTPUT,), "plant_id")
