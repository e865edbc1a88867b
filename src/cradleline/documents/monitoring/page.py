"""The monitoring page, from the tables `finding_history` and `quality`.

It names every member, so it is for those who run the study and not for the members.
"""

from pathlib import Path

import polars as pl

from cradleline.documents.exports.write import writing
from cradleline.documents.layout import (
    Block,
    Cover,
    Document,
    KeyFigure,
    KeyFigures,
    Paragraph,
    Section,
    Table,
    to_html,
)
from cradleline.documents.monitoring.charts import (
    findings_chart,
    overall_score,
    score_chart,
    time_of,
)
from cradleline.documents.monitoring.subject import Subject
from cradleline.model.checks import DISCLOSURE, meanings, with_kind
from cradleline.model.findings import gravest_first, located
from cradleline.model.folding import counted, tally
from cradleline.model.frames import lookup
from cradleline.quality.monitoring.deliveries import NOT_DELIVERED

PAGE = "monitoring.html"
"""The page's file in the workdir."""

_STATES = ("new", "open", "resolved")
_FINDINGS_SHOWN = 50
_IS_CURRENT = pl.col("state") != "resolved"
_OWNER = pl.col("company").fill_null("The study")


def _score(value: float | None) -> str:
    """A score to one decimal. Only data without any finding shows as 100."""
    if value is None:
        return "no data"
    return "100" if value == 100 else f"{min(value, 99.9):.1f}"


def _latest(scores: pl.DataFrame) -> pl.DataFrame:
    """Each company's row of the newest run, the lowest score first, with the score `before`."""
    place = pl.col("run_id").rank("dense", descending=True)
    before = scores.filter(place == 2).select("company", before="score")
    return lookup(scores.filter(place == 1), before, "company").sort("score", "company")


def _late(history: pl.DataFrame) -> pl.DataFrame:
    return history.filter(_IS_CURRENT, check=NOT_DELIVERED)


def _key_figures(history: pl.DataFrame, latest: pl.DataFrame, study: Subject) -> KeyFigures:
    counts = tally(with_kind(history.filter(_IS_CURRENT), study.checks))
    new, resolved = (history.filter(state=state).height for state in ("new", "resolved"))
    overall = _score(latest.select(overall_score()).item())
    figures = [
        KeyFigure("Quality score", overall, remark="Mean of the companies, out of 100"),
        KeyFigure(
            "To act on",
            f"{counts.errors + counts.warnings:,}",
            remark=f"{counted(counts.errors, 'error')}, {counted(counts.warnings, 'warning')}",
        ),
        KeyFigure("New findings", f"{new:,}", remark=f"{resolved:,} resolved since the run before"),
    ]
    if study.deliveries:
        expected = len(study.deliveries.members) or latest.height
        delivered = f"{expected - _late(history).height:,} of {expected:,}"
        year = study.deliveries.year or study.year
        figures.append(KeyFigure("Delivered", delivered, remark=f"Members, for {year}"))
    return KeyFigures(figures)


def _deliveries(history: pl.DataFrame, latest: pl.DataFrame, study: Subject) -> list[Block]:
    if study.deliveries is None:
        empty = ", ".join(latest.filter(rows=0)["company"])
        text = (
            "The study does not say whose data it expects. List the members under “deliveries” in "
            "study.yaml, and this section shows who has not delivered."
        )
        return [Paragraph(f"{text} No plant data could be read of {empty}." if empty else text)]
    year = study.deliveries.year or study.year
    rows = [
        (member, f"{text} Waived: {waiver}" if waiver else text, time_of(since)[:10])
        for member, text, waiver, since in _late(history)[
            "subject", "message", "waiver", "first_seen"
        ].rows()
    ]
    title = f"Members that have not delivered for {year}, or only in part"
    header = ("Member", "What is missing", "Missing since")
    return [Table(title, header, rows, if_empty=f"Every member has delivered for {year}.")]


def _by_company(latest: pl.DataFrame) -> Table:
    counts = (*_STATES, "waived")
    rows = [
        (
            row["company"],
            _score(row["score"]),
            None if row["before"] is None else _score(row["before"]),
            *(f"{row[name]:,}" for name in ("rows", *counts)),
        )
        for row in latest.iter_rows(named=True)
    ]
    header = ("Company", "Score", "Run before", "Rows", *map(str.capitalize, counts))
    note = (
        "The score is the percentage of a company's rows of plant data that have no finding. "
        "A warning weighs less than an error, and a file that cannot be read makes the score 0."
    )
    return Table("Each company, the lowest score first", header, rows, [note])


