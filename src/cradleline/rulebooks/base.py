"""What the pipeline asks of a rulebook."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import ClassVar, Generic, NamedTuple, TypeVar

import polars as pl

from cradleline.allocate import Portfolio
from cradleline.catalog.cited import Document, Frozen
from cradleline.rulebooks.settings import RulebookSettings

S = TypeVar("S", bound=RulebookSettings)


class Stage(NamedTuple):
    id: str
    module: str | None
    is_use: bool


class DefaultDataset(Frozen):
    uuid: str
    ratings: tuple[float, float, float, float] | None = None
    """Precision, time, geography and technology."""


class _PrintedBenchmark(Frozen):
    section: str
    values: dict[str, tuple[float, float]]


class Benchmarks(Document):
    method: str
    note: str
    products: dict[str, _PrintedBenchmark]

    def table(self) -> pl.DataFrame:
        rows = [
            (product_type, scope, indicator, value)
            for product_type, printed in self.products.items()
            for indicator, (rest, use) in printed.values.items()
            for scope, value in (
                ("total", rest + use),
                ("excl_use_stage", rest),
                ("use_stage", use),
            )
        ]
        return pl.DataFrame(
            rows, ["benchmarked_as", "scope", "indicator", "benchmark"], orient="row"
        )


@dataclass(frozen=True)
class Inventory:
    assessments: pl.DataFrame
    """product_id, variant, reference_flow_kg, and the benchmark's key as `benchmarked_as`."""
    lines: pl.DataFrame
    gaps: pl.DataFrame
    """What the rulebook accepts as left out, and cannot put an amount to."""
    parameters: pl.DataFrame


class Rulebook(ABC, Generic[S]):
    id: ClassVar[str]
    settings_model: type[S]

    title: str
    valid_until: date
    product_types: tuple[str, ...]
    own_tables: tuple[str, ...]
    """The tables that it reads besides those of every company."""
    stages: tuple[Stage, ...]
    datasets: Mapping[str, DefaultDataset]
    benchmarks: Benchmarks

    def __init__(self, settings: S) -> None:
        self.settings = settings

    def covered(self, products: pl.DataFrame) -> pl.DataFrame:
        return products.filter(pl.col("product_type").is_in(self.product_types))

    @abstractmethod
    def check(self, portfolio: Portfolio) -> pl.DataFrame:
        """Findings on products whose rows are valid. An error with a `product_id` rejects it."""

    @abstractmethod
    def inventory(self, portfolio: Portfolio) -> Inventory:
        """The lines of products that have passed `check`."""
