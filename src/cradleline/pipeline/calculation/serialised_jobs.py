"""Jobs as files on storage that a coordinator and its workers share."""

import hashlib
import pickle
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import cloudpickle
import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.model.errors import WarehouseError
from cradleline.model.files import as_parquet
from cradleline.model.frames import empty
from cradleline.pipeline.calculation.batches import Job
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.runtime.software import software
from cradleline.runtime.workers import Task, Workers

_SECONDS_PER_JOB, _SECONDS_PER_PRODUCT = 0.3, 2e-4
_OUTPUT, _OWN = "(output)", "(own)"


@dataclass(frozen=True)
class Sealed:
    """A file, and the checksum without which nothing is unpickled from shared storage."""

    path: str
    checksum: str


def _sealed(path: Path, content: bytes) -> Sealed:
    path.write_bytes(content)
    return Sealed(str(path), hashlib.sha256(content).hexdigest())


def _content(sealed: Sealed) -> bytes:
    try:
        content = Path(sealed.path).read_bytes()
    except FileNotFoundError:
        raise WarehouseError(
            f"A worker cannot find {sealed.path}. Mount the workdir at the same path on all."
        ) from None
    if hashlib.sha256(content).hexdigest() != sealed.checksum:
        raise WarehouseError(f"{sealed.path} has changed on its way to a worker.").passing()
    return content


def _opened(sealed: Sealed) -> Any:
    return pickle.loads(_content(sealed))


_background = lru_cache(maxsize=4)(_opened)


@dataclass(frozen=True)
class SerialisedJob:
    job: Sealed
    """Beside it are its tables, as Parquet."""
    background: Sealed
    software: str

    def run(self) -> None:
        if self.software != software():
            raise WarehouseError(
                "A worker has other software than the coordinator. Install the same versions of "
                "Python, Cradleline and its libraries on all."
            )
        job, tables = _opened(self.job)
        shared, factors = _background(self.background)
        tables = {
            name: pl.read_parquet(_content(each)) if isinstance(each, Sealed) else empty(each)
            for name, each in tables.items()
        }
        output, own = tables.pop(_OUTPUT), tables.pop(_OWN)
        portfolio = Portfolio(tables, output, tables, output).only(own)
        replace(
            job,
            portfolio=portfolio,
            available=replace(job.available, shared=shared, factors=factors),
        ).run()


class Packer:
    def __init__(self) -> None:
        self._backgrounds: dict[str, Sealed] = {}

    def pack(self, job: Job) -> SerialisedJob:
        """The jobs of one packer have the same shared datasets, which are written only once."""
        folder, available, portfolio = job.cache.scratch(), job.available, job.portfolio
        if available.method.id not in self._backgrounds:
            sealed = _sealed(
                folder / "background",
                cloudpickle.dumps((replace(available.shared), available.factors)),
            )
            self._backgrounds[available.method.id] = sealed
        own = portfolio["products"].select("product_id")
        tables = {**portfolio.whole, _OUTPUT: portfolio.whole_output, _OWN: own}
        files = {
            name: _sealed(folder / f"{name}.parquet", as_parquet(rows))
            if rows.height
            else dict(rows.schema)
            for name, rows in tables.items()
        }
        nothing: Any = None
        light = replace(
            available, shared=Datasets(), private=replace(available.private), factors=nothing
        )
        bare = replace(job, portfolio=nothing, available=light)
        sealed = _sealed(folder / "job", cloudpickle.dumps((bare, files)))
        return SerialisedJob(sealed, self._backgrounds[available.method.id], software())


def locally(workers: Workers, jobs: Iterable[Job]) -> None:
    packer = Packer()

    def task(job: Job) -> Task[None]:
        seconds = _SECONDS_PER_JOB + _SECONDS_PER_PRODUCT * job.portfolio["products"].height
        return Task(seconds, job.run, lambda: packer.pack(job).run)

    list(workers.each(map(task, jobs)))
