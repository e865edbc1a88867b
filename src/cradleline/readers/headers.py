"""Find a table's header, and the column and unit for which each of its headings stands.

A heading is a column's own name, such as `density_kg_per_l`, or plain words from
config/headers.yaml with a unit, such as `Dichte (g/cm³)`.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from cradleline.model.catalog.result_units import read_result_unit
from cradleline.model.catalog.units import unit_name, units_of
from cradleline.model.parsing.csv_text import Grid, UnreadableError
from cradleline.model.tables.model import NUMERIC, Column, Kind, Table
from cradleline.model.text import closest, snake
from cradleline.readers.result_headings import heading_factor, indicator_units_of
from cradleline.readers.words import (
    folded,
    header_units,
    mass_shares,
    unit_key,
    vocabulary,
    wording,
)

TITLE_ROWS = 20
"""The header is looked for in this many rows."""

_BRACKETS = re.compile(r"(.*?)\s*(?:\((.+)\)|\[(.+)\])[\s*:]*", re.DOTALL)
_LONGEST_HEADING = 1000
"""A longer text stands for no column. Searching it for a unit could take minutes."""
_LEADING_IN = r"(?i)^(in|en)[\s_]+"
PER_YEAR = r"(?i)(?<!\s)\s*(/|\s(per|pro|par)\s)\s*(a|y|yr|year|jahr|an)$"
"""The end of a unit such as MWh/a. A long run of spaces is tried only from its start."""
_DIMENSIONS = ("kg", "MJ", "m3", "m2", "km", "tkm", "item", "kg/kg", "kg/m3")
MISSPELT_FROM = 0.85
"""The similarity from which a heading is taken for a misspelt column name."""


@dataclass(frozen=True)
class Heading:
    """One cell of the header: its position and text, and the column and unit that it stands for."""

    index: int
    text: str
    column: Column | None = None
    unit: str | None = None
    factor: float | None = None
    """What turns a cell into the column's own unit, if the heading gives a unit to convert."""
    rank: int = 0
    """0 for the column's own name. Of two headings for one column, the lower rank is read."""
    fault: str | None = None
    """Why it cannot be read as the column, although its words fit."""
    first_line: str | None = None
    """Its text without the unit, if the header has a second row for units."""
    is_amount: bool = False
    """Whether it heads the amounts of one product, material or month."""
    unit_index: int | None = None
    """The position of the column that gives the unit row by row."""
    is_by_mass: bool = False
    """Whether it gives in a share by mass what its column holds per litre."""
    restates_amount: bool = False
    """Whether it heads a recipe's shares in percent beside its masses."""

    @property
    def is_unknown(self) -> bool:
        """Whether it has a text that stands for no column."""
        return bool(self.text) and self.column is None


@dataclass(frozen=True)
class Header:
    """The cells that name a table's columns."""

    last_row: int
    """Counted from 0. The data starts below it."""
    headings: tuple[Heading, ...]

    @cached_property
    def read(self) -> dict[str, Heading]:
        """The headings that are read, by the name of their column."""
        return {
            heading.column.name: heading
            for heading in self.headings
            if heading.column and not heading.fault
        }


def is_unit(text: str) -> bool:
    """Whether the text is a unit of an amount or of a property."""
    return unit_name(text) in units_of(*_DIMENSIONS) or unit_key(text) in header_units()


def in_brackets(text: str) -> tuple[str, str | None]:
    """Split a heading into its words and what follows them in brackets, if anything does."""
    if len(text) <= _LONGEST_HEADING and (match := _BRACKETS.fullmatch(text)):
        return match[1], re.sub(_LEADING_IN, "", (match[2] or match[3]).strip())
    return text, None


def splits(text: str) -> Iterator[tuple[str, str | None]]:
    """The ways to read a heading as words and a unit, the likeliest first."""
    words, unit = in_brackets(text)
    yield words, unit
    for gap in re.finditer(r"[\s_,/]+|(?=%)", text[:80]):
        rest = re.sub(_LEADING_IN, "", text[gap.end() :])
        if rest and (is_unit(rest) or re.search(r"%|^\w{1,3}/\w", rest)):
            yield text[: gap.start()], rest


