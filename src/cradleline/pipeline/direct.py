"""A whole run, step by step, without Prefect."""

from pathlib import Path

from cradleline.pipeline.calculate import calculate
from cradleline.pipeline.commands.mirror import mirror_after
from cradleline.pipeline.compare import compare
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.publish import publish
from cradleline.pipeline.run import new_run
from cradleline.pipeline.validate import validate
from cradleline.runtime.notices import Notice
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.webhook import call_webhook


def run_directly(study: Path, workdir: Path | None) -> PublishedRun:
    """Run and mirror a study, and call its webhook if either fails or the run is held."""
    try:
        with new_run(study, workdir) as run:
            ingest(run)
            # Each step opens the warehouse, which takes no time while it is held open here.
            # It is closed after ingesting, which frees the memory that DuckDB took for that.
            with run.store():
                validate(run)
                calculate(run)
                published = PublishedRun(publish(run, compare(run)))
    except Exception as error:
        call_webhook(study, Notice.of_failure(study, error))
        raise
    call_webhook(study, Notice.of_run(study, published))
    if failure := mirror_after(study, published):
        call_webhook(study, failure)
    return published
