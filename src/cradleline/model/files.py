"""Files that survive a crash, and Parquet as every part of Cradleline writes it."""

import errno
import hashlib
import io
import os
import secrets
import time
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import polars as pl

from cradleline.model import linux

_ROW_GROUP = 2**20
_IN_USE = (5, 32, 33)
"""The numbers of the errors with which Windows refuses to rename what another program has open."""
_PAUSES = (0.05, 0.2, 0.5, 1, 2)
"""Seconds between attempts to rename. A virus scanner keeps a new file open for a moment."""


def flush(path: Path) -> None:
    """Make the system write a file or folder to disk, so that it survives a power cut."""
    if os.name == "nt" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
    try:
        os.fsync(descriptor)
    except OSError as error:
        # Like Windows, some network drives offer this only for files.
        if error.errno not in (errno.EINVAL, errno.ENOTSUP) or not path.is_dir():
            raise
    finally:
        os.close(descriptor)


def flush_folders(folders: Sequence[Path]) -> None:
    """Flush folders of one file system with all that they hold, in one step where Linux can."""
    if folders and not linux.flush_file_system(folders[0]):
        for folder in folders:
            for path in (*folder.rglob("*"), folder):
                flush(path)


def rename(source: Path, target: Path) -> None:
    """Rename a file or folder, replacing any file. On Windows, wait a little if one is in use."""
    for pause in _PAUSES:
        try:
            source.replace(target)
            return
        except PermissionError as error:
            if getattr(error, "winerror", None) not in _IN_USE:
                raise
        time.sleep(pause)
    source.replace(target)


def checksum(path: Path) -> str:
    """The SHA-256 of a file's content, in hexadecimal."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write_whole(path: Path, content: bytes) -> None:
    """Write a file atomically: a reader finds it as it was before, or with all of the content."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{secrets.token_hex(4)}-{path.name[:40]}.new")
    try:
        draft.write_bytes(content)
        flush(draft)
        rename(draft, path)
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
    return _without_rows(plain) if rows.is_empty() else _written(rows, plain)


@cache
def _without_rows(columns: tuple[tuple[str, Any], ...]) -> bytes:
    """The file of an empty table, of which a run writes dozens."""
    return _written(pl.DataFrame(schema=dict(columns)), columns)


def _written(rows: pl.DataFrame, plain: tuple[tuple[str, Any], ...]) -> bytes:
    """Write rows as Parquet, and tell readers that their columns have the `plain` types."""
    buffer = io.BytesIO()
    rows.rechunk().write_parquet(
        buffer,
        compression="snappy",
        statistics=False,
        row_group_size=_ROW_GROUP,
        metadata=_metadata_of(plain),
    )
    return buffer.getvalue()
