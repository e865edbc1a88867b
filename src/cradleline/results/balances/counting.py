"""What each scored line, and each calculated term, adds to the balances."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from cradleline.model.catalog.activities import built_in
from cradleline.model.catalog.methods import Method
from cradleline.model.codes import Floats, Indices, distinct, positions
from cradleline.model.frames import first_per, lookup, rows_where, stack
from cradleline.results.binding.bindings import includes
from cradleline.results.binding.states import State
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.scoring.lines import Lines
from cradleline.rulebooks.balances.terms import (
    CARBON,
    ENERGY,
    ENTERS,
    ENTRIES,
    SCORED_AS,
    UNITS,
    BalanceRules,
    Term,
    enter,
)
from cradleline.rulebooks.lines import ASSESSMENT

_TYPE = ("stage", "module", "part", "rule", "section", "activity", "variety", "unit")
IS_UNKNOWN = pl.col("activity").str.starts_with("unknown ")
"""A line that stands for a property which nobody has given."""
UNPLACED = "lines whose rule the balances do not know"


@dataclass(frozen=True)
class Counted:
    """What the lines add to the balances. Each array has an entry for each line and term."""

    entries: pl.DataFrame
    """The rulebook's ENTRIES, with the texts of their lines."""
    entry: Indices
    line: Indices
    assessment: Indices
    value: Floats
    """NaN where it is not known."""


def _line_types(lines: Lines, unit_impacts: UnitImpacts) -> tuple[pl.DataFrame, Indices]:
    """Return the distinct texts of the lines, and for each line which of them it has."""
    credits = unit_impacts.table.select(credits_energy=includes(pl.lit("energy_credit")))
    lacking_for = pl.when(IS_UNKNOWN).then("supplier")
    kinds = lines.kinds.select(*_TYPE, lacking_for=lacking_for).hstack(
        credits[lines.kinds["demand_id"]]
    )
    first, line_type = distinct(kinds)
    types = kinds[first].with_row_index("line_type")
    return types.with_columns(step=pl.col("rule").str.split("/").list.last()), line_type[lines.kind]


def _entries(rules: BalanceRules, types: pl.DataFrame) -> pl.DataFrame:
    """Ask the rulebook how each type of line counts. An unknown rule makes a balance unknown."""
    is_electricity = pl.col("step").str.starts_with("electricity_")
    unplaced = rows_where(types, ~pl.col("step").is_in(list(rules.steps)), ~is_electricity)
    unknown = [
        enter(unplaced, balance, Term(ENTERS, UNPLACED), pl.lit(None), material=pl.col("rule"))
        for balance in UNITS
    ]
    entries = stack([rules.entries(types), *unknown], ENTRIES)
    entries = lookup(entries, types.drop("part"), "line_type").with_columns(
        pl.col("is_scored").fill_null(False),
        pl.col("part").fill_null("product"),
        material=pl.coalesce("material", "lacking_for", "activity"),
        is_dataset=~pl.col("activity").is_in(list(built_in())),
    )
    return entries.sort("line_type", maintain_order=True)


def _per_dataset_unit(unit_impacts: UnitImpacts, method: Method, balance: str) -> Floats:
    """Add up each row of impacts over the balance's indicators. An accepted gap counts as 0."""
    columns = [list(method.indicators).index(name) for name in SCORED_AS[balance]]
    return np.where(
        unit_impacts.where(State.GAP), 0.0, unit_impacts.impacts[:, columns].sum(axis=1)
    )


def _contents(mixtures: pl.DataFrame, entries: pl.DataFrame, keys: pl.DataFrame) -> Floats:
    """Return what a kilogram of each mixture holds, with a row for each assessment."""
    columns = [np.ones(keys.height)]
    for mixture, balance in entries.select("mixture", "balance").rows():
        own = lookup(keys, mixtures.filter(mixture=mixture), ASSESSMENT)
        columns.append(own[balance].to_numpy())
    return np.column_stack(columns)


def count(lines: Lines, unit_impacts: UnitImpacts, rules: BalanceRules, method: Method) -> Counted:
    """Calculate what each line adds to each term of the balances."""
    types, line_type = _line_types(lines, unit_impacts)
    entries = _entries(rules, types)

    # Each line is repeated for each entry of its type.
    per_type = np.bincount(positions(entries["line_type"]), minlength=types.height)
    repeats = per_type[line_type]
    line = np.repeat(np.arange(len(lines)), repeats)
    first_entry, first_repeat = np.cumsum(per_type) - per_type, np.cumsum(repeats) - repeats
    entry = np.repeat(first_entry[line_type] - first_repeat, repeats) + np.arange(len(line))
    assessment = lines.assessment[line]

    amount = lines.amount[line]
    for balance in (CARBON, ENERGY):
        is_scored = (entries["is_scored"] & (entries["balance"] == balance)).to_numpy()
        if is_scored.any():
            results = (
                lines.quantity() * _per_dataset_unit(unit_impacts, method, balance)[lines.impact]
            )
            amount = np.where(is_scored[entry], results[line], amount)

    mixed = entries.select("mixture", "balance").drop_nulls().unique(maintain_order=True)
    numbered = lookup(entries, mixed.with_row_index("content", 1), mixed.columns)
    content = positions(numbered["content"].fill_null(0))[entry]
    contents = _contents(rules.mixtures, mixed, lines.keys)[assessment, content]
    value = amount * entries["factor"].to_numpy()[entry] * contents
    return Counted(entries, entry, line, assessment, value)


def calculated_terms(
    rules: BalanceRules, keys: pl.DataFrame, unit_impacts: UnitImpacts, method: Method
) -> pl.DataFrame:
    """Return the terms that have no lines, with the number of their `assessment`.

    What remains of a material's energy is what its dataset states, if it states any.
    """
    rows = lookup(rules.calculated, keys.with_row_index("assessment"), ASSESSMENT, "inner")
    if rows["supplier"].is_null().all():
        return rows
    per_unit = pl.Series(
        _per_dataset_unit(unit_impacts, method, ENERGY)[: unit_impacts.table.height]
    )
    datasets = (
        unit_impacts.table.with_columns(mj_per_kg=per_unit * pl.col("scale"))
        .filter(unit="kg")
        .select("mj_per_kg", supplier="activity", supplied_in="location")
    )
    key = ["supplier", "supplied_in"]
    stated = pl.when(pl.col("mj_per_kg") != 0).then(pl.col("mj_per_kg") * pl.col("kg"))
    return lookup(rows, first_per(datasets, key), key).with_columns(
        amount=pl.coalesce(stated, "amount")
    )
