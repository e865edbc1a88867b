"""The months that each row of meters or production covers, and the rows that share months."""

from collections.abc import Sequence

import polars as pl

from cradleline.model.catalog.months import MONTHS_IN_YEAR, period_of
from cradleline.model.frames import Schema, lookup

_NO_PERIOD = 2 ** (MONTHS_IN_YEAR + 1) - 1
"""A row that names no period may be of any month, and is longer than a row of the whole year."""

_COVERS, _OTHER = pl.col("covers"), pl.col("other_covers")
IS_PERIOD = _COVERS != _NO_PERIOD
_PERIODS: Schema = {
    "month": pl.String,
    "covers": pl.Int64,
    "first_month": pl.Int64,
    "named_year": pl.Int64,
    "is_day": pl.Boolean,
}
_CENTURY = 100


def with_periods(rows: pl.DataFrame) -> pl.DataFrame:
    """Attach what each row's `month` says.

    `covers` has one bit for each month. `named_year` is the year that the cell names, or else the
    row's. `period` is the same for two spellings, such as `Jan` and `01`.
    """
    read = [
        (typed, sum(1 << (month - 1) for month in period.months), period.first, *period[2:])
        for typed in rows["month"].drop_nulls().unique()
        if (period := period_of(typed))
    ]
    rows = lookup(rows, pl.DataFrame(read, _PERIODS, orient="row"), "month")
    named, year = pl.col("named_year"), pl.col("year")
    in_full = named + year // _CENTURY * _CENTURY
    # In "Mar 24", the number is a day unless most such numbers are close to the year.
    is_short = named < _CENTURY
    are_years = ((in_full - year).abs() <= 1).filter(is_short).mean() >= 1 / 2
    rows = rows.with_columns(
        is_day=pl.col("is_day") | (is_short & ~are_years).fill_null(False),
        named_year=pl.coalesce(
            pl.when(~is_short).then(named).when(are_years).then(in_full), year
        ).cast(pl.Int64),
    )
    spelt = pl.when(~pl.col("is_day")).then(pl.format("{} of {}", _COVERS, named))
    return rows.with_columns(
        period=pl.coalesce(spelt, "month"), covers=_COVERS.fill_null(_NO_PERIOD)
    )


def overlaps(rows: pl.DataFrame, key: Sequence[str], name: str) -> pl.DataFrame:
    """Pair each row with the other rows of its key that are no longer and share a month.

    `rows` have their periods and a `size`. A row is compared with those of the same `name`, which
    is its meter or batch, and of these with the ones of its own label if there are any. A row
    without a name is compared with all others, unless some have no name either.
    """
    theirs = pl.col("file", "row", "covers", "size", "label", name).name.prefix("other_")
    others = rows.filter(IS_PERIOD).select(*key, theirs)
    length = _COVERS.bitwise_count_ones()
    longer = rows.filter(length > 1)
    named = longer.drop_nulls(name).with_columns(pl.col(name).alias(f"other_{name}"))
    pairs = pl.concat(
        (
            some.join(others, on, nulls_equal=True, maintain_order="left_right")
            for some, on in (
                (named, [*key, f"other_{name}"]),
                (longer.filter(pl.col(name).is_null()), key),
            )
        ),
        how="diagonal",
    ).filter((_COVERS & _OTHER) != 0, _COVERS != _OTHER, _OTHER.bitwise_count_ones() <= length)
    same_name = pl.col(name).eq_missing(pl.col(f"other_{name}"))
    same_label = same_name & pl.col("label").eq_missing(pl.col("other_label"))
    closeness = same_name.cast(pl.Int8) + same_label.cast(pl.Int8)
    return pairs.filter(closeness == closeness.max().over("file", "row"))
