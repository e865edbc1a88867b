"""Step 1: the study's files into the warehouse."""

from cradleline.pipeline.inputs import Inputs
from cradleline.pipeline.run import Run, progress
from cradleline.pipeline.snapshot import take
from cradleline.pipeline.software import versions


def ingest(run: Run) -> None:
    progress.info("Ingesting")
    with run.store() as store:
        study, companies, files = take(run, store)
        store.start(versions()["cradleline"], study.model_dump_json(), companies, files)
        Inputs.of(store).load()
