"""Whether a published run is as it was written, and whether its kept inputs give it again."""

import shutil
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from cradleline.model.errors import WarehouseError
from cradleline.model.files import checksum
from cradleline.model.tables.changes import CHANGES, DRIFT, EFFECTS
from cradleline.model.tables.published import FINDING_TABLES
from cradleline.pipeline.calculate import calculate_into
from cradleline.pipeline.inputs import Inputs
from cradleline.pipeline.publish import complete_tables
from cradleline.pipeline.run import cache_of
from cradleline.pipeline.snapshot import ILCD, RESULTS_WORKBOOK
from cradleline.pipeline.upkeep import kept_store
from cradleline.runtime.cache import Cache
from cradleline.runtime.published.folder import MANIFEST, checksums
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.software import software
from cradleline.runtime.warehouse.database import query
from cradleline.runtime.warehouse.runs import RunStore
from cradleline.runtime.warehouse.workbooks import load_workbook
from cradleline.runtime.workers import Workers

_OF_OTHER_RUNS = {table.name for table in (*FINDING_TABLES, CHANGES, DRIFT, EFFECTS)}
"""Tables that depend on more than the run's own inputs, or only restate others."""


def _of_outputs(run: PublishedRun) -> Iterator[str]:
    listed = run.manifest["outputs"]
    found = {p.relative_to(run.path).as_posix() for p in run.path.rglob("*") if p.is_file()}
    for name in sorted({*listed, *found} - {MANIFEST}):
        if name not in found:
            yield f"{name} is missing."
        elif name not in listed:
            yield f"{name} is not part of the run."
        elif checksum(run.path / name) != listed[name]:
            yield f"{name} has changed."


def _of_inputs(store: RunStore) -> Iterator[str]:
    sources = set(query(store.db, "SELECT source FROM ilcd_source")["source"])
    for kept in (each for each in store.inputs() if each.checksum):
        try:
            if kept.kind == RESULTS_WORKBOOK:
                load_workbook(store.db, kept)
            elif kept.kind != ILCD:
                store.content(kept)
            elif kept.checksum not in sources:
                yield f"The warehouse no longer holds the datasets of {kept.file}."
        except WarehouseError as error:
            yield str(error)


def verify(run: PublishedRun) -> list[str]:
    problems = list(_of_outputs(run))
    with kept_store(run) as store:
        if not store.inputs():
            return [*problems, "The warehouse does not know the run, so it has none of its inputs."]
        if store.sealed() not in (None, checksum(run.path / MANIFEST)):
            problems.append(f"{MANIFEST} has changed.")
        return [*problems, *_of_inputs(store)]


def _rows(folder: Path) -> pl.LazyFrame:
    files = sorted(folder.glob("*.parquet"))
    return pl.scan_parquet(files, glob=False, hive_partitioning=False) if files else pl.LazyFrame()


def _have_same_rows(published: Path, replayed: Path) -> bool:
    """In any order and batches, and in the columns that were published."""
    old, new = _rows(published), _rows(replayed)
    names = old.collect_schema().names()
    if not names or not set(names) <= set(new.collect_schema()):
        return False
    hashes = (
        each.select(pl.struct(names).hash().sort()).collect(engine="streaming")
        for each in (old, new)
    )
    return next(hashes).equals(next(hashes))


def _differences(run: PublishedRun, folder: Path) -> Iterator[str]:
    old, new = checksums(run.path), checksums(folder)
    differing = {str(Path(name).parent) for name in {*old, *new} if old.get(name) != new.get(name)}
    is_same_software = software(run.manifest["versions"]) == software()
    for table in sorted(differing):
        if Path(table).name in _OF_OTHER_RUNS or not (
            is_same_software or (run.path / table).exists()
        ):
            continue
        if not _have_same_rows(run.path / table, folder / table):
            yield f"{Path(table).as_posix()} differs."


def replay(run: PublishedRun) -> list[str]:
    """Calculates everything again, from the warehouse alone and without the cache."""
    with kept_store(run) as store:
        if problems := list(_of_inputs(store)):
            return problems
        scratch, workers = cache_of(run.workdir).scratch(), Workers()
        try:
            inputs = Inputs.of(store, Cache(scratch / "cache"))
            calculate_into(scratch / "run", inputs, workers, None)
            complete_tables(scratch / "run", inputs)
            problems = list(_differences(run, scratch / "run"))
        finally:
            workers.stop()
            shutil.rmtree(scratch, ignore_errors=True)
    if problems and software(run.manifest["versions"]) != software():
        problems.append("Other software made the run. Its manifest has the versions to install.")
    return problems
