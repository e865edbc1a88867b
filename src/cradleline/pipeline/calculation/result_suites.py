"""Applying a study's own suites to the results of a company, before they are published."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import polars as pl

from cradleline.model.findings import gather
from cradleline.model.frames import conform, empty
from cradleline.model.tables.published import RESULT_TABLES, UNIT_IMPACTS
from cradleline.pipeline.calculation.company import CompanyResult
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.quality.suites.findings import on_results
from cradleline.quality.suites.model import OwnExpectation
from cradleline.quality.suites.reading import read_suites
from cradleline.quality.validation.engine import Validator
from cradleline.runtime.cache_entries import StoredTables

_TABLES = {table.name: table for table in RESULT_TABLES}


def _scan(
    name: str, own: Mapping[str, pl.DataFrame], parts: Sequence[StoredTables]
) -> pl.LazyFrame:
    """One of a company's tables as it will be published, from its parts and its own rows."""
    table = _TABLES[name]
    # The unit impacts of a company's parts overlap, so its own table has them all.
    files = [part.files[name] for part in parts if name in part and table is not UNIT_IMPACTS]
    of_parts = (
        pl.scan_parquet(file, glob=False, hive_partitioning=False).cast(pl.Schema(table.schema))
        for file in files
    )
    return pl.concat([*of_parts, conform(own.get(name, empty(table.schema)), table.schema).lazy()])


class ResultSuites:
    """The suites of a study that are about its results. They are read when first needed."""

    def __init__(self, inputs: Inputs) -> None:
        self._inputs, self._validator = inputs, Validator()

    @cached_property
    def _expectations(self) -> list[OwnExpectation]:
        return read_suites(self._inputs.suites_on(results=True), self._inputs.study)

    def findings(
        self, company: str, result: CompanyResult, parts: Sequence[StoredTables]
    ) -> pl.DataFrame:
        """Return the suites' findings on one company's results."""
        if not self._expectations:
            return gather([])
        return on_results(
            self._validator,
            self._expectations,
            company,
            lambda name: _scan(name, result.tables, parts),
        )


def with_findings(result: CompanyResult, findings: pl.DataFrame) -> CompanyResult:
    """Add the findings of the suites to a company's result."""
    return replace(result, findings=gather([result.findings, findings]))


def after_rejections(first: CompanyResult, second: CompanyResult) -> CompanyResult:
    """The tables of the calculation without the rejected products, and the findings of the first.

    What the first has found about a rejected product often tells why its figure is wrong.
    """
    return replace(first, tables=second.tables, statuses=second.statuses)
