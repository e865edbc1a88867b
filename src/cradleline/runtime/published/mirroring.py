"""Copying published runs to a mirror, so that it never shows half a run or a held one.

A run's manifest is written after its other files, and `latest.txt` after the manifest. What an
interrupted copy leaves has no manifest, and is written again by the next.
"""

import hashlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from pyarrow import fs
from typing_extensions import override

from cradleline.model.errors import WarehouseError
from cradleline.model.files import flush_folders, write_whole
from cradleline.runtime.progress import progress
from cradleline.runtime.published import marks
from cradleline.runtime.published.folder import LATEST, MANIFEST, pointer_file
from cradleline.runtime.published.pointers import linked, runs
from cradleline.runtime.published.reader import PublishedRun

_FILES_AT_ONCE = 4


@dataclass(frozen=True)
class Destination:
    """A prefix in object storage, where each object appears whole or not at all."""

    file_system: fs.FileSystem
    root: str

    def read(self, name: str) -> bytes | None:
        """Return the content of a file, or None if there is no such file."""
        try:
            with self.file_system.open_input_file(f"{self.root}/{name}") as file:
                return bytes(file.read())
        except FileNotFoundError:
            return None

    def write(self, name: str, content: bytes) -> None:
        """Write a file that no reader uses yet."""
        with self.file_system.open_output_stream(f"{self.root}/{name}", compression=None) as file:
            file.write(content)

    def commit(self, name: str, content: bytes) -> None:
        """Write a file that tells readers to use those written before it."""
        self.write(name, content)


class FolderDestination(Destination):
    """A folder on a disk or a mounted drive, where a file appears whole only through a rename."""

    @override
    def write(self, name: str, content: bytes) -> None:
        Path(self.root, name).parent.mkdir(parents=True, exist_ok=True)
        super().write(name, content)

    @override
    def commit(self, name: str, content: bytes) -> None:
        path = Path(self.root, name)
        if path.name == MANIFEST:
            flush_folders([path.parent])
        write_whole(path, content)


def _checked_content(run: PublishedRun, name: str) -> bytes:
    file = run.path / name
    content = file.read_bytes() if file.is_file() else None
    if content is None or hashlib.sha256(content).hexdigest() != run.manifest["outputs"][name]:
        raise WarehouseError(f"{file} is missing or has changed. Restore it from a backup.")
    return content


def _copy_run(run: PublishedRun, destination: Destination) -> bool:
    """Copy a run unless the destination has it, and tell whether it was copied."""
    manifest = (run.path / MANIFEST).read_bytes()
    if destination.read(f"{run.run_id}/{MANIFEST}") == manifest:
        return False

    def copy(name: str) -> None:
        destination.write(f"{run.run_id}/{name}", _checked_content(run, name))

    progress.info("Mirroring run %s", run.run_id)
    with ThreadPoolExecutor(_FILES_AT_ONCE) as pool:
        list(pool.map(copy, run.manifest["outputs"]))
    if run.held:
        # The manifest still says that the run was held, so its approval goes with it.
        approval = marks.mark_file(run, marks.APPROVED)
        destination.commit(approval.relative_to(run.path.parent).as_posix(), approval.read_bytes())
    destination.commit(f"{run.run_id}/{MANIFEST}", manifest)
    return True


def copy_runs(published: Path, destination: Destination) -> list[str]:
    """Copy each run that the destination lacks and the gate does not hold. Return their ids.

    The newest goes first. A damaged run does not keep back the others, and is raised as a
    WarehouseError at the end. A fault of the destination is raised at once, as an OSError.
    """
    latest, copied, damaged = linked(published, LATEST), [], []
    for run in reversed(runs(published)):
        try:
            if marks.is_held(run):
                continue
            if _copy_run(run, destination):
                copied.append(run.run_id)
        except WarehouseError as error:
            damaged.append(str(error))
            continue
        if run == latest:
            destination.commit(pointer_file(published, LATEST).name, run.run_id.encode())
        if not marks.has_mark(run, marks.MIRRORED):
            marks.set_mark(run, marks.MIRRORED)
    if damaged:
        raise WarehouseError(" ".join(damaged))
    return sorted(copied)
