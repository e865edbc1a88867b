"""Monitoring alone, which calculates no product and publishes no run."""

from pathlib import Path

import polars as pl
from prefect import flow

from cradleline.documents.monitoring.page import write_latest_page
from cradleline.pipeline.commands import monitor as steps
from cradleline.pipeline.run import new_run
from cradleline_flows.artifacts import quality_artifact
from cradleline_flows.attempts import attempted
from cradleline_flows.recalculate import ingest_flow, validate_flow


@flow(name="cradleline-monitor")
def monitor(
    study: Path, workdir: Path | None = None, retries: int = 0, retry_seconds: float = 60
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Check a study's data, and return the findings with their states and the quality scores."""

    def attempt() -> tuple[pl.DataFrame, pl.DataFrame]:
        with new_run(study, workdir) as run:
            ingest_flow(run)
            validate_flow(run)
            return steps.monitor(run)

    history, scores = attempted(attempt, study, retries, retry_seconds)
    quality_artifact(scores)
    write_latest_page(history, scores, study, workdir)
    return history, scores
