"""Paths as the public functions take them."""

from os import PathLike
from pathlib import Path

from cradleline.model.paths import local_path

StrPath = str | PathLike[str]


def optional(path: StrPath | None) -> Path | None:
    """Return the path made absolute, or None if none is given. A URL is refused."""
    return None if path is None else local_path(path).resolve()
