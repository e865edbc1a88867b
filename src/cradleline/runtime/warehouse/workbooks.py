"""The contents of databases' results workbooks, kept by the checksum of the file."""

import hashlib

import polars as pl

from cradleline.model.errors import WarehouseError
from cradleline.model.files import as_parquet
from cradleline.model.frames import conform
from cradleline.model.tables.databases import DESCRIPTIONS, REMARKS, RESULTS, Database
from cradleline.runtime.warehouse.database import Connection, transaction
from cradleline.runtime.warehouse.runs import Input

_SCHEMAS = dict(zip(Database._fields, (DESCRIPTIONS, RESULTS, REMARKS), strict=True))


def has_workbook(db: Connection, checksum: str, reader: str) -> bool:
    """Whether the file has been read in the way that `reader` stands for."""
    statement = "SELECT 1 FROM workbook_part WHERE source = ? AND reader = ?"
    return bool(db.execute(statement, [checksum, reader]).fetchall())


def store_workbook(db: Connection, checksum: str, reader: str, database: Database) -> None:
    """Store the contents of a results workbook under the checksum of its file."""
    with transaction(db):
        db.execute("DELETE FROM workbook_part WHERE source = ?", [checksum])
        for part, rows in zip(Database._fields, database, strict=True):
            content = as_parquet(rows)
            values = [checksum, reader, part, hashlib.sha256(content).hexdigest(), content]
            db.execute("INSERT INTO workbook_part VALUES (?, ?, ?, ?, ?)", values)


def load_workbook(db: Connection, kept: Input) -> Database:
    """Return the stored contents of a results workbook, provided that they are undamaged."""
    statement = "SELECT part, sha256, content FROM workbook_part WHERE source = ?"
    parts = {
        part: conform(pl.read_parquet(content), _SCHEMAS[part])
        for part, sha256, content in db.execute(statement, [kept.checksum]).fetchall()
        if hashlib.sha256(content).hexdigest() == sha256
    }
    if parts.keys() != _SCHEMAS.keys():
        raise WarehouseError(
            f"The warehouse's copy of {kept.file} is missing or damaged. Restore a backup."
        )
    return Database(**parts)
