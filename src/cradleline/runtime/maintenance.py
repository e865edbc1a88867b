"""Keeping the views, the cache and the warehouse in order once runs are published or removed."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from cradleline.runtime.progress import progress
from cradleline.runtime.published import run_registry
from cradleline.runtime.published.folder import LATEST, discard_staging, remove
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.run import Run, holding
from cradleline.runtime.warehouse.pruning import forget_others
from cradleline.runtime.warehouse.runs import RunStore
from cradleline.runtime.warehouse.views import create_views, write_for_analysts

FOR_ANALYSTS = "warehouse/results.duckdb"


@contextmanager
def _or_left_to_next_run(what: str) -> Iterator[None]:
    """Turn a failure of maintenance into a warning, since the run is published either way."""
    try:
        yield
    except (OSError, duckdb.Error) as error:
        progress.warning("%s is left to the next run: %s", what, error)


def note_published(store: RunStore, published: Path) -> None:
    """Record which runs are published, including any that was killed just after it appeared."""
    store.finish([run.path.name for run in run_registry.runs(published)])


def _renew_views(store: RunStore, workdir: Path) -> None:
    if latest := run_registry.linked(workdir / "published", LATEST):
        with _or_left_to_next_run(f"Renewing {FOR_ANALYSTS}"):
            write_for_analysts(workdir / FOR_ANALYSTS, latest.path)
        with _or_left_to_next_run("Renewing the warehouse's views"):
            create_views(store.db, workdir / "published" / LATEST)


def _prune(store: RunStore, published: Path, keep: int) -> list[str]:
    gone = [run.path.name for run in run_registry.dispensable(published, keep)]
    for run_id in gone:
        remove(published, run_id)
    forget_others(store.db, [run.path.name for run in run_registry.runs(published)])
    return gone


def after_publishing(run: Run, store: RunStore, keep: int | None) -> None:
    """Renew the views, drop unused cache entries, and prune all but the newest `keep` runs."""
    _renew_views(store, run.workdir)
    with _or_left_to_next_run("Tidying up"):
        note_published(store, run.published)
        run.cache.sweep()
        if keep:
            _prune(store, run.published, keep)


@contextmanager
def kept_store(published: PublishedRun) -> Iterator[RunStore]:
    """Lock the workdir of a published run, and open the warehouse's records of that run."""
    workdir = published.workdir
    with holding(workdir), Run(workdir, workdir, published.path.name).store() as store:
        yield store


def approve(run: PublishedRun, note: str) -> None:
    """Approve a held run, which makes it `latest`, and renew the views."""
    with kept_store(run) as store:
        run_registry.approve(run, note)
        _renew_views(store, run.workdir)


def prune(workdir: Path, keep: int) -> list[str]:
    """Remove the runs that are not needed, except the newest `keep`. Return their ids."""
    published = workdir / "published"
    if not (found := run_registry.runs(published)):
        return []
    with kept_store(found[-1]) as store:
        discard_staging(published)
        _renew_views(store, workdir)
        return _prune(store, published, keep)
