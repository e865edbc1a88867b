"""The rulebooks that a study can switch on, and which of them an id stands for.

A shipped rulebook is found by its folder. One with code is a class with an `id` in the module
`rulebook.py` of a package in `rulebooks/`. One without is `config/rulebooks/<id>/rulebook.yaml`.
docs/reference/plug-ins.md describes the rulebooks of studies and of other packages.
"""

from collections.abc import Iterator, Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

from cradleline.model.errors import StudyError
from cradleline.model.resources import resource
from cradleline.model.text import closest, did_you_mean
from cradleline.rulebooks.base import Rulebook
from cradleline.rulebooks.discovery.definitions import (
    FOLDER,
    MAIN_FILE,
    Definition,
    Files,
    Installed,
    OfStudy,
    Shipped,
)
from cradleline.rulebooks.discovery.packages import GROUP, installed_plug_ins

AnyRulebook = Rulebook[Any]

Folders = Mapping[str, Files]
"""The contents of a study's folders in `rulebooks/`, by their names."""


def shipped_with_code() -> Iterator[Shipped]:
    """Find the shipped rulebooks that are a class in a module `rulebook.py`."""
    for path in sorted(Path(__file__).parent.glob("*/rulebook.py")):
        module = import_module(f"cradleline.rulebooks.{path.parent.name}.rulebook")
        for name, member in vars(module).items():
            is_rulebook = isinstance(member, type) and issubclass(member, Rulebook)
            if is_rulebook and member.__module__ == module.__name__ and hasattr(member, "id"):
                yield Shipped(member.id, f"{module.__name__}:{name}")


def in_order_of_precedence(definitions: Mapping[str, Definition]) -> dict[str, Definition]:
    """Sort rulebooks into the order in which they are offered to a new study."""
    ranks = {name: each.supplements().new_study.precedence for name, each in definitions.items()}
    return {name: definitions[name] for name in sorted(ranks, key=lambda n: (ranks[n], n))}


def _shipped() -> dict[str, Definition]:
    folders = (path.parent for path in resource(f"config/{FOLDER}").glob(f"*/{MAIN_FILE}"))
    in_yaml = [Shipped(folder.name, None) for folder in folders]
    return in_order_of_precedence({each.id: each for each in (*in_yaml, *shipped_with_code())})


SHIPPED = _shipped()
"""The definitions of Cradleline's own rulebooks, by id."""
RULEBOOKS: dict[str, type[AnyRulebook]] = {name: each.load() for name, each in SHIPPED.items()}
"""Their classes. A study may have others, so code that serves one asks the study instead."""


def specific_tables() -> set[str]:
    """The names of the shipped tables that only some rulebooks read."""
    return {name for rulebook in RULEBOOKS.values() for name in rulebook.own_tables}


def own_rulebooks(folders: Folders) -> list[str]:
    """The names of those of a study's folders that hold a rulebook."""
    return [name for name, files in folders.items() if MAIN_FILE in dict(files)]


def _installed(name: str) -> Installed | None:
    offers = [each for each in installed_plug_ins() if each.id == name]
    if len(offers) > 1:
        packages = " and ".join(sorted(each.label for each in offers))
        raise StudyError(f"The packages {packages} each offer {name}. Uninstall all but one.")
    if not offers:
        return None
    return Installed(name, offers[0].package, offers[0].version, offers[0].checksum())


def _unknown(name: str, folders: Folders) -> StudyError:
    if name in folders:
        similar = closest(MAIN_FILE, dict(folders[name]))
        hint = f" Rename {similar} to that." if similar else " Add it."
        return StudyError(f"The folder {FOLDER}/{name} has no file {MAIN_FILE}.{hint}")
    installed = sorted(each.id for each in installed_plug_ins())
    known = list(dict.fromkeys([*SHIPPED, *own_rulebooks(folders), *installed]))
    return StudyError(
        f"No rulebook of this id is shipped, installed or in the study. Choose from "
        f"{', '.join(known)}.{did_you_mean(name, known)} A rulebook of your own is a "
        f"folder {FOLDER}/<id>/ with a {MAIN_FILE}, or an installed package with an entry point "
        f"in the group {GROUP}."
    )


def find_rulebook(name: str, folders: Folders) -> Definition:
    """The rulebook that an id in study.yaml stands for. Raises a StudyError if there is none.

    Installing a package never changes the meaning of an id that a study could use without it.
    """
    if name in own_rulebooks(folders):
        if name in SHIPPED:
            raise StudyError(
                f"The folder {FOLDER}/{name} has the id of a rulebook that Cradleline ships. Give "
                "your rulebook another id, or remove the folder to use the shipped one."
            )
        return OfStudy(name, folders[name])
    if found := SHIPPED.get(name) or _installed(name):
        return found
    raise _unknown(name, folders)


def rulebook_of(name: str, settings: dict[str, Any]) -> AnyRulebook:
    """A shipped rulebook under the `settings` that a run or a release records.

    `study.published.published_rulebook` serves the rulebooks of studies and packages too.
    """
    return SHIPPED[name].rulebook(settings["rulebooks"][name])
