"""Data quality without results: a check, and a run of monitoring alone."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

import polars as pl

from cradleline.characterise.datasets import Datasets
from cradleline.core.findings import flag, gather, gravest_first, say
from cradleline.monitor import history, rules
from cradleline.pipeline.background import Background
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.run import Run, new_run, progress, stored_study
from cradleline.pipeline.validate import validate
from cradleline.store import quality
from cradleline.store.runs import RunStore
from cradleline.tables.background import BINDINGS
from cradleline.tables.inputs import PLANT_TABLES, WAIVERS
from cradleline.validate.engine import Validator


def about_datasets(store: RunStore, datasets: dict[str | None, Datasets]) -> Iterator[pl.DataFrame]:
    """`datasets` are those of the study, under None, and of each company."""
    study, bindings, validator = stored_study(store), store.table(BINDINGS), Validator()
    for owner, own in datasets.items():
        visible = bindings if owner is None else bindings.filter(company=owner)
        yield rules.of_datasets(validator, study, own.catalogue, visible)
    message = say(
        "The figures of '{}' have changed, but not its version {}. Ask its owner, and recheck "
        "earlier results.",
        "name",
        "version",
    )
    yield flag(
        quality.changed_datasets(store),
        "warning",
        "source_changed",
        message,
        subject=pl.col("uuid"),
    )


def _history(store: RunStore, series: str) -> pl.DataFrame:
    return history.with_states(
        gravest_first(store.findings()),
        quality.previous_history(store, series),
        store.table(WAIVERS),
        store.run_id,
        date.today(),
    )


def record(store: RunStore, series: str) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The run's findings with their states, and the scores of the series so far."""
    found = _history(store, series)
    scores = history.scores(
        found, {table.name: store.table(table) for table in PLANT_TABLES}, store.companies()
    )
    return found, quality.record(store, series, found, scores)


def check(study: Path, workdir: Path | None) -> tuple[pl.DataFrame, list[str], bool]:
    """The errors and warnings that are not waived, the companies, and whether it is an example."""
    with new_run(study, workdir) as run:
        ingest(run)
        validate(run)
        with run.store() as store:
            found = _history(store, "check").filter(pl.col("waiver").is_null())
            return gather([found]), store.companies(), stored_study(store).illustrative


def monitor(run: Run) -> tuple[pl.DataFrame, pl.DataFrame]:
    """After ingest and validate: the background data, and then the record."""
    progress.info("Monitoring")
    with run.store() as store:
        found = store.findings()
        background = Background(store, found)
        datasets: dict[str | None, Datasets] = {
            None: background.shared,
            **{name: background.private(name) for name in store.companies()},
        }
        own = (
            each.findings.with_columns(company=pl.lit(owner, pl.String))
            for owner, each in datasets.items()
        )
        store.put_findings(gather([found, *own, *about_datasets(store, datasets)]))
        return record(store, "monitor")


def monitor_directly(study: Path, workdir: Path | None) -> tuple[pl.DataFrame, pl.DataFrame]:
    with new_run(study, workdir) as run:
        ingest(run)
        validate(run)
        return monitor(run)
