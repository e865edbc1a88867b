"""Monitoring alone, which calculates no product and publishes no run."""

from pathlib import Path

import polars as pl
from prefect import flow

from cradleline.pipeline import monitor as steps
from cradleline.pipeline.run import new_run
from cradleline_flows.artifacts import quality_artifact
from cradleline_flows.recalculate import ingest_flow, validate_flow


@flow(name="cradleline-monitor")
def monitor(study: Path, workdir: Path | None = None) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Returns the findings with their states, and the quality scores so far."""
    with new_run(study, workdir) as run:
        ingest_flow(run)
        validate_flow(run)
        history, scores = steps.monitor(run)
    quality_artifact(scores)
    return history, scores
