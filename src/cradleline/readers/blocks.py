"""Ids that are given only on the first row of a block."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import finding
from cradleline.model.tables.model import TYPED, Column, Table
from cradleline.readers.body import DASH, PART, UNKNOWN, any_filled, listed, marked, text_columns
from cradleline.readers.notes import Step

DETAILS = ("month", "meter", "batch")
"""The columns that divide a year's amount into several rows."""


def _from_headings(cells: pl.DataFrame) -> list[str]:
    """The frame's column that a wide table of meters or production takes from its headings."""
    names = (name + TYPED for name in ("month", "activity") if PART in cells)
    return [name for name in names if name in cells and cells[name].equals(cells[PART])]


def details(cells: pl.DataFrame) -> list[str]:
    """The frame's columns among DETAILS. A month that comes from a heading does not count."""
    names, headed = (name + TYPED for name in DETAILS), _from_headings(cells)
    return [name for name in names if name in cells and name not in headed]


def within_part(value: pl.Expr, cells: pl.DataFrame) -> pl.Expr:
    """Keep a look at neighbouring rows within one column of a wide table."""
    return value.over(PART) if PART in cells else value


def _block_columns(table: Table) -> list[Column]:
    """The columns that may head a block. They are required, so a blank means nothing else."""
    heads = {"year", "activity"} if table.rows_add_up else {"year"}
    if "component" in table.names:
        heads.add("material")
    return [
        column
        for column in table.columns
        if column.required
        and (column.refers_to or column.name in heads)
        and table.key != (column.name,)
    ]


def _may_repeat(table: Table, column: Column, cells: pl.DataFrame) -> pl.Expr:
    """Whether a blank can stand for the value above it, without the row losing its identity.

    A blank product in production or activity in meters needs something else that sets the row
    apart. Otherwise a forgotten name would add the amount to its neighbour's.
    """
    is_item = column.name == "activity" or (
        column.name == "product_id" and "year" in table.names and "activity" not in table.names
    )
    if not is_item:
        return pl.lit(True)
    is_habit, signs = pl.col(column.typed).null_count() > 1, [any_filled(details(cells))]
    for place in (pl.col(name + TYPED) for name in ("plant_id", "year") if name + TYPED in cells):
        moves = place != place.forward_fill().shift()
        # In a table that is sorted by plant, one blank where the plant changes is just a slip.
        is_unsorted = moves.sum() >= place.drop_nulls().n_unique()
        signs.append(within_part(moves & (is_habit | is_unsorted), cells))
    return pl.any_horizontal(signs).fill_null(False)


def _repeated(table: Table, column: Column, cells: pl.DataFrame) -> pl.Expr:
    """The value for which each blank stands.

    Where people write the id on every row, a blank is a slip and stands for nothing.
    """
    cell, is_dash = pl.col(column.typed), marked(cells, column.typed, DASH)
    is_repeat = cell == cell.shift()
    is_blockwise = cell.null_count() >= is_repeat.sum()
    if column.name != "year":
        is_blockwise &= ~pl.when(cell.is_not_null()).then(is_repeat.fill_null(False)).forward_fill()
    above = pl.when(is_dash).then(pl.lit("")).otherwise(cell).forward_fill().replace("", None)
    value = within_part(pl.when(cell.is_null() & is_blockwise).then(above), cells)
    return pl.when(_may_repeat(table, column, cells)).then(value)


def _block_headings(cells: pl.DataFrame, heads: list[Column]) -> pl.Series:
    """Whether a row holds nothing but ids, which the row below it leaves blank."""
    ids = [column.typed for column in heads if column.name != "activity"]
    from_heading = _from_headings(cells)
    rest = (n for n in cells.columns if n.endswith(TYPED) and n not in (*ids, *from_heading))
    is_continued = (pl.col(name).is_null() | pl.col(name).shift(-1).is_null() for name in ids)
    has_next = pl.col("row").shift(-1).is_not_null()
    is_heading = pl.all_horizontal(any_filled(ids), ~any_filled(rest), has_next, *is_continued)
    rows = cells.select("row", is_heading=within_part(is_heading, cells))
    return rows.select(pl.col("is_heading").all().over("row")).to_series()


