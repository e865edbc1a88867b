"""The commands that work on a study."""

import os
from pathlib import Path
from typing import Annotated

import typer

import cradleline
from cradleline.cli.common import (
    DirectOption,
    StudyArgument,
    WorkdirOption,
    as_command,
    for_shell,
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
    product_type: Annotated[
        list[str] | None,
        typer.Option(
            metavar="TYPE",
            help="Ask only for what this type needs, such as eps_board. Repeat it for more.",
        ),
    ] = None,
) -> None:
    """Write an empty study with templates and a questionnaire, or the example."""
    types = product_type or []
    if questionnaire:
        with as_command():
            typer.echo(f"Wrote {cradleline.write_questionnaire(directory, product_types=types)}")
        return
    if products is not None and not example:
        raise typer.BadParameter("It needs --example.", param_hint="--products")
    if types and example:
        raise typer.BadParameter("It excludes --example.", param_hint="--product-type")
    with as_command():
        cradleline.init_study(directory, example=example, products=products, product_types=types)
    step = "Next" if example else "Fill in study.yaml and companies/, then"
    kind = "the illustrative example" if example else "an empty study"
    folder = for_shell(str(directory))
    typer.echo(f"Wrote {kind} to {directory}\n{step}: cradleline run {folder}")
    if not example:
        typer.echo(f"To pick datasets for what the run leaves open: cradleline bind {folder}")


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
    from cradleline.cli.output.summary import print_summary

    print_summary(published, study)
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
