"""The results of a study or of a scenario, calculated only as far as the cache lacks them.

The calculations are the plain functions of `study`, `batches` and `company`. This module gives them
their inputs, and decides under which keys their results are cached.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial

import polars as pl

from cradleline.model.digest import digest
from cradleline.model.findings import errors, gather, with_faults
from cradleline.model.tables.background import BINDINGS, IMPACT_TABLE, LINKS
from cradleline.pipeline.calculation.batches import (
    Batch,
    Part,
    PartResult,
    parts_of,
)
from cradleline.pipeline.calculation.binding_dimensions import of_study_bindings
from cradleline.pipeline.calculation.company import (
    CalculatedPart,
    Company,
    CompanyResult,
    company_result,
    listed_products,
    valid_products,
)
from cradleline.pipeline.calculation.jobs import (
    Job,
    Runner,
    cached_part,
    part_key,
    with_small_jobs_merged,
)
from cradleline.pipeline.calculation.result_suites import (
    ResultSuites,
    after_rejections,
    with_findings,
)
from cradleline.pipeline.calculation.serialised_jobs import run_locally
from cradleline.pipeline.calculation.study import (
    BenchmarkResult,
    StudyResult,
    benchmark_result,
    study_result,
)
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.comparison.source_changes import Owners
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.validate import validated_owners
from cradleline.quality.monitoring.rules import of_datasets
from cradleline.quality.validation.company import portfolio_of
from cradleline.quality.validation.engine import Validator
from cradleline.readers.input_tables import Tables
from cradleline.results.findings.used_datasets import (
    visible_catalogue,
)
from cradleline.results.interpretation.ratings import Context
from cradleline.results.scoring.benchmarks import FIGURES
from cradleline.runtime.cache_entries import Cached
from cradleline.runtime.progress import progress
from cradleline.runtime.warehouse.input_kinds import PARSED
from cradleline.runtime.workers import Workers


@dataclass(frozen=True)
class _CompanyKeys:
    """Where the cache holds the results of a company. This is stored after all of them."""

    part_results: list[str]
    others: list[str]
    """The other entries that must stay in the cache for as long as the company is unchanged."""


@dataclass
class _Pending:
    """A company whose parts are being calculated."""

    company: Company
    bindings_by_part: dict[str, pl.DataFrame] = field(default_factory=dict)
    """The bindings that are available to each part, by the part's key."""


