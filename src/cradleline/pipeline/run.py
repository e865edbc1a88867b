"""A run's identity, and the frame around its steps."""

import json
import logging
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from cradleline.core.errors import StudyError, WarehouseError
from cradleline.publish.folder import discard_staging, staging_folder
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.store.database import connect
from cradleline.store.runs import RunStore
from cradleline.study import Study, parse_study, study_from

progress = logging.getLogger("cradleline")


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

    @contextmanager
    def store(self) -> Iterator[RunStore]:
        with connect(self.workdir / "warehouse" / "cradleline.duckdb") as db:
            yield RunStore(db, self.id)


def read_study(folder: Path) -> tuple[Study, bytes]:
    try:
        content = (folder / STUDY_FILE).read_bytes()
    except OSError as error:
        raise StudyError(
            f"{folder / STUDY_FILE} cannot be read ({error.strerror}). Name the study's folder, "
            "or start one with `cradleline init`."
        ) from None
    return parse_study(content), content


def stored_study(store: RunStore) -> Study:
    """The settings as they were when the run began."""
    return study_from(json.loads(store.settings()))


@contextmanager
def new_run(study: Path, workdir: Path | None) -> Iterator[Run]:
    """Hold the workdir for one run, and leave nothing half-written behind."""
    read_study(study)
    started = datetime.now(UTC)
    run_id = f"{started:%Y%m%dT%H%M%S}.{started.microsecond // 1000:03}Z-{secrets.token_hex(2)}"
    run = Run(study.resolve(), (workdir or study).resolve(), run_id)
    try:
        run.published.mkdir(parents=True, exist_ok=True)
        with FileLock(run.workdir / "warehouse" / "run.lock", timeout=0):
            discard_staging(run.published)
            try:
                yield run
            finally:
                discard_staging(run.published)
    except Timeout:
        raise WarehouseError(f"Another run is using {run.workdir}. Wait for it to end.") from None
    except (OSError, duckdb.IOException) as error:
        raise WarehouseError(
            f"The run cannot work in {run.workdir}: {error}. Check the permissions and the free "
            "space, or choose another --workdir."
        ) from error
