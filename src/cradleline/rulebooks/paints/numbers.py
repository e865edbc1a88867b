"""The numbers of the paints PEFCR, read from config/rulebooks/pefcr-paints."""

from datetime import date
from typing import Literal

import polars as pl

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.resources import config
from cradleline.rulebooks.base import Benchmarks, DefaultDataset
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.factory.transport import Route
from cradleline.rulebooks.units import DeclaredUnit


class SubCategory(Frozen):
    """What becomes of a type of paint's film, and the stage in which its biocides leach."""

    film: Literal["landfill", "incineration"]
    biocides_leach_in: str | None


class WasteRoute(Frozen):
    """A waste's two treatments, its incinerated share and the credits per kg incinerated."""

    landfill: str
    incineration: str
    incinerated: float
    electricity_mj_per_kg: float
    heat_mj_per_kg: float


class Rules(Document):
    """The contents of rules.yaml."""

    valid_until: Cited[date]
    functional_unit: DeclaredUnit
    options: Cited[Options]
    stages: Cited[dict[str, str]]
    use_stages: Cited[tuple[str, ...]]
    sub_categories: Cited[dict[str, SubCategory]]
    applied_fraction: Cited[float]
    contrast_ratio_percent: Cited[float]
    production_loss: Cited[float]
    unsold_at_rdc: Cited[float]
    unsold_at_pos: Cited[float]
    mandatory_meters: Cited[dict[str, tuple[str, ...]]]
    routes: dict[str, Cited[Route]]
    car_km_per_m2: Cited[float]
    non_hazardous_waste: Cited[WasteRoute]
    hazardous_waste: Cited[WasteRoute]
    film_energy_recovery: Cited[float]
    datasets: Cited[dict[str, DefaultDataset]]


class Band(Frozen):
    """A band of a scale of annex 4. Without a limit, it holds every value."""

    score: int
    below: float | None = None
    at_most: float | None = None

    def holds(self, value: pl.Expr) -> pl.Expr:
        """Return whether a value is within the band's upper limit."""
        if self.below is not None:
            return value < self.below
        return value.is_not_null() if self.at_most is None else value <= self.at_most


class Durability(Document):
    """The contents of durability.yaml, which are the scales and multipliers of annex 4."""

    maintenance_multipliers: Cited[dict[str, dict[str, float]]]
    scrub_cycles: Cited[int]
    best_results: Cited[dict[str, int]]
    scales: dict[str, Cited[tuple[Band, ...]]]


RULES = Rules.model_validate(config("rulebooks/pefcr-paints/rules.yaml"))
DURABILITY = Durability.model_validate(config("rulebooks/pefcr-paints/durability.yaml"))
BENCHMARKS = Benchmarks.model_validate(config("rulebooks/pefcr-paints/benchmarks.yaml"))
