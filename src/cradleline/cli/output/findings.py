"""Findings in a terminal. A message is always printed whole."""

from pathlib import Path

import polars as pl

from cradleline.cli.common import for_shell
from cradleline.cli.output.text import figure, line
from cradleline.documents.finding_words import FindingWords
from cradleline.model.checks import ACTION, DISCLOSURE, with_kind
from cradleline.model.folding import counted, folded, full_text, tally, untold_company

_STYLES = {"Error": "red", "Warning": "yellow"}
_PROBLEMS_SHOWN = 30


def command(name: str, study: Path, workdir: Path | None = None, *options: str) -> str:
    """A `cradleline` command as it can be pasted into a shell in the current folder."""

    def short(path: Path) -> str:
        whole, here = path.resolve(), Path.cwd().resolve()
        text = str(whole.relative_to(here) if whole.is_relative_to(here) else whole)
        return f"./{text}" if text.startswith("-") else text

    words = ["cradleline", name, short(study), *options]
    if workdir is not None and workdir.resolve() != study.resolve():
        words += ["--workdir", short(workdir)]
    return for_shell(*words)


def count_unbound(findings: pl.DataFrame) -> int:
    """The number of activities that have no dataset, which `cradleline bind` can give them."""
    return findings.filter(check="unbound")["subject"].n_unique()


def _label() -> pl.Expr:
    return (
        pl.when(kind=ACTION)
        .then(pl.col("severity").str.to_titlecase())
        .when(kind=DISCLOSURE)
        .then(pl.lit("Disclose"))
        .otherwise(pl.lit("Note"))
    )


def print_folded(findings: pl.DataFrame, limit: int | None = None) -> int:
    """Print a line for each problem, up to a limit. Returns how many are not shown."""
    problems = folded(findings).select(_label(), "kind", "text", "check", "more", "companies")
    shown = problems if limit is None else problems.head(limit)
    naming = FindingWords(findings)
    for label, kind, text, check, more, companies in shown.rows():
        line(f"{label}: {naming.named(text, kind)} [{check}]", _STYLES.get(label, ""))
        if more:
            line(f"    {naming.named(more, kind)}")
        if companies and label in _STYLES:
            line(f"    Companies: {companies}")
    return problems.height - shown.height


def print_unfolded(findings: pl.DataFrame) -> None:
    """Print every row. One whose file does not tell its company is led by the company's name.

    A subject that is shown by its name is also given as its id, which a waiver needs.
    """
    owner = pl.format(" ({})", untold_company()).fill_null("")
    rows = findings.select(
        "kind", "subject", label=_label(), owner=owner, text=full_text(), check="check"
    )
    naming = FindingWords(findings)
    for kind, subject, label, company, text, check in rows.iter_rows():
        shown = naming.named(text, kind)
        if kind == ACTION and subject and subject in text and subject not in shown:
            shown += f" Its subject is `{subject}`."
        line(f"{label}{company}: {shown} [{check}]", _STYLES.get(label, ""))


def print_findings(findings: pl.DataFrame) -> None:
    """What `check` and `monitor` print: the findings to act on, and their numbers."""
    findings = with_kind(findings)
    if hidden := print_folded(findings.filter(kind=ACTION), _PROBLEMS_SHOWN):
        line(f"Not shown: {counted(hidden, 'other problem')}.")
    line(tally(findings).to_act_on(), "bold")


def print_listing(findings: pl.DataFrame, *, unfolded: bool) -> None:
    """What `cradleline findings` prints."""
    if findings.is_empty():
        line("No finding matches.")
        return
    if unfolded:
        print_unfolded(findings)
    else:
        for of_kind in findings.partition_by("kind"):
            print_folded(of_kind)
            line()
    line(tally(findings).in_words(), "bold")
    if not unfolded:
        line("Add --all to list each finding, or --check NAME --all for those of one check.")


def print_scores(scores: pl.DataFrame) -> None:
    """Each company's quality score in the newest run."""
    for row in scores.filter(pl.col("run_id") == pl.col("run_id").max()).iter_rows(named=True):
        counts = ", ".join(
            f"{row[state]:,} {state}" for state in ("new", "open", "resolved", "waived")
        )
        line(f"{row['company']}: quality {figure(row['score'])}; {counts}")
