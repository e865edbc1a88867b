"""The rulebooks of a published run: what the run keeps of them, and how they are built again."""

from pathlib import Path
from typing import Any

from cradleline.model.errors import WarehouseError
from cradleline.rulebooks.discovery.definitions import FOLDER, Definition, Installed, OfStudy
from cradleline.rulebooks.registry import SHIPPED, AnyRulebook
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.model import Study


def keep_rulebooks(study: Study, run_folder: Path) -> None:
    """Copy the study's own rulebooks into a run's folder, for its reports and exports."""
    for definition in study.origins.definitions.values():
        if isinstance(definition, OfStudy):
            (run_folder / definition.where).mkdir(parents=True, exist_ok=True)
            for name, content in definition.files:
                (run_folder / definition.where / name).write_bytes(content)


def _kept_folder(run: PublishedRun, name: str, record: dict[str, Any]) -> OfStudy:
    folder = run.path / FOLDER / name
    try:
        kept = OfStudy(name, tuple((f, (folder / f).read_bytes()) for f in sorted(record["files"])))
    except OSError:
        kept = None
    if kept is None or kept.checksum != record["sha256"]:
        raise WarehouseError(
            f"The run's copy of the rulebook {name} in {folder} is missing or has changed. Restore "
            "it from a backup, or run the study again."
        )
    return kept


def _definition(run: PublishedRun, name: str) -> Definition:
    # The manifest of an earlier release has no such entry, and all its rulebooks were shipped.
    record = run.manifest.get("rulebooks", {}).get(name, {})
    if record.get("origin") == OfStudy.origin:
        return _kept_folder(run, name, record)
    if record.get("origin") == Installed.origin:
        return Installed(name, record["package"], record["version"], record["sha256"])
    if name not in SHIPPED:
        raise WarehouseError(
            f"Run {run.run_id} uses the rulebook {name}, which this release does not ship. "
            "Upgrade Cradleline."
        )
    return SHIPPED[name]


def published_rulebook(run: PublishedRun, name: str) -> AnyRulebook:
    """A rulebook as a published run had it, whatever has happened to the study's folder since.

    Raises a CradlelineError if it is a plug-in that is no longer installed as it was.
    """
    return _definition(run, name).rulebook(run.manifest["settings"]["rulebooks"][name])


def added_checks(run: PublishedRun) -> dict[str, dict[str, str]]:
    """The entries that the rulebooks of a published run added to the catalogue of checks."""
    records = run.manifest.get("rulebooks", {}).values()
    return {name: entry for each in records for name, entry in each.get("checks", {}).items()}


def require_plug_ins(run: PublishedRun) -> None:
    """Raise a StudyError unless each plug-in of a published run is installed as it was."""
    for name in plug_in_checksums(run.manifest.get("rulebooks", {})):
        _definition(run, name).load()


def plug_in_checksums(records: dict[str, Any]) -> dict[str, str]:
    """The checksum of each installed rulebook among the `rulebooks` of a manifest."""
    return {n: each["sha256"] for n, each in records.items() if each["origin"] == Installed.origin}
