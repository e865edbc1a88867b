"""Jobs as files on storage that a coordinator and its workers share."""

import hashlib
import pickle
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import cloudpickle
import polars as pl

from cradleline.allocate import Portfolio
from cradleline.characterise.datasets import Datasets
from cradleline.core.errors import WarehouseError
from cradleline.core.files import as_parquet
from cradleline.pipeline.batches import Job
from cradleline.pipeline.software import software

_OUTPUT, _OWN = "(output)", "(own)"


@dataclass(frozen=True)
class Sealed:
    """A file, and the checksum without which nothing is unpickled from shared storage."""

    path: str
    checksum: str


def _sealed(path: Path, content: Any) -> Sealed:
    pickled = cloudpickle.dumps(content)
    path.write_bytes(pickled)
    return Sealed(str(path), hashlib.sha256(pickled).hexdigest())


def _opened(sealed: Sealed) -> Any:
    try:
        content = Path(sealed.path).read_bytes()
    except FileNotFoundError:
        raise WarehouseError(
            f"A worker cannot find {sealed.path}. Mount the workdir at the same path on all."
        ) from None
    if hashlib.sha256(content).hexdigest() != sealed.checksum:
        raise WarehouseError(f"{sealed.path} has changed on its way to a worker.").passing()
    return pickle.loads(content)


_background = lru_cache(maxsize=2)(_opened)


@dataclass(frozen=True)
class Parcel:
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
        job, names, key = _opened(self.job)
        shared, factors = _background(self.background)
        folder = Path(self.job.path).parent
        tables = {n: pl.read_parquet((folder / f"{n}.parquet").read_bytes()) for n in names}
        output, own = tables.pop(_OUTPUT), tables.pop(_OWN)
        job = replace(
            job,
            portfolio=Portfolio(tables, output, tables, output).only(own),
            offer=replace(job.offer, shared=shared, factors=factors),
        )
        if job.key != key:
            raise WarehouseError(f"{folder} has changed on its way to a worker.").passing()
        job.run()


class Packer:
    def __init__(self) -> None:
        self._backgrounds: dict[str, Sealed] = {}

    def pack(self, job: Job) -> Parcel:
        """The jobs of one packer have the same shared datasets, which are written only once."""
        folder, offer, portfolio = job.cache.scratch(), job.offer, job.portfolio
        if offer.method.id not in self._backgrounds:
            sealed = _sealed(folder / "background", (replace(offer.shared), offer.factors))
            self._backgrounds[offer.method.id] = sealed
        own = portfolio["products"].select("product_id")
        tables = {**portfolio.whole, _OUTPUT: portfolio.whole_output, _OWN: own}
        for name, rows in tables.items():
            (folder / f"{name}.parquet").write_bytes(as_parquet(rows))
        nothing: Any = None
        light = replace(offer, shared=Datasets(), private=replace(offer.private), factors=nothing)
        bare = replace(job, portfolio=nothing, offer=light)
        sealed = _sealed(folder / "job", (bare, list(tables), job.key))
        return Parcel(sealed, self._backgrounds[offer.method.id], software())
