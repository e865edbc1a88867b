"""The commands that look after published runs."""

from typing import Annotated

import typer

import cradleline
from cradleline.cli.common import (
    CompanyOption,
    RunOption,
    StudyArgument,
    WorkdirOption,
    as_command,
)
from cradleline.cli.output.text import line
from cradleline.model.errors import WarehouseError

_Note = Annotated[str, typer.Option(help="Why, for the record.")]


def runs(study: StudyArgument, workdir: WorkdirOption = None) -> None:
    """List the published runs, and say which are latest, held, pinned or released."""
    from cradleline.cli.output.runs import print_runs
    from cradleline.runtime.run import published_folder

    with as_command():
        print_runs(published_folder(workdir or study))


def diff(
    study: StudyArgument,
    before: Annotated[
        str | None,
        typer.Argument(metavar="[FROM]", help="A run, or `declared`. Default: the one before TO."),
    ] = None,
    after: Annotated[str, typer.Argument(metavar="[TO]", help="A run.")] = "latest",
    company: CompanyOption = None,
    product: Annotated[str | None, typer.Option(help="Only this product.")] = None,
    indicator: Annotated[
        str | None,
        typer.Option(
            help="Such as `GWP-total`, `GWP-total in A4` or `water use in stage 2a`. Default: "
            "the single score, or an EPD's climate result."
        ),
    ] = None,
    limit: Annotated[int, typer.Option(min=1, help="How many results to show.")] = 5,
    workdir: WorkdirOption = None,
) -> None:
    """Show what has moved between two runs, why, and in which lines."""
    from cradleline.cli.output.changes import place_in, print_changes
    from cradleline.rulebooks.lines import BEYOND

    with as_command():
        new = cradleline.open_run(workdir or study, after)
        before = before or new.manifest.get("previous")
        if not before:
            raise WarehouseError(f"No run came before {new.run_id}. Name the two to compare.")
        place = place_in(new, indicator)
        is_pruned = (
            before == new.manifest.get("previous") and not new.path.with_name(before).exists()
        )
        if is_pruned and place in (None, BEYOND):
            old, changes = None, new.table("changes")
        else:
            old = cradleline.open_run(workdir or study, before)
            changes = cradleline.compare_runs(old, new, company=company, within=place)
        print_changes(old, new, changes, company, product, indicator, limit)


def approve(
    study: StudyArgument,
    run_id: Annotated[
        str | None, typer.Option("--run", help="Default: the newest held run.")
    ] = None,
    note: _Note = "",
    workdir: WorkdirOption = None,
) -> None:
    """Make a run that the gate has held back the latest."""
    from cradleline.runtime.published.run_registry import waiting
    from cradleline.runtime.run import published_folder

    with as_command():
        if not (held := waiting(published_folder(workdir or study))):
            raise WarehouseError("No run is waiting for approval.")
        run = cradleline.open_run(workdir or study, run_id) if run_id else held[-1]
        cradleline.approve_run(run, note=note, study=study)
    line(f"Run {run.run_id} is now the latest.")


def pin(
    study: StudyArgument,
    run_id: RunOption = "latest",
    note: _Note = "",
    remove: Annotated[bool, typer.Option("--remove", help="Take its pin away.")] = False,
    workdir: WorkdirOption = None,
) -> None:
    """Make a run the declared one. Later runs flag what drifts beyond the rulebook's limit."""
    with as_command():
        run = cradleline.open_run(workdir or study, run_id)
        cradleline.pin_run(run, note=note, remove=remove)
    line(f"Run {run.run_id} is {'no longer pinned' if remove else 'now the declared one'}.")


def verify(
    study: StudyArgument,
    run_id: RunOption = "latest",
    replay: Annotated[
        bool, typer.Option("--replay", help="Also calculate it again from its kept inputs.")
    ] = False,
    workdir: WorkdirOption = None,
) -> None:
    """Check a run and its kept inputs against their checksums. Exit status 1 if any fails."""
    with as_command():
        run = cradleline.open_run(workdir or study, run_id)
        problems = cradleline.verify_run(run, replay=replay)
    for problem in problems:
        line(problem, "red")
    if problems:
        raise typer.Exit(1)
    again = ", and its kept inputs give the same results" if replay else ""
    line(f"Run {run.run_id} is as it was published{again}.")


def prune(
    study: StudyArgument,
    keep: Annotated[int, typer.Option(min=1, help="How many of the newest runs stay.")],
    workdir: WorkdirOption = None,
) -> None:
    """Remove old runs and their inputs. The latest, pinned and released runs always stay."""
    with as_command():
        removed = cradleline.prune_runs(workdir or study, keep)
    for run_id in removed:
        line(f"Removed {run_id}")
    if not removed:
        line("There is no run to remove.")


def mirror(study: StudyArgument, workdir: WorkdirOption = None) -> None:
    """Copy the published runs that the study's mirror lacks. Every run does this too."""
    with as_command():
        copied = cradleline.mirror_runs(study, workdir=workdir)
    for run_id in copied:
        line(f"Mirrored {run_id}")
    line("The mirror is up to date.")
