"""The input_* tables, which hold each owner's rows as they were last read.

They follow their declaration without migrations, since other software reads every file again.
"""

import json
from collections.abc import Collection, Mapping

import polars as pl

from cradleline.core.findings import FINDINGS
from cradleline.core.frames import Schema, conform, empty
from cradleline.store.database import Connection, append, create, query, transaction
from cradleline.tables.inputs import INPUT_TABLES

ABOUT_FILES = "findings"
SCHEMAS: dict[str, Schema] = {t.name: t.input_schema for t in INPUT_TABLES} | {
    ABOUT_FILES: FINDINGS
}

_OWN = "company IS NOT DISTINCT FROM ?"


class Loaded:
    def __init__(self, db: Connection) -> None:
        self.db = db
        rows = db.execute("SELECT company, key, filled, software FROM loaded_owner").fetchall()
        self.keys: dict[str | None, str] = {row[0]: row[1] for row in rows}
        self._filled: dict[str | None, dict[str, list[str]]] = {
            row[0]: json.loads(row[2]) for row in rows
        }
        self._software = {row[3] for row in rows}

    def keep_only(self, owners: Collection[str | None], software: str) -> None:
        if self._software != {software}:
            with transaction(self.db):
                self.db.execute("DELETE FROM loaded_owner")
                create(self.db, {f"input_{name}": schema for name, schema in SCHEMAS.items()})
            self.keys, self._filled = {}, {}
        for owner in [owner for owner in self.keys if owner not in owners]:
            with transaction(self.db):
                self._remove(owner)

    def put(
        self, owner: str | None, key: str, software: str, tables: Mapping[str, pl.DataFrame]
    ) -> None:
        filled = {
            name: [column.name for column in rows if column.null_count() < rows.height]
            for name, rows in tables.items()
            if not rows.is_empty()
        }
        with transaction(self.db):
            self._remove(owner)
            for name, columns in filled.items():
                append(self.db, f"input_{name}", tables[name].select(columns))
            values = [owner, key, software, json.dumps(filled)]
            self.db.execute("INSERT INTO loaded_owner VALUES (?, ?, ?, ?)", values)
        self.keys[owner], self._filled[owner] = key, filled

    def get(self, owner: str | None, name: str, schema: Schema) -> pl.DataFrame:
        """The owner's rows of one table, in those columns."""
        columns = [f'"{c}"' for c in self._filled[owner].get(name, ()) if c in schema]
        if not columns:
            return empty(schema)
        statement = f"SELECT {', '.join(columns)} FROM input_{name} WHERE {_OWN}"
        return conform(query(self.db, statement, owner), schema)

    def _remove(self, owner: str | None) -> None:
        if self.keys.pop(owner, None):
            for name in self._filled.pop(owner):
                self.db.execute(f"DELETE FROM input_{name} WHERE {_OWN}", [owner])
            self.db.execute(f"DELETE FROM loaded_owner WHERE {_OWN}", [owner])
