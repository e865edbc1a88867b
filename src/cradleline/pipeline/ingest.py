"""Step 1: the study's files into the warehouse."""

import os

from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.ingestion.snapshot import take
from cradleline.quality.validation.engine import library
from cradleline.runtime.progress import progress
from cradleline.runtime.run import Run
from cradleline.runtime.software import software, versions
from cradleline.runtime.warehouse.database import transaction, within_memory
from cradleline.runtime.warehouse.loaded import Loaded

_LOAD_MEGABYTES = 400
"""For each core."""


def ingest(run: Run) -> None:
    progress.info("Ingesting")
    with run.store() as store:
        study, companies, files = take(run, store)
        store.start(versions()["cradleline"], study.model_dump_json(), companies, files)
        inputs = Inputs.of(store, run.cache)
        list(run.workers.each(inputs.unread()))
        run.workers.prepare(library)
        with (
            within_memory(store.db, _LOAD_MEGABYTES * (os.cpu_count() or 1)),
            transaction(store.db),
        ):
            loaded = Loaded(store.db, inputs.owners, software())
            for owner in inputs.owners:
                loaded.put(owner, inputs.parsed(owner))
