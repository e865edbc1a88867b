"""From cells as typed to values. A cell that cannot be read becomes null, never a guess."""

from collections.abc import Iterable
from typing import Literal

import polars as pl

from cradleline.catalog.countries import country_code
from cradleline.catalog.units import standard_units
from cradleline.core.frames import over, per_value
from cradleline.core.text import UUID, snake_expr
from cradleline.tables.background import NO_DATASET
from cradleline.tables.model import Column, Kind

DecimalMark = Literal[".", ","]

AMBIGUOUS = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}\s*%?$"
"""A number whose mark could as well separate thousands."""

_YES = ("yes", "y", "true", "1", "x")
_NO = ("no", "n", "false", "0")


def infer_decimal_mark(numbers: Iterable[pl.Series]) -> DecimalMark | None:
    """The mark that a file's unambiguous numbers use, if they agree."""
    cells = pl.concat([pl.Series(dtype=pl.String), *(series.alias("") for series in numbers)])
    telling = cells.filter(~cells.str.contains(AMBIGUOUS))
    marks: tuple[DecimalMark, ...] = (".", ",")
    used = [m for m in marks if telling.str.contains(rf"^[+-]?\d*[{m}]\d+([eE].*)?\s*%?$").any()]
    return used[0] if len(used) == 1 else None


def _number(cell: pl.Expr, mark: DecimalMark | None) -> pl.Expr:
    if mark is None:
        cell = pl.when(~cell.str.contains(AMBIGUOUS)).then(cell.str.replace(",", "."))
    elif mark == ",":
        cell = pl.when(~cell.str.contains(".", literal=True)).then(cell.str.replace(",", "."))
    value = cell.cast(pl.Float64, strict=False)
    return pl.when(value.is_finite()).then(value)


def _numeric(cell: pl.Expr, kind: Kind, mark: DecimalMark | None) -> pl.Expr:
    if kind in (Kind.FRACTION, Kind.PERCENT):
        value = _number(cell.str.strip_suffix("%").str.strip_chars_end(), mark)
        if kind is Kind.PERCENT:
            return value
        return pl.when(cell.str.ends_with("%")).then(over(value, 100)).otherwise(value)
    value = _number(cell, mark)
    if kind is Kind.INTEGER:
        return pl.when(value == value.floor()).then(value).cast(pl.Int64, strict=False)
    return value


def _dataset(cell: pl.Expr) -> pl.Expr:
    caseless = cell.str.contains(UUID) | (cell.str.to_lowercase() == NO_DATASET)
    return pl.when(caseless).then(cell.str.to_lowercase()).otherwise(cell)


def _names(cell: pl.Expr, choices: tuple[str, ...]) -> pl.Expr:
    names = cell.str.to_lowercase().str.extract_all(r"[^\s,;|]+")
    known = names.list.eval(pl.element().is_in(choices)).list.all()
    return pl.when(known).then(names.list.join(";"))


def value_of(column: Column, cells: pl.Series, mark: DecimalMark | None) -> pl.Expr:
    cell = pl.col(cells.name)
    match column.kind:
        case Kind.TEXT:
            return cell
        case Kind.NAME:
            return snake_expr(cell)
        case Kind.CODE:
            return cell.str.to_uppercase()
        case Kind.DATASET:
            return _dataset(cell)
        case Kind.UNIT:
            return standard_units(cells)
        case Kind.COUNTRY:
            return per_value(cells, country_code)
        case Kind.NAMES:
            return _names(cell, column.choices)
        case Kind.BOOLEAN:
            answers = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
            return cell.str.to_lowercase().replace_strict(answers, default=None)
    return _numeric(cell, column.kind, mark)
