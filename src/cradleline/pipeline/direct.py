"""The four steps without an orchestrator."""

from pathlib import Path

from cradleline.pipeline.calculate import calculate
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.publish import publish
from cradleline.pipeline.run import new_run
from cradleline.pipeline.validate import validate


def run_directly(study: Path, workdir: Path | None) -> Path:
    with new_run(study, workdir) as run:
        ingest(run)
        validate(run)
        calculate(run)
        return publish(run)
