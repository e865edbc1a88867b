"""Reading, explaining and exporting results."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from cradleline.api.paths import StrPath

if TYPE_CHECKING:
    import polars as pl

    from cradleline.runtime.published.reader import PublishedRun


def open_run(workdir: StrPath, run_id: str = "latest") -> PublishedRun:
    """A run that was published under a workdir."""
    from cradleline.runtime.published.reader import PublishedRun

    published = PublishedRun((Path(workdir) / "published" / run_id).resolve())
    published.manifest  # noqa: B018 - fails here, not on first use, if it is no run
    return published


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
    from cradleline.model.errors import WarehouseError
    from cradleline.results.explain import assessments_of, explain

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
    from cradleline.documents.reports.write import report

    return list(report(run, Path(directory), company, product, variant))


def export_tables(
    run: PublishedRun, directory: StrPath, *, company: str | None = None, product: str | None = None
) -> list[Path]:
    """Write each rulebook's declaration tables as `<company>/<rulebook>.xlsx`, replacing any."""
    from cradleline.documents.exports.write import export

    return list(export(run, Path(directory), company, product))


def export_datasets(
    run: PublishedRun,
    directory: StrPath,
    *,
    company: str | None = None,
    product: str | None = None,
    variant: str = "default",
    average: str | None = None,
) -> list[Path]:
    """Write the `ok` products, or a company's own `average`, as aggregated datasets."""
    from cradleline.documents.exports.datasets import export_own_average, export_products

    if average is None:
        return list(export_products(run, Path(directory), company, product, variant))
    if company is None or product is not None:
        raise ValueError("An `average` needs its `company`, and no `product`.")
    return list(export_own_average(run, Path(directory), company, average))


def release_averages(study: StrPath, run: PublishedRun) -> Path:
    """Record the run's sector averages in the study's ledger. Returns the folder to make public."""
    from cradleline.pipeline.commands.release import release

    return release(Path(study).resolve(), run)


def export_release(
    study: StrPath, directory: StrPath, *, average: str | None = None, release: int | None = None
) -> list[Path]:
    """Write the averages of a release, by default the last, as aggregated datasets."""
    from cradleline.documents.exports.datasets import export_released

    return list(export_released(Path(study), Path(directory), average, release))
