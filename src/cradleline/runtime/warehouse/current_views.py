"""Keeping the views of both databases on the latest run of the workdir in which they lie.

A view names its files by their full path. `views.json` records the folder that each database's
views read, so that a move, a copy or an interrupted renewal shows without opening a database.
"""

import json
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import duckdb

from cradleline.model.errors import WarehouseError
from cradleline.runtime.progress import progress
from cradleline.runtime.published.folder import LATEST
from cradleline.runtime.published.pointers import linked
from cradleline.runtime.warehouse.database import WAREHOUSE, Connection, connect
from cradleline.runtime.warehouse.views import create_views, drop_views, write_for_analysts

FOR_ANALYSTS = "warehouse/results.duckdb"
_RECORD = "warehouse/views.json"


def _recorded(workdir: Path) -> dict[str, str]:
    try:
        return dict(json.loads((workdir / _RECORD).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _latest(workdir: Path) -> Path | None:
    run = linked(workdir / "published", LATEST)
    return run.path.resolve() if run else None


def _to_record(workdir: Path) -> str:
    return str(_latest(workdir) or workdir.resolve())


def outdated_databases(workdir: Path) -> list[str]:
    """Return the databases whose views may read another folder than this workdir's latest run."""
    recorded, wanted = _recorded(workdir), _to_record(workdir)
    return [name for name in (FOR_ANALYSTS, WAREHOUSE) if recorded.get(name) != wanted]


def _renewing(workdir: Path, database: str, renew: Callable[[], None]) -> None:
    """Renew the views of a database and record that. A failure is a warning, as runs need none."""
    try:
        renew()
    except (OSError, duckdb.Error, WarehouseError) as error:
        progress.warning(
            "The views in %s could not be renewed, and may show another run or another workdir. "
            "The next command tries again. %s",
            workdir / database,
            error,
        )
        return
    with suppress(OSError):  # Without the record, the views are only renewed once more.
        record = _recorded(workdir) | {database: _to_record(workdir)}
        (workdir / _RECORD).write_text(json.dumps(record, indent=2), "utf-8")


def renew_views(workdir: Path, warehouse: Connection) -> None:
    """Point the views at the latest run, after that has changed. It needs the workdir's lock."""
    if latest := _latest(workdir):
        _renewing(workdir, FOR_ANALYSTS, lambda: write_for_analysts(workdir / FOR_ANALYSTS, latest))
        _renewing(workdir, WAREHOUSE, lambda: create_views(warehouse, latest))


def mend_views(workdir: Path) -> None:
    """Replace the views that are outdated. It needs the workdir's lock.

    The old ones go first, so that they do not stay if the new ones cannot be made.
    """
    latest = _latest(workdir)

    def for_analysts() -> None:
        (workdir / FOR_ANALYSTS).unlink(missing_ok=True)
        if latest:
            write_for_analysts(workdir / FOR_ANALYSTS, latest)

    def of_warehouse() -> None:
        if (workdir / WAREHOUSE).exists():
            # A command that only reads leaves the warehouse in the format that it has.
            with connect(workdir / WAREHOUSE, upgrade=False) as db:
                drop_views(db)
                if latest:
                    create_views(db, latest)

    for database in outdated_databases(workdir):
        _renewing(workdir, database, for_analysts if database == FOR_ANALYSTS else of_warehouse)
