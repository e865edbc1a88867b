"""Sending jobs to other processes, as files on storage that all of them share."""

import io
import pickle
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from functools import lru_cache, partial
from typing import Any

import cloudpickle
import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.model.catalog.limits import Limits
from cradleline.model.errors import WarehouseError
from cradleline.model.files import as_parquet
from cradleline.pipeline.calculation.jobs import Job
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.runtime.shared_files import SharedFile
from cradleline.runtime.software import software
from cradleline.runtime.workers import Task, Workers

_SECONDS_PER_PART, _SECONDS_PER_PRODUCT = 0.3, 2e-4

_Packed = bytes | pl.Schema
"""A table as Parquet, or only its schema if it has no rows."""


def _pack(rows: pl.DataFrame) -> _Packed:
    return as_parquet(rows) if rows.height else rows.schema


def _unpack(table: _Packed) -> pl.DataFrame:
    return pl.read_parquet(table) if isinstance(table, bytes) else table.to_frame()


def _restore_portfolio(
    whole: Mapping[str, _Packed], output: _Packed, products: _Packed, limits: Limits
) -> Portfolio:
    tables, made = {name: _unpack(table) for name, table in whole.items()}, _unpack(output)
    return Portfolio(tables, made, tables, made, limits).only(_unpack(products))


@lru_cache(maxsize=8)
def _load_once(file: SharedFile) -> object:
    """Load what many jobs have in common, and keep it for the worker's next job."""
    return pickle.loads(file.read())


class _JobPickler(cloudpickle.Pickler):  # type: ignore[misc, unused-ignore]
    """Pickles a job compactly. What it has in common with other jobs becomes a reference."""

    def __init__(self, file: io.BytesIO, common: Mapping[int, SharedFile]) -> None:
        super().__init__(file)
        self._common = common

    def reducer_override(self, value: object) -> Any:
        """Return the function and the arguments with which a worker restores a value."""
        if id(value) in self._common:
            return _load_once, (self._common[id(value)],)
        if isinstance(value, Portfolio):
            whole = {name: _pack(rows) for name, rows in value.whole.items()}
            products = _pack(value["products"].select("product_id"))
            return _restore_portfolio, (whole, _pack(value.whole_output), products, value.limits)
        if isinstance(value, Datasets):
            # What the datasets have memoised in this process stays here.
            given = {each.name: getattr(value, each.name) for each in fields(value) if each.init}
            return partial(Datasets, **given), ()
        return super().reducer_override(value)


def _pickled(value: object, common: Mapping[int, SharedFile]) -> bytes:
    buffer = io.BytesIO()
    _JobPickler(buffer, common).dump(value)
    return buffer.getvalue()


@dataclass(frozen=True)
class SerialisedJob:
    """A reference to a job on shared storage, which is small enough to send to any worker."""

    file: SharedFile
    software: str

    def run(self) -> None:
        """Load the job and run it, provided that this process has the coordinator's software."""
        if self.software != software():
            raise WarehouseError(
                "A worker has other software than the coordinator. Install the same versions of "
                "Python, Cradleline and its libraries on all."
            )
        pickle.loads(self.file.read()).run()


class JobSerialiser:
    """Writes jobs to the cache's scratch space, and the study's datasets and factors only once."""

    def __init__(self) -> None:
        self._files: dict[int, SharedFile] = {}
        # Holding the objects keeps their ids from being given to others.
        self._written: list[object] = []

    def serialise(self, job: Job) -> SerialisedJob:
        """Write a job for a worker."""
        folder = job.cache.scratch()
        for part in job.batch.parts:
            for common in (part.available.shared, part.available.factors):
                if id(common) not in self._files:
                    path = folder / f"common-{len(self._written)}"
                    self._files[id(common)] = SharedFile.write(path, _pickled(common, {}))
                    self._written.append(common)
        return SerialisedJob(
            SharedFile.write(folder / "job", _pickled(job, self._files)), software()
        )


def run_locally(workers: Workers, jobs: Iterable[Job]) -> None:
    """Run jobs on this machine, in worker processes if there is enough work for them."""
    serialiser = JobSerialiser()

    def task(job: Job) -> Task[None]:
        seconds = _SECONDS_PER_PART * len(job.keys) + _SECONDS_PER_PRODUCT * job.product_count
        return Task(seconds, job.run, lambda: serialiser.serialise(job).run)

    list(workers.each(map(task, jobs)))
