"""Unpacking the stored workdir, and reading its files without Cradleline."""

import tarfile
from collections import Counter
from pathlib import Path

import duckdb
import polars as pl

ARCHIVE = Path(__file__).with_name("workdir.tar.xz")
WAREHOUSE = "warehouse/cradleline.duckdb"
FOR_ANALYSTS = "warehouse/results.duckdb"


def unpack(folder: Path) -> Path:
    """Unpack the stored study, which is its own workdir, and return its folder."""
    with tarfile.open(ARCHIVE) as archive:
        archive.extractall(folder, filter="data")
    return folder


def read_files(folder: Path, pattern: str) -> pl.DataFrame:
    """Return the rows of the Parquet files in all folders that match the pattern."""
    files = sorted(folder.glob(f"{pattern}/*.parquet"))
    return pl.read_parquet(files, glob=False, hive_partitioning=False)


def query(database: Path, statement: str) -> list[tuple]:
    """Return the rows of a query on a DuckDB file, which is opened read-only."""
    with duckdb.connect(database, read_only=True) as db:
        return db.execute(statement).fetchall()


def count_rows(database: Path, columns: dict[str, list[str]]) -> dict[str, Counter]:
    """Return how often each row occurs in each table, in the given columns of that table."""
    counts = {}
    with duckdb.connect(database, read_only=True) as db:
        for table, names in columns.items():
            selected = ", ".join(f'"{name}"' for name in names)
            counts[table] = Counter(db.execute(f"SELECT {selected} FROM {table}").fetchall())
    return counts
