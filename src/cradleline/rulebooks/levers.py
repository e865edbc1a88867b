"""Levers: the changes to a company's data whose effect a rulebook offers to calculate."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import polars as pl

from cradleline.model.resources import config
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.electricity import IS_OWN_MIX_METER, RESIDUAL

DEFAULT_SIZE: float = config("levers.yaml")["size"]
INGREDIENT, TRANSPORT, SUBSTITUTION = "ingredient", "transport", "substitution"
"""The kinds of lever that every rulebook has without offering them."""

_ACTIVITY = pl.col("activity")
_IS_ELECTRICITY = (_ACTIVITY == RESIDUAL) | IS_OWN_MIX_METER
_IS_BOUGHT_HEAT = _ACTIVITY.str.contains("^(heat|steam)(_|$)") & ~_ACTIVITY.str.contains(
    "_(avoided|to_air|to_water)$"
)
_IS_HEAT = _IS_BOUGHT_HEAT | _ACTIVITY.is_in(config("levers.yaml")["heating_fuels"])


@dataclass(frozen=True)
class Lever:
    """A change to a company's data, after which the inventory is built again."""

    kind: str
    """Its id, in lower case with underscores. Studies and scenarios name it by this."""
    name: str
    change: str
    """The change in words. `{size}` stands for its size in percent."""
    apply: Callable[[Portfolio, float], Portfolio]
    """Makes the change for a size, which is a fraction. Its result is not validated again."""


class Improvement(NamedTuple):
    """A lever that a scenario applies, as a row of its table `improvements` gives it."""

    kind: str
    material: str | None
    share: float


def with_column(portfolio: Portfolio, table: str, column: str, value: pl.Expr) -> Portfolio:
    """Return the portfolio with new values in a column of one of its tables."""

    def changed(tables: Mapping[str, pl.DataFrame]) -> dict[str, pl.DataFrame]:
        return {**tables, table: tables[table].with_columns(value.alias(column))}

    return replace(portfolio, tables=changed(portfolio.tables), whole=changed(portfolio.whole))


def _less(table: str, is_changed: pl.Expr) -> Callable[[Portfolio, float], Portfolio]:
    """Make the change that lowers the `amount` of some rows of a table."""

    def apply(portfolio: Portfolio, size: float) -> Portfolio:
        amount = pl.when(is_changed).then(pl.col("amount") * (1 - size)).otherwise("amount")
        return with_column(portfolio, table, "amount", amount)

    return apply


PLANT_LEVERS = (
    Lever(
        "electricity",
        "Electricity",
        "{size} less electricity at the plant",
        _less("meters", _IS_ELECTRICITY),
    ),
    Lever(
        "heat", "Heat", "{size} less heat and heating fuel at the plant", _less("meters", _IS_HEAT)
    ),
    Lever(
        "packaging",
        "Packaging",
        "{size} less of each packaging material",
        _less("recipes", pl.col("role") == "packaging"),
    ),
)


def improved(
    portfolio: Portfolio, offered: Iterable[Lever], improvements: Iterable[Improvement]
) -> Portfolio:
    """Apply those of a scenario's improvements that are among the `offered` levers, in order."""
    levers = {lever.kind: lever for lever in offered}
    for each in improvements:
        if each.kind in levers:
            portfolio = levers[each.kind].apply(portfolio, each.share)
    return portfolio
