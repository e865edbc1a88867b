"""Rows that seem to be in the wrong year, copied from the last one, or unlike the other months."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import dimension, size
from cradleline.model.findings import format_message
from cradleline.model.frames import first_per, having, lacking, lookup
from cradleline.quality.monitoring.plant_data import ORIGIN, PLANT, PlantData
from cradleline.quality.monitoring.plausibility import METER, OUTPUT, VALUE, Measured, bounded
from cradleline.quality.monitoring.ranges import subject_of
from cradleline.quality.monitoring.wording import figure, usual_range, with_unit
from cradleline.study.monitoring import Rule

_ITEMS = {
    "production": ["product_id"],
    "meters": ["product_id", "activity"],
    "electricity": ["product_id", "activity"],
}
"""The tables that have a year, each with the columns that name an item of a plant."""
_ITEM = [*PLANT, "table", "item"]
_YEAR, _AMOUNT = pl.col("year"), pl.col("amount")
_MONTHS, _FEWEST_MONTHS_TO_COMPARE, _NAMES_SHOWN = 12, 4, 5
_PER_CENT = 100


def _has_other_years(data: PlantData) -> bool:
    return any((data.valid[table]["year"] != data.study.year).any() for table in _ITEMS)


def _items(data: PlantData) -> pl.DataFrame:
    """Per plant, table, item and year: its first row, its number of `months`, and its `figure`.

    Rows with an error count too, since their item is not missing from their year.
    """
    parts = []
    for table, naming in _ITEMS.items():
        rows = data.given[table].drop_nulls(["plant_id", "year"])
        month = pl.col("month") if "month" in rows else pl.lit(None, pl.String)
        rows = rows.with_columns(table=pl.lit(table), item=subject_of(*naming), month=month)
        parts.append(
            rows.group_by(*_ITEM, "year", maintain_order=True).agg(
                pl.col("file", "row").first(),
                months=pl.col("month").drop_nulls().n_unique(),
                figure=(_AMOUNT * size(pl.col("unit"))).sum().round_sig_figs(12),
                is_zero=_AMOUNT.eq_missing(0).all(),
            )
        )
    return pl.concat(parts)


def _valid(data: PlantData, items: pl.DataFrame) -> pl.DataFrame:
    """The items whose first row has no error."""
    return having(items, pl.concat(data.valid[table].select(ORIGIN) for table in _ITEMS), ORIGIN)


def _per_table_and_year(items: pl.DataFrame, *kept: str) -> pl.DataFrame:
    """One row per plant, table and year, which `names` the first few of its items."""
    item = pl.col("item")
    more = pl.when(pl.len() > _NAMES_SHOWN).then(pl.format(" and {} more", pl.len() - _NAMES_SHOWN))
    groups = items.group_by(*PLANT, "table", "year", maintain_order=True).agg(
        pl.col("file", "row", *kept).first(),
        names=item.head(_NAMES_SHOWN).str.join(", ") + more.fill_null(""),
    )
    return groups.with_columns(subject=subject_of("plant_id", "year"), column=pl.lit("year"))


def _completeness(
    now: pl.DataFrame, repeated: pl.DataFrame, strays: pl.DataFrame, scope: list[str]
) -> pl.DataFrame:
    """Attach as `value` the share of this year's items in the scope that the other year has too.

    The better of production and meters counts, since history may be kept for only one of them.
    """
    expected = now.filter(pl.col("table") != "electricity").group_by(*scope, "table").len("items")
    present = repeated.group_by(*scope, "table", "year").len("present")
    shares = lookup(present, expected, [*scope, "table"], "inner")
    best = shares.group_by(*scope, "year").agg(value=(pl.col("present") / pl.col("items")).max())
    rows = lookup(having(strays, expected, scope), best, [*scope, "year"])
    return rows.with_columns(VALUE.fill_null(0.0))


def _with_share_of_others(
    now: pl.DataFrame, repeated: pl.DataFrame, items: pl.DataFrame
) -> pl.DataFrame:
    """Attach as `value` the share of the plant's other items that an item's year has too.

    The better of production and meters counts. A table that has no other item is complete.
    """
    place = [*PLANT, "table"]
    expected = now.filter(pl.col("table") != "electricity").group_by(place).len("items")
    present = lookup(repeated.group_by(*place, "year").len("present"), expected, place, "inner")
    share = ((pl.col("present") - 1) / (pl.col("items") - 1)).fill_nan(1.0)
    best = present.group_by(*PLANT, "year").agg(value=share.max())
    return lookup(items, best, [*PLANT, "year"], "inner")


def completeness_of_other_year(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Items that only another year has, by how much else the plant has in that year.

    A discontinued product lies in a year that has the plant's other rows too. A row whose year
    was not updated lies there alone. A plant without any row in the study's year is judged by
    the company's other plants. An item that both years have is judged likewise, since one of its
    several rows may be the one that was not updated.
    """
    if not _has_other_years(data):
        return
    items, year = _items(data), data.study.year
    now = items.filter(year=year)
    others = lookup(items.filter(_YEAR != year), now.select(*_ITEM, months_now="months"), _ITEM)
    months, months_now = pl.col("months"), pl.col("months_now")
    fills_a_gap = (months > 0) & (months * 3 < months_now) & (months + months_now <= _MONTHS)
    is_stray = months_now.is_null() | fills_a_gap
    strays = _valid(data, others.filter(is_stray, ~pl.col("is_zero")))
    repeated = others.filter(~is_stray)
    of_plant = _completeness(now, repeated, strays, PLANT)
    of_company = _completeness(now, repeated, strays, ["company"])
    with_completeness = first_per(pl.concat([of_plant, of_company]), [*_ITEM, "year"])
    message = format_message(
        f"In {{}}, {{}} has {{}} under {{}}, so it is not counted in {year}. That does not look "
        f"like history, since {{}} of the rows of {year} have a counterpart in that year.",
        "table",
        "plant_id",
        "names",
        "year",
        with_unit(VALUE * _PER_CENT, "%", digits=2),
    )
    remedy = f" Correct the year if {year} is meant. If not, add a row with 0 for {year}."
    message = message + usual_range(name, rule, "%", _PER_CENT) + remedy
    yield Measured(name, bounded(_per_table_and_year(with_completeness, "value"), rule), message)

    message = format_message(
        f"In {{}}, {{}} has {{}} under both {year} and {{}}, and only the former counts. That does "
        f"not look like history, since {{}} of the other rows of {year} have a counterpart in that "
        "year.",
        "table",
        "plant_id",
        "names",
        "year",
        with_unit(VALUE * _PER_CENT, "%", digits=2),
    )
    remedy = f" Correct the year if {year} is meant. If not, complete that year or remove the rows."
    message = message + usual_range(name, rule, "%", _PER_CENT) + remedy
    in_both = _valid(data, repeated.filter(~pl.col("is_zero"), _YEAR < year))
    in_both = lacking(in_both, now.filter("is_zero"), _ITEM)
    alone = lacking(_with_share_of_others(now, repeated, in_both), strays, [*PLANT, "year"])
    yield Measured(name, bounded(_per_table_and_year(alone, "value"), rule), message)


