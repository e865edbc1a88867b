"""The files of a report."""

from collections.abc import Iterator
from pathlib import Path

from cradleline.documents.epd.subject import epd_of_product
from cradleline.documents.epd.write import write_epd
from cradleline.documents.reports import pef
from cradleline.documents.reports.balances import balance_sheets
from cradleline.documents.reports.files import ReportFiles
from cradleline.documents.reports.findings import sections
from cradleline.documents.reports.pages import render
from cradleline.documents.reports.subject import Subject
from cradleline.documents.site.write import write_site
from cradleline.documents.verifier.workbook import write_verifier_workbook
from cradleline.model.errors import WarehouseError
from cradleline.model.text import file_name
from cradleline.results.explain import assessments_of
from cradleline.results.units import with_units
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.published import added_checks


def _of_product(subject: Subject, folder: Path, files: ReportFiles) -> Iterator[Path]:
    own, run, is_pef = subject.assessment, subject.run, subject.rulebook.method().is_ef
    name, folder = (
        f"{file_name(own['product_id'])}.{own['rulebook']}.{file_name(own['variant'])}",
        folder / own["company"],
    )
    workbook = folder / "confidential" / f"{name}.xlsx"
    if not is_pef:
        yield from write_epd(epd_of_product(subject), folder, name, files)
        yield write_verifier_workbook(subject, workbook)
        return
    yield files.page(folder / f"{name}.html", pef.public(subject))
    tables = [
        *pef.confidential(subject),
        *subject.confidential_tables().values(),
        *balance_sheets(subject),
    ]
    yield files.page(
        folder / "confidential" / f"{name}.html",
        render(
            "confidential.html",
            run,
            subject.statements,
            subject=subject,
            tables=tables,
            findings=sections(subject.findings(), own_checks=added_checks(subject.run)),
        ),
    )
    yield write_verifier_workbook(subject, workbook)


def report(
    run: PublishedRun,
    folder: Path,
    company: str | None,
    product: str | None,
    variant: str,
    *,
    pdf: bool = False,
) -> Iterator[Path]:
    """Write the portfolio site, or else one product's report under each of its rulebooks.

    With `pdf`, the PDF of each document follows after all other files.
    """
    files = ReportFiles(run)
    if company is not None and company not in run.companies:
        raise WarehouseError(
            f"The run has no company '{company}'. It has: {', '.join(run.companies)}."
        )
    if product is None:
        yield write_site(run, folder / (company or ""), company)
        return
    rows = assessments_of(run, product, company=company, variant=variant)
    calculated = rows.filter(rows["status"] != "rejected")
    if calculated.is_empty():
        raise WarehouseError(f"{product} has no results to report. {rows['reason'][0]}")
    for assessment in with_units(calculated, run.manifest["settings"]).iter_rows(named=True):
        yield from _of_product(Subject(run, assessment), folder, files)
    if pdf:
        yield from files.pdfs()
