"""Collecting the filled cells of a sheet, within the limits for a workbook."""

from cradleline.model.catalog.cited import limit
from cradleline.model.parsing.csv_text import Formatting, Grid, UnreadableError
from cradleline.model.parsing.rows import BLANK_ROW, Row, filled_cells, row_of
from cradleline.model.parsing.size_limits import (
    MOST_COLUMNS,
    MOST_ROWS,
    SAVE_AS_CSV,
    refuse_beyond,
    refuse_unpacked,
    unpacked_allowance,
)

_BYTES_PER_CELL, _BYTES_PER_ROW = 16, 8
"""The memory that a cell takes beside its text, and that a row takes even if it is blank."""


class Allowance:
    """What the sheets of one workbook may hold together.

    A few bytes can repeat a row or refer to a long text a million times. So the cells count at the
    size that they have when they are written out.
    """

    def __init__(self, packed_bytes: int) -> None:
        self._most_bytes = unpacked_allowance(packed_bytes)
        self._most_cells = limit("workbook_cells")
        self._bytes = self._cells = 0

    def spend(self, *, cells: int = 0, characters: int = 0, rows: int = 0) -> None:
        """Count what is about to be stored, or raise UnreadableError if it is too much."""
        self._cells += cells
        self._bytes += cells * _BYTES_PER_CELL + characters + rows * _BYTES_PER_ROW
        refuse_beyond(self._most_cells, self._cells, "The workbook", "filled cells", SAVE_AS_CSV)
        refuse_unpacked(self._bytes, self._most_bytes)


class Sheet:
    """A sheet while it is being read. Rows and columns are counted from 0."""

    def __init__(self, name: str, allowance: Allowance) -> None:
        self.name = name
        self.formatting = Formatting()
        self._allowance = allowance
        self._rows: list[Row] = []
        self._hidden_columns: set[range] = set()

    def refuse_outside(self, row: int, column: int) -> None:
        """Raise UnreadableError for a place that no spreadsheet program has."""
        if not (0 <= row < MOST_ROWS and 0 <= column < MOST_COLUMNS):
            raise UnreadableError(
                f"The sheet '{self.name}' is larger than a spreadsheet can be. The limit is "
                f"{MOST_ROWS:,} rows and {MOST_COLUMNS:,} columns. Save its table as CSV."
            )

    def put(self, rows: range, texts: dict[int, str]) -> None:
        """Store the same texts, which are given by their columns, in each of the rows."""
        if not texts or not rows:
            return
        self.refuse_outside(rows.start, min(texts))
        self.refuse_outside(rows.stop - 1, max(texts))
        new_rows = max(rows.stop - len(self._rows), 0)
        characters = sum(map(len, texts.values()))
        self._allowance.spend(
            cells=len(texts) * len(rows), characters=characters * len(rows), rows=new_rows
        )
        self._rows.extend([BLANK_ROW] * new_rows)
        cells = row_of(texts)
        for row in rows:
            self._rows[row] = self._joined(row, texts) if self._rows[row] else cells

    def _joined(self, row: int, texts: dict[int, str]) -> Row:
        """Complete a row that the file gives in several pieces."""
        earlier = filled_cells(self._rows[row])
        if not earlier.keys().isdisjoint(texts):
            raise ValueError("A cell is given twice")
        return row_of(earlier | texts)

    def hide_columns(self, columns: range) -> None:
        """Note that the columns are hidden."""
        self._hidden_columns.add(columns)

    def grid(self) -> Grid:
        """The cells and the formatting that have been collected."""
        width = max(map(len, self._rows), default=0)
        for columns in self._hidden_columns:
            self.formatting.hidden_columns.update(range(columns.start, min(columns.stop, width)))
        return Grid(self._rows, delimiter="", formatting=self.formatting)
