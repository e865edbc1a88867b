"""Comparing, approving, auditing and removing published runs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from cradleline.api.paths import StrPath, optional
from cradleline.model.paths import local_path

if TYPE_CHECKING:
    import polars as pl

    from cradleline.runtime.published.reader import PublishedRun


def compare_runs(
    before: PublishedRun,
    after: PublishedRun,
    *,
    company: str | None = None,
    within: str | None = None,
) -> pl.DataFrame:
    """Return each result that differs between any two runs, by cause, as in the table `changes`.

    Args:
        before: The run to compare with.
        after: The run whose results have moved.
        company: Compare only this company's results.
        within: A module or stage, such as `A4` or `stage 2a`, whose moves are listed too.
    """
    from cradleline.model.errors import WarehouseError
    from cradleline.pipeline.commands.diff import changes_between

    if company is not None and company not in after.companies:
        raise WarehouseError(f"Run {after.run_id} has no company '{company}'.")
    return changes_between(before, after, company, within)


def approve_run(run: PublishedRun, *, note: str = "", study: StrPath | None = None) -> None:
    """Make a run that the study's gate has held back the latest one, and mirror it.

    Args:
        run: The run that is held back.
        note: The reason, which is kept on record.
        study: The folder with study.yaml, which names the mirror, if that is not the workdir.
    """
    from cradleline.pipeline.commands.mirror import mirror_after
    from cradleline.runtime.maintenance import approve
    from cradleline.study.webhook import call_webhook

    folder = optional(study) or run.workdir
    approve(run, note)
    if failure := mirror_after(folder, run):
        call_webhook(folder, failure)


def mirror_runs(study: StrPath, *, workdir: StrPath | None = None) -> list[str]:
    """Copy the published runs that the study's mirror lacks, and return their ids.

    Args:
        study: The folder with study.yaml.
        workdir: The folder that holds `published/`. By default it is the study's folder.

    Raises:
        CradlelineError: The study has no mirror, or it could not be brought up to date.
    """
    from cradleline.pipeline.commands.mirror import update_mirror

    folder = local_path(study).resolve()
    return update_mirror(folder, optional(workdir) or folder)


def pin_run(run: PublishedRun, *, note: str = "", remove: bool = False) -> None:
    """Make a run the declared one, from which later runs show their drift. Pruning spares it.

    Args:
        run: A run, as `run` or `open_run` returns it.
        note: The reason, which is kept on record.
        remove: Take the run's pin away instead.
    """
    from cradleline.runtime.published.run_registry import pin, unpin
    from cradleline.runtime.run import holding

    with holding(run.workdir):
        if remove:
            unpin(run)
        else:
            pin(run, note)


def verify_run(run: PublishedRun, *, replay: bool = False) -> list[str]:
    """Check a run and its kept inputs against their checksums, and return the problems, if any.

    Args:
        run: A run, as `run` or `open_run` returns it.
        replay: If the checksums hold, also calculate the run again from its kept inputs, and report
            the results that differ.
    """
    from cradleline.pipeline.commands.replay import replay as recalculated
    from cradleline.runtime import verification

    problems = verification.verify(run)
    return recalculated(run) if replay and not problems else problems


def prune_runs(workdir: StrPath, keep: int) -> list[str]:
    """Remove old runs and their kept inputs, and return the ids of the removed runs.

    Args:
        workdir: The folder that holds `published/`.
        keep: How many of the newest runs stay, at least 1. The latest, the pinned and the released
            runs always stay, and so do those that the mirror still lacks.
    """
    from cradleline.runtime.maintenance import prune

    if keep < 1:
        raise ValueError("`keep` is at least 1.")
    return prune(local_path(workdir).resolve(), keep)
