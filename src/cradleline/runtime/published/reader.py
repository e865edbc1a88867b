"""Reading a published run."""

import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import polars as pl

from cradleline.model.checks import kind
from cradleline.model.errors import WarehouseError
from cradleline.model.tables import published
from cradleline.model.tables.sector import SECTOR_TABLES
from cradleline.runtime.published.folder import (
    MANIFEST,
    SECTOR,
    owner_folder,
    scan_parts,
    scenario_folder,
)

_TABLES = {table.name: table for table in published.ALL_TABLES}


@dataclass(frozen=True)
class PublishedRun:
    """A run's folder. `run` and `open_run` return it."""

    path: Path

    @cached_property
    def manifest(self) -> dict[str, Any]:
        """The content of the run's `manifest.json`."""
        try:
            manifest: dict[str, Any] = json.loads((self.path / MANIFEST).read_bytes())
        except OSError:
            raise WarehouseError(
                f"{self.path} is not a published run, or has been pruned."
            ) from None
        except ValueError:
            raise WarehouseError(
                f"{self.path / MANIFEST} is damaged. Restore it from a backup."
            ) from None
        if manifest["format_version"] > published.FORMAT_VERSION:
            raise WarehouseError(f"{self.path} is from a later release. Upgrade Cradleline.")
        return manifest

    @property
    def workdir(self) -> Path:
        """The workdir that holds the run and its warehouse."""
        return self.path.parents[1]

    @property
    def run_id(self) -> str:
        """The run's id, which begins with the time of its start."""
        return str(self.manifest["run_id"])

    @property
    def companies(self) -> list[str]:
        """The names of the run's companies."""
        return list(self.manifest["companies"])

    @property
    def scenarios(self) -> list[str]:
        """The names of the scenarios that the run has calculated."""
        return list(self.manifest.get("scenarios", ()))

    @property
    def held(self) -> list[str]:
        """Why the gate held it back when it was published. Empty if it did not."""
        return list(self.manifest.get("held", ()))

    @property
    def exit_status(self) -> int:
        """0 if all was published, 3 if products are rejected or incomplete, 4 if it was held."""
        return int(self.manifest["exit_status"])

    def scan(
        self, name: str, company: str | None = None, *, scenario: str | None = None
    ) -> pl.LazyFrame:
        """A table of the whole run, or of one company's folder.

        A company's private datasets and own averages come only when it is named.
        """
        if name not in _TABLES:
            raise ValueError(f"There is no table '{name}'. Choose from {', '.join(_TABLES)}.")
        if company is not None and company not in self.companies:
            raise ValueError(f"The run has no company '{company}'.")
        if scenario is not None and scenario not in self.scenarios:
            raise ValueError(f"The run has no scenario '{scenario}'.")
        table, root = _TABLES[name], scenario_folder(self.path, scenario)
        if scenario is not None and table not in published.SCENARIO_TABLES:
            raise ValueError(f"A scenario has no table '{name}'.")
        if company is None and table in SECTOR_TABLES:
            return scan_parts([root / SECTOR], table)
        owners: list[str | None] = [company]
        if company is None and table not in published.DATASET_TABLES:
            owners += self.companies
        rows = scan_parts((owner_folder(root, owner) for owner in owners), table)
        if table is published.FINDINGS and "findings_by_kind" not in self.manifest:
            return self._with_kinds(rows, company)
        return rows

    def _with_kinds(self, findings: pl.LazyFrame, company: str | None) -> pl.LazyFrame:
        """Complete the findings of an earlier release, which had waivers only in the history."""
        same = ["company", "severity", "check", "subject"]
        history = self.scan("finding_history", company).filter(pl.col("state") != "resolved")
        waivers = history.select(*same, "waiver").unique(same, keep="first")
        rows = findings.drop("waiver").join(
            waivers, same, "left", nulls_equal=True, maintain_order="left"
        )
        return rows.with_columns(kind=kind())

    def table(
        self, name: str, company: str | None = None, *, scenario: str | None = None
    ) -> pl.DataFrame:
        """Read a table into memory. The arguments are those of `scan`."""
        return self.scan(name, company, scenario=scenario).collect()
