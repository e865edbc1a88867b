"""Cross-checks of a plant's inputs that say the same thing in two ways, and so must agree.

Each public function measures the ratio that the monitoring rule `name` bounds. Its docstring says
why that ratio is expected.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import WATER_KG_PER_M3
from cradleline.model.catalog.units import conversion, size
from cradleline.model.findings import format_message
from cradleline.model.frames import first_per, having, lookup, rows_where
from cradleline.quality.monitoring.plant_data import ORIGIN, PLANT, PRODUCT, T_PER_KG, PlantData
from cradleline.quality.monitoring.plausibility import (
    IS_OUT_OF_RANGE,
    METER,
    OUTPUT,
    VALUE,
    Measured,
    bounded,
    is_named,
)
from cradleline.quality.monitoring.ranges import subject_of
from cradleline.quality.monitoring.wording import figure, likely_mistake, usual_range, with_unit
from cradleline.study.monitoring import Rule

_AMOUNT, _TOTAL = pl.col("amount"), pl.col("total")
_PER_CENT = 100


def _measured(
    name: str, rule: Rule, rows: pl.DataFrame, message: pl.Expr, column: str, *rests_on: str
) -> Measured:
    """Bound the rows by a rule. A warning points at `column`, and rests on the plant's inputs."""
    rows = bounded(rows, rule).with_columns(column=pl.lit(column))
    if "subject" not in rows:
        rows = rows.with_columns(subject="plant_id")
    return Measured(name, rows, message, rests_on, "plant_id")


def _ratio_range(name: str, rule: Rule, unit: str = "") -> pl.Expr:
    """The sentences that give a ratio and its range, and with a `unit` the likely mistake."""
    ratio = format_message(" That is a ratio of {}.", figure(VALUE))
    return ratio + usual_range(name, rule) + (likely_mistake(unit) if unit else "")


def _tonnes(kg: pl.Expr) -> pl.Expr:
    return with_unit(kg * T_PER_KG, "t", digits=4)


def _metered(data: PlantData, patterns: tuple[str, ...], unit: str) -> pl.DataFrame:
    """Per plant, the `total` of those meters, at the row of the largest."""
    meters = data.meters.filter(is_named(data.meters, "activity", patterns), unit=unit)
    largest = first_per(meters.with_columns(total=_AMOUNT.sum().over(PLANT)), PLANT, -_AMOUNT)
    return largest.select(*ORIGIN, "plant_id", "total")


