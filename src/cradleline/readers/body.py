"""The rows below a header as a frame of text, and what a sheet's formatting says about them.

The frame, which the readers call `cells`, has a column for each heading and the column `row`,
numbered as in a spreadsheet. A heading that stands for a column of the table gets that column's
`typed` name, such as `amount__typed`. Further columns mark its cells. Their names add one of the
suffixes below, as in `amount__typed__merged`.
"""

from collections.abc import Collection, Iterable, Iterator

import polars as pl

from cradleline.model.findings import finding, flag
from cradleline.model.frames import FEW_ROWS, distinct_values, holds_any
from cradleline.model.parsing.csv_text import Grid, StoredNumber
from cradleline.model.tables.model import TYPED, Table
from cradleline.readers.columns import Columns, columns_below
from cradleline.readers.declared import Declared, meant_as_typed
from cradleline.readers.headers import Header, Heading
from cradleline.readers.words import vocabulary

STORED = "__stored"
"""Whether a workbook stores the cell as a number, and not as text."""
MERGED = "__merged"
"""The first row of the merged cell to which the cell belongs."""
SUM = "__sum"
"""Whether the cell is a formula that sums its own column."""
DASH = "__dash"
"""Whether the cell is empty on purpose, and so does not repeat the one above."""

UNKNOWN, UNNAMED = "unknown_", "unnamed_"
"""The prefixes of the columns under a heading that is not read, and under none."""
PART = "part"
"""In a table with a column for each product or month: the heading of the row's amount."""

HEADER_UNIT, HEADER_YEAR = "header_unit", "header_year"
"""The columns for what a heading says about the amounts below it."""

_ROWS_NAMED = 10


def name_of(heading: Heading) -> str:
    """The name of the frame's column that holds the cells under a heading."""
    if heading.column and not heading.fault:
        return heading.column.typed
    return f"{UNKNOWN if heading.text else UNNAMED}{heading.index}"


def text_columns(cells: pl.DataFrame, *prefixes: str) -> list[str]:
    """The columns of text whose names have one of the prefixes, or all if no prefix is given."""
    if not prefixes:
        of_table = [name for name in cells.columns if name.endswith(TYPED)]
        return of_table + text_columns(cells, UNKNOWN, UNNAMED)
    return [name for name in cells.columns if name.startswith(prefixes) and "__" not in name]


def marked(cells: pl.DataFrame, name: str, suffix: str) -> pl.Expr:
    """A yes-or-no mark of a column's cells, which is false where the frame has no such marks."""
    return pl.col(name + suffix).fill_null(False) if name + suffix in cells else pl.lit(False)


def any_filled(names: Iterable[str]) -> pl.Expr:
    """Whether the row has a cell in any of the columns."""
    return pl.any_horizontal(False, *(pl.col(name).is_not_null() for name in names))


def with_any_filled(cells: pl.DataFrame, names: Collection[str]) -> pl.DataFrame:
    """Keep the rows that have a cell in any of the columns."""
    if not all(cells[name].has_nulls() for name in names):
        return cells
    return cells.filter(any_filled(names))


def listed(rows: pl.Series) -> str:
    """Row numbers for a message, as in 'row 4' or 'rows 4, 9 and 12 more'."""
    numbers = rows.unique().sort()
    named = ", ".join(map(str, numbers.head(_ROWS_NAMED)))
    more = f" and {len(numbers) - _ROWS_NAMED} more" if len(numbers) > _ROWS_NAMED else ""
    return f"row {named}" if len(numbers) == 1 else f"rows {named}{more}"


def _is_ascii(texts: pl.Series) -> bool:
    if len(texts) < FEW_ROWS:
        return all(text.isascii() for text in distinct_values(texts))
    return texts.str.len_bytes().sum() == texts.str.len_chars().sum()


def _trimmed(cells: pl.DataFrame) -> pl.DataFrame:
    """Strip the spaces around cells, bring accents into one form, and make blank cells null."""
    if cells.is_empty():
        return cells
    cells = cells.select_seq(pl.all().str.strip_chars().replace("", None))
    with_accents = [column.name for column in cells.get_columns() if not _is_ascii(column)]
    return cells.with_columns(pl.col(with_accents).str.normalize("NFC")) if with_accents else cells


def _without_dashes(table: Table, cells: pl.DataFrame, declared: Declared) -> pl.DataFrame:
    """Blank the cells that hold a dash or n/a, unless that is an id, and mark them as DASH."""
    dashes = vocabulary("empty_cells")
    with_dashes = [name for name in text_columns(cells) if holds_any(cells[name], dashes)]
    if not with_dashes:
        return cells
    is_id = meant_as_typed(table, cells, declared)
    changed = []
    for name in with_dashes:
        is_dash = pl.col(name).is_in(dashes) & ~is_id.get(name, pl.lit(False))
        changed += [pl.when(~is_dash).then(name).alias(name), is_dash.alias(name + DASH)]
    return cells.with_columns(changed)