def _as_column(table: Table, column: Column, heading: Heading) -> Heading | None:
    """Read a heading's unit for a column that its words fit.

    Gives None if the unit shows that another column is meant, and a heading with a `fault` if the
    unit is missing or cannot be converted.
    """
    allowed, unit = wording(table.name, column), heading.unit
    heading = replace(heading, column=column)
    if column.kind not in NUMERIC or column.name == "year":
        return None if unit and is_unit(unit) else replace(heading, unit=None)
    if unit is None:
        if allowed.needs_unit and folded(heading.text) != allowed.words[0]:
            example = f"{heading.text} ({allowed.unit})"
            return replace(heading, fault=f"gives no unit. Add it, as in '{example}'.")
        return heading
    if column.name == "amount" and "unit" in table.names:
        is_yearly = "year" in table.names
        return replace(heading, unit=re.sub(PER_YEAR, "", unit) if is_yearly else unit)
    if indicator_units := indicator_units_of(table, column.name):
        if factor := heading_factor(unit, indicator_units):
            return replace(heading, factor=factor)
        wanted = " or ".join(dict.fromkeys(indicator_units.values()))
        return replace(heading, fault=f"is in {unit}. Give the results in {wanted}.")
    if allowed.any_unit:
        return heading
    if unit_key(unit) in allowed.sizes:
        return replace(heading, factor=allowed.sizes[unit_key(unit)])
    if allowed.or_by_mass and unit_key(unit) in mass_shares():
        return replace(heading, factor=mass_shares()[unit_key(unit)], is_by_mass=True)
    own_unit = allowed.unit or ("%" if column.kind is Kind.FRACTION else None)
    remedy = f"Give the values in {own_unit}, and head them so." if own_unit else "Remove the unit."
    return replace(heading, fault=f"is in {unit}, which cannot be read as {column.name}. {remedy}")


def _heading(table: Table, index: int, text: str, own_names: dict[str, Column]) -> Heading:
    """Find the column and unit for which the text of one heading stands."""
    if snake(text) in own_names or not text:
        return Heading(index, text, own_names.get(snake(text)))
    if len(text) > _LONGEST_HEADING:
        return Heading(index, text)
    if (
        re.fullmatch("[a-z]+(_[a-z]+)+", text)
        and closest(text, own_names, MISSPELT_FROM)
        and not is_unit(text.rpartition("_")[2])
    ):
        # Written like a column's own name, it is a misspelling of one, not plain words.
        return Heading(index, text)
    for words, unit in splits(text):
        key, fitting = folded(words), []
        for column in table.columns:
            column_words = wording(table.name, column).words
            if key in column_words:
                typed = Heading(index, text, unit=unit, rank=column_words.index(key) + 1)
                fitting.append(_as_column(table, column, typed))
        if readings := [heading for heading in fitting if heading]:
            # A density goes to the column that has its unit.
            return min(
                readings, key=lambda reading: (reading.fault is not None, reading.factor != 1)
            )
    return Heading(index, text)


def _same_words(table: Table, one: Heading, other: Heading) -> bool:
    """Whether the other heading is read for a column that this one's words would fit as well."""
    if other.fault or other.column is None:
        return False
    return folded(in_brackets(one.text)[0]) in wording(table.name, other.column).words


def has_own_names(table: Table, headings: Iterable[Heading]) -> bool:
    """Whether the table is complete with the columns that bear their own names."""
    named = {heading.column.name for heading in headings if heading.column and not heading.rank}
    required = {column.name for column in table.columns if column.required}
    return bool(named) and named >= required and table.name not in vocabulary("common_file_names")


def _with_shares_aside(table: Table, headings: list[Heading]) -> list[Heading]:
    """Where a recipe has both masses and shares in percent, read the masses as its amounts."""
    units = {
        heading.index: unit_name(heading.unit)
        for heading in headings
        if heading.column and heading.column.name == "amount" and heading.unit
    }
    masses = [index for index, unit in units.items() if unit in units_of("kg")]
    shares = [index for index, unit in units.items() if unit == "%"]
    if table.name != "recipes" or len(masses) != 1 or len(shares) != 1:
        return headings
    return [
        Heading(heading.index, heading.text, restates_amount=True)
        if heading.index in shares
        else heading
        for heading in headings
    ]


def _with_neighbours(table: Table, heading: Heading, headings: list[Heading]) -> Heading:
    """Complete a heading whose unit depends on another column: the density, or one of units."""
    if heading.column is None:
        return heading
    read = {other.column.name for other in headings if other.column and not other.fault}
    if heading.is_by_mass and read.isdisjoint({"density_kg_per_l", "density_kg_per_m3"}):
        fault = f"is in {heading.unit}, and needs a column of densities. Add it, or give g/l."
        return replace(heading, fault=fault)
    unit_words = {"unit", *map(folded, vocabulary("columns")["unit"]["words"])}
    unit_columns = [
        other.index for other in headings if other.is_unknown and folded(other.text) in unit_words
    ]
    lacks_unit = heading.column.required and heading.fault and not heading.unit
    if lacks_unit and len(unit_columns) == 1:
        return replace(heading, fault=None, unit_index=unit_columns[0])
    return heading


