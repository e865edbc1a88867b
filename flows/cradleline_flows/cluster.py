"""Batches as Prefect tasks on a Dask cluster."""

from collections.abc import Iterable
from typing import Any

from prefect import task
from prefect.cache_policies import NO_CACHE

from cradleline.model.errors import CradlelineError, WarehouseError
from cradleline.pipeline.calculation.jobs import Job
from cradleline.pipeline.calculation.serialised_jobs import JobSerialiser, SerialisedJob
from cradleline.runtime.progress import progress


@task(name="cradleline-batch", cache_policy=NO_CACHE, persist_result=False)
def run_batch(job: SerialisedJob) -> None:
    """Calculate one batch on a worker, which leaves the results in the cache."""
    job.run()


def task_runner(scheduler: str) -> Any:
    """Return the Prefect task runner for the Dask scheduler at an address."""
    try:
        from prefect_dask.task_runners import DaskTaskRunner
    except ImportError:
        raise CradlelineError("A scheduler needs Cradleline's extra `dask`. Install it.") from None
    return DaskTaskRunner(address=scheduler)


def on_cluster(jobs: Iterable[Job]) -> None:
    """Run jobs on the Dask cluster. If a worker dies, Dask gives its job to another."""
    from distributed import KilledWorker

    serialiser, futures = JobSerialiser(), []
    for job in map(serialiser.serialise, jobs):
        try:
            futures.append(run_batch.submit(job))
        except OSError as error:
            message = f"The Dask scheduler does not answer ({error}). Check its address."
            raise WarehouseError(message).passing() from None
    progress.info("Waiting for the workers to calculate %s batches", f"{len(futures):,}")
    try:
        for future in futures:
            future.result()
    except KilledWorker:
        message = "Several workers have died on the same batch. Give them more memory."
        raise WarehouseError(message).passing() from None
