"""Rows of text cells, whose memory follows the cells that are filled."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress, repeat
from typing import overload

Row = Sequence[str]
"""The cells of a row from column A on. A blank cell is an empty text."""

BLANK_ROW: Row = []
"""The one object that stands for every row without cells. It must not be changed."""

_ALWAYS_A_LIST, _CELLS_PER_FILLED = 64, 8


class SparseRow(Sequence[str]):
    """A long row that is mostly blank, and stores only its filled cells."""

    __slots__ = ("filled", "length")

    def __init__(self, filled: Mapping[int, str], length: int) -> None:
        self.filled, self.length = dict(sorted(filled.items())), length

    def __len__(self) -> int:
        return self.length

    def __iter__(self) -> Iterator[str]:
        return map(self.filled.get, range(self.length), repeat(""))

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> list[str]: ...
    def __getitem__(self, index: int | slice) -> str | list[str]:
        if isinstance(index, slice):
            return list(self)[index]
        return self.filled.get(range(self.length)[index], "")


def _is_sparse(filled: int, length: int) -> bool:
    return length > max(_ALWAYS_A_LIST, filled * _CELLS_PER_FILLED)


def row_of(filled: Mapping[int, str]) -> Row:
    """Build the row that has these texts by their columns, and ends with the last of them."""
    length = max(filled, default=-1) + 1
    if _is_sparse(len(filled), length):
        return SparseRow(filled, length)
    return [filled.get(column, "") for column in range(length)]


def compact(cells: list[str]) -> Row:
    """Return an equal row that takes little memory, however many of the cells are blank."""
    length = len(cells)
    if length <= _ALWAYS_A_LIST:
        return cells or BLANK_ROW
    filled = {column: cells[column] for column in compress(range(length), cells)}
    return SparseRow(filled, length) if _is_sparse(len(filled), length) else cells


def filled_columns(row: Row) -> Iterable[int]:
    """The columns in which the row has a text, from left to right."""
    return row.filled if type(row) is SparseRow else compress(range(len(row)), row)


def filled_cells(row: Row) -> dict[int, str]:
    """The texts of a row by their columns, without the blank cells."""
    return {column: row[column] for column in filled_columns(row)}


def is_filled(row: Row) -> bool:
    """Whether the row has any text."""
    return bool(row.filled) if type(row) is SparseRow else any(row)
