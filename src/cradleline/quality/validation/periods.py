"""Check that rows which are added up are amounts of one year, with no month in it twice."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from cradleline.model.catalog.limits import Limits
from cradleline.model.catalog.months import MONTHS_IN_YEAR
from cradleline.model.catalog.units import dimension, size
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import first_per, lacking
from cradleline.model.tables.plant import METERS
from cradleline.quality.validation.repeats import Repeats, is_year_beside_months
from cradleline.rulebooks.factory.allocation.periods import IS_PERIOD, overlaps, with_periods

Findings = Iterator[pl.DataFrame]

_ORIGIN = ["file", "row"]
_SIZE, _LABEL = pl.col("size"), pl.col("label")
_START = pl.col("named_year") * MONTHS_IN_YEAR + pl.col("first_month")
_NO_AMOUNT_OF_YEAR = (
    r"(?i)^\W*(average|avg|mean|mittelwert|durchschnitt|moyenne|ø|budget|forecast|vorjahr"
    r"|(previous|prior|last) year|année précédente)[\W\d]*$"
)


def _overlapping(rows: pl.DataFrame, repeats: Repeats, where: dict[str, Any]) -> Findings:
    """Findings on rows whose periods share a month, so that some of the amount may count twice."""
    name = repeats.labels[0]
    pairs = overlaps(rows, repeats.key, name)
    # A label that several months share, unlike an invoice number, may name another meter.
    other = pl.col("other_label")
    is_named_apart = (other != _LABEL).fill_null(False).all() & (other.n_unique() < pl.len())
    pairs = first_per(pairs.with_columns(apart=is_named_apart.over(_ORIGIN)), _ORIGIN)
    month = pl.col("month")
    what = (
        pl.when(IS_PERIOD)
        .then(
            format_message(
                "{} shares months with row {}, and is not the sum of its parts", month, "other_row"
            )
        )
        .when(month.is_null())
        .then(format_message("The row has no month, while row {} has one", "other_row"))
        .otherwise(
            format_message(
                "'{}' is no period of the year, while row {} has one", month, "other_row"
            )
        )
    )
    message = what + format_message(
        ", so some of {} may count twice. Remove the row if it is a total or a comparison. If it "
        f"is a further amount, give it its month, or its own name in the column {name}.",
        repeats.column,
    )
    severity = pl.when("apart").then(pl.lit("warning")).otherwise(pl.lit("error"))
    yield flag(pairs, severity, "periods_overlap", message, **where)


def _of_other_years(rows: pl.DataFrame, series: list[str], where: dict[str, Any]) -> Findings:
    """Errors for months that lie outside their row's year.

    A financial year may begin or end in another year, but it has only twelve months.
    """
    is_other = pl.col("named_year") != pl.col("year")
    end = _START + pl.col("covers").bitwise_count_ones()
    is_too_long = (end.max() - _START.min()).over(series) > MONTHS_IN_YEAR
    message = format_message(
        "{} is listed under {}, but does not lie within twelve months in a row that reach into "
        "that year. Correct the month or the year, or remove the row.",
        "month",
        "year",
    )
    reaches_year = (~is_other | (end > pl.col("year") * MONTHS_IN_YEAR + 1)).any().over(series)
    starts_in_time = (pl.col("named_year") <= pl.col("year")).any().over(series)
    misplaced = rows.filter(IS_PERIOD).filter(
        is_other, is_too_long | ~reaches_year | ~starts_in_time
    )
    yield flag(misplaced, "error", "month_of_other_year", message, **where)


def _cumulative(
    rows: pl.DataFrame, series: list[str], limits: Limits, where: dict[str, Any]
) -> Findings:
    """Warn of amounts that rise month by month, as the readings of a counter do."""
    rows = rows.filter(IS_PERIOD).sort(_START, maintain_order=True)
    step = _SIZE.diff()
    rises = (step >= 0).all() & ((step > 0).sum() + 1 >= limits["rising_months"])
    rising = rows.filter(rises.over(series), (_START.n_unique() == pl.len()).over(series))
    message = (
        "The amounts rise from each month to the next, as the readings of a counter do, and all "
        "of them are added up. If they are readings or running totals, give what each month adds."
    )
    about = where | {"column": "amount", "product_id": None}
    yield flag(first_per(rising, series), "warning", "cumulative_readings", message, **about)


def check(repeats: Repeats, year: int, limits: Limits) -> Findings:
    """Check the periods of repeated rows. Errors count in any year, and warnings in the study's."""
    rows, name = repeats.rows.drop_nulls("size"), repeats.labels[0]
    if all(rows[column].null_count() == rows.height for column in ("month", *repeats.labels)):
        return
    where: dict[str, Any] = {"column": "month", "subject": repeats.subject()}
    # Beside a month's only row, such a word says how its amount was estimated.
    stands_for_month = IS_PERIOD & (pl.len().over(*repeats.key, "period") == 1)
    words = pl.coalesce(
        pl.when(pl.col(column).str.contains(_NO_AMOUNT_OF_YEAR), ~stands_for_month).then(column)
        for column in ("month", *repeats.labels)
    )
    rows, words = rows.with_columns(words=words), pl.col("words")
    message = format_message(
        "'{}' is no amount of the year, but would be added to the others. Remove the row.", words
    )
    yield flag(rows.filter(words.is_not_null()), "error", "not_an_amount_of_year", message, **where)
    rows = rows.filter(words.is_null(), ~is_year_beside_months(repeats, limits))
    # Each meter may have its own billing year, while all batches belong to one year of production.
    series = [*repeats.key, name] if name == "meter" else list(repeats.key)
    current = rows.filter(year=year)
    yield from _of_other_years(rows, series, where)
    yield from _overlapping(current, repeats, where)
    yield gather(_overlapping(rows.filter(pl.col("year") != year), repeats, where)).filter(
        severity="error"
    )
    yield from _cumulative(current, series, limits, where)


def with_credit_notes_accepted(findings: pl.DataFrame, meters: pl.DataFrame) -> pl.DataFrame:
    """The findings, with a warning in place of the error for a meter's negative month.

    The meter's sum for the year must be positive. `meters` may be those of several companies.
    """
    amount, unit = pl.col("amount"), pl.col("unit")
    if meters.filter(amount < 0).is_empty():
        return findings
    series = ["company", *METERS.key, "meter", "dimension"]
    rows = with_periods(meters).filter(IS_PERIOD).with_columns(dimension=dimension(unit))
    credits = rows.filter(amount < 0, (amount * size(unit)).sum().over(series) > 0)
    message = format_message(
        "The negative amount of {} is taken as a credit note, and subtracted from the other "
        "months. Check its sign.",
        "activity",
    )
    subject = pl.concat_str("plant_id", "activity", separator="/")
    warnings = flag(credits, "warning", "credit_note", message, column="amount", subject=subject)
    refusals = credits.select(
        "company", *_ORIGIN, column=pl.lit("amount"), severity=pl.lit("error")
    )
    return gather([lacking(findings, refusals, refusals.columns), warnings])
