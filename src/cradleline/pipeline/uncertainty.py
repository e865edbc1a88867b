"""Part of step 3: the uncertainty of the results that are already in a run's folder.

It reads those results and changes none of them. A company's tables are cached as a whole.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path

import polars as pl

from cradleline.model.codes import decoded
from cradleline.model.digest import digest
from cradleline.model.findings import FINDINGS, gather
from cradleline.model.frames import conform, stack
from cradleline.model.tables import published, uncertainty
from cradleline.model.tables.model import Table
from cradleline.pipeline.average import releases_of
from cradleline.pipeline.calculation.results import Results
from cradleline.pipeline.stated_spreads import (
    CompanySpreads,
    about_study_spreads,
    unreadable_spreads,
)
from cradleline.results.uncertainty.benchmark import Benchmark, representative_tables
from cradleline.results.uncertainty.drawn import Drawn, indicators_of
from cradleline.results.uncertainty.model import LINE_COLUMNS
from cradleline.results.uncertainty.tables import intervals, savings, variance_shares
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.cache_entries import NamedTables, StoredTables
from cradleline.runtime.progress import progress
from cradleline.runtime.published.folder import link_part, owner_folder, scan_parts, scenario_folder
from cradleline.study.uncertainty import Uncertainty

_FINDINGS = "findings"
_PRODUCTS_AT_ONCE = 5000
_NUMBERS_AT_ONCE = 10_000_000
"""Products times draws. Both limits keep the memory from following a company's size."""


