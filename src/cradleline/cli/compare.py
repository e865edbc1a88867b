"""The command that compares two products."""

from typing import Annotated

import typer

import cradleline
from cradleline.cli.common import RunOption, StudyArgument, WorkdirOption, as_command


def compare(
    study: StudyArgument,
    first: Annotated[str, typer.Argument(metavar="A", help="One product's id or name.")],
    second: Annotated[str, typer.Argument(metavar="B", help="The other's id or name.")],
    indicator: Annotated[
        str | None, typer.Option(help="Only climate_change, or only single_score.")
    ] = None,
    rulebook: Annotated[str | None, typer.Option(help="If both are under several.")] = None,
    company: Annotated[str | None, typer.Option(help="If several companies have A.")] = None,
    second_company: Annotated[
        str | None, typer.Option(help="The company of B, if it is another.")
    ] = None,
    variant: Annotated[str, typer.Option(help="The variant of both products.")] = "default",
    second_variant: Annotated[
        str | None, typer.Option(help="The variant of B, if it is another.")
    ] = None,
    run_id: RunOption = "latest",
    workdir: WorkdirOption = None,
) -> None:
    """Say by how much two products differ, and how probable it is that A is lower."""
    from cradleline.cli.output.uncertainty import print_comparison
    from cradleline.results.uncertainty import comparison

    with as_command():
        run = cradleline.open_run(workdir or study, run_id)
        one = comparison.Choice(first, company, variant)
        other = comparison.second_choice(run, one, second, second_company, second_variant)
        pair = comparison.pair_of(run, one, other, rulebook)
        print_comparison(run, *pair, comparison.compare(run, *pair, indicator))