def _marks(grid: Grid, columns: Columns, index: int) -> dict[str, pl.Series]:
    """The marks that a workbook gives the cells of one column, by suffix."""
    marks, sums = {}, grid.formatting.sums
    if not grid.delimiter:
        is_stored = [isinstance(text, StoredNumber) for text in columns.texts_of(index)]
        marks[STORED] = pl.Series(is_stored, dtype=pl.Boolean)
    if sums:
        marks[SUM] = pl.Series([(row, index) in sums for row in columns.rows], dtype=pl.Boolean)
    if columns.merged_from:
        origins = [columns.merged_from.get((row, index)) for row in columns.rows]
        marks[MERGED] = pl.Series(origins, dtype=pl.Int64)
    return marks


def _all_headings(header: Header, grid: Grid, columns: Columns) -> list[Heading]:
    """The headings that have a text, and a blank one for each other column that has cells."""
    headed = {heading.index: heading for heading in header.headings if heading.text}
    of_rest = range(0 if grid.rest is None else grid.rest.width)
    indices = sorted({*headed, *columns.texts, *of_rest})
    return [headed.get(index) or Heading(index, "") for index in indices]


def read_body(
    table: Table, grid: Grid, header: Header, across: set[int], declared: Declared
) -> pl.DataFrame:
    """The trimmed cells of every row below the header that is not blank.

    A dash is a blank, unless it is a declared id or name.
    A cell that is merged over several of the columns `across` counts for each of them.
    """
    below = columns_below(grid, header.last_row, across)
    headings = _all_headings(header, grid, below)
    cells = pl.DataFrame(
        [pl.Series(str(each.index), below.texts_of(each.index), pl.String) for each in headings]
    )
    numbers = pl.Series("row", below.rows, pl.UInt32) + 1
    if grid.rest is not None:
        cells = pl.concat([cells, grid.rest], how="diagonal")
        of_rest = pl.int_range(grid.rest.height, dtype=pl.UInt32, eager=True) + len(grid.rows) + 1
        numbers = pl.concat([numbers, of_rest])
    columns = [numbers]
    for heading, series in zip(headings, _trimmed(cells), strict=True):
        if heading.text or series.null_count() < len(series):
            name = name_of(heading)
            columns.append(series.alias(name))
            marks = _marks(grid, below, heading.index)
            columns.extend(mark.alias(name + suffix) for suffix, mark in marks.items())
    cells = pl.DataFrame(columns)
    cells = _without_dashes(table, cells, declared)
    return with_any_filled(cells, text_columns(cells))


def merged_amounts(table: Table, cells: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Errors for an amount that is merged over rows which add up. `cells` has the values too."""
    origin = f"amount{TYPED}{MERGED}"
    if "amount" not in table.names or origin not in cells:
        return
    # Recipes of different products or plants are never added, and neither are different years.
    apart = ("product_id", "plant_id") if "material" in table.names else ("year",)
    together = [origin, *(name for name in (PART, *apart) if name in cells)]
    shared = cells.filter(
        pl.col(origin).is_not_null(), pl.len().over(together) > 1, pl.col("amount") != 0
    )
    message = (
        "The amount is merged over several rows, so it could be that of each or of all together. "
        "Unmerge it, and give each row its own amount."
    )
    yield flag(shared, "error", "merged_amount", message, column="amount", product_id=None)


def hidden_data_findings(
    grid: Grid, header: Header, cells: pl.DataFrame, used: set[int]
) -> Iterator[pl.DataFrame]:
    """Warnings for data that counts although it is hidden or struck through.

    `used` holds the indices of the columns that are read.
    """
    formatting = grid.formatting
    if cells.is_empty():
        return
    if formatting.is_hidden:
        message = "The sheet is hidden, and still counts. Delete it if it is out of date."
        yield finding("warning", "hidden_sheet", message)
    hidden = [
        f"'{heading.text}'"
        for heading in header.headings
        if heading.index in used & formatting.hidden_columns
        and (name_of(heading) not in cells or cells[name_of(heading)].is_not_null().any())
    ]
    if hidden:
        message = (
            f"Hidden columns still count: {', '.join(hidden)}. Show them, and delete what is out "
            "of date."
        )
        yield finding("warning", "hidden_column", message)
    struck = {row for row, column in formatting.struck if column in used}
    for check, rows, state in (
        ("struck_row", struck, "is struck through, wholly or in part"),
        ("hidden_row", formatting.hidden_rows - struck, "is hidden or filtered out"),
    ):
        if rows:
            row_numbers = cells.select("row").unique(maintain_order=True)
            message = f"The row {state}, and still counts. Delete it if it should not."
            yield flag(
                row_numbers.filter((pl.col("row") - 1).is_in(list(rows))), "warning", check, message
            )
