"""A worksheet before it is written: rows of text, numbers and formulas under their headings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

import polars as pl
from xlsxwriter.utility import xl_col_to_name

from cradleline.documents import words
from cradleline.rulebooks.sheets import Sheet

HEADER_ROW = 3
"""The row of the headings, counted from 1. Above it are the title and the banner."""
EXPONENT = "0.00E+00;-0.00E+00;0"

NOT_COMPLETE, DATA_GAP, NOT_DECLARED = "not complete", "data gap", "ND"
AGREES, DIFFERS = "agrees", "DIFFERS"

Value = float | str
"""A figure, or the words that stand in its place, such as `NOT_COMPLETE`."""


class Figure(NamedTuple):
    """A cell of the calculation: a constant, or a formula with the value that it gives."""

    value: Value
    number_format: str | None = None
    """None stands for the format of an amount, which suits the size of the value."""
    formula: str | None = None
    """It consists of cell addresses and this package's own words, and never of a user's text."""
    is_input: bool = False
    """Whether it is marked as a cell that the verifier may change."""
    is_left_aligned: bool = False


Cell = str | float | bool | Figure | None


def result_format(value: Value, indicator: str | None) -> str:
    """Return the number format that shows a result as the reports write it."""
    if isinstance(value, str) or value == 0:
        return "#,##0.00;-#,##0.00;0" if words.is_in_decimals(indicator) else EXPONENT
    return format_like(words.result(value, indicator))


def format_like(written: str) -> str:
    """Return the number format that has the notation and the decimals of a written number."""
    if "E" in written:
        return EXPONENT
    decimals = len(written.partition(".")[2])
    return f"#,##0.{'0' * decimals}" if decimals else "#,##0"


@dataclass
class Grid:
    """One table on a worksheet of its own, which knows the addresses of its cells."""

    name: str
    title: str
    header: Sequence[str]
    notes: Sequence[str] = ()
    key_columns: int = 0
    """The number of columns that stay in view, and that every printed page repeats."""
    has_filter: bool = True
    """A filter can also sort. So a table has none if formulas refer to its single cells."""
    rows: list[Sequence[Cell]] = field(default_factory=list)
    hidden: Mapping[str, Sequence[Cell]] = field(default_factory=dict)
    """Further columns by heading, after all others. They hold ids and figures for programs."""

    @classmethod
    def of(cls, sheet: Sheet) -> Self:
        """Take over a table of a report, which has no formulas."""
        return cls(sheet.name, sheet.title, sheet.header, sheet.notes, rows=list(sheet.rows))

    @classmethod
    def of_frame(
        cls,
        name: str,
        title: str,
        rows: pl.DataFrame,
        columns: Mapping[str, str | pl.Expr],
        notes: Sequence[str] = (),
    ) -> Self:
        """Make a table without formulas from some columns of a frame, each under its heading."""
        cells = rows.with_columns(**columns).select(list(columns)).rows()
        return cls(name, title, list(columns), notes, rows=list(cells))

    def with_hidden(self, rows: pl.DataFrame, columns: Mapping[str, str | pl.Expr]) -> Self:
        """Add some columns of a frame as hidden ones. It has a row for each row of the grid."""
        cells = rows.with_columns(**columns).select(list(columns))
        return replace(self, hidden=cells.to_dict(as_series=False))

    def _letter(self, heading: str) -> str:
        return str(xl_col_to_name(self.header.index(heading)))

    def beside(self, heading: str) -> str:
        """Return the address of a cell in the row that is appended next."""
        return f"${self._letter(heading)}{HEADER_ROW + 1 + len(self.rows)}"

    def address(self, heading: str, row: int) -> str:
        """Return the address of one cell, for use on any sheet. The first `row` is 0."""
        return f"'{self.name}'!${self._letter(heading)}${HEADER_ROW + 1 + row}"

    def cells(self, heading: str, first_row: int, last_row: int) -> str:
        """Return the address of a range of rows under a heading, for use on any sheet."""
        end = f"${self._letter(heading)}${HEADER_ROW + 1 + last_row}"
        return f"{self.address(heading, first_row)}:{end}"

    def column(self, heading: str) -> str:
        """Return the address of all the cells under a heading, for use on any sheet."""
        return self.cells(heading, 0, max(len(self.rows) - 1, 0))

    def value(self, heading: str, row: int) -> Value:
        """Return what one cell shows."""
        cell = self.rows[row][self.header.index(heading)]
        if isinstance(cell, Figure):
            return cell.value
        return "" if cell is None else cell

    def values(self, heading: str) -> list[Value]:
        """Return what the cells under a heading show."""
        return [self.value(heading, row) for row in range(len(self.rows))]
