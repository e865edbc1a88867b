"""The commands that show what is wrong with a study."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import cradleline
from cradleline.cli.common import (
    CompanyOption,
    DirectOption,
    RunOption,
    StudyArgument,
    WorkdirOption,
    as_command,
)
from cradleline.model.errors import WarehouseError

if TYPE_CHECKING:
    from cradleline.runtime.published.reader import PublishedRun


def check(
    study: StudyArgument,
    out: Annotated[
        Path | None, typer.Option(help="Where to write. Default: check/ in the workdir.")
    ] = None,
    workdir: WorkdirOption = None,
) -> None:
    """Report all that a run would find, with a workbook for each company. Nothing is published.

    Exit status: 0 no errors; 3 errors; 1 the study cannot be read.
    """
    from cradleline.cli.output.findings import command, count_unbound, print_findings

    folder = out or (workdir or study) / "check"
    with as_command():
        findings = cradleline.check_study(study, out=folder, workdir=workdir)
    print_findings(findings)
    typer.echo(f"Wrote the workbooks to {folder}")
    if count_unbound(findings):
        typer.echo(f"Next: {command('bind', study, workdir)}")
    raise typer.Exit(3 if "error" in findings["severity"] else 0)


def monitor(
    study: StudyArgument,
    workdir: WorkdirOption = None,
    direct: DirectOption = False,
    run_id: Annotated[
        str | None,
        typer.Option("--run", help="Only write the page, of this published run, such as latest."),
    ] = None,
) -> None:
    """Monitor plant and background data, show what is new, and write the monitoring page."""
    from cradleline.cli.output.findings import print_findings, print_scores
    from cradleline.documents.monitoring.page import PAGE

    page = (workdir or study) / PAGE
    if run_id is not None:
        with as_command():
            cradleline.write_monitoring_page(_open_run(study, workdir, run_id), page)
        typer.echo(f"Wrote {page}")
        return
    with as_command():
        history, scores = cradleline.monitor_study(study, workdir=workdir, direct=direct)
    current = history.filter(history["state"] != "resolved", history["waiver"].is_null())
    print_findings(current.filter(state="new"))
    print_scores(scores)
    typer.echo(f"Wrote {page}")
    raise typer.Exit(3 if "error" in current["severity"] else 0)


def expectations(
    study: StudyArgument,
    out: Annotated[
        Path | None, typer.Option(help="Where to write. Default: built-in-suites/ in the study.")
    ] = None,
) -> None:
    """Write the built-in validation as suites of Great Expectations, one for each input table."""
    folder = out or study / "built-in-suites"
    with as_command():
        written = cradleline.write_built_in_suites(study, folder)
    typer.echo(f"Wrote {len(written)} suites to {folder}")
    typer.echo(f"Suites of your own go into {study / 'expectations'}, as <table>.json.")


def _open_run(study: Path, workdir: Path | None, run_id: str) -> "PublishedRun":
    """The run to list. Says so if there is none yet, or if a newer one is held back."""
    from cradleline.cli.output.findings import command
    from cradleline.runtime.published import run_registry
    from cradleline.runtime.run import published_folder

    published = published_folder(workdir or study)
    if not run_registry.runs(published):
        raise WarehouseError(
            f"{published.parent} has no run yet. Make one with `{command('run', study, workdir)}`, "
            f"or see the problems without publishing: `{command('check', study, workdir)}`."
        )
    run = cradleline.open_run(workdir or study, run_id)
    typer.echo(
        f"Findings of run {run.run_id}" + (", held back" if run_registry.is_held(run) else "")
    )
    if run_id == "latest" and (held := run_registry.waiting(published)):
        typer.echo(f"A newer run is held back. For its findings, add --run {held[-1].run_id}")
    return run


def findings(
    study: StudyArgument,
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[WORDS]", help="Only findings with all of them.")
    ] = None,
    company: CompanyOption = None,
    product: Annotated[str | None, typer.Option(help="Only what concerns this product.")] = None,
    severity: Annotated[list[str] | None, typer.Option(help="error, warning or info.")] = None,
    kind: Annotated[list[str] | None, typer.Option(help="action, disclosure or note.")] = None,
    check: Annotated[list[str] | None, typer.Option(help="A check's id, such as unbound.")] = None,
    file: Annotated[str | None, typer.Option(help="A part of the file's path.")] = None,
    scenario: Annotated[str | None, typer.Option(help="List this scenario's findings.")] = None,
    unfolded: Annotated[
        bool, typer.Option("--all", help="List every finding, without folding repeats.")
    ] = False,
    out: Annotated[
        Path | None, typer.Option(help="Write them to this .csv or .xlsx file instead.")
    ] = None,
    run_id: RunOption = "latest",
    workdir: WorkdirOption = None,
) -> None:
    """List and filter the findings of a run, those to act on first."""
    from cradleline.api.findings import list_findings
    from cradleline.cli.output.findings import print_listing
    from cradleline.documents.exports.findings import write_listing
    from cradleline.documents.exports.write import banner, writing

    if out is not None and out.suffix.lower() not in (".csv", ".xlsx"):
        raise typer.BadParameter("Its name must end in .csv or .xlsx.", param_hint="--out")
    with as_command():
        run = _open_run(study, workdir, run_id)
        listed = list_findings(
            run,
            " ".join(words or ()),
            company=company,
            product=product,
            severity=severity or (),
            kind=kind or (),
            check=check or (),
            file=file,
            scenario=scenario,
        )
        if out is None:
            print_listing(listed, unfolded=unfolded)
        else:
            with writing(run, out):
                write_listing(listed, out, product or company or "the study", banner(run))
            typer.echo(f"Wrote {listed.height:,} findings to {out}")
