"""The study's rules of monitoring, applied to plants, to their peers and to datasets."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial

import polars as pl

from cradleline.model.findings import format_message, gather
from cradleline.model.frames import Schema, conform, empty, first_per, lookup, rows_with
from cradleline.model.tables.columns import RATINGS
from cradleline.quality.monitoring import (
    measures,
    meters,
    plant_checks,
    product_checks,
    ranges,
    years,
)
from cradleline.quality.monitoring.plant_data import ORIGIN, PLANT, PlantData
from cradleline.quality.monitoring.plausibility import (
    METER,
    OUTPUT,
    Measured,
    bounded,
    warnings_for,
)
from cradleline.quality.validation.engine import Validator
from cradleline.study.model import Study
from cradleline.study.monitoring import Rule

METERS: Schema = {
    **dict.fromkeys(
        ["company", "file", "column", "subject", "kind", "activity", "unit"], pl.String
    ),
    "row": pl.Int64,
    "per_kg": pl.Float64,
    "is_reported": pl.Boolean,
}
"""The meters to compare among companies. One that `is_reported` gets no second warning there."""

_ORIGIN = ["file", "row"]
_MESSAGE = pl.col("message")

_Measure = Callable[[str, Rule, PlantData], Iterator[Measured]]


def _change_of_output(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    rows = data.converted["change"].filter(pl.col("activity").is_null())
    doubts = pl.when(check="unit_slip").then(pl.lit(OUTPUT))
    yield Measured(name, bounded(rows.with_columns(doubts=doubts), rule), _MESSAGE)


def _of_meters(measure: str, doubts: str | None) -> _Measure:
    """For the figures on meters that each company's own data has given, with their messages."""

    def measured(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
        rows = rows_with(data.converted[measure], "activity")
        rows = bounded(rows.with_columns(doubts=pl.lit(doubts, pl.String)), rule)
        yield Measured(name, rows, _MESSAGE, (OUTPUT,) if doubts else (), "plant_id")

    return measured


def _measured(data: PlantData) -> Iterator[Measured]:
    """All figures in order of precedence: years, output, meters, cells, and then cross-checks."""

    def of_measure(measure: str | None, measuring: _Measure) -> Iterator[Measured]:
        """Measure the figures of each of the study's rules that has this measure."""
        for name, rule in data.study.rules().items():
            if rule.measure == measure:
                yield from measuring(name, rule, data)

    def by_function_name(*functions: _Measure) -> Iterator[Measured]:
        """Do so for functions that each bear the name of their measure."""
        for function in functions:
            yield from of_measure(function.__name__, function)

    per_kg = list(by_function_name(meters.meter_per_kg))
    yield from by_function_name(
        years.completeness_of_other_year, years.years_ahead, years.distance_from_other_months
    )
    yield from of_measure("change", _change_of_output)
    yield from by_function_name(ranges.plant_output, plant_checks.kg_row_per_largest_row)
    yield from of_measure("meters_off_together", partial(meters.meters_off_together, meters=per_kg))
    yield from by_function_name(ranges.product_output)
    yield from of_measure("change", _of_meters("change", METER))
    yield from of_measure("output_per_input", _of_meters("output_per_input", METER))
    yield from of_measure("overlaps", _of_meters("overlaps", None))
    yield from per_kg
    yield from of_measure(None, ranges.column)
    yield from by_function_name(
        ranges.ingredient_per_kg,
        ranges.packaging_per_kg,
        ranges.packaging_per_ingredient,
        ranges.site_activity_per_m3,
        ranges.infrastructure_amount,
        years.share_copied,
        meters.energy_per_kg,
        plant_checks.waste_per_loss,
        plant_checks.waste_water_per_water,
        plant_checks.source_per_meter,
        plant_checks.exported_per_generated,
        plant_checks.average_per_output,
        plant_checks.co_product_price_ratio,
        product_checks.dry_mass_voc_and_water,
        product_checks.minerals_per_dry_mass,
        product_checks.solvents_per_voc,
        product_checks.volatiles_per_litre,
        product_checks.biocides_per_additives,
        product_checks.tested_per_listed_biocides,
        product_checks.volume_solids_difference,
        product_checks.seconds_per_swing,
        product_checks.design_per_declared_lambda,
        product_checks.transport_per_installed_density,
    )


def of_plants(
    validator: Validator, study: Study, tables: Mapping[str, pl.DataFrame], findings: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Warnings on the rows that have no error, and the METERS to compare among companies."""
    if tables["products"].is_empty():
        return gather([]), empty(METERS)
    data = PlantData.of(study, tables, findings)
    warnings, doubts = warnings_for(validator, _measured(data))
    shared = data.meters.filter(pl.col("product_id").is_null())
    per_kg = [name for name, rule in study.rules().items() if rule.measure == "meter_per_kg"]
    out_of_range = warnings.filter(pl.col("check").is_in(per_kg)).select(ORIGIN).unique()
    wrong_output = doubts.filter(doubts=OUTPUT).select(PLANT).unique()
    shared = lookup(shared, out_of_range.with_columns(by_range=True), ORIGIN)
    shared = lookup(shared, wrong_output.with_columns(by_output=True), PLANT)
    is_reported = pl.coalesce("by_range", "by_output", False)
    return warnings, conform(shared.with_columns(is_reported=is_reported), METERS)


def among_peers(validator: Validator, study: Study, meters: pl.DataFrame) -> pl.DataFrame:
    """Warn of meters that lie far from those of comparable plants, given all companies' meters."""
    rows = measures.distance_from_peers(meters, study.limits).filter(~pl.col("is_reported"))
    measured = (
        Measured(name, bounded(rows, rule), _MESSAGE)
        for name, rule in study.rules().items()
        if rule.measure == "distance_from_peers"
    )
    warnings, _ = warnings_for(validator, measured)
    return warnings


def of_datasets(
    validator: Validator, study: Study, catalogue: pl.DataFrame, bindings: pl.DataFrame
) -> pl.DataFrame:
    """Warn at each binding whose dataset, in its newest version, has expired or lacks ratings."""
    if catalogue.is_empty():
        return gather([])
    described = first_per(
        catalogue.sort("version", descending=True, nulls_last=True, maintain_order=True), "dataset"
    )
    described = described.select(
        "dataset", "valid_until", *RATINGS, is_ef=pl.col("methods").str.contains("(^|;)ef-")
    )
    rows = bindings.select("company", *_ORIGIN, "dataset", subject="activity").join(
        described, "dataset", maintain_order="left"
    )
    rows = rows.with_columns(column=pl.lit("dataset"))
    by_measure = {
        "years_beyond_validity": rows.with_columns(
            value=study.report_date.year - pl.col("valid_until"),
            message=format_message(
                "The dataset of {} was valid until {}. Look for a newer one.",
                "subject",
                "valid_until",
            ),
        ),
        "missing_ratings": rows.filter("is_ef").with_columns(
            value=pl.sum_horizontal(pl.col(RATINGS).is_null()),
            message=format_message(
                "The dataset of {} lacks data quality ratings. Prefer one that has them.", "subject"
            ),
        ),
    }
    measured = (
        Measured(name, bounded(by_measure[rule.measure], rule), _MESSAGE)
        for name, rule in study.rules().items()
        if rule.measure in by_measure
    )
    warnings, _ = warnings_for(validator, measured, one_per_cell=False)
    return warnings
