"""The links `latest` and `declared`, which are a convenience where the system allows links.

Nothing depends on them: the text file beside each says which run it is.
"""

import json
import shutil
from contextlib import suppress
from pathlib import Path

from cradleline.model import linux
from cradleline.model.files import rename


def is_present(path: Path) -> bool:
    """Tell whether anything has this name, be it a link that leads nowhere."""
    return path.is_symlink() or path.exists()


def discard(path: Path) -> None:
    """Remove a file, a link or a folder, as far as no other program keeps it open."""
    try:
        path.unlink(missing_ok=True)
    except OSError:
        shutil.rmtree(path, ignore_errors=True)


def target_name(link: Path, manifest_name: str) -> str | None:
    """Return the id of the run that a link stands for, whatever a copy has made of the link.

    Programs that copy or unpack a workdir may turn a link into a copy of the run's folder, or into
    a text file with the link's target. Only the last part of a target counts, since the rest may
    lead to the original workdir.
    """
    with suppress(OSError, ValueError, KeyError):
        if link.is_symlink():
            return link.readlink().name
        if link.is_dir():
            return str(json.loads((link / manifest_name).read_bytes())["run_id"])
        return Path(link.read_text("utf-8").strip()).name
    return None


def lead(link: Path, run_id: str | None, draft: Path) -> None:
    """Make a link lead to a run beside it, or remove it if there is no run or no link can be made.

    Windows forbids renaming over a link to a folder. So the new link is made under the name
    `draft`, and Linux swaps the two in one step. Elsewhere the old one is moved away first.
    """
    if run_id and link.is_symlink() and link.readlink() == Path(run_id):
        return
    aside = draft.with_name(f"{draft.name}-old")
    discard(draft)
    discard(aside)
    if run_id:
        with suppress(OSError, NotImplementedError):
            draft.symlink_to(run_id, target_is_directory=True)
    if not (draft.is_symlink() and is_present(link) and linux.exchange(draft, link)):
        if is_present(link):
            rename(link, aside)
        if draft.is_symlink():
            rename(draft, link)
    discard(draft)
    discard(aside)
