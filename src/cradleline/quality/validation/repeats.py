"""Checks of rows with the same key, which add up: months, meters, batches and recipe steps.

Adding up is safe only while a row that is there twice, or a total beside its parts, is noticed.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import polars as pl

from cradleline.model.catalog.activities import in_inventory_units
from cradleline.model.catalog.limits import Limits
from cradleline.model.catalog.months import MONTHS_IN_YEAR
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, lookup
from cradleline.model.tables.plant import METERS, PRODUCTION, RECIPES
from cradleline.rulebooks.factory.allocation.meters import in_kg_or_mj
from cradleline.rulebooks.factory.allocation.output import with_made_kg
from cradleline.rulebooks.factory.allocation.periods import IS_PERIOD, with_periods

Findings = Iterator[pl.DataFrame]

_SIZE = pl.col("size")


class Repeats(NamedTuple):
    """The rows of one table that share their key with another, each with its amount as `size`."""

    rows: pl.DataFrame
    key: tuple[str, ...]
    labels: tuple[str, ...]
    """The columns besides `month` that tell such rows apart."""
    column: str
    """The column that names what is added up."""

    def subject(self) -> pl.Expr:
        """The key without its year, as waivers name it."""
        names = [name for name in self.key if name != "year"]
        return pl.concat_str(names, separator="/", ignore_nulls=True)


def _repeated(rows: pl.DataFrame, key: tuple[str, ...], *required: str) -> pl.DataFrame:
    """The rows that share their key with another, but for zeros and those that lack a cell."""
    rows = rows.filter(pl.col("amount") != 0).drop_nulls(required)
    return rows.filter(rows.select(key).is_duplicated())


def with_numbers(rows: pl.DataFrame, *group: str) -> pl.DataFrame:
    """Attach the row `numbers` of each group in words, such as "2, 3, 7 to 18"."""
    row = pl.col("row").unique().sort()
    starts, ends = row.diff().ne_missing(1), row.diff(-1).ne_missing(-1)
    follows_start = starts.shift(1, fill_value=False)
    lead = pl.when(starts | follows_start).then(pl.lit(", ")).otherwise(pl.lit(" to "))
    words = (lead + row.cast(pl.String)).filter(starts | ends).str.join("").str.strip_prefix(", ")
    return lookup(rows, rows.group_by(group).agg(numbers=words), group)


def repeats_in(tables: dict[str, pl.DataFrame]) -> list[Repeats]:
    """The repeated rows of a company's meters and of its production in all years, if any."""
    repeats = []
    meters = _repeated(tables["meters"], METERS.key, "plant_id", "year", "activity")
    if meters.height:
        meters = in_inventory_units(in_kg_or_mj(meters, tables["fuels"]))
        rows = with_periods(meters.with_columns(size="amount"))
        repeats.append(Repeats(rows, METERS.key, ("meter", "label"), "activity"))
    production = _repeated(tables["production"], PRODUCTION.key, *PRODUCTION.key)
    if production.height:
        made = with_made_kg(production, tables["products"])
        rows = with_periods(made.with_columns(size="made_kg", unit=pl.lit("kg")))
        repeats.append(Repeats(rows, PRODUCTION.key, ("batch", "label"), "product_id"))
    return repeats


def _equals_the_others(group: tuple[str, ...], limits: Limits) -> pl.Expr:
    """Whether a row's amount is the sum of at least two others, which are the rest of its group."""
    others = _SIZE.sum().over(group) - _SIZE
    is_total = _SIZE.is_close(others, rel_tol=limits["total_tolerance"])
    return is_total & (pl.len().over(group) > 2)


def is_year_beside_months(repeats: Repeats, limits: Limits) -> pl.Expr:
    """Whether a row that names no period equals the sum of the monthly rows."""
    has_months = IS_PERIOD.sum().over(repeats.key) > 1
    return pl.all_horizontal(has_months, ~IS_PERIOD, _equals_the_others(repeats.key, limits))


def faults(repeats: Repeats, limits: Limits) -> Findings:
    """Errors for rows that would be counted twice, or that contradict each other."""
    rows, key = repeats.rows.drop_nulls("size"), repeats.key
    where: dict[str, Any] = {"column": repeats.column, "subject": repeats.subject()}
    rows = rows.with_columns(rounded=_SIZE.round_sig_figs(12))
    alike = ("rounded", "period", *repeats.labels)
    twice = with_numbers(rows.filter(pl.len().over(*key, *alike) > 1), *key, *alike)
    message = format_message(
        f"Rows {{}} have the same {', '.join(key)} and amount, and nothing tells them apart. "
        f"Remove all but one, or give each its month or {repeats.labels[0]}.",
        "numbers",
    )
    yield flag(twice, "error", "duplicate", message, **where)
    yield flag(
        rows.filter(is_year_beside_months(repeats, limits)),
        "error",
        "total_beside_parts",
        "The row has no month and equals the sum of the monthly rows, so the year would count "
        "twice. Remove either this row or the monthly ones.",
        **where,
    )
    if "co_product_of" in rows:
        yield flag(
            rows.filter(pl.col("co_product_of").n_unique().over(key) > 1),
            "error",
            "conflict",
            "The rows of this product and plant differ in co_product_of. Make them the same.",
            column="co_product_of",
        )


