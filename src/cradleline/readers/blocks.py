"""Fill in the ids that are typed only on the first row of a block.

People often name a product once, and leave the cell blank in the other rows of its recipe. Such a
blank stands for the id above it, unless it has a meaning of its own or looks forgotten.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import finding
from cradleline.model.frames import rows_where
from cradleline.model.tables.model import TYPED, Column, Table
from cradleline.readers.body import DASH, PART, UNKNOWN, any_filled, listed, marked, text_columns
from cradleline.readers.notes import Step

DETAILS = ("month", "meter", "batch")
"""The columns that divide a year's amount into several rows."""


def _from_headings(cells: pl.DataFrame) -> list[str]:
    """The month or activity column, if its values are the headings of a wide table."""
    names = (name + TYPED for name in ("month", "activity") if PART in cells)
    return [name for name in names if name in cells and cells[name].equals(cells[PART])]


def details(cells: pl.DataFrame) -> list[str]:
    """The frame's columns among DETAILS. A month that comes from a heading does not count."""
    names, from_headings = (name + TYPED for name in DETAILS), _from_headings(cells)
    return [name for name in names if name in cells and name not in from_headings]


def within_part(value: pl.Expr, cells: pl.DataFrame) -> pl.Expr:
    """Evaluate an expression on neighbouring rows apart for each amount column of a wide table."""
    return value.over(PART) if PART in cells else value


def _block_columns(table: Table) -> list[Column]:
    """The columns that may head a block. They are required, so a blank means nothing else."""
    block_names = {"year", "activity"} if table.rows_add_up else {"year"}
    if "component" in table.names:
        block_names.add("material")
    return [
        column
        for column in table.columns
        if column.required
        and (column.refers_to or column.name in block_names)
        and table.key != (column.name,)
    ]


def _may_repeat(table: Table, column: Column, cells: pl.DataFrame) -> pl.Expr:
    """Whether a blank can stand for the value above it, without the row losing its identity.

    A blank product in production or activity in meters needs something else that sets the row
    apart. Otherwise a forgotten name would add the amount to its neighbour's.
    """
    is_production = "year" in table.names and "activity" not in table.names
    names_the_amount = column.name == "activity" or (column.name == "product_id" and is_production)
    if not names_the_amount:
        return pl.lit(True)
    has_several_blanks = pl.col(column.typed).null_count() > 1
    sets_row_apart = [any_filled(details(cells))]
    for name in ("plant_id" + TYPED, "year" + TYPED):
        if name not in cells:
            continue
        plant_or_year = pl.col(name)
        changes = plant_or_year != plant_or_year.forward_fill().shift()
        # In a table that is sorted by plant, one blank where the plant changes is a mistake.
        is_unsorted = changes.sum() >= plant_or_year.drop_nulls().n_unique()
        sets_row_apart.append(within_part(changes & (has_several_blanks | is_unsorted), cells))
    return pl.any_horizontal(sets_row_apart).fill_null(False)


def _repeated(table: Table, column: Column, cells: pl.DataFrame) -> pl.Expr:
    """The value for which each blank of a column stands.

    Where people write the id on every row, a blank is a mistake and stands for nothing.
    """
    cell, is_dash = pl.col(column.typed), marked(cells, column.typed, DASH)
    is_repeat = cell == cell.shift()
    is_blockwise = cell.null_count() >= is_repeat.sum()
    if column.name != "year":
        is_blockwise &= ~pl.when(cell.is_not_null()).then(is_repeat.fill_null(False)).forward_fill()
    above = pl.when(is_dash).then(pl.lit("")).otherwise(cell).forward_fill().replace("", None)
    value = within_part(pl.when(cell.is_null() & is_blockwise).then(above), cells)
    return pl.when(_may_repeat(table, column, cells)).then(value)


def _block_headings(cells: pl.DataFrame, block_columns: list[Column]) -> pl.Series:
    """Whether a row holds nothing but ids, which the row below it leaves blank."""
    ids = [column.typed for column in block_columns if column.name != "activity"]
    not_data = {*ids, *_from_headings(cells)}
    data = [name for name in cells.columns if name.endswith(TYPED) and name not in not_data]
    is_continued = (pl.col(name).is_null() | pl.col(name).shift(-1).is_null() for name in ids)
    has_next = pl.col("row").shift(-1).is_not_null()
    is_heading = pl.all_horizontal(any_filled(ids), ~any_filled(data), has_next, *is_continued)
    rows = cells.select("row", is_heading=within_part(is_heading, cells))
    return rows.select(pl.col("is_heading").all().over("row")).to_series()


