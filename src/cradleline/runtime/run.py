"""A run's identity and its places in the workdir, and the lock that it holds."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from cradleline.model.errors import WarehouseError
from cradleline.model.paths import local_path
from cradleline.runtime.cache import Cache
from cradleline.runtime.progress import progress
from cradleline.runtime.published.folder import discard_staging, staging_folder
from cradleline.runtime.published.pointers import mend_pointers
from cradleline.runtime.warehouse.current_views import FOR_ANALYSTS, mend_views, outdated_databases
from cradleline.runtime.warehouse.database import WAREHOUSE, connect
from cradleline.runtime.warehouse.runs import RunStore
from cradleline.runtime.workers import Workers

_workers: dict[str, Workers] = {}
"""The workers of each run, by its id. A Run cannot hold them, since processes cannot be copied."""

_STORAGE_ERRORS = (
    OSError,
    duckdb.IOException,
    duckdb.FatalException,
    duckdb.TransactionException,
    duckdb.OutOfMemoryException,
)


def cache_of(workdir: Path) -> Cache:
    """Return the cache of a workdir."""
    return Cache(workdir / "warehouse" / "cache")


@dataclass(frozen=True)
class Run:
    """A run in progress. It holds only paths and an id, so Prefect can copy it between steps."""

    study: Path
    workdir: Path
    id: str

    @property
    def published(self) -> Path:
        """The folder that holds the workdir's published runs."""
        return self.workdir / "published"

    @property
    def staging(self) -> Path:
        """The folder in which this run is written before it is published."""
        return staging_folder(self.published, self.id)

    @property
    def cache(self) -> Cache:
        """The workdir's cache."""
        return cache_of(self.workdir)

    @property
    def workers(self) -> Workers:
        """The run's worker processes."""
        return _workers[self.id]

    @contextmanager
    def store(self) -> Iterator[RunStore]:
        """Open the warehouse's records of this run."""
        with connect(self.workdir / WAREHOUSE) as db:
            yield RunStore(db, self.id)


@contextmanager
def holding(workdir: Path) -> Iterator[None]:
    """Lock a workdir for one job. The lock is freed when its process ends, even by a crash.

    What a move, a copy or a crash has left out of date is mended first. A failure of the storage
    during the job is raised as a WarehouseError.
    """
    try:
        (workdir / "published").mkdir(parents=True, exist_ok=True)
        with FileLock(workdir / "warehouse" / "run.lock", timeout=0):
            mend_pointers(workdir / "published")
            mend_views(workdir)
            yield
    except Timeout:
        message = f"Another run is using {workdir}. Wait for it to end."
        raise WarehouseError(message).passing() from None
    except _STORAGE_ERRORS as error:
        raise WarehouseError(
            f"The run cannot work in {workdir}: {error}. Check the permissions and the free "
            "space, or choose another --workdir."
        ).passing() from error


def published_folder(workdir: Path) -> Path:
    """Open a workdir for reading, and return its folder `published/`.

    The lock is taken only if the views are out of date, as after a move or a copy. If they cannot
    be mended, the runs can still be read.
    """
    workdir = local_path(workdir).resolve()
    has_database = any((workdir / name).exists() for name in (WAREHOUSE, FOR_ANALYSTS))
    if has_database and outdated_databases(workdir):
        try:
            with holding(workdir):
                pass
        except WarehouseError as error:
            # A job that has the lock mends the views itself.
            if not isinstance(error.__context__, Timeout):
                progress.warning(
                    "The SQL views in %s may read the files of another workdir, and cannot be "
                    "mended (%s). Make it writable, or read the Parquet files.",
                    workdir / "warehouse",
                    error.__cause__ or error,
                )
    return workdir / "published"


@contextmanager
def open_run(study: Path, workdir: Path | None) -> Iterator[Run]:
    """Hold the workdir for one run, and leave nothing half-written behind."""
    workdir = local_path(workdir or study).resolve()
    with holding(workdir):
        now = datetime.now(UTC)
        run_id = f"{now:%Y%m%dT%H%M%S}.{now.microsecond // 1000:03}Z-{secrets.token_hex(2)}"
        run = Run(study.resolve(), workdir, run_id)
        discard_staging(run.published)
        run.cache.begin()
        _workers[run.id] = Workers()
        try:
            yield run
            # An entry that is not settled is only checked more closely.
            with suppress(OSError):
                run.cache.settle()
        finally:
            _workers.pop(run.id).stop()
            discard_staging(run.published)
            run.cache.discard_scratch()
