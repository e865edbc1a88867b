"""Turn a wide table into a long one, with a row for each amount.

A wide table has a column of amounts for each product, material, activity or period. `wide_headers`
recognises it.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import finding
from cradleline.model.parsing.numbers import Notation
from cradleline.model.tables.model import TYPED
from cradleline.readers.body import (
    HEADER_UNIT,
    HEADER_YEAR,
    MERGED,
    PART,
    STORED,
    SUM,
    any_filled,
    listed,
    name_of,
)
from cradleline.readers.headers import in_brackets
from cradleline.readers.notes import Step
from cradleline.readers.total_checks import Tolerances, disagreements
from cradleline.readers.values import number_in
from cradleline.readers.wide_headers import Amounts, WideLayout

_AMOUNT = f"amount{TYPED}"
_NAMES_SHOWN = 12


def _rows_of_column(cells: pl.DataFrame, wide: WideLayout, amounts: Amounts) -> pl.DataFrame:
    """The rows with the cells of one column as their amounts."""
    source = name_of(amounts.heading)
    moved = {source + mark: _AMOUNT + mark for mark in ("", STORED, MERGED, SUM)}
    headings = [*(other.heading for other in wide.amounts), *wide.totals]
    others = set(map(name_of, headings))
    return cells.select(
        *(name for name in cells.columns if name.partition("__")[0] not in others),
        *(pl.col(old).alias(new) for old, new in moved.items() if old in cells),
        pl.lit(amounts.label or amounts.name, pl.String).alias(PART),
        pl.lit(amounts.name, pl.String).alias(wide.column + TYPED),
        pl.lit(amounts.unit, pl.String).alias(HEADER_UNIT),
        pl.lit(amounts.year, pl.String).alias(HEADER_YEAR),
    )


def to_long_table(cells: pl.DataFrame, wide: WideLayout) -> pl.DataFrame:
    """One row for each cell of the amounts, blank ones too, column after column.

    A row without any month is given once more, with its total as the amount of the whole year.
    """
    parts = [_rows_of_column(cells, wide, amounts) for amounts in wide.amounts]
    if any(amounts.label for amounts in wide.amounts):
        step = f"step{TYPED}"
        parts = [
            part.with_columns(pl.lit(amounts.label).alias(step)) if amounts.label else part
            for part, amounts in zip(parts, wide.amounts, strict=True)
        ]
    if wide.column == "month":
        first = wide.amounts[0]
        has_months = any_filled(name_of(amounts.heading) for amounts in wide.amounts)
        total = wide.totals[0] if len(wide.totals) == 1 else first.heading
        is_one_year = len({amounts.year for amounts in wide.amounts}) == 1
        is_one_unit = len({amounts.unit for amounts in wide.amounts}) == 1
        unit = in_brackets(total.text)[1] or (first.unit if is_one_unit else None)
        yearly = Amounts(total, None, unit, first.year if is_one_year else None)
        whole_year = _rows_of_column(cells.with_columns(has_months=has_months), wide, yearly)
        parts.append(whole_year)
    return pl.concat(parts, how="diagonal")


def _missed_totals(
    cells: pl.DataFrame, file: str, notation: Notation, tolerances: Tolerances
) -> pl.DataFrame:
    """Findings on the rows whose months do not add up to their total."""
    amount, is_month = pl.col("amount"), pl.col(PART).is_not_null()
    rows = (
        cells.with_columns(amount=number_in(cells, _AMOUNT, notation))
        .group_by("row", maintain_order=True)
        .agg(
            pl.col(PART).filter(pl.col(_AMOUNT).is_not_null()).first(),
            sum=amount.filter(is_month).sum(),
            total=amount.filter(~is_month).first(),
            units=pl.col(HEADER_UNIT).n_unique(),
            # A cell that cannot be read has an error of its own.
            is_readable=amount.count() == pl.col(_AMOUNT).count(),
        )
    )
    misses = (pl.col("sum") - pl.col("total")).abs() > tolerances.rounding * pl.col("total").abs()
    wrong = rows.filter(is_month, "is_readable", pl.col("units") == 1, misses)
    wrong = wrong.with_columns(last_row="row", unit=pl.lit(""), may_be_data=False)
    return disagreements(wrong, file, "months", tolerances.gap)


def _blank_amounts(cells: pl.DataFrame, wide: WideLayout) -> Iterator[pl.DataFrame]:
    """A warning for the blanks of the latest year, or those of a plant's own activities."""
    blank = cells.filter(pl.col(_AMOUNT).is_null())
    if wide.column == "year":
        blank = blank.filter(pl.col(PART) == max(str(amounts.name) for amounts in wide.amounts))
    elif (product := f"product_id{TYPED}") in blank:
        blank = blank.filter(pl.col(product).is_null())
    for (name,), rows in blank.group_by(PART, maintain_order=True):
        message = (
            f"The amount of {name} is blank in {listed(rows['row'])}, and is not counted. Fill it "
            "in, with 0 if there was none."
        )
        yield finding("warning", "amount_not_filled", message, column="amount")


def without_blank_amounts(
    cells: pl.DataFrame, wide: WideLayout, file: str, notation: Notation, tolerances: Tolerances
) -> Step:
    """Keep those rows of the long table that count, and check the months against their total."""
    amount = pl.col(_AMOUNT)
    if wide.column == "month":
        is_month = pl.col(PART).is_not_null()
        counts = pl.when(is_month).then(amount.is_not_null()).otherwise(~pl.col("has_months"))
        findings = (
            [_missed_totals(cells, file, notation, tolerances)] if len(wide.totals) == 1 else []
        )
        return cells.filter(counts).sort("row", maintain_order=True), findings
    if wide.column in ("year", "activity"):
        return cells.filter(amount.is_not_null()), list(_blank_amounts(cells, wide))
    # A plant's own zero replaces the general row, so it is not the same as a blank.
    is_of_plant = any_filled(name for name in (f"plant_id{TYPED}",) if name in cells)
    is_zero = amount.str.contains(r"^0+([.,]0+)?\s*%?$") & ~is_of_plant
    return cells.filter(amount.is_not_null(), ~is_zero), []


def wide_findings(wide: WideLayout) -> Iterator[pl.DataFrame]:
    """The note that says how the columns of amounts were read."""
    kind = wide.column.removesuffix("_id")
    names = [str(amounts.name) for amounts in wide.amounts]
    shown = ", ".join(names if len(names) <= _NAMES_SHOWN else [*names[:_NAMES_SHOWN], "..."])
    message = f"The table is read as one column of amounts for each {kind}: {shown}."
    if wide.totals:
        exception = ", except in a row without any month" if kind == "month" else ""
        message += f" The column '{wide.totals[0].text}' is left out{exception}."
    yield finding("info", "columns_of_amounts", message)
