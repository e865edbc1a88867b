"""A run's inputs as the warehouse keeps them, or as one of its scenarios changes them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Self

import polars as pl

from cradleline.model.digest import digest
from cradleline.model.frames import Schema, conform
from cradleline.model.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.model.tables.inputs import IMPROVEMENTS, SUBSTITUTIONS
from cradleline.model.tables.plant import METERS, PLANTS, PRODUCTS
from cradleline.pipeline.ingestion.parsing import (
    OwnerFiles,
    ParsedFiles,
    parse_files,
    with_declared_ids,
)
from cradleline.quality.suites.files import is_on_results, table_name
from cradleline.readers.declared import names_like_totals_or_blanks
from cradleline.readers.input_tables import Tables, schemas
from cradleline.readers.standard_names import StandardNames, bound_synonyms
from cradleline.rulebooks.levers import DEFAULT_SIZE, Improvement
from cradleline.runtime.cache import Cache
from cradleline.runtime.cache_entries import Cached, StoredTables
from cradleline.runtime.software import software
from cradleline.runtime.warehouse.input_kinds import IMAGE, PARSED, RULEBOOK_FILE, SUITE
from cradleline.runtime.warehouse.runs import Input, RunStore
from cradleline.runtime.workers import Task
from cradleline.study.kept import kept_study
from cradleline.study.model import Study
from cradleline.study.scenarios import (
    for_company,
    narrowed,
    overlaid,
    substituted,
    without_overridden,
)

OF_BACKGROUND = (*PARSED, IMPACT_TABLE.name, FLOW_MAP.name, LINKS.name)

_NO_TABLES = ("study", "ledger", RULEBOOK_FILE, IMAGE, SUITE)
_SECONDS_PER_BYTE = 5e-7


def as_values(tables: Tables, study: Study) -> Tables:
    """Return the tables without the columns that keep the cells as they were typed."""
    values = schemas(study.tables, as_typed=False)
    return {name: conform(tables[name], schema) for name, schema in values.items()}


def _mistakable(tables: StoredTables) -> list[str]:
    return names_like_totals_or_blanks(
        tables.read(BINDINGS.name, {"activity": pl.String})["activity"]
    )


def _parse_into_cache(cache: Cache, key: str, study: Study, files: OwnerFiles) -> None:
    cache.store(key, parse_files(study, files))


@dataclass(frozen=True)
class Inputs:
    """The inputs of a run, and the keys under which results that depend on them are cached.

    An owner is a company, by its name, or the study itself, as None.
    """

    kept_in: RunStore | None
    """None in a worker, which finds the tables in the cache."""
    cache: Cache
    study: Study
    companies: list[str]
    files: list[Input]
    scenario: str | None = None
    suites: Mapping[str, bytes] = field(default_factory=dict)
    """The content of each of the study's own expectation suites, by its file."""

    @classmethod
    def of(cls, store: RunStore, cache: Cache) -> Self:
        """Return the inputs that the warehouse keeps for a run."""
        files = store.inputs()
        suites = {each.file: store.content(each) for each in files if each.kind == SUITE}
        return cls(store, cache, kept_study(store), store.companies(), files, suites=suites)

    @property
    def store(self) -> RunStore:
        """The warehouse, which only the coordinating process has."""
        assert self.kept_in is not None
        return self.kept_in

    def for_worker(self) -> Self:
        """Return a copy without the warehouse, which can be sent to another process."""
        return replace(self, kept_in=None)

    @property
    def owners(self) -> list[str | None]:
        """The study, as None, and then each company."""
        return [None, *self.companies]

    def scenarios(self) -> list[Self]:
        """Return the inputs as each of the study's scenarios changes them."""
        names = sorted({each.scenario for each in self.files if each.scenario})
        return [replace(self, scenario=name) for name in names]

    @cached_property
    def _by_owner(self) -> dict[tuple[str | None, str | None], list[Input]]:
        found: dict[tuple[str | None, str | None], list[Input]] = {}
        for each in self.files:
            found.setdefault((each.company, each.scenario), []).append(each)
        return found

    @cached_property
    def reader_key(self) -> str:
        """The checksum of the software that reads the files, with the plug-ins that add tables."""
        origins = self.study.origins
        return digest(software(), origins.checksums if origins.tables.of_plug_ins else None)

    @cached_property
    def _settings(self) -> str:
        return digest(software(), self.study.bearing_on_results())

    @cached_property
    def _bound_by_study(self) -> list[str]:
        """The synonyms that the study's or its scenario's bindings keep from being renamed."""
        schema = {"activity": pl.String}
        layers = (self.parsed(None, each).tables for each in dict.fromkeys((None, self.scenario)))
        return bound_synonyms(pl.concat(each.read(BINDINGS.name, schema) for each in layers))

    @cached_property
    def _factors_of_study(self) -> str:
        """A digest of the study's bindings for activities that have a factor without a unit.

        They decide whether a company's fuel may be converted.
        """
        texts = ["file", "activity", "location", "method", "factor_unit"]
        schema: Schema = {**dict.fromkeys(texts, pl.String), "row": pl.Int64, "factor": pl.Float64}
        layers = (self.parsed(None, each).tables for each in dict.fromkeys((None, self.scenario)))
        rows = pl.concat(each.read(BINDINGS.name, schema) for each in layers)
        is_open = pl.col("factor").is_not_null() & pl.col("factor_unit").is_null()
        rows = rows.with_columns(factor=is_open).filter(pl.col("factor").any().over("activity"))
        return digest(rows.rows())

    def own(self, owner: str | None, scenario: str | None = None) -> list[Input]:
        """Return an owner's files, or else those that a scenario has for it."""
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
            stored = self.parsed(*layer).tables
            bound += _mistakable(stored)
            for table in (PRODUCTS, PLANTS):
                own = stored.read(table.name, {table.key[0]: pl.String})
                ids += own.to_series().drop_nulls().to_list()
        return ids, bound

    @cached_property
    def _mistakable_of_study(self) -> list[str]:
        return _mistakable(self.parsed(None).tables)

    def _files_key(self, owner: str | None, scenario: str | None = None) -> str:
        files = [each for each in self.own(owner, scenario) if each.kind not in _NO_TABLES]
        limits = self.study.limits["total_tolerance"], self.study.limits["total_gap"]
        reading = self.study.decimal_mark, self.study.encoding, limits
        declared = self._declared(owner, scenario) if files else None
        return digest(self.reader_key, reading, owner, scenario is None, files, declared)

    def key(self, owner: str | None) -> str:
        """Return the checksum of all that an owner's tables and their findings depend on."""
        changes = []
        if self.scenario:
            shared = self.own(None, self.scenario)
            changes = self.own(owner, self.scenario)
            # Improvements apply after validation, so only the study's key needs them.
            changes += [each for each in shared if each.kind == SUBSTITUTIONS.name]
        of_study = self._bound_by_study, self._factors_of_study
        # All results depend on the study's key, so only that one needs the suites on results.
        applied = self.suites if owner is None else self.suites_on(results=False)
        suites = [each for each in self.own(None) if each.file in applied]
        return digest(self._files_key(owner), changes, self._settings, of_study, suites)

    def suites_on(self, *, results: bool) -> dict[str, bytes]:
        """Return the study's suites on its results, or else those on its input tables."""
        return {
            file: content
            for file, content in self.suites.items()
            if is_on_results(file, self.study.tables) == results
        }

    def background_key(self) -> str:
        """Return the checksum of all that the study's datasets depend on."""
        # An error that a suite finds in an impact table makes its dataset unusable.
        suites = [file for file in self.suites if table_name(file) in OF_BACKGROUND]
        files = [e for e in self.own(None) if e.kind in OF_BACKGROUND or e.file in suites]
        return digest(files, self._settings)

    def _parsing(self, owner: str | None, scenario: str | None) -> Task[None]:
        """Return the task that parses an owner's files and caches the tables."""
        files = self.own(owner, scenario)
        contents = {
            each: self.store.content(each)
            for each in files
            if each.checksum and each.kind not in (*_NO_TABLES, *PARSED)
        }
        ids, bound = self._declared(owner, scenario)
        given = OwnerFiles(owner, files, contents, scenario is not None, ids, bound)
        key = self._files_key(owner, scenario)
        seconds = _SECONDS_PER_BYTE * sum(map(len, contents.values()))
        return Task(seconds, partial(_parse_into_cache, self.cache, key, self.study, given))

    def unread(self) -> Iterator[Task[None]]:
        """Parse the study's own files, and return a task for each company that is not cached."""
        self.parsed(None)
        stale = (name for name in self.companies if not self.cache.has(self._files_key(name)))
        return (self._parsing(name, None) for name in stale)

    def parsed(self, owner: str | None, scenario: str | None = None) -> Cached[ParsedFiles]:
        """Return the tables in an owner's files, parsing them if the cache lacks them."""
        key = self._files_key(owner, scenario)
        if not self.cache.has(key):
            self._parsing(owner, scenario).work()
        return self.cache.require(ParsedFiles, key)

    def prepare(self, owner: str | None) -> int:
        """Parse and cache all files that a worker needs for an owner, and return its row count."""
        if self.scenario:
            self.parsed(None, self.scenario)
            self.parsed(owner, self.scenario)
        return self.parsed(owner).value.row_count

    def _tables(self, owner: str | None, scenario: str | None, *, as_typed: bool = True) -> Tables:
        stored = self.parsed(owner, scenario).tables
        wanted = schemas(self.study.tables, as_typed=as_typed)
        return {name: stored.read(name, schema) for name, schema in wanted.items()}

    @cached_property
    def _shared_changes(self) -> Tables:
        return self._tables(None, self.scenario)

    def tables(self, owner: str | None, *, as_typed: bool = False) -> Tables:
        """The owner's tables with standard names. `as_typed` adds the text of each cell."""
        if not self.scenario:
            tables = self._tables(owner, None, as_typed=as_typed)
            return self._names([tables]).in_tables(tables)
        layers = [self._tables(owner, each) for each in (None, self.scenario)]
        if owner is None:
            tables = overlaid(layers[0], layers[1], self.study.tables.all)
        else:
            # A change replaces the row of the same activity, whatever each of them calls it.
            names = self._names(layers)
            substitutions = names.in_tables(self._shared_changes)[SUBSTITUTIONS.name]
            own, changes = map(names.in_tables, layers)
            tables = with_declared_ids(overlaid(own, changes, self.study.tables.all), self.study)
            tables = substituted(tables, for_company(substitutions, owner))
        return tables if as_typed else as_values(tables, self.study)

    def with_substitutions(self, company: str, substitutions: pl.DataFrame) -> Tables:
        """Return a company's tables as a scenario with only these substitutions would give them."""
        own = self._tables(company, None)
        tables = self._names([own]).in_tables(own | {SUBSTITUTIONS.name: substitutions})
        return as_values(substituted(tables, tables[SUBSTITUTIONS.name]), self.study)

    def improvements(self, company: str) -> tuple[Improvement, ...]:
        """Return the levers that the scenario applies to a company."""
        if not self.scenario or self._shared_changes[IMPROVEMENTS.name].is_empty():
            return ()
        names = self._names([self._tables(company, each) for each in (None, self.scenario)])
        rows = for_company(names.in_tables(self._shared_changes)[IMPROVEMENTS.name], company)
        cells = rows.select("kind", "material", pl.col("share").fill_null(DEFAULT_SIZE))
        return tuple(Improvement(*row) for row in cells.rows())

    @cached_property
    def study_bindings(self) -> pl.DataFrame:
        """The bindings that the study has for all its companies."""
        return self.tables(None)[BINDINGS.name]

    def _names(self, layers: list[Tables]) -> StandardNames:
        bound = [name for tables in layers for name in bound_synonyms(tables[BINDINGS.name])]
        products = pl.concat(
            tables[PRODUCTS.name]["product_id", "product_type"] for tables in layers
        )
        metered = {name for tables in layers for name in tables[METERS.name]["activity"].unique()}
        return StandardNames([*self._bound_by_study, *bound], products, metered)

    def in_force(self, bindings: pl.DataFrame) -> pl.DataFrame:
        """Return a company's bindings, as a scenario for the whole study overrides them."""
        if not self.scenario:
            return bindings
        is_changed = pl.col("file").str.starts_with("scenarios/")
        shared, own = self._shared_changes[BINDINGS.name], bindings.filter(is_changed)
        kept = without_overridden(bindings.filter(~is_changed), shared)
        return pl.concat([kept, without_overridden(narrowed(shared, kept), own), own])
