"""Finished work, as folders of Parquet under the checksum of everything that it depends on.

An entry appears in one rename and never changes, so a run that is killed leaves only sound ones.
Published runs hard-link their files.
"""

import hashlib
import json
import os
import secrets
import shutil
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from cradleline.model.files import as_parquet, checksum, flush
from cradleline.model.frames import Schema, conform, empty

Tables = Iterable[tuple[str, pl.DataFrame]]

_INDEX, _BEGUN = "entry.json", "begun"


class _File(NamedTuple):
    sha256: str
    size: int
    modified: int


@dataclass(frozen=True)
class Entry:
    path: Path
    files: Mapping[str, _File]
    facts: Mapping[str, Any]

    @property
    def key(self) -> str:
        return self.path.name

    def file(self, table: str) -> Path:
        return self.path / f"{table}.parquet"

    def read(self, table: str, schema: Schema) -> pl.DataFrame:
        """In the columns of the schema."""
        if table not in self.files:
            return empty(schema)
        content = self.file(table).read_bytes()
        columns = [name for name in pl.read_parquet_schema(content) if name in schema]
        return conform(pl.read_parquet(content, columns=columns), schema)

    def is_intact(self) -> bool:
        """Someone who edits a published file edits this one too."""
        for table, known in self.files.items():
            now = self.file(table).stat()
            is_touched = (now.st_size, now.st_mtime_ns) != known[1:]
            if is_touched and checksum(self.file(table)) != known.sha256:
                return False
        return True


def _load(path: Path) -> Entry:
    index = json.loads((path / _INDEX).read_bytes())
    return Entry(path, {t: _File(*each) for t, each in index["files"].items()}, index["facts"])


@dataclass(frozen=True)
class Cache:
    root: Path

    def get(self, key: str) -> Entry | None:
        path = self.root / key
        try:
            entry = _load(path)
            if entry.is_intact():
                os.utime(path)
                return entry
        except (FileNotFoundError, ValueError):
            pass
        shutil.rmtree(path, ignore_errors=True)
        return None

    def __getitem__(self, key: str) -> Entry:
        """One that this run has made or found."""
        return _load(self.root / key)

    def put(self, key: str, tables: Tables = (), **facts: Any) -> Entry:
        """A table without rows gets no file."""
        draft, files = self.scratch(), {}
        for table, rows in tables:
            if not rows.is_empty():
                content, path = as_parquet(rows), draft / f"{table}.parquet"
                path.write_bytes(content)
                flush(path)
                sha256 = hashlib.sha256(content).hexdigest()
                files[table] = _File(sha256, len(content), path.stat().st_mtime_ns)
        (draft / _INDEX).write_text(json.dumps({"files": files, "facts": facts}), "utf-8")
        try:
            draft.rename(self.root / key)
        except OSError:
            # A worker that was given up for lost may have finished the same job.
            if self.get(key) is None:
                draft.rename(self.root / key)
            shutil.rmtree(draft, ignore_errors=True)
        return self[key]

    def once(self, key: str, make: Callable[[], Tables]) -> Entry:
        return self.get(key) or self.put(key, make())

    def scratch(self) -> Path:
        """A new folder, which the next run removes."""
        path = self.root / f".{secrets.token_hex(8)}"
        path.mkdir(parents=True)
        return path

    def begin(self) -> None:
        """Call it only while holding the workdir's lock."""
        self.root.mkdir(parents=True, exist_ok=True)
        self.discard_scratch()
        (self.root / _BEGUN).touch()

    def discard_scratch(self) -> None:
        for leftover in self.root.glob(".*"):
            shutil.rmtree(leftover, ignore_errors=True)

    def _entries(self, *, used: bool) -> list[Path]:
        begun = (self.root / _BEGUN).stat().st_mtime_ns
        folders = (path for path in self.root.glob("[!.]*") if path.is_dir())
        return [path for path in folders if (path.stat().st_mtime_ns >= begun) == used]

    def checksums(self) -> dict[int, str]:
        """Of the files that this run has made or found, by their inode."""
        entries = map(_load, self._entries(used=True))
        return {
            entry.file(table).stat().st_ino: known.sha256
            for entry in entries
            for table, known in entry.files.items()
        }

    def sweep(self) -> None:
        """Remove what this run has not used."""
        for path in self._entries(used=False):
            shutil.rmtree(path.rename(path.with_name(f".{path.name}")))