def _among_rivals(table: Table, heading: Heading, headings: list[Heading]) -> Heading:
    """Keep a heading if it is the best one for its column, and otherwise make it unknown.

    Raises UnreadableError if the choice between two headings would be a guess.
    """
    column = heading.column
    if column is None:
        return heading
    as_unknown = Heading(heading.index, heading.text)
    rivals = [
        other
        for other in headings
        if other is not heading and other.column is column and not other.fault
    ]
    if heading.fault:
        is_replaced = rivals or any(_same_words(table, heading, other) for other in headings)
        return as_unknown if is_replaced else heading
    ranks = [heading.rank, *(rival.rank for rival in rivals)]
    if ranks.count(0) > 1:
        raise UnreadableError(f"The header has the column {column.name} twice. Remove one.")
    is_figure = column.kind in NUMERIC and column.name != "year"
    is_tie = ranks.count(min(ranks)) > 1
    if rivals and 0 not in ranks and (is_figure or is_tie):
        if has_own_names(table, headings):
            fault = f"fits {column.name}, and so does '{rivals[0].text}'. Rename one."
            return replace(heading, fault=fault)
        raise UnreadableError(
            f"Both '{heading.text}' and '{rivals[0].text}' could be the column "
            f"{column.name}. Remove one, or give it a clearly different name."
        )
    gives_way = any((rival.rank, rival.index) < (heading.rank, heading.index) for rival in rivals)
    return as_unknown if gives_way else heading


def _settled(table: Table, headings: list[Heading]) -> tuple[Heading, ...]:
    """Leave one heading for each column. The others become unknown."""
    headings = _with_shares_aside(table, headings)
    settled = [_among_rivals(table, heading, headings) for heading in headings]
    return tuple(_with_neighbours(table, heading, settled) for heading in settled)


def _with_row_below(
    table: Table, grid: Grid, start: int, headings: list[Heading]
) -> list[str] | None:
    """The headings completed by the next row, if that holds nothing but their units."""
    texts = [heading.text for heading in headings]
    below = [cell.strip() for cell in grid.rows[start + 1]] if start + 1 < len(grid.rows) else []
    units = {
        index: re.sub(_LEADING_IN, "", in_brackets(cell)[1] or cell)
        for index, cell in enumerate(below)
        if cell.strip("-–[]()")
    }
    # One unit of a result marks the row. Its other cells are then units too, known or not.
    result_units = {
        heading.index: below[heading.index].removeprefix("[").removesuffix("]")
        for heading in headings
        if heading.column
        and heading.index in units
        and indicator_units_of(table, heading.column.name)
    }
    has_figures = any(re.fullmatch(r"[\d.,+eE-]+", cell) for cell in result_units.values())
    if not has_figures and any(map(read_result_unit, result_units.values())):
        return [
            f"{text} [{result_units[index]}]" if index in result_units else text
            for index, text in enumerate(texts)
        ]
    if not units or not all(
        index < len(texts) and texts[index] and is_unit(unit) for index, unit in units.items()
    ):
        return None
    # Under a column of text, what looks like a unit is data: a plant may be called "A".
    if any(
        heading.column and heading.column.kind not in NUMERIC
        for heading in headings
        if heading.index in units
    ):
        return None
    return [
        f"{text} ({units[index]})" if index in units else text for index, text in enumerate(texts)
    ]


def find_header(table: Table, grid: Grid) -> Header:
    """Find the first row that names the most required columns, by their names or in plain words."""
    rows = [[" ".join(cell.split()) for cell in row] for row in grid.rows[:TITLE_ROWS]]
    if not any(map(any, rows)):
        raise UnreadableError(f"The file is empty. Start it with: {table.template.strip()}")
    own_names = {snake(column.name): column for column in table.columns}
    required = {column.name for column in table.columns if column.required}

    def headings(texts: list[str]) -> list[Heading]:
        return [_heading(table, index, text, own_names) for index, text in enumerate(texts)]

    def fit(names: set[str]) -> tuple[int, int]:
        return len(names & required), len(names)

    named_by_row = [
        {own_names[name].name for name in map(snake, row) if name in own_names} for row in rows
    ]
    if not any(names and names >= required for names in named_by_row):
        named_by_row = [
            {heading.column.name for heading in headings(row) if heading.column} for row in rows
        ]
    start = named_by_row.index(max(named_by_row, key=fit))
    first_row = headings(rows[start])
    if completed := _with_row_below(table, grid, start, first_row):
        settled = zip(_settled(table, headings(completed)), rows[start], strict=True)
        return Header(
            start + 1,
            tuple(replace(heading_read, first_line=text) for heading_read, text in settled),
        )
    return Header(start, _settled(table, first_row))


def with_unit_as_amount(table: Table, header: Header) -> Header:
    """Where no heading is the amount, take the only one that is a bare unit, such as kg, for it."""
    if "amount" in header.read or not {"amount", "unit"} <= set(table.names):
        return header
    bare = [
        heading
        for heading in header.headings
        if heading.is_unknown and is_unit(heading.text.strip("[]()"))
    ]
    if len(bare) != 1:
        return header
    amount = replace(bare[0], column=table["amount"], unit=bare[0].text.strip("[]()"), rank=1)
    return replace(
        header,
        headings=tuple(amount if heading is bare[0] else heading for heading in header.headings),
    )
