"""The files of an EPD and of its project report."""

from collections.abc import Iterator
from pathlib import Path

from cradleline.documents.epd.averages import own_averages, released_averages
from cradleline.documents.epd.declaration import declaration
from cradleline.documents.epd.project_report import project_report
from cradleline.documents.epd.subject import Epd
from cradleline.documents.reports.files import ReportFiles
from cradleline.model.errors import WarehouseError
from cradleline.model.paths import file_name, folder_name
from cradleline.pipeline.commands.release import RELEASED, chosen_release
from cradleline.runtime.published.reader import PublishedRun


def write_epd(epd: Epd, folder: Path, name: str, files: ReportFiles) -> Iterator[Path]:
    """Write the page of an EPD, and that of its project report in `confidential/`."""
    public = declaration(epd)
    yield files.page(folder / f"{name}.html", public)
    yield files.page(folder / "confidential" / f"{name}.html", project_report(epd, public))


def _write_averages(
    run: PublishedRun, epds: Iterator[Epd], folder: Path, *, pdf: bool
) -> Iterator[Path]:
    files = ReportFiles(run)
    for epd in epds:
        name = f"average.{file_name(epd.assessment['product_id'])}.{epd.rulebook.id}"
        yield from write_epd(epd, folder, name, files)
    if pdf:
        yield from files.pdfs()


def report_own_average(
    run: PublishedRun, folder: Path, company: str, group: str, *, pdf: bool
) -> Iterator[Path]:
    """Write the documents of a company's own average of a group."""
    if company not in run.companies:
        raise WarehouseError(
            f"The run has no company '{company}'. It has: {', '.join(run.companies)}."
        )
    own_folder = folder / folder_name(company, run.companies)
    return _write_averages(run, own_averages(run, company, group), own_folder, pdf=pdf)


def report_released(
    run: PublishedRun,
    folder: Path,
    study: Path,
    group: str | None,
    number: int | None,
    *,
    pdf: bool,
) -> Iterator[Path]:
    """Write the documents of one average of a release, or of all. By default it is the last."""
    release = chosen_release(study, number, "only a released average of the sector gets documents")
    epds = released_averages(run, release, group)
    return _write_averages(run, epds, folder / RELEASED / release.name, pdf=pdf)
