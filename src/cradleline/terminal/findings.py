"""What `cradleline check` and `cradleline monitor` print."""

import polars as pl

from cradleline.core.findings import located
from cradleline.terminal.text import figure, line

_SHOWN = 30


def print_findings(findings: pl.DataFrame) -> None:
    causes = (
        findings.filter(pl.col("check") != "rejected")
        .select("severity", text=located())
        .unique(maintain_order=True)
    )
    for severity, text in causes.head(_SHOWN).rows():
        line(f"{severity.capitalize()}: {text}", "red" if severity == "error" else "")
    counts = (f"{causes.filter(severity=name).height:,} {name}s" for name in ("error", "warning"))
    line(
        ", ".join(counts) + (f", of which {_SHOWN} are shown" if causes.height > _SHOWN else ""),
        "bold",
    )


def print_scores(scores: pl.DataFrame) -> None:
    for row in scores.filter(pl.col("run_id") == pl.col("run_id").max()).iter_rows(named=True):
        counts = ", ".join(
            f"{row[state]:,} {state}" for state in ("new", "open", "resolved", "waived")
        )
        line(f"{row['company']}: quality {figure(row['score'])}; {counts}")
