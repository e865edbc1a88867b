"""The rulebooks that a study can switch on.

A shipped rulebook is found by its folder. One with code is a class with an `id` in the module
`rulebook.py` of a package in `rulebooks/`. One without is `config/rulebooks/<id>/rulebook.yaml`.
"""

from importlib import import_module
from pathlib import Path
from typing import Any

from cradleline.model.resources import resource
from cradleline.rulebooks.base import Rulebook

AnyRulebook = Rulebook[Any]


def _shipped() -> dict[str, type[AnyRulebook]]:
    found: dict[str, type[AnyRulebook]] = {}
    for path in sorted(Path(__file__).parent.glob("*/rulebook.py")):
        module = import_module(f"cradleline.rulebooks.{path.parent.name}.rulebook")
        for member in vars(module).values():
            is_rulebook = isinstance(member, type) and issubclass(member, Rulebook)
            if is_rulebook and member.__module__ == module.__name__ and hasattr(member, "id"):
                found[member.id] = member
    for path in sorted(resource("config/rulebooks").glob("*/rulebook.yaml")):
        if path.parent.name not in found:
            from_yaml = import_module("cradleline.rulebooks.en15804.from_yaml")
            files = {file.name: file.read_bytes() for file in path.parent.glob("*.yaml")}
            where = f"config/rulebooks/{path.parent.name}"
            found[path.parent.name] = from_yaml.load_epd_rulebook(files, where)
    return found


RULEBOOKS = _shipped()


def rulebook_of(name: str, settings: dict[str, Any]) -> AnyRulebook:
    """As a published run had it. `settings` are those of its manifest."""
    return RULEBOOKS[name](
        RULEBOOKS[name].settings_model.model_validate(settings["rulebooks"][name])
    )
