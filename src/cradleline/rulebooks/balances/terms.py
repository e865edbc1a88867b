"""What a rulebook hands over so that its scored lines can be balanced.

A balance is a list of terms. Most are sums of lines, and the rulebook only says which lines count
in which term. The others have no line, such as water that evaporates. The rulebook calculates
those from the company's tables, and never from what the lines leave over.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import polars as pl

from cradleline.model.frames import Schema, conform, rows_where
from cradleline.rulebooks.lines import ASSESSMENT, set_columns

MASS, CARBON, ENERGY = "mass", "biogenic_carbon", "material_energy"
UNITS = {MASS: "kg", CARBON: "kg CO2", ENERGY: "MJ"}
PARTS = ("product", "packaging", "ancillary")
ENTERS, LEAVES, EMITTED, REMAINS = SIDES = ("enters", "leaves", "emitted", "remains")
SCORED_AS = {CARBON: ("GWP-biogenic",), ENERGY: ("PERM", "PENRM")}
"""The indicators that show a balance, where a rulebook reports them."""

TERM = ("balance", "part", "side", "term")
_TERM: Schema = dict.fromkeys(TERM, pl.String)
ENTRIES: Schema = {
    "line_type": pl.UInt32,
    **_TERM,
    "factor": pl.Float64,  # per unit of the line's amount; null if it is not known
    "is_scored": pl.Boolean,  # the factor multiplies the line's result instead of its amount
    "mixture": pl.String,  # the amount is also multiplied by the content of this mixture
    "material": pl.String,
}
"""How each type of line counts. A type may count in several terms."""
CALCULATED: Schema = {
    **dict.fromkeys(ASSESSMENT, pl.String),
    **_TERM,
    "amount": pl.Float64,
    # Where the dataset of this activity states its material energy, `kg` times that counts.
    "supplier": pl.String,
    "supplied_in": pl.String,
    "kg": pl.Float64,
}
MIXTURES: Schema = {
    **dict.fromkeys([*ASSESSMENT, "mixture"], pl.String),
    CARBON: pl.Float64,
    ENERGY: pl.Float64,
}
"""The contents per kilogram of what has no properties of its own, such as the product."""


class Term(NamedTuple):
    """A named amount on one side of a balance, such as `landfilled` among what leaves."""

    side: str | pl.Expr
    name: str | pl.Expr


@dataclass(frozen=True)
class BalanceRules:
    """How a rulebook's lines count in the balances, and the terms that have no lines."""

    entries: Callable[[pl.DataFrame], pl.DataFrame]
    """From the types of line to ENTRIES.

    A type has its `line_type` number, the texts of its lines, the last part of its rule as `step`,
    and whether its dataset `credits_energy` itself.
    """
    steps: frozenset[str]
    """Every step that `entries` knows, whether it counts or not."""
    calculated: pl.DataFrame
    mixtures: pl.DataFrame


def enter(
    types: pl.DataFrame, balance: str, term: Term, factor: pl.Expr, **columns: str | pl.Expr | None
) -> pl.DataFrame:
    """Count those types of line in a term."""
    rows = set_columns(
        types, balance=balance, side=term.side, term=term.name, factor=factor, **columns
    )
    return conform(rows, ENTRIES)


def calculate(
    rows: pl.DataFrame, balance: str, term: Term, amount: pl.Expr, **columns: str | pl.Expr | None
) -> pl.DataFrame:
    """A term that has no lines. The rows of one assessment and part are added up."""
    rows = set_columns(
        rows, balance=balance, side=term.side, term=term.name, amount=amount, **columns
    )
    return conform(rows, CALCULATED)


def calculate_each(
    rows: pl.DataFrame, term: Term, kg: pl.Expr, balances: tuple[str, ...] = tuple(UNITS)
) -> Iterator[pl.DataFrame]:
    """The same in several balances, for rows that have their CARBON and ENERGY per kilogram."""
    rows = rows_where(rows, kg != 0)
    for balance in balances:
        yield calculate(rows, balance, term, kg if balance == MASS else kg * pl.col(balance))
