"""What the two layouts have in common: header rows, key columns and columns of results."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from cradleline.model.resources import config

HEADER_ROWS = 12
"""A header is looked for in so many rows at the top of a sheet."""

Top = Sequence[Sequence[str]]
"""The first rows of a sheet as text, all of the same length."""


class LayoutError(Exception):
    """A workbook is meant as a database's results, but cannot be read as such."""


@dataclass(frozen=True)
class ResultColumn:
    position: int
    method: str
    indicator: str
    unit: str
    """As the header states it."""


@dataclass(frozen=True)
class Layout:
    header_row: int
    """The position of the last header row."""
    keys: Mapping[str, int]
    """The position of each column that describes a dataset."""
    results: Sequence[ResultColumn]


def settings(part: str) -> Any:
    """A part of config/results_workbooks.yaml."""
    return config("results_workbooks.yaml")[part]


def letter(position: int) -> str:
    """A column as a spreadsheet names it."""
    return str(xl_col_to_name(position))


def plain(heading: str) -> str:
    """A heading without letter case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", heading.lower())


def positions_of(row: Sequence[str], headings: Sequence[str]) -> list[int]:
    """Where a row holds one of the headings."""
    wanted = set(map(plain, headings))
    return [position for position, cell in enumerate(row) if plain(cell) in wanted]


def key_positions(top: Top, header_row: int, keys: Mapping[str, Sequence[str]]) -> dict[str, int]:
    """The position of each key column, which the header row must hold exactly once."""
    positions = {}
    for key, headings in keys.items():
        found = positions_of(top[header_row], headings)
        if len(found) != 1:
            count = f"{len(found)} columns" if found else "no column"
            raise LayoutError(f"row {header_row + 1} has {count} named '{headings[0]}'")
        positions[key] = found[0]
    return positions


def filled_rightwards(row: Sequence[str]) -> list[str]:
    """A heading that stands once above a group of columns, repeated for each of them."""
    filled: list[str] = []
    for cell in row:
        filled.append(cell or (filled[-1] if filled else ""))
    return filled


def refuse_repeated(columns: Sequence[ResultColumn]) -> None:
    """Two columns of one indicator leave open which of them is meant."""
    seen: dict[tuple[str, str], ResultColumn] = {}
    for column in columns:
        first = seen.setdefault((column.method, column.indicator), column)
        if first is not column:
            raise LayoutError(
                f"the columns {letter(first.position)} and {letter(column.position)} both give "
                f"{column.indicator} under {column.method}"
            )
