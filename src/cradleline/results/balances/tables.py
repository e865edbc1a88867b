"""Adding up what each line contributes into the tables `balances` and `balance_terms`."""

from typing import NamedTuple

import numpy as np
import polars as pl

from cradleline.model.catalog.limits import Limits
from cradleline.model.catalog.methods import Method
from cradleline.model.codes import Floats, Indices, distinct, numbers, positions, take
from cradleline.model.frames import lookup
from cradleline.results.balances.counting import IS_UNKNOWN, UNPLACED, Counted
from cradleline.results.scoring.results import Totals
from cradleline.rulebooks.balances.terms import (
    CARBON,
    ENERGY,
    ENTERS,
    MASS,
    PARTS,
    REMAINS,
    SCORED_AS,
    SIDES,
    TERM,
    UNITS,
)

ROUNDING = 1e-9
"""Of the sum of a balance's terms. It covers the last bits of the arithmetic, and nothing else."""
_NOISE = 1e-12
"""A term below this share of the same sum is what is left of 0 after the arithmetic."""
_NAMED = 3
"""How many materials a note names."""

_BALANCE = pl.col("balance")
_ORDERS = {"balance": list(UNITS), "part": list(PARTS), "side": list(SIDES)}
_LACKING = {MASS: "mass", CARBON: "biogenic carbon", ENERGY: "heating value"}
_ALL = pl.DataFrame(
    [(balance, part, unit) for balance, unit in UNITS.items() for part in PARTS],
    ["balance", "part", "unit"],
    orient="row",
).with_row_index("place")
"""The balances of one assessment. Among all of a batch, a balance's number is its `cell`."""


class Tables(NamedTuple):
    """The rows of `balances` and `balance_terms` for one batch."""

    balances: pl.DataFrame
    terms: pl.DataFrame
    cell: Indices
    """The balance to which each element of the counted lines adds."""


def _term_list(entries: pl.DataFrame, calculated: pl.DataFrame) -> pl.DataFrame:
    """The batch's distinct terms, in an order that does not depend on the batch."""
    both = pl.concat([entries.select(TERM), calculated.select(TERM).unique()]).unique()
    order = [pl.col(name).cast(pl.Enum(values)) for name, values in _ORDERS.items()]
    return lookup(both.sort(*order, "term"), _ALL, ["balance", "part"]).with_row_index("number")


def _sums(index: Indices, values: Floats, size: int) -> Floats:
    """Add up values by index, in the order given. One unknown value leaves its sum unknown."""
    return np.asarray(np.bincount(index, values, size), np.float64)


def _basis(method: Method) -> pl.Expr:
    bases = {MASS: "The amounts of the lines"}
    for balance, indicators in SCORED_AS.items():
        bases[balance] = (
            f"The lines' results for {' and '.join(indicators)}"
            if indicators[0] in method.indicators
            else f"The amounts of the lines × the materials' {_LACKING[balance]}. "
            "The rulebook has no indicator for it"
        )
    return _BALANCE.replace_strict(bases)


def _notes(counted: Counted, cell: Indices) -> pl.DataFrame:
    """Say what is lacking for each balance that has a line of unknown value."""
    entries = counted.entries
    lacking = (
        pl.when(term=UNPLACED).then(pl.lit("The balances do not know the rule"))
        .when("is_scored", "is_dataset").then(pl.lit("There is no result for"))
        .when(activity="unknown landfill conversion")
        .then(pl.lit("No energy_converted is given for the landfill of"))
        .otherwise(pl.format("No {} is known for", _BALANCE.replace_strict(_LACKING)))
    )  # fmt: skip
    # A mixture is unknown only because one of the materials is.
    is_mixture = pl.col("mixture").is_not_null() | (IS_UNKNOWN & pl.col("lacking_for").is_null())
    is_named = entries.select(~is_mixture).to_series().to_numpy()
    chosen = np.flatnonzero(np.isnan(counted.value) & is_named[counted.entry])
    texts = entries.select("material", lacking=lacking)
    first, text = distinct(texts)
    found = pl.DataFrame({"cell": cell[chosen], "text": text[counted.entry[chosen]]})
    found = found.unique(maintain_order=True)
    found = found.hstack(texts[first][found["text"]])
    found = found.group_by("cell", maintain_order=True).agg(
        pl.col("lacking").first(),
        pl.col("material").head(_NAMED),
        more=pl.len().cast(pl.Int64) - _NAMED,
    )
    more = pl.when(pl.col("more") > 0).then(pl.format(" and {} more", "more"))
    note = pl.format("{} {}{}.", "lacking", pl.col("material").list.join(", "), more.fill_null(""))
    return found.select("cell", note=note)