@dataclass(frozen=True)
class _Company:
    """One company's results in the folder of a run or of a scenario."""

    results: Results
    root: Path
    """The folder of the run."""
    name: str
    settings: Uncertainty
    declared: "_Company | None" = None
    """Of a scenario: the same company in the run itself."""

    @property
    def folder(self) -> Path:
        """The company's own folder."""
        return owner_folder(scenario_folder(self.root, self.results.inputs.scenario), self.name)

    @cached_property
    def stated(self) -> CompanySpreads:
        """The spreads of its inputs and datasets."""
        parameters = scan_parts([self.folder], published.PARAMETERS)
        declared = self.declared.stated if self.declared else None
        return CompanySpreads(self.results, self.name, self.settings.pedigree, parameters, declared)

    def scan(self, table: Table, rulebook: AnyRulebook, products: pl.Series) -> pl.LazyFrame:
        """Scan the rows that a table has for some products under a rulebook."""
        is_chosen = pl.col("product_id").is_in(products.implode())
        return scan_parts([self.folder], table).filter(is_chosen, rulebook=rulebook.id)

    def drawn(self, rulebook: AnyRulebook, products: pl.Series) -> Drawn:
        """Read the results of some products under a rulebook."""
        indicators = indicators_of(rulebook, self.settings)
        scans = {
            "assessments": self.scan(published.ASSESSMENTS, rulebook, products),
            "footprints": self.scan(published.FOOTPRINTS, rulebook, products)
            .filter(pl.col("indicator").is_in(indicators))
            .select("product_id", "variant", "indicator", "value", "complete", "understated"),
            "inventory": self.scan(published.INVENTORY, rulebook, products).select(LINE_COLUMNS),
            "unit_impacts": scan_parts([self.folder], published.UNIT_IMPACTS),
        }
        tables = dict(zip(scans, pl.collect_all(scans.values()), strict=True))
        variations = self.stated.variations(rulebook, tables["assessments"], tables["inventory"])
        return Drawn(tables, rulebook, self.stated.spreads, self.settings, variations)

    def batches(self) -> Iterator[tuple[AnyRulebook, pl.Series]]:
        """Yield each rulebook with the products that have results under it, some at a time."""
        rows = scan_parts([self.folder], published.ASSESSMENTS)
        assessed = rows.filter(pl.col("status") != "rejected").select("rulebook", "product_id")
        listed = assessed.unique(maintain_order=True).collect()
        size = min(_PRODUCTS_AT_ONCE, _NUMBERS_AT_ONCE // self.settings.draws)
        for rulebook in self.results.rulebooks:
            if indicators_of(rulebook, self.settings):
                for some in listed.filter(rulebook=rulebook.id).iter_slices(size):
                    yield rulebook, some["product_id"]

    def published_as(
        self, table: Table, rows: pl.DataFrame, rulebook: AnyRulebook | None, number: int
    ) -> tuple[str, pl.DataFrame]:
        """Give rows the columns of a table, and a name of their own in the cache."""
        owned = set_columns(rows, company=self.name, rulebook=rulebook.id if rulebook else None)
        return f"{table.name}-{number:05}", conform(owned if rows.height else rows, table.schema)


def _representative(results: Results, rulebook: AnyRulebook) -> Mapping[str, pl.DataFrame]:
    def step() -> NamedTables:
        tables = representative_tables(rulebook, results.background.available(rulebook))
        return [(name, decoded(rows)) for name, rows in tables.items()]

    if not rulebook.benchmarks:
        return {}
    return results.cache.tables(digest("representative", results.key(None), rulebook.id), step)


def _of_company(company: _Company) -> NamedTables:
    progress.info("Drawing the uncertainty of %s", company.name)
    spreads = []
    for number, (rulebook, products) in enumerate(company.batches()):
        drawn = company.drawn(rulebook, products)
        benchmarks = company.scan(published.BENCHMARKS, rulebook, products).filter(
            pl.col("indicator").is_in(drawn.indicators), scope="total"
        )
        representative = _representative(company.results, rulebook)
        rows, draws = intervals(drawn, Benchmark(drawn, benchmarks.collect(), representative))
        shares = variance_shares(drawn)
        yield company.published_as(uncertainty.UNCERTAINTY, rows, rulebook, number)
        yield company.published_as(uncertainty.DRAWS, draws, rulebook, number)
        yield company.published_as(uncertainty.VARIANCE_SHARES, shares, rulebook, number)
        spreads.append(drawn.model.spreads)
    listed = stack(spreads, uncertainty.SPREADS.schema).unique().sort(pl.all())
    yield company.published_as(uncertainty.SPREADS, listed, None, 0)
    yield _FINDINGS, company.stated.findings(listed)


def _of_scenario(own: _Company, scenario: _Company) -> NamedTables:
    for number, (rulebook, products) in enumerate(scenario.batches()):
        rows = savings(own.drawn(rulebook, products), scenario.drawn(rulebook, products))
        yield scenario.published_as(uncertainty.SCENARIO_SAVINGS, rows, rulebook, number)
    yield _FINDINGS, scenario.stated.faults_of_scenario()


def _link(stored: StoredTables, folder: Path) -> pl.DataFrame:
    """Link the stored tables into a folder, and return the findings that are stored with them."""
    for name, file in sorted(stored.files.items()):
        if name != _FINDINGS:
            link_part(folder, name.rpartition("-")[0], file)
    return stored.read(_FINDINGS, FINDINGS)


def add_uncertainty(results: Results, folder: Path) -> pl.DataFrame:
    """Link each company's intervals into a run's folder, if the study asks for them.

    Returns the findings on the stated ranges and spreads.
    """
    if (settings := results.inputs.study.uncertainty) is None:
        return gather([])
    releases = [release.checksum for release in releases_of(results.inputs)]
    sector = results.inputs.study.sector.model_dump(mode="json")
    findings, folders = [], []
    for name in results.inputs.companies:
        company = _Company(results, folder, name, settings)
        folders.append(company.folder)
        key = digest("uncertainty", settings.model_dump(), results.key(name), sector, releases)
        stored = results.cache.tables(key, partial(_of_company, company))
        findings.append(_link(stored, company.folder))
    drawn = scan_parts(folders, uncertainty.SPREADS).select("stated_in").drop_nulls().unique()
    return gather([*findings, about_study_spreads(results.inputs.study_bindings, drawn)])


def add_scenario_savings(declared: Results, scenario: Results, folder: Path) -> pl.DataFrame:
    """Link the intervals of a scenario's savings into a run's folder, if they are asked for.

    Returns the findings on the ranges and spreads that the scenario cannot use.
    """
    if (settings := declared.inputs.study.uncertainty) is None:
        return gather([])
    findings = [unreadable_spreads(scenario.inputs.study_bindings)]
    for name in declared.inputs.companies:
        own = _Company(declared, folder, name, settings)
        changed = _Company(scenario, folder, name, settings, own)
        key = digest("savings", settings.model_dump(), declared.key(name), scenario.key(name))
        stored = declared.cache.tables(key, partial(_of_scenario, own, changed))
        findings.append(_link(stored, changed.folder))
    return gather(findings)
