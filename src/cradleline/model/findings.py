"""Findings: what is wrong or worth knowing, where it is, and what to do about it.

An error that names a `product_id` rejects that product: under its `rulebook`, or under all of them
if it names none.
"""

from collections.abc import Iterable
from functools import cache
from typing import Literal

import polars as pl

from cradleline.model.frames import (
    Schema,
    conform,
    distinct_values,
    empty,
    first_per,
    lookup,
    rows_where,
    stack,
    text,
)

Severity = Literal["error", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")

WHOLE_FILE = ("missing_file", "misspelt_column", "unreadable_file")
"""The checks whose failure spoils every row of a file."""

FINDINGS: Schema = {
    "company": pl.String,
    "severity": pl.String,
    "check": pl.String,
    "file": pl.String,
    "row": pl.Int64,
    "column": pl.String,
    "subject": pl.String,
    "message": pl.String,
    "product_id": pl.String,
    "rulebook": pl.String,
}


def finding(
    severity: Severity, check: str, message: str, **where: str | int | None
) -> pl.DataFrame:
    """Make a frame of one finding. `where` gives further columns, such as `file` and `row`."""
    row = {"severity": severity, "check": check, "message": message, **where}
    return conform(pl.DataFrame([row]), FINDINGS)


def flag(
    rows: pl.DataFrame,
    severity: Severity | pl.Expr,
    check: str | pl.Expr,
    message: str | pl.Expr,
    **where: str | pl.Expr | None,
) -> pl.DataFrame:
    """Make one finding for each of the rows.

    A row's `file`, `row`, `product_id` and other columns of a finding carry over, unless `where`
    gives them. A plain string is taken as text, not as a column's name. The subject is the product
    unless it is given.
    """
    if rows.is_empty():
        return empty(FINDINGS)
    fields = {"severity": severity, "check": check, "message": message, **where}
    columns = {name: text(value) for name, value in fields.items()}
    findings = conform(rows, FINDINGS, **columns)
    return findings.with_columns(subject=pl.coalesce("subject", "product_id"))


def _shown(value: pl.Expr) -> pl.Expr:
    return value.cast(pl.String).fill_null(text("(blank)"))


@cache
def _shown_column(name: str) -> pl.Expr:
    return _shown(pl.col(name))


def format_message(template: str, *values: str | pl.Expr) -> pl.Expr:
    """Fill each {} of a template from a column or an expression.

    A null value shows as "(blank)", where pl.format would make the whole message null.
    """
    cells = (_shown_column(value) if isinstance(value, str) else _shown(value) for value in values)
    return pl.format(template, *cells)


def gather(findings: Iterable[pl.DataFrame]) -> pl.DataFrame:
    """Join frames of findings into one, which has their columns even if there are none."""
    return stack(findings, FINDINGS)


def _has_errors(findings: pl.DataFrame) -> bool:
    """Whether any of the findings is an error."""
    return not findings.is_empty() and "error" in distinct_values(findings["severity"])


def errors(findings: pl.DataFrame) -> pl.DataFrame:
    """Keep only the findings of severity error."""
    return rows_where(findings, severity="error")


def file_faults(findings: pl.DataFrame) -> pl.DataFrame:
    """Keep only the findings that spoil every row of a file."""
    return rows_where(findings, pl.col("check").is_in(WHOLE_FILE))


@cache
def located() -> pl.Expr:
    """A finding's message, led by its file, row and column as far as it has them."""
    parts = ["file", pl.format("row {}", "row"), pl.format("column {}", "column")]
    place = pl.concat_str(parts, separator=", ", ignore_nulls=True).replace("", None)
    return pl.concat_str(place, "message", separator=": ", ignore_nulls=True)


def with_faults(rows: pl.DataFrame, findings: pl.DataFrame) -> pl.DataFrame:
    """Attach to each input row its first error, as `fault`."""
    if rows.is_empty() or not _has_errors(findings):
        return rows.with_columns(fault=pl.lit(None, pl.String))
    first = first_per(errors(findings), ["file", "row"])
    return lookup(rows, first.select("file", "row", fault=located()), ["file", "row"])


def rejections(findings: pl.DataFrame, rulebook: str | None = None) -> pl.DataFrame:
    """The products that the findings reject under a rulebook, each with its first reason."""
    if not _has_errors(findings):
        return empty({"product_id": pl.String, "reason": pl.String})
    applies = pl.col("rulebook").is_null() | pl.col("rulebook").eq_missing(text(rulebook))
    rejecting = errors(findings).filter(pl.col("product_id").is_not_null(), applies)
    first = rejecting.unique("product_id", keep="first", maintain_order=True)
    return first.select("product_id", reason=located())


def gravest_first(findings: pl.DataFrame) -> pl.DataFrame:
    """Sort findings into errors, warnings and notes, and keep their order within each."""
    return findings.sort(pl.col("severity").cast(pl.Enum(SEVERITIES)), maintain_order=True)
