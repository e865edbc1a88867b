"""What the workbooks of ecoinvent and BAFU share: header rows, key columns and result columns."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from cradleline.model.resources import config

HEADER_ROWS = 12
"""A header is looked for in so many rows at the top of a sheet."""

FirstRows = Sequence[Sequence[str]]
"""The first rows of a sheet as text, all of the same length."""


class LayoutError(Exception):
    """A workbook is meant as a database's results, but cannot be read as such."""


@dataclass(frozen=True)
class ResultColumn:
    """A column of a sheet that holds one indicator of one method."""

    position: int
    method: str
    indicator: str
    unit: str
    """The unit as the header states it."""


@dataclass(frozen=True)
class Layout:
    """Where a sheet has its header, its descriptions of datasets and its results."""

    header_row: int
    """The position of the last header row."""
    keys: Mapping[str, int]
    """The position of each column that describes a dataset."""
    results: Sequence[ResultColumn]


def settings(part: str) -> Any:
    """Return a part of config/results_workbooks.yaml."""
    return config("results_workbooks.yaml")[part]


def column_letter(position: int) -> str:
    """Name a column as a spreadsheet does, so that position 0 is A."""
    return str(xl_col_to_name(position))


def plain_heading(heading: str) -> str:
    """Reduce a heading to lower case without spaces and punctuation, for comparing it."""
    return re.sub(r"[\W_]", "", heading.lower())


def positions_of(row: Sequence[str], headings: Sequence[str]) -> list[int]:
    """List the positions at which a row holds one of the headings."""
    wanted = set(map(plain_heading, headings))
    return [position for position, cell in enumerate(row) if plain_heading(cell) in wanted]


def key_positions(
    top: FirstRows, header_row: int, keys: Mapping[str, Sequence[str]]
) -> dict[str, int]:
    """Locate each key column, which the header row must hold exactly once."""
    positions = {}
    for key, headings in keys.items():
        matches = positions_of(top[header_row], headings)
        if len(matches) != 1:
            count = f"{len(matches)} columns" if matches else "no column"
            raise LayoutError(f"row {header_row + 1} has {count} named '{headings[0]}'")
        positions[key] = matches[0]
    return positions


def filled_rightwards(row: Sequence[str]) -> list[str]:
    """Repeat a heading that stands once above a group of columns for each of them."""
    filled: list[str] = []
    for cell in row:
        filled.append(cell or (filled[-1] if filled else ""))
    return filled


def refuse_repeated(columns: Sequence[ResultColumn]) -> None:
    """Raise LayoutError if two columns give the same indicator of the same method."""
    seen: dict[tuple[str, str], ResultColumn] = {}
    for column in columns:
        first = seen.setdefault((column.method, column.indicator), column)
        if first is not column:
            raise LayoutError(
                f"the columns {column_letter(first.position)} and "
                f"{column_letter(column.position)} both give "
                f"{column.indicator} under {column.method}"
            )
