"""The main job: a flow with one subflow per step."""

from pathlib import Path

from prefect import flow
from prefect.client.orchestration import get_client

from cradleline.core.errors import CradlelineError
from cradleline.pipeline.calculate import calculate
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.publish import publish
from cradleline.pipeline.run import Run, new_run
from cradleline.pipeline.validate import validate
from cradleline.publish.reader import PublishedRun
from cradleline_flows.artifacts import quality_artifact


@flow(name="cradleline-ingest", flow_run_name="ingest-{run.id}")
def ingest_flow(run: Run) -> None:
    ingest(run)


@flow(name="cradleline-validate", flow_run_name="validate-{run.id}")
def validate_flow(run: Run) -> None:
    validate(run)


@flow(name="cradleline-calculate", flow_run_name="calculate-{run.id}")
def calculate_flow(run: Run) -> None:
    calculate(run)


@flow(name="cradleline-publish", flow_run_name="publish-{run.id}")
def publish_flow(run: Run) -> Path:
    path = publish(run)
    quality_artifact(PublishedRun(path).table("quality"))
    return path


@flow(name="cradleline-recalculate")
def recalculate(study: Path, workdir: Path | None = None) -> Path:
    """Ingest, validate, calculate and publish a study. Returns the published run's folder."""
    with new_run(study, workdir) as run:
        ingest_flow(run)
        validate_flow(run)
        calculate_flow(run)
        return publish_flow(run)


def reach_server() -> None:
    """Start the temporary server if none is configured, and fail plainly if none answers."""
    try:
        with get_client(sync_client=True) as client:
            problem = client.api_healthcheck()
    except (RuntimeError, ValueError) as error:
        problem = error
    if problem is not None:
        raise CradlelineError(
            f"The Prefect server does not answer ({problem}). Check PREFECT_API_URL, unset it to "
            "use a temporary server, or run with --direct."
        )
