"""The characterised datasets of the study or of one company, which bindings choose from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import polars as pl

from cradleline.datasets.characterisation.lcia.unknown_flows import UNCOUNTED
from cradleline.datasets.characterisation.library import newest_first
from cradleline.datasets.characterisation.linking.network import Network
from cradleline.datasets.characterisation.linking.structure import DatasetStructure
from cradleline.model.catalog.methods import indicator_units, methods
from cradleline.model.findings import gather
from cradleline.model.frames import Schema, empty, first_per, having, rows_where
from cradleline.model.tables.columns import RATINGS
from cradleline.model.tables.datasets import DATASET_FINDINGS
from cradleline.model.tables.model import Table
from cradleline.model.tables.published import DATASET_TABLES

DESCRIPTION: Schema = {
    **dict.fromkeys(
        [
            "dataset",
            "version",
            "name",
            "location",
            "method",
            "module",
            "scenario",
            "unit",
            "source",
        ],
        pl.String,
    ),
    "terminated": pl.Boolean,
}
IMPACTS: Schema = {
    **DESCRIPTION,
    "origin": pl.String,  # tells two copies of one version apart
    "index": pl.UInt32,  # among the inventories, if the results come from one
    "is_default": pl.Boolean,
    "kg_per_unit": pl.Float64,
    **dict.fromkeys(["reference_year", "valid_until"], pl.Int64),
    "compliance": pl.String,
    **dict.fromkeys(RATINGS, pl.Float64),
    "fault": pl.String,
    "caveat": pl.String,  # how stated results depart from their method
    "expires": pl.Date,  # the last day of validity, where that is known
    "declared_amount": pl.Float64,  # for which stated results were printed
    **dict.fromkeys(indicator_units(), pl.Float64),
}


def _empty() -> pl.DataFrame:
    return pl.DataFrame()


@dataclass(frozen=True)
class Datasets:
    """The datasets of one owner, which is the study or a company, with impacts and findings."""

    impacts: pl.DataFrame = field(default_factory=lambda: empty(IMPACTS))
    """One row per dataset, version, method, module and scenario, with a column per indicator.

    A bad row of an impact table stays, with its `fault`, so that no other dataset takes its place.
    """
    catalogue: pl.DataFrame = field(default_factory=_empty)
    properties: pl.DataFrame = field(default_factory=_empty)
    links: pl.DataFrame = field(default_factory=_empty)
    findings: pl.DataFrame = field(default_factory=lambda: gather([]))
    structures: Mapping[str, Callable[[int], DatasetStructure]] = field(default_factory=dict)
    """For each method, a function that gives the structure of the inventory with an index."""
    network: Network | None = None
    dataset_findings: pl.DataFrame = field(default_factory=lambda: empty(DATASET_FINDINGS.schema))
    """Those of the findings that are on a dataset, each with its `dataset`."""
    uncounted: pl.DataFrame = field(default_factory=lambda: empty(UNCOUNTED))
    """An estimate of what the flows that a method does not know would add to each dataset."""
    resolved: dict[object, Any] = field(default_factory=dict, init=False)
    """A cache of the results that bindings have asked for so far."""

    @cached_property
    def _positions(self) -> dict[str, list[int]]:
        grouped = self.impacts.with_row_index("position").group_by("dataset").agg("position")
        return dict(grouped.rows())

    def ids(self) -> list[str]:
        """List the ids of all datasets, including those without results."""
        return [] if self.catalogue.is_empty() else self.catalogue["dataset"].to_list()

    def find(self, dataset: str, method: str) -> pl.DataFrame | None:
        """Return the rows of a dataset's newest version with results of the method, or None."""
        others, of_row = methods().keys() - {method}, self.impacts["method"]
        positions = [at for at in self._positions.get(dataset, []) if of_row[at] not in others]
        if len(positions) < 2:
            return self.impacts.slice(positions[0], 1) if positions else None
        rows = self.impacts[positions]
        rows = having(rows, first_per(rows, "dataset", newest_first()), "origin")
        return rows if rows.height else None

    def methods_of(self, dataset: str) -> list[str]:
        """List the methods under which a dataset has results."""
        return (
            self.impacts[self._positions.get(dataset, [])]["method"]
            .drop_nulls()
            .unique()
            .sort()
            .to_list()
        )

    def tables(self) -> dict[Table, pl.DataFrame]:
        """Return the contents of the published tables about datasets."""
        contents = (self.catalogue, self.long(), self.properties, self.links, self.dataset_findings)
        return dict(zip(DATASET_TABLES, contents, strict=True))

    def long(self) -> pl.DataFrame:
        """Return the usable impacts with a row for each indicator instead of a column."""
        tables = (
            rows_where(self.impacts, pl.col("fault").is_null(), method=method.id).unpivot(
                list(method.indicators), index=list(DESCRIPTION), variable_name="indicator"
            )
            for method in methods().values()
        )
        return pl.concat(tables).sort(
            "dataset", "version", "method", "module", "scenario", maintain_order=True
        )
