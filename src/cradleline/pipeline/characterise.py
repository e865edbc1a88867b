"""The start of step 3: the impacts of the study's datasets, and of each company's own."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

import polars as pl

from cradleline.datasets.characterisation.background import (
    SourceTables,
    load_datasets,
    load_methods,
)
from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.library import Library
from cradleline.datasets.characterisation.linking.link_findings import unused_links
from cradleline.datasets.databases.background import Databases, for_publishing
from cradleline.model.findings import gather, with_faults
from cradleline.model.frames import lookup
from cradleline.model.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.model.tables.model import Table
from cradleline.pipeline.calculation.binding_dimensions import of_study_bindings, used_in
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.readers.input_tables import Tables
from cradleline.results.aggregation.inventory import Tracer, described_flows
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.bindings import candidates, default_bindings
from cradleline.results.binding.starters import StarterBindings, about_starters
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.warehouse.input_kinds import ILCD, PARSED
from cradleline.runtime.warehouse.runs import Input
from cradleline.runtime.warehouse.sources import load_sources


class Background:
    """The study's characterised datasets, from which each company's available ones are made.

    `shared` holds the study's datasets, and `factors` the characterisation factors by method.
    """

    def __init__(
        self, inputs: Inputs, findings: pl.DataFrame, factors: Mapping[str, Factors] | None = None
    ) -> None:
        """Characterise the study's datasets, given the `findings` on its own tables.

        If `factors` are given, they are used instead of those in the study's sources.
        """
        self._inputs, self._findings, self._tables = inputs, findings, inputs.tables(None)
        self._databases: dict[str | None, Databases] = {}
        self._links = self._with_own_ids(LINKS, with_faults(self._tables[LINKS.name], findings))
        library, sources = self._library(None)
        methods = [each.method for each in inputs.study.rulebooks.values()]
        self.factors = factors or load_methods(library, methods)
        impacts = with_faults(self._tables[IMPACT_TABLE.name], findings)
        shared = self._datasets(None, library, sources, impacts, self._links, Datasets())
        names = inputs.study.starter_bindings
        self._starters = {
            method: StarterBindings.of(names, shared, factors)
            for method, factors in self.factors.items()
        }
        in_use = {method: self._starters.get(method) for method in methods}
        about = gather([shared.findings, *about_starters(names, shared, in_use)])
        self.shared = replace(shared, findings=about)
        self._defaults: dict[tuple[str, str], pl.DataFrame] = {}

    def _databases_of(self, owner: str | None) -> Databases:
        if owner not in self._databases:
            inputs = self._inputs
            methods = (each.method for each in inputs.study.rulebooks.values())
            self._databases[owner] = Databases.load(inputs.store, inputs.own(owner), methods)
        return self._databases[owner]

    def for_publishing(self, owner: str | None, datasets: Datasets, tables: Tables) -> Datasets:
        """Return an owner's datasets without the results that a licence forbids passing on."""
        most = self._inputs.study.limits["published_extract"]
        return for_publishing(datasets, self._databases_of(owner), tables, most)

    def _with_own_ids(
        self, table: Table, rows: pl.DataFrame, company: str | None = None
    ) -> pl.DataFrame:
        """A workbook's dataset may be named by another spelling of its id."""
        for owner in dict.fromkeys([company, None]):
            rows = self._databases_of(owner).with_own_ids(table, rows)
        return rows

    @cached_property
    def _study_bindings(self) -> pl.DataFrame:
        rows = self._with_own_ids(BINDINGS, self._tables[BINDINGS.name])
        return lookup(rows, of_study_bindings(self._inputs), ["file", "row"])

    def _default_bindings(self, rulebook: AnyRulebook) -> pl.DataFrame:
        """The bindings below the study's, which are the same for all companies."""
        method = rulebook.settings.method
        if (rulebook.id, method) not in self._defaults:
            starter = self._starters[method]
            make = starter.with_defaults if starter else default_bindings
            self._defaults[rulebook.id, method] = make(rulebook.datasets)
        return self._defaults[rulebook.id, method]

    def private(self, company: str, tables: Tables, findings: pl.DataFrame) -> Datasets:
        """Characterise a company's own datasets. They may use the study's, but not the reverse."""
        impacts, links = (with_faults(tables[t.name], findings) for t in (IMPACT_TABLE, LINKS))
        links = self._with_own_ids(LINKS, links, company)
        if impacts.is_empty() and all(
            each.kind not in PARSED for each in self._inputs.own(company)
        ):
            return Datasets(findings=unused_links(links))
        return self._datasets(company, *self._library(company), impacts, links, self.shared)

    def available(
        self,
        rulebook: AnyRulebook,
        private: Datasets | None = None,
        bindings: pl.DataFrame | None = None,
        findings: pl.DataFrame | None = None,
    ) -> AvailableDatasets:
        """Return what a company can bind to under a rulebook, or by default what the study can."""
        given, found = self._study_bindings, self._findings
        if bindings is not None and findings is not None and not bindings.is_empty():
            own, company = self._inputs.in_force(bindings), bindings["company"][0]
            own = lookup(own, used_in(self._inputs, own, [company]), ["file", "row"])
            given = pl.concat([given, self._with_own_ids(BINDINGS, own, company)])
            found = gather([found, findings])
        method, age = rulebook.method(), rulebook.data_age_years
        return AvailableDatasets(
            candidates(given, found, self._default_bindings(rulebook), method.id),
            self.shared,
            private or Datasets(),
            self.factors[method.id],
            method,
            age and self._inputs.study.report_date.year - age,
            self._inputs.study.limits,
            self._inputs.study.report_date,
        )

    def tracer(self, available: AvailableDatasets, company: str | None = None) -> Tracer:
        """Return a Tracer, which follows the available datasets to their elementary flows."""
        flows = described_flows(self._library(company)[0], available.method.id)
        return Tracer(available, self._tables[FLOW_MAP.name], flows)

    def _library(self, company: str | None) -> tuple[Library, list[int]]:
        """The sources that an owner can see, and which of them are its own."""
        distinct: dict[str, Input] = {}
        for source in self._inputs.files:
            known = distinct.get(str(source.checksum))
            is_visible = source.kind == ILCD and source.company in (None, company)
            if is_visible and (not known or (source.method and not known.method)):
                distinct[str(source.checksum)] = source
        sources = list(distinct.values())
        library = Library(
            load_sources(self._inputs.store.db, list(distinct)),
            [source.file for source in sources],
            [source.method for source in sources],
            self._inputs.study.limits,
        )
        return library, [index for index, source in enumerate(sources) if source.company == company]

    def _datasets(
        self,
        owner: str | None,
        library: Library,
        sources: list[int],
        impacts: pl.DataFrame,
        links: pl.DataFrame,
        upstream: Datasets,
    ) -> Datasets:
        visible = links if links is self._links else pl.concat([self._links, links])
        sound, databases = pl.col("fault").is_null(), self._databases_of(owner)
        impacts = databases.with_impact_tables(impacts)
        given = SourceTables(
            self._tables[FLOW_MAP.name], impacts, visible.filter(sound), links.filter(sound)
        )
        datasets = databases.completed(
            load_datasets(library, sources, self.factors, given, upstream)
        )
        fault = links["fault"].drop_nulls().first()
        if fault is None:
            return datasets
        # A bad link may be meant for any of its owner's inventories.
        doubtful = pl.when(pl.col("index").is_not_null()).then(pl.lit(fault))
        return replace(
            datasets, impacts=datasets.impacts.with_columns(fault=pl.coalesce("fault", doubtful))
        )
