"""What `cradleline runs` prints."""

from pathlib import Path

from cradleline.cli.output.text import line
from cradleline.runtime.published import run_registry as shelf
from cradleline.runtime.published.folder import LATEST


def print_runs(published: Path) -> None:
    found = shelf.runs(published)
    for run in found:
        words = [name for name in (LATEST, shelf.DECLARED) if shelf.linked(published, name) == run]
        words += ["held"] * shelf.is_held(run)
        marks = (shelf.APPROVED, shelf.PINNED, shelf.RELEASED)
        words += [kind for kind in marks if shelf.has_mark(run, kind)]
        counts = ", ".join(f"{n:,} {status}" for status, n in run.manifest["assessments"].items())
        line(f"{run.run_id}  {counts}  {' '.join(words)}".rstrip(), "bold" if words else "")
    if not found:
        line(f"{published} holds no run.")
