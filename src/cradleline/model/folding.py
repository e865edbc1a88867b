"""Findings as people are shown them: each cause once, and repeats folded into one line."""

from typing import NamedTuple

import polars as pl

from cradleline.model.checks import ACTION, DISCLOSURE, KINDS, NOTE, is_about
from cradleline.model.findings import SEVERITIES, located
from cradleline.model.frames import lookup, rows_where
from cradleline.model.text import UUID

_CONSEQUENCES = ("bad_binding", "rejected")
"""Checks that only repeat the error of a row. Each may repeat the one before it."""
_IDENTITY = ["kind", "severity", "check", "file", "row", "column", "subject", "message"]
_NAMES_SHOWN = 8


class Tally(NamedTuple):
    """The numbers of distinct findings, by what they ask of the user."""

    errors: int
    warnings: int
    """The warnings that ask for action. The others count as disclosures or notes."""
    disclosures: int
    notes: int

    def to_act_on(self) -> str:
        """The errors and warnings in words, as in "0 errors, 3 warnings to act on"."""
        return f"{counted(self.errors, 'error')}, {counted(self.warnings, 'warning')} to act on"

    def in_words(self) -> str:
        """All four numbers, as a summary gives them."""
        disclosures = counted(self.disclosures, "thing")
        return (
            f"{self.to_act_on()}; {disclosures} to disclose in a report; "
            f"{counted(self.notes, 'note')}"
        )


def counted(number: int, noun: str) -> str:
    """A number with its noun, which takes an s unless the number is 1."""
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"


def most_urgent_first(findings: pl.DataFrame) -> pl.DataFrame:
    """Sort findings into errors, warnings to act on, disclosures, and then notes."""
    return findings.sort(
        pl.col("kind").cast(pl.Enum(KINDS)),
        pl.col("severity").cast(pl.Enum(SEVERITIES)),
        maintain_order=True,
    )


def _without_consequences(findings: pl.DataFrame) -> pl.DataFrame:
    """Leave out each rejection whose cause is among the findings as an error of its own."""
    place = ["file", "row"]
    kept = rows_where(findings, ~pl.col("check").is_in(_CONSEQUENCES))
    for check in _CONSEQUENCES:
        causes = kept.filter(severity="error").select(place)
        unexplained = findings.filter(check=check).join(
            causes, place, "anti", nulls_equal=True, maintain_order="left"
        )
        kept = pl.concat([kept, unexplained])
    return kept


def distinct(findings: pl.DataFrame) -> pl.DataFrame:
    """Keep each cause once, though several companies or rulebooks have it, the most urgent first.

    The findings need their `kind`.
    """
    causes = _without_consequences(findings).unique(_IDENTITY, keep="first", maintain_order=True)
    return most_urgent_first(causes)


def tally(findings: pl.DataFrame) -> Tally:
    """Count the distinct findings by what they ask of the user."""
    rows = distinct(findings)
    return Tally(
        errors=rows.filter(severity="error").height,
        warnings=rows.filter(kind=ACTION, severity="warning").height,
        disclosures=rows.filter(kind=DISCLOSURE).height,
        notes=rows.filter(kind=NOTE).height,
    )


def full_text() -> pl.Expr:
    """A finding's place and message, and the reason if it is waived."""
    return pl.concat_str(
        located(), pl.format("Waived: {}", "waiver"), separator=" ", ignore_nulls=True
    )


def _problem() -> pl.Expr:
    """What tells apart the problems that one check finds, so that no remedy is folded away.

    A general check such as `required` has many messages. Those of one problem share their column
    and end in the same remedy, whatever names and figures they quote.
    """
    wording = pl.col("message").str.replace_all(r"'[^']*'|\([^)]*\)|\S*[\d_]\S*", "")
    ending = wording.str.extract_all(r"\p{L}+").list.tail(3).list.join(" ")
    is_general = ~(is_about("activity") | is_about("dataset"))
    return pl.when(is_general).then(
        pl.concat_str("column", ending, separator=":", ignore_nulls=True)
    )


def _short_name() -> pl.Expr:
    """What names a finding among its repeats: its activity, or else its row or subject."""
    subject = pl.when(~pl.col("subject").str.contains(UUID)).then("subject")
    is_in_first_file = pl.col("file") == pl.col("file").first()
    row = (
        pl.when(is_in_first_file)
        .then(pl.format("row {}", "row"))
        .otherwise(pl.format("{} row {}", "file", "row"))
    )
    other_file = pl.when(~is_in_first_file).then("file")
    return (
        pl.when(is_about("activity")).then(subject).otherwise(pl.coalesce(row, subject, other_file))
    )


def _listed(names: pl.Expr) -> pl.Expr:
    """The first few of a list of names, or null if it is empty."""
    shown = pl.when(names.list.len() > 0).then(names.list.head(_NAMES_SHOWN).list.join(", "))
    return pl.when(names.list.len() > _NAMES_SHOWN).then(shown + " and others").otherwise(shown)


def _and_more() -> pl.Expr:
    """The words "... and 12 more" with the first names, or null for a finding without repeats."""
    others = pl.col("count") - 1
    lead = pl.format("... and {} more", others)
    return pl.when(others > 0).then(
        pl.concat_str(lead, _listed(pl.col("names")), separator=": ", ignore_nulls=True)
    )


def untold_company() -> pl.Expr:
    """A finding's company, or null if the path of its file names the company already."""
    is_told = pl.col("file").str.contains("(^|/)companies/").fill_null(False)
    return pl.when(~is_told).then("company")


def _with_companies(findings: pl.DataFrame) -> pl.DataFrame:
    """Add the list of `companies` that have each finding, if there are several to tell apart."""
    if findings["company"].drop_nulls().n_unique() < 2:
        return findings.with_columns(companies=pl.lit([], pl.List(pl.String)))
    owners = findings.group_by(_IDENTITY).agg(companies=untold_company().drop_nulls())
    return lookup(findings, owners, _IDENTITY)


def folded(findings: pl.DataFrame) -> pl.DataFrame:
    """One row per problem, the most urgent first. It has the columns of its first finding, and:

    - `text`: that finding with its place, in full
    - `count`: the number of distinct findings
    - `more`: "... and 12 more", with the first of their names, or null if there is only one
    - `others`: the list of the other findings' texts
    - `companies`: the first of the companies concerned, where the files do not tell them
    - `new`: how many of them are new, if the findings have a column `new`
    """
    rows = distinct(_with_companies(findings)).with_columns(
        text=full_text(), problem=_problem(), is_waived=pl.col("waiver").is_not_null()
    )
    problem = ["kind", "severity", "check", "problem", "is_waived"]
    rows = rows.with_columns(name=_short_name().over(problem))
    if "new" in rows.columns:
        rows = rows.with_columns(pl.col("new").sum().over(problem))
    groups = rows.group_by(problem, maintain_order=True).agg(
        pl.exclude("name", "companies").first(),
        companies=pl.col("companies").explode().drop_nulls().unique().sort(),
        count=pl.len(),
        names=pl.col("name").unique(maintain_order=True).slice(1).drop_nulls(),
        others=pl.col("text").slice(1),
    )
    return groups.with_columns(more=_and_more(), companies=_listed(pl.col("companies"))).drop(
        "problem", "is_waived", "names"
    )
