"""The warehouse's record of a run: its settings, inputs and findings, which are its audit trail."""

import hashlib
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

import polars as pl

from cradleline.model.errors import WarehouseError
from cradleline.model.findings import FINDINGS
from cradleline.model.frames import conform
from cradleline.runtime.warehouse.database import Connection, append, query, transaction


class Input(NamedTuple):
    """An input file of a run. Its `company` is None if it belongs to the study."""

    company: str | None
    file: str
    kind: str
    """`study`, `ilcd`, `results_workbook`, `ledger`, `company_file`, or a table's name.

    It is `source` for a source with a fault.
    """
    method: str | None = None
    checksum: str | None = None
    fault: str | None = None
    scenario: str | None = None


def _now() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None)


class RunStore:
    """Reads and writes the warehouse's record of one run."""

    def __init__(self, db: Connection, run_id: str) -> None:
        self.db = db
        self.run_id = run_id

    def start(
        self, software: str, settings: str, companies: Sequence[str], inputs: Sequence[Input]
    ) -> None:
        """Record the run with its settings, its companies and its input files."""
        files = pl.DataFrame(inputs, dict.fromkeys(Input._fields, pl.String), orient="row")
        with transaction(self.db):
            values = [self.run_id, _now(), software, settings]
            self.db.execute("INSERT INTO run VALUES (?, ?, NULL, ?, ?, NULL)", values)
            names = pl.Series("company", companies, pl.String)
            self._append("run_company", names.to_frame())
            self._append("run_input", files.with_row_index("position"))

    def record_manifest(self, manifest: bytes) -> None:
        """Keep the checksum of the run's manifest, so that a later change to it shows."""
        values = [hashlib.sha256(manifest).hexdigest(), self.run_id]
        self.db.execute("UPDATE run SET manifest_sha256 = ? WHERE run_id = ?", values)

    def manifest_checksum(self) -> str | None:
        """Return the recorded checksum of the manifest, or None if there is none."""
        checksum: str | None = self._select("manifest_sha256 FROM run").item()
        return checksum

    def finish(self, run_ids: Sequence[str]) -> None:
        """Record that the given runs are published, unless that is recorded already."""
        self.db.execute(
            "UPDATE run SET published_at = ? "
            "WHERE list_contains(?::VARCHAR[], run_id) AND published_at IS NULL",
            [_now(), list(run_ids)],
        )

    def settings(self) -> str:
        """Return the run's settings as JSON, provided that the warehouse still has its inputs."""
        if not self._rows("position FROM run_input", "LIMIT 1"):
            raise WarehouseError(
                f"The warehouse does not hold the inputs of run {self.run_id}. Use the workdir "
                "that made it."
            )
        return str(self._rows("settings FROM run")[0][0])

    def companies(self) -> list[str]:
        """Return the names of the run's companies, sorted."""
        return [name for (name,) in self._rows("company FROM run_company", "ORDER BY company")]

    def keep_file(self, content: bytes) -> str:
        """Store the content of a file unless it is stored already, and return its checksum."""
        checksum = hashlib.sha256(content).hexdigest()
        if not self.db.execute("SELECT 1 FROM raw_file WHERE checksum = ?", [checksum]).fetchall():
            self.db.execute("INSERT INTO raw_file VALUES (?, ?)", [checksum, content])
        return checksum

    def content(self, kept: Input) -> bytes:
        """Return the stored content of an input file, provided that it is undamaged."""
        statement = "SELECT content FROM raw_file WHERE checksum = ?"
        rows = self.db.execute(statement, [kept.checksum]).fetchall()
        if not rows or hashlib.sha256(rows[0][0]).hexdigest() != kept.checksum:
            raise WarehouseError(
                f"The warehouse's copy of {kept.file} is missing or damaged. Restore a backup."
            )
        return bytes(rows[0][0])

    def inputs(self) -> list[Input]:
        """Return the run's input files, in the order in which they were listed."""
        rows = self._rows(f"{', '.join(Input._fields)} FROM run_input", "ORDER BY position")
        return list(dict.fromkeys(Input(*row) for row in rows))

    def put_findings(self, findings: pl.DataFrame) -> None:
        """Replace the run's findings."""
        with transaction(self.db):
            self.db.execute("DELETE FROM run_finding WHERE run_id = ?", [self.run_id])
            self._append("run_finding", findings.with_row_index("position"))

    def add_findings(self, findings: pl.DataFrame) -> None:
        """Add findings after those that the run has."""
        if not findings.is_empty():
            known = self._rows("count(*) FROM run_finding")[0][0]
            self._append("run_finding", findings.with_row_index("position", known))

    def findings(self) -> pl.DataFrame:
        """Return the run's findings, in the order in which they were added."""
        return conform(self._select("* FROM run_finding", "ORDER BY position"), FINDINGS)

    def _append(self, table: str, frame: pl.DataFrame) -> None:
        append(self.db, table, frame.with_columns(run_id=pl.lit(self.run_id)))

    def _rows(self, what: str, order: str = "") -> list[tuple[Any, ...]]:
        """Like `_select`, but as tuples, which is several times faster for a few rows."""
        statement = f"SELECT {what} WHERE run_id = ? {order}"
        return self.db.execute(statement, [self.run_id]).fetchall()

    def _select(self, what: str, order: str = "") -> pl.DataFrame:
        return query(self.db, f"SELECT {what} WHERE run_id = ? {order}", self.run_id)
