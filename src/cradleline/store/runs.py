"""What the steps of a run hand to each other, which is also its audit trail."""

import hashlib
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

import polars as pl

from cradleline.core.findings import FINDINGS
from cradleline.core.frames import conform
from cradleline.store.database import Connection, append, query, replace, transaction
from cradleline.tables.model import Table


class Input(NamedTuple):
    company: str | None
    file: str
    kind: str
    method: str | None
    checksum: str


def _now() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None)


class RunStore:
    def __init__(self, db: Connection, run_id: str) -> None:
        self.db = db
        self.run_id = run_id

    def start(self, software: str, settings: str, companies: Sequence[str]) -> None:
        values = [self.run_id, _now(), software, settings]
        self.db.execute("INSERT INTO run VALUES (?, ?, NULL, ?, ?)", values)
        self._append(
            "run_company", pl.DataFrame({"company": pl.Series(companies, dtype=pl.String)})
        )

    def finish(self) -> None:
        self.db.execute("UPDATE run SET published_at = ? WHERE run_id = ?", [_now(), self.run_id])

    def settings(self) -> str:
        return str(self._select("settings FROM run").item())

    def companies(self) -> list[str]:
        return self._select("company FROM run_company", "ORDER BY company")["company"].to_list()

    def keep_file(self, content: bytes) -> str:
        checksum = hashlib.sha256(content).hexdigest()
        self.db.execute("INSERT OR IGNORE INTO raw_file VALUES (?, ?)", [checksum, content])
        return checksum

    def add_inputs(self, inputs: Sequence[Input]) -> None:
        frame = pl.DataFrame(inputs, dict.fromkeys(Input._fields, pl.String), orient="row")
        self._append("run_input", frame.with_row_index("position"))

    def inputs(self) -> list[Input]:
        frame = self._select(f"{', '.join(Input._fields)} FROM run_input", "ORDER BY position")
        return [Input(*row) for row in frame.rows()]

    def put_table(self, table: Table, rows: pl.DataFrame) -> None:
        """Input tables hold the latest run only, so they follow their declaration unmigrated."""
        replace(self.db, f"input_{table.name}", conform(rows, table.input_schema))

    def table(self, table: Table) -> pl.DataFrame:
        return query(self.db, f"FROM input_{table.name} ORDER BY rowid")

    def put_findings(self, findings: pl.DataFrame) -> None:
        """Replace the run's findings."""
        with transaction(self.db):
            self.db.execute("DELETE FROM run_finding WHERE run_id = ?", [self.run_id])
            self._append("run_finding", findings.with_row_index("position"))

    def findings(self) -> pl.DataFrame:
        return conform(self._select("* FROM run_finding", "ORDER BY position"), FINDINGS)

    def _append(self, table: str, frame: pl.DataFrame) -> None:
        append(self.db, table, frame.with_columns(run_id=pl.lit(self.run_id)))

    def _select(self, what: str, order: str = "") -> pl.DataFrame:
        return query(self.db, f"SELECT {what} WHERE run_id = ? {order}", self.run_id)