def _looks_blockwise(
    table: Table, column: Column, cells: pl.DataFrame, is_habit: bool
) -> pl.Series:
    """The rows after which the blanks of an optional id may be meant to repeat it.

    `is_habit` says that the file's other ids are given block-wise.
    """
    is_recipe, cell = "material" in table.names, pl.col(column.typed)
    if cells.select((cell == cell.shift()).any()).item():
        # Where the id holds for two rows, it is typed on both.
        return cells["row"].clear()
    outer = ("product_id",) if is_recipe else ("plant_id", "year")
    name = pl.col(table["material" if is_recipe else "activity"].typed).str.to_lowercase()
    rows = cells.select(
        "row",
        is_general=cell.is_null(),
        block=pl.struct(each + TYPED for each in outer if each + TYPED in cells).rle_id(),
        item=pl.concat_str(name, *details(cells), separator="|", ignore_nulls=True),
    )
    is_general, block, item = pl.col("is_general"), pl.col("block"), pl.col("item")
    general_rows = is_general.sum().over(block, item)

    def is_general_at(step: int) -> pl.Expr:
        return (is_general.shift(step) & (block == block.shift(step))).fill_null(False)

    # A plant's own material or a product's own meter usually stands beside the general row.
    is_beside_twin = pl.any_horizontal(
        is_general_at(step) & item.eq_missing(item.shift(step)) for step in (1, -1)
    )
    if is_recipe:
        starts_section = block.ne_missing(block.shift())
    else:
        starts_section = (general_rows > 0) | (general_rows.shift(-1) > 1)
    is_head = ~is_general & is_general_at(-1) & ~is_beside_twin & (starts_section | is_habit)
    return rows.filter(is_head)["row"]


def _blanks_with_meaning(
    table: Table, cells: pl.DataFrame, is_habit: bool
) -> Iterator[pl.DataFrame]:
    for column in table.columns:
        if not (
            table.rows_add_up and column.refers_to and not column.required and column.typed in cells
        ):
            continue
        if cells[column.typed].null_count() in (0, cells.height):
            continue
        # The parts of a wide table have the same ids.
        own = cells.filter(pl.col(PART) == pl.col(PART).first()) if PART in cells else cells
        if len(heads := _looks_blockwise(table, column, own, is_habit)):
            meaning = "every plant" if column.name == "plant_id" else "all the plant's products"
            message = (
                f"The {column.name} in {listed(heads)} counts for its own row alone, since "
                f"the blanks below it mean {meaning}. If it is meant for them too, repeat it there."
            )
            yield finding("warning", "id_not_repeated", message, column=column.name)


def with_ids_repeated(table: Table, cells: pl.DataFrame) -> Step:
    """Fill each block's rows with the ids of its first row, where a blank has no other meaning."""
    heads = [c for c in _block_columns(table) if c.typed in cells and cells[c.typed].has_nulls()]
    filled, found = {}, []
    if heads:
        above = cells.select(_repeated(table, each, cells).alias(each.typed) for each in heads)
        is_heading = _block_headings(cells, heads)
        filled = {
            c.name: rows
            for c in heads
            if len(rows := cells["row"].filter(above[c.typed].is_not_null()))
        }
        cells = cells.with_columns(pl.col(c.typed).fill_null(above[c.typed]) for c in heads)
        cells = cells.filter(~is_heading) if filled else cells
    if filled:
        where = "; ".join(f"{name} in {listed(rows)}" for name, rows in filled.items())
        message = f"A blank is read as the value above it: {where}."
        found.append(finding("info", "id_repeated", message))
    return cells, [*found, *_blanks_with_meaning(table, cells, is_habit=bool(filled))]


def with_labels(table: Table, cells: pl.DataFrame) -> pl.DataFrame:
    """Give rows that add up the text of their unknown columns as a label, to tell them apart."""
    if not table.rows_add_up or not (unknown := text_columns(cells, UNKNOWN)):
        return cells
    label = table["label"].typed
    joined = pl.concat_str(unknown, separator=", ", ignore_nulls=True).replace("", None)
    return cells.with_columns(
        (pl.coalesce(label, joined) if label in cells else joined).alias(label)
    )
