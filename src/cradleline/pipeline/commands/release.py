"""Making one run's sector averages public, and recording that in the study's ledger."""

import hashlib
import json
import shutil
from collections.abc import Callable, Mapping
from datetime import UTC, datetime
from pathlib import Path

import polars as pl
from filelock import FileLock, Timeout

from cradleline.model.errors import StudyError, WarehouseError
from cradleline.model.files import as_parquet, flush, rename, write_whole
from cradleline.model.frames import stack
from cradleline.model.tables.model import Table
from cradleline.model.tables.sector import AGGREGATED_DATASETS, AVERAGES, PUBLISHED
from cradleline.runtime.published import run_registry
from cradleline.runtime.published.folder import SECTOR
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.run import holding
from cradleline.sector import earlier_runs
from cradleline.sector.ledger import (
    ADVICE,
    FORMAT_VERSION,
    LEDGER,
    MEMBERS,
    OF_MEMBERS,
    RECORD,
    Release,
    read_ledger,
)
from cradleline.study.folder import study_file_content
from cradleline.study.sector import Confidentiality

RELEASED = "released"

_PUBLIC_SETTINGS = ("name", "publisher", "illustrative", "year", "report_date", "rulebooks")


def ledger_of(study: Path) -> list[Release]:
    """Return the releases that a study's ledger records, the oldest first."""
    files = (p for p in sorted(study.glob(f"{LEDGER}/[!.]*/**/[!.]*")) if p.is_file())
    return read_ledger({path.relative_to(study).as_posix(): path.read_bytes() for path in files})


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    draft = folder.with_name(f".{folder.name}")
    shutil.rmtree(draft, ignore_errors=True)
    for name, content in files.items():
        write_whole(draft / name, content)
    shutil.rmtree(folder, ignore_errors=True)
    rename(draft, folder)
    flush(folder.parent)


def _checked_files(run: PublishedRun) -> dict[str, bytes]:
    files = {}
    for name, checksum in run.manifest["outputs"].items():
        if name.split("/")[0] in (SECTOR, MEMBERS):
            files[name] = (run.path / name).read_bytes()
            if hashlib.sha256(files[name]).hexdigest() != checksum:
                raise WarehouseError(f"{name} has changed since it was published. Run again.")
    return files


def _edit(
    files: dict[str, bytes], table: Table, change: Callable[[pl.DataFrame], pl.DataFrame]
) -> None:
    """Change the rows in each file of one of the public tables."""
    for name in (name for name in files if name.startswith(f"{SECTOR}/{table.name}/")):
        files[name] = as_parquet(change(pl.read_parquet(files[name])))


def _new_release(run: PublishedRun, releases: list[Release]) -> Release:
    if run.manifest.get("ledger") != [each.checksum for each in releases]:
        raise StudyError(
            f"Run {run.run_id} was not checked against the ledger as it is now. Run the study "
            "again, and release that run."
        )
    if PUBLISHED not in run.table(AVERAGES.name)["status"]:
        raise StudyError(
            f"Run {run.run_id} withholds every average, so there is nothing to release. Its "
            "table `averages` says why."
        )
    files = _checked_files(run)
    limits = run.manifest["settings"]["sector"]["confidentiality"]
    rules, is_of_earlier_version = (
        Confidentiality.model_validate(limits),
        "share_band" not in limits,
    )
    # That two companies dominate is itself news of them.
    _edit(files, AVERAGES, lambda rows: rows.with_columns(reason=pl.lit(None, pl.String)))
    if is_of_earlier_version:
        _edit(files, AVERAGES, lambda rows: earlier_runs.with_bands(rows, rules))
        _edit(files, AGGREGATED_DATASETS, earlier_runs.without_exact_shares)
    record = {
        "format_version": FORMAT_VERSION,
        "run_id": run.run_id,
        "released_at": datetime.now(UTC).isoformat(timespec="seconds"),
        "previous": releases[-1].checksum if releases else None,
        "settings": {n: run.manifest["settings"][n] for n in (*_PUBLIC_SETTINGS, "sector")},
        "rulebook_origins": run.manifest.get("rulebooks", {}),
        "files": {name: hashlib.sha256(content).hexdigest() for name, content in files.items()},
    }
    new = Release(f"{len(releases) + 1:04}", files | {RECORD: _json(record)})
    if is_of_earlier_version:
        earlier_runs.refuse_exposure(new, releases, rules)
    return new


def withheld(run: PublishedRun) -> pl.DataFrame:
    """Return why each sector figure of a run is withheld, and what would free it."""
    parts = sorted((run.path / MEMBERS / ADVICE).glob("*.parquet"))
    return stack((pl.read_parquet(part.read_bytes()) for part in parts), OF_MEMBERS[ADVICE])


def _json(record: Mapping[str, object]) -> bytes:
    return (json.dumps(record, indent=2, ensure_ascii=False) + "\n").encode()


def _public_files(release: Release) -> dict[str, bytes]:
    files = {n: content for n, content in release.files.items() if n.startswith(f"{SECTOR}/")}
    record = {
        "format_version": FORMAT_VERSION,
        "release": release.name,
        "released_at": release.record["released_at"],
        **{name: release.record["settings"][name] for name in _PUBLIC_SETTINGS},
        "rulebook_origins": release.record.get("rulebook_origins", {}),
        "files": {name: release.record["files"][name] for name in files},
    }
    return files | {RECORD: _json(record)}


def release(study: Path, run: PublishedRun) -> Path:
    """Release a run's sector averages, and return the public folder.

    For a run that is released already, only that folder is written again.
    """
    # The run has its own copy of the rulebooks, so the folders of the study may have changed.
    study_file_content(study)
    run_registry.refuse_held(run)
    public = run.workdir / RELEASED
    with holding(run.workdir):
        try:
            # Several workdirs may share a study.
            with FileLock(study / LEDGER / ".lock", timeout=0):
                releases = ledger_of(study)
                if lost := {p.name for p in public.glob("[0-9]*")} - {r.name for r in releases}:
                    raise StudyError(
                        f"Release {min(lost)} is public, but not in {study / LEDGER}. Restore the "
                        "ledger, without which a release may disclose a member."
                    )
                made = next((r for r in releases if r.record["run_id"] == run.run_id), None)
                if made is None:
                    made = _new_release(run, releases)
                    run_registry.set_mark(run, run_registry.RELEASED, made.name)
                    _write(study / LEDGER / made.name, made.files)
        except Timeout:
            raise StudyError("Another release is being made. Wait for it to end.") from None
        _write(public / made.name, _public_files(made))
    return public / made.name


def chosen_release(study: Path, number: int | None, why_needed: str) -> Release:
    """Return a release of the study's ledger by its number, or else the last one.

    If there is no such release, the error says `why_needed`.
    """
    releases = ledger_of(study)
    if not releases or not 1 <= (number or 1) <= len(releases):
        raise StudyError(
            f"The study's last release is {releases[-1].name if releases else 'yet to come'}, and "
            f"{why_needed}. See `cradleline release`, or name a --company for its own average."
        )
    return releases[(number or 0) - 1]
