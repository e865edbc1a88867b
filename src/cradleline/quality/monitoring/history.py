"""Findings across runs, their waivers, and the quality score."""

from collections.abc import Mapping
from datetime import date

import polars as pl

from cradleline.model.catalog.limits import Limits
from cradleline.model.findings import errors, file_faults
from cradleline.model.frames import first_per, lacking, lookup

_SAME = ["company", "check", "file", "column", "subject", "product_id", "rulebook", "repeat"]
"""Rows move and figures change, so neither tells whether a finding is the same as before."""


def _numbered(findings: pl.DataFrame) -> pl.DataFrame:
    """Number as `repeat` the findings that are otherwise the same, so that each has an identity."""
    return findings.with_columns(repeat=pl.int_range(pl.len()).over(_SAME[:-1]))


def with_waivers(findings: pl.DataFrame, waivers: pl.DataFrame, today: date) -> pl.DataFrame:
    """The findings with their `waiver` and `waived_until`, which are null unless one applies.

    A company's waivers serve its own warnings, and the study's serve all.
    """
    waivers = lacking(waivers, errors(findings), ["file", "row"])
    valid = waivers.filter(pl.col("expires") >= today.isoformat()).select(
        "check", by="company", about="subject", waiver="reason", waived_until="expires"
    )
    rows = findings.with_row_index("finding")
    fitting = (
        rows.filter(severity="warning")
        .join(valid, "check", maintain_order="left_right")
        .filter(
            pl.col("by").is_null() | pl.col("by").eq_missing(pl.col("company")),
            pl.col("about").is_null() | pl.col("about").eq_missing(pl.col("subject")),
        )
    )
    return lookup(
        rows, first_per(fitting, "finding").select("finding", "waiver", "waived_until"), "finding"
    ).drop("finding")


def with_states(
    findings: pl.DataFrame, previous: pl.DataFrame, waivers: pl.DataFrame, run_id: str, today: date
) -> pl.DataFrame:
    """Give each error and warning the `state` new or open, and append those that are resolved.

    `previous` is the history of the run before. A new finding is `first_seen` in `run_id`.
    """
    now = _numbered(findings.filter(pl.col("severity") != "info"))
    before = _numbered(previous.filter(pl.col("state") != "resolved"))
    rows = lookup(now, before.select(*_SAME, "first_seen"), _SAME).with_columns(
        state=pl.when(pl.col("first_seen").is_null()).then(pl.lit("new")).otherwise(pl.lit("open")),
        first_seen=pl.col("first_seen").fill_null(run_id),
    )
    resolved = before.join(
        now, _SAME, "anti", nulls_equal=True, maintain_order="left"
    ).with_columns(state=pl.lit("resolved"))
    return pl.concat([with_waivers(rows, waivers, today), resolved], how="diagonal").drop("repeat")


def scores(
    history: pl.DataFrame, counts: Mapping[str, Mapping[str, int]], limits: Limits
) -> pl.DataFrame:
    """The share of a company's rows without a finding, in percent. An unread file makes it 0.

    `counts` has the number of rows in each company's files of plant data.
    """
    current = history.filter(pl.col("state") != "resolved")
    counted = current.filter(pl.col("waiver").is_null())
    weight = pl.when(severity="error").then(1.0).otherwise(limits["warning_weight"])
    files = [file for rows_by_file in counts.values() for file in rows_by_file]
    faulty = (
        counted.filter(
            pl.col("check") != "rejected", pl.col("file").is_in(files), pl.col("row") > 0
        )
        .group_by("company", "file", "row")
        .agg(weight=weight.max())
        .group_by("company")
        .agg(pl.col("weight").sum())
    )
    sums = pl.DataFrame(
        [(company, sum(rows_by_file.values())) for company, rows_by_file in counts.items()],
        {"company": pl.String, "rows": pl.Int64},
        orient="row",
    )
    share = pl.col("weight").fill_null(0.0) / pl.col("rows")
    sums = lookup(sums, faulty, "company").select(
        "company", "rows", score=pl.when(pl.col("rows") > 0).then(100 * (1 - share))
    )
    states = history.group_by("company").agg(
        *(pl.col("state").eq(state).sum().alias(state) for state in ("new", "open", "resolved")),
        waived=(pl.col("waiver").is_not_null() & pl.col("state").ne("resolved")).sum(),
    )
    by_company = lookup(sums, states, "company")
    is_unread = pl.col("company").is_in(file_faults(current)["company"].implode())
    return by_company.with_columns(
        pl.exclude("company", "score").fill_null(0),
        score=pl.when(is_unread).then(0.0).otherwise("score"),
    )
