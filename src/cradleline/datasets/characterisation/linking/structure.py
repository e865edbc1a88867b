"""Keeps a dataset's terms apart, so that a binding can set parameters or replace providers."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cradleline.datasets.characterisation.inventory.formula import Value
from cradleline.datasets.characterisation.inventory.parameters import Parameters
from cradleline.model.catalog.units import conversion, dimension
from cradleline.model.codes import Floats


class _Kind(NamedTuple):
    """How to recognise the inputs of a kind whose provider a binding can replace."""

    dimension: str
    name: str
    """A pattern that the flow's name must match."""
    unless: str = "$.^"
    """A pattern that it must not match. The default matches nothing."""


KINDS = {
    "electricity": _Kind(
        "MJ", r"(?i)electric|strom\b|\bpower\b", r"(?i)^(\w+ )?(steam|heat|thermal)|dampf|wärme"
    ),
    "transport": _Kind("tkm", ""),
}


@dataclass(frozen=True)
class DatasetStructure:
    """The terms of one inventory under one method, from which it can be recalculated.

    A term is an exchange with a variable or a provider, or else all the other exchanges together.
    """

    terms: pl.DataFrame
    """One row per term, with its `amount` per unit, and `closed` if its provider is terminated.

    In a loop, its `feedback` is how much of this dataset one unit of it needs.
    """
    impacts: Floats
    """Terms × indicators, per unit of each term and with its provider, but without feedback."""
    parameters: Parameters
    reference_amount: float
    reference_variable: str | None
    reference_coefficient: float | None

    def inputs(self, kind: str) -> pl.Series:
        """Mark the terms that are replaceable inputs of one of the KINDS."""
        fits = dimension(pl.col("unit")) == KINDS[kind].dimension
        name = pl.col("flow_name").fill_null("")
        fits &= name.str.contains(KINDS[kind].name) & ~name.str.contains(KINDS[kind].unless)
        return self.terms.select((pl.col("is_replaceable") & fits).fill_null(False)).to_series()

    def depends_on(self, parameter: str) -> bool:
        """Test whether the parameter changes any amount, directly or through formulas."""
        if parameter not in self.parameters.stored:
            return False
        changed = self.parameters.changed_by({parameter: self.parameters.defaults[parameter]})
        return not changed.keys().isdisjoint([*self.terms["variable"], self.reference_variable])

    def with_provider(self, kind: str, impacts: Floats, unit: str, terminated: bool) -> Self:
        """Return a copy whose inputs of a kind have another provider's `impacts` per `unit`."""
        chosen = self.inputs(kind)
        scale = self.terms.select(conversion(pl.col("unit"), pl.lit(unit))).to_series().to_numpy()
        replaced = np.where(chosen.to_numpy()[:, None], scale[:, None] * impacts, self.impacts)
        terms = self.terms.with_columns(
            closed=pl.when(chosen).then(terminated).otherwise("closed"),
            feedback=pl.when(chosen).then(0.0).otherwise("feedback"),
        )
        return replace(self, terms=terms, impacts=replaced)

    def with_transport(self, tkm: float) -> Self:
        """Return a copy with `tkm` of transport in all, shared among its inputs as before."""
        chosen, to_tkm = self.inputs("transport"), conversion(pl.col("unit"), pl.lit("tkm"))
        before = (pl.col("amount") * to_tkm).filter(chosen).sum()
        amount = (
            pl.when(before > 0)
            .then(pl.col("amount") * tkm / before)
            .otherwise(tkm / int(chosen.sum()) / to_tkm)
        )
        terms = self.terms.with_columns(
            amount=pl.when(chosen).then(amount).otherwise("amount"),
            variable=pl.when(~chosen).then("variable"),
        )
        return replace(self, terms=terms)

    def evaluate(self, given: Mapping[str, Value], cases: int) -> tuple[Floats, NDArray[np.bool_]]:
        """Calculate for each case the impacts per unit, and whether the dataset is terminated.

        Each given value is one number, or one per case. An exchange that changes its sign would
        turn a burden into a credit, and gives no result.
        """
        changed = self.parameters.changed_by(given)

        def amount_per_case(
            variable: str | None, coefficient: float | None, default: float | None
        ) -> Floats:
            value = (
                np.asarray(coefficient, float) * changed[variable]
                if variable in changed
                else default
            )
            return np.broadcast_to(np.asarray(value, float), cases)

        total, terminated = np.zeros((cases, self.impacts.shape[1])), np.ones(cases, np.bool_)
        own_consumption = np.zeros(cases)
        terms = self.terms.select(
            "variable",
            "coefficient",
            pl.col("amount") * self.reference_amount,
            "closed",
            "feedback",
            # The sign that its provider was chosen for, also where the default amount is zero.
            sign=pl.when(pl.col("amount") != 0)
            .then("amount")
            .when(pl.col("status").is_not_null())
            .then("coefficient"),
        )
        for row, unit_impacts in zip(terms.rows(), self.impacts, strict=True):
            variable, coefficient, default, closed, feedback, sign = row
            amounts = amount_per_case(variable, coefficient, default)[:, None]
            changes_sign = amounts[:, 0] * (sign or 0) < 0
            own_consumption += np.where(
                changes_sign, np.nan, amounts[:, 0] * feedback if feedback else 0.0
            )
            total += np.where((amounts == 0) | (unit_impacts == 0), 0.0, amounts * unit_impacts)
            terminated &= closed | (amounts[:, 0] == 0)
        reference = amount_per_case(
            self.reference_variable, self.reference_coefficient, self.reference_amount
        )
        return total / np.where(reference > own_consumption, reference - own_consumption, np.nan)[
            :, None
        ], terminated
