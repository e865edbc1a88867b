"""What the flows show in Prefect."""

import polars as pl
from prefect.artifacts import create_table_artifact

from cradleline.model.folding import tally
from cradleline.runtime.published.reader import PublishedRun

_RUNS_SHOWN = 10


def summary_artifact(run: PublishedRun) -> None:
    """Show a run's outcome, statuses, findings and moves as a table in Prefect."""
    manifest = run.manifest
    causes = run.scan("changes").group_by("cause").len().sort("cause").collect()
    facts = {
        "Run": run.run_id,
        "Outcome": " ".join(["Held back.", *run.held]) if run.held else "Published",
        **{f"Assessments: {status}": count for status, count in manifest["assessments"].items()},
        "Findings": tally(run.table("findings")).in_words(),
        **{f"Findings: {severity}": count for severity, count in manifest["findings"].items()},
        "Results that have moved": manifest["moved"],
        **{f"Moved by {cause}": count for cause, count in causes.rows()},
        **(
            {"Illustrative": "It says nothing about real products"}
            if manifest["illustrative"]
            else {}
        ),
    }
    rows = [{"What": name, "Value": value} for name, value in facts.items()]
    create_table_artifact(rows, key="cradleline-summary", description="Summary of the run")


def quality_artifact(scores: pl.DataFrame) -> None:
    """Show each company's open findings and the trend of its quality score in Prefect."""
    trend = pl.col("score").tail(_RUNS_SHOWN).round(1).cast(pl.String).str.join(" → ")
    rows = scores.group_by("company", maintain_order=True).agg(
        pl.col("new", "open", "resolved", "waived").last(), trend=trend
    )
    create_table_artifact(
        rows.to_dicts(), key="cradleline-quality", description="Quality score by company"
    )
