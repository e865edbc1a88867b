"""Each owner's results, calculated only as far as the cache lacks them."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.usage import apart_from_datasets
from cradleline.model.digest import digest
from cradleline.model.findings import FINDINGS, Severity, finding, gather, rejections, with_faults
from cradleline.model.frames import conform, first_per, lacking, lookup, stack
from cradleline.model.tables import published
from cradleline.model.tables.background import BINDINGS, IMPACT_TABLE, LINKS
from cradleline.model.tables.interpretation import CONFORMANCE
from cradleline.pipeline.calculation.batches import (
    Job,
    Runner,
    as_published,
    batches,
    described,
    job_key,
    result_of,
)
from cradleline.pipeline.calculation.binding_dimensions import of_study_bindings
from cradleline.pipeline.calculation.serialised_jobs import locally
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.comparison.source_changes import Owners
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.validate import checked, findings_of
from cradleline.quality.monitoring.rules import of_datasets
from cradleline.quality.validation.company import of_unknown_type, portfolio_of
from cradleline.quality.validation.engine import Validator
from cradleline.results.binding.bindings import unused
from cradleline.results.binding.unmapped import folded
from cradleline.results.findings.used_datasets import (
    bindings_of_batch,
    bindings_of_benchmark,
    used_findings,
    visible_catalogue,
)
from cradleline.results.interpretation.numbers import review_of
from cradleline.results.interpretation.ratings import Context
from cradleline.results.scoring.batch import recalculated_benchmark
from cradleline.results.scoring.benchmarks import FIGURES
from cradleline.rulebooks.lines import DEFAULT_VARIANT, set_columns
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.cache import Entry
from cradleline.runtime.progress import progress
from cradleline.runtime.warehouse.input_kinds import PARSED
from cradleline.runtime.workers import Workers

_IMPACTS = published.UNIT_IMPACTS
_ON_BINDINGS = "findings_on_bindings"
"""A table of the study's cache entry, with the findings on all its bindings, used or not."""
_ON_SHARED = "findings_on_shared"
"""A table of a company's entry, with the findings on the study's data that it uses."""


def _dataset_tables(datasets: Datasets) -> dict[str, pl.DataFrame]:
    return {table.name: conform(rows, table.schema) for table, rows in datasets.tables().items()}


@dataclass
class _Pending:
    """What it takes to complete a company once its batches are done."""

    products: pl.DataFrame
    bindings: pl.DataFrame
    ratings: pl.DataFrame
    private: Datasets
    publishable: Datasets
    jobs: dict[str, pl.DataFrame] = field(default_factory=dict)
    """The key of each, and its bindings."""


