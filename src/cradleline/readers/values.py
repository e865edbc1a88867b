"""From a frame of cells to the values of a table's columns, in the columns' own units."""

from dataclasses import replace

import polars as pl

from cradleline.model.catalog.product_types import IS_PAINT
from cradleline.model.catalog.units import dimension, size, standard_units
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import per_value
from cradleline.model.parsing.numbers import DecimalMark, Notation, detect_notation
from cradleline.model.tables.model import NUMERIC, TYPED, Column, Kind, Table
from cradleline.readers.body import HEADER_UNIT, HEADER_YEAR, STORED, marked
from cradleline.readers.cells import value_of
from cradleline.readers.headers import Header, Heading
from cradleline.readers.periods import year_in, year_of_period
from cradleline.readers.words import unit_key, wording

CONFLICTS = {"unit": "conflicting_unit", "year": "conflicting_year"}
"""The columns that hold what a heading says, in the rows whose own cell says otherwise."""

_UNIT, _YEAR, _MONTH = (name + TYPED for name in ("unit", "year", "month"))
_MONTH_WITH_POINT = r"^(\d\d?\.\d{4}|\d{4}\.\d\d)$"
_DENSITIES = ("density_kg_per_l", "density_kg_per_m3")
_LITRES_PER_M3 = 1000


def notation_of(
    table: Table, cells: pl.DataFrame, mark: DecimalMark | None, delimiter: str
) -> Notation:
    """Find how a file writes its numbers, from the texts in its numeric columns.

    The cells that a workbook stores as numbers are no evidence, and neither are months such as
    03.2025. `mark` is the study's setting.
    """
    texts = []
    for column in table.columns:
        if column.kind not in NUMERIC or column.typed not in cells:
            continue
        typed = cells[column.typed]
        if column.typed + STORED in cells:
            typed = typed.filter(~cells[column.typed + STORED])
        if column.name == "year":
            typed = typed.filter(~typed.str.contains(_MONTH_WITH_POINT))
        texts.append(typed)
    return detect_notation(texts, mark, delimiter == ",")


def number_in(cells: pl.DataFrame, name: str, notation: Notation) -> pl.Expr:
    """The number in each cell of a column, without regard to a percent sign."""
    cell = pl.col(name).str.strip_chars_end("% ")
    is_stored = marked(cells, name, STORED)
    return pl.when(is_stored).then(Notation(".").read(cell)).otherwise(notation.read(cell))


def _fill_blanks(cells: pl.DataFrame, name: str, value: pl.Expr) -> pl.DataFrame:
    return cells.with_columns((pl.coalesce(name, value) if name in cells else value).alias(name))


def with_year_of_month(cells: pl.DataFrame) -> pl.DataFrame:
    """Let a month such as Mar 2025 fill a blank year."""
    if _MONTH in cells and (_YEAR not in cells or cells[_YEAR].has_nulls()):
        return _fill_blanks(cells, _YEAR, per_value(cells[_MONTH], year_of_period))
    return cells


def with_month_of_year(table: Table, cells: pl.DataFrame) -> pl.DataFrame:
    """Let a year such as 03/2025 fill a blank month."""
    if "month" in table.names and (cells[_YEAR].str.len_bytes() > len("2025")).any():
        year = per_value(cells[_YEAR], year_of_period)
        return _fill_blanks(cells, _MONTH, pl.when(year.is_not_null()).then(_YEAR))
    return cells


def with_header_unit(table: Table, cells: pl.DataFrame, header: Header) -> pl.DataFrame:
    """Add the unit that the heading of the amounts gives, as a wide table has it already."""
    amount = header.read.get("amount")
    if amount and amount.unit and "unit" in table.names:
        return cells.with_columns(pl.lit(amount.unit).alias(HEADER_UNIT))
    return cells


def _is_given(cells: pl.DataFrame, name: str) -> bool:
    """Whether a heading gives the unit or the year. A table without rows needs its columns too."""
    return name in cells and (cells.is_empty() or cells[name].is_not_null().any())


def with_cells_from_headings(cells: pl.DataFrame) -> pl.DataFrame:
    """Fill blank units and years from the headings, and note where a cell contradicts them."""
    if _is_given(cells, HEADER_UNIT):
        cells = _fill_blanks(cells, _UNIT, pl.col(HEADER_UNIT))
        of_row, of_heading = standard_units(cells[_UNIT]), standard_units(cells[HEADER_UNIT])
        differs = (dimension(of_row) != dimension(of_heading)) | (size(of_row) != size(of_heading))
        cells = cells.with_columns(pl.when(differs).then(HEADER_UNIT).alias(CONFLICTS["unit"]))
    if _is_given(cells, HEADER_YEAR):
        cells = _fill_blanks(cells, _YEAR, pl.col(HEADER_YEAR))
        differs = per_value(cells[_YEAR], year_in) != pl.col(HEADER_YEAR)
        cells = cells.with_columns(pl.when(differs).then(HEADER_YEAR).alias(CONFLICTS["year"]))
    return cells


