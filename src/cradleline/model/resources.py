"""Where config/ and warehouse/ are: inside an installed wheel, or at the top of a checkout."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parents[1]
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def resource(relative: str) -> Path:
    """The path of a shipped file, given relative to the top of the repository."""
    packaged = _PACKAGE / "_data"
    return (packaged if packaged.is_dir() else _PACKAGE.parents[1]) / relative


@cache
def config(relative: str) -> Any:
    """The content of a YAML file in config/. Callers must not change it."""
    return yaml.load(resource(f"config/{relative}").read_text(encoding="utf-8"), _LOADER)


@cache
def with_rulebooks(name: str) -> dict[str, Any]:
    """The entries of a file in config/, then those of the files of that name in its rulebooks."""
    entries = dict(config(name)) if resource(f"config/{name}").exists() else {}
    for part in of_rulebooks(name):
        entries |= part
    return entries


def of_rulebooks(name: str) -> list[Any]:
    """The content of the file of that name in each folder of config/rulebooks/ that has one."""
    paths = sorted(resource("config/rulebooks").glob(f"*/{name}"))
    return [config(f"rulebooks/{path.parent.name}/{name}") for path in paths]