def _check_name(check: str, study: Subject) -> str:
    """What a check finds, and its id, which waivers take."""
    name = meanings(study.checks).get(check, "One of the study's own checks")
    return f"{name} [{check}]"


def _by_check(history: pl.DataFrame, study: Subject) -> Table:
    """Count the findings. What only needs disclosing is left out while it stays as it was."""
    is_standing = (pl.col("kind") == DISCLOSURE) & (pl.col("state") == "open")
    shown = with_kind(history, study.checks).filter(~is_standing)
    counts = (
        shown.group_by("company", "check", "severity")
        .agg((pl.col("state") == state).sum().alias(state) for state in _STATES)
        .sort("company", "severity", "new", "check", descending=[False, False, True, False])
    )
    rows = [
        (owner, _check_name(check, study), severity.capitalize(), *(f"{n:,}" for n in numbers))
        for owner, check, severity, *numbers in counts.with_columns(_OWNER).rows()
    ]
    header = ("Company", "Check", "Severity", *map(str.capitalize, _STATES))
    notes = []
    if left_out := history.height - shown.height:
        notes.append(f"Open findings that only need disclosing are left out: {left_out:,}.")
    title = "Findings by company and check"
    return Table(title, header, rows, notes, if_empty="There are no findings to act on.")


def _listed(history: pl.DataFrame, state: str) -> Table:
    """The findings in one state. A rejection only repeats an error, so it is left out."""
    found = history.filter(pl.col("check") != "rejected", state=state)
    # The companies take turns, so that one with many findings leaves room for the others.
    turn = pl.int_range(pl.len()).over("company")
    shown = gravest_first(found).sort(turn, maintain_order=True).head(_FINDINGS_SHOWN)
    severity = pl.when(pl.col("waiver").is_null()).then("severity").otherwise(pl.lit("waived"))
    rows = shown.sort("company", maintain_order=True).select(
        _OWNER, severity.str.to_titlecase(), located().alias("text")
    )
    notes = []
    if found.height > shown.height:
        notes.append(f"These are {shown.height} of {found.height:,}.")
    header = ("Company", "Severity", "Finding")
    if_empty = f"No finding is {state}."
    return Table(f"{state.capitalize()} findings", header, rows.rows(), notes, if_empty=if_empty)


def monitoring_page(history: pl.DataFrame, scores: pl.DataFrame, study: Subject) -> Document:
    """Build the page from the newest run's findings, and the scores of all runs so far."""
    latest, runs = _latest(scores), scores["run_id"].unique().sort()
    over_time: list[Block] = [Paragraph("The study has no companies yet.")]
    per_run: list[Block] = []
    facts = [("Year of the study", str(study.year))]
    if not scores.is_empty():
        over_time, per_run = [score_chart(scores), _by_company(latest)], [findings_chart(scores)]
        facts += [
            ("Checked", f"{time_of(runs[-1])} UTC"),
            ("Runs", f"{len(runs):,} since {time_of(runs[0])[:10]}"),
        ]
    changes = [_by_check(history, study), _listed(history, "new"), _listed(history, "resolved")]
    return Document(
        kind="Data quality monitoring",
        title=study.name or "The study's data",
        cover=Cover(facts=facts, blocks=[_key_figures(history, latest, study)]),
        blocks=[
            Section("Deliveries", _deliveries(history, latest, study)),
            Section("Quality score", over_time),
            Section("New and resolved findings", [*per_run, *changes]),
        ],
        marks=["Confidential", *(["Illustrative"] if study.illustrative else [])],
        footer="This page names every member. Send each only its workbook from “cradleline check”.",
        contents=False,
    )


def write_page(history: pl.DataFrame, scores: pl.DataFrame, study: Subject, path: Path) -> Path:
    """Write the monitoring page as one file that needs no network, and return its path."""
    content = to_html(monitoring_page(history, scores, study)).encode()
    with writing(None, path):
        path.write_bytes(content)
    return path


def write_latest_page(
    history: pl.DataFrame, scores: pl.DataFrame, study: Path, workdir: Path | None
) -> Path:
    """Write the page of a study that has just been monitored into its workdir."""
    return write_page(history, scores, Subject.of_folder(study), (workdir or study) / PAGE)
