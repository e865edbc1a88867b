"""The command that writes the workbook from which datasets are picked."""

from pathlib import Path
from typing import Annotated

import typer

from cradleline.api.paths import optional
from cradleline.cli.common import StudyArgument, WorkdirOption, as_command, for_shell


def bind(
    study: StudyArgument,
    company: Annotated[
        str | None, typer.Option(help="Pick for this company alone, its own datasets included.")
    ] = None,
    workdir: WorkdirOption = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a copy here, to pass on.")
    ] = None,
) -> None:
    """Write a workbook of the activities without a dataset, with candidates to pick from.

    What you pick and save counts as bindings at the next run. Earlier picks are kept.
    """
    from cradleline.documents.exports.picks import write_picks
    from cradleline.results.open_activities import NeededFor

    with as_command():
        written = write_picks(study, optional(workdir), company, optional(out))
    counts = {
        "Open, and needed for complete results": written.open_rows[NeededFor.RESULTS],
        "Open, and needed for the heating savings": written.open_rows[NeededFor.SAVINGS],
        "Left out as accepted gaps, unless you pick": written.open_rows[NeededFor.ACCEPTED_GAP],
        "Needed only for the benchmarks": written.open_rows[NeededFor.BENCHMARK],
        "Earlier picks, which are kept": written.picks,
        "Rejected products, whose activities are not listed": written.rejected_products,
    }
    typer.echo(f"Wrote {written.path}")
    for label, count in counts.items():
        if count:
            typer.echo(f"  {label}: {count:,}")
    if not any(written.open_rows.values()):
        typer.echo("No calculated product has an open activity.")
        return
    if not written.counts_at and not written.path.is_relative_to(study.resolve()):
        typer.echo("It is in the workdir, so only a run with this --workdir reads it.")
    saving = f"save it as {written.counts_at}" if written.counts_at else "save it"
    next_command = ["cradleline", "run", str(study)]
    if workdir:
        next_command += ["--workdir", str(workdir)]
    typer.echo(f"Pick in the column `dataset`, {saving}, then: {for_shell(*next_command)}")
