"""Calculating a published run again from its kept inputs, to see that they give it again."""

import shutil
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from cradleline.model.tables.changes import CHANGES, DRIFT, EFFECTS
from cradleline.model.tables.published import FINDING_TABLES
from cradleline.pipeline.calculate import calculate_into
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.publish import complete_tables
from cradleline.runtime.cache import Cache
from cradleline.runtime.maintenance import kept_store
from cradleline.runtime.published.folder import checksums
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.run import cache_of
from cradleline.runtime.software import software
from cradleline.runtime.verification import problems_with_inputs
from cradleline.runtime.workers import Workers
from cradleline.study.published import require_plug_ins

_OF_OTHER_RUNS = {table.name for table in (*FINDING_TABLES, CHANGES, DRIFT, EFFECTS)}
"""Tables that depend on more than the run's own inputs, or only restate others."""


def _rows(folder: Path) -> pl.LazyFrame:
    files = sorted(folder.glob("*.parquet"))
    return pl.scan_parquet(files, glob=False, hive_partitioning=False) if files else pl.LazyFrame()


def _have_same_rows(published: Path, replayed: Path) -> bool:
    """Tell whether two tables have the same rows in the published columns, in any order."""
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
    """Calculate a run again from the warehouse alone, and return how its results differ."""
    require_plug_ins(run)
    with kept_store(run) as store:
        if problems := list(problems_with_inputs(store)):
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