class Results:
    """The results of a study or of a scenario. Call `calculate` before reading any of them."""

    def __init__(self, inputs: Inputs, workers: Workers) -> None:
        self.inputs, self.cache, self._workers = inputs, inputs.cache, workers
        self.validated = validated_owners(inputs, workers)
        self.rulebooks = inputs.study.active_rulebooks()
        self._study_key = digest(inputs.key(None), of_study_bindings(inputs))
        self._suites = ResultSuites(inputs)
        self._companies: dict[str, Cached[CompanyResult]] = {}
        self._parts: dict[str, list[Cached[PartResult]]] = {}

    @cached_property
    def background(self) -> Background:
        """The characterised datasets. A run in which nothing has changed never needs them."""
        progress.info("Characterising")
        return Background(self.inputs, self.validated[None].findings)

    def key(self, owner: str | None) -> str:
        """Return the checksum of all that the results of a company or the study depend on."""
        return digest("results", self.inputs.key(owner), self._study_key)

    @cached_property
    def of_study(self) -> Cached[StudyResult]:
        """The study's own tables and findings."""
        return self.cache.result(StudyResult, self.key(None), self._study_result)

    @cached_property
    def benchmarks(self) -> Cached[BenchmarkResult]:
        """The recalculated benchmarks of the study's rulebooks."""
        key = digest("benchmarks", self._study_key)
        return self.cache.result(BenchmarkResult, key, self._benchmark_result)

    def of_company(self, company: str) -> Cached[CompanyResult]:
        """Return a company's own tables and findings."""
        if company not in self._companies:
            self._companies[company] = self.cache.require(CompanyResult, self.key(company))
        return self._companies[company]

    def parts(self, company: str) -> list[Cached[PartResult]]:
        """Return the results of a company's parts, in the order in which they are published."""
        if company not in self._parts:
            keys = self.cache.require(_CompanyKeys, self._index_key(company)).value.part_results
            self._parts[company] = [self.cache.require(PartResult, key) for key in keys]
        return self._parts[company]

    def findings(self, owner: str | None) -> pl.DataFrame:
        """Return what the calculation has found. The study gets those on its data in use."""
        if owner is not None:
            return self.of_company(owner).value.findings
        on_used = gather(user.findings_on_shared for user in self._users_of_shared())
        return gather([self.of_study.value.findings, on_used.unique(maintain_order=True)])

    def used_datasets(self) -> dict[Owners, set[str]]:
        """Return the ids of the datasets in use, by who uses them and who owns them."""
        by_anyone = {name for user in self._users_of_shared() for name in user.shared_datasets}
        used: dict[Owners, set[str]] = {(None, None): by_anyone}
        for company in self.inputs.companies:
            result = self.of_company(company).value
            used[company, None] = set(result.shared_datasets)
            used[company, company] = set(result.private_datasets)
        return used

    def statuses(self) -> dict[str, int]:
        """Return the number of assessments with each status, over all companies."""
        counts = Counter(ok=0, incomplete=0, rejected=0)
        for company in self.inputs.companies:
            counts.update(self.of_company(company).value.statuses)
        return dict(counts)

    def calculate(self, runner: Runner | None) -> None:
        """Calculate what the cache lacks. Without a `runner`, the jobs run on this machine."""
        self.cache.result(StudyResult, self.key(None), self._study_result)
        stale = [name for name in self.inputs.companies if not self._is_cached(name)]
        run = runner or partial(run_locally, self._workers)
        for pending in self._calculated(
            {name: self.validated[name].findings for name in stale}, run
        ):
            self._complete(pending, run)

    def _calculated(self, findings: dict[str, pl.DataFrame], run: Runner) -> list[_Pending]:
        """Calculate the parts of some companies, without the products that findings reject."""
        pending: list[_Pending] = []
        # Jobs are made as the runner takes them, so that few companies are in memory at a time.
        jobs = (job for name, found in findings.items() for job in self._jobs(name, found, pending))
        run(with_small_jobs_merged(jobs))
        return pending

    def _users_of_shared(self) -> list[CompanyResult | BenchmarkResult]:
        """Return the companies' results, and the benchmarks' if any product needs them."""
        companies = self.inputs.companies
        users: list[CompanyResult | BenchmarkResult] = [self.of_company(n).value for n in companies]
        if any(self.parts(name) for name in companies):
            users.append(self.benchmarks.value)
        return users

    def _index_key(self, company: str) -> str:
        return digest("keys", self.key(company))

    def _is_cached(self, company: str) -> bool:
        index = self.cache.load(_CompanyKeys, self._index_key(company))
        if index is None:
            return False
        return all(map(self.cache.has, [*index.value.part_results, *index.value.others]))

    def _check_bindings(self, catalogue: pl.DataFrame, bindings: pl.DataFrame) -> pl.DataFrame:
        if catalogue.is_empty() or bindings.is_empty():
            return gather([])
        check = partial(of_datasets, Validator(), self.inputs.study, catalogue, bindings)
        return self._workers.call(check)

    def _study_result(self) -> StudyResult:
        background, tables = self.background, self.inputs.tables(None)
        shared = background.shared
        return study_result(
            self.inputs.study,
            background.factors,
            shared,
            publishable=background.for_publishing(None, shared, tables),
            on_bindings=self._check_bindings(shared.catalogue, tables[BINDINGS.name]),
        )

    def _benchmark_result(self) -> BenchmarkResult:
        background = self.background
        rulebooks = [
            (each, background.available(each)) for each in self.rulebooks if each.benchmarks
        ]
        on_bindings = self.of_study.value.findings_on_bindings
        return benchmark_result(rulebooks, background.shared, on_bindings)

    def _datasets_key(self, company: Company, tables: Tables) -> str:
        """Return the checksum of the software, the settings and the datasets of a company."""
        return digest(
            self.inputs.background_key(),
            [each for each in self.inputs.own(company.name) if each.kind in PARSED],
            *(with_faults(tables[table.name], company.findings) for table in (IMPACT_TABLE, LINKS)),
        )

    def _jobs(self, name: str, found: pl.DataFrame, pending: list[_Pending]) -> Iterator[Job]:
        """Add a company to those `pending`, and yield a job for each part that is not cached."""
        study, tables, background = self.inputs.study, self.inputs.tables(name), self.background
        portfolio = portfolio_of(tables, found, study.year)
        private = background.private(name, tables, found)
        company = Company(
            name=name,
            products=listed_products(portfolio),
            findings=found,
            bindings=tables[BINDINGS.name],
            ratings=tables["ratings"],
            private=private,
            publishable=background.for_publishing(name, private, tables),
        )
        waiting = _Pending(company)
        pending.append(waiting)
        context = Context(study.report_date, study.year, with_faults(portfolio["ratings"], found))
        datasets_key = self._datasets_key(company, tables)
        improvements = self.inputs.improvements(name)
        progress.info("Calculating %s, products: %s", name, f"{company.products.height:,}")
        for rulebook in self.rulebooks:
            if (valid := valid_products(company, rulebook)).is_empty():
                continue
            available = background.available(rulebook, private, company.bindings, found)
            benchmark = self.benchmarks.tables.read(rulebook.id, FIGURES)
            shared_key = digest(datasets_key, rulebook.id, benchmark)
            whole = Part(name, portfolio, available, context, improvements=improvements)
            for part in parts_of(whole, valid, rulebook):
                key = part_key(shared_key, part)
                waiting.bindings_by_part[key] = available.bindings
                if cached_part(self.cache, key, available.bindings) is None:
                    yield Job(
                        Batch(rulebook, [part], benchmark, study.illustrative), [key], self.cache
                    )

    def _company_result(self, pending: _Pending) -> tuple[CompanyResult, list[Cached[PartResult]]]:
        """Return a company's own results and those of its parts, which must be in the cache."""
        company, shared = pending.company, self.background.shared
        parts, stored = [], []
        for key, bindings in pending.bindings_by_part.items():
            if (cached := cached_part(self.cache, key, bindings)) is None:
                raise OSError(
                    f"A batch of {company.name} is missing from the cache, which workers must share"
                )
            parts.append(CalculatedPart(cached.value, bindings))
            stored.append(cached)
        catalogue = visible_catalogue(shared, company.private)
        result = company_result(
            self.inputs.study,
            company,
            parts,
            shared,
            on_study_bindings=self.of_study.value.findings_on_bindings,
            on_own_bindings=self._check_bindings(catalogue, company.bindings),
        )
        return result, stored

    def _complete(self, pending: _Pending, run: Runner) -> None:
        """Apply the study's suites to a company's results, and store the results.

        If a suite rejects products, the company is calculated again without them, so that their
        figures are in no table and no average.
        """
        company = pending.company
        result, parts = self._company_result(pending)
        found = self._suites.findings(company.name, result, [part.tables for part in parts])
        result = with_findings(result, found)
        if not errors(found).drop_nulls("product_id").is_empty():
            [pending] = self._calculated({company.name: gather([company.findings, found])}, run)
            second, parts = self._company_result(pending)
            result = after_rejections(result, second)
        others = [self.cache.store(self.key(company.name), result).key, *pending.bindings_by_part]
        if parts:
            others.append(self.benchmarks.key)
        result_keys = [part.key for part in parts]
        self.cache.store(self._index_key(company.name), _CompanyKeys(result_keys, others))
