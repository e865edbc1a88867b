"""Impact assessment methods: their indicators, normalisation factors and weights."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Literal, Self

import polars as pl

from cradleline.model.catalog.cited import Frozen
from cradleline.model.resources import config, resource

CLIMATE = ("climate_change", "GWP-total", "GWP")
"""Every method has one of these."""
GWP_GHG = "GWP-GHG"
"""Climate change without biogenic CO2. EPD programmes ask for it beside the standard's own."""
SINGLE_SCORE = "single_score"


class Indicator(Frozen):
    uuid: str | None = None
    unit: str
    names: tuple[str, ...] = ()
    is_flow: bool = False
    """An EPD's inventory indicator, which is a flow and has no factors."""
    per_person: float | None = None
    weight_percent: float | None = None


class Method(Frozen):
    id: str
    title: str
    sources: dict[Literal["uuid", "per_person", "weight_percent"], str]
    compliance: str
    based_on: str | None = None
    indicators: dict[str, Indicator]

    @property
    def is_ef(self) -> bool:
        return self.id.startswith("ef-")

    def only(self, indicators: Iterable[str]) -> Self:
        return self.model_copy(
            update={"indicators": {key: self.indicators[key] for key in indicators}}
        )

    def table(self) -> pl.DataFrame:
        """In reporting order. A sub-indicator has no `per_person` and no `weight_percent`."""
        return pl.DataFrame(
            [(key, i.unit, i.per_person, i.weight_percent) for key, i in self.indicators.items()],
            {
                "indicator": pl.String,
                "unit": pl.String,
                "per_person": pl.Float64,
                "weight_percent": pl.Float64,
            },
            orient="row",
        )

    def by_uuid(self, uuid: str) -> str | None:
        return next((key for key, known in self.indicators.items() if known.uuid == uuid), None)

    def by_name(self, name: str) -> str | None:
        for key, known in self.indicators.items():
            if _letters(name) in map(_letters, known.names):
                return key
        return None


def _letters(name: str) -> str:
    return re.sub(r"[^a-z]", "", name.lower())


@cache
def methods() -> dict[str, Method]:
    shared = config("methods/indicators.yaml")["indicators"]
    loaded = {}
    for path in sorted(resource("config/methods").glob("e*.yaml")):
        own = config(f"methods/{path.name}")
        indicators = {
            key: shared.get(key, {}) | values for key, values in own["indicators"].items()
        }
        loaded[path.stem] = Method.model_validate(own | {"id": path.stem, "indicators": indicators})
    return loaded


def indicator_units() -> dict[str, str]:
    """Every indicator of every method, with its unit, or its units where the methods differ."""
    units: dict[str, dict[str, None]] = {}
    for method in methods().values():
        for key, indicator in method.indicators.items():
            units.setdefault(key, {})[indicator.unit] = None
    return {key: " or ".join(names) for key, names in units.items()}
