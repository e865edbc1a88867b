"""The rules of monitoring."""

from typing import Any, Literal, Self

from pydantic import model_validator

from cradleline.catalog.cited import Frozen
from cradleline.core.resources import config
from cradleline.tables.inputs import PLANT_TABLES
from cradleline.tables.model import NUMERIC


class Rule(Frozen):
    measure: (
        Literal[
            "change",
            "distance_from_peers",
            "output_per_input",
            "overlaps",
            "years_beyond_validity",
            "missing_ratings",
        ]
        | None
    ) = None
    table: str | None = None
    column: str | None = None
    product_types: tuple[str, ...] = ()
    min: float | None = None
    max: float | None = None

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        numbers = {
            (t.name, c.name): "product_id" in t.names
            for t in PLANT_TABLES
            for c in t.columns
            if c.kind in NUMERIC
        }
        of_product = numbers.get((self.table or "", self.column or ""))
        if (self.measure is None) == (of_product is None):
            raise ValueError("Give a `measure`, or a `table` with one of its numeric `column`s")
        if self.product_types and (
            not of_product or set(self.product_types) - config("product_types.yaml").keys()
        ):
            raise ValueError("`product_types` needs known types, and a table with a product_id")
        bounds = [bound for bound in (self.min, self.max) if bound is not None]
        if not bounds or bounds[0] > bounds[-1]:
            raise ValueError("Give a `min`, a `max`, or both in order")
        return self


def with_defaults(given: Any) -> Any:
    """A study's rules over the shipped ones, setting by setting. `false` switches one off."""
    if not isinstance(given, dict):
        return given
    shipped = config("monitoring.yaml")
    return shipped | {
        name: shipped.get(name, {}) | rule if isinstance(rule, dict) else rule
        for name, rule in given.items()
    }
