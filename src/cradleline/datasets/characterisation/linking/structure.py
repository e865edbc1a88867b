"""One dataset taken apart, so that a binding can set its parameters or replace its providers."""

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
    dimension: str
    name: str
    """A pattern that the flow's name must match."""
    unless: str = "$.^"


KINDS = {
    "electricity": _Kind(
        "MJ", r"(?i)electric|strom\b|\bpower\b", r"(?i)^(\w+ )?(steam|heat|thermal)|dampf|wärme"
    ),
    "transport": _Kind("tkm", ""),
}


@dataclass(frozen=True)
class DatasetStructure:
    terms: pl.DataFrame
    """Each with its `amount` per unit of the dataset, and whether it is `closed` upstream.

    In a loop, its `feedback` is how much of this dataset one unit of it needs.
    """
    impacts: Floats
    """Terms × indicators, per unit of each term and with its provider, but without feedback."""
    parameters: Parameters
    reference_amount: float
    reference_variable: str | None
    reference_coefficient: float | None

    def inputs(self, kind: str) -> pl.Series:
        fits = dimension(pl.col("unit")) == KINDS[kind].dimension
        name = pl.col("flow_name").fill_null("")
        fits &= name.str.contains(KINDS[kind].name) & ~name.str.contains(KINDS[kind].unless)
        return self.terms.select((pl.col("is_replaceable") & fits).fill_null(False)).to_series()

    def depends_on(self, parameter: str) -> bool:
        if parameter not in self.parameters.stored:
            return False
        changed = self.parameters.changed_by({parameter: self.parameters.defaults[parameter]})
        return not changed.keys().isdisjoint([*self.terms["variable"], self.reference_variable])

    def with_provider(self, kind: str, impacts: Floats, unit: str, terminated: bool) -> Self:
        """With every input of a kind from another provider, whose impacts are per `unit`."""
        chosen = self.inputs(kind)
        scale = self.terms.select(conversion(pl.col("unit"), pl.lit(unit))).to_series().to_numpy()
        replaced = np.where(chosen.to_numpy()[:, None], scale[:, None] * impacts, self.impacts)
        terms = self.terms.with_columns(
            closed=pl.when(chosen).then(terminated).otherwise("closed"),
            feedback=pl.when(chosen).then(0.0).otherwise("feedback"),
        )
        return replace(self, terms=terms, impacts=replaced)

    def with_transport(self, tkm: float) -> Self:
        """With so much transport in all, shared among its inputs as before."""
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
        """Per case: the impacts per unit, and whether all that then occurs is terminated.

        Each given value is one number, or one per case. An exchange that changes its sign would
        turn a burden into a credit, and gives no result.
        """
        changed = self.parameters.changed_by(given)

        def amount(
            variable: str | None, coefficient: float | None, default: float | None
        ) -> Floats:
            value = (
                np.asarray(coefficient, float) * changed[variable]
                if variable in changed
                else default
            )
            return np.broadcast_to(np.asarray(value, float), cases)

        total, terminated = np.zeros((cases, self.impacts.shape[1])), np.ones(cases, np.bool_)
        needed = np.zeros(cases)
        whole = self.terms.select(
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
        for (variable, coefficient, default, closed, feedback, sign), each in zip(
            whole.rows(), self.impacts, strict=True
        ):
            term = amount(variable, coefficient, default)[:, None]
            reversed_ = term[:, 0] * (sign or 0) < 0
            needed += np.where(reversed_, np.nan, term[:, 0] * feedback if feedback else 0.0)
            total += np.where((term == 0) | (each == 0), 0.0, term * each)
            terminated &= closed | (term[:, 0] == 0)
        reference = amount(
            self.reference_variable, self.reference_coefficient, self.reference_amount
        )
        return total / np.where(reference > needed, reference - needed, np.nan)[:, None], terminated
