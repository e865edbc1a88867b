"""The results of steps, each stored under the checksum of everything that it depends on.

An entry appears in one rename and never changes, so a run that is killed leaves only sound entries.
Entries are flushed to disk together when a run ends, and until then are used only if their
checksums hold. Published runs hard-link the entries' files where they can, and copy them elsewhere.
"""

import os
import secrets
import shutil
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from cradleline.model.files import flush_folders, rename
from cradleline.model.frames import Schema
from cradleline.runtime.cache_entries import (
    SETTLED,
    Cached,
    Entry,
    NamedTables,
    Result,
    StoredTables,
    stored_form,
    write_entry,
)

_BEGUN = "begun"
"""A file whose time of change marks the start of the current run."""


@dataclass(frozen=True)
class Cache:
    """A folder of entries. Finding an entry marks it as used by the current run."""

    root: Path

    def has(self, key: str) -> bool:
        """Tell whether there is a sound entry under the key."""
        return self._find(key) is not None

    def load(self, kind: type[Result], key: str) -> Cached[Result] | None:
        """Return the result under the key, or None if it is missing or damaged."""
        entry = self._find(key)
        return None if entry is None else Cached(kind, entry)

    def require(self, kind: type[Result], key: str) -> Cached[Result]:
        """Return a result that the current run has already stored or found."""
        return Cached(kind, Entry.open(self.root / key))

    def store(self, key: str, result: Result) -> Cached[Result]:
        """Store a result, which is a dataclass as `cache_entries` describes it."""
        return Cached(type(result), self._write(key, *stored_form(result)))

    def result(self, kind: type[Result], key: str, step: Callable[[], Result]) -> Cached[Result]:
        """Return the result under the key, and call the step only if there is none."""
        return self.load(kind, key) or self.store(key, step())

    def tables(self, key: str, step: Callable[[], NamedTables]) -> StoredTables:
        """Do the same for a step that yields tables, each of which is written as it comes."""
        return StoredTables(self._find(key) or self._write(key, step(), {}))

    def frame(self, key: str, schema: Schema, step: Callable[[], pl.DataFrame]) -> pl.DataFrame:
        """Do the same for a step that returns a single data frame."""
        return self.tables(key, lambda: [("rows", step())]).read("rows", schema)

    def _find(self, key: str) -> Entry | None:
        """Return a sound entry. One that is damaged, or in another format, is removed."""
        path = self.root / key
        try:
            entry = Entry.open(path)
            if entry.is_intact():
                os.utime(path)
                return entry
        except (FileNotFoundError, KeyError, TypeError, ValueError):
            pass
        shutil.rmtree(path, ignore_errors=True)
        return None

    def _write(self, key: str, frames: NamedTables, json_fields: Mapping[str, Any]) -> Entry:
        draft, path = self.scratch(), self.root / key
        write_entry(draft, frames, json_fields)
        try:
            draft.rename(path)
        except OSError:
            # A worker that was given up for lost may have finished the same job.
            if self._find(key) is None:
                rename(draft, path)
            shutil.rmtree(draft, ignore_errors=True)
        return Entry.open(path)

    def scratch(self) -> Path:
        """Make a new temporary folder, which is removed when a run ends or the next begins."""
        path = self.root / f".{secrets.token_hex(8)}"
        path.mkdir(parents=True)
        return path

    def begin(self) -> None:
        """Mark the start of a run. Call this only while holding the workdir's lock."""
        self.root.mkdir(parents=True, exist_ok=True)
        self.discard_scratch()
        (self.root / _BEGUN).touch()

    def discard_scratch(self) -> None:
        """Remove all temporary folders."""
        for leftover in self.root.glob(".*"):
            shutil.rmtree(leftover, ignore_errors=True)

    def _folders(self, *, used: bool) -> list[Path]:
        begun = (self.root / _BEGUN).stat().st_mtime_ns
        folders = (path for path in self.root.glob("[!.]*") if path.is_dir())
        return [path for path in folders if (path.stat().st_mtime_ns >= begun) == used]

    def checksums(self) -> dict[int, str]:
        """Return the checksum of each file that the current run has used, by the file's inode."""
        known = {}
        for path in self._folders(used=True):
            # An entry that was copied from a machine whose clock is ahead only seems to be used.
            with suppress(FileNotFoundError, KeyError, TypeError, ValueError):
                entry = Entry.open(path)
                for name, state in entry.files.items():
                    known[entry.file(name).stat().st_ino] = state.sha256
        return known

    def settle(self) -> None:
        """Flush the entries that the current run has written, and record that in each."""
        fresh = [path for path in self._folders(used=True) if not (path / SETTLED).exists()]
        flush_folders(fresh)
        for path in fresh:
            (path / SETTLED).touch()

    def sweep(self) -> None:
        """Remove the entries that the current run has not used."""
        for path in self._folders(used=False):
            shutil.rmtree(path.rename(path.with_name(f".{path.name}")), ignore_errors=True)
