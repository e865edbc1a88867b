"""What has been decided about a published run. A run never changes, so its marks lie beside it."""

import getpass
import json
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from cradleline.model.files import write_whole
from cradleline.runtime.published.reader import PublishedRun

PINNED, APPROVED, RELEASED, MIRRORED = "pinned", "approved", "released", "mirrored"


def mark_file(run: PublishedRun, kind: str) -> Path:
    """Return the file that a mark of this kind has, if the run has one."""
    return run.path.parent / "marks" / f"{run.path.name}.{kind}.json"


def has_mark(run: PublishedRun, kind: str) -> bool:
    """Tell whether a run is marked as pinned, approved, released or mirrored, as `kind` says."""
    return mark_file(run, kind).exists()


def mark_of(run: PublishedRun, kind: str) -> dict[str, str]:
    """Return the `at`, `by` and `note` of a mark, or nothing if it is missing or damaged."""
    try:
        return dict(json.loads(mark_file(run, kind).read_bytes()))
    except (FileNotFoundError, ValueError):
        return {}


def set_mark(run: PublishedRun, kind: str, note: str = "") -> None:
    """Mark a run, with the time and the name of the user."""
    record = {"at": datetime.now(UTC).isoformat(timespec="seconds"), "by": "", "note": note}
    # Without a name in the environment, Windows looks for a module that only Unix has.
    with suppress(KeyError, OSError, ImportError):
        record["by"] = getpass.getuser()
    write_whole(mark_file(run, kind), json.dumps(record, ensure_ascii=False, indent=2).encode())


def remove_mark(run: PublishedRun, kind: str) -> None:
    """Take a mark away, if the run has it."""
    mark_file(run, kind).unlink(missing_ok=True)


def is_held(run: PublishedRun) -> bool:
    """Tell whether the gate has held a run back and nobody has approved it."""
    return bool(run.held) and not has_mark(run, APPROVED)
