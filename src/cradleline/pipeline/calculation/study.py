"""The results that belong to the study as a whole: its datasets and its benchmarks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.usage import apart_from_datasets
from cradleline.model.findings import Severity, finding, gather
from cradleline.model.frames import conform
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.findings.used_datasets import (
    bindings_of_benchmark,
    used_findings,
)
from cradleline.results.scoring.batch import recalculated_benchmark
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.cache_entries import Findings
from cradleline.study.model import Study


@dataclass(frozen=True)
class StudyResult:
    """The study's own datasets as they are published, and the findings on them."""

    tables: Mapping[str, pl.DataFrame]
    findings: Findings
    """The findings that the study is shown whichever datasets are in use."""
    findings_on_bindings: Findings
    """The findings on all the study's bindings. Each is shown only where its binding is used."""


@dataclass(frozen=True)
class BenchmarkResult:
    """The benchmarks of the study's rulebooks, recalculated on the study's datasets."""

    tables: Mapping[str, pl.DataFrame]
    """The figures of each benchmark, by the id of its rulebook."""
    findings_on_shared: Findings
    """The findings on the study's datasets and bindings that the benchmarks use."""
    shared_datasets: list[str]
    """The ids of those datasets."""


def dataset_tables(datasets: Datasets) -> dict[str, pl.DataFrame]:
    """Return the published tables that describe some datasets, by name."""
    return {table.name: conform(rows, table.schema) for table, rows in datasets.tables().items()}


def _methods_not_loaded(study: Study, factors: Mapping[str, Factors]) -> Iterator[pl.DataFrame]:
    for method in sorted({settings.method for settings in study.rulebooks.values()}):
        if not factors[method].loaded:
            message = (
                f"No source holds the factors of {method}, so only EPDs and impact tables have "
                f"its impacts. Add the method's reference package to `sources`, with "
                f"`method: {method}`."
            )
            severity: Severity = "warning" if factors[method].method.is_ef else "info"
            yield finding(severity, "method_not_loaded", message, file=STUDY_FILE, subject=method)


def study_result(
    study: Study,
    factors: Mapping[str, Factors],
    shared: Datasets,
    publishable: Datasets,
    on_bindings: pl.DataFrame,
) -> StudyResult:
    """Gather the study's own tables and findings. Only the `publishable` datasets are in tables."""
    findings = [
        *(each.findings for each in factors.values()),
        *_methods_not_loaded(study, factors),
        apart_from_datasets(shared.findings, shared.dataset_findings),
    ]
    return StudyResult(dataset_tables(publishable), gather(findings), on_bindings)


def benchmark_result(
    rulebooks: Sequence[tuple[AnyRulebook, AvailableDatasets]],
    shared: Datasets,
    on_bindings: pl.DataFrame,
) -> BenchmarkResult:
    """Recalculate the benchmark of each rulebook on the datasets that are available to it."""
    figures, bindings = {}, []
    for rulebook, available in rulebooks:
        figures[rulebook.id] = recalculated_benchmark(rulebook, available)
        bindings.append(bindings_of_benchmark(rulebook, available.bindings))
    used = used_findings(bindings, shared, Datasets(), on_bindings)
    return BenchmarkResult(figures, used.shared, used.datasets)