def conflicts(cells: pl.DataFrame) -> list[pl.DataFrame]:
    """An error for each row whose unit or year is not that of its amount's heading."""
    return [
        flag(
            cells.drop_nulls(headed),
            "error",
            "header_conflict",
            format_message(
                f"The row's {name} is {{}}, but the heading of its amount says {{}}. Correct the "
                f"row, or take the {name} out of the heading.",
                name + TYPED,
                headed,
            ),
            column=name,
            product_id=None,
        )
        for name, headed in CONFLICTS.items()
        if headed in cells
    ]


def _value(column: Column, cells: pl.DataFrame, notation: Notation) -> pl.Expr:
    """A column's values. What a workbook stores as a number always has a decimal point."""
    value = value_of(column, cells[column.typed], notation)
    if column.kind not in NUMERIC or column.typed + STORED not in cells:
        return value
    stored = value_of(column, cells[column.typed], Notation("."))
    return pl.when(marked(cells, column.typed, STORED)).then(stored).otherwise(value)


def _converted(
    table: Table, column: Column, heading: Heading, rows: pl.DataFrame, notation: Notation
) -> pl.DataFrame:
    """Convert a column from the unit of its heading.

    The cell as typed gains that unit and the converted value, so that a message can quote both.
    """
    is_percent = "%" in unit_key(str(heading.unit))
    number = _value(
        replace(column, kind=Kind.PERCENT if is_percent else Kind.NUMBER), rows, notation
    )
    if heading.factor == 1:
        return rows.with_columns(number.alias(column.name))
    rows = rows.with_columns((number * heading.factor).round_sig_figs(15).alias(column.name))
    value, cell = pl.col(column.name), pl.col(column.typed).str.strip_chars_end("% ")
    if column.kind is Kind.FRACTION and is_percent:
        quoted = cell + "%"
    else:
        shown = value.round_sig_figs(6).cast(pl.String).str.strip_suffix(".0")
        own_unit = wording(table.name, column).unit or "kg/kg"
        quoted = cell + pl.lit(f" {heading.unit} (") + shown + pl.lit(f" {own_unit})")
    return rows.with_columns(
        pl.when(value.is_not_null()).then(quoted).otherwise(column.typed).alias(column.typed)
    )


def _density_by_product_type(rows: pl.DataFrame, header: Header) -> pl.DataFrame:
    """One column headed 'Density' serves paints in kg/l and other products in kg/m3."""
    given = [name for name in _DENSITIES if name in header.read]
    if len(given) != 1 or not header.read[given[0]].rank or "product_type" not in rows:
        return rows
    (source,) = given
    product_type = pl.col("product_type")
    if source == "density_kg_per_l":
        target, value = "density_kg_per_m3", pl.col(source) * _LITRES_PER_M3
        unit = "kg/m3"
        belongs_to_target = ~IS_PAINT & ~product_type.is_in(["other", "intermediate"])
    else:
        target, value = "density_kg_per_l", pl.col(source) / _LITRES_PER_M3
        unit = "kg/l"
        belongs_to_target = IS_PAINT
    belongs_to_target = (belongs_to_target & value.is_not_null()).fill_null(False)
    value = value.round_sig_figs(15)
    cell = pl.col(source + TYPED).str.replace(r" [^\d].*\)$", "")
    shown = value.round_sig_figs(6).cast(pl.String).str.strip_suffix(".0")
    quoted = cell + pl.lit(f" {header.read[source].unit} (") + shown + pl.lit(f" {unit})")
    return rows.with_columns(
        pl.when(belongs_to_target).then(value).alias(target),
        pl.when(belongs_to_target).then(quoted).alias(target + TYPED),
        *(pl.when(~belongs_to_target).then(name).alias(name) for name in (source, source + TYPED)),
    )


def with_values(
    table: Table, cells: pl.DataFrame, header: Header, notation: Notation
) -> pl.DataFrame:
    """Add the value of each of the table's columns that the frame has."""
    given = [column for column in table.columns if column.typed in cells]
    if {"amount", "unit"} <= {column.name for column in given}:
        amount = pl.col(table["amount"].typed)
        repeats_unit = pl.col(_UNIT).str.contains("%", literal=True)
        cells = cells.with_columns(
            pl.when(repeats_unit).then(amount.str.strip_chars_end("% ")).otherwise(amount)
        )
    with_unit = {name: heading for name, heading in header.read.items() if heading.factor}
    rows = cells.with_columns(
        **{
            column.name: _value(column, cells, notation)
            for column in given
            if column.name not in with_unit
        }
    )
    for name, heading in with_unit.items():
        rows = _converted(table, table[name], heading, rows, notation)
    return _density_by_product_type(rows, header)
