"""Recognising a header with a column of amounts for each product, activity or period."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import polars as pl

from cradleline.model.catalog.months import month_number
from cradleline.model.catalog.vocabulary import standard_activity
from cradleline.model.parsing.csv_text import Grid, UnreadableError
from cradleline.model.tables.model import Table
from cradleline.readers.headers import PER_YEAR, Header, Heading, in_brackets, is_unit, splits
from cradleline.readers.notes import NUMBER
from cradleline.readers.periods import year_of_period
from cradleline.readers.words import folded, total_pattern, vocabulary

_MONTHS = 12
_QUARTER = r"(?i)(?:(\d{4})[\s./-]*)?([QTH][1-4])(?:[\s./-]*(\d{4}))?"


@dataclass(frozen=True)
class Amounts:
    """A column of amounts, and what its heading says."""

    heading: Heading
    name: str | None
    unit: str | None = None
    year: str | None = None
    month: int | None = None
    label: str | None = None
    """What tells it from an earlier column of the same name."""


@dataclass(frozen=True)
class WideLayout:
    """The columns of amounts that take the place of `amount` and of one other column."""

    column: str
    """The one whose values are the headings: product_id, material, activity, month or year."""
    amounts: list[Amounts]
    totals: list[Heading] = field(default_factory=list)

    @property
    def indices(self) -> set[int]:
        """The positions of the columns of amounts."""
        return {amounts.heading.index for amounts in self.amounts}

    @property
    def supplied(self) -> set[str]:
        """The table's columns that need no heading of their own."""
        columns = {"amount", self.column}
        if all(amounts.unit for amounts in self.amounts):
            columns.add("unit")
        if all(amounts.year for amounts in self.amounts):
            columns.add("year")
        return columns

    def marked_in(self, header: Header) -> Header:
        """The header, with the headings of these columns marked as amounts."""
        headings = (
            replace(heading, is_amount=heading.index in self.indices) for heading in header.headings
        )
        return replace(header, headings=tuple(headings))


def _is_total(heading: Heading) -> bool:
    words = in_brackets(heading.text)[0].lower()
    return bool(re.fullmatch(rf"(annual |year )?{total_pattern()}( \d{{4}}| year| jahr)?:?", words))


def _month(heading: Heading) -> Amounts | None:
    """Read a heading such as Jan, Januar 2025, 2025-01 or a date, perhaps with a unit."""
    name, unit = in_brackets(heading.text)
    month = None if name.isdecimal() else month_number(name)
    return Amounts(heading, name, unit, year_of_period(name), month) if month else None


def _totals(unknown: list[Heading]) -> list[Heading]:
    return [heading for heading in unknown if _is_total(heading)]


def _once_each(column: str, amounts: list[Amounts], totals: list[Heading]) -> WideLayout:
    """Build the wide layout, unless two of its columns have the same name."""
    names = Counter(str(named.name).lower() for named in amounts)
    if twice := [name for name, count in names.items() if count > 1]:
        raise UnreadableError(f"The header has the column {twice[0]} twice. Remove one.")
    return WideLayout(column, amounts, totals)


def _quarters(unknown: list[Heading]) -> WideLayout | None:
    """Recognise the columns Q1 to Q4, or else H1 and H2, each perhaps with its year and unit."""
    for letters in ("QT", "H"):
        amounts = []
        for heading in unknown:
            name, unit = in_brackets(heading.text)
            match = re.fullmatch(_QUARTER, name)
            if match is None:
                continue
            year_before, period, year_after = match.groups()
            if period[0].upper() in letters:
                amounts.append(Amounts(heading, name, unit, year_before or year_after))
        if len(amounts) > 1:
            return _once_each("month", amounts, _totals(unknown))
    return None


def _without_per_year(unit: str | None) -> str | None:
    return None if unit is None else re.sub(PER_YEAR, "", unit)


def _years(unknown: list[Heading]) -> WideLayout | None:
    """Recognise a column for each year."""
    amounts = []
    for heading in unknown:
        name, unit = in_brackets(heading.text)
        if re.fullmatch(r"(19|20)\d\d", name):
            amounts.append(Amounts(heading, name, _without_per_year(unit)))
    return _once_each("year", amounts, _totals(unknown)) if amounts else None


