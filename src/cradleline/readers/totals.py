"""Leave out total and subtotal rows, which would count their rows a second time.

`total_signs` says which rows look like totals. A clear label is enough to leave a row out. A weaker
sign is enough only if the row's amount equals the sum of some group of other rows. The siblings of
a row are those with the same keys, such as the months of one meter.
"""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from cradleline.model.catalog.units import dimension, size, standard_units
from cradleline.model.findings import finding
from cradleline.model.frames import rows_where
from cradleline.model.parsing.numbers import Notation
from cradleline.model.tables.model import TYPED, Table
from cradleline.readers.blocks import DETAILS
from cradleline.readers.body import PART, listed
from cradleline.readers.declared import Declared
from cradleline.readers.notes import Step
from cradleline.readers.total_checks import Tolerances, disagreements
from cradleline.readers.total_signs import TotalSigns
from cradleline.readers.values import number_in

_GROUPS = (
    (),
    ("section",),
    ("next_section",),
    ("section", "role"),
    ("section", "unit"),
    ("plant_id",),
    ("product_id",),
    ("year",),
    ("activity",),
    ("plant_id", "year"),
    ("product_id", "role"),
    ("activity", "year"),
)
"""What the rows that a total sums may have in common, short of their whole key. A section runs
from one total to the next."""


def _with_amounts(
    rows: pl.DataFrame, cells: pl.DataFrame, summed: str, notation: Notation
) -> pl.DataFrame:
    """Add each row's `amount` in the base unit of its `dimension`.

    A row without a unit, as totals often are, is taken to have that of the row above.
    """
    name = f"unit{TYPED}"
    unit = standard_units(cells[name]).forward_fill().fill_null("") if name in cells else pl.lit("")
    has_unit = pl.col(name).is_not_null() if name in cells else pl.lit(True)
    amounts = cells.select(amount=number_in(cells, summed, notation), unit=unit, has_unit=has_unit)
    return rows.hstack(amounts).with_columns(
        amount=pl.col("amount") * size(pl.col("unit")), dimension=dimension(pl.col("unit"))
    )


class _Sum(NamedTuple):
    """A sum of other rows of data, as seen from each row: its amount, count and last row number."""

    amount: pl.Expr
    rows: pl.Expr
    last_row: pl.Expr


def _sums(rows: pl.DataFrame, groups: list[tuple[str, ...]]) -> Iterator[_Sum]:
    """For each group, the sum of its other rows of data, and that of those above the row."""
    is_data = ~pl.col("is_suspect") & (pl.col("amount") != 0).fill_null(False)
    amount = pl.when(is_data).then("amount").otherwise(0.0)
    row = pl.when(is_data).then("row")
    whole_group = _Sum(amount.sum(), is_data.sum(), row.max())
    down_to_row = _Sum(amount.cum_sum(), is_data.cum_sum(), row.forward_fill())
    present = [tuple(name for name in group if name in rows) for group in groups]
    for group in dict.fromkeys(present):
        by = [PART, "dimension", *group]
        for with_this_row in (whole_group, down_to_row):
            yield _Sum(
                amount=with_this_row.amount.over(by) - amount,
                rows=with_this_row.rows.over(by) - is_data.cast(pl.UInt32),
                last_row=with_this_row.last_row.over(by),
            )


def _matches(
    rows: pl.DataFrame, groups: list[tuple[str, ...]], least_rows: int, tolerance: float
) -> pl.Expr:
    """Whether the amount is one of the sums of the groups."""
    amount = pl.col("amount")
    return pl.any_horizontal(
        ((others.amount - amount).abs() <= tolerance * amount.abs()) & (others.rows >= least_rows)
        for others in _sums(rows, groups)
    ).fill_null(False)


def _sibling_groups(keys: tuple[str, ...]) -> list[tuple[str, ...]]:
    """The rows with the same keys: all, or those of one section, month, meter or batch."""
    return [keys, *((*keys, name) for name in ("section", *DETAILS))]


def _with_nearest_sums(rows: pl.DataFrame, keys: tuple[str, ...]) -> pl.DataFrame:
    """The totals that disagree, each with the `sum` that it is most likely meant to be."""
    siblings, candidates = _sibling_groups(keys), []
    for groups, applies in ((siblings, pl.lit(True)), (list(_GROUPS), ~pl.col("is_of_siblings"))):
        for others in _sums(rows, groups):
            candidate = rows.with_columns(sum=others.amount, last_row=others.last_row)
            candidates.append(rows_where(candidate, "disagrees", applies, others.rows > 0))
    distance = (pl.col("sum") - pl.col("amount")).abs()
    nearest = pl.concat(candidates).sort("row", distance, maintain_order=True)
    unit_size = size(pl.col("unit"))
    return nearest.unique(["row", PART], keep="first", maintain_order=True).select(
        "row",
        PART,
        "last_row",
        "unit",
        total=pl.col("amount") / unit_size,
        sum=pl.col("sum") / unit_size,
        may_be_data="is_of_siblings",
    )


def _in_every_part(condition: pl.Expr) -> pl.Expr:
    """Whether a condition holds for all of a row's amounts, of which a wide table has several."""
    has_amount = (pl.col("amount") != 0).fill_null(False)
    return (condition | ~has_amount).all().over("row") & has_amount.any().over("row")


