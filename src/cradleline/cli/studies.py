"""The commands that work on a study."""

import os
import shlex
from pathlib import Path
from typing import Annotated

import typer

import cradleline
from cradleline.cli.common import (
    DirectOption,
    StudyArgument,
    WorkdirOption,
    as_command,
)

_Scheduler = Annotated[
    str | None, typer.Option(help="A Dask scheduler, whose workers calculate the batches.")
]


def init(
    directory: Annotated[Path, typer.Argument(metavar="DIR", help="The new study's folder.")],
    example: Annotated[
        bool, typer.Option("--example", help="Write the illustrative example.")
    ] = False,
    products: Annotated[
        int | None, typer.Option(min=1, help="With --example: generate this many products.")
    ] = None,
    questionnaire: Annotated[
        bool, typer.Option("--questionnaire", help="Write only that, for the study in DIR.")
    ] = False,
) -> None:
    """Write an empty study with templates and a questionnaire, or the example."""
    if questionnaire:
        with as_command():
            typer.echo(f"Wrote {cradleline.write_questionnaire(directory)}")
        return
    if products is not None and not example:
        raise typer.BadParameter("It needs --example.", param_hint="--products")
    with as_command():
        cradleline.init_study(directory, example=example, products=products)
    step = "Next" if example else "Fill in study.yaml, bindings.csv and companies/, then"
    kind = "the illustrative example" if example else "an empty study"
    typer.echo(f"Wrote {kind} to {directory}\n{step}: cradleline run {shlex.quote(str(directory))}")


def check(
    study: StudyArgument,
    out: Annotated[
        Path | None, typer.Option(help="Where to write. Default: check/ in the workdir.")
    ] = None,
    workdir: WorkdirOption = None,
) -> None:
    """Report all problems of the tables without calculating, with a workbook for each company.

    Exit status: 0 no errors; 3 errors; 1 the study cannot be read.
    """
    from cradleline.terminal.findings import print_findings

    folder = out or (workdir or study) / "check"
    with as_command():
        findings = cradleline.check_study(study, out=folder, workdir=workdir)
    print_findings(findings)
    typer.echo(f"Wrote the workbooks to {folder}")
    raise typer.Exit(3 if "error" in findings["severity"] else 0)


def datasets(
    study: StudyArgument,
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WORDS]...", help="Words to search for, or a dataset's id."),
    ] = None,
    company: Annotated[
        str | None, typer.Option(help="Include this company's own datasets; suggest only for it.")
    ] = None,
    limit: Annotated[int, typer.Option(min=1, help="How many matches to list.")] = 20,
    workdir: WorkdirOption = None,
) -> None:
    """Search or show datasets. Without words, suggest some for each unbound activity.

    Nothing is bound or published.
    """
    from cradleline.pipeline.survey import dataset_tables
    from cradleline.survey.search import search
    from cradleline.terminal.datasets import print_dataset, print_matches, print_suggestions

    with as_command():
        if not words:
            print_suggestions(cradleline.suggest_bindings(study, company=company, workdir=workdir))
            return
        tables = dataset_tables(study, workdir, company)
    found = search(tables["datasets"], " ".join(words))
    if found["dataset"].n_unique() != 1:
        print_matches(found, limit)
        return
    for row in found.iter_rows(named=True):
        print_dataset(row, tables)


def monitor(
    study: StudyArgument,
    workdir: WorkdirOption = None,
    direct: DirectOption = False,
) -> None:
    """Monitor plant and background data, and show what is new since the last time."""
    from cradleline.terminal.findings import print_findings, print_scores

    with as_command():
        history, scores = cradleline.monitor_study(study, workdir=workdir, direct=direct)
    current = history.filter(history["state"] != "resolved", history["waiver"].is_null())
    print_findings(current.filter(state="new"))
    print_scores(scores)
    raise typer.Exit(3 if "error" in current["severity"] else 0)


def run(
    study: StudyArgument,
    workdir: WorkdirOption = None,
    direct: DirectOption = False,
    scheduler: _Scheduler = None,
) -> None:
    """Calculate every product of a study and publish the results as Parquet.

    Exit status: 0 all published; 3 some products rejected or incomplete; 4 held by the gate;
    1 nothing published.
    """
    if direct and scheduler:
        raise typer.BadParameter("It excludes --direct.", param_hint="--scheduler")
    with as_command():
        published = cradleline.run(study, workdir=workdir, direct=direct, scheduler=scheduler)
    from cradleline.terminal.summary import print_summary

    print_summary(published)
    raise typer.Exit(published.exit_status)


def serve(
    study: StudyArgument,
    workdir: WorkdirOption = None,
    port: Annotated[
        int, typer.Option(min=1, max=65535, help="Of the server that it starts.")
    ] = 4200,
    scheduler: _Scheduler = None,
) -> None:
    """Recalculate and monitor on the study's schedule, until it is stopped.

    It starts a Prefect server on loopback, unless PREFECT_API_URL names one.
    """
    # Here, Prefect's log is all that shows the runs.
    os.environ.setdefault("PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL", "INFO")
    with as_command():
        cradleline.serve(study, workdir=workdir, port=port, scheduler=scheduler)
