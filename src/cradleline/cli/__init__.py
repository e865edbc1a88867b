"""The `cradleline` command."""

from importlib.metadata import version
from typing import Annotated

import typer

from cradleline.cli import bind, compare, datasets, findings, levers, results, runs, studies
from cradleline.cli.common import refusing_urls
from cradleline.cli.repeats import SingleValueCommand

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

_PANELS = {
    "Studies": (
        studies.init,
        findings.check,
        datasets.datasets,
        bind.bind,
        findings.monitor,
        findings.expectations,
        studies.run,
        studies.serve,
    ),
    "Results": (
        findings.findings,
        results.explain,
        compare.compare,
        levers.levers,
        results.report,
        results.export,
        results.release,
    ),
    "Runs": (runs.runs, runs.diff, runs.approve, runs.pin, runs.verify, runs.prune, runs.mirror),
}
for _panel, _commands in _PANELS.items():
    for _command in _commands:
        app.command(cls=SingleValueCommand, rich_help_panel=_panel)(refusing_urls(_command))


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
