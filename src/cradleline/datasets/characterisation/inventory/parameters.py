"""Evaluates a dataset's parameters in the order of their dependencies."""

import math
import re
from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.inventory.formula import (
    CONSTANTS,
    NAME,
    Formula,
    FormulaError,
    Value,
    parse,
)
from cradleline.datasets.characterisation.inventory.typed_units import is_conversion
from cradleline.datasets.characterisation.library import DATASET
from cradleline.model.catalog.cited import limit
from cradleline.model.frames import lookup

Key = tuple[int, int]
"""A dataset's source and entry."""

_UNDEFINED = Formula((math.nan,))


class Parameters:
    """The parameters of one dataset, by name.

    `stored` has the values in the file, and `defaults` the values that the formulas give.
    `problems` says for each formula that cannot be evaluated why that is so.
    """

    def __init__(self, rows: Iterable[tuple[str, str | None, float | None]]) -> None:
        """Each row is a name, its formula if it has one, and its stored value."""
        self.stored: dict[str, float] = {}
        self.formulas: dict[str, Formula] = {}
        self.problems: dict[str, str] = {}
        self._needs: dict[str, set[str]] = {}
        for name, text, value in rows:
            self._define(name, text, value)
        self._order = self._in_order()
        self.defaults = self._defaults()

    def _define(self, name: str, text: str | None, value: float | None) -> None:
        if name in self.stored:
            self.problems[name], self.formulas[name] = "it is defined twice", _UNDEFINED
            value = None
        elif text:
            try:
                self.formulas[name] = parse(text)
                self._needs[name] = self.formulas[name].names
            except FormulaError as error:
                self.problems[name], self.formulas[name] = str(error), _UNDEFINED
                self._needs[name] = set(
                    re.findall(NAME, text[: limit("formula_characters")].lower())
                )
        self.stored[name] = math.nan if value is None else value

    def _in_order(self) -> list[str]:
        """Sort the formulas so that each follows those it needs. A cycle becomes a problem."""
        graph = {name: sorted(needs & self.formulas.keys()) for name, needs in self._needs.items()}
        while True:
            try:
                return list(TopologicalSorter(graph).static_order())
            except CycleError as error:
                for name in error.args[1]:
                    self.problems[name] = f"it depends on itself ({' → '.join(error.args[1])})"
                    self.formulas[name], graph[name] = _UNDEFINED, []

    def _defaults(self) -> dict[str, Value]:
        """Evaluate all formulas. One that gives no number leaves the stored value."""
        values = {name: np.asarray(value) for name, value in self.stored.items()}
        for name in self._order:
            value = self.formulas[name].evaluate(values)
            if not np.isnan(value):
                values[name] = value
            elif unknown := self._needs.get(name, set()) - values.keys() - CONSTANTS.keys():
                self.problems.setdefault(name, f"{min(unknown)} is not defined")
            else:
                self.problems.setdefault(name, "it gives no number")
        return values

    def differing(self, tolerance: float) -> list[str]:
        """Describe each parameter whose formula does not give its stored value."""
        return [
            f"{name} is stored as {self.stored[name]:g} and evaluates to {self.defaults[name]:g}"
            for name in self.formulas
            if not math.isnan(self.stored[name])
            and not math.isclose(self.stored[name], self.defaults[name], rel_tol=tolerance)
        ]

    def doubtful(self) -> set[str]:
        """Name the parameters that rest on a stored value because a formula failed."""
        return set(self.changed_by({name: self.defaults[name] for name in self.problems}))

    def changed_by(self, given: Mapping[str, Value]) -> dict[str, Value]:
        """Return the given parameters and all that depend on them, with their new values."""
        changed = dict(given)
        for name in self._order:
            if name not in given and self._needs.get(name, set()) & changed.keys():
                changed[name] = self.formulas[name].evaluate(self.defaults | changed)
        return changed


def read_parameters(rows: pl.DataFrame) -> dict[Key, Parameters]:
    """Group the rows of the ILCD table `parameter` by dataset, and evaluate them."""
    return {
        (source, entry): Parameters(dataset_rows.select("name", "formula", "value").rows())
        for (source, entry), dataset_rows in rows.partition_by(DATASET, as_dict=True).items()
    }


def evaluated(parameters: Mapping[Key, Parameters]) -> pl.DataFrame:
    """Tabulate each parameter as `variable`, with its `default` and its `stored` value."""
    rows = []
    for key, dataset_parameters in parameters.items():
        doubtful = dataset_parameters.doubtful()
        rows += [
            (*key, name, float(value), dataset_parameters.stored[name], name not in doubtful)
            for name, value in dataset_parameters.defaults.items()
        ]
    schema = {
        "source": pl.Int32,
        "entry": pl.Int32,
        "variable": pl.String,
        "default": pl.Float64,
        "stored": pl.Float64,
        "is_evaluated": pl.Boolean,
    }
    return pl.DataFrame(rows, schema, orient="row").fill_nan(None)


def _converting_ratio() -> pl.Expr:
    """Take `per_stored`, or else `per_default`, if it converts the mean amount to the `unit`."""
    mean, unit = pl.col("mean").fill_null(1.0), pl.col("unit")
    return pl.coalesce(
        pl.when(is_conversion(pl.col(ratio) / mean, unit)).then(ratio)
        for ratio in ("per_stored", "per_default")
    )


def with_variables(
    exchanges: pl.DataFrame, parameters: Mapping[Key, Parameters], tolerance: float
) -> pl.DataFrame:
    """Calculate each `amount` that has a variable, and attach its `coefficient`.

    The stored amount counts only where the variable cannot be evaluated. `disagrees` marks one that
    is not the coefficient times the variable, and `lacks_variable` a variable that is not defined.
    Without a mean amount, the variable is the amount. `lacks_mean` marks where no stored amount
    can confirm that.
    """
    rows = lookup(exchanges, evaluated(parameters), [*DATASET, "variable"])
    amount, stored = pl.col("amount"), pl.col("stored")
    has_variable = pl.col("variable").is_not_null()
    mean = pl.coalesce("mean", pl.when(has_variable).then(1.0))
    # openLCA converts the resulting amount to the reference unit, and leaves its variable as typed.
    # Either of the two may be stale, so only a ratio that converts a unit is taken for one.
    is_of_openlca = pl.col("variable").str.starts_with("temp_olca_param")
    typed = rows.with_row_index("row").filter(is_of_openlca)
    typed = typed.select(
        "row", "unit", "mean", per_stored=amount / stored, per_default=amount / pl.col("default")
    )
    converted = _converting_ratio() if typed.height else pl.lit(None, pl.Float64)
    rows = lookup(rows.with_row_index("row"), typed.select("row", converted=converted), "row")
    coefficient = pl.coalesce("converted", mean)
    calculated = coefficient * pl.col("default")
    return rows.with_columns(
        coefficient=coefficient,
        amount=pl.coalesce(pl.when("is_evaluated").then(calculated), amount, calculated),
        lacks_mean=has_variable & pl.col("mean").is_null() & amount.is_null(),
        lacks_variable=has_variable & pl.col("is_evaluated").is_null(),
        disagrees=~amount.is_close(calculated, rel_tol=tolerance),
    ).drop("row", "converted", "mean", "default", "stored", "is_evaluated")
