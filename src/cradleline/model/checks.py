"""The catalogue of checks, which tells what to act on from what to disclose."""

from collections.abc import Mapping
from functools import cache
from typing import Literal

import polars as pl

from cradleline.model.resources import config, resource, with_rulebooks

ACTION, DISCLOSURE, NOTE = "action", "disclosure", "note"
KINDS = (ACTION, DISCLOSURE, NOTE)

Catalogue = Mapping[str, Mapping[str, str]]
"""The fields of each check, by its name."""


@cache
def catalogue() -> Catalogue:
    """The entries of all files in config/checks and of the shipped rulebooks, by check."""
    files = sorted(resource("config/checks").glob("*.yaml"))
    shared = {
        check: entry for file in files for check, entry in config(f"checks/{file.name}").items()
    }
    return shared | with_rulebooks("checks.yaml")


def meanings(added: Catalogue | None = None) -> dict[str, str]:
    """What each check finds, in one line. The ranges of plausible values share one meaning."""
    ranges = dict.fromkeys(
        with_rulebooks("monitoring.yaml"), "A value is outside its plausible range"
    )
    entries = {**catalogue(), **(added or {})}
    return ranges | {check: entry["meaning"] for check, entry in entries.items()}


def _checks_with(field: str, value: str, added: Catalogue | None = None) -> list[str]:
    entries = {**catalogue(), **(added or {})}
    return [check for check, entry in entries.items() if entry.get(field) == value]


def is_about(subject: Literal["activity", "dataset"]) -> pl.Expr:
    """Whether a finding's check is one of those about an activity, or about a dataset."""
    return pl.col("check").is_in(_checks_with("about", subject))


def kind(added: Catalogue | None = None) -> pl.Expr:
    """A finding's kind, from its `severity`, `check` and `waiver`.

    A waived warning asks for no action. A waiver does not lift the duty to disclose, though.
    """
    check, severity = pl.col("check"), pl.col("severity")
    is_note = check.is_in(_checks_with("kind", NOTE, added)) | pl.col("waiver").is_not_null()
    return (
        pl.when(severity == "error")
        .then(pl.lit(ACTION))
        .when(check.is_in(_checks_with("kind", DISCLOSURE, added)))
        .then(pl.lit(DISCLOSURE))
        .when((severity == "info") | is_note)
        .then(pl.lit(NOTE))
        .otherwise(pl.lit(ACTION))
    )


def with_kind(findings: pl.DataFrame, added: Catalogue | None = None) -> pl.DataFrame:
    """Add the column `kind`. Findings without a column `waiver` count as not waived.

    `added` has the checks of a study's plug-ins. Findings that have their kind keep it.
    """
    if "waiver" not in findings.columns:
        findings = findings.with_columns(waiver=pl.lit(None, pl.String))
    if "kind" in findings.columns:
        return findings
    return findings.with_columns(kind=kind(added))
