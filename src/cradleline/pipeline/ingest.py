"""Step 1: the study's files into the warehouse."""

from cradleline.pipeline.inputs import Inputs
from cradleline.pipeline.run import Run, progress
from cradleline.pipeline.snapshot import take
from cradleline.pipeline.software import software, versions
from cradleline.store.database import transaction
from cradleline.store.loaded import Loaded
from cradleline.validate.engine import library


def ingest(run: Run) -> None:
    progress.info("Ingesting")
    with run.store() as store:
        study, companies, files = take(run, store)
        store.start(versions()["cradleline"], study.model_dump_json(), companies, files)
        inputs = Inputs.of(store, run.cache)
        list(run.workers.each(inputs.unread()))
        run.workers.prepare(library)
        with transaction(store.db):
            loaded = Loaded(store.db, inputs.owners, software())
            for owner in inputs.owners:
                loaded.put(owner, inputs.parsed(owner))
