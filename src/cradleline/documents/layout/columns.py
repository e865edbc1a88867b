"""Fitting a table to a printed page: the widths of its columns, and where to split it."""

from collections.abc import Sequence
from typing import NamedTuple

PORTRAIT_PT, LANDSCAPE_PT = 493.0, 740.0
"""The width between the margins of an A4 page, as the template sets them."""
NORMAL_PT, DENSE_PT = 8.5, 7.5
"""The sizes of a table's type."""

_LETTER_EM = 0.53
_PADDING_PT = 7.0
_NARROWEST = 3
_LONGEST_WORD = 22
"""The template breaks a word with more letters than this."""
_COMFORTABLE = 24
"""The number of letters per line below which running text is hard to read."""


class Column(NamedTuple):
    """The number of letters per line that a column needs at least, and that it could use."""

    least: int
    most: int


class Part(NamedTuple):
    """The columns of a table that are printed together, by position, and their widths."""

    positions: list[int]
    widths: list[float]


def measure(heading: str, cells: Sequence[str], *, is_numeric: bool) -> Column:
    """Measure a column from its text. Figures never wrap."""
    lines = [line for cell in cells for line in cell.splitlines()]
    longest_line = max(map(len, lines), default=0)
    longest_word = max((len(w) for text in (heading, *lines) for w in text.split()), default=1)
    least = max(min(longest_word, _LONGEST_WORD), _NARROWEST)
    if is_numeric or longest_line <= 14:
        least = max(least, longest_line)
    else:
        least = max(least, min(longest_line // 2 + 1, _COMFORTABLE))
    if heading == "Unit":
        least += 1  # A unit such as kg/m³ has wide letters, and would break at its slash.
    return Column(least, max(least, min(max(longest_line, len(heading)), 90)))


def _points(letters: int, size: float) -> float:
    return letters * _LETTER_EM * size + _PADDING_PT


def fits(columns: Sequence[Column], page: float, size: float) -> bool:
    """Tell whether the columns fit a page of that width in type of that size."""
    return sum(_points(column.least, size) for column in columns) <= page


def _widths(columns: Sequence[Column], page: float, size: float) -> list[float]:
    """Give each column its least width, and share the rest by how much more it could use."""
    least = [_points(column.least, size) for column in columns]
    most = [_points(column.most, size) for column in columns]
    if sum(most) <= page or sum(least) >= page:
        return most if sum(most) <= page else least
    share = (page - sum(least)) / (sum(most) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, most, strict=True)]


def parts(columns: Sequence[Column], labels: int, page: float, size: float) -> list[Part]:
    """Split a table evenly into as few parts as fit. Each repeats the first `labels` columns."""
    rest = list(range(labels, len(columns)))
    groups = [list(range(len(columns)))]
    for count in range(1, len(rest) + 1):
        each = -(-len(rest) // count)
        groups = [[*range(labels), *rest[at : at + each]] for at in range(0, len(rest), each)]
        if all(fits([columns[n] for n in group], page, size) for group in groups):
            break
    return [Part(group, _widths([columns[n] for n in group], page, size)) for group in groups]
