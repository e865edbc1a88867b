"""A run's identity, and the frame around its steps."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from cradleline.model.errors import WarehouseError
from cradleline.runtime.cache import Cache
from cradleline.runtime.published.folder import discard_staging, staging_folder
from cradleline.runtime.warehouse.database import connect
from cradleline.runtime.warehouse.runs import RunStore
from cradleline.runtime.workers import Workers

_workers: dict[str, Workers] = {}
"""By run. Prefect copies a Run from step to step, and processes cannot be copied."""

_OF_STORAGE = (
    OSError,
    duckdb.IOException,
    duckdb.FatalException,
    duckdb.TransactionException,
    duckdb.OutOfMemoryException,
)


def cache_of(workdir: Path) -> Cache:
    return Cache(workdir / "warehouse" / "cache")


@dataclass(frozen=True)
class Run:
    study: Path
    workdir: Path
    id: str

    @property
    def published(self) -> Path:
        return self.workdir / "published"

    @property
    def staging(self) -> Path:
        return staging_folder(self.published, self.id)

    @property
    def cache(self) -> Cache:
        return cache_of(self.workdir)

    @property
    def workers(self) -> Workers:
        return _workers[self.id]

    @contextmanager
    def store(self) -> Iterator[RunStore]:
        with connect(self.workdir / "warehouse" / "cradleline.duckdb") as db:
            yield RunStore(db, self.id)


@contextmanager
def holding(workdir: Path) -> Iterator[None]:
    """The workdir for one job at a time. The lock ends with its process, however that ends."""
    try:
        (workdir / "published").mkdir(parents=True, exist_ok=True)
        with FileLock(workdir / "warehouse" / "run.lock", timeout=0):
            yield
    except Timeout:
        message = f"Another run is using {workdir}. Wait for it to end."
        raise WarehouseError(message).passing() from None
    except _OF_STORAGE as error:
        raise WarehouseError(
            f"The run cannot work in {workdir}: {error}. Check the permissions and the free "
            "space, or choose another --workdir."
        ).passing() from error


@contextmanager
def open_run(study: Path, workdir: Path | None) -> Iterator[Run]:
    """Hold the workdir for one run, and leave nothing half-written behind."""
    workdir = (workdir or study).resolve()
    with holding(workdir):
        now = datetime.now(UTC)
        run_id = f"{now:%Y%m%dT%H%M%S}.{now.microsecond // 1000:03}Z-{secrets.token_hex(2)}"
        run = Run(study.resolve(), workdir, run_id)
        discard_staging(run.published)
        run.cache.begin()
        _workers[run.id] = Workers()
        try:
            yield run
        finally:
            _workers.pop(run.id).stop()
            discard_staging(run.published)
            run.cache.discard_scratch()
