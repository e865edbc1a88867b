"""The background data of a run: the study's, and each company's own."""

from dataclasses import replace

import polars as pl

from cradleline.characterise.background import Given, load_datasets, load_methods
from cradleline.characterise.datasets import Datasets
from cradleline.characterise.library import Library
from cradleline.characterise.providers import unused_links
from cradleline.core.findings import with_faults
from cradleline.pipeline.run import stored_study
from cradleline.store.runs import Input, RunStore
from cradleline.store.sources import load_sources
from cradleline.tables.background import FLOW_MAP, IMPACT_TABLE, LINKS


class Background:
    def __init__(self, store: RunStore, findings: pl.DataFrame) -> None:
        self._store = store
        self._sources = [each for each in store.inputs() if each.kind == "ilcd"]
        self._maps = store.table(FLOW_MAP)
        self._tables = with_faults(store.table(IMPACT_TABLE), findings)
        self._links = with_faults(store.table(LINKS), findings)
        library, sources = self._library(None)
        self.factors = load_methods(
            library, [each.method for each in stored_study(store).rulebooks.values()]
        )
        self.shared = self._datasets(library, sources, None, Datasets())

    def private(self, company: str) -> Datasets:
        """A company's datasets may cite the study's flows and units, but not the other way."""
        if (
            all(s.company != company for s in self._sources)
            and company not in self._tables["company"]
        ):
            return Datasets(findings=unused_links(self._links.filter(company=company)))
        return self._datasets(*self._library(company), company, self.shared)

    def _library(self, company: str | None) -> tuple[Library, list[int]]:
        """The sources that an owner can see, and which of them are its own."""
        distinct: dict[str, Input] = {}
        for source in self._sources:
            known = distinct.get(source.checksum)
            if source.company in (None, company) and (
                not known or (source.method and not known.method)
            ):
                distinct[source.checksum] = source
        sources = list(distinct.values())
        library = Library(
            load_sources(self._store.db, list(distinct)),
            [source.file for source in sources],
            [source.method for source in sources],
        )
        return library, [index for index, source in enumerate(sources) if source.company == company]

    def _datasets(
        self, library: Library, sources: list[int], company: str | None, upstream: Datasets
    ) -> Datasets:
        own = pl.col("company").eq_missing(pl.lit(company, pl.String))
        links = self._links.filter(own | pl.col("company").is_null(), pl.col("fault").is_null())
        given = Given(self._maps, self._tables.filter(own), links, links.filter(own))
        datasets = load_datasets(library, sources, self.factors, given, upstream)
        fault = self._links.filter(own)["fault"].drop_nulls().first()
        if fault is None:
            return datasets
        # A bad link may be meant for any of its owner's inventories.
        doubtful = pl.when(pl.col("index").is_not_null()).then(pl.lit(fault))
        return replace(
            datasets, impacts=datasets.impacts.with_columns(fault=pl.coalesce("fault", doubtful))
        )
