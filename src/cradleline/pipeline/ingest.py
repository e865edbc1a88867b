"""Step 1: the study's files into the warehouse."""

import os

from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.ingestion.snapshot import take_snapshot
from cradleline.quality.validation.engine import library
from cradleline.runtime.progress import progress
from cradleline.runtime.run import Run
from cradleline.runtime.software import versions
from cradleline.runtime.warehouse.database import transaction, within_memory
from cradleline.runtime.warehouse.loaded import Loaded

_LOAD_MEGABYTES = 400
"""The memory that DuckDB may use for each core while it loads the input tables."""


def ingest(run: Run) -> None:
    """Copy the study's files into the warehouse, and parse those that have changed."""
    progress.info("Ingesting")
    with run.store() as store:
        study, companies, files = take_snapshot(run, store)
        store.start(versions()["cradleline"], study.model_dump_json(), companies, files)
        inputs = Inputs.of(store, run.cache)
        list(run.workers.each(inputs.unread()))
        run.workers.prepare(library)
        with (
            within_memory(store.db, _LOAD_MEGABYTES * (os.cpu_count() or 1)),
            transaction(store.db),
        ):
            loaded = Loaded(store.db, inputs.owners, inputs.reader_key, inputs.study.tables.all)
            for owner in inputs.owners:
                parsed = inputs.parsed(owner)
                loaded.put(owner, parsed.key, parsed.tables.files)
