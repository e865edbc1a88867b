"""The commands that show or pass on results."""

from enum import StrEnum
from pathlib import Path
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


def explain(
    study: StudyArgument,
    product: Annotated[str, typer.Argument(metavar="PRODUCT", help="The product's id or name.")],
    indicator: Annotated[
        str, typer.Option(help="An indicator's name or id, or single_score.")
    ] = "single_score",
    figure: Annotated[str, typer.Option(help="value, normalised or weighted.")] = "value",
    scope: Annotated[str, typer.Option(help="total, excl_use_stage or use_stage.")] = "total",
    stage: Annotated[str | None, typer.Option(help="Only this stage.")] = None,
    module: Annotated[str | None, typer.Option(help="Only this module.")] = None,
    part: Annotated[str | None, typer.Option(help="product, packaging or ancillary.")] = None,
    savings: Annotated[bool, typer.Option("--savings", help="The heating savings.")] = False,
    rulebook: Annotated[str | None, typer.Option(help="If the product is under several.")] = None,
    variant: VariantOption = "default",
    company: CompanyOption = None,
    limit: Annotated[int, typer.Option(min=1, help="How many lines to list.")] = 15,
    run_id: RunOption = "latest",
    workdir: WorkdirOption = None,
    exact: Annotated[
        bool, typer.Option("--exact", help="Show seven digits, and the ids of datasets.")
    ] = False,
) -> None:
    """Take a published figure down to its lines, which add up to it."""
    from cradleline.cli.output.explanation import Explanation, Question

    with as_command():
        published = cradleline.open_run(workdir or study, run_id)
        lines = cradleline.explain_figure(
            published, product, indicator, company=company, rulebook=rulebook, variant=variant,
            figure=figure, scope=scope, stage=stage, module=module, part=part, savings=savings,
        )  # fmt: skip
        assessment = {"company": company, "rulebook": rulebook, "variant": variant}
        narrowed = {"stage": stage, "module": module, "part": part}
        question = Question(product, indicator, assessment, figure, scope, narrowed, savings)
        Explanation(published, question, lines, exact).print(limit)


def report(
    study: StudyArgument,
    out: Annotated[
        Path | None, typer.Option(help="Where to write. Default: report/ in the workdir.")
    ] = None,
    company: CompanyOption = None,
    product: Annotated[str | None, typer.Option(help="Report on this product.")] = None,
    variant: VariantOption = "default",
    run_id: RunOption = "latest",
    workdir: WorkdirOption = None,
    pdf: Annotated[bool, typer.Option(help="Write a PDF beside each page of a report.")] = True,
    average: Annotated[
        str | None,
        typer.Option(help="The EPD of this group's released average, or with --company its own."),
    ] = None,
    release: Annotated[
        int | None, typer.Option(min=1, help="The averages of this release, not the last.")
    ] = None,
) -> None:
    """Write the portfolio page of a published run, or the report of a product or an average."""
    if ((average or release) and (product or variant != "default")) or (release and company):
        raise typer.BadParameter(
            "Ask for a product, a company's average or a release, not several."
        )
    with as_command():
        published = cradleline.open_run(workdir or study, run_id)
        folder = out or (workdir or study) / "report"
        for path in cradleline.write_report(
            published,
            folder,
            company=company,
            product=product,
            variant=variant,
            pdf=pdf,
            average=average,
            release=release,
            study=study,
            epd_workbook=True,
        ):
            line(f"Wrote {path}")


class ExportFormat(StrEnum):
    """The choices of `export --format`."""

    PACT = "pact"
    OPENEPD = "openepd"
    LCAX = "lcax"
    ILCD = "ilcd"


def export(
    study: StudyArgument,
    out: Annotated[
        Path | None, typer.Option(help="Where to write. Default: export/ in the workdir.")
    ] = None,
    company: CompanyOption = None,
    product: Annotated[
        str | None, typer.Option(help="Only this product, with its datasets.")
    ] = None,
    variant: VariantOption = "default",
    datasets: Annotated[
        bool, typer.Option("--datasets", help="Also those of every product.")
    ] = False,
    average: Annotated[
        str | None, typer.Option(help="This group's released average, or with --company its own.")
    ] = None,
    release: Annotated[
        int | None, typer.Option(min=1, help="The averages of this release, not the last.")
    ] = None,
    run_id: RunOption = "latest",
    workdir: WorkdirOption = None,
    exchange_format: Annotated[
        ExportFormat | None,
        typer.Option(
            "--format", case_sensitive=False, help="Write only files of this exchange format."
        ),
    ] = None,
) -> None:
    """Write declaration tables as workbooks, and results as datasets for other tools."""
    wants_average, wants_products = average or release, product or datasets
    if (wants_average and wants_products) or (release and company):
        raise typer.BadParameter("Ask for products, a company's average or a release, not several.")
    is_released = release or (average and not company)
    if (is_released and run_id != "latest") or (wants_average and variant != "default"):
        raise typer.BadParameter("An average has no --variant, and a release has no --run.")
    if wants_average and exchange_format == ExportFormat.PACT:
        raise typer.BadParameter("A PACT footprint is of one product, so an average has none.")
    folder = out or (workdir or study) / "export"
    only = exchange_format.value if exchange_format else None
    with as_command():
        if is_released:
            paths = cradleline.export_release(
                study, folder, average=average, release=release, format=only
            )
        else:
            run = cradleline.open_run(workdir or study, run_id)
            paths = []
            if not average and not only:
                paths += cradleline.export_tables(run, folder, company=company, product=product)
            if average or wants_products or only:
                paths += cradleline.export_datasets(
                    run,
                    folder,
                    company=company,
                    product=product,
                    variant=variant,
                    average=average,
                    format=only,
                )
    for path in paths:
        line(f"Wrote {path}")
    if not paths:
        line("There is nothing to export.")


def release(
    study: StudyArgument,
    run_id: RunOption = "latest",
    workdir: WorkdirOption = None,
    dry_run: Annotated[
        bool,
        typer.Option("--dry-run", help="Only show what is withheld, and what would free it."),
    ] = False,
) -> None:
    """Make a run's sector averages public, and record them in the study's ledger."""
    from cradleline.cli.output.summary import print_averages
    from cradleline.cli.output.withheld import print_withheld

    with as_command():
        run = cradleline.open_run(workdir or study, run_id)
        print_averages(run)
        print_withheld(cradleline.withheld_averages(run))
        if dry_run:
            line("Nothing was released. After a change of study.yaml, run the study again.")
            return
        folder = cradleline.release_averages(study, run)
    line(f"This folder may be made public: {folder}")
    line(f"Keep {study / 'ledger'} confidential, and back it up. Later runs need it.")