def _activities(unknown: list[Heading]) -> WideLayout | None:
    """Recognise activities by a unit, as in Electricity (MWh), or by their standard names."""
    amounts = []
    for heading in unknown:
        if _is_total(heading):
            continue
        readings = [(name, _without_per_year(unit)) for name, unit in splits(heading.text)]
        with_unit = [(name, unit) for name, unit in readings if name and unit and is_unit(unit)]
        name, unit = (with_unit or readings)[0]
        if with_unit or standard_activity(name, "meter"):
            amounts.append(Amounts(heading, name, unit))
    # One column may be that of the amounts, in a list whose other headings are not understood.
    return _once_each("activity", amounts, _totals(unknown)) if len(amounts) > 1 else None


def _months(unknown: list[Heading]) -> WideLayout | None:
    """Recognise a column for each month, by name or from 1 to 12, or else for each quarter."""
    months = [month for month in map(_month, unknown) if month]
    numbered = [heading for heading in unknown if heading.text.isdecimal()]
    if not months and [int(heading.text) for heading in numbered] == list(range(1, _MONTHS + 1)):
        months = [Amounts(heading, heading.text, month=int(heading.text)) for heading in numbered]
    if len(months) < 2:
        return _quarters(unknown)
    if len({(month.year, month.month) for month in months}) < len(months):
        raise UnreadableError("The header has a month twice. Remove one, or add the years.")
    return WideLayout("month", months, _totals(unknown))


def _product_or_material(heading: Heading, ids: pl.Series) -> Amounts:
    name, unit = in_brackets(heading.text)
    if unit and is_unit(unit) and heading.text not in ids:
        return Amounts(heading, name, unit)
    return Amounts(heading, heading.text)


def _numbered(materials: list[Amounts]) -> Iterator[Amounts]:
    """Label the repeats of a material, such as water in the grind and again in the let-down."""
    seen: Counter[str] = Counter()
    for material in materials:
        name = str(material.name).lower()
        seen[name] += 1
        if seen[name] > 1:
            yield replace(material, label=f"{material.name} ({seen[name]})")
        else:
            yield material


def _holds_only_words(header: Header, grid: Grid, index: int) -> bool:
    """Whether the column at `index` has text below the header, but no number."""
    rows = (grid.rows[row] for row in grid.filled_rows if row > header.last_row)
    texts = [row[index].strip() for row in rows if index < len(row)]
    if grid.rest is not None and str(index) in grid.rest:
        texts += grid.rest[str(index)].drop_nulls().unique().str.strip_chars().to_list()
    texts = [text for text in texts if text and text not in vocabulary("empty_cells")]
    return bool(texts) and not any(re.match(NUMBER, text) for text in texts)


def _matrix(header: Header, grid: Grid, ids: pl.Series) -> WideLayout | None:
    """Recognise recipes with a column for each product, or with one for each material."""
    lacking = {"product_id", "material"} - header.read.keys()
    if len(lacking) != 1:
        return None
    column = lacking.pop()
    products = set(ids.str.to_lowercase()) if column == "product_id" else set()
    other_data = set(map(folded, vocabulary("not_in_matrix")))
    amounts, totals, has_text = [], [], False
    for heading in (heading for heading in header.headings if heading.is_unknown):
        candidate = _product_or_material(heading, ids)
        if str(candidate.name).lower() in products:
            amounts.append(candidate)
        elif _is_total(heading):
            totals.append(heading)
        elif folded(in_brackets(heading.text)[0]) in other_data:
            continue
        elif _holds_only_words(header, grid, heading.index):
            has_text = True
        else:
            amounts.append(candidate)
    # Without these signs it may be a plain list whose headings are not understood.
    names_a_product = any(str(named.name).lower() in products for named in amounts)
    is_matrix = names_a_product if products else len(amounts) > 1 and not has_text
    if not is_matrix:
        return None
    if column == "product_id":
        return _once_each(column, amounts, totals)
    return WideLayout(column, list(_numbered(amounts)), totals)


def find_wide(table: Table, header: Header, grid: Grid, ids: pl.Series) -> WideLayout | None:
    """The columns of amounts, if the table has several in the place of `amount`."""
    if "amount" in header.read or not table.rows_add_up:
        return None
    if "month" not in table.names:
        return _matrix(header, grid, ids)
    unknown = [heading for heading in header.headings if heading.is_unknown]
    wide = None if "month" in header.read else _months(unknown)
    if wide is None and "year" not in header.read:
        wide = _years(unknown)
    if wide is None and "activity" in table.names and "activity" not in header.read:
        wide = _activities(unknown)
    return wide