class Results:
    def __init__(self, inputs: Inputs, workers: Workers) -> None:
        self.inputs, self.cache, self._workers = inputs, inputs.cache, workers
        self.checked = checked(inputs, workers)
        self.rulebooks = inputs.study.active_rulebooks()
        self._study_key = digest(inputs.key(None), of_study_bindings(inputs))
        self._benchmark_key = digest("benchmarks", self._study_key)

    @cached_property
    def background(self) -> Background:
        progress.info("Characterising")
        return Background(self.inputs, findings_of(self.checked[None]))

    def key(self, owner: str | None) -> str:
        return digest("results", self.inputs.key(owner), self._study_key)

    def __getitem__(self, owner: str | None) -> Entry:
        """The owner's findings and own tables, once they are calculated."""
        return self.cache[self.key(owner)]

    def batches(self, company: str) -> list[Entry]:
        return [self.cache[key] for key in self[company].facts["batches"]]

    def findings(self, owner: str | None) -> pl.DataFrame:
        """What the calculation has found. The study gets those on all its data that is in use."""
        if owner is not None:
            return findings_of(self[owner])
        on_used = (entry.read(_ON_SHARED, FINDINGS) for entry in self._users())
        return gather([findings_of(self[None]), gather(on_used).unique(maintain_order=True)])

    def used_datasets(self) -> dict[Owners, set[str]]:
        """The ids of the datasets in use, by who uses them and who owns them."""
        used: dict[Owners, set[str]] = {
            (None, None): {name for entry in self._users() for name in entry.facts["datasets"]}
        }
        for company in self.inputs.companies:
            facts = self[company].facts
            used[company, None] = set(facts["datasets"])
            used[company, company] = set(facts["private_datasets"])
        return used

    def _users(self) -> list[Entry]:
        """The entries of the companies, and that of the benchmarks if any product needs them."""
        entries = [self[company] for company in self.inputs.companies]
        if any(entry.facts["batches"] for entry in entries):
            entries.append(self._benchmarks)
        return entries

    def calculate(self, runner: Runner | None) -> None:
        """Without a `runner`, on this machine."""
        self.cache.once(self.key(None), lambda: self._of_study().items())
        stale = [name for name in self.inputs.companies if not self._is_done(name)]
        pending: dict[str, _Pending] = {}
        (runner or partial(locally, self._workers))(
            job for name in stale for job in self._jobs(name, pending)
        )
        for name, own in pending.items():
            self._complete(name, own)

    def _is_done(self, company: str) -> bool:
        entry = self.cache.get(self.key(company))
        return bool(entry and all(map(self.cache.get, entry.facts["needs"])))

    def _about(self, catalogue: pl.DataFrame, bindings: pl.DataFrame) -> pl.DataFrame:
        if catalogue.is_empty() or bindings.is_empty():
            return gather([])
        given = (Validator(), self.inputs.study, catalogue, bindings)
        return self._workers.call(partial(of_datasets, *given))

    @cached_property
    def _on_study_bindings(self) -> pl.DataFrame:
        return self[None].read(_ON_BINDINGS, FINDINGS)

    def _of_study(self) -> dict[str, pl.DataFrame]:
        study, background = self.inputs.study, self.background
        found = [factors.findings for factors in background.factors.values()]
        for method in sorted({settings.method for settings in study.rulebooks.values()}):
            factors = background.factors[method]
            if not factors.loaded:
                message = (
                    f"No source holds the factors of {method}, so only EPDs and impact tables have "
                    f"its impacts. Add the method's reference package to `sources`, with "
                    f"`method: {method}`."
                )
                severity: Severity = "warning" if factors.method.is_ef else "info"
                where = {"file": STUDY_FILE, "subject": method}
                found.append(finding(severity, "method_not_loaded", message, **where))
        bindings, shared = self.inputs.tables(None)[BINDINGS.name], background.shared
        found.append(apart_from_datasets(shared.findings, shared.dataset_findings))
        return _dataset_tables(
            background.for_publishing(None, shared, self.inputs.tables(None))
        ) | {
            "findings": gather(found),
            _ON_BINDINGS: self._about(shared.catalogue, bindings),
        }

    @cached_property
    def _benchmarks(self) -> Entry:
        """Each rulebook's recalculated benchmark, and the findings on the data that they use."""
        if entry := self.cache.get(self._benchmark_key):
            return entry
        tables, bindings = {}, []
        for rulebook in (each for each in self.rulebooks if each.benchmarks):
            available = self.background.available(rulebook)
            tables[rulebook.id] = recalculated_benchmark(rulebook, available)
            bindings.append(bindings_of_benchmark(rulebook, available.bindings))
        used = used_findings(bindings, self.background.shared, Datasets(), self._on_study_bindings)
        tables[_ON_SHARED] = used.shared
        return self.cache.put(self._benchmark_key, tables.items(), datasets=used.datasets)

    def _jobs(self, name: str, pending: dict[str, _Pending]) -> Iterator[Job]:
        study, tables = self.inputs.study, self.inputs.tables(name)
        found = findings_of(self.checked[name])
        portfolio = portfolio_of(tables, found, study.year)
        products = first_per(portfolio["products"].drop_nulls("product_id"), "product_id")
        products = products.select("product_id", "name", "product_type", "family")
        private = self.background.private(name, tables, found)
        own = pending[name] = _Pending(
            products,
            tables[BINDINGS.name],
            tables["ratings"],
            private,
            self.background.for_publishing(name, private, tables),
        )
        context = Context(study.report_date, study.year, with_faults(portfolio["ratings"], found))
        datasets = digest(
            self.inputs.background_key(),
            [each for each in self.inputs.own(name) if each.kind in PARSED],
            *(with_faults(tables[table.name], found) for table in (IMPACT_TABLE, LINKS)),
        )
        progress.info("Calculating %s, products: %s", name, f"{products.height:,}")
        for rulebook in self.rulebooks:
            valid = lacking(
                rulebook.covered(products), rejections(found, rulebook.id), "product_id"
            )
            if valid.is_empty():
                continue
            available = self.background.available(rulebook, private, own.bindings, found)
            benchmark = self._benchmarks.read(rulebook.id, FIGURES)
            setting = digest(datasets, benchmark)
            for batch in batches(valid, portfolio, rulebook):
                part = portfolio.detached(batch)
                key = job_key(setting, name, rulebook, part, context)
                job = Job(
                    key,
                    name,
                    rulebook,
                    part,
                    available,
                    context,
                    benchmark,
                    study.illustrative,
                    self.cache,
                )
                own.jobs[job.key] = available.bindings
                if result_of(job.key, available.bindings, self.cache) is None:
                    yield job

    def _rejected(
        self, name: str, products: pl.DataFrame, found: pl.DataFrame
    ) -> Iterator[tuple[str, pl.DataFrame]]:
        for rulebook in (*self.rulebooks, None):
            covered = rulebook.covered(products) if rulebook else of_unknown_type(products)
            reasons = rejections(found, rulebook.id if rulebook else None)
            rows = lookup(covered.select("product_id"), reasons, "product_id", "inner")
            if rows.is_empty():
                continue
            rows = set_columns(rows.sort("product_id"), variant=DEFAULT_VARIANT, status="rejected")
            section = review_of(rulebook.id).sections["mandatory_data"] if rulebook else None
            verdicts = set_columns(
                rows,
                check="mandatory_data",
                verdict="fail",
                detail=pl.col("reason"),
                section=section,
            )
            method = rulebook.settings.method if rulebook else None
            rows = described(rows, products, method, self.inputs.study.illustrative)
            tables = {"assessments": rows, "conformance": verdicts}
            yield from as_published(tables, name, rulebook.id if rulebook else None)

    def _complete(self, name: str, own: _Pending) -> None:
        done = [entry for job in own.jobs.items() if (entry := result_of(*job, self.cache))]
        if len(done) != len(own.jobs):
            raise OSError(f"A batch of {name} is missing from the cache, which workers must share")
        activities = {each for entry in done for each in entry.facts["activities"]}
        of_batches = [findings_of(entry) for entry in done]
        scored = folded(gather(of_batches).unique(maintain_order=True))
        shared, private = self.background.shared, own.private
        bindings = list(map(bindings_of_batch, done, own.jobs.values(), of_batches))
        used = used_findings(bindings, shared, private, self._on_study_bindings)
        on_own_bindings = self._about(visible_catalogue(shared, private), own.bindings)
        findings = [
            apart_from_datasets(private.findings, private.dataset_findings),
            scored,
            unused(own.bindings, activities),
            unused(own.ratings, activities, "unused_rating"),
            on_own_bindings.filter(pl.col("subject").is_in(list(activities))),
            used.private,
            used.shared,
        ]
        found = gather([findings_of(self.checked[name]), scored])
        rejected = list(self._rejected(name, own.products, found))
        tables = _dataset_tables(own.publishable) | {
            table.name: stack((rows for each, rows in rejected if each == table.name), table.schema)
            for table in (published.ASSESSMENTS, CONFORMANCE)
        }
        impacts = stack(
            (entry.read(_IMPACTS.name, _IMPACTS.schema) for entry in done), _IMPACTS.schema
        )
        tables[_IMPACTS.name] = first_per(impacts, ["impact_id", "indicator"])
        tables["findings"] = set_columns(gather(findings), company=name)
        tables[_ON_SHARED] = used.shared
        statuses = Counter(rejected=tables["assessments"].height)
        for entry in done:
            statuses.update(entry.facts["statuses"])
        keys = [entry.key for entry in done]
        needs = [*keys, *own.jobs]
        if keys:
            needs.append(self._benchmark_key)
        self.cache.put(
            self.key(name),
            tables.items(),
            batches=keys,
            needs=needs,
            statuses=statuses,
            datasets=used.datasets,
            private_datasets=used.private_datasets,
        )
