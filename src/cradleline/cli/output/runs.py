"""What `cradleline runs` prints."""

from pathlib import Path

from cradleline.cli.output.text import line
from cradleline.runtime.published import run_registry
from cradleline.runtime.published.folder import LATEST


def print_runs(published: Path) -> None:
    """Print a line for each published run, with its counts and its marks."""
    found, unmirrored = run_registry.runs(published), run_registry.awaiting_mirror(published)
    for run in found:
        words = [
            name
            for name in (LATEST, run_registry.DECLARED)
            if run_registry.linked(published, name) == run
        ]
        if run_registry.is_held(run):
            words.append("held")
        marks = (run_registry.APPROVED, run_registry.PINNED, run_registry.RELEASED)
        words += [kind for kind in marks if run_registry.has_mark(run, kind)]
        if run in unmirrored:
            words.append("not mirrored")
        counts = ", ".join(f"{n:,} {status}" for status, n in run.manifest["assessments"].items())
        line(f"{run.run_id}  {counts}  {' '.join(words)}".rstrip(), "bold" if words else "")
    if not found:
        line(f"{published} holds no run.")
