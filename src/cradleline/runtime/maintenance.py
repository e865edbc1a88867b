"""Keeping the views, the cache and the warehouse in order once runs are published or removed."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from cradleline.runtime.progress import progress
from cradleline.runtime.published import run_registry
from cradleline.runtime.published.folder import discard_staging, remove
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.run import Run, holding, published_folder
from cradleline.runtime.warehouse.current_views import renew_views
from cradleline.runtime.warehouse.pruning import forget_others
from cradleline.runtime.warehouse.runs import RunStore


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


def _prune(store: RunStore, published: Path, keep: int) -> list[str]:
    gone = [run.path.name for run in run_registry.dispensable(published, keep)]
    for run_id in gone:
        remove(published, run_id)
    forget_others(store.db, [run.path.name for run in run_registry.runs(published)])
    return gone


def after_publishing(run: Run, store: RunStore, keep: int | None) -> None:
    """Renew the views, drop unused cache entries, and prune all but the newest `keep` runs."""
    renew_views(run.workdir, store.db)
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
        renew_views(run.workdir, store.db)


def prune(workdir: Path, keep: int) -> list[str]:
    """Remove the runs that are not needed, except the newest `keep`. Return their ids."""
    published = published_folder(workdir)
    if not (found := run_registry.runs(published)):
        return []
    with kept_store(found[-1]) as store:
        discard_staging(published)
        return _prune(store, published, keep)