def _allowance(
    counted: Counted, cell: Indices, enters: Floats, totals: Totals, method: Method, limits: Limits
) -> Floats:
    """How far the datasets may leave GWP-biogenic from zero: never by more than they add to it.

    Methane and the carbon of upstream processes are in that indicator too.
    """
    if "GWP-fossil" not in method.indicators:
        return np.zeros(len(enters))
    is_upstream = pl.col("is_scored") & pl.col("is_dataset") & (_BALANCE == CARBON)
    chosen = counted.entries.select(is_upstream).to_series().to_numpy()[counted.entry]
    of_datasets = _sums(cell[chosen], np.abs(counted.value[chosen]), len(enters))
    fossil = np.nan_to_num(totals.values[0, :, list(method.indicators).index("GWP-fossil")])
    allowed = limits["inherent_tolerance"] * np.abs(enters)
    allowed += limits["carbon_noise"] * np.repeat(np.abs(fossil), _ALL.height)
    return np.asarray(np.minimum(allowed, of_datasets))


def tabulate(
    counted: Counted,
    calculated: pl.DataFrame,
    keys: pl.DataFrame,
    totals: Totals,
    method: Method,
    limits: Limits,
) -> Tables:
    """Add up the terms of each balance, and judge whether it closes within its tolerance."""
    listed = _term_list(counted.entries, calculated)
    of_lines = positions(lookup(counted.entries, listed, TERM)["number"])[counted.entry]
    of_others = positions(lookup(calculated.select(TERM), listed, TERM)["number"])
    index = np.concatenate(
        [
            counted.assessment * listed.height + of_lines,
            positions(calculated["assessment"]) * listed.height + of_others,
        ]
    )
    values = np.concatenate([counted.value, calculated["amount"].to_numpy()])
    size = keys.height * listed.height
    present = np.flatnonzero(np.bincount(index, minlength=size))
    amount = _sums(index, values, size)[present]
    line_count = np.bincount(index[: len(of_lines)][counted.value != 0], minlength=size)[present]

    assessment, term = np.divmod(present, listed.height)
    place, cells = positions(listed["place"]), keys.height * _ALL.height
    cell = assessment * _ALL.height + place[term]
    side = positions(listed["side"].cast(pl.Enum(SIDES)).to_physical())[term]
    turnover = _sums(cell, np.nan_to_num(np.abs(amount)), cells)
    amount[np.abs(amount) <= _NOISE * turnover[cell]] = 0.0
    sides = _sums(cell * len(SIDES) + side, amount, cells * len(SIDES)).reshape(cells, len(SIDES))
    shown = np.flatnonzero(amount != 0)
    terms = take(keys, assessment[shown]).hstack(take(listed.select(*TERM, "unit"), term[shown]))
    terms = terms.with_columns(numbers("amount", amount[shown]), lines=line_count[shown])

    cell_of_lines = counted.assessment * _ALL.height + place[of_lines]
    allowance = _allowance(counted, cell_of_lines, sides[:, 0], totals, method, limits)
    figures = pl.DataFrame(
        [
            pl.Series("cell", np.arange(cells)),
            *(numbers(name, sides[:, column]) for column, name in enumerate(SIDES)),
            numbers("tolerance", ROUNDING * turnover + allowance),
        ]
    )
    used = np.flatnonzero(np.bincount(cell, minlength=cells))
    described = _ALL.with_columns(basis=_basis(method))
    rows = keys[used // _ALL.height].hstack(described[used % _ALL.height]).hstack(figures[used])

    remaining = shown[side[shown] == SIDES.index(REMAINS)]
    names = (
        pl.DataFrame({"cell": cell[remaining], "remains_as": listed["term"][term[remaining]]})
        .group_by("cell", maintain_order=True)
        .agg("remains_as")
        .with_columns(pl.col("remains_as").list.join("; "))
    )
    rows = lookup(lookup(rows, names, "cell"), _notes(counted, cell_of_lines), "cell")
    imbalance = pl.col(ENTERS) - pl.sum_horizontal(SIDES[1:], ignore_nulls=False)
    rows = rows.with_columns(
        imbalance=imbalance,
        tolerance=pl.when(imbalance.is_not_null()).then("tolerance"),
        closes=imbalance.abs() <= pl.col("tolerance"),
    )
    return Tables(rows, terms, cell_of_lines)
