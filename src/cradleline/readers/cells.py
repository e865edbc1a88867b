"""Turn cells as typed into values. A cell that cannot be read becomes null, never a guess."""

import re

import polars as pl

from cradleline.model.catalog.countries import country_code
from cradleline.model.catalog.units import standard_units
from cradleline.model.dates import read_date
from cradleline.model.frames import FEW_ROWS, distinct_values, divide, per_value
from cradleline.model.parsing.numbers import Notation, are_plain
from cradleline.model.tables.background import NO_DATASET
from cradleline.model.tables.model import Column, Kind
from cradleline.model.text import UUID, snake, snake_expr
from cradleline.readers.periods import year_in
from cradleline.readers.words import folded, other_choices

_SNAKE_CASE = re.compile("[a-z0-9_]+")
_FOUR_DIGITS = re.compile("[0-9]{4}")
_YES = ("yes", "y", "true", "1", "x")
_NO = ("no", "n", "false", "0")


def _whole(value: pl.Expr) -> pl.Expr:
    return pl.when(value == value.floor()).then(value).cast(pl.Int64, strict=False)


def _numeric(cell: pl.Expr, kind: Kind, notation: Notation) -> pl.Expr:
    if kind in (Kind.FRACTION, Kind.PERCENT):
        value = notation.read(cell.str.strip_suffix("%").str.strip_chars_end())
        if kind is Kind.PERCENT:
            return value
        return pl.when(cell.str.ends_with("%")).then(divide(value, 100)).otherwise(value)
    value = notation.read(cell)
    return _whole(value) if kind is Kind.INTEGER else value


def _number(cells: pl.Series, kind: Kind, notation: Notation) -> pl.Expr:
    """A number of any kind, which is read more quickly if all cells are plain."""
    if not are_plain(cells):
        return _numeric(pl.col(cells.name), kind, notation)
    value = notation.read(pl.col(cells.name), is_plain=True)
    return _whole(value) if kind is Kind.INTEGER else value


def _year(cells: pl.Series, notation: Notation) -> pl.Expr:
    """A year, which a cell may also give as one of its months or quarters."""
    if all(_FOUR_DIGITS.fullmatch(cell) for cell in distinct_values(cells)):
        return pl.col(cells.name).cast(pl.Int64)
    return _numeric(per_value(cells, year_in), Kind.INTEGER, notation)


def _dataset(cell: pl.Expr) -> pl.Expr:
    """A dataset's id. Only a UUID and the word for no dataset are read in any letter case."""
    caseless = cell.str.contains(UUID) | (cell.str.to_lowercase() == NO_DATASET)
    return pl.when(caseless).then(cell.str.to_lowercase()).otherwise(cell)


def _names(cell: pl.Expr, choices: tuple[str, ...]) -> pl.Expr:
    """A list of choices joined by semicolons, or null if any of its names is unknown."""
    names = cell.str.to_lowercase().str.extract_all(r"[^\s,;|]+")
    known = names.list.eval(pl.element().is_in(choices)).list.all()
    return pl.when(known).then(names.list.join(";"))


def _date(text: str) -> str | None:
    try:
        return read_date(text).isoformat()
    except ValueError:
        return None


def _name(column: Column, cells: pl.Series) -> pl.Expr:
    """A name in snake case, or the column's choice for which it is another word."""
    if column.choices and (others := other_choices(column.name)):
        return per_value(cells, lambda text: others.get(folded(text), snake(text)))
    if len(cells) < FEW_ROWS and all(map(_SNAKE_CASE.fullmatch, distinct_values(cells))):
        return pl.col(cells.name)
    names = cells.drop_nulls().unique()
    standard = pl.select(snake_expr(pl.lit(names))).to_series()
    return pl.col(cells.name).replace_strict(names, standard, default=None, return_dtype=pl.String)


def value_of(column: Column, cells: pl.Series, notation: Notation) -> pl.Expr:
    """Read a column's cells as values of its kind, with numbers in the given notation."""
    cell = pl.col(cells.name)
    match column.kind:
        case Kind.TEXT:
            return cell
        case Kind.NAME:
            return _name(column, cells)
        case Kind.CODE:
            return cell.str.to_uppercase()
        case Kind.DATASET:
            return _dataset(cell)
        case Kind.UNIT:
            return standard_units(cells)
        case Kind.COUNTRY | Kind.DATE:
            return per_value(cells, _date if column.kind is Kind.DATE else country_code)
        case Kind.INTEGER if column.name.endswith(("year", "valid_until")):
            return _year(cells, notation)
        case Kind.NAMES:
            return _names(cell, column.choices)
        case Kind.BOOLEAN:
            answers = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
            return cell.str.to_lowercase().replace_strict(answers, default=None)
    return _number(cells, column.kind, notation)
