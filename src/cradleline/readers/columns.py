"""The rows of a grid turned into columns, with each merged cell repeated where it reaches.

Only the rows and columns that hold a text are kept, so a far-away cell costs next to nothing.
"""

from bisect import bisect_left, bisect_right
from collections import Counter
from dataclasses import dataclass, field
from itertools import chain

from cradleline.model.catalog.cited import limit
from cradleline.model.parsing.csv_text import Grid, Span, UnreadableError
from cradleline.model.parsing.rows import filled_columns


@dataclass(frozen=True)
class Columns:
    """The cells below a header. Rows and columns are counted from 0."""

    rows: list[int]
    """The positions of the rows that have any text."""
    texts: dict[int, list[str]]
    """For each column that has any text, its cell in each of `rows`."""
    merged_from: dict[tuple[int, int], int] = field(default_factory=dict)
    """For each row and column that a merged cell covers, the number of that cell's first row."""

    def texts_of(self, index: int) -> list[str]:
        """The cells of a column, even of one that is blank."""
        return self.texts.get(index) or [""] * len(self.rows)


def refuse_scattered(grid: Grid) -> None:
    """Raise UnreadableError if a table's columns would be filled up with too many blank cells."""
    height = len(grid.filled_rows)
    if height * max(map(len, grid.rows), default=0) <= limit("blank_cells"):
        return
    rows = (grid.rows[row] for row in grid.filled_rows)
    per_column = Counter(chain.from_iterable(map(filled_columns, rows)))
    filled = per_column.total()
    most = max(limit("blank_cells"), filled * limit("blank_per_filled_cell"))
    if height * len(per_column) - filled > most:
        raise UnreadableError(
            f"The cells are scattered over {height:,} rows and {len(per_column):,} columns, with "
            f"more than {most:,} blank cells between them, which is the limit. Delete the cells "
            "beside the table, or give each amount a row of its own."
        )


def _repeat_merged(grid: Grid, columns: Columns, span: Span, indices: list[int]) -> None:
    """Copy a merged cell's text into the columns `indices` of the rows that it covers.

    A row that has no cell of its own is just the lower part of a tall row, and stays blank.
    """
    top, left = span.rows.start, span.columns.start
    text = grid.rows[top][left] if left < len(grid.rows[top]) else ""
    indices = [index for index in indices if text or index in columns.texts]
    if not indices:
        return
    columns.texts.update({index: columns.texts_of(index) for index in indices})
    for place in range(bisect_left(columns.rows, top), bisect_left(columns.rows, span.rows.stop)):
        row = columns.rows[place]
        if not any(grid.rows[row][index].strip() for index in filled_columns(grid.rows[row])):
            continue
        for index in indices:
            if (row, index) in columns.merged_from:
                raise UnreadableError("Merged cells overlap in the row. Unmerge them.", row + 1)
            columns.texts[index][place] = text
            columns.merged_from[row, index] = top + 1


def columns_below(grid: Grid, header_row: int, across: set[int]) -> Columns:
    """The columns of cells below a row. A merged cell is repeated sideways only in `across`."""
    positions = grid.filled_rows[bisect_right(grid.filled_rows, header_row) :]
    rows = [grid.rows[position] for position in positions]
    texts = {
        index: [row[index] if index < len(row) else "" for row in rows]
        for index in set(chain.from_iterable(map(filled_columns, rows)))
    }
    columns, sideways = Columns(positions, texts), sorted(across)
    for span in dict.fromkeys(grid.formatting.merged):
        left, right = span.columns.start, span.columns.stop
        if header_row < span.rows.start < len(grid.rows):
            covered = sideways[bisect_left(sideways, left) : bisect_left(sideways, right)]
            _repeat_merged(grid, columns, span, covered if left in across else [left])
    return columns
