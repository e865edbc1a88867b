"""The command that ranks the levers, and writes one out as a scenario."""

from typing import Annotated

import typer

import cradleline
from cradleline.cli.common import (
    CompanyOption,
    RunOption,
    StudyArgument,
    VariantOption,
    WorkdirOption,
    as_command,
)
from cradleline.cli.output.text import line


def levers(
    study: StudyArgument,
    company: CompanyOption = None,
    product: Annotated[
        str | None, typer.Option(help="This product's levers, not those of the whole output.")
    ] = None,
    indicator: Annotated[
        str | None, typer.Option(help="single_score. Default: climate change.")
    ] = None,
    rulebook: Annotated[str | None, typer.Option(help="Only under this rulebook.")] = None,
    variant: VariantOption = "default",
    limit: Annotated[int, typer.Option(min=1, help="How many levers to list.")] = 10,
    write: Annotated[
        str | None,
        typer.Option(metavar="LEVER", help="Write the lever of this name or id as a scenario."),
    ] = None,
    name: Annotated[str | None, typer.Option(help="With --write: the scenario's name.")] = None,
    run_id: RunOption = "latest",
    workdir: WorkdirOption = None,
) -> None:
    """Rank what would lower the footprint most, or write one such change as a scenario."""
    from cradleline.cli.output.levers import print_levers
    from cradleline.results.explain import assessments_of

    if name is not None and write is None:
        raise typer.BadParameter("--name names the scenario that --write makes. Give both.")
    with as_command():
        published = cradleline.open_run(workdir or study, run_id)
        if write is None:
            rows = cradleline.list_levers(
                published, company=company, product=product, indicator=indicator,
                rulebook=rulebook, variant=variant,
            )  # fmt: skip
            print_levers(published, rows, limit)
            return
        if product is not None:
            company = assessments_of(published, product, company=company)["company"][0]
        folder = cradleline.write_lever_scenario(
            study, published, write, company=company, name=name
        )
        line(f"Wrote {folder}. The next run calculates it for all the company's products.")
