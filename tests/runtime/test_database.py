import duckdb
import polars as pl
import pytest

from cradleline.model.errors import WarehouseError
from cradleline.model.tables.ilcd import ILCD_TABLES
from cradleline.runtime.warehouse.database import connect, migrate, migrations, query
from cradleline.runtime.warehouse.runs import Input, RunStore
from cradleline.runtime.warehouse.sources import load_sources


def test_migrations_build_the_declared_tables(tmp_path):
    with connect(tmp_path / "w.duckdb") as db:
        for table, schema in ILCD_TABLES.items():
            assert query(db, f"SELECT * EXCLUDE (source) FROM ilcd_{table}").schema == pl.Schema(
                schema
            )


def test_a_migration_runs_once_and_keeps_the_data(tmp_path):
    later = tmp_path / "9999_later.sql"
    later.write_text("ALTER TABLE raw_file ADD COLUMN note VARCHAR;")
    with connect(tmp_path / "w.duckdb") as db:
        db.execute("INSERT INTO raw_file VALUES ('abc', 'x')")
        migrate(db, [*migrations(), later])
        migrate(db, [*migrations(), later])
        assert db.execute("FROM raw_file").fetchall() == [("abc", b"x", None)]
    with pytest.raises(WarehouseError, match="Upgrade Cradleline"), connect(tmp_path / "w.duckdb"):
        pass


def test_a_failed_migration_leaves_nothing(tmp_path):
    broken = tmp_path / "9999_broken.sql"
    broken.write_text("CREATE TABLE half (x INTEGER); SELECT * FROM nowhere;")
    with connect(tmp_path / "w.duckdb") as db:
        with pytest.raises(duckdb.CatalogException):
            migrate(db, [*migrations(), broken])
        assert ("half",) not in db.execute("SHOW TABLES").fetchall()
        assert len(db.execute("FROM migration").fetchall()) == len(migrations())


def test_the_inputs_of_a_run_in_format_1_are_read_as_its_files(tmp_path):
    with duckdb.connect(tmp_path / "w.duckdb") as db:
        migrate(db, migrations()[:1])
        for number, table in enumerate(["products", "meters"]):
            values = [number, f"companies/a#1/data.xlsx#{table}", table]
            db.execute("INSERT INTO run_input VALUES ('r', ?, 'a#1', ?, ?, NULL, 'sum')", values)
    with connect(tmp_path / "w.duckdb") as db:
        assert RunStore(db, "r").inputs() == [
            Input("a#1", "companies/a#1/data.xlsx", "company_file", None, "sum")
        ]


def test_no_sources_have_the_tables_of_a_source_without_rows(tmp_path):
    with connect(tmp_path / "warehouse.duckdb") as db:
        without, unknown = load_sources(db, []), load_sources(db, ["unknown"])
    assert {name: rows.schema for name, rows in without.items()} == {
        name: rows.schema for name, rows in unknown.items()
    }
