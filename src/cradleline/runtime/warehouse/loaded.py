"""The input_* tables, which hold each owner's rows as they were last read.

They follow their declaration without migrations, since other software reads every file again.
"""

import glob
import json
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from cradleline.model.tables.model import TYPED, Table
from cradleline.runtime.warehouse.database import Connection, create

_OWN = "company IS NOT DISTINCT FROM ?"


def _drop_input_tables(db: Connection) -> None:
    """Drop all input tables, so that none is left of a plug-in that has been switched off."""
    # Only Cradleline's input tables have the cells as typed, so a user's own tables are spared.
    listed = (
        "SELECT DISTINCT table_name FROM duckdb_columns() "
        "WHERE regexp_full_match(table_name, 'input_[a-z0-9_]+') AND ends_with(column_name, ?)"
    )
    for (name,) in db.execute(listed, [TYPED]).fetchall():
        db.execute(f"DROP TABLE {name}")


class Loaded:
    """The input tables in the warehouse. Use an instance within a single transaction."""

    def __init__(
        self, db: Connection, owners: Collection[str | None], software: str, tables: Sequence[Table]
    ) -> None:
        """Remove the rows of any other owner, and all rows that other software has read."""
        self._db, self._software = db, software
        self._tables = tables
        rows = db.execute("SELECT company, key, filled, software FROM loaded_owner").fetchall()
        if {row[3] for row in rows} != {software}:
            db.execute("DELETE FROM loaded_owner")
            _drop_input_tables(db)
            create(db, {f"input_{table.name}": table.input_schema for table in tables})
            rows = []
        self._known: dict[str | None, tuple[str, list[str]]] = {
            row[0]: (row[1], json.loads(row[2])) for row in rows
        }
        for owner in self._known.keys() - set(owners):
            self._remove(owner)

    def put(self, owner: str | None, key: str, files: Mapping[str, Path]) -> None:
        """Load an owner's tables from Parquet files, unless those of that `key` are loaded."""
        if owner in self._known and self._known[owner][0] == key:
            return
        filled = [table.name for table in self._tables if table.name in files]
        self._remove(owner)
        for name in filled:
            statement = (
                f"INSERT INTO input_{name} BY NAME FROM read_parquet(?, hive_partitioning = false)"
            )
            self._db.execute(statement, [glob.escape(files[name].as_posix())])
        values = [owner, key, self._software, json.dumps(filled)]
        self._db.execute("INSERT INTO loaded_owner VALUES (?, ?, ?, ?)", values)

    def _remove(self, owner: str | None) -> None:
        if owner in self._known:
            for name in self._known.pop(owner)[1]:
                self._db.execute(f"DELETE FROM input_{name} WHERE {_OWN}", [owner])
            self._db.execute(f"DELETE FROM loaded_owner WHERE {_OWN}", [owner])
