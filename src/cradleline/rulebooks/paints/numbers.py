"""The PEFCR's numbers, typed. They are in config/rulebooks/pefcr-paints."""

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
    film: Literal["landfill", "incineration"]
    biocides_leach_in: str | None


class WasteRoute(Frozen):
    landfill: str
    incineration: str
    incinerated: float
    electricity_mj_per_kg: float
    heat_mj_per_kg: float


class Rules(Document):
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
    score: int
    below: float | None = None
    at_most: float | None = None

    def holds(self, value: pl.Expr) -> pl.Expr:
        if self.below is not None:
            return value < self.below
        return value.is_not_null() if self.at_most is None else value <= self.at_most


class Durability(Document):
    maintenance_multipliers: Cited[dict[str, dict[str, float]]]
    scrub_cycles: Cited[int]
    best_results: Cited[dict[str, int]]
    scales: dict[str, Cited[tuple[Band, ...]]]


RULES = Rules.model_validate(config("rulebooks/pefcr-paints/rules.yaml"))
DURABILITY = Durability.model_validate(config("rulebooks/pefcr-paints/durability.yaml"))
BENCHMARKS = Benchmarks.model_validate(config("rulebooks/pefcr-paints/benchmarks.yaml"))
