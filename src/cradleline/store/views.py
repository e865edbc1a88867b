"""Views in the warehouse over the latest published run."""

import glob
from pathlib import Path

from cradleline.core.resources import resource
from cradleline.store.database import Connection, transaction
from cradleline.tables import published
from cradleline.tables.model import Table

_SQL_TYPES = {"String": "VARCHAR", "Float64": "DOUBLE", "Int64": "BIGINT", "Boolean": "BOOLEAN"}


def _literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _create(db: Connection, view: str, table: Table, latest: Path, folders: list[str]) -> None:
    patterns = [f"{folder}/{table.name}/*.parquet" for folder in folders]
    paths = [f"{glob.escape(latest.as_posix())}/{p}" for p in patterns if any(latest.glob(p))]
    if paths:
        query = f"FROM read_parquet([{', '.join(map(_literal, paths))}], hive_partitioning = false)"
    else:
        nulls = (f'NULL::{_SQL_TYPES[c.dtype.__name__]} AS "{c.name}"' for c in table.columns)
        query = f"SELECT {', '.join(nulls)} LIMIT 0"
    db.execute(f"CREATE OR REPLACE VIEW {view} AS {query}")


def create_views(db: Connection, latest: Path) -> None:
    study, companies = ["study"], ["companies/*"]
    with transaction(db):
        for table in published.RESULT_TABLES:
            _create(db, table.name, table, latest, companies)
        for table in published.FINDING_TABLES:
            _create(db, table.name, table, latest, study + companies)
        for table in published.DATASET_TABLES:
            _create(db, table.name, table, latest, study)
        for script in sorted(resource("warehouse/views").glob("*.sql")):
            db.execute(script.read_text(encoding="utf-8"))
