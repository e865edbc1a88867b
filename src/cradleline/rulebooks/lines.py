"""Inventory lines: the one thing that every rulebook produces."""

from collections.abc import Iterable
from typing import NamedTuple

import polars as pl

from cradleline.model.frames import (
    Schema,
    conform,
    empty,
    lookup,
    rows_where,
    rows_with,
    stack,
    text,
)

ASSESSMENT = ("product_id", "variant")
DEFAULT_VARIANT = "default"
BEYOND = "D"
OWN_DATASET = "own_dataset"
"""As a `covered_as`, it asks only whether the company or the study binds `covered_by` at all."""
OF_DEFAULT = "; default "
"""In a line's `section`, it comes before the citation of each default scenario that it rests on."""
UNREPORTED = "It is mandatory data that the company has not reported."

_KEY: Schema = dict.fromkeys(ASSESSMENT, pl.String)
LINES: Schema = {
    **_KEY,
    **dict.fromkeys(["stage", "module", "part", "plant_id", "activity", "location"], pl.String),
    "intermediate": pl.String,
    "variety": pl.String,  # a narrower activity, whose binding goes first
    "amount": pl.Float64,
    "unit": pl.String,
    "utilisation": pl.Float64,
    "rule": pl.String,
    "section": pl.String,
    "file": pl.String,
    "row": pl.Int64,
    # A line with a `covered_as` is dropped if the binding of `covered_by` lists that in its
    # `includes`. With `only_if_covered`, it is dropped unless the binding does.
    "covered_as": pl.String,
    "covered_by": pl.String,
    "covered_by_variety": pl.String,
    "only_if_covered": pl.Boolean,
    "covered_kg": pl.Float64,  # of `covered_by`, to compare a built-in line with its dataset
    # A line that `reads` a figure has an amount of 0 until it is scored. It then gets `covered_kg`
    # times the difference between a dataset's figure per kg and the `expected_per_kg`. The dataset
    # is that of the `supplier` in the country `supplied_in`, or else that of `covered_by`.
    **dict.fromkeys(["reads", "supplier", "supplied_in"], pl.String),
    "expected_per_kg": pl.Float64,
}
GAPS: Schema = {
    **_KEY,
    **dict.fromkeys(["stage", "activity", "reason"], pl.String),
    "open": pl.Boolean,  # true if it is not accepted, which makes the product incomplete
    "file": pl.String,  # if given, the gap is reported as a finding there; else `check` reports it
}
PARAMETERS: Schema = {**_KEY, "parameter": pl.String, "value": pl.Float64, "text": pl.String}


class Rule(NamedTuple):
    """The rule that causes a line. `Rulebook.cite` turns its `section` into a citation."""

    name: str
    section: str
    """A place in the rulebook's own document, or a key of its `citations`. It is never a module."""


def set_columns(rows: pl.DataFrame, **columns: str | pl.Expr | None) -> pl.DataFrame:
    """Set columns, reading a string as a value."""
    return rows.with_columns_seq(**{name: text(value) for name, value in columns.items()})


def make_lines(
    rows: pl.DataFrame,
    rule: Rule,
    activity: str | pl.Expr,
    amount: pl.Expr,
    unit: str | pl.Expr = "kg",
    **columns: str | pl.Expr | None,
) -> pl.DataFrame:
    """One line per row. The row supplies the other columns of a line, as far as it has them."""
    if rows.is_empty():
        return empty(LINES)
    own = {"rule": rule.name, "section": rule.section, "activity": activity, "unit": unit}
    given = {"amount": amount, **own, **columns}
    return conform(rows, LINES, **{name: text(value) for name, value in given.items()})


def as_given(rows: pl.DataFrame, rule: Rule) -> pl.DataFrame:
    """One line per row that already has an activity, an amount and a unit."""
    return make_lines(rows, rule, pl.col("activity"), pl.col("amount"), pl.col("unit"))


def _without_zeros(lines: pl.DataFrame) -> pl.DataFrame:
    if lines.is_empty() or not (lines["amount"].to_numpy() == 0).any():
        return lines
    is_read = pl.col("reads").is_not_null() & (pl.col("covered_kg") != 0)
    return rows_where(
        lines, pl.col("amount").ne_missing(0) | (is_read if "reads" in lines else False)
    )


def collect(lines: Iterable[pl.DataFrame]) -> pl.DataFrame:
    """All the lines that amount to something. A zero needs no dataset."""
    return stack(map(_without_zeros, lines), LINES)


def repeated(
    lines: pl.DataFrame, cases: pl.DataFrame, times: str, module: str, rule: Rule
) -> pl.DataFrame:
    """The lines as many `times` as their case says, in another module unless they are in D."""
    factors = cases.select(*ASSESSMENT, times).filter(pl.col(times) > 0)
    return lookup(lines, factors, ASSESSMENT, "inner").with_columns(
        pl.col("amount", "covered_kg") * pl.col(times),
        module=pl.when(pl.col("module") == BEYOND).then("module").otherwise(pl.lit(module)),
        rule=f"{rule.name}/" + pl.col("rule"),
        section=f"{rule.section}/" + pl.col("section"),
    )


def supplied_kg(installation_loss: pl.Expr) -> pl.Expr:
    """What the factory makes for a case that is installed once, and again at each replacement."""
    return pl.col("reference_flow_kg") * (1 + installation_loss) * (1 + pl.col("replacements"))


def with_combustion(lines: pl.DataFrame) -> pl.DataFrame:
    """Diesel is supplied and then burned, unless one dataset holds both."""
    diesel = lines.filter(activity="diesel")
    burned = set_columns(
        diesel, activity="diesel_combustion", covered_by="diesel", covered_as="combustion"
    )
    return pl.concat([lines, burned])


def as_parameters(rows: pl.DataFrame, *columns: str) -> pl.DataFrame:
    """Turn some columns of the assessments into PARAMETERS. A null value gives no row."""

    def one(name: str) -> pl.DataFrame:
        stated = rows_with(rows[[*ASSESSMENT, name]], name)
        field = "text" if rows[name].dtype == pl.String else "value"
        return stated.select_seq(*ASSESSMENT, pl.col(name).alias(field), parameter=text(name))

    return stack(map(one, columns), PARAMETERS)
