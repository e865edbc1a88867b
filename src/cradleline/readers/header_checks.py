"""What a header lacks, and what the user is told about how it was read."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import finding
from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.tables.model import Table
from cradleline.model.text import closest, snake
from cradleline.readers.headers import MISSPELT_FROM, Header, Heading
from cradleline.readers.result_headings import indicator_units_of
from cradleline.readers.words import wording

_ONLY_LABELS = ("month", "meter", "batch", "step", "label")
"""A misspelling of these loses nothing, since an unknown column tells rows apart as well."""
_OF_UNCERTAINTY = ("low", "high", "min", "max", "spread", "uncertainty")
_WHERE_SPREADS_GO = " A range or a spread goes into the table uncertainties."


def require_columns(table: Table, header: Header, supplied: set[str]) -> None:
    """Raise unless each required column is in the header or `supplied` in another way."""
    given = header.read.keys() | supplied
    if "amount" in header.read and header.read["amount"].unit:
        given.add("unit")
    if "role" in table.names and {"product_id", "material", "amount", "unit"} <= given:
        # Whether the recipes can do without it shows in their amounts.
        given.add("role")
    if "month" in header.read:
        given.add("year")
    required = [column.name for column in table.columns if column.required]
    if missing := [name for name in required if name not in given]:
        raise UnreadableError(_why_missing(table, header, missing))
    if not header.read:
        raise UnreadableError(f"The header is missing. It is: {table.template.strip()}")


def _why_missing(table: Table, header: Header, missing: list[str]) -> str:
    """The message on missing columns, which names a heading that may be meant as one of them."""
    for heading in header.headings:
        if heading.column and heading.column.name in missing:
            return f"The column '{heading.text}' {heading.fault}"
    unknown = [snake(heading.text) for heading in header.headings if heading.is_unknown]
    similar = closest(missing[0], unknown)
    hint = f"Is '{similar}' meant to be {missing[0]}? " if similar else ""
    return (
        f"The header lacks the column {', '.join(missing)}. {hint}"
        f"The columns of this table are: {', '.join(table.names)}."
    )


def _how_read(table: Table, name: str, heading: Heading) -> str:
    """Say as which column a heading is read, and in which unit."""
    own_unit = wording(table.name, table[name]).unit
    if heading.is_by_mass:
        return f"'{heading.text}' as {name}, taken as a share by mass and multiplied by the density"
    if heading.unit_index is not None:
        return f"'{heading.text}' as {name}, converted from the unit of each row"
    if heading.factor not in (None, 1):
        is_result = indicator_units_of(table, name)
        target = own_unit or ("the indicator's unit" if is_result else "a fraction")
        return f"'{heading.text}' as {name}, converted from {heading.unit} to {target}"
    unit = heading.unit or own_unit
    return f"'{heading.text}' as {name}" + (f" in {unit}" if unit else "")


def header_findings(table: Table, header: Header, used: set[int]) -> Iterator[pl.DataFrame]:
    """Report how the headings were read, and which of them were not.

    The headings at the indices `used` are no columns of the table, but are read in another way.
    """
    if readings := [
        _how_read(table, name, heading) for name, heading in header.read.items() if heading.rank
    ]:
        yield finding("info", "header_read", f"The header is read so: {'; '.join(readings)}.")
    for heading in header.headings:
        if heading.fault and heading.unit:
            message = f"The column '{heading.text}' {heading.fault}"
            yield finding("error", "unreadable_file", message, column=heading.text)
        elif heading.fault:
            message = f"The column '{heading.text}' is ignored, because it {heading.fault}"
            yield finding("warning", "unknown_column", message, column=snake(heading.text))
    # No declared result depends on a spread, so a word like it must not spoil a file.
    harmless = {*header.read, *_ONLY_LABELS, "spread"}
    absent = [name for name in table.names if name not in harmless]
    used = used | {
        heading.unit_index for heading in header.headings if heading.unit_index is not None
    }
    unknown = (
        heading.text
        for heading in header.headings
        if heading.is_unknown and not (heading.index in used or heading.restates_amount)
    )
    for name in dict.fromkeys(map(snake, unknown)):
        # Ignoring a misspelt optional column would put its default in place of the user's values.
        if meant := closest(name, absent, MISSPELT_FROM):
            message = (
                f"The column '{name}' looks like a misspelling of '{meant}'. "
                "Correct it, or give it a clearly different name."
            )
            yield finding("error", "misspelt_column", message, column=name)
        else:
            use = "only tells its rows apart" if table.rows_add_up else "is ignored"
            message = f"The column '{name}' is not part of the {table.name} table and {use}."
            if name in _OF_UNCERTAINTY and table.name in ("meters", "recipes", "products"):
                message += _WHERE_SPREADS_GO
            yield finding("warning", "unknown_column", message, column=name)
