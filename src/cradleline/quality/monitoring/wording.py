"""The sentences that messages on implausible figures share."""

import polars as pl

from cradleline.model.findings import format_message
from cradleline.quality.monitoring.plausibility import HIGH, LOW, VALUE
from cradleline.study.monitoring import Rule, shipped_rules

_MJ_PER_KWH = 3.6
_DECIMAL_MARK = "a misplaced decimal mark"
_WIDTH_OF_OPEN_RANGE = 100
"""To guess the mistake, a range with one open end is taken to span this factor."""


def figure(value: str | pl.Expr, digits: int = 3) -> pl.Expr:
    """A number as text, rounded to significant digits and without a trailing .0."""
    number = (pl.col(value) if isinstance(value, str) else value).cast(pl.Float64)
    return number.round_sig_figs(digits).cast(pl.String).str.strip_suffix(".0")


def with_unit(value: pl.Expr, unit: str | pl.Expr, digits: int = 3) -> pl.Expr:
    """A number and its unit, such as 1.4 kg/l or 3%."""
    if isinstance(unit, str):
        unit = pl.lit(unit if unit in ("", "%") else f" {unit}")
    return figure(value, digits) + unit


def usual_range(name: str, rule: Rule, unit: str = "", scale: float = 1) -> pl.Expr:
    """A sentence that gives a row's range, times `scale`, and says who has set it."""
    whose = "Cradleline's own" if rule == shipped_rules().get(name) else "The study's"
    low, high = with_unit(LOW * scale, unit), with_unit(HIGH * scale, unit)
    span = (
        pl.when(LOW.is_null())
        .then("at most " + high)
        .when(HIGH.is_null())
        .then("at least " + low)
        .otherwise(figure(LOW * scale) + " to " + high)
    )
    return format_message(f" {whose} plausible range is {{}}.", span)


def likely_mistake(unit: str = "") -> pl.Expr:
    """A sentence on the factor that would bring a row's value into range, or nothing.

    A mix-up of units is the likeliest, where it fits. Otherwise the factor is the one that brings
    the value nearest to the middle of the range.
    """
    low = pl.coalesce(LOW, HIGH / _WIDTH_OF_OPEN_RANGE)
    high = pl.coalesce(HIGH, LOW * _WIDTH_OF_OPEN_RANGE)
    too_high = VALUE > high

    def corrected(factor: float) -> pl.Expr:
        return pl.when(too_high).then(VALUE / factor).otherwise(VALUE * factor)

    def distance(factor: float) -> pl.Expr:
        off_middle = (corrected(factor) / (low * high).sqrt()).log().abs()
        return pl.when(corrected(factor).is_between(low, high)).then(off_middle)

    causes: dict[float, str] = {1000: _thousandfold(unit), 100: _DECIMAL_MARK, 10: _DECIMAL_MARK}
    likeliest = 1000
    if unit == "%":
        causes[100], likeliest = "a mix-up of a fraction and a percentage", 100
    if unit.startswith(("kWh", "MJ")):
        causes[_MJ_PER_KWH] = "a mix-up of MJ and kWh"
    side = pl.when(too_high).then(pl.lit("smaller")).otherwise(pl.lit("larger"))
    sentences = {
        factor: format_message(f" A value {factor:g} times {{}} would fit, as after {cause}.", side)
        for factor, cause in causes.items()
    }
    nearest = pl.min_horizontal(map(distance, causes))
    return pl.coalesce(
        pl.when(distance(likeliest).is_not_null()).then(sentences[likeliest]),
        *(pl.when(distance(factor) == nearest).then(text) for factor, text in sentences.items()),
        pl.lit(""),
    )


def _thousandfold(unit: str) -> str:
    """What puts a figure in this unit out by a factor of 1000."""
    pairs = {
        "kWh": "kWh and MWh",
        "MJ": "MJ and GJ, or kWh and MWh",
        "kg": "g, kg and t, or l and m³",
        "t": "kg and t, or l and m³",
        "g": "mg, g and kg",
        "ppm": "ppm and g/kg",
        "km": "m and km",
        "m": "mm and m",
        "µm": "µm and mm",
    }
    pair = "ppm and g/kg" if unit == "g/kg" else pairs.get(unit.split("/", maxsplit=1)[0])
    return f"a mix-up of {pair}" if pair else "a thousands separator read as a decimal mark"
