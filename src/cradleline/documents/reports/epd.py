"""The tables of one EPD, with its dominance analysis."""

from typing import NamedTuple

import polars as pl

from cradleline.documents.exports.selection import ResultTables
from cradleline.documents.reports.doubts import doubtful_datasets
from cradleline.documents.reports.pages import Bar, render
from cradleline.documents.reports.subject import Subject
from cradleline.rulebooks.sheets import LEAD

_GROUPS = {"A1-A3": "A[123]", "A4-A5": "A[45]", "B": "B", "C": "C"}


def _dominance(subject: Subject) -> tuple[list[Bar], list[Bar]]:
    """Make the bars of modules A to C, and those of module D.

    Each is a share of the sum of the groups of modules A to C, taken without their signs.
    """
    rows = subject["stage_results"].filter("declared")
    rows = rows.filter(pl.col("complete").all().over("indicator"))
    rows = rows.filter(~pl.col("indicator").is_in(subject.understated))
    sums = (
        pl.col("value").filter(pl.col("module").str.contains(pattern)).sum().alias(name)
        for name, pattern in (_GROUPS | {"D": "D"}).items()
    )
    within, beyond = [], []
    for indicator, *parts, outside in (
        rows.group_by("indicator", maintain_order=True).agg(sums).rows()
    ):
        if size := sum(map(abs, parts)):
            within.append(
                Bar(indicator, [(3 + number, part / size) for number, part in enumerate(parts)])
            )
            beyond.append(
                Bar(
                    indicator,
                    [(7, max(-1, min(1, outside / size)))],
                    f"{round(100 * outside / size)}%",
                )
            )
    return within, beyond if "D" in rows["module"] else []


class _Electricity(NamedTuple):
    """Whether electricity is market-based or location-based."""

    own: str
    others: list[tuple[str, str]]
    """The product's other variants, each with its basis."""


def _electricity(subject: Subject) -> _Electricity | None:
    own = subject.assessment
    figures = subject.run.scan("programme_figures", own["company"])
    figures = figures.filter(product_id=own["product_id"], rulebook=own["rulebook"])
    basis = pl.col("electricity_basis").str.replace("_", "-")
    by_variant = dict(figures.select("variant", basis).collect().rows())
    if own["variant"] not in by_variant:
        return None
    return _Electricity(by_variant.pop(own["variant"]), list(by_variant.items()))


def public(subject: Subject) -> str:
    """Return the public page of an EPD."""
    results = ResultTables.of(subject.run, subject["assessments"])
    tables = [
        sheet._replace(header=sheet.header[2:], rows=[row[2:] for row in sheet.rows])
        if tuple(sheet.header[:2]) == LEAD
        else sheet
        for sheet in results.presentation.sheets
        if sheet.rows
    ]
    within, beyond = _dominance(subject)
    return render(
        "epd.html", subject.run, subject.statements, subject=subject,
        notes=results.notes(), groups=list(_GROUPS),
        doubts=doubtful_datasets(subject), electricity=_electricity(subject),
        within=within, beyond=beyond, tables=[*tables, subject.conformance(confidential=False)],
    )  # fmt: skip
