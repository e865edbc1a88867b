"""Writing a run's folder, and making it appear in one step."""

import json
import os
import shutil
from collections.abc import Iterable, Mapping
from hashlib import file_digest
from pathlib import Path
from typing import Any

import polars as pl

from cradleline.core.errors import WarehouseError
from cradleline.core.frames import conform
from cradleline.tables.model import Table

LATEST = "latest"
MANIFEST = "manifest.json"
_STAGING = ".staging-"


def staging_folder(published: Path, run_id: str) -> Path:
    """Beside the published runs, since a rename is atomic only within one file system."""
    return published / f"{_STAGING}{run_id}"


def discard_staging(published: Path) -> None:
    """Remove what failed or killed runs left. Call it only while holding the workdir's lock."""
    for leftover in published.glob(f"{_STAGING}*"):
        if leftover.is_symlink():
            leftover.unlink()
        else:
            shutil.rmtree(leftover)


def owner_folder(run: Path, company: str | None) -> Path:
    return run / "study" if company is None else run / "companies" / company


def write_part(owner: Path, table: Table, rows: pl.DataFrame) -> None:
    folder = owner / table.name
    folder.mkdir(parents=True, exist_ok=True)
    part = sum(1 for _ in folder.iterdir())
    with (folder / f"part-{part:05}.parquet").open("xb") as file:
        conform(rows, table.schema).write_parquet(file)


def scan_parts(owners: Iterable[Path], table: Table) -> pl.LazyFrame:
    files = [file for owner in owners for file in sorted((owner / table.name).glob("*.parquet"))]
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


def checksums(run: Path) -> dict[str, str]:
    found = {}
    for path in sorted(path for path in run.rglob("*.parquet") if path.is_file()):
        with path.open("rb") as file:
            found[path.relative_to(run).as_posix()] = file_digest(file, "sha256").hexdigest()
    return found


def _flush(path: Path) -> None:
    if os.name == "nt" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def commit(published: Path, run_id: str, manifest: Mapping[str, Any]) -> None:
    """Publish the staged run, then point `latest` at it. Each of the two is one rename."""
    staged = staging_folder(published, run_id)
    text = json.dumps(manifest, indent=2, ensure_ascii=False)
    (staged / MANIFEST).write_text(text + "\n", encoding="utf-8")
    for path in (*staged.rglob("*"), staged):
        _flush(path)
    latest, link = published / LATEST, published / f"{_STAGING}{LATEST}"
    if latest.exists() and not latest.is_symlink():
        raise WarehouseError(
            f"{latest} is not a link, as happens when a workdir is copied. Remove it and run again."
        )
    try:
        link.symlink_to(run_id, target_is_directory=True)
    except OSError as error:
        raise WarehouseError(
            f"{latest} must be a symbolic link, and none can be made there ({error.strerror}). "
            "Choose another --workdir. On Windows, switch on Developer Mode."
        ) from None
    staged.rename(published / run_id)
    link.replace(latest)
    _flush(published)