def years_ahead(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Measure how many years a row lies in the future, as with 2052 typed for 2025."""
    latest = max(data.study.year, data.study.report_date.year)
    if not any((data.valid[table]["year"] > latest).any() for table in _ITEMS):
        return
    rows = _per_table_and_year(_valid(data, _items(data).filter(_YEAR > latest)))
    message = format_message(
        "In {}, {} has {} under {}, which lies in the future and is not counted. Correct the "
        "year, or remove the rows.",
        "table",
        "plant_id",
        "names",
        "year",
    )
    yield Measured(name, bounded(rows.with_columns(value=_YEAR - latest), rule), message)


def share_copied(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """The share of a plant's meters, or of its production, that is exactly last year's."""
    if not _has_other_years(data):
        return
    year = data.study.year
    items = _items(data).filter(pl.col("figure") > 0, pl.col("table") != "electricity")
    before = items.filter(year=year - 1).select(*_ITEM, earlier="figure")
    pairs = lookup(_valid(data, items.filter(year=year)), before, _ITEM, "inner")
    is_same = pl.col("figure") == pl.col("earlier")
    tables = pairs.group_by(*PLANT, "table", maintain_order=True).agg(
        pl.col("file", "row").filter(is_same).first(), same=is_same.sum(), figures=pl.len()
    )
    # One round figure may well be the same twice.
    tables = tables.filter(pl.col("same") > 1).with_columns(
        value=pl.col("same") / pl.col("figures"), subject="plant_id", column=pl.lit("amount")
    )
    message = (
        format_message(
            f"In {{}}, {{}} of the {{}} figures of {{}} for {year} are exactly those of "
            f"{year - 1}.",
            "table",
            "same",
            "figures",
            "plant_id",
        )
        + usual_range(name, rule, "%", _PER_CENT)
        + f" If the plant's rows were copied, enter its meters and production of {year}."
    )
    yield Measured(name, bounded(first_per(tables, PLANT, -VALUE), rule), message)


def distance_from_other_months(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """By what factor a month differs from the median month, which a yearly sum would hide."""
    for table, doubts in (("production", OUTPUT), ("meters", METER)):
        rows = data.valid[table]
        if rows["month"].null_count() == rows.height:
            continue
        labels = [label for label in ("meter", "label") if label in rows]
        series = [*PLANT, *_ITEMS[table], *labels, "dimension"]
        rows = rows.filter(pl.col("month").is_not_null(), _AMOUNT > 0, year=data.study.year)
        rows = rows.with_columns(
            dimension=dimension(pl.col("unit")), base=_AMOUNT * size(pl.col("unit"))
        )
        rows = rows.filter(pl.col("month").n_unique().over(series) >= _FEWEST_MONTHS_TO_COMPARE)
        ratio = pl.col("ratio")
        rows = rows.with_columns(ratio=pl.col("base") / pl.col("base").median().over(series))
        rows = rows.with_columns(
            value=pl.max_horizontal(ratio, 1 / ratio),
            subject=subject_of("plant_id", *_ITEMS[table]),
            column=pl.lit("amount"),
            doubts=pl.when(ratio > 1).then(pl.lit(doubts)),
        )
        message = (
            format_message(
                "{} for month {} is {} {}, which is {} times {} than in the median month.",
                "subject",
                "month",
                figure("amount", digits=6),
                "unit",
                figure(VALUE, digits=2),
                pl.when(ratio > 1).then(pl.lit("more")).otherwise(pl.lit("less")),
            )
            + usual_range(name, rule, "times")
            + " Check the row's amount and unit."
        )
        yield Measured(name, bounded(rows, rule), message)
