"""Comparing, approving, auditing and removing published runs."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from cradleline.api.paths import StrPath

if TYPE_CHECKING:
    import polars as pl

    from cradleline.runtime.published.reader import PublishedRun


def compare_runs(
    before: PublishedRun, after: PublishedRun, *, company: str | None = None
) -> pl.DataFrame:
    """Each result that differs between any two runs, by cause, as in the table `changes`."""
    from cradleline.model.errors import WarehouseError
    from cradleline.pipeline.commands.diff import changes_between

    if company is not None and company not in after.companies:
        raise WarehouseError(f"Run {after.run_id} has no company '{company}'.")
    return changes_between(before, after, company)


def approve_run(run: PublishedRun, *, note: str = "") -> None:
    """Make a run that the gate has held back `latest`."""
    from cradleline.runtime.maintenance import approve

    approve(run, note)


def pin_run(run: PublishedRun, *, note: str = "", remove: bool = False) -> None:
    """Make it the declared run, from which later ones show their drift. Pruning spares it."""
    from cradleline.runtime.published.run_registry import pin, unpin
    from cradleline.runtime.run import holding

    with holding(run.workdir):
        if remove:
            unpin(run)
        else:
            pin(run, note)


def verify_run(run: PublishedRun, *, replay: bool = False) -> list[str]:
    """What is not as the run's checksums say. With `replay`, also what its kept inputs do not give
    again. An empty list means that all is in order."""
    from cradleline.pipeline.commands.replay import replay as recalculated
    from cradleline.runtime import verification

    problems = verification.verify(run)
    return recalculated(run) if replay and not problems else problems


def prune_runs(workdir: StrPath, keep: int) -> list[str]:
    """Remove all runs but the newest, `latest`, and the pinned and released. Returns their ids."""
    from cradleline.runtime.maintenance import prune

    if keep < 1:
        raise ValueError("`keep` is at least 1.")
    return prune(Path(workdir).resolve(), keep)