def kg_row_per_largest_row(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """A small row in kg at a plant that otherwise counts in tonnes may be meant in tonnes too."""
    made = data.valid["production"].filter(_AMOUNT > 0, year=data.study.year)
    in_kg, in_tonnes = pl.col("unit") == "kg", conversion(pl.col("unit"), pl.lit("t")) == 1
    rows = made.with_columns(largest_t=_AMOUNT.filter(in_tonnes).max().over(PLANT))
    rows = rows_where(rows, in_kg, in_kg.sum().over(PLANT) <= in_tonnes.sum().over(PLANT))
    rows = rows.with_columns(
        value=_AMOUNT * T_PER_KG / pl.col("largest_t"),
        subject=subject_of("plant_id", "product_id"),
    )
    message = (
        format_message(
            "{} is given as {}, while the plant's other rows are in tonnes. That is {} of the "
            "largest of them.",
            "subject",
            with_unit(_AMOUNT, "kg", digits=6),
            with_unit(VALUE * _PER_CENT, "%", digits=2),
        )
        + usual_range(name, rule, "%", _PER_CENT)
        + " Correct the unit if tonnes are meant. If not, give this row in tonnes too."
    )
    yield _measured(name, rule, rows, message, "unit", OUTPUT)


def waste_per_loss(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Most of what the paints lose in production leaves the plant as waste."""
    losses = data.products.select(*PRODUCT, "product_type", value="production_loss")
    if own_range := data.study.rules().get("production_loss"):
        # A loss that is out of its own range has a finding of its own.
        losses = bounded(losses, own_range).filter(~IS_OUT_OF_RANGE)
    losses = losses.filter(VALUE > 0).select(*PRODUCT, production_loss="value")
    made_kg = pl.col("made_kg")
    mean_loss = (made_kg * pl.col("production_loss")).sum() / made_kg.sum()
    lost = (
        lookup(data.output, losses, PRODUCT, "inner")
        .group_by(PLANT)
        .agg(loss=mean_loss, lost_kg=mean_loss * pl.col("plant_kg").first())
    )
    # Hazardous waste alone is too small a part of the waste to be compared with the losses.
    waste = having(
        _metered(data, rule.activities, "kg"),
        data.meters.filter(activity="non_hazardous_waste"),
        PLANT,
    )
    rows = lookup(waste, lost, PLANT, "inner").with_columns(value=_TOTAL / pl.col("lost_kg"))
    message = (
        format_message(
            "{} reports {} of waste, and a production loss of {}, which would be {}.",
            "plant_id",
            _tonnes(_TOTAL),
            with_unit(pl.col("loss") * _PER_CENT, "%"),
            _tonnes(pl.col("lost_kg")),
        )
        + _ratio_range(name, rule)
        + " Check the waste in meters, and the production_loss in products."
    )
    yield _measured(name, rule, rows, message, "amount", OUTPUT, METER)


def waste_water_per_water(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """A plant discharges little more water than it takes in."""
    kg = _AMOUNT * pl.when(unit="m3").then(WATER_KG_PER_M3).otherwise(1.0)
    waters = data.meters.filter(is_named(data.meters, "activity", rule.activities))
    taken = waters.group_by(PLANT).agg(taken=kg.sum())
    rows = lookup(_metered(data, ("waste_water",), "kg"), taken, PLANT, "inner")
    message = (
        format_message(
            "{} discharges {} of waste water and takes in {} of water.",
            "plant_id",
            _tonnes(_TOTAL),
            _tonnes(pl.col("taken")),
        )
        + _ratio_range(name, rule)
        + " Check both meters, and add any water from the plant's own well."
    )
    rows = rows.with_columns(value=_TOTAL / pl.col("taken"))
    yield _measured(name, rule, rows, message, "amount", OUTPUT, METER)


def _sources(data: PlantData) -> pl.DataFrame:
    rows = data.valid["electricity"].filter(_AMOUNT > 0, year=data.study.year)
    return rows.with_columns(subject=subject_of("plant_id", "product_id", "activity"))


def source_per_meter(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """A source of electricity is of the order of the consumption that it serves."""
    if (sources := _sources(data)).is_empty():
        return
    meters = data.meters.filter(activity="electricity")
    of_product = meters.drop_nulls("product_id").select(*PLANT, "product_id", own="amount")
    of_plant = _metered(data, ("electricity",), "kWh").select(*PLANT, "total")
    rows = lookup(lookup(sources, of_plant, PLANT, "inner"), of_product, [*PLANT, "product_id"])
    kwh, used = _AMOUNT * size(pl.col("unit")) / size(pl.lit("kWh")), pl.coalesce("own", "total")
    # The rulebooks report a contract, or a credited surplus, that exceeds the consumption.
    is_uncredited = (pl.col("source") == "on_site") & pl.col("surplus").ne_missing("substitution")
    rows = rows.with_columns(value=kwh / used).filter(is_uncredited | (VALUE <= 1))
    message = (
        format_message(
            "{} supplies {}, and the electricity that it serves is metered as {}.",
            "subject",
            with_unit(kwh, "kWh", digits=6),
            with_unit(used, "kWh", digits=6),
        )
        + _ratio_range(name, rule, "kWh")
        + " Check the units of both."
    )
    yield _measured(name, rule, rows, message, "amount", METER)


def exported_per_generated(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """What is exported shares the unit of what is generated."""
    rows = _sources(data).with_columns(value=pl.col("exported") / _AMOUNT)
    message = (
        format_message(
            "{} exports {} of {} {}.", "subject", figure("exported", 6), figure("amount", 6), "unit"
        )
        + _ratio_range(name, rule, "kWh")
        + " Give both in the row's unit."
    )
    yield _measured(name, rule, rows, message, "exported")


def average_per_output(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """The mean output of three years is near that of the study's year."""
    plants = data.valid["plants"].drop_nulls("average_output_t")
    rows = lookup(plants, data.plants.select(*PLANT, "plant_kg"), PLANT, "inner")
    message = (
        format_message(
            "The average output of {} is {}, and its production of the year is {}.",
            "plant_id",
            with_unit(pl.col("average_output_t"), "t", digits=6),
            _tonnes(pl.col("plant_kg")),
        )
        + _ratio_range(name, rule, "t")
        + " Give the mean of one year, in tonnes, and list all products in production."
    )
    rows = rows.with_columns(value=pl.col("average_output_t") / (pl.col("plant_kg") * T_PER_KG))
    yield _measured(name, rule, rows, message, "average_output_t", OUTPUT)


def co_product_price_ratio(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Revenues in different units, such as euros and thousands of euros, show in the prices."""
    priced = data.output.drop_nulls("revenue").with_columns(
        price=pl.col("revenue") / pl.col("made_kg")
    )
    key = [*PLANT, "co_product_of"]
    mains = priced.select(*PLANT, co_product_of="product_id", main_price="price")
    rows = lookup(priced.drop_nulls("co_product_of"), first_per(mains, key), key, "inner")
    message = (
        format_message(
            "Per kg, {} earns {} and its main product {} earns {}.",
            "product_id",
            figure("price"),
            "co_product_of",
            figure("main_price"),
        )
        + _ratio_range(name, rule)
        + " Give both revenues for the whole year, in the same currency and unit."
    )
    rows = rows.with_columns(
        value=pl.col("price") / pl.col("main_price"), subject=subject_of("plant_id", "product_id")
    )
    yield _measured(name, rule, rows, message, "revenue", OUTPUT)
