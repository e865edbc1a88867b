"""Batches as Prefect tasks on a Dask cluster."""

from collections.abc import Iterable
from typing import Any

from prefect import task
from prefect.cache_policies import NO_CACHE

from cradleline.model.errors import CradlelineError, WarehouseError
from cradleline.pipeline.calculation.batches import Job
from cradleline.pipeline.calculation.serialised_jobs import Packer, SerialisedJob
from cradleline.runtime.progress import progress


@task(name="cradleline-batch", cache_policy=NO_CACHE, persist_result=False)
def run_batch(parcel: SerialisedJob) -> None:
    parcel.run()


def task_runner(scheduler: str) -> Any:
    try:
        from prefect_dask.task_runners import DaskTaskRunner
    except ImportError:
        raise CradlelineError("A scheduler needs Cradleline's extra `dask`. Install it.") from None
    return DaskTaskRunner(address=scheduler)


def on_cluster(jobs: Iterable[Job]) -> None:
    """Dask gives the batch of a worker that dies to another."""
    from distributed import KilledWorker

    packer, futures = Packer(), []
    for parcel in map(packer.pack, jobs):
        try:
            futures.append(run_batch.submit(parcel))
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
