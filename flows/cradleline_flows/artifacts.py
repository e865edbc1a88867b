"""What the flows show in Prefect."""

import polars as pl
from prefect.artifacts import create_table_artifact

_RUNS_SHOWN = 10


def quality_artifact(scores: pl.DataFrame) -> None:
    trend = pl.col("score").tail(_RUNS_SHOWN).round(1).cast(pl.String).str.join(" → ")
    rows = scores.group_by("company", maintain_order=True).agg(
        pl.col("new", "open", "resolved", "waived").last(), trend=trend
    )
    create_table_artifact(
        rows.to_dicts(), key="cradleline-quality", description="Quality score by company"
    )
