"""The published runs of a workdir: which are pinned, approved or held, and which may go."""

import getpass
import json
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from cradleline.model.errors import WarehouseError
from cradleline.model.files import write_whole
from cradleline.runtime.published.folder import LATEST, MANIFEST, point, refuse_copy
from cradleline.runtime.published.reader import PublishedRun

DECLARED = "declared"
PINNED, APPROVED, RELEASED = "pinned", "approved", "released"


def runs(published: Path) -> list[PublishedRun]:
    """Return the published runs, the oldest first."""
    folders = (path.parent for path in sorted(published.glob(f"[!.]*/{MANIFEST}")))
    return [PublishedRun(folder) for folder in folders if not folder.is_symlink()]


def linked(published: Path, name: str) -> PublishedRun | None:
    """Return the run to which a link such as `latest` leads, or None if there is none."""
    refuse_copy(link := published / name)
    return PublishedRun(link.resolve()) if link.is_symlink() and link.exists() else None


def _mark(run: PublishedRun, kind: str) -> Path:
    return run.path.parent / "marks" / f"{run.path.name}.{kind}.json"


def has_mark(run: PublishedRun, kind: str) -> bool:
    """Tell whether a run is marked as pinned, approved or released, as `kind` says."""
    return _mark(run, kind).exists()


def set_mark(run: PublishedRun, kind: str, note: str = "") -> None:
    """Mark a run as pinned, approved or released. A run never changes, so marks lie beside it."""
    record = {"at": datetime.now(UTC).isoformat(timespec="seconds"), "by": "", "note": note}
    with suppress(KeyError, OSError):
        record["by"] = getpass.getuser()
    write_whole(_mark(run, kind), json.dumps(record, ensure_ascii=False, indent=2).encode())


def is_held(run: PublishedRun) -> bool:
    """Tell whether the gate has held a run back and nobody has approved it."""
    return bool(run.held) and not has_mark(run, APPROVED)


def refuse_held(run: PublishedRun) -> None:
    """Raise a WarehouseError if a run is held back."""
    if is_held(run):
        raise WarehouseError(f"Run {run.run_id} is held back. Approve it first.")


def waiting(published: Path) -> list[PublishedRun]:
    """The held runs that are newer than `latest`."""
    latest = linked(published, LATEST)
    newer = (run for run in runs(published) if not latest or run.path.name > latest.path.name)
    return [run for run in newer if run.held]


def approve(run: PublishedRun, note: str) -> None:
    """Mark a held run as approved, and make it `latest`."""
    if run not in waiting(run.path.parent):
        why = "a later run is `latest`, or it is" if run.held else "the gate did not hold it"
        raise WarehouseError(f"Run {run.run_id} needs no approval: {why}.")
    set_mark(run, APPROVED, note)
    point(run.path.parent, LATEST, run.path.name)


def pin(run: PublishedRun, note: str) -> None:
    """Pin a run and make it the declared one. Runs that were pinned before stay pinned."""
    refuse_held(run)
    set_mark(run, PINNED, note)
    point(run.path.parent, DECLARED, run.path.name)


def unpin(run: PublishedRun) -> None:
    """Remove a run's pin. If it was the declared run, there is none afterwards."""
    if not has_mark(run, PINNED):
        raise WarehouseError(f"Run {run.run_id} is not pinned.")
    if linked(run.path.parent, DECLARED) == run:
        (run.path.parent / DECLARED).unlink()
    _mark(run, PINNED).unlink()


def dispensable(published: Path, keep: int) -> list[PublishedRun]:
    """Return the runs before the newest `keep` that are not linked, waiting, pinned or released."""
    needed = [linked(published, LATEST), linked(published, DECLARED), *waiting(published)]
    return [
        run
        for run in runs(published)[:-keep]
        if run not in needed and not any(has_mark(run, kind) for kind in (PINNED, RELEASED))
    ]
