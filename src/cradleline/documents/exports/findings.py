"""Findings as workbooks that can be sent to a company, or as CSV."""

import io
from collections.abc import Iterator
from pathlib import Path

import polars as pl
import xlsxwriter

from cradleline.model.checks import ACTION, with_kind
from cradleline.model.errors import WarehouseError
from cradleline.model.folding import folded, most_urgent_first
from cradleline.model.paths import folder_name

_WIDTHS = {
    "severity": 10,
    "file": 34,
    "row": 7,
    "column": 18,
    "subject": 24,
    "message": 90,
    "check": 24,
    "more": 40,
    "kind": 11,
    "company": 20,
    "product_id": 20,
    "rulebook": 20,
    "waiver": 30,
}
"""Of each column, in characters. Longer texts are wrapped."""
_FOLDED = ("severity", "file", "row", "column", "subject", "message", "check", "more")
_UNFOLDED = tuple(name for name in _WIDTHS if name != "more")
_HEADER_ROW = 2
_MOST_ROWS = 1_000_000
"""A sheet holds only a little more."""
_NOTE = (
    "An error keeps products from being calculated or leaves them incomplete. A warning asks you "
    "to look again. The next sheet lists every finding with its file and row."
)
_STARTS_A_FORMULA = r"^([=+\-@\t\r])"


def _add_sheet(
    book: xlsxwriter.Workbook, name: str, title: str, banner: str | None, rows: pl.DataFrame
) -> xlsxwriter.worksheet.Worksheet:
    """Texts are wrapped, so that a message is seen with its remedy. None becomes a formula."""
    page = book.add_worksheet(name)
    bold, wrapped = book.add_format({"bold": True}), book.add_format({"text_wrap": True})
    wrapped.set_align("top")
    page.write_string(0, 0, title, bold)
    page.write_string(1, 0, banner or "", bold)
    page.freeze_panes(_HEADER_ROW + 1, 0)
    page.autofilter(_HEADER_ROW, 0, _HEADER_ROW + rows.height, rows.width - 1)
    page.set_landscape()
    page.fit_to_pages(1, 0)
    for number, column in enumerate(rows):
        page.set_column(number, number, _WIDTHS[column.name])
        page.write_string(_HEADER_ROW, number, column.name.removesuffix("_id").capitalize(), bold)
        write = page.write_string if column.dtype == pl.String else page.write_number
        for line, cell in enumerate(column, start=_HEADER_ROW + 1):
            if cell is not None:
                write(line, number, cell, wrapped)
    return page


def _workbook(findings: pl.DataFrame, about: str, banner: str | None) -> bytes:
    to_do = folded(findings.filter(kind=ACTION)).select(_FOLDED)
    listed = most_urgent_first(findings).head(_MOST_ROWS).select(_UNFOLDED)
    title = f"Findings on {about}"
    if listed.height < findings.height:
        title += f": the first {listed.height:,} of {findings.height:,}. A CSV file holds them all."
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        first = _add_sheet(book, "Findings", f"What to act on in {about}", banner, to_do)
        note = _NOTE if to_do.height else "There is nothing to act on."
        first.write_string(_HEADER_ROW + to_do.height + 2, 0, note)
        _add_sheet(book, "Every finding", title, banner, listed)
    return content.getvalue()


def _csv(findings: pl.DataFrame) -> bytes:
    """An apostrophe goes before a text that a spreadsheet would take for a formula."""
    safe = findings.with_columns(pl.col(pl.String).str.replace(_STARTS_A_FORMULA, "'${1}"))
    return safe.write_csv().encode("utf-8-sig")


def _write(path: Path, content: bytes) -> Path:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    except OSError as error:
        raise WarehouseError(
            f"{path} cannot be written ({error.strerror}). Close it, or choose another place."
        ) from None
    return path


def write_findings(
    findings: pl.DataFrame, companies: list[str], folder: Path, banner: str | None
) -> Iterator[Path]:
    """Write a workbook with each company's own findings, and one with the study's for its owner."""
    findings = with_kind(findings)
    for company in (None, *companies):
        name = "study" if company is None else f"companies/{folder_name(company, companies)}"
        own = findings.filter(pl.col("company").eq_missing(pl.lit(company, pl.String)))
        yield _write(folder / f"{name}.xlsx", _workbook(own, company or "the study", banner))


def write_listing(findings: pl.DataFrame, path: Path, about: str, banner: str | None) -> Path:
    """Write findings as CSV or as a workbook, whichever the file's name ends in."""
    if path.suffix.lower() == ".csv":
        return _write(path, _csv(findings))
    return _write(path, _workbook(findings, about, banner))
