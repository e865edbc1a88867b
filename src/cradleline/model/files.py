"""Files that survive a crash, and Parquet as every part of Cradleline writes it."""

import hashlib
import io
import os
import secrets
from functools import cache
from pathlib import Path
from typing import Any

import polars as pl

_ROW_GROUP = 2**20


def flush(path: Path) -> None:
    """Make the system write a file or folder to disk, so that it survives a power cut."""
    if os.name == "nt" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def checksum(path: Path) -> str:
    """The SHA-256 of a file's content, in hexadecimal."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write_whole(path: Path, content: bytes) -> None:
    """Write a file atomically: a reader finds it as it was before, or with all of the content."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{secrets.token_hex(4)}-{path.name[:40]}")
    try:
        draft.write_bytes(content)
        flush(draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


@cache
def _metadata_of(columns: tuple[tuple[str, Any], ...]) -> dict[str, str]:
    """The Parquet metadata of a table with those columns, which tells readers their types."""
    buffer = io.BytesIO()
    pl.DataFrame(schema=dict(columns)).write_parquet(buffer)
    return pl.read_parquet_metadata(buffer.getvalue())


def as_parquet(rows: pl.DataFrame) -> bytes:
    """Write rows as Parquet. The same rows give the same bytes, however they lie in memory.

    Parquet stores an Enum as it does any text that repeats, and readers are told that it is text.
    """
    plain = tuple(
        (name, pl.String if kind == pl.Enum else kind) for name, kind in rows.schema.items()
    )
    buffer = io.BytesIO()
    rows.rechunk().write_parquet(
        buffer,
        compression="snappy",
        statistics=False,
        row_group_size=_ROW_GROUP,
        metadata=_metadata_of(plain),
    )
    return buffer.getvalue()
