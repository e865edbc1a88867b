"""The releases so far, with what each member had put into them.

A release is a numbered folder. `sector/` in it is public, and `members/` is confidential.
"""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any

import numpy as np
import polars as pl

from cradleline.model.errors import StudyError
from cradleline.model.frames import Schema, stack
from cradleline.model.tables.sector import SECTOR_TABLES
from cradleline.results.units import with_units
from cradleline.sector.contributions import Contributions
from cradleline.sector.history import Shown
from cradleline.sector.renames import readings
from cradleline.sector.sums import SCHEMAS, Sums

LEDGER, RECORD, MEMBERS = "ledger", "release.json", "members"
ADVICE = "withheld"
"""The confidential table that says why each figure is withheld, and what would free it."""
FORMAT_VERSION = 1

_GROUP: Schema = dict.fromkeys(["rulebook", "group"], pl.String)
_ADVICE_COLUMNS = ("figure", "indicator", "reason", "detail", "remedy", "setting")
OF_MEMBERS: dict[str, Schema] = SCHEMAS | {
    "cells": {**_GROUP, "cell": pl.String},
    "figures": {**_GROUP, "figure": pl.String},
    "versions": {"uuid": pl.String, "content": pl.String, "number": pl.Int64},
    ADVICE: {**_GROUP, **dict.fromkeys(_ADVICE_COLUMNS, pl.String)},
}
_REMEDY = "Restore the folder ledger/ from a backup. Without it, a release may disclose a member."


@dataclass(frozen=True)
class Release:
    """One release of the sector's averages, as the contents of its folder in the ledger."""

    name: str
    files: Mapping[str, bytes]

    @cached_property
    def record(self) -> dict[str, Any]:
        """The contents of release.json: the settings, and the checksum of each file."""
        return dict(json.loads(self.files[RECORD]))

    @property
    def checksum(self) -> str:
        """The checksum of its record, by which the next release refers to it."""
        return hashlib.sha256(self.files[RECORD]).hexdigest()

    def _table(self, folder: str, schema: Schema) -> pl.DataFrame:
        parts = (content for name, content in self.files.items() if name.startswith(f"{folder}/"))
        return stack(map(pl.read_parquet, parts), schema)

    @cached_property
    def public(self) -> dict[str, pl.DataFrame]:
        """The tables that may be made public, by name."""
        return {t.name: self._table(f"sector/{t.name}", t.schema) for t in SECTOR_TABLES}

    def with_units(self) -> dict[str, pl.DataFrame]:
        """Return the public tables, with their units also if it was released without them."""
        settings = self.record["settings"]
        return {
            name: with_units(rows, settings) if "declared_unit" in rows else rows
            for name, rows in self.public.items()
        }

    @cached_property
    def confidential(self) -> dict[str, pl.DataFrame]:
        """The tables of the members' contributions, by name."""
        return {n: self._table(f"{MEMBERS}/{n}", schema) for n, schema in OF_MEMBERS.items()}

    def shown(self, now: Sums, renamed: Mapping[str, str] | None = None) -> dict[str, list[Shown]]:
        """Return its groups by rulebook, with each member under the name that it has `now`.

        If it is in doubt whether a member has a new name, each group is there in both readings.
        """
        left_out = self.record["settings"]["sector"].get("left_out", {})
        ways = readings(Sums.of([self.confidential]).without(left_out), now, renamed or {})
        rulebooks = self.confidential["figures"]["rulebook"].unique(maintain_order=True)
        return {
            name: [group for sums in ways for group in self._shown(name, sums.only(rulebook=name))]
            for name in rulebooks
        }

    def _shown(self, rulebook: str, sums: Sums) -> list[Shown]:
        contributions = Contributions(sums)
        cells, figures = (
            self.confidential[n].filter(rulebook=rulebook) for n in ("cells", "figures")
        )
        return [
            Shown(
                contributions,
                np.isin(
                    contributions.rows["cell"].to_list(), cells.filter(group=name)["cell"].to_list()
                ),
                set(own["figure"]),
                self.name,
            )
            for (name,), own in figures.partition_by("group", as_dict=True).items()
        ]


def _fault(release: Release, number: int, previous: str | None) -> str | None:
    if release.name != f"{number:04}":
        return f"release {number:04} is missing"
    try:
        record = release.record
        if record["format_version"] > FORMAT_VERSION:
            raise StudyError(
                f"{LEDGER}/{release.name} is from a later release. Upgrade Cradleline."
            )
        for name, checksum in record["files"].items():
            if hashlib.sha256(release.files.get(name, b"")).hexdigest() != checksum:
                return f"{release.name}/{name} is missing or changed"
        if record["previous"] != previous:
            return f"release {release.name} does not follow from the one before it"
    except (KeyError, ValueError, TypeError):
        return f"{release.name}/{RECORD} is missing or damaged"
    return None


def read_ledger(files: Mapping[str, bytes]) -> list[Release]:
    """Read all releases, and stop unless each is as it was written.

    The `files` are given by their paths in the study.
    """
    folders: dict[str, dict[str, bytes]] = {}
    for path, content in sorted(files.items()):
        _, folder, *rest = PurePosixPath(path).parts
        folders.setdefault(folder, {})["/".join(rest)] = content
    releases: list[Release] = []
    for number, (name, own) in enumerate(folders.items(), 1):
        previous = releases[-1].checksum if releases else None
        if fault := _fault(release := Release(name, own), number, previous):
            raise StudyError(f"The ledger cannot be used: {fault}. {_REMEDY}")
        listed = (RECORD, *release.record["files"])
        releases.append(Release(name, {file: own[file] for file in listed}))
    return releases