def _looks_blockwise(
    table: Table, column: Column, cells: pl.DataFrame, has_other_blocks: bool
) -> pl.Series:
    """The rows after which the blanks of an optional id may be meant to repeat it.

    A row without that id is called general, since it holds for every plant or product.
    `has_other_blocks` says that the file's other ids are given block-wise.
    """
    is_recipe, cell = "material" in table.names, pl.col(column.typed)
    if cells.select((cell == cell.shift()).any()).item():
        # Where the id holds for two rows, it is typed on both.
        return cells["row"].clear()
    block_names = ("product_id",) if is_recipe else ("plant_id", "year")
    name = pl.col(table["material" if is_recipe else "activity"].typed).str.to_lowercase()
    rows = cells.select(
        "row",
        is_general=cell.is_null(),
        block=pl.struct(
            block_name + TYPED for block_name in block_names if block_name + TYPED in cells
        ).rle_id(),
        item=pl.concat_str(name, *details(cells), separator="|", ignore_nulls=True),
    )
    is_general, block, item = pl.col("is_general"), pl.col("block"), pl.col("item")
    general_rows = is_general.sum().over(block, item)

    def is_general_at(offset: int) -> pl.Expr:
        return (is_general.shift(offset) & (block == block.shift(offset))).fill_null(False)

    # A plant's own material or a product's own meter usually stands beside the general row.
    is_beside_general = pl.any_horizontal(
        is_general_at(offset) & item.eq_missing(item.shift(offset)) for offset in (1, -1)
    )
    if is_recipe:
        starts_section = block.ne_missing(block.shift())
    else:
        starts_section = (general_rows > 0) | (general_rows.shift(-1) > 1)
    starts_block = (
        ~is_general & is_general_at(-1) & ~is_beside_general & (starts_section | has_other_blocks)
    )
    return rows_where(rows, starts_block)["row"]


def _blanks_with_meaning(
    table: Table, cells: pl.DataFrame, has_other_blocks: bool
) -> Iterator[pl.DataFrame]:
    """Warn where an optional id looks typed block-wise, although its blanks mean "all"."""
    if not table.rows_add_up:
        return
    for column in table.columns:
        is_optional_id = column.refers_to and not column.required
        if not is_optional_id or column.typed not in cells:
            continue
        if cells[column.typed].null_count() in (0, cells.height):
            continue
        # The parts of a wide table have the same ids.
        one_part = cells.filter(pl.col(PART) == pl.col(PART).first()) if PART in cells else cells
        first_rows = _looks_blockwise(table, column, one_part, has_other_blocks)
        if len(first_rows):
            meaning = "every plant" if column.name == "plant_id" else "all the plant's products"
            message = (
                f"The {column.name} in {listed(first_rows)} counts for its own row alone, since "
                f"the blanks below it mean {meaning}. If it is meant for them too, repeat it there."
            )
            yield finding("warning", "id_not_repeated", message, column=column.name)


def _fill_blocks(table: Table, cells: pl.DataFrame) -> tuple[pl.DataFrame, dict[str, pl.Series]]:
    """The cells with the ids of their blocks, and the rows that were filled in each column."""
    columns = [
        column
        for column in _block_columns(table)
        if column.typed in cells and cells[column.typed].has_nulls()
    ]
    if not columns:
        return cells, {}
    above = cells.select(_repeated(table, column, cells).alias(column.typed) for column in columns)
    is_heading = _block_headings(cells, columns)
    filled_rows = {}
    for column in columns:
        rows = cells["row"].filter(above[column.typed].is_not_null())
        if len(rows):
            filled_rows[column.name] = rows
    cells = cells.with_columns(pl.col(name).fill_null(above[name]) for name in above.columns)
    return (cells.filter(~is_heading) if filled_rows else cells), filled_rows


def with_ids_repeated(table: Table, cells: pl.DataFrame) -> Step:
    """Fill each block's rows with the ids of its first row, where a blank has no other meaning."""
    cells, filled_rows = _fill_blocks(table, cells)
    findings = []
    if filled_rows:
        where = "; ".join(f"{name} in {listed(rows)}" for name, rows in filled_rows.items())
        message = f"A blank is read as the value above it: {where}."
        findings.append(finding("info", "id_repeated", message))
    findings.extend(_blanks_with_meaning(table, cells, has_other_blocks=bool(filled_rows)))
    return cells, findings


def with_labels(table: Table, cells: pl.DataFrame) -> pl.DataFrame:
    """Give rows that add up the text of their unknown columns as a label, to tell them apart."""
    if not table.rows_add_up or not (unknown := text_columns(cells, UNKNOWN)):
        return cells
    label = table["label"].typed
    joined = pl.concat_str(unknown, separator=", ", ignore_nulls=True).replace("", None)
    return cells.with_columns(
        (pl.coalesce(label, joined) if label in cells else joined).alias(label)
    )