def _with_suspects(rows: pl.DataFrame, keys: tuple[str, ...]) -> pl.DataFrame:
    """Weigh the signs. A row `is_certain` to be a total, or `is_likely` one if its sum is right.

    Suspects count in no sum, and each ends a section.
    """
    same_keys = [PART, *keys]
    has_siblings = (~pl.col("has_dividing_word") & ~pl.col("is_labelled")).any().over(same_keys)
    rows = rows.with_columns(
        is_certain=pl.col("is_labelled")
        | (pl.col("is_formula") & pl.col("is_incomplete"))
        | (pl.col("is_divided_total") & has_siblings),
        is_likely=(pl.col("has_word") & pl.col("is_incomplete"))
        | pl.col("is_formula")
        | pl.col("sums_its_kind")
        | (pl.col("has_dividing_word") & has_siblings),
    )
    rows = rows.with_columns(
        is_suspect=pl.col("is_certain") | pl.col("is_likely") | pl.col("is_nameless")
    )
    ends = pl.col("is_suspect").cum_sum().over(PART)
    return rows.with_columns(next_section=ends, section=ends - pl.col("is_suspect").cast(pl.UInt32))


def _is_checkable(item: str) -> pl.Expr:
    """A total over rows of several dimensions, such as tonnes and litres, cannot be checked.
    Neither can one without a unit over rows of several units."""
    is_data = ~pl.col("is_suspect") & pl.col("amount").is_not_null()
    is_uniform = pl.col("dimension").filter(is_data | pl.col("is_total")).n_unique() == 1
    is_unit_clear = pl.col("has_unit") | (pl.col("unit").n_unique().over(PART, "section") == 1)
    return is_unit_clear & (
        (is_uniform & is_data.any()).over(PART, "section")
        | (pl.col("names_item") & is_uniform.over(PART, item))
        | is_uniform.over(PART)
    )


def _classify_rows(
    rows: pl.DataFrame, keys: tuple[str, ...], item: str, tolerance: float
) -> pl.DataFrame:
    """Decide which rows are totals, and add these columns.

    Columns:
        `is_total`: The row is left out.
        `disagrees`: It is a total that differs from the sum of its rows.
        `is_unproven`: It is a complete row that only its label makes a total.
        `is_doubtful`: It is counted, although it may be a total.
    """
    rows = _with_suspects(rows, keys)
    siblings = _sibling_groups(keys)
    # A meter called "Total" sums meters of its own activity, and nothing else.
    is_of_siblings = pl.col("names_item") & pl.col("is_divided_total") & ~pl.col("is_labelled")
    rows = rows.with_columns(
        is_of_siblings=is_of_siblings,
        sums_any=pl.when(is_of_siblings)
        .then(_matches(rows, siblings, least_rows=0, tolerance=tolerance))
        .otherwise(_matches(rows, [*_GROUPS, *siblings], least_rows=0, tolerance=tolerance)),
        sums_several=_matches(rows, [*_GROUPS, *siblings], least_rows=2, tolerance=tolerance),
        sums_siblings=_matches(rows, siblings, least_rows=2, tolerance=tolerance),
    )
    is_proven = (
        pl.when(pl.col("is_incomplete"))
        .then((pl.col("is_likely") | pl.col("is_nameless")) & pl.col("sums_several"))
        .otherwise(pl.col("is_likely") & pl.col("sums_siblings"))
    )
    rows = rows.with_columns(
        is_total=pl.col("is_certain").any().over("row") | _in_every_part(is_proven)
    )
    may_be_total = pl.col("is_likely") | _in_every_part(pl.col("has_word") & pl.col("sums_several"))
    is_no_sum = pl.col("is_total") & pl.col("amount").is_not_null() & ~pl.col("sums_any")
    is_checkable = _is_checkable(item)
    return rows.with_columns(
        disagrees=is_no_sum & is_checkable,
        is_unproven=is_no_sum & ~is_checkable & ~pl.col("is_incomplete"),
        is_doubtful=may_be_total & ~pl.col("is_total") & ~pl.col("is_incomplete"),
    )


def _findings(rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    if len(totals := rows.filter("is_total")["row"]):
        message = f"Totals are left out, so that nothing counts twice: {listed(totals)}."
        yield finding("info", "total_left_out", message)
    if len(unproven := rows_where(rows, "is_unproven")["row"]):
        message = (
            f"What is called a total in {listed(unproven)} is left out, although it is not the "
            "sum of other rows. Delete it if it is a total. Otherwise rename it, or bind its name."
        )
        yield finding("warning", "total_unproven", message)
    if len(doubtful := rows_where(rows, "is_doubtful")["row"]):
        message = (
            f"What looks like a total in {listed(doubtful)} is counted as data. Delete it if it "
            "sums other rows."
        )
        yield finding("warning", "possible_total", message)


def without_totals(
    table: Table,
    cells: pl.DataFrame,
    file: str,
    notation: Notation,
    declared: Declared,
    tolerances: Tolerances,
) -> Step:
    """Leave out the rows that sum others, and check them against those rows.

    A declared id or name is never the label of a total.
    """
    signs = TotalSigns(table, cells, declared)
    if not signs.are_present():
        return cells, []
    rows, findings = signs.by_row(), []
    if signs.summed:
        rows = _with_amounts(rows, cells, signs.summed, notation)
        keys = tuple(key.name for key in signs.keys)
        rows = _classify_rows(rows, keys, str(signs.item), tolerances.rounding)
        if rows["disagrees"].any():
            wrong = _with_nearest_sums(rows, keys)
            findings.append(disagreements(wrong, file, "rows", tolerances.gap))
            # Without any row to sum, it is not known to be a total.
            is_alone = pl.col("disagrees") & ~pl.col("row").is_in(wrong["row"].implode())
            rows = rows.with_columns(is_unproven=pl.col("is_unproven") | is_alone)
    else:
        rows = rows.with_columns(is_total="is_labelled", is_unproven=False, is_doubtful=False)
    return cells.filter(~rows["is_total"]), [*_findings(rows), *findings]
