"""The datasets and bindings that are available to a company, and what a binding asks of them."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.stated.modules import Use
from cradleline.model.catalog.limits import SHIPPED_LIMITS, Limits
from cradleline.model.catalog.methods import Method
from cradleline.model.codes import Floats
from cradleline.results.binding.adapt import Adapted


class Request(NamedTuple):
    """All the cells of a binding, and facts about its lines, that settle its impacts."""

    dataset: str
    by_company: bool
    use: Use
    has_utilisation: bool
    utilisation: float | None
    module: str | None
    scenario: str | None
    parameters: str | None
    electricity_dataset: str | None
    transport_dataset: str | None
    transport_tkm: float | None
    generic_dataset: str | None


@dataclass(frozen=True)
class Target:
    """The facts about a bound dataset, and its impacts unless it is refused."""

    facts: dict[str, object]
    impacts: Floats | None = None
    adapted: Adapted | None = None


@dataclass(frozen=True)
class AvailableDatasets:
    """The bindings and datasets that serve one company under one method."""

    bindings: pl.DataFrame
    shared: Datasets
    private: Datasets
    factors: Factors
    method: Method
    """That of the factors, with the indicators that the rulebook reports."""
    oldest_year: int | None = None
    limits: Limits = field(default_factory=lambda: SHIPPED_LIMITS)
    report_date: date | None = None

    @property
    def indicators(self) -> list[str]:
        """All the indicators of the method, including those that the rulebook does not report."""
        return list(self.factors.method.indicators)

    def holders(self, by_company: bool) -> tuple[Datasets, ...]:
        """Return where a binding looks for its dataset. Only a company's own reach private ones."""
        return (self.private, self.shared) if by_company else (self.shared,)

    def find(self, dataset: str, by_company: bool) -> tuple[Datasets, pl.DataFrame] | None:
        """Return the collection that holds a dataset and its rows of results, or None."""
        for holder in self.holders(by_company):
            if (rows := holder.find(dataset, self.factors.method.id)) is not None:
                return holder, rows
        return None
