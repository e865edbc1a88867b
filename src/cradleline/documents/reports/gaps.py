"""An assessment's data gaps in words, for the confidential documents."""

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Table
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verdicts import in_words
from cradleline.rulebooks.lines import UNREPORTED

_HEADER = ("Stage", "Activity", "Status", "Reason")
_MEANINGS = {
    "Accepted": "the study or the rulebook accepts that the results leave it out",
    "Not allowed": "the results are given without it, but the study does not conform",
    "Open": "the results that need it are incomplete",
}


def gap_status(reason: str | None, *, accepted: bool) -> str:
    """Say whether a gap is accepted.

    Mandatory data that a company has not reported leaves the results complete, so the published
    table calls it `accepted`. But no rulebook allows that gap, and it fails the conformance.
    """
    if not accepted:
        return "Open"
    return "Not allowed" if reason == UNREPORTED else "Accepted"


def gap_reason(activity: str, reason: str | None) -> str:
    """Give the reason for a gap as a sentence, with names in the place of ids."""
    if not reason:
        return ""
    if reason.startswith(f"{activity} "):
        reason = f"It{reason.removeprefix(activity)}"
    return words.with_quotes(in_words(reason))


def named_gaps(subject: Subject) -> pl.DataFrame:
    """List what the results leave out, and why."""
    gaps = subject["gaps"].select("stage", "activity", "accepted", "reason").rows()
    rows = [
        (
            words.stage_name(stage, subject.rulebook) if stage else "Any stage",
            words.activity_name(activity),
            gap_status(reason, accepted=accepted),
            gap_reason(activity, reason),
        )
        for stage, activity, accepted, reason in gaps
    ]
    return pl.DataFrame(rows, dict.fromkeys(_HEADER, pl.String), orient="row")


def status_notes(gaps: pl.DataFrame) -> list[str]:
    """Explain each status that occurs among some named gaps."""
    return [f"{status}: {text}." for status, text in _MEANINGS.items() if status in gaps["Status"]]


def gap_table(subject: Subject) -> Table:
    """Tabulate an assessment's gaps."""
    gaps = named_gaps(subject)
    return Table("Data gaps", _HEADER, gaps.rows(), status_notes(gaps))
