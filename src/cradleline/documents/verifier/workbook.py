"""The sheets of the verifier's workbook, in their order."""

from collections.abc import Iterator
from pathlib import Path

import polars as pl

from cradleline.documents.exports.write import banner, writing
from cradleline.documents.reports.balances import balance_sheets
from cradleline.documents.reports.gaps import named_gaps, status_notes
from cradleline.documents.reports.parameters import named_parameters
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verdicts import verdict_name, verdict_reason
from cradleline.documents.verifier.grid import Grid
from cradleline.documents.verifier.guide import guide_sheet
from cradleline.documents.verifier.lines import line_sheets
from cradleline.documents.verifier.sample_sheets import sample_sheets
from cradleline.documents.verifier.single_score import method_sheet, score_sheet
from cradleline.documents.verifier.totals import stage_sheet, total_sheet
from cradleline.documents.verifier.writer import write_grids
from cradleline.results import citations


def _conformance(subject: Subject) -> Grid:
    grid = Grid(
        "Conformance",
        "Conformance with the rulebook",
        ["Check name", "Verdict", "Citation", "DQR", "Share of score, %", "Detail"],
        notes=["The verdict “report” is allowed if the report says so."],
    )
    rows = subject["conformance"].with_columns(citation=citations.IN_WORDS)
    for row in rows.iter_rows(named=True):
        check, verdict, value = row["check"], row["verdict"], row["value"]
        is_rating = check in ("study_dqr", "company_dataset")
        dqr = value if is_rating else None
        share = None if is_rating or value is None else value * 100
        reason = verdict_reason(check, verdict, row["detail"])
        grid.rows.append([verdict_name(check), verdict, row["citation"], dqr, share, reason])
    check_ids = pl.col("check").str.replace_all("_", " ")
    return grid.with_hidden(rows, {"Check": check_ids, "Section": "section"})


def _gaps(subject: Subject) -> Grid:
    gaps = named_gaps(subject)
    notes = status_notes(gaps) or ["The results leave nothing out."]
    columns = {name: pl.col(name) for name in gaps.columns}
    return Grid.of_frame("Data gaps", "What the results leave out", gaps, columns, notes)


def _parameters(subject: Subject) -> Grid:
    rows, title = named_parameters(subject), "What the rulebook derived for the product"
    return Grid.of_frame("Parameters", title, rows, {name: pl.col(name) for name in rows.columns})


def _records(subject: Subject) -> Iterator[Grid]:
    """Yield the sheets that document the assessment, and take no part in the calculation."""
    yield _parameters(subject)
    yield _gaps(subject)
    yield _conformance(subject)
    yield from map(Grid.of, balance_sheets(subject))


def grids(subject: Subject) -> list[Grid]:
    """Make all the sheets. Only a PEF study has a single score and a prescribed sample."""
    lines = line_sheets(subject)
    stages = stage_sheet(subject, lines.contributions)
    totals = total_sheet(subject, stages)
    sheets, score = [*lines, stages, totals], None
    if subject.rulebook.method().is_ef:
        method = method_sheet(subject)
        score = score_sheet(subject, totals, method)
        sheets += [score, method, *sample_sheets(subject)]
    sheets += _records(subject)
    return [guide_sheet(subject, sheets, totals, score), *sheets]


def write_verifier_workbook(subject: Subject, path: Path) -> Path:
    """Write the verifier's workbook of one assessment, and return its path."""
    sheets = grids(subject)
    with writing(subject.run, path):
        write_grids(path, sheets, banner(subject.run, subject.rulebook.statement))
    return path
