"""The rulebooks of one study, and what they add to its tables, checks and plausible ranges."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Any, Self

import polars as pl

from cradleline.model.checks import catalogue
from cradleline.model.errors import StudyError
from cradleline.model.findings import finding
from cradleline.model.resources import with_rulebooks
from cradleline.rulebooks.discovery.definitions import (
    FOLDER,
    MAIN_FILE,
    Definition,
    OfStudy,
    Shipped,
)
from cradleline.rulebooks.discovery.packages import installed_plug_ins
from cradleline.rulebooks.input_tables import InputTables
from cradleline.rulebooks.registry import Folders, own_rulebooks
from cradleline.rulebooks.settings import STUDY_FILE


def _is_yaml(path: Path) -> bool:
    return any(suffix.lower() in (".yaml", ".yml") for suffix in path.suffixes)


def rulebook_files(study: Path) -> list[Path]:
    """The YAML files in a study's folders `rulebooks/<id>/`. No other file there is ever read.

    Names such as `cases.yml` and `cases.yaml.txt` count too, so that they can be reported.
    """
    paths = study.glob(f"{FOLDER}/[!.]*/[!.~]*")
    return sorted(path for path in paths if path.is_file() and _is_yaml(path))


def as_folders(files: Iterable[tuple[str, bytes]]) -> Folders:
    """Group the contents of files named `rulebooks/<id>/<file>` by id."""
    folders: dict[str, list[tuple[str, bytes]]] = {}
    for name, content in sorted(files):
        path = PurePosixPath(name)
        folders.setdefault(path.parent.name, []).append((path.name, content))
    return {name: tuple(contents) for name, contents in folders.items()}


def read_folders(study: Path) -> Folders:
    """Read the study's folders in `rulebooks/`, also those that hold no YAML file."""
    try:
        files = [(path.as_posix(), path.read_bytes()) for path in rulebook_files(study)]
    except OSError as error:
        raise StudyError(
            f"{error.filename} cannot be read ({error.strerror}). Check its permissions."
        ) from None
    names = (path.name for path in study.glob(f"{FOLDER}/[!.]*") if path.is_dir())
    return {**dict.fromkeys(names, ()), **as_folders(files)}


def _refuse_clashes(what: str, taken: Iterable[str], added: Mapping[str, Iterable[str]]) -> None:
    """Raise an error if a rulebook adds a name that Cradleline or another rulebook has."""
    owners = dict.fromkeys(taken, "Cradleline")
    for rulebook, names in added.items():
        for name in names:
            if name in owners:
                raise StudyError(
                    f"The rulebook {rulebook} brings the {what} '{name}', which {owners[name]} "
                    "has already. Give it another name."
                )
            owners[name] = rulebook


@dataclass(frozen=True)
class StudyRulebooks:
    """The rulebooks that a study has switched on, by id, and the product types that they cover."""

    definitions: Mapping[str, Definition] = field(default_factory=dict)
    covered_types: tuple[str, ...] = ()

    @classmethod
    def of(cls, definitions: Mapping[str, Definition], covered_types: Iterable[str]) -> Self:
        """Combine the rulebooks. Raises a StudyError if two bring something of the same name."""
        combined = cls(definitions, tuple(covered_types))
        added = combined.not_shipped
        ranges = {name: each.supplements().monitoring for name, each in added.items()}
        _refuse_clashes("plausible range", with_rulebooks("monitoring.yaml"), ranges)
        # Rulebooks of one package may share a table or a check, if they declare it alike.
        tables = {name: [(t.name, t) for t in each.tables()] for name, each in added.items()}
        _refuse_clashes("table", (), _without_repeats(tables))
        checks = {name: list(each.supplements().checks.items()) for name, each in added.items()}
        _refuse_clashes("check", catalogue(), _without_repeats(checks))
        return combined

    @cached_property
    def not_shipped(self) -> dict[str, Definition]:
        """The study's own rulebooks and its plug-ins."""
        definitions = self.definitions.items()
        return {name: each for name, each in definitions if not isinstance(each, Shipped)}

    @cached_property
    def checksums(self) -> dict[str, str | None]:
        """The checksum of each rulebook that Cradleline does not ship."""
        return {name: each.checksum for name, each in self.not_shipped.items()}

    @cached_property
    def tables(self) -> InputTables:
        """The input tables that the study reads."""
        added = (table for each in self.not_shipped.values() for table in each.tables())
        return InputTables(tuple(dict.fromkeys(added)), self.covered_types)

    def records(self) -> dict[str, Any]:
        """The origin and checksum of each rulebook, for the entry `rulebooks` of a manifest."""
        return {name: each.record() for name, each in self.definitions.items()}

    def checks(self) -> dict[str, dict[str, str]]:
        """The entries that the rulebooks add to the catalogue of checks."""
        added = (each.added_checks() for each in self.definitions.values())
        return {name: entry for checks in added for name, entry in checks.items()}

    def ranges(self) -> dict[str, Any]:
        """The plausible ranges before the study changes any: the shipped and the rulebooks' own."""
        ranges = dict(with_rulebooks("monitoring.yaml"))
        for each in self.not_shipped.values():
            ranges |= each.supplements().monitoring
        return ranges

    def are_as_in(self, folders: Folders) -> bool:
        """Whether the study's own rulebooks were built from exactly those contents."""
        own = (each for each in self.definitions.values() if isinstance(each, OfStudy))
        return all(each.files == folders.get(each.id) for each in own)

    def notices(self, folders: Folders) -> Iterator[pl.DataFrame]:
        """Yield warnings on rulebooks that a user may believe to be in use, but that are not."""
        for name in own_rulebooks(folders):
            if name not in self.definitions:
                message = (
                    f"The rulebook {name} is not switched on, so it assesses nothing. List it "
                    f"under `rulebooks` in {STUDY_FILE}, or move its folder out of the study."
                )
                file = f"{FOLDER}/{name}/{MAIN_FILE}"
                yield finding("warning", "rulebook_not_used", message, file=file, subject=name)
        for plug_in in installed_plug_ins():
            used = self.definitions.get(plug_in.id)
            if used is not None and used.origin != "package":
                message = (
                    f"The installed package {plug_in.label} also offers a rulebook {used.id}. It "
                    f"is ignored, and the one in {used.where} is used. To use the package's, "
                    "one of the two needs another id."
                )
                yield finding(
                    "warning", "rulebook_id_taken", message, file=STUDY_FILE, subject=used.id
                )


def _without_repeats(added: Mapping[str, list[tuple[str, Any]]]) -> dict[str, list[str]]:
    """The names that each rulebook adds, less those that an earlier one has declared alike."""
    seen: list[tuple[str, Any]] = []
    names = {}
    for rulebook, entries in added.items():
        names[rulebook] = [name for name, entry in entries if (name, entry) not in seen]
        seen += entries
    return names


def being_validated(context: Any) -> StudyRulebooks:
    """The rulebooks of the study whose settings pydantic validates with that context."""
    return context if isinstance(context, StudyRulebooks) else StudyRulebooks()
