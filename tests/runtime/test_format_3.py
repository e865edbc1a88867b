"""A warehouse of format 3 keeps its sources, and has them parsed again."""

import duckdb

from cradleline.datasets.characterisation.inventory.inventories import load_inventories
from cradleline.datasets.characterisation.library import Library
from cradleline.datasets.ilcd.source import READER_VERSION, read_source
from cradleline.runtime.warehouse.database import append, connect, migrate, migrations, query
from cradleline.runtime.warehouse.sources import is_stored, load_sources, store_source
from support.background import ONE, OWN_FLOWS
from support.ilcd import unit_process, write_zip
from support.inventories import emits, gives, shares


def emitted(db):
    library = Library(load_sources(db, ["sum"]), ["data.zip"], [None])
    return load_inventories(library, [0]).exchanges["amount"][-1]


def test_its_sources_stay_readable_until_they_are_parsed_again(tmp_path):
    plant = unit_process("plant", ONE, gives("crate", 4), emits(10, shares((0, 20), (1, 80))))
    frames = read_source(write_zip(tmp_path / "data.zip", *OWN_FLOWS, plant))
    with duckdb.connect(tmp_path / "w.duckdb") as db:
        migrate(db, migrations()[:3])
        for table in ("process", "exchange", "flow"):
            columns = query(db, f"SELECT * EXCLUDE (source) FROM ilcd_{table}").columns
            append(db, f"ilcd_{table}", frames[table].select(columns))
            db.execute(f"UPDATE ilcd_{table} SET source = 'sum'")
        db.execute("INSERT INTO ilcd_source VALUES ('sum', 1, '2026-01-01')")

    with connect(tmp_path / "w.duckdb") as db:
        assert emitted(db) == 10
        assert not is_stored(db, "sum", READER_VERSION)
        store_source(db, "sum", READER_VERSION, frames)
        assert emitted(db) == 2
