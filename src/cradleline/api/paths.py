"""Paths as the public functions take them."""

from os import PathLike
from pathlib import Path

StrPath = str | PathLike[str]


def optional(path: StrPath | None) -> Path | None:
    """The path made absolute, or None if none is given."""
    return None if path is None else Path(path).resolve()
