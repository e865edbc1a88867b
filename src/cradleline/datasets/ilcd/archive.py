"""Reads the dataset files of an archive, a folder or a single file, without extracting to disk."""

import hashlib
import lzma
import os
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from cradleline.model.catalog.cited import limit

DATASET_SUFFIXES = (".xml", ".json")
_UNUSED_FOLDERS = {"contacts", "external_docs", "schemas", "sources", "stylesheets"}
_BROKEN = (
    zipfile.BadZipFile,
    tarfile.TarError,
    lzma.LZMAError,
    zlib.error,
    EOFError,
    NotImplementedError,  # a zip of an unknown version
    ValueError,  # a name in no known encoding
)

Member = tuple[str, bytes | str]
"""A file's name, and its content or the reason why it is not read."""


class ArchiveError(Exception):
    """A source cannot be read at all. The message says why, and what to do."""


def _parts(name: str) -> PurePosixPath:
    return PurePosixPath(name.lower().replace("\\", "/"))


def _wanted(name: str) -> bool:
    path = _parts(name)
    return (
        path.suffix in DATASET_SUFFIXES
        and not path.name.startswith(".")
        and path.parent.name not in _UNUSED_FOLDERS
        and "__macosx" not in path.parts
    )


def _objection(name: str, size: int) -> str | None:
    """Give the reason why a file must not be read, or None if it may be."""
    if _parts(name).is_absolute() or ".." in _parts(name).parts:
        return "its path leaves the archive"
    if size > limit("file_bytes"):
        return f"it is larger than {limit('file_bytes'):,} bytes"
    return None


def _refuse_beyond_limits(files: int, expanded: int, packed: int) -> None:
    if files > limit("files"):
        raise ArchiveError(f"It holds more than {limit('files'):,} files. Split it.")
    if expanded > limit("expanded_bytes"):
        raise ArchiveError(f"It expands beyond {limit('expanded_bytes'):,} bytes. Split it.")
    if expanded > max(limit("expansion") * packed, limit("expansion_from_bytes")):
        raise ArchiveError(
            f"It expands to more than {limit('expansion')} times its size, which datasets do not. "
            "If it is sound, unpack it and give the folder."
        )


def _of_folder(folder: Path) -> Iterator[Member]:
    root = folder.resolve()
    paths = (Path(parent, name) for parent, dirs, files in os.walk(root) for name in dirs + files)
    entries = {path.relative_to(root).as_posix(): path for path in paths}
    _refuse_beyond_limits(len(entries), 0, 0)
    for name, path in sorted(entries.items()):
        try:
            if path.is_symlink() and not path.resolve().is_relative_to(root):
                if _wanted(name) or path.is_dir():
                    yield name, "it is a link that leaves the folder"
            elif _wanted(name) and path.is_file():
                yield name, _objection(name, path.stat().st_size) or path.read_bytes()
        except OSError as error:
            yield name, str(error.strerror)


def _of_zip(path: Path) -> Iterator[Member]:
    with zipfile.ZipFile(path) as archive:
        # Python reads no more of a member than its stated size, so the directory can be trusted.
        wanted = sorted(
            (info for info in archive.infolist() if _wanted(info.filename)),
            key=lambda info: info.filename,
        )
        expanded = sum(info.file_size for info in wanted)
        _refuse_beyond_limits(len(wanted), expanded, path.stat().st_size)
        for info in wanted:
            try:
                yield info.filename, _objection(info.filename, info.file_size) or archive.read(info)
            except (*_BROKEN, RuntimeError, OSError) as error:
                yield info.filename, str(error)


def _of_tar(path: Path) -> Iterator[Member]:
    expanded, packed = 0, path.stat().st_size
    with tarfile.open(path, "r|*") as archive:
        for count, info in enumerate(archive, start=1):
            expanded += info.size
            _refuse_beyond_limits(count, expanded, packed)
            if not _wanted(info.name) or info.isdir():
                continue
            objection = _objection(info.name, info.size) if info.isfile() else "it is a link"
            file = None if objection else archive.extractfile(info)
            yield info.name, file.read() if file else str(objection)


def members(path: Path) -> Iterator[Member]:
    """Yield each XML or JSON file of a source, with its content or the reason why it is unread."""
    try:
        if path.is_dir():
            yield from _of_folder(path)
        elif path.suffix.lower() in DATASET_SUFFIXES:
            yield path.name, _objection(path.name, path.stat().st_size) or path.read_bytes()
        elif {".tar", ".tgz"} & {suffix.lower() for suffix in path.suffixes}:
            yield from _of_tar(path)
        else:
            yield from _of_zip(path)
    except _BROKEN:
        raise ArchiveError(
            "It is not a whole zip or tar archive. Give one of those, a folder, a single XML or "
            "JSON dataset, or a CSV table."
        ) from None


def checksum(path: Path) -> str:
    """Return the SHA-256 of a file, or for a folder that of its datasets' names and checksums."""
    if not path.is_dir():
        if path.stat().st_size > limit("archive_bytes"):
            raise ArchiveError(f"It is larger than {limit('archive_bytes'):,} bytes. Split it.")
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    digest = hashlib.sha256()
    for name, content in members(path):
        digest.update(name.encode(errors="surrogateescape") + b"\0")
        digest.update(hashlib.sha256(content if isinstance(content, bytes) else b"").digest())
    return digest.hexdigest()
