"""Opening the warehouse, and bringing it to the current format."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb
import polars as pl

from cradleline.core.errors import WarehouseError
from cradleline.core.resources import resource

Connection = duckdb.DuckDBPyConnection

_SETTINGS: dict[str, str | bool | int | float | list[str]] = {
    "autoinstall_known_extensions": False,
    # Keeps the file readable by the DuckDB 1.x inside analysts' tools.
    "storage_compatibility_version": "v1.0.0",
}


def migrations() -> list[Path]:
    return sorted(resource("warehouse/migrations").glob("[0-9][0-9][0-9][0-9]_*.sql"))


@contextmanager
def transaction(db: Connection) -> Iterator[None]:
    db.begin()
    try:
        yield
    except BaseException:
        db.rollback()
        raise
    db.commit()


def migrate(db: Connection, scripts: Sequence[Path]) -> None:
    """Apply the scripts that the warehouse has not seen, each whole or not at all."""
    db.execute("CREATE TABLE IF NOT EXISTS migration (version INTEGER PRIMARY KEY, name VARCHAR)")
    applied = len(db.execute("FROM migration").fetchall())
    if applied > len(scripts):
        raise WarehouseError(
            f"The warehouse has format {applied}, and this release knows formats up to "
            f"{len(scripts)}. Upgrade Cradleline, or choose another --workdir."
        )
    for version, script in enumerate(scripts[applied:], start=applied + 1):
        with transaction(db):
            db.execute(script.read_text(encoding="utf-8"))
            db.execute("INSERT INTO migration VALUES (?, ?)", [version, script.stem])


@contextmanager
def connect(path: Path) -> Iterator[Connection]:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        db = duckdb.connect(path, config=_SETTINGS)
    except (duckdb.IOException, duckdb.ConnectionException) as error:
        raise WarehouseError(
            f"The warehouse {path} cannot be opened. Close any program that has it open, "
            f"and run again. DuckDB says: {error}"
        ) from None
    with db:
        db.execute("SET enable_progress_bar = false")
        migrate(db, migrations())
        yield db


def query(db: Connection, statement: str, *parameters: object) -> pl.DataFrame:
    return pl.DataFrame(db.sql(statement, params=parameters).to_arrow_table())


def _with_frame(db: Connection, statement: str, frame: pl.DataFrame) -> None:
    db.register("incoming", frame.to_arrow())
    try:
        db.execute(statement)
    finally:
        db.unregister("incoming")


def append(db: Connection, table: str, frame: pl.DataFrame) -> None:
    _with_frame(db, f"INSERT INTO {table} BY NAME FROM incoming", frame)


def replace(db: Connection, table: str, frame: pl.DataFrame) -> None:
    _with_frame(db, f"CREATE OR REPLACE TABLE {table} AS FROM incoming", frame)
