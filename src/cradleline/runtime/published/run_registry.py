"""The published runs of a workdir: which are pinned, approved or held, and which may go."""

from pathlib import Path

from cradleline.model.errors import WarehouseError
from cradleline.runtime.published.folder import DECLARED, LATEST, point, unpoint
from cradleline.runtime.published.marks import (
    APPROVED,
    MIRRORED,
    PINNED,
    RELEASED,
    has_mark,
    is_held,
    remove_mark,
    set_mark,
)
from cradleline.runtime.published.pointers import linked, runs
from cradleline.runtime.published.reader import PublishedRun

__all__ = [
    "APPROVED",
    "DECLARED",
    "PINNED",
    "RELEASED",
    "approve",
    "awaiting_mirror",
    "dispensable",
    "has_mark",
    "is_held",
    "linked",
    "pin",
    "refuse_held",
    "runs",
    "set_mark",
    "unpin",
    "waiting",
]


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
        unpoint(run.path.parent, DECLARED)
    remove_mark(run, PINNED)


def awaiting_mirror(published: Path) -> list[PublishedRun]:
    """Return the runs that have not reached the mirror, if the newest run's study has one."""
    found = runs(published)
    if not found or not found[-1].manifest["settings"].get("mirror"):
        return []
    return [run for run in found if not has_mark(run, MIRRORED) and not is_held(run)]


def dispensable(published: Path, keep: int) -> list[PublishedRun]:
    """Return the runs before the newest `keep` that nothing needs.

    A run is needed if it is latest, pinned or released, or waits for approval or for the mirror.
    """
    needed = [linked(published, LATEST), linked(published, DECLARED), *waiting(published)]
    needed += awaiting_mirror(published)
    return [
        run
        for run in runs(published)[:-keep]
        if run not in needed and not any(has_mark(run, kind) for kind in (PINNED, RELEASED))
    ]
