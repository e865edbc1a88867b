"""Which runs are `latest` and `declared`, also in a workdir that has been copied or has no links.

`latest.txt` and `declared.txt` each hold the id of a run. A workdir of an earlier release has only
links in their place, and a copy may have lost even those.
"""

from contextlib import suppress
from pathlib import Path

from cradleline.model.files import rename
from cradleline.runtime.progress import progress
from cradleline.runtime.published.folder import (
    DECLARED,
    LATEST,
    MANIFEST,
    follow,
    point,
    pointer_file,
)
from cradleline.runtime.published.links import target_name
from cradleline.runtime.published.marks import PINNED, has_mark, is_held, mark_of
from cradleline.runtime.published.reader import PublishedRun


def runs(published: Path) -> list[PublishedRun]:
    """Return the published runs, the oldest first."""
    folders = (path.parent for path in sorted(published.glob(f"[!.]*/{MANIFEST}")))
    return [
        PublishedRun(folder)
        for folder in folders
        if folder.name not in (LATEST, DECLARED) and not folder.is_symlink()
    ]


def _run_named(published: Path, run_id: str | None) -> PublishedRun | None:
    with suppress(OSError):
        if run_id and Path(run_id).name == run_id and (published / run_id / MANIFEST).is_file():
            return PublishedRun(published / run_id)
    return None


def _of_pointer(published: Path, name: str) -> PublishedRun | None:
    try:
        run_id = pointer_file(published, name).read_text("utf-8-sig", "replace").strip()
    except (FileNotFoundError, NotADirectoryError):
        return None
    return _run_named(published, run_id)


def _of_link(published: Path, name: str) -> PublishedRun | None:
    link = published / name
    run = _run_named(published, target_name(link, MANIFEST))
    if run is None and not link.is_symlink():
        # Someone may have been handed the folder `latest` alone.
        return _run_named(published, name)
    return run


def _newest_not_held(published: Path) -> PublishedRun | None:
    """Work out `latest`: each run becomes it, unless the gate holds it and nobody approves it."""
    return next((run for run in reversed(runs(published)) if not is_held(run)), None)


def _last_pinned(published: Path) -> PublishedRun | None:
    """Work out `declared`: the run that was pinned last, unless a later run did not have it so."""
    found = runs(published)
    times = {run: mark_of(run, PINNED).get("at", "") for run in found if has_mark(run, PINNED)}
    if not times:
        return None
    last, newest = max(reversed(times), key=times.__getitem__), found[-1].manifest
    if newest["published_at"] > times[last] and newest.get("declared") != last.path.name:
        return None
    return last


def linked(published: Path, name: str) -> PublishedRun | None:
    """Return the run that is `latest` or `declared`, as `name` says, or None if there is none."""
    if run := _of_pointer(published, name):
        return run
    if name == LATEST:
        return _of_link(published, LATEST) or _newest_not_held(published)
    if pointer_file(published, LATEST).exists():
        return None
    # If the link `latest` has survived, so would this one have.
    has_links = _of_link(published, LATEST) is not None
    return _of_link(published, DECLARED) or (None if has_links else _last_pinned(published))


def mend_pointers(published: Path) -> None:
    """Write the text files that are missing, and make the links agree. It needs the lock."""
    # Once `latest.txt` exists, a missing `declared.txt` means that no run is declared.
    for name in (DECLARED, LATEST):
        run = linked(published, name)
        if run and run.path.name == name:
            rename(run.path, published / run.run_id)
            run = PublishedRun(published / run.run_id)
        if run is None or _of_pointer(published, name):
            follow(published, name, run.path.name if run else None)
            continue
        if _of_link(published, name) is None:
            progress.warning(
                "Nothing in %s said which run is %s. It is %s.", published, name, run.run_id
            )
        point(published, name, run.path.name)
