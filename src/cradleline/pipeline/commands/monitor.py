"""Findings without a published run: a check, and a run of monitoring alone."""

from pathlib import Path

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.usage import apart_from_datasets
from cradleline.model.errors import StudyError
from cradleline.model.findings import finding, gather
from cradleline.model.tables.background import BINDINGS
from cradleline.pipeline.calculate import calculate
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.comparison.source_changes import Owners, changed_sources
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.publication.history import classified, record
from cradleline.pipeline.run import new_run
from cradleline.pipeline.validate import validate, validated_owners
from cradleline.quality.monitoring.rules import of_datasets
from cradleline.quality.validation.engine import Validator
from cradleline.results.binding.bindings import Level
from cradleline.results.findings.used_datasets import used_findings, visible_catalogue
from cradleline.runtime.progress import progress
from cradleline.runtime.run import Run


def _calculate_for_check(run: Run) -> None:
    """Calculate as a run does. What would stop a run is a finding, so the others are not lost."""
    try:
        calculate(run)
    except StudyError as error:
        message = f"A run would stop and publish nothing. {error}"
        with run.store() as store:
            store.add_findings(finding("error", "calculation_failed", message))


def check(study: Path, workdir: Path | None) -> tuple[pl.DataFrame, list[str], bool]:
    """Return the unwaived errors and warnings, the companies, and whether it is illustrative.

    The study is calculated into the cache, where the next run finds its results. Nothing is
    compared, published or added to the history.
    """
    with new_run(study, workdir) as run:
        ingest(run)
        validate(run)
        _calculate_for_check(run)
        with run.store() as store:
            found = classified(store).filter(
                pl.col("severity") != "info", pl.col("waiver").is_null()
            )
            is_example = Inputs.of(store, run.cache).study.illustrative
            return found.drop("waiver"), store.companies(), is_example


def _bindings_of_study(background: Background, inputs: Inputs) -> list[pl.DataFrame]:
    """The study's bindings, and the defaults of its rulebooks."""
    of_study = inputs.tables(None)[BINDINGS.name].with_columns(level=Level.STUDY.value)
    choices = (background.available(rulebook) for rulebook in inputs.study.active_rulebooks())
    return [of_study, *(available.bindings for available in choices)]


def monitor(run: Run) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Check the datasets of a validated run, and return the findings' history and the scores.

    No product is calculated, so a dataset counts as used if a binding names it.
    """
    progress.info("Monitoring")
    with run.store() as store:
        inputs, validator, findings = Inputs.of(store, run.cache), Validator(), []
        validated = validated_owners(inputs)
        background = Background(inputs, validated[None].findings)
        shared = background.shared
        datasets: dict[Owners, list[str]] = {}
        for owner, result in validated.items():
            tables, private = inputs.tables(owner), Datasets()
            given = tables[BINDINGS.name]
            if owner is None:
                bindings = _bindings_of_study(background, inputs)
            else:
                private = background.private(owner, tables, result.findings)
                bindings = [given.with_columns(level=Level.COMPANY.value)]
            used = used_findings(bindings, shared, private, gather([]))
            datasets[owner, owner] = used.private_datasets
            datasets[owner, None] = used.datasets
            own = shared if owner is None else private
            found = [
                apart_from_datasets(own.findings, own.dataset_findings),
                used.shared,
                used.private,
                of_datasets(validator, inputs.study, visible_catalogue(shared, private), given),
            ]
            findings.append(gather(found).with_columns(company=pl.lit(owner, pl.String)))
        store.add_findings(gather([*findings, changed_sources(inputs, datasets)]))
        return record(store, "monitor", validated)


def monitor_directly(study: Path, workdir: Path | None) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Ingest, validate and monitor a study without Prefect."""
    with new_run(study, workdir) as run:
        ingest(run)
        validate(run)
        return monitor(run)
