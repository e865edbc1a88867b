"""Writing a run's folder, and making it appear in one step."""

import os
import shutil
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

import polars as pl

from cradleline.model.files import as_parquet, checksum, flush, flush_folders, rename
from cradleline.model.frames import conform, empty
from cradleline.model.paths import subfolder
from cradleline.model.tables.model import Table
from cradleline.runtime.progress import progress
from cradleline.runtime.published import links

LATEST, DECLARED = "latest", "declared"
MANIFEST = "manifest.json"
SECTOR = "sector"
_STAGING = ".staging-"


def staging_folder(published: Path, run_id: str) -> Path:
    """Return the folder in which a run is written before it is published.

    It lies beside the published runs, since a rename is atomic only within one file system.
    """
    return published / f"{_STAGING}{run_id}"


def discard_staging(published: Path) -> None:
    """Remove what failed or killed runs left. Call it only while holding the workdir's lock."""
    for leftover in published.glob(f"{_STAGING}*"):
        links.discard(leftover)


def owner_folder(run: Path, company: str | None) -> Path:
    """Return the folder of a company in a run, or that of the study if `company` is None."""
    return run / "study" if company is None else subfolder(run / "companies", company)


def scenario_folder(run: Path, scenario: str | None) -> Path:
    """Return the folder of a scenario in a run, or the run's own if `scenario` is None."""
    return run if scenario is None else subfolder(run / "scenarios", scenario)


def parts(owner: Path, table: Table) -> list[Path]:
    """Return the Parquet files of one of an owner's tables, in order."""
    return sorted((owner / table.name).glob("*.parquet"))


def _next_part(owner: Path, table: str) -> Path:
    folder = owner / table
    folder.mkdir(parents=True, exist_ok=True)
    return folder / f"part-{len(os.listdir(folder)):05}.parquet"  # noqa: PTH208


@cache
def _empty(table: Table) -> bytes:
    return as_parquet(empty(table.schema))


def write_part(owner: Path, table: Table, rows: pl.DataFrame) -> None:
    """Write rows as a further file of one of an owner's tables."""
    content = _empty(table) if rows.is_empty() else as_parquet(conform(rows, table.schema))
    _next_part(owner, table.name).write_bytes(content)


def link_part(owner: Path, table: str, file: Path) -> None:
    """Add a file to one of an owner's tables as a hard link, or as a copy if that fails."""
    part = _next_part(owner, table)
    try:
        os.link(file, part)
    except (OSError, NotImplementedError):
        shutil.copyfile(file, part)


def scan_parts(owners: Iterable[Path], table: Table) -> pl.LazyFrame:
    """Scan one table over the folders of several owners."""
    return scan_files([file for owner in owners for file in parts(owner, table)], table)


def scan_files(files: list[Path], table: Table) -> pl.LazyFrame:
    """Scan Parquet files in the columns of a table."""
    schema = pl.Schema(table.schema)
    if not files:
        return pl.LazyFrame(schema=schema)
    # A run of an earlier release lacks the columns that were added since.
    return pl.scan_parquet(
        files, schema=schema, missing_columns="insert", glob=False, hive_partitioning=False
    )


def complete_tables(owner: Path, tables: Iterable[Table]) -> None:
    """Give each table without rows an empty file, so that readers always find its columns."""
    for table in tables:
        if not (owner / table.name).exists():
            write_part(owner, table, pl.DataFrame())


def checksums(run: Path, known: Mapping[int, str] | None = None) -> dict[str, str]:
    """Return the checksum of each Parquet file of a run, by its path in the run.

    `known` gives the checksums of the cache's files by inode, so that links to them need not be
    read.
    """
    found = {}
    files = (*run.rglob("*.parquet"), *run.glob("rulebooks/*/*.yaml"))
    for path in sorted(path for path in files if path.is_file()):
        state = path.stat()
        # Some network drives give every file the inode 0.
        linked = (known or {}).get(state.st_ino) if state.st_nlink > 1 and state.st_ino else None
        found[path.relative_to(run).as_posix()] = linked or checksum(path)
    return found


def pointer_file(published: Path, name: str) -> Path:
    """Return the text file that holds the id of the run that is `latest` or `declared`."""
    return published / f"{name}.txt"


def follow(published: Path, name: str, run_id: str | None) -> None:
    """Make the link `latest` or `declared` agree with its text file, where links can be made."""
    try:
        links.lead(published / name, run_id, published / f"{_STAGING}{name}")
    except OSError as error:
        progress.warning(
            "%s is out of date, and cannot be replaced (%s). Close what has it open. Until the "
            "next run, go by %s.",
            published / name,
            error.strerror,
            pointer_file(published, name).name,
        )


def _draft_pointer(published: Path, name: str, run_id: str) -> Path:
    draft = pointer_file(published, f"{_STAGING}{name}")
    draft.write_bytes(run_id.encode())
    flush(draft)
    return draft


def _switch(published: Path, name: str, run_id: str, draft: Path) -> None:
    rename(draft, pointer_file(published, name))
    flush(published)
    follow(published, name, run_id)


def point(published: Path, name: str, run_id: str) -> None:
    """Make a run `latest` or `declared`, in one rename of a text file."""
    _switch(published, name, run_id, _draft_pointer(published, name, run_id))


def unpoint(published: Path, name: str) -> None:
    """Let no run have the name any more."""
    pointer_file(published, name).unlink(missing_ok=True)
    flush(published)
    follow(published, name, None)


def commit(published: Path, run_id: str, manifest: bytes, *, as_latest: bool) -> None:
    """Publish the staged run, then make it `latest`. Each of the two is one rename."""
    staged = staging_folder(published, run_id)
    (staged / MANIFEST).write_bytes(manifest)
    flush_folders([staged])
    # All is written before the run appears, so that a full disk publishes nothing.
    draft = _draft_pointer(published, LATEST, run_id) if as_latest else None
    rename(staged, published / run_id)
    flush(published)
    if draft:
        _switch(published, LATEST, run_id, draft)


def remove(published: Path, run_id: str) -> None:
    """Remove a published run. It is renamed first, so that no reader finds half of it."""
    rename(published / run_id, staging_folder(published, run_id))
    links.discard(staging_folder(published, run_id))
