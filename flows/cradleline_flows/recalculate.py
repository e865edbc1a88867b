"""The main job: a flow with one subflow per step."""

from pathlib import Path

from prefect import flow

from cradleline.pipeline.calculate import calculate
from cradleline.pipeline.commands.mirror import mirror_after
from cradleline.pipeline.compare import Comparison, compare
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.publish import publish
from cradleline.pipeline.run import new_run
from cradleline.pipeline.validate import validate
from cradleline.runtime.notices import Notice
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.run import Run
from cradleline_flows.artifacts import quality_artifact, summary_artifact
from cradleline_flows.attempts import attempted, report
from cradleline_flows.cluster import on_cluster, task_runner


@flow(name="cradleline-ingest", flow_run_name="ingest-{run.id}")
def ingest_flow(run: Run) -> None:
    """Copy the study's files into the warehouse, and parse them."""
    ingest(run)


@flow(name="cradleline-validate", flow_run_name="validate-{run.id}")
def validate_flow(run: Run) -> None:
    """Check the input tables, and record the findings."""
    validate(run)


@flow(name="cradleline-calculate", flow_run_name="calculate-{run.id}")
def calculate_flow(run: Run, is_distributed: bool = False) -> None:
    """Calculate the results, on the flow's Dask cluster if `is_distributed`."""
    calculate(run, on_cluster if is_distributed else None)


@flow(name="cradleline-compare", flow_run_name="compare-{run.id}")
def compare_flow(run: Run) -> Comparison:
    """Compare the results with those of the previous and the pinned run."""
    return compare(run)


@flow(name="cradleline-publish", flow_run_name="publish-{run.id}")
def publish_flow(run: Run, comparison: Comparison) -> Path:
    """Publish the run, and return its folder."""
    return publish(run, comparison)


@flow(name="cradleline-recalculate")
def recalculate(
    study: Path,
    workdir: Path | None = None,
    scheduler: str | None = None,
    retries: int = 0,
    retry_seconds: float = 60,
) -> Path:
    """Ingest, validate, calculate, compare and publish a study. Returns the run's folder."""

    def steps() -> Path:
        calculating = calculate_flow
        if scheduler:
            calculating = calculate_flow.with_options(task_runner=task_runner(scheduler))
        with new_run(study, workdir) as run:
            ingest_flow(run)
            validate_flow(run)
            calculating(run, bool(scheduler))
            return publish_flow(run, compare_flow(run))

    published = PublishedRun(attempted(steps, study, retries, retry_seconds))
    report(study, Notice.of_run(study, published))
    if failure := mirror_after(study, published):
        report(study, failure)
    summary_artifact(published)
    quality_artifact(published.table("quality"))
    return published.path
