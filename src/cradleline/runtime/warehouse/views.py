"""SQL views over a published run."""

import glob
from collections.abc import Iterator
from pathlib import Path

import duckdb

from cradleline.model.files import rename
from cradleline.model.resources import resource
from cradleline.model.tables import published
from cradleline.model.tables.changes import CHANGES, DRIFT, EFFECTS
from cradleline.model.tables.declarations import DECLARATION_TABLES
from cradleline.model.tables.levers import LEVER_TABLES
from cradleline.model.tables.model import Table
from cradleline.model.tables.sector import AVERAGE_TABLES, SECTOR_TABLES
from cradleline.model.tables.uncertainty import DRAWS, SCENARIO_SAVINGS, UNCERTAINTY_TABLES
from cradleline.runtime.published.folder import scenario_folder
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.warehouse.database import SETTINGS, Connection, sql_types, transaction

_STUDY, _COMPANIES, _SCENARIOS = "study", "companies/*", "scenarios/*/companies/*"
_SCENARIO_FOLDER = r"regexp_extract(filename, 'scenarios[/\\]([^/\\]+)([/\\][^/\\]+){4}$', 1)"


def _literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _views() -> Iterator[tuple[str, Table, list[str]]]:
    of_companies = (
        *published.RESULT_TABLES,
        CHANGES,
        DRIFT,
        *UNCERTAINTY_TABLES,
        DRAWS,
        *LEVER_TABLES,
    )
    yield from ((t.name, t, [_COMPANIES]) for t in of_companies)
    of_both = (*published.FINDING_TABLES, *DECLARATION_TABLES)
    yield from ((t.name, t, [_STUDY, _COMPANIES]) for t in of_both)
    yield from ((t.name, t, [_STUDY]) for t in published.DATASET_TABLES)
    yield from ((t.name, t, ["sector"]) for t in SECTOR_TABLES)
    yield from ((f"company_{t.name}", t, [_COMPANIES]) for t in AVERAGE_TABLES)
    for table in (published.ASSESSMENTS, published.FOOTPRINTS, published.FINDINGS, EFFECTS):
        yield f"scenario_{table.name}", table, [_SCENARIOS]
    yield SCENARIO_SAVINGS.name, SCENARIO_SAVINGS, [_SCENARIOS]


def _scenario_name(run: Path) -> str:
    """Return the SQL for the scenario of a row, whose folder may have a substitute name."""
    folders = {name: scenario_folder(run, name).name for name in PublishedRun(run).scenarios}
    cases = [
        f"WHEN {_literal(f)} THEN {_literal(name)}" for name, f in folders.items() if f != name
    ]
    if not cases:
        return _SCENARIO_FOLDER
    return f"CASE {_SCENARIO_FOLDER} {' '.join(cases)} ELSE {_SCENARIO_FOLDER} END"


def _query(table: Table, run: Path, folders: list[str]) -> str:
    patterns = [f"{folder}/{table.name}/*.parquet" for folder in folders]
    paths = [f"{glob.escape(run.as_posix())}/{p}" for p in patterns if any(run.glob(p))]
    is_scenario = folders == [_SCENARIOS]
    types = ({"scenario": "VARCHAR"} if is_scenario else {}) | sql_types(table.schema)
    nulls = ", ".join(f"NULL::{kind} AS {name}" for name, kind in types.items())
    no_rows = f"SELECT {nulls} LIMIT 0"
    if not paths:
        return no_rows
    columns = f"{_scenario_name(run)} AS scenario, *" if is_scenario else "*"
    files = ", ".join(map(_literal, paths))
    rows = f"SELECT {columns} FROM read_parquet([{files}], hive_partitioning = false)"
    # A run of an earlier release lacks the columns that were added since.
    return f"{rows} UNION ALL BY NAME ({no_rows})"


def create_views(db: Connection, run: Path) -> None:
    """Create a view on each table of the run in a folder, and the shipped views on those."""
    views = [f"CREATE OR REPLACE VIEW {v} AS {_query(t, run, own)};" for v, t, own in _views()]
    scripts = sorted(resource("warehouse/views").glob("*.sql"))
    with transaction(db):
        db.execute("\n".join([*views, *(each.read_text(encoding="utf-8") for each in scripts)]))


def drop_views(db: Connection) -> None:
    """Remove the views that read a run's files. Views that a user has added are left."""
    db.execute("\n".join(f"DROP VIEW IF EXISTS {name};" for name, _, _ in _views()))


def write_for_analysts(path: Path, run: Path) -> None:
    """Write a database that holds nothing but views on one run.

    Each run replaces the file without opening it, so an analyst who has it open blocks no run.
    """
    draft = path.with_suffix(".new")
    for leftover in (draft, draft.with_suffix(".new.wal")):
        leftover.unlink(missing_ok=True)
    with duckdb.connect(draft, config=SETTINGS) as db:
        create_views(db, run)
        db.execute(f"CREATE VIEW run AS SELECT {_literal(run.name)} AS run_id")
    path.with_suffix(".duckdb.wal").unlink(missing_ok=True)
    rename(draft, path)
