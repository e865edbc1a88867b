"""The rows below a header as a frame of text, and what a sheet's formatting says about them.

The frame, which the readers call `cells`, has a column for each heading and the column `row`,
numbered as in a spreadsheet. A heading that stands for a column of the table gets that column's
`typed` name, such as `amount__typed`. Further columns mark its cells. Their names add one of the
suffixes below, as in `amount__typed__merged`.
"""

from collections.abc import Iterable, Iterator

import polars as pl

from cradleline.model.findings import finding, flag
from cradleline.model.parsing.csv_text import Grid, StoredNumber
from cradleline.model.tables.model import TYPED, Table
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


def listed(rows: pl.Series) -> str:
    """Row numbers for a message, as in 'row 4' or 'rows 4, 9 and 12 more'."""
    numbers = rows.unique().sort()
    named = ", ".join(map(str, numbers.head(_ROWS_NAMED)))
    more = f" and {len(numbers) - _ROWS_NAMED} more" if len(numbers) > _ROWS_NAMED else ""
    return f"row {named}" if len(numbers) == 1 else f"rows {named}{more}"


def _trimmed(cells: pl.DataFrame) -> pl.DataFrame:
    """Strip the spaces around cells, bring accents into one form, and make blank cells null."""
    text = pl.all().str
    has_accents = cells.select(text.len_bytes().sum() != text.len_chars().sum()).row(0, named=True)
    trimmed = []
    for name in cells.columns:
        cell = pl.col(name).str.strip_chars()
        cell = cell.str.normalize("NFC") if has_accents[name] else cell
        trimmed.append(pl.when(cell != "").then(cell))
    return cells.select(trimmed)


def _unmerged(
    grid: Grid, first: int, across: set[int]
) -> tuple[list[list[str]], dict[tuple[int, int], int]]:
    """Repeat each merged cell in the rows that it covers.

    Returns the rows from `first` on, and the number of the merged cell's first row at each position
    that one covers. A merged cell is repeated sideways only in the columns `across`. A row that has
    no cell of its own is just the lower part of a tall row, and stays blank.
    """
    if not grid.formatting.merged:
        return grid.rows[first:], {}
    rows, origins = [list(row) for row in grid.rows], {}
    for span in grid.formatting.merged:
        top, left = span.rows.start, span.columns.start
        if not first <= top < len(rows) or left >= len(rows[top]):
            continue
        columns = [index for index in across if index in span.columns] if left in across else [left]
        for row in range(top, min(span.rows.stop, len(rows))):
            if not any(cell.strip() for cell in grid.rows[row]):
                continue
            rows[row].extend([""] * (max(columns) + 1 - len(rows[row])))
            for column in columns:
                rows[row][column] = grid.rows[top][left]
                origins[row, column] = top + 1
    return rows[first:], origins


def _without_dashes(table: Table, cells: pl.DataFrame, declared: Declared) -> pl.DataFrame:
    """Blank the cells that hold a dash or n/a, unless that is an id, and mark them as DASH."""
    dashes = vocabulary("empty_cells")
    has_dash = cells.select(pl.col(text_columns(cells)).is_in(dashes).any()).row(0, named=True)
    with_dashes = [name for name in has_dash if has_dash[name]]
    if not with_dashes:
        return cells
    is_id = meant_as_typed(table, cells, declared)
    changed = []
    for name in with_dashes:
        is_dash = pl.col(name).is_in(dashes) & ~is_id.get(name, pl.lit(False))
        changed += [pl.when(~is_dash).then(name).alias(name), is_dash.alias(name + DASH)]
    return cells.with_columns(changed)


def _marks(
    grid: Grid,
    first: int,
    column: int,
    texts: list[str | None],
    origins: dict[tuple[int, int], int],
) -> dict[str, pl.Series]:
    """The marks that a workbook gives a column's cells from the row `first` on, by suffix."""
    marks, rows, sums = {}, range(first, first + len(texts)), grid.formatting.sums
    if not grid.delimiter:
        marks[STORED] = pl.Series(
            [isinstance(text, StoredNumber) for text in texts], dtype=pl.Boolean
        )
    if sums:
        marks[SUM] = pl.Series([(row, column) in sums for row in rows], dtype=pl.Boolean)
    if origins:
        marks[MERGED] = pl.Series([origins.get((row, column)) for row in rows], dtype=pl.Int64)
    return marks


def _all_headings(header: Header, grid: Grid, rows: list[list[str]]) -> list[Heading]:
    """The header's headings, and a blank one for each column of cells to the right of them."""
    width = len(header.headings)
    beyond: set[int] = set()
    for row in rows:
        if len(row) > width:
            beyond.update(index for index in range(width, len(row)) if row[index])
    if grid.rest is not None:
        beyond.update(range(width, grid.rest.width))
    return [*header.headings, *(Heading(index, "") for index in sorted(beyond))]


def _column_texts(rows: list[list[str]], index: int) -> list[str | None]:
    return [row[index] if index < len(row) else None for row in rows]


def read_body(
    table: Table, grid: Grid, header: Header, across: set[int], declared: Declared
) -> pl.DataFrame:
    """The trimmed cells of every row below the header that is not blank.

    A dash is a blank, unless it is a declared id or name.
    A cell that is merged over several of the columns `across` counts for each of them.
    """
    first = header.last_row + 1
    rows, origins = _unmerged(grid, first, across)
    headings = _all_headings(header, grid, rows)
    texts = {heading.index: _column_texts(rows, heading.index) for heading in headings}
    cells = pl.DataFrame([pl.Series(str(index), texts[index], pl.String) for index in texts])
    if grid.rest is not None:
        cells = pl.concat([cells, grid.rest], how="diagonal")
    columns = []
    for heading, series in zip(headings, _trimmed(cells), strict=True):
        if heading.text or series.null_count() < len(series):
            name = name_of(heading)
            columns.append(series.alias(name))
            marks = _marks(grid, first, heading.index, texts[heading.index], origins)
            columns.extend(mark.alias(name + suffix) for suffix, mark in marks.items())
    cells = pl.DataFrame(columns).with_row_index("row", offset=first + 1)
    cells = _without_dashes(table, cells, declared)
    return cells.filter(any_filled(text_columns(cells)))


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
