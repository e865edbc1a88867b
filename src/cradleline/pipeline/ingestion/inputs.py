"""A run's inputs as the warehouse keeps them, or as one of its scenarios changes them."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from typing import Self

import polars as pl

from cradleline.model.digest import digest
from cradleline.model.findings import gather
from cradleline.model.frames import Schema, conform
from cradleline.model.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.model.tables.inputs import INPUT_TABLES, PLANT_TABLES, SUBSTITUTIONS
from cradleline.model.tables.model import TYPED
from cradleline.model.tables.plant import METERS, PLANTS, PRODUCTION, PRODUCTS, RECIPES
from cradleline.quality.validation.batches import points_for_thousands
from cradleline.readers.amounts import with_plain_units, with_unit_of_zeros
from cradleline.readers.declared import mistakable
from cradleline.readers.ids import respelt
from cradleline.readers.input_tables import ABOUT_FILES, SCHEMAS, Tables
from cradleline.readers.standard_names import StandardNames, bound_synonyms
from cradleline.rulebooks.factory.allocation.subtotals import without_rows_counted_elsewhere
from cradleline.runtime.cache import Cache, Entry
from cradleline.runtime.software import software
from cradleline.runtime.warehouse.input_kinds import PARSED
from cradleline.runtime.warehouse.runs import Input, RunStore
from cradleline.runtime.workers import Task
from cradleline.study.file import study_from
from cradleline.study.model import Study
from cradleline.study.reading import read_files
from cradleline.study.scenarios import narrowed, overlaid, substituted, without_overridden

OF_BACKGROUND = (*PARSED, IMPACT_TABLE.name, FLOW_MAP.name, LINKS.name)

_NO_TABLES = ("study", "ledger")
_SECONDS_PER_BYTE = 5e-7
_VALUES: dict[str, Schema] = SCHEMAS | {
    table.name: {
        name: kind for name, kind in table.input_schema.items() if not name.endswith(TYPED)
    }
    for table in PLANT_TABLES
}


@lru_cache(maxsize=4)
def _study(settings: str) -> Study:
    return study_from(json.loads(settings))


def as_values(tables: Tables) -> Tables:
    return {name: conform(tables[name], schema) for name, schema in _VALUES.items()}


def _mistakable(entry: Entry) -> list[str]:
    return mistakable(entry.read(BINDINGS.name, {"activity": pl.String})["activity"])


def _respelt(tables: Tables) -> Tables:
    return tables | {table.name: respelt(table, tables) for table in INPUT_TABLES}


def _with_plain_amounts(tables: Tables) -> Tables:
    recipes, findings = with_plain_units(tables[RECIPES.name])
    tables = tables | {RECIPES.name: recipes, ABOUT_FILES: gather([tables[ABOUT_FILES], findings])}
    return tables | {t.name: with_unit_of_zeros(t, tables[t.name]) for t in PLANT_TABLES}


def _counted_once(tables: Tables, tolerance: float) -> Tables:
    """The tables without subtotals and sub-meters, and with findings on how amounts were read."""
    tables = dict(tables)
    findings = [tables[ABOUT_FILES], points_for_thousands(tables[RECIPES.name])]
    for table in (METERS, PRODUCTION):
        tables[table.name], notes = without_rows_counted_elsewhere(
            table, tables[table.name], tolerance
        )
        findings.append(notes)
    return tables | {ABOUT_FILES: gather(findings)}


@dataclass(frozen=True)
class Inputs:
    kept_in: RunStore | None
    """None in a worker, which finds the tables in the cache."""
    cache: Cache
    study: Study
    companies: list[str]
    files: list[Input]
    scenario: str | None = None

    @classmethod
    def of(cls, store: RunStore, cache: Cache) -> Self:
        return cls(store, cache, _study(store.settings()), store.companies(), store.inputs())

    @property
    def store(self) -> RunStore:
        assert self.kept_in is not None
        return self.kept_in

    def for_worker(self) -> Self:
        return replace(self, kept_in=None)

    @property
    def owners(self) -> list[str | None]:
        return [None, *self.companies]

    def scenarios(self) -> list[Self]:
        names = sorted({each.scenario for each in self.files if each.scenario})
        return [replace(self, scenario=name) for name in names]

    @cached_property
    def _by_owner(self) -> dict[tuple[str | None, str | None], list[Input]]:
        found: dict[tuple[str | None, str | None], list[Input]] = {}
        for each in self.files:
            found.setdefault((each.company, each.scenario), []).append(each)
        return found

    @cached_property
    def _settings(self) -> str:
        return digest(software(), self.study.bearing_on_results())

    @cached_property
    def _bound_by_study(self) -> list[str]:
        """The synonyms that the study's or its scenario's bindings keep from being renamed."""
        schema = {"activity": pl.String}
        layers = (self.parsed(None, each) for each in dict.fromkeys((None, self.scenario)))
        return bound_synonyms(pl.concat(each.read(BINDINGS.name, schema) for each in layers))

    @cached_property
    def _factors_of_study(self) -> str:
        """A digest of the study's bindings for activities that have a factor without a unit.

        They decide whether a company's fuel may be converted.
        """
        texts = ["file", "activity", "location", "method", "factor_unit"]
        schema: Schema = {**dict.fromkeys(texts, pl.String), "row": pl.Int64, "factor": pl.Float64}
        layers = (self.parsed(None, each) for each in dict.fromkeys((None, self.scenario)))
        rows = pl.concat(each.read(BINDINGS.name, schema) for each in layers)
        is_open = pl.col("factor").is_not_null() & pl.col("factor_unit").is_null()
        rows = rows.with_columns(factor=is_open).filter(pl.col("factor").any().over("activity"))
        return digest(rows.rows())

    def own(self, owner: str | None, scenario: str | None = None) -> list[Input]:
        return list(self._by_owner.get((owner, scenario), ()))

    def _declared(self, owner: str | None, scenario: str | None) -> tuple[list[str], list[str]]:
        """The ids and the bound names that other files declare, as reading these needs them."""
        if scenario is None:
            return [], [] if owner is None else self._mistakable_of_study
        layers = (
            [(None, None)] if owner is None else [(None, None), (None, scenario), (owner, None)]
        )
        ids, bound = [], []
        for layer in layers:
            entry = self.parsed(*layer)
            bound += _mistakable(entry)
            for table in (PRODUCTS, PLANTS):
                own = entry.read(table.name, {table.key[0]: pl.String})
                ids += own.to_series().drop_nulls().to_list()
        return ids, bound

    @cached_property
    def _mistakable_of_study(self) -> list[str]:
        return _mistakable(self.parsed(None))

    def _files_key(self, owner: str | None, scenario: str | None = None) -> str:
        files = [each for each in self.own(owner, scenario) if each.kind not in _NO_TABLES]
        limits = self.study.limits["total_tolerance"], self.study.limits["total_gap"]
        reading = self.study.decimal_mark, self.study.encoding, limits
        declared = self._declared(owner, scenario) if files else None
        return digest(software(), reading, owner, scenario is None, files, declared)

    def key(self, owner: str | None) -> str:
        """Of all that the owner's tables and their findings depend on."""
        changes = []
        if self.scenario:
            shared = self.own(None, self.scenario)
            changes = self.own(owner, self.scenario)
            changes += [each for each in shared if each.kind == SUBSTITUTIONS.name]
        of_study = self._bound_by_study, self._factors_of_study
        return digest(self._files_key(owner), changes, self._settings, of_study)

    def background_key(self) -> str:
        return digest([e for e in self.own(None) if e.kind in OF_BACKGROUND], self._settings)

    def _parse(
        self, owner: str | None, scenario: str | None, contents: Mapping[Input, bytes]
    ) -> Entry:
        files = self.own(owner, scenario)
        ids, bound = self._declared(owner, scenario)
        tables = read_files(
            self.study,
            owner,
            files,
            contents.__getitem__,
            is_whole=not scenario,
            ids=ids,
            bound=bound,
        )
        tables = _counted_once(_with_plain_amounts(tables), self.study.limits["total_tolerance"])
        filled = (
            (name, rows[[each.name for each in rows if each.null_count() < rows.height]])
            for name, rows in (tables if scenario else _respelt(tables)).items()
        )
        count = sum(rows.height for rows in tables.values())
        return self.cache.put(self._files_key(owner, scenario), filled, rows=count)

    def _parsing(self, owner: str | None, scenario: str | None) -> Task[Entry]:
        files = (
            e
            for e in self.own(owner, scenario)
            if e.checksum and e.kind not in (*_NO_TABLES, *PARSED)
        )
        contents = {each: self.store.content(each) for each in files}
        seconds = _SECONDS_PER_BYTE * sum(map(len, contents.values()))
        return Task(seconds, partial(self.for_worker()._parse, owner, scenario, contents))

    def unread(self) -> Iterator[Task[Entry]]:
        """For each company whose files the cache does not know. The study's are read at once."""
        self.parsed(None)
        stale = (
            owner for owner in self.companies if self.cache.get(self._files_key(owner)) is None
        )
        return (self._parsing(owner, None) for owner in stale)

    def parsed(self, owner: str | None, scenario: str | None = None) -> Entry:
        return (
            self.cache.get(self._files_key(owner, scenario))
            or self._parsing(owner, scenario).work()
        )

    def rows(self, owner: str | None) -> int:
        """Their number. After this, a worker can have the owner's tables."""
        for each in (None, owner) if self.scenario else ():
            self.parsed(each, self.scenario)
        return int(self.parsed(owner).facts["rows"])

    def _tables(
        self, owner: str | None, scenario: str | None, schemas: Mapping[str, Schema]
    ) -> Tables:
        entry = self.parsed(owner, scenario)
        return {name: entry.read(name, schema) for name, schema in schemas.items()}

    @cached_property
    def _shared_changes(self) -> Tables:
        return self._tables(None, self.scenario, SCHEMAS)

    def tables(self, owner: str | None, *, as_typed: bool = False) -> Tables:
        """The owner's tables with standard names. `as_typed` adds the text of each cell."""
        schemas = SCHEMAS if as_typed else _VALUES
        if not self.scenario:
            tables = self._tables(owner, None, schemas)
            return self._names([tables]).in_tables(tables)
        layers = [self._tables(owner, each, SCHEMAS) for each in (None, self.scenario)]
        if owner is None:
            tables = overlaid(*layers)
        else:
            # A change replaces the row of the same activity, whatever each of them calls it.
            names = self._names(layers)
            substitutions = names.in_tables(self._shared_changes)[SUBSTITUTIONS.name]
            tables = substituted(_respelt(overlaid(*map(names.in_tables, layers))), substitutions)
        return tables if as_typed else as_values(tables)

    @cached_property
    def study_bindings(self) -> pl.DataFrame:
        return self.tables(None)[BINDINGS.name]

    def _names(self, layers: list[Tables]) -> StandardNames:
        bound = [name for tables in layers for name in bound_synonyms(tables[BINDINGS.name])]
        products = pl.concat(
            tables[PRODUCTS.name]["product_id", "product_type"] for tables in layers
        )
        metered = {name for tables in layers for name in tables[METERS.name]["activity"].unique()}
        return StandardNames([*self._bound_by_study, *bound], products, metered)

    def in_force(self, bindings: pl.DataFrame) -> pl.DataFrame:
        """Of a company's bindings. Its own give way to those of a scenario for the whole study."""
        if not self.scenario:
            return bindings
        is_changed = pl.col("file").str.starts_with("scenarios/")
        shared, own = self._shared_changes[BINDINGS.name], bindings.filter(is_changed)
        kept = without_overridden(bindings.filter(~is_changed), shared)
        return pl.concat([kept, without_overridden(narrowed(shared, kept), own), own])
