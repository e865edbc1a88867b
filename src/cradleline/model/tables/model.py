"""The vocabulary in which tables are declared."""

from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import polars as pl

from cradleline.model.catalog.cited import Frozen
from cradleline.model.frames import Schema

TYPED = "__typed"
"""Suffix of the column that keeps a cell as the user typed it."""


class Kind(Enum):
    """What a column holds, which decides how its cells are read."""

    TEXT = "text"
    NAME = "name"
    """Lower case with underscores, whatever was typed."""
    CODE = "code"
    """Upper case, whatever was typed."""
    DATASET = "dataset id"
    UNIT = "unit"
    COUNTRY = "country"
    NUMBER = "number"
    FRACTION = "fraction"
    """A number, or a percentage with its sign."""
    PERCENT = "percent"
    """A number, with or without the percent sign."""
    INTEGER = "integer"
    DATE = "date"
    BOOLEAN = "yes or no"
    NAMES = "names"
    """Several names, separated by semicolons, commas or spaces."""
    DRAWS = "list of numbers"
    """Of a published table only."""


NUMERIC = (Kind.NUMBER, Kind.FRACTION, Kind.PERCENT, Kind.INTEGER)


class Headings(Frozen):
    """The words and the unit with which people head a column, as in config/headers.yaml."""

    words: tuple[str, ...] = ()
    unit: str | None = None
    quantity: str | None = None
    implied: bool = False
    any_unit: bool = False
    or_by_mass: bool = False


@dataclass(frozen=True)
class Column:
    """One column of an input table or a published table, with the values that it allows."""

    name: str
    kind: Kind
    description: str
    required: bool = False
    choices: tuple[str, ...] = ()
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    refers_to: str | None = None
    """The table of the same company whose column of this name must hold the value."""
    remedy: str = ""
    """What to do about a value that is none of the `choices`, where listing them does not say."""
    headings: Headings | None = None
    """A plug-in's words for the column. Without them, those of config/headers.yaml apply."""

    @property
    def dtype(self) -> type[pl.DataType] | pl.DataType:
        """The Polars type of the column's values."""
        if self.kind is Kind.INTEGER:
            return pl.Int64
        if self.kind is Kind.BOOLEAN:
            return pl.Boolean
        if self.kind is Kind.DRAWS:
            return pl.List(pl.Float32)
        return pl.Float64 if self.kind in NUMERIC else pl.String

    @property
    def typed(self) -> str:
        """The name of the column that keeps its cells as the user typed them."""
        return self.name + TYPED

    @property
    def limits(self) -> str:
        """The permitted range in words, or nothing."""
        bounds = {
            "above": self.above,
            "at least": self.at_least,
            "below": self.below,
            "at most": self.at_most,
        }
        return " and ".join(f"{word} {at:g}" for word, at in bounds.items() if at is not None)


@dataclass(frozen=True)
class Table:
    """A table's declaration, from which its schema, checks and documentation are derived."""

    name: str
    description: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    required: bool = False
    rows_add_up: bool = False
    """Whether several rows may have the same key, so that their amounts are added."""
    other_names: tuple[str, ...] = ()
    """A plug-in's other names for the table's file or sheet."""

    def __getitem__(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)

    @cached_property
    def names(self) -> list[str]:
        """The names of the columns, in order. Callers must not change the list."""
        return [column.name for column in self.columns]

    @cached_property
    def schema(self) -> Schema:
        """The Polars type of each column, by name."""
        return {column.name: column.dtype for column in self.columns}

    @cached_property
    def input_schema(self) -> Schema:
        """As ingested: where each row came from, its values, and its cells as typed."""
        origin: Schema = {"company": pl.String, "file": pl.String, "row": pl.Int64}
        return {**origin, **self.schema, **{column.typed: pl.String for column in self.columns}}

    @property
    def template(self) -> str:
        """The header line of an empty CSV file of this table."""
        return ",".join(self.names) + "\n"


def fraction(name: str, description: str, required: bool = False) -> Column:
    """Declare a column of shares from 0 to 1."""
    return Column(name, Kind.FRACTION, description, required, at_least=0, at_most=1)


def not_negative(name: str, description: str, required: bool = False) -> Column:
    """Declare a column of numbers from 0 upwards."""
    return Column(name, Kind.NUMBER, description, required, at_least=0)


def rating(name: str, description: str) -> Column:
    """Declare a column of data quality ratings from 1 to 5."""
    return Column(name, Kind.NUMBER, description, at_least=1, at_most=5)
