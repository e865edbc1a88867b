"""Where config/ and warehouse/ are: inside an installed wheel, or at the top of a checkout."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parents[1]
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def resource(relative: str) -> Path:
    packaged = _PACKAGE / "_data"
    return (packaged if packaged.is_dir() else _PACKAGE.parents[1]) / relative


@cache
def config(relative: str) -> Any:
    """The content of a YAML file in config/. Callers must not change it."""
    return yaml.load(resource(f"config/{relative}").read_text(encoding="utf-8"), _LOADER)
