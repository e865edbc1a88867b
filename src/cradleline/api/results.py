"""Reading, explaining and exporting results."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from cradleline.api.paths import StrPath
from cradleline.model.errors import WarehouseError
from cradleline.model.paths import local_path

if TYPE_CHECKING:
    import polars as pl

    from cradleline.runtime.published.reader import PublishedRun

EXPORT_FORMATS = ("pact", "openepd", "lcax", "ilcd")


def _require_format(name: str | None, *, of_average: bool) -> None:
    if name is not None and name not in EXPORT_FORMATS:
        raise ValueError(f"There is no format '{name}'. Choose from {', '.join(EXPORT_FORMATS)}.")
    if name == "pact" and of_average:
        raise ValueError("A PACT footprint is of one product, so an average has none.")


def open_run(workdir: StrPath, run_id: str = "latest") -> PublishedRun:
    """Open a run that was published earlier.

    Args:
        workdir: The folder that holds `published/`. It is the study's, unless the run was given
            another.
        run_id: The run's id, "latest", or "declared" for the pinned run.
    """
    from cradleline.runtime.published.folder import DECLARED, LATEST
    from cradleline.runtime.published.pointers import linked
    from cradleline.runtime.published.reader import PublishedRun
    from cradleline.runtime.run import published_folder

    folder = published_folder(local_path(workdir))
    if run_id not in (LATEST, DECLARED):
        published = PublishedRun((folder / run_id).resolve())
    elif found := linked(folder, run_id):
        published = found
    else:
        raise WarehouseError(f"{folder / run_id} is not a published run, or has been pruned.")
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
    """Return the inventory lines of a figure, the largest first. Their `contribution` sums to it.

    Args:
        run: A run, as `run` or `open_run` returns it.
        product: The product's id.
        indicator: An indicator's id or name, or "single_score". An EPD has no single score.
        company: The product's company, if several have that id.
        rulebook: The rulebook's id, if the product is assessed under several.
        variant: The product's variant.
        figure: "value", "normalised" or "weighted".
        scope: "total", "excl_use_stage" or "use_stage".
        stage: Keep only this life-cycle stage.
        module: Keep only this module.
        part: Keep only "product", "packaging" or "ancillary".
        savings: Explain the heating savings of an insulation instead.

    Raises:
        WarehouseError: The run has no such figure, or the choice fits several.
    """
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
    pdf: bool = False,
    average: str | None = None,
    release: int | None = None,
    study: StrPath | None = None,
    epd_workbook: bool = False,
) -> list[Path]:
    """Write the portfolio page, or the pages and workbook of one product, and return the paths.

    Args:
        run: A run, as `run` or `open_run` returns it.
        directory: The folder to write to. Files of the same names are replaced.
        company: Report on this company only.
        product: Write this product's report in the place of the portfolio page.
        variant: The product's variant.
        pdf: Also write each of a product's pages as a PDF. Their paths come last.
        average: Write the EPD and the project report of this group's average: the `company`'s own,
            or without one the sector's, as it was released.
        release: The number of that release, from 1. By default it is the last. Without `average`,
            all its averages are written.
        study: The folder with study.yaml and the ledger of releases, if that is not the workdir.
        epd_workbook: Also write the verifier's workbook of a product's EPD, as a PEF study always
            has. Its path follows those of the pages.
    """
    from cradleline.documents.epd.write import report_own_average, report_released
    from cradleline.documents.reports.write import report

    folder, ledger_in = local_path(directory), run.workdir if study is None else local_path(study)
    if average is None and release is None:
        return list(
            report(run, folder, company, product, variant, pdf=pdf, epd_workbook=epd_workbook)
        )
    if product is not None or variant != "default" or (company and release is not None):
        raise ValueError("Ask for a product, a company's average or a release, not several.")
    if company is not None and average is not None:
        return list(report_own_average(run, folder, company, average, pdf=pdf))
    return list(report_released(run, folder, ledger_in, average, release, pdf=pdf))


def export_tables(
    run: PublishedRun, directory: StrPath, *, company: str | None = None, product: str | None = None
) -> list[Path]:
    """Write each rulebook's declaration tables as `<company>/<rulebook>.xlsx`. Return the paths.

    Args:
        run: A run, as `run` or `open_run` returns it.
        directory: The folder to write to. Files of the same names are replaced.
        company: Export only this company's products.
        product: Export only this product.
    """
    from cradleline.documents.exports.write import export

    return list(export(run, local_path(directory), company, product))


def export_datasets(
    run: PublishedRun,
    directory: StrPath,
    *,
    company: str | None = None,
    product: str | None = None,
    variant: str = "default",
    average: str | None = None,
    format: str | None = None,
) -> list[Path]:
    """Write the products whose status is `ok` as aggregated datasets, and return the paths.

    Args:
        run: A run, as `run` or `open_run` returns it.
        directory: The folder to write to.
        company: Export only this company's products.
        product: Export only this product.
        variant: The variant of the products to export.
        average: Export the company's own average of this group instead. It needs `company`, and
            excludes `product`.
        format: Write only "pact", "openepd", "lcax" or "ilcd" files, in the place of Parquet
            tables with ILCD archives. "pact" serves every product and sold intermediate whose
            climate result is complete up to the factory gate.

    Raises:
        CradlelineError: The format can hold none of the chosen results, or needs entries in the
            table `declarations`. If it can hold some, the others are logged as warnings.
    """
    from cradleline.documents.exports.datasets import export_own_average, export_products
    from cradleline.documents.exports.footprints import export_footprints
    from cradleline.documents.exports.formats import Format

    _require_format(format, of_average=average is not None)
    folder = local_path(directory)
    if format == "pact":
        return export_footprints(run, folder, company, product, variant)
    if average is None:
        return list(export_products(run, folder, company, product, variant, Format(format)))
    if company is None or product is not None:
        raise ValueError("An `average` needs its `company`, and no `product`.")
    return list(export_own_average(run, folder, company, average, Format(format)))


def release_averages(study: StrPath, run: PublishedRun) -> Path:
    """Record a run's sector averages in the study's ledger, and return the folder to make public.

    Args:
        study: The folder with study.yaml.
        run: The run whose averages are released.
    """
    from cradleline.pipeline.commands.release import release

    return release(local_path(study).resolve(), run)


def withheld_averages(run: PublishedRun) -> pl.DataFrame:
    """Return why each figure of the sector is withheld, and what would free it.

    The rows name members, so they are for the association's staff alone.

    Args:
        run: The run whose averages are to be released.
    """
    from cradleline.pipeline.commands.release import withheld

    return withheld(run)


def export_release(
    study: StrPath,
    directory: StrPath,
    *,
    average: str | None = None,
    release: int | None = None,
    format: str | None = None,
) -> list[Path]:
    """Write the averages of a sector release as aggregated datasets, and return the paths.

    Args:
        study: The folder with study.yaml.
        directory: The folder to write to.
        average: Export only the average of this group.
        release: The release's number, from 1. By default it is the last.
        format: Write only "openepd", "lcax" or "ilcd" files.
    """
    from cradleline.documents.exports.datasets import export_released
    from cradleline.documents.exports.formats import Format

    _require_format(format, of_average=True)
    return list(
        export_released(local_path(study), local_path(directory), average, release, Format(format))
    )
