"""The XML files of an ILCD zip or folder. Nothing is extracted to disk."""

import hashlib
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

_UNUSED_FOLDERS = {"__macosx", "contacts", "external_docs", "schemas", "sources", "stylesheets"}


def _wanted(name: str) -> bool:
    path = PurePosixPath(name.lower().replace("\\", "/"))
    return (
        path.suffix == ".xml"
        and not path.name.startswith(".")
        and path.parent.name not in _UNUSED_FOLDERS
        and "__macosx" not in path.parts
    )


def _folder_members(folder: Path) -> list[str]:
    names = (path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
    return sorted(filter(_wanted, names))


def members(path: Path) -> Iterator[tuple[str, bytes | Exception]]:
    """Each file's name and content, or what kept it from being read."""
    if path.is_dir():
        for name in _folder_members(path):
            try:
                yield name, (path / name).read_bytes()
            except OSError as error:
                yield name, error
        return
    with zipfile.ZipFile(path) as archive:
        for member in sorted(archive.infolist(), key=lambda member: member.filename):
            if not _wanted(member.filename):
                continue
            try:
                yield member.filename, archive.read(member)
            except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
                yield member.filename, error


def checksum(path: Path) -> str:
    """SHA-256 of a file; of a folder, that of its datasets' names and checksums."""
    if not path.is_dir():
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    digest = hashlib.sha256()
    for name, content in members(path):
        digest.update(name.encode(errors="surrogateescape") + b"\0")
        digest.update(hashlib.sha256(content if isinstance(content, bytes) else b"").digest())
    return digest.hexdigest()