def remarks(repeats: Repeats, year: int, limits: Limits) -> Findings:
    """What was added up in the study's year, and sums that deserve a second look."""
    rows, key = repeats.rows.drop_nulls("size").filter(year=year), repeats.key
    rows = with_numbers(rows, *key).with_columns(total=_SIZE.sum().over(key))
    where: dict[str, Any] = {"column": "amount", "subject": repeats.subject(), "product_id": None}
    added = format_message(
        "Rows {} of {} are added up to {} {}.",
        "numbers",
        repeats.column,
        pl.col("total").round_sig_figs(7).cast(pl.String).str.strip_suffix(".0"),
        "unit",
    )
    yield flag(first_per(rows, key), "info", "rows_added", added, **where)
    is_unnamed = pl.all_horizontal(pl.col(repeats.labels).is_null())
    may_be_total = _equals_the_others(key, limits) | (
        is_unnamed & _equals_the_others((*key, "period"), limits)
    )
    rows = rows.with_columns(may_be_total=may_be_total & ~is_year_beside_months(repeats, limits))
    yield flag(
        first_per(rows.filter("may_be_total"), key),
        "warning",
        "total_beside_parts",
        added + " This one equals the sum of the others. If it is their total, remove it.",
        **where,
    )
    alike = (*key, "period", *repeats.labels)
    ratio = _SIZE.max().over(alike) / _SIZE.min().over(alike)
    is_revised = (pl.len().over(alike) == 2) & ratio.is_between(
        1 + 1e-9, 1 + limits["revised_figure"]
    )
    yield flag(
        first_per(rows.filter(is_revised), key),
        "warning",
        "similar_rows",
        added + " Two of them differ only a little in their amount. If one corrects the other, "
        f"remove the old one. Otherwise give each its {repeats.labels[0]}.",
        **where,
    )
    is_reported = (is_revised | pl.col("may_be_total")).alias("is_reported")
    unmarked = rows.with_columns(is_reported).filter(
        ratio > 1 + 1e-9, ~pl.col("is_reported").any().over(key)
    )
    yield flag(
        first_per(unmarked, key),
        "warning",
        "rows_not_told_apart",
        added + " Some of them differ in nothing but their amount. If one replaces another, "
        f"remove the old one. Otherwise give each its month or {repeats.labels[0]}.",
        **where,
    )


def missing_months(tables: dict[str, pl.DataFrame], year: int) -> Findings:
    """Warn of a meter, or a plant's whole production, that is given for only some months.

    A single product may pause, so its months are not counted.
    """
    for table, key, what in (
        ("meters", ("plant_id", "product_id", "activity", "meter"), pl.col("activity")),
        ("production", ("plant_id",), pl.lit("production")),
    ):
        rows = tables[table].filter(year=year).drop_nulls("month")
        if rows.is_empty():
            continue
        rows = with_periods(rows).filter(IS_PERIOD.all().over(key))
        rows = rows.with_columns(
            months=pl.col("covers").bitwise_or().over(key).bitwise_count_ones()
        )
        message = format_message(
            "The {} of {} is given for only {} of the year's 12 months. Add the others, with 0 "
            "where there was none.",
            what,
            "plant_id",
            "months",
        )
        yield flag(
            first_per(rows.filter(pl.col("months") < MONTHS_IN_YEAR), key),
            "warning",
            "months_missing",
            message,
            column="month",
            subject=pl.concat_str(key, separator="/", ignore_nulls=True),
            product_id=None,
        )


def repeated_materials(recipes: pl.DataFrame) -> Findings:
    """Warn of recipe rows that are the same. It is no error, as a material may be added twice."""
    alike = (*RECIPES.key, "amount", "unit", "step", "label", "recycled_content", "distance_km")
    rows = _repeated(recipes, alike, "product_id", "material")
    if rows.is_empty():
        return
    message = format_message(
        "Rows {} give the same amount of {}, and all of them count. If it was typed twice, remove "
        "one. Otherwise give each its step.",
        "numbers",
        "material",
    )
    rows = first_per(with_numbers(rows, *alike), alike)
    yield flag(rows, "warning", "similar_rows", message, column="material")


def repeated_passages(recipes: pl.DataFrame) -> Findings:
    """Warn of materials that come again in the same order, as when rows are pasted twice.

    That takes three materials, or two whose amounts keep their ratio. Steps tell them apart.
    """
    recipe = ("product_id", "plant_id", "role", "step", "label")
    material, amount = pl.col("material"), pl.col("amount")
    rows = recipes.filter(amount > 0).drop_nulls(["product_id", "material"])
    if not rows.select(*recipe, material).is_duplicated().any():
        return
    rows = rows.with_columns(
        second=material.shift(-1).over(recipe),
        third=material.shift(-2).over(recipe),
        ratio=(amount.shift(-1).over(recipe) / amount).round_sig_figs(6),
    ).filter(material != pl.col("second"))

    def comes_again(also: str) -> pl.Expr:
        passage = pl.struct(*recipe, "material", "second", also)
        return pl.col(also).is_not_null() & ~passage.is_first_distinct()

    message = format_message(
        "From this row on, the recipe lists {} and {} again in the same order, and all rows "
        "count. If they were pasted twice, remove them. Otherwise give each row its step.",
        "material",
        "second",
    )
    again = first_per(rows.filter(comes_again("third") | comes_again("ratio")), "product_id")
    yield flag(again, "warning", "similar_rows", message, column="material")
