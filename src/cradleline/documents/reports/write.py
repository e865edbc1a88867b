"""The files of a report."""

from collections.abc import Iterator
from pathlib import Path

from cradleline.documents.epd.subject import epd_of_product
from cradleline.documents.epd.write import write_epd
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.report import pef_report
from cradleline.documents.reports.files import ReportFiles
from cradleline.documents.reports.subject import Subject
from cradleline.documents.site.write import write_site
from cradleline.documents.verifier.workbook import write_verifier_workbook
from cradleline.model.errors import WarehouseError
from cradleline.model.paths import file_name, folder_name
from cradleline.results.explain import assessments_of
from cradleline.results.units import with_units
from cradleline.runtime.published.reader import PublishedRun


def _name(subject: Subject) -> str:
    own = subject.assessment
    return f"{file_name(own['product_id'])}.{own['rulebook']}.{file_name(own['variant'])}"


def _company_folder(subject: Subject, folder: Path) -> Path:
    return folder / folder_name(subject.assessment["company"], subject.run.companies)


def _workbook(subject: Subject, folder: Path) -> Path:
    confidential = _company_folder(subject, folder) / "confidential"
    return write_verifier_workbook(subject, confidential / f"{_name(subject)}.xlsx")


def _of_product(subject: Subject, folder: Path, files: ReportFiles, *, pdf: bool) -> Iterator[Path]:
    name, own_folder = _name(subject), _company_folder(subject, folder)
    if subject.rulebook.method().is_ef:
        parts = pef_report(ReportData.of(subject), with_pages=pdf)
        yield files.page(own_folder / f"{name}.html", parts.public)
        yield files.page(own_folder / "confidential" / f"{name}.html", parts.confidential)
        yield _workbook(subject, folder)
    else:
        yield from write_epd(epd_of_product(subject), own_folder, name, files)


def report(
    run: PublishedRun,
    folder: Path,
    company: str | None,
    product: str | None,
    variant: str,
    *,
    pdf: bool = False,
    epd_workbook: bool = False,
) -> Iterator[Path]:
    """Write the portfolio site, or else one product's report under each of its rulebooks.

    Callers unpack the paths, so further files are written only if they are asked for, and come
    last: the verifier's workbook of each EPD with `epd_workbook`, and then the PDFs with `pdf`.
    """
    files = ReportFiles(run)
    if company is not None and company not in run.companies:
        raise WarehouseError(
            f"The run has no company '{company}'. It has: {', '.join(run.companies)}."
        )
    if product is None:
        own = folder / folder_name(company, run.companies) if company else folder
        yield write_site(run, own, company)
        return
    rows = assessments_of(run, product, company=company, variant=variant)
    calculated = rows.filter(rows["status"] != "rejected")
    if calculated.is_empty():
        raise WarehouseError(f"{product} has no results to report. {rows['reason'][0]}")
    assessments = with_units(calculated, run.manifest["settings"]).to_dicts()
    subjects = [Subject(run, assessment) for assessment in assessments]
    for subject in subjects:
        yield from _of_product(subject, folder, files, pdf=pdf)
    for subject in subjects:
        if epd_workbook and not subject.rulebook.method().is_ef:
            yield _workbook(subject, folder)
    if pdf:
        yield from files.pdfs()
