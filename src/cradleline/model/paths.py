"""Paths and file names that mean the same on Linux, macOS and Windows."""

import hashlib
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from cradleline.model.errors import CradlelineError

# A scheme has at least two letters, unlike a drive. pathlib leaves one of the two slashes after it.
_URL = re.compile(r"\s*(?P<scheme>[a-z][a-z0-9+.:-]+):([/\\]|$)", re.IGNORECASE)

_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.I | re.S)
"""Windows takes these names for devices, with any extension and in any folder."""
_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f]|[. ]$')
_MOST_BYTES = 150
"""Systems allow 255 for a name, of which extensions and prefixes take some."""
_READABLE_CHARACTERS = 60


def url_scheme(path: str | os.PathLike[str]) -> str | None:
    """Return the scheme of a URL that was given as a path, such as `s3`, or None for a path."""
    match = _URL.match(os.fspath(path))
    return match["scheme"] if match else None


def local_path(path: str | os.PathLike[str]) -> Path:
    """Return a path, and refuse a URL, which the system would take for a folder named `s3:`."""
    if scheme := url_scheme(path):
        # The rest of a URL may hold a password, so it is not repeated.
        raise CradlelineError(
            f"{scheme}://... is a URL, but this must be a path on a disk or a mounted drive. To "
            "keep the published runs in object storage too, set `mirror` in study.yaml."
        )
    return Path(path)


def is_legal_name(name: str) -> bool:
    """Tell whether every system, Windows included, allows a file or a folder of this name."""
    return not (
        _DEVICE.fullmatch(name) or _FORBIDDEN.search(name) or len(name.encode()) > _MOST_BYTES
    )


def _readable_part(text: str) -> str:
    return re.sub(r"[^a-z0-9_-]+", "_", text.lower())[:_READABLE_CHARACTERS]


def substitute_name(text: str) -> str:
    """Return a legal name for any text: its plain letters, and a digest that sets it apart."""
    return f"{_readable_part(text)}-{hashlib.sha256(text.encode()).hexdigest()[:8]}"


def file_name(text: str) -> str:
    """Return an id as a part of a file's name. Only one in plain lower case stays as it is."""
    return text if _readable_part(text) == text and is_legal_name(text) else substitute_name(text)


def caseless(name: str) -> str:
    """Return what is left of a name on a file system that ignores the case of letters."""
    return unicodedata.normalize("NFC", name).upper()


def folder_name(name: str, among: Iterable[str]) -> str:
    """Return the name of a company's folder or file, beside those of the names `among`.

    A name stays as it is if it is legal. Of names that differ only in case, the first in sorted
    order stays, and the others get substitutes.
    """
    has_twin = any(other < name and caseless(other) == caseless(name) for other in among)
    return name if is_legal_name(name) and not has_twin else substitute_name(name)


def subfolder(parent: Path, name: str) -> Path:
    """Return the folder that a name has in `parent`, or that it gets if it has none yet.

    A new folder has a substitute name if its own is illegal, or differs only in case from one that
    is there. An existing folder is found under either name.
    """
    own = parent / name
    # Where the name in the other case is not found too, the folder has exactly this name.
    if is_legal_name(name) and own.is_dir() and not (parent / name.swapcase()).exists():
        return own
    present = os.listdir(parent) if parent.is_dir() else []  # noqa: PTH208
    if name in present:
        return own
    substitute = substitute_name(name)
    is_taken = substitute in present or caseless(name) in map(caseless, present)
    return own if is_legal_name(name) and not is_taken else parent / substitute
