"""Findings as a page shows them: by kind, and with repeats folded."""

from typing import Any, NamedTuple

import polars as pl

from cradleline.documents.finding_words import FindingWords
from cradleline.model.checks import ACTION, DISCLOSURE, NOTE, Catalogue, meanings
from cradleline.model.folding import folded
from cradleline.model.frames import lookup

_TITLES = {ACTION: "To act on", DISCLOSURE: "To disclose in a report", NOTE: "Notes"}
_SAME = ["company", "check", "file", "row", "subject", "message"]


class Section(NamedTuple):
    """The findings of one kind."""

    kind: str
    title: str
    problems: list[dict[str, Any]]
    """The rows of `folded`, each with the `meaning` of its check."""
    counts_new: bool


def sections(
    findings: pl.DataFrame,
    *,
    own_checks: Catalogue | None = None,
    new: pl.DataFrame | None = None,
    limit: int | None = None,
) -> list[Section]:
    """A section for each kind of finding.

    `new` has the findings that the previous run did not have. `limit` is the number of repeats
    that a folded line opens to. `own_checks` are those that the run's plug-ins bring.
    """
    if new is not None:
        marked = new.select(_SAME).unique().with_columns(new=True)
        findings = lookup(findings, marked, _SAME)
    problems = folded(findings).with_columns(
        meaning=pl.col("check").replace_strict(
            meanings(own_checks), default="", return_dtype=pl.String
        )
    )
    if limit is not None:
        problems = problems.with_columns(pl.col("others").list.head(limit))
    naming = FindingWords(findings)
    named = [_with_names(problem, naming) for problem in problems.iter_rows(named=True)]
    return [
        Section(
            kind,
            title,
            [problem for problem in named if problem["kind"] == kind],
            counts_new=new is not None and kind == ACTION,
        )
        for kind, title in _TITLES.items()
    ]


def _with_names(problem: dict[str, Any], naming: FindingWords) -> dict[str, Any]:
    kind = problem["kind"]
    return problem | {
        "text": naming.named(problem["text"], kind),
        "more": problem["more"] and naming.named(problem["more"], kind),
        "others": [naming.named(text, kind) for text in problem["others"]],
    }
