"""The `cradleline` command."""

import io
import logging
import os
import shlex
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

from cradleline import api
from cradleline.core.errors import CradlelineError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

_Study = Annotated[Path, typer.Argument(metavar="STUDY", help="The folder with study.yaml.")]
_Run = Annotated[str, typer.Option("--run", help="The published run.")]
_Company = Annotated[str | None, typer.Option(help="Only this company.")]
_Variant = Annotated[str, typer.Option(help="The product's variant.")]
_Workdir = Annotated[
    Path | None, typer.Option(help="Where warehouse/ and published/ go. Default: STUDY.")
]


@contextmanager
def _as_command() -> Iterator[None]:
    """Show progress, and turn an error into its message and exit status 1."""
    logger, handler = logging.getLogger("cradleline"), logging.StreamHandler()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    logger.setLevel(logging.INFO)
    logger.propagate = False
    logger.addHandler(handler)
    # Prefect's own log still reaches its server, without repeating everything here.
    os.environ.setdefault("PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL", "CRITICAL")
    try:
        yield
    except CradlelineError as error:
        typer.echo(f"Error: {error}", err=True)
        raise typer.Exit(1) from None
    finally:
        logger.removeHandler(handler)


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"cradleline {version('cradleline')}")
        raise typer.Exit


@app.callback()
def main(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Environmental footprints of whole product portfolios."""


@app.command()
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
        with _as_command():
            typer.echo(f"Wrote {api.write_questionnaire(directory)}")
        return
    if products is not None and not example:
        raise typer.BadParameter("It needs --example.", param_hint="--products")
    with _as_command():
        api.init_study(directory, example=example, products=products)
    step = "Next" if example else "Fill in study.yaml, bindings.csv and companies/, then"
    kind = "the illustrative example" if example else "an empty study"
    typer.echo(f"Wrote {kind} to {directory}\n{step}: cradleline run {shlex.quote(str(directory))}")


@app.command()
def run(
    study: _Study,
    workdir: _Workdir = None,
    direct: Annotated[bool, typer.Option("--direct", help="Run without Prefect.")] = False,
) -> None:
    """Calculate every product of a study and publish the results as Parquet.

    Exit status: 0 all published; 3 some products rejected or incomplete; 1 nothing published.
    """
    with _as_command():
        published = api.run(study, workdir=workdir, direct=direct)
    from cradleline.terminal.summary import print_summary

    print_summary(published)
    raise typer.Exit(published.exit_status)


@app.command()
def datasets(
    study: _Study,
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WORDS]...", help="Words to search for, or a dataset's id."),
    ] = None,
    company: Annotated[
        str | None, typer.Option(help="Include this company's own datasets; suggest only for it.")
    ] = None,
    limit: Annotated[int, typer.Option(min=1, help="How many matches to list.")] = 20,
    workdir: _Workdir = None,
) -> None:
    """Search or show datasets. Without words, suggest some for each unbound activity.

    Nothing is bound or published.
    """
    from cradleline.pipeline.survey import dataset_tables
    from cradleline.survey.search import search
    from cradleline.terminal.datasets import print_dataset, print_matches, print_suggestions

    with _as_command():
        if not words:
            print_suggestions(api.suggest_bindings(study, company=company, workdir=workdir))
            return
        tables = dataset_tables(study, workdir, company)
    found = search(tables["datasets"], " ".join(words))
    if found["dataset"].n_unique() != 1:
        print_matches(found, limit)
        return
    for row in found.iter_rows(named=True):
        print_dataset(row, tables)


@app.command()
def export(
    study: _Study,
    out: Annotated[
        Path | None, typer.Option(help="Where to write. Default: export/ in the workdir.")
    ] = None,
    company: _Company = None,
    product: Annotated[str | None, typer.Option(help="Only this product.")] = None,
    run_id: _Run = "latest",
    workdir: _Workdir = None,
) -> None:
    """Write each rulebook's declaration tables of a published run as workbooks."""
    from cradleline.terminal.text import line

    with _as_command():
        published = api.open_run(workdir or study, run_id)
        paths = api.export_tables(
            published, out or (workdir or study) / "export", company=company, product=product
        )
    for path in paths:
        line(f"Wrote {path}")
    if not paths:
        line("The run has no assessments.")


@app.command()
def explain(
    study: _Study,
    product: Annotated[str, typer.Argument(metavar="PRODUCT", help="The product's id.")],
    indicator: Annotated[
        str, typer.Option(help="An indicator's id, or single_score.")
    ] = "single_score",
    figure: Annotated[str, typer.Option(help="value, normalised or weighted.")] = "value",
    scope: Annotated[str, typer.Option(help="total, excl_use_stage or use_stage.")] = "total",
    stage: Annotated[str | None, typer.Option(help="Only this stage.")] = None,
    module: Annotated[str | None, typer.Option(help="Only this module.")] = None,
    part: Annotated[str | None, typer.Option(help="product, packaging or ancillary.")] = None,
    savings: Annotated[bool, typer.Option("--savings", help="The heating savings.")] = False,
    rulebook: Annotated[str | None, typer.Option(help="If the product is under several.")] = None,
    variant: _Variant = "default",
    company: _Company = None,
    limit: Annotated[int, typer.Option(min=1, help="How many lines to list.")] = 15,
    run_id: _Run = "latest",
    workdir: _Workdir = None,
) -> None:
    """Take a published figure down to its lines, which add up to it."""
    from cradleline.terminal.explanation import print_explanation

    with _as_command():
        published = api.open_run(workdir or study, run_id)
        lines = api.explain_figure(
            published, product, indicator, company=company, rulebook=rulebook, variant=variant,
            figure=figure, scope=scope, stage=stage, module=module, part=part, savings=savings,
        )  # fmt: skip
    chosen = {"figure": figure, "scope": scope, "stage": stage, "module": module, "part": part}
    words = [
        f"{name} {value}" for name, value in chosen.items() if value not in (None, "value", "total")
    ]
    label = ", ".join([f"{indicator} of {product}", *words, *["heating savings"] * savings])
    print_explanation(lines, label, limit, published.manifest["illustrative"])


@app.command()
def report(
    study: _Study,
    out: Annotated[
        Path | None, typer.Option(help="Where to write. Default: report/ in the workdir.")
    ] = None,
    company: _Company = None,
    product: Annotated[str | None, typer.Option(help="Report on this product.")] = None,
    variant: _Variant = "default",
    run_id: _Run = "latest",
    workdir: _Workdir = None,
) -> None:
    """Write the portfolio page of a published run, or one product's report."""
    from cradleline.terminal.text import line

    with _as_command():
        published, folder = (
            api.open_run(workdir or study, run_id),
            out or (workdir or study) / "report",
        )
        for path in api.write_report(
            published, folder, company=company, product=product, variant=variant
        ):
            line(f"Wrote {path}")


@app.command()
def check(
    study: _Study,
    out: Annotated[
        Path | None, typer.Option(help="Where to write. Default: check/ in the workdir.")
    ] = None,
    workdir: _Workdir = None,
) -> None:
    """Report all problems of the tables without calculating, with a workbook for each company.

    Exit status: 0 no errors; 3 errors; 1 the study cannot be read.
    """
    from cradleline.terminal.findings import print_findings

    folder = out or (workdir or study) / "check"
    with _as_command():
        findings = api.check_study(study, out=folder, workdir=workdir)
    print_findings(findings)
    typer.echo(f"Wrote the workbooks to {folder}")
    raise typer.Exit(3 if "error" in findings["severity"] else 0)


@app.command()
def monitor(
    study: _Study,
    workdir: _Workdir = None,
    direct: Annotated[bool, typer.Option("--direct", help="Run without Prefect.")] = False,
) -> None:
    """Monitor plant and background data, and show what is new since the last time."""
    from cradleline.terminal.findings import print_findings, print_scores

    with _as_command():
        history, scores = api.monitor_study(study, workdir=workdir, direct=direct)
    current = history.filter(history["state"] != "resolved", history["waiver"].is_null())
    print_findings(current.filter(state="new"))
    print_scores(scores)
    raise typer.Exit(3 if "error" in current["severity"] else 0)
