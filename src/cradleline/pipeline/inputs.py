"""A run's inputs as the warehouse keeps them, or as one of its scenarios changes them."""

import json
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import polars as pl

from cradleline.core.digest import digest
from cradleline.core.frames import Schema, conform
from cradleline.ingest.ids import respelt
from cradleline.pipeline.reading import Tables, read_files
from cradleline.pipeline.scenarios import overlaid, substituted, without_overridden
from cradleline.pipeline.snapshot import ILCD
from cradleline.pipeline.software import software
from cradleline.store.loaded import SCHEMAS, Loaded
from cradleline.store.runs import Input, RunStore
from cradleline.study.file import study_from
from cradleline.study.model import Study
from cradleline.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.tables.inputs import INPUT_TABLES, PLANT_TABLES, SUBSTITUTIONS
from cradleline.tables.model import TYPED

OF_BACKGROUND = (ILCD, IMPACT_TABLE.name, FLOW_MAP.name, LINKS.name)

_NO_TABLES = ("study", "ledger")
_VALUES: dict[str, Schema] = SCHEMAS | {
    table.name: {
        name: kind for name, kind in table.input_schema.items() if not name.endswith(TYPED)
    }
    for table in PLANT_TABLES
}


def _respelt(tables: Tables) -> Tables:
    return tables | {table.name: respelt(table, tables) for table in INPUT_TABLES}


@dataclass(frozen=True)
class Inputs:
    store: RunStore
    study: Study
    companies: list[str]
    files: list[Input]
    loaded: Loaded | None
    scenario: str | None = None

    @classmethod
    def of(cls, store: RunStore, *, afresh: bool = False) -> Self:
        """`afresh` reads every table from its kept file."""
        study = study_from(json.loads(store.settings()))
        loaded = None if afresh else Loaded(store.db)
        return cls(store, study, store.companies(), store.inputs(), loaded)

    @property
    def owners(self) -> list[str | None]:
        return [None, *self.companies]

    def scenarios(self) -> list[Self]:
        names = sorted({each.scenario for each in self.files if each.scenario})
        return [replace(self, scenario=name) for name in names]

    def own(self, owner: str | None, scenario: str | None = None) -> list[Input]:
        return [each for each in self.files if (each.company, each.scenario) == (owner, scenario)]

    def _files_key(self, owner: str | None) -> str:
        files = [each for each in self.own(owner) if each.kind not in _NO_TABLES]
        return digest(software(), self.study.decimal_mark, self.study.encoding, owner, files)

    def key(self, owner: str | None) -> str:
        """Of all that the owner's tables and their findings depend on."""
        changes = []
        if self.scenario:
            shared = self.own(None, self.scenario)
            changes = self.own(owner, self.scenario)
            changes += [each for each in shared if each.kind == SUBSTITUTIONS.name]
        return digest(self._files_key(owner), changes, self.study.bearing_on_results())

    def background_key(self) -> str:
        files = [each for each in self.own(None) if each.kind in OF_BACKGROUND]
        return digest(software(), files, self.study.bearing_on_results())

    def _read(self, owner: str | None) -> Tables:
        return _respelt(read_files(self.study, owner, self.own(owner), self.store.content))

    def load(self) -> None:
        """Bring the warehouse's input tables up to date, reading only what has changed."""
        assert self.loaded is not None
        self.loaded.keep_only(self.owners, software())
        for owner in self.owners:
            if self.loaded.keys.get(owner) != (key := self._files_key(owner)):
                self.loaded.put(owner, key, software(), self._read(owner))

    def _changes(self, owner: str | None) -> Tables:
        files = self.own(owner, self.scenario)
        return read_files(self.study, owner, files, self.store.content, is_whole=False)

    @cached_property
    def _shared_changes(self) -> Tables:
        return self._changes(None)

    def tables(self, owner: str | None, *, as_typed: bool = False) -> Tables:
        """`as_typed` adds the text of each cell of plant data."""
        schemas = SCHEMAS if as_typed else _VALUES
        if self.loaded and self.loaded.keys.get(owner) == self._files_key(owner):
            needed = SCHEMAS if self.scenario else schemas
            tables = {name: self.loaded.get(owner, name, schema) for name, schema in needed.items()}
        else:
            tables = self._read(owner)
        if self.scenario:
            tables = _respelt(overlaid(tables, self._changes(owner)))
            tables = substituted(tables, self._shared_changes[SUBSTITUTIONS.name])
        return {name: conform(tables[name], schema) for name, schema in schemas.items()}

    def in_force(self, bindings: pl.DataFrame) -> pl.DataFrame:
        """Of a company's bindings. Its own give way to those of a scenario for the whole study."""
        if not self.scenario:
            return bindings
        is_changed = pl.col("file").str.starts_with("scenarios/")
        kept = without_overridden(bindings.filter(~is_changed), self._shared_changes[BINDINGS.name])
        return pl.concat([kept, bindings.filter(is_changed)])
