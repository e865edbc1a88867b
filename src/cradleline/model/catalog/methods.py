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
POINTS_PER_UNIT = pl.col("weight_percent") / 100 / pl.col("per_person")
"""In a method's table, what one unit of an indicator adds to the single score, or else null."""


class Indicator(Frozen):
    """An indicator of a method: its UUID, unit, other names, normalisation factor and weight."""

    uuid: str | None = None
    unit: str
    names: tuple[str, ...] = ()
    is_flow: bool = False
    """An EPD's inventory indicator, which is a flow and has no factors."""
    per_person: float | None = None
    weight_percent: float | None = None


class Method(Frozen):
    """An impact assessment method, as one file in config/methods/ describes it."""

    id: str
    title: str
    sources: dict[Literal["uuid", "per_person", "weight_percent"], str]
    compliance: str
    based_on: str | None = None
    indicators: dict[str, Indicator]

    @property
    def is_ef(self) -> bool:
        """Whether it is a version of the Environmental Footprint method."""
        return self.id.startswith("ef-")

    def only(self, indicators: Iterable[str]) -> Self:
        """A copy of the method with only those indicators, in that order."""
        return self.model_copy(
            update={"indicators": {key: self.indicators[key] for key in indicators}}
        )

    def table(self) -> pl.DataFrame:
        """The indicators in reporting order. A sub-indicator has no normalisation and no weight."""
        return pl.DataFrame(
            [
                (key, indicator.unit, indicator.per_person, indicator.weight_percent)
                for key, indicator in self.indicators.items()
            ],
            {
                "indicator": pl.String,
                "unit": pl.String,
                "per_person": pl.Float64,
                "weight_percent": pl.Float64,
            },
            orient="row",
        )

    def by_uuid(self, uuid: str) -> str | None:
        """The id of the indicator that has the UUID, if there is one."""
        return next((key for key, known in self.indicators.items() if known.uuid == uuid), None)

    def by_name(self, name: str) -> str | None:
        """The id of the indicator that has the name, comparing letters only."""
        for key, known in self.indicators.items():
            if _letters(name) in map(_letters, known.names):
                return key
        return None


def _letters(name: str) -> str:
    return re.sub(r"[^a-z]", "", name.lower())


@cache
def methods() -> dict[str, Method]:
    """Load every method in config/methods/, by its id."""
    shared = config("methods/indicators.yaml")["indicators"]
    loaded = {}
    for path in sorted(resource("config/methods").glob("e*.yaml")):
        content = config(f"methods/{path.name}")
        indicators = {
            key: shared.get(key, {}) | values for key, values in content["indicators"].items()
        }
        loaded[path.stem] = Method.model_validate(
            content | {"id": path.stem, "indicators": indicators}
        )
    return loaded


def indicator_units() -> dict[str, str]:
    """Every indicator of every method, with its unit, or its units where the methods differ."""
    units: dict[str, dict[str, None]] = {}
    for method in methods().values():
        for key, indicator in method.indicators.items():
            units.setdefault(key, {})[indicator.unit] = None
    return {key: " or ".join(names) for key, names in units.items()}
