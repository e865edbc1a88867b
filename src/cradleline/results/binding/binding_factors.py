"""Which lines a binding's `factor` applies to.

A factor either converts between dimensions, as 1000 kg per m³ does, or multiplies within one, as
0.5 does for a dilution. The column `factor_unit` says which. Without it, the factor converts if the
binding serves any line in another dimension than its dataset's. The binding's `used_in` lists the
dimensions of all its lines, so the reading is the same in every batch.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import WATER_KG_PER_M3, fixed_unit, kg_per
from cradleline.model.catalog.limits import SHIPPED_LIMITS, Limits
from cradleline.model.catalog.units import conversion, convert, dimension, size
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, is_blank, per_value, rows_with

_FACTOR, _STATED = pl.col("factor"), pl.col("factor_unit")
_UNIT, _DATASET_UNIT = pl.col("unit"), pl.col("dataset_unit")
_PER = pl.col("factor_dimension")

_USUAL_CONVERSIONS = (convert(1, "t", "kg"), convert(1, "t", "g"))
_ENERGY_CONVERSIONS = (convert(1, "kWh", "MJ"), convert(1, "MWh", "MJ"))
_CLOSE = 0.01
_LIKE_WATER = (0.5, 2)
"""The densities, in kg/l, that a liquid which is called water can have."""


def _inferred_dimension(limits: Limits) -> pl.Expr:
    """Infer the dimension that a factor without a `factor_unit` is per. Null is ambiguous."""
    target = dimension(_DATASET_UNIT)
    used = pl.concat_list(pl.col("used_in").str.split(";").fill_null([]), dimension(_UNIT))
    others = used.list.set_difference(pl.concat_list(target))
    other, is_mixed = others.list.first(), used.list.contains(target)
    base_units = _FACTOR * size(_DATASET_UNIT)
    density = (
        pl.when(target == "kg", other == "m3")
        .then(base_units)
        .when(target == "m3", other == "kg")
        .then(1 / base_units)
    )
    may_be_dilution = (is_mixed & (density < limits["least_density_kg_per_m3"])).fill_null(False)
    return (
        pl.when(others.list.len() == 0)
        .then(target)
        .when(others.list.len() == 1, ~may_be_dilution)
        .then(other)
    )


def _water_per_factor(table: pl.DataFrame) -> pl.Expr:
    """Give the tonnes that a factor without a unit makes of one kilogram of water.

    About 1 means that the factor converts cubic metres, which Cradleline has done already.
    """
    if "activity" not in table:
        return pl.lit(None, pl.Float64)
    arrives_in_kg = kg_per(pl.lit("m3")).is_not_null()
    kg = pl.coalesce(conversion(_DATASET_UNIT, pl.lit("kg")), kg_per(_DATASET_UNIT))
    changes_nothing = (_FACTOR == 1) & (dimension(_DATASET_UNIT) == "kg")
    applies = arrives_in_kg & _STATED.is_null() & ~changes_nothing
    return pl.when(applies).then(_FACTOR * kg / WATER_KG_PER_M3)


def _repeats_water_density(table: pl.DataFrame) -> pl.Expr:
    return _water_per_factor(table).is_close(1, rel_tol=_CLOSE).fill_null(False)


def with_factor_scale(table: pl.DataFrame, limits: Limits = SHIPPED_LIMITS) -> pl.DataFrame:
    """Attach how each demand's factor is read.

    `factor_dimension` is what the factor is per. `factor_scale` is in dataset units per unit, and
    null where the factor does not apply. `factor_doubt` says why it is refused, if it is.
    """
    if is_blank(table["factor"]):
        no_text = pl.lit(None, pl.String)
        return table.with_columns(
            factor_dimension=no_text, factor_doubt=no_text, factor_scale=pl.lit(None, pl.Float64)
        )
    has_factor = _FACTOR.is_not_null() & _DATASET_UNIT.is_not_null()
    table = table.with_columns(
        factor_dimension=pl.when(has_factor, _repeats_water_density(table))
        .then(pl.lit("m3"))
        .when(has_factor)
        .then(pl.coalesce(dimension(_STATED), _inferred_dimension(limits)))
    )
    applies = dimension(_UNIT) == _PER
    scale = (
        pl.when(_STATED.is_null())
        .then(conversion(_UNIT, _DATASET_UNIT).fill_null(1.0) * _FACTOR)
        .otherwise(conversion(_UNIT, _STATED) * _FACTOR)
    )
    # With a dataset per tonne, 0.5 per kg may mean half a tonne or half a kilogram.
    stated_size = conversion(_STATED, _DATASET_UNIT)
    is_unclear = (stated_size != 1) & ~_FACTOR.is_close(stated_size, rel_tol=_CLOSE)
    doubt = (
        pl.when(has_factor, _PER.is_null())
        .then(
            format_message(
                "is counted in {} in different places and its dataset in {}, so the factor {} can "
                "be read in several ways. Enter the unit that it is per as factor_unit.",
                pl.col("used_in").str.replace_all(";", " and ").fill_null(_UNIT),
                _DATASET_UNIT,
                _FACTOR,
            )
        )
        .when(applies, _water_per_factor(table).is_between(*_LIKE_WATER))
        .then(
            format_message(
                "has the factor {}, which looks like a density. But water is converted to kg "
                "before it meets its binding, at 1 kg per litre. Clear the factor, and give "
                "another density in the table fuels. To multiply the kilograms, enter kg as "
                "factor_unit.",
                _FACTOR,
            )
        )
        .when(applies, is_unclear)
        .then(
            format_message(
                "has a factor per {} and a dataset per {}, which Cradleline converts by itself. "
                "To multiply the result by {}, enter {} as factor_unit.",
                _STATED,
                _DATASET_UNIT,
                _FACTOR,
                _DATASET_UNIT,
            )
        )
    )
    return table.with_columns(factor_scale=pl.when(applies).then(scale), factor_doubt=doubt)


def _looks_like_conversion() -> pl.Expr:
    def near(conversions: tuple[float, ...]) -> pl.Expr:
        both_ways = [*conversions, *(1 / each for each in conversions)]
        return pl.any_horizontal(_FACTOR.is_close(each, rel_tol=_CLOSE) for each in both_ways)

    return near(_USUAL_CONVERSIONS) | ((_PER == "MJ") & near(_ENERGY_CONVERSIONS))


def about_factors(bound: pl.DataFrame, climate: pl.Expr, limits: Limits) -> Iterator[pl.DataFrame]:
    """Say how the factors of a user's bindings were read. `climate` is per dataset unit."""
    rows = rows_with(bound, "factor_dimension")
    if rows.is_empty():
        return
    where: dict[str, str | pl.Expr] = {"column": "factor", "subject": pl.col("activity")}
    is_applied, is_inferred = pl.col("factor_scale").is_not_null(), _STATED.is_null()
    has_one_unit = per_value(rows["activity"], fixed_unit).is_not_null()
    multiplies = is_applied & is_inferred & (dimension(_DATASET_UNIT) == _PER)

    message = format_message(
        "The factor {} of {} is read as {} per m3. Cradleline converts water by itself, at 1 kg "
        "per litre, so the factor is not applied again. Clear it.",
        *(_FACTOR, "activity", _DATASET_UNIT),
    )
    repeats = _repeats_water_density(rows)
    yield flag(rows.filter(repeats), "warning", "factor_converts_twice", message, **where)
    rows = rows.filter(~repeats)

    message = format_message(
        "The factor {} of {} is read as {} per {}, since {} is also counted in that unit. It does "
        "not apply to the amounts in {}. Confirm that with {} as factor_unit, or enter {} there.",
        *(_FACTOR, "activity", _DATASET_UNIT, _PER, "activity", _UNIT, _PER, _DATASET_UNIT),
    )
    yield flag(rows.filter(~is_applied, is_inferred), "warning", "factor_reading", message, **where)

    message = format_message(
        "The factor of {} is per {}, so it does not apply to the amounts in {}.{}",
        *("activity", _STATED, _UNIT),
        pl.when(has_one_unit)
        .then(
            format_message(
                " All its amounts are converted to {}: clear the factor, or restate it.", _UNIT
            )
        )
        .otherwise(pl.lit("")),
    )
    severity = pl.when(has_one_unit).then(pl.lit("warning")).otherwise(pl.lit("info"))
    yield flag(rows.filter(~is_applied, ~is_inferred), severity, "factor_reading", message, **where)

    message = format_message(
        "The factor {} of {} is read as {} per {}.", _FACTOR, "activity", _DATASET_UNIT, _UNIT
    )
    converts = rows.filter(is_applied, is_inferred, ~multiplies, ~has_one_unit)
    yield flag(converts, "info", "factor_reading", message, **where)

    # Freight that is declared per t*km with the values of a kg*km does need a factor of 1000.
    without_factor = divide(climate * pl.col("factor_scale"), _FACTOR)
    mends_freight = (_UNIT == "tkm") & (without_factor < limits["least_freight_climate"])
    mends_freight = (mends_freight & (_FACTOR > 1)).fill_null(False)
    message = format_message(
        "The factor {} of {} looks like a conversion of units. But Cradleline has converted the "
        "amount to the dataset's {} already, so the result is multiplied by {} on top of that. "
        "Clear the factor, or confirm it with {} as factor_unit.",
        *(_FACTOR, "activity", _DATASET_UNIT, _FACTOR, _DATASET_UNIT),
    )
    doubtful = rows.filter(multiplies, _looks_like_conversion(), ~mends_freight)
    yield flag(doubtful, "warning", "factor_converts_twice", message, **where)
