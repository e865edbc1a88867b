"""Which software makes a run."""

import hashlib
import platform
from collections.abc import Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path

from cradleline.model.digest import digest
from cradleline.model.resources import resource

_LIBRARIES = (
    *("cradleline", "duckdb", "great-expectations", "lxml", "numpy", "openpyxl", "pandas"),
    *("polars", "pyarrow", "pycountry", "python-calamine", "python-dateutil", "scipy", "xlrd"),
)


def _of_files(root: Path, pattern: str) -> str:
    whole = hashlib.sha256()
    for path in sorted(root.rglob(pattern)):
        whole.update(path.relative_to(root).as_posix().encode() + b"\0" + path.read_bytes())
    return whole.hexdigest()


@cache
def versions() -> Mapping[str, str]:
    """Return the versions of Python and the libraries, and checksums of the code and the config."""
    return {
        "python": platform.python_version(),
        **{library: version(library) for library in _LIBRARIES},
        "code_sha256": _of_files(Path(__file__).parents[1], "*.py"),
        "config_sha256": _of_files(resource("config"), "*.yaml"),
    }


def software(recorded: Mapping[str, object] | None = None) -> str:
    """The checksum of this software, or of that whose versions a manifest has `recorded`."""
    return digest([(recorded or versions()).get(name) for name in versions()])
