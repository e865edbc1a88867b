"""From the bytes of a CSV file to a grid of text cells."""

import codecs
import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import polars as pl

from cradleline.model.parsing.rows import Row, compact, is_filled
from cradleline.model.parsing.size_limits import (
    MOST_COLUMNS,
    XLS_SIGNATURE,
    ZIP_SIGNATURE,
    refuse_oversize,
)
from cradleline.model.parsing.size_limits import UnreadableError as UnreadableError

_DELIMITERS = ",;\t"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_RESAVE = "Save it as 'CSV UTF-8'."
_WIDEST_FRAME, _CELLS_PER_CHARACTER = 1000, 2


class StoredNumber(str):
    """The text of a cell that a workbook stores as a number. It has a decimal point."""


class Span(NamedTuple):
    """The rows and columns that a merged cell covers, counted from 0."""

    rows: range
    columns: range


@dataclass
class Formatting:
    """What a sheet shows beside its cells' values. Rows and columns are counted from 0."""

    is_hidden: bool = False
    merged: list[Span] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[tuple[int, int]] = field(default_factory=set)
    """The row and column of each cell that is struck through."""
    sums: set[tuple[int, int]] = field(default_factory=set)
    """The row and column of each formula that sums a range of its own column."""


@dataclass(frozen=True)
class Grid:
    """The cells of a file or sheet, as text."""

    rows: Sequence[Row]
    """Blank rows included, so that the first is row 1 of a spreadsheet."""
    delimiter: str
    """What separates the cells of a text file. It is empty for a workbook."""
    assumed: str | None = None
    """The code page, if the file is not in Unicode."""
    rest: pl.DataFrame | None = None
    """The rows after `rows`, if Polars could read them. Its blank cells are null."""
    formatting: Formatting = field(default_factory=Formatting)

    @cached_property
    def filled_rows(self) -> list[int]:
        """The positions in `rows` of those that have any text."""
        return [index for index, row in enumerate(self.rows) if row and is_filled(row)]


def refuse_too_wide(cells: int, row: int) -> None:
    """Raise UnreadableError for a row of a text file with more cells than a spreadsheet has."""
    if cells > MOST_COLUMNS:
        raise UnreadableError(
            f"The row has more than {MOST_COLUMNS:,} cells, which is the limit. Delete surplus "
            "separators, or give each product a row instead of a column.",
            row,
        )


def checked_row(cells: list[str], row: int) -> Row:
    """Return the cells of the row with that number in little memory, unless they are too many."""
    refuse_too_wide(len(cells), row)
    return compact(cells)


def decode(content: bytes, fallback: str | None) -> tuple[str, str | None]:
    """The text of a file, and the code page if `fallback` had to be assumed."""
    if content.startswith((ZIP_SIGNATURE, XLS_SIGNATURE)):
        raise UnreadableError(f"The file is a workbook, not CSV. {_RESAVE}")
    refuse_oversize(io.BytesIO(content))
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)), "utf-8")
    if encoding == "utf-8" and 0 in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        decoded, assumed = content.decode(encoding), None
    except UnicodeDecodeError as error:
        if not fallback or encoding != "utf-8":
            row = content.count(b"\n", 0, error.start) + 1
            raise UnreadableError(
                f"The file is not valid {encoding.upper()}. {_RESAVE}", row
            ) from None
        decoded, assumed = content.decode(fallback, errors="replace"), fallback
    if "\0" in decoded:
        raise UnreadableError(f"The file is not text. {_RESAVE}")
    return decoded, assumed


def _split_unquoted(decoded: str, delimiter: str, head: int) -> Grid | None:
    """Split a file quickly: its first `head` rows as lists, and the rest with Polars.

    Without quotation marks a line is a row, and no reader can split it in another way. Any other
    file gives None, and so does one whose frame would be mostly blank.
    """
    if (
        '"' in decoded
        or decoded.count("\r") != decoded.count("\r\n")
        or decoded[:4].lower() == "sep="
    ):
        return None
    *lines, rest = decoded.split("\n", head)
    if len(lines) < head or not rest:
        return None
    line_count = rest.count("\n") if rest.endswith("\n") else rest.count("\n") + 1
    width = max(*(line.count(delimiter) + 1 for line in lines), 2)
    if width > _WIDEST_FRAME or width * line_count > _CELLS_PER_CHARACTER * len(decoded):
        return None
    try:
        rows = list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))
        # The first line settles the width, and keeps blank lines after it from being skipped.
        frame = pl.read_csv(
            delimiter.join(map(str, range(width))).encode() + b"\n" + rest.encode(),
            separator=delimiter,
            quote_char=None,
            infer_schema=False,
        )
    except (csv.Error, pl.exceptions.PolarsError):
        return None
    is_whole = frame.height == line_count
    return Grid(rows, delimiter, rest=frame) if is_whole else None


def read_grid(content: bytes, fallback: str | None = None, head: int | None = None) -> Grid:
    """Decode a CSV file and split it into cells.

    `fallback` is the code page of a file that is not in Unicode. With `head`, the rows after that
    many may come as a frame.
    """
    return split_text(*decode(content, fallback), head)


def split_text(decoded: str, assumed: str | None, head: int | None) -> Grid:
    """Split decoded text into cells, at the delimiter that most of its lines have."""
    likely = max(_DELIMITERS, key=lambda mark: _lines_with(mark, decoded))
    if head and (plain := _split_unquoted(decoded, likely, head)):
        return replace(plain, assumed=assumed)
    lines = io.StringIO(decoded, newline="")
    first = lines.readline()
    if first.lower().startswith("sep=") and first[4:5] in tuple(_DELIMITERS):
        # Excel writes this hint above the table and does not count it as a row.
        delimiter = first[4]
    else:
        lines.seek(0)
        delimiter = likely
    rows: list[Row] = []
    try:
        for cells in csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True):
            rows.append(checked_row(cells, len(rows) + 1))
    except csv.Error as error:
        message = f"The row cannot be split into cells ({error}). Check its quotation marks."
        raise UnreadableError(message, len(rows) + 1) from None
    return Grid(rows, delimiter, assumed)


def _lines_with(mark: str, decoded: str) -> tuple[int, int]:
    """How many of the first lines have a mark, and how often it occurs in them.

    A header has no decimal commas, so the true delimiter is on more lines than a false one.
    """
    lines = decoded[:20_000].splitlines()[:20]
    return sum(mark in line for line in lines), sum(line.count(mark) for line in lines)
