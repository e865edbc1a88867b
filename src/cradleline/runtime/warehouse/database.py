"""Opening the warehouse, and bringing it to the current format."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb
import polars as pl

from cradleline.model.errors import WarehouseError
from cradleline.model.files import rename
from cradleline.model.frames import Schema
from cradleline.model.resources import resource

Connection = duckdb.DuckDBPyConnection

WAREHOUSE = "warehouse/cradleline.duckdb"
SETTINGS: dict[str, str | bool | int | float | list[str]] = {
    "autoinstall_known_extensions": False,
    # Keeps the file readable by the DuckDB 1.x inside analysts' tools.
    "storage_compatibility_version": "v1.0.0",
}
_SQL_TYPES = {
    "String": "VARCHAR",
    "Float64": "DOUBLE",
    "Int64": "BIGINT",
    "Boolean": "BOOLEAN",
    "List(Float32)": "FLOAT[]",
}


def migrations() -> list[Path]:
    """Return the migration scripts in order. Their number is the warehouse's format."""
    return sorted(resource("warehouse/migrations").glob("[0-9][0-9][0-9][0-9]_*.sql"))


@contextmanager
def transaction(db: Connection) -> Iterator[None]:
    """Commit the block's changes together, or roll them back if it fails."""
    db.begin()
    try:
        yield
    except BaseException:
        with suppress(duckdb.Error):  # which would hide the cause
            db.rollback()
        raise
    db.commit()


def _known_format(db: Connection, scripts: Sequence[Path]) -> int:
    """Return how many of the scripts the warehouse has seen, and refuse one that has seen more."""
    db.execute("CREATE TABLE IF NOT EXISTS migration (version INTEGER PRIMARY KEY, name VARCHAR)")
    applied = len(db.execute("FROM migration").fetchall())
    if applied > len(scripts):
        raise WarehouseError(
            f"The warehouse has format {applied}, and this release knows formats up to "
            f"{len(scripts)}. Upgrade Cradleline, or choose another --workdir."
        )
    return applied


def migrate(db: Connection, scripts: Sequence[Path]) -> None:
    """Apply the scripts that the warehouse has not seen, each whole or not at all."""
    applied = _known_format(db, scripts)
    for version, script in enumerate(scripts[applied:], start=applied + 1):
        with transaction(db):
            db.execute(script.read_text(encoding="utf-8"))
            db.execute("INSERT INTO migration VALUES (?, ?)", [version, script.stem])


def _create_empty(path: Path) -> None:
    """Create an empty warehouse under another name and rename it, so that it appears whole."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(".new")
    draft.unlink(missing_ok=True)
    duckdb.connect(draft, config=SETTINGS).close()
    rename(draft, path)


@contextmanager
def connect(path: Path, *, upgrade: bool = True) -> Iterator[Connection]:
    """Open the warehouse, creating it as needed. With `upgrade`, it is migrated too."""
    try:
        if not path.exists():
            _create_empty(path)
        db = duckdb.connect(path, config=SETTINGS)
    except (duckdb.IOException, duckdb.ConnectionException) as error:
        raise WarehouseError(
            f"The warehouse {path} cannot be opened. Close any program that has it open, check "
            f"the free space, and run again. DuckDB says: {error}"
        ).passing() from None
    with db:
        db.execute("SET enable_progress_bar = false")
        # Trying these on every column doubles the time of a load, and saves little.
        db.execute("SET disabled_compression_methods = 'fsst,alp,alprd,chimp,patas'")
        if upgrade:
            migrate(db, migrations())
        else:
            _known_format(db, migrations())
        yield db


@contextmanager
def within_memory(db: Connection, megabytes: int) -> Iterator[None]:
    """Limit DuckDB's memory for the block. By default it may take most of the machine's."""
    db.execute(f"SET memory_limit = '{megabytes}MB'")
    yield
    db.execute("RESET memory_limit")


def query(db: Connection, statement: str, *parameters: object) -> pl.DataFrame:
    """Return the result of an SQL query with parameters."""
    return pl.DataFrame(db.sql(statement, params=parameters).to_arrow_table())


def append(db: Connection, table: str, frame: pl.DataFrame) -> None:
    """Insert a data frame into a table, matching columns by name."""
    db.register("incoming", frame.to_arrow())
    db.execute(f"INSERT INTO {table} BY NAME FROM incoming")
    db.unregister("incoming")


def sql_types(schema: Schema) -> dict[str, str]:
    """Return the SQL type of each column of a schema, by its quoted name."""
    return {f'"{name}"': _SQL_TYPES[str(kind)] for name, kind in schema.items()}


def create(db: Connection, tables: Mapping[str, Schema]) -> None:
    """Create empty tables from their schemas, replacing any of the same name."""
    for table, schema in tables.items():
        columns = ", ".join(map(" ".join, sql_types(schema).items()))
        db.execute(f"CREATE OR REPLACE TABLE {table} ({columns})")
