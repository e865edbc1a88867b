"""One entry of the cache: a folder of Parquet files, and the result that they hold.

A result is a frozen dataclass, whose fields are stored in three ways:

- A data frame whose annotation names its schema, such as `Findings`, is a Parquet file.
- A field named `tables` maps names to data frames. Each is a Parquet file, which a published run
  can link to, and which is read only when someone asks for it.
- Any other field is JSON, so it holds only numbers, text, lists and dictionaries.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Annotated, Any, Generic, NamedTuple, Self, TypeVar, get_args, get_type_hints

import polars as pl

from cradleline.model.files import as_parquet, checksum
from cradleline.model.findings import FINDINGS
from cradleline.model.frames import Schema, conform, empty

Result = TypeVar("Result")
NamedTables = Iterable[tuple[str, pl.DataFrame]]
Findings = Annotated[pl.DataFrame, FINDINGS]
"""The type of a result's field that holds findings."""

_INDEX = "entry.json"
SETTLED = "settled"
"""An empty file that an entry gets once its other files are known to be on the disk."""
_SMALL_FILE = 20_000
"""The most bytes of a file whose rows are remembered."""
_TABLES_FIELD = "tables"
_FIELD_PREFIX = "_"
"""Begins the file name of a field, to tell it from the files of `tables`."""


def _rows_in(content: bytes, columns: tuple[tuple[str, Any], ...]) -> pl.DataFrame:
    """Read some columns, each given with its type, from the content of a Parquet file."""
    schema = dict(columns)
    present = [name for name in pl.read_parquet_schema(content) if name in schema]
    return conform(pl.read_parquet(content, columns=present), schema)


# Each step reads a company's tables again, and decoding a small file takes longer than reading it.
_remembered_rows_in = lru_cache(maxsize=256)(_rows_in)


class FileState(NamedTuple):
    """The checksum of a file, with its size and time of change when it was written."""

    sha256: str
    size: int
    modified: int


@dataclass(frozen=True)
class Entry:
    """A folder of the cache. A data frame without rows has no file in it."""

    path: Path
    files: Mapping[str, FileState]
    json_fields: Mapping[str, Any]

    @classmethod
    def open(cls, path: Path) -> Self:
        """Read the index of the entry in a folder."""
        index = json.loads((path / _INDEX).read_bytes())
        files = {name: FileState(*state) for name, state in index["files"].items()}
        return cls(path, files, index["fields"])

    def file(self, name: str) -> Path:
        """Return the path of one of the entry's Parquet files."""
        return self.path / f"{name}.parquet"

    def read(self, name: str, schema: Schema) -> pl.DataFrame:
        """Read the columns of a schema from one of the files."""
        if name not in self.files:
            return empty(schema)
        content = self.file(name).read_bytes()
        if len(content) > _SMALL_FILE:
            return _rows_in(content, tuple(schema.items()))
        return _remembered_rows_in(content, tuple(schema.items())).clone()

    def is_intact(self) -> bool:
        """Tell whether the files are unchanged. Editing a published file edits its link here.

        After a power cut, a file that was not settled may have its size and time but not its
        content. So those prove nothing until the entry is settled.
        """
        is_settled = (self.path / SETTLED).exists()
        for name, written in self.files.items():
            now = self.file(name).stat()
            is_touched = (now.st_size, now.st_mtime_ns) != (written.size, written.modified)
            if (is_touched or not is_settled) and checksum(self.file(name)) != written.sha256:
                return False
        return True


def write_entry(folder: Path, frames: NamedTables, json_fields: Mapping[str, Any]) -> None:
    """Write the files and the index of an entry into an empty folder."""
    files = {}
    for name, rows in frames:
        if not rows.is_empty():
            content, path = as_parquet(rows), folder / f"{name}.parquet"
            path.write_bytes(content)
            sha256 = hashlib.sha256(content).hexdigest()
            files[name] = FileState(sha256, len(content), path.stat().st_mtime_ns)
    (folder / _INDEX).write_text(json.dumps({"files": files, "fields": json_fields}), "utf-8")


class StoredTables(Mapping[str, pl.DataFrame]):
    """The tables of an entry that have rows. Each is read from its file when it is asked for."""

    def __init__(self, entry: Entry) -> None:
        self._entry = entry
        self.files = {
            name: entry.file(name) for name in entry.files if not name.startswith(_FIELD_PREFIX)
        }

    def __getitem__(self, name: str) -> pl.DataFrame:
        return pl.read_parquet(self.files[name].read_bytes())

    def __contains__(self, name: object) -> bool:
        return name in self.files

    def __iter__(self) -> Iterator[str]:
        return iter(self.files)

    def __len__(self) -> int:
        return len(self.files)

    def read(self, name: str, schema: Schema) -> pl.DataFrame:
        """Read only the columns of a schema. A table that has no file has no rows."""
        return self._entry.read(name, schema)


@cache
def _field_types(kind: type) -> dict[str, Any]:
    return get_type_hints(kind, include_extras=True)


def _has_tables(kind: type) -> bool:
    return _TABLES_FIELD in _field_types(kind)


def _frame_schemas(kind: type) -> dict[str, Schema]:
    """Return the schema of each field that is annotated as a data frame."""
    arguments = {name: get_args(hint) for name, hint in _field_types(kind).items()}
    return {name: given[1] for name, given in arguments.items() if given[:1] == (pl.DataFrame,)}


def stored_form(result: object) -> tuple[NamedTables, dict[str, Any]]:
    """Divide a result into its data frames, by file name, and its fields for JSON."""
    kind: type = type(result)
    fields = {name: getattr(result, name) for name in _field_types(kind)}
    frames = dict(fields.pop(_TABLES_FIELD, {}))
    for name in _frame_schemas(kind):
        frames[_FIELD_PREFIX + name] = fields.pop(name)
    return frames.items(), fields


@dataclass(frozen=True)
class Cached(Generic[Result]):
    """A result in the cache. Its files are read only when its `value` is first used."""

    kind: type[Result]
    entry: Entry

    @property
    def key(self) -> str:
        """The key under which the result is stored."""
        return self.entry.path.name

    @property
    def tables(self) -> StoredTables:
        """The result's field `tables`, with the paths of their files."""
        return StoredTables(self.entry)

    @cached_property
    def value(self) -> Result:
        """The result, as the step returned it."""
        fields = dict(self.entry.json_fields)
        for name, schema in _frame_schemas(self.kind).items():
            fields[name] = self.entry.read(_FIELD_PREFIX + name, schema)
        if _has_tables(self.kind):
            fields[_TABLES_FIELD] = self.tables
        return self.kind(**fields)
