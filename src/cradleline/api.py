"""The public functions. Each imports what it needs when called, so `--help` stays instant."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import polars as pl

    from cradleline.publish.reader import PublishedRun

StrPath = str | PathLike[str]


def _optional(path: StrPath | None) -> Path | None:
    return None if path is None else Path(path).resolve()


def init_study(directory: StrPath, *, example: bool = False, products: int | None = None) -> Path:
    """Write an empty study with templates, or the illustrative example.

    With `products`, the example is a seeded portfolio of that size. No file is overwritten.
    """
    from cradleline.scaffold.write import write_study

    if products is not None and (not example or products < 1):
        raise ValueError("`products` needs example=True, and at least 1.")
    return write_study(Path(directory), example=example, products=products)


def run(study: StrPath, *, workdir: StrPath | None = None, direct: bool = False) -> PublishedRun:
    """Ingest, validate, calculate and publish a study, as a Prefect flow unless `direct`.

    `warehouse/` and `published/` go under `workdir`, by default the study's folder.
    Raises a CradlelineError if nothing is published.
    """
    from cradleline.pipeline.direct import run_directly
    from cradleline.pipeline.run import progress, read_study
    from cradleline.publish.reader import PublishedRun

    folder = Path(study).resolve()
    work = _optional(workdir)
    if direct:
        return PublishedRun(run_directly(folder, work))
    read_study(folder)
    progress.info("Connecting to Prefect. Its temporary server takes a while to start")
    from cradleline_flows.recalculate import reach_server, recalculate

    reach_server()
    return PublishedRun(recalculate(folder, work))


def open_run(workdir: StrPath, run_id: str = "latest") -> PublishedRun:
    """A run that was published under a workdir."""
    from cradleline.publish.reader import PublishedRun

    published = PublishedRun((Path(workdir) / "published" / run_id).resolve())
    published.manifest  # noqa: B018 - fails here, not on first use, if it is no run
    return published


def find_datasets(
    study: StrPath, words: str = "", *, company: str | None = None, workdir: StrPath | None = None
) -> pl.DataFrame:
    """The rows of the table `datasets` with that id, or with all those words. Nothing is published.

    A company's private datasets come only when it is named.
    """
    from cradleline.pipeline.survey import dataset_tables
    from cradleline.survey.search import search

    return search(dataset_tables(Path(study), _optional(workdir), company)["datasets"], words)


def suggest_bindings(
    study: StrPath, *, company: str | None = None, workdir: StrPath | None = None
) -> pl.DataFrame:
    """Ranked candidates for each unbound activity. Nothing is bound or published."""
    from cradleline.pipeline.survey import suggestions

    return suggestions(Path(study), _optional(workdir), company)


def export_tables(
    run: PublishedRun, directory: StrPath, *, company: str | None = None, product: str | None = None
) -> list[Path]:
    """Write each rulebook's declaration tables as `<company>/<rulebook>.xlsx`, replacing any."""
    from cradleline.export.write import export

    return list(export(run, Path(directory), company, product))


def explain_figure(
    run: PublishedRun,
    product: str,
    indicator: str = "single_score",
    *,
    company: str | None = None,
    rulebook: str | None = None,
    variant: str = "default",
    figure: str = "value",
    scope: str = "total",
    stage: str | None = None,
    module: str | None = None,
    part: str | None = None,
    savings: bool = False,
) -> pl.DataFrame:
    """The inventory lines of a figure, the largest first. Their `contribution` adds up to it."""
    from cradleline.core.errors import WarehouseError
    from cradleline.explain import assessments_of, explain

    rows = assessments_of(run, product, company=company, rulebook=rulebook, variant=variant)
    if rows.height > 1:
        raise WarehouseError(f"{product} is under {' and '.join(rows['rulebook'])}. Name one.")
    narrowed = {"stage": stage, "module": module, "part": part}
    return explain(run, rows.row(0, named=True), indicator, figure, scope, savings, **narrowed)


def write_report(
    run: PublishedRun,
    directory: StrPath,
    *,
    company: str | None = None,
    product: str | None = None,
    variant: str = "default",
) -> list[Path]:
    """Write the portfolio page, or the pages and workbook of one product, replacing any."""
    from cradleline.report.write import report

    return list(report(run, Path(directory), company, product, variant))


def write_questionnaire(study: StrPath) -> Path:
    """Write questionnaire.xlsx for the study's rulebooks. It overwrites nothing."""
    from cradleline.pipeline.run import read_study
    from cradleline.scaffold import write

    return write.write_questionnaire(Path(study), read_study(Path(study))[0])


def check_study(
    study: StrPath, *, out: StrPath | None = None, workdir: StrPath | None = None
) -> pl.DataFrame:
    """The errors and warnings on the study's tables, without calculating.

    With `out`, each company's are also written there as a workbook, replacing any.
    """
    from cradleline.export.findings import write_findings
    from cradleline.export.write import ILLUSTRATIVE
    from cradleline.pipeline.monitor import check

    findings, companies, is_example = check(Path(study), _optional(workdir))
    if out is not None:
        list(write_findings(findings, companies, Path(out), ILLUSTRATIVE if is_example else None))
    return findings


def monitor_study(
    study: StrPath, *, workdir: StrPath | None = None, direct: bool = False
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Monitor plant and background data. Returns the tables `finding_history` and `quality`."""
    from cradleline.pipeline.monitor import monitor_directly

    folder, work = Path(study).resolve(), _optional(workdir)
    if direct:
        return monitor_directly(folder, work)
    from cradleline_flows.monitor import monitor
    from cradleline_flows.recalculate import reach_server

    reach_server()
    return monitor(folder, work)
