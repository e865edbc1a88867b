"""What a rulebook is made from, by where it comes from.

A definition is a plain value that compares by content. It is all that another process or a later
command needs to build the same rulebook again, and no definition is registered globally. So two
studies may each have a different rulebook of the same id.
"""

import copyreg
import hashlib
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any, ClassVar, cast

from typing_extensions import override

from cradleline.model.digest import digest
from cradleline.model.errors import StudyError
from cradleline.model.resources import resource
from cradleline.model.tables.model import Table
from cradleline.rulebooks.base import Rulebook
from cradleline.rulebooks.discovery import supplements
from cradleline.rulebooks.discovery.contract import problems_of_class, problems_of_instance
from cradleline.rulebooks.discovery.guard import guard
from cradleline.rulebooks.discovery.packages import PlugIn, installed_plug_ins, unusable
from cradleline.rulebooks.discovery.supplements import Supplements
from cradleline.rulebooks.en15804.from_yaml import load_epd_rulebook
from cradleline.rulebooks.settings import RulebookSettings

FOLDER, MAIN_FILE = "rulebooks", "rulebook.yaml"
"""A study's rulebook is the folder `rulebooks/<id>/`, which must hold that file."""

Files = tuple[tuple[str, bytes], ...]
"""The name and content of each YAML file in a rulebook's folder, sorted by name."""


def yaml_files(folder: Path) -> Files:
    """Read the YAML files of a shipped or installed rulebook's folder."""
    return tuple((path.name, path.read_bytes()) for path in sorted(folder.glob("[!.]*.yaml")))


@dataclass(frozen=True)
class Definition(ABC):
    """The source of one rulebook, from which its class is loaded."""

    origin: ClassVar[str]
    id: str

    @property
    @abstractmethod
    def where(self) -> str:
        """The rulebook's folder or package, as messages name it."""

    @property
    @abstractmethod
    def checksum(self) -> str | None:
        """The SHA-256 of the rulebook. The checksum of Cradleline covers a shipped one."""

    @abstractmethod
    def make_class(self) -> type[Rulebook[Any]]:
        """Import or build the class. Callers use `load`, which does that only once."""

    @abstractmethod
    def folder_content(self) -> Files:
        """The YAML files of the rulebook's folder."""

    def record(self) -> dict[str, Any]:
        """What a run's manifest says about where the rulebook came from."""
        record: dict[str, Any] = {"origin": self.origin, "sha256": self.checksum}
        if checks := self.added_checks():
            record["checks"] = checks
        return record

    def added_checks(self) -> dict[str, dict[str, str]]:
        """The entries that the rulebook adds to Cradleline's catalogue of checks."""
        return {name: check.model_dump() for name, check in self.supplements().checks.items()}

    def load(self) -> type[Rulebook[Any]]:
        """The rulebook's class. Raises a StudyError if the definition has a mistake."""
        return _loaded(self)

    def supplements(self) -> Supplements:
        """The checks, plausible ranges, header words and questions that the rulebook brings."""
        return _supplements(self)

    def tables(self) -> tuple[Table, ...]:
        """The input tables that the rulebook brings, with their header words."""
        return tuple(map(self.supplements().headers.added_to, self.load().tables))

    def rulebook(self, settings: RulebookSettings | Mapping[str, Any]) -> Rulebook[Any]:
        """The rulebook under a study's settings, which may be given as a manifest has them."""
        loaded = self.load()
        if not isinstance(settings, RulebookSettings):
            settings = loaded.settings_model.model_validate(settings)
        return loaded(settings)


@lru_cache(maxsize=64)
def _loaded(definition: Definition) -> type[Rulebook[Any]]:
    loaded = definition.make_class()
    # A worker cannot import a class that is built from YAML, and must not use another version of
    # a plug-in. So a rulebook travels as its definition and its settings.
    copyreg.pickle(loaded, lambda each: (definition.rulebook, (each.settings.model_dump(),)))
    return loaded


@lru_cache(maxsize=64)
def _supplements(definition: Definition) -> Supplements:
    return Supplements.read(dict(definition.folder_content()), definition.where)


def _from_yaml(definition: Definition) -> type[Rulebook[Any]]:
    files = {
        name: content
        for name, content in definition.folder_content()
        if name not in supplements.FILES
    }
    return load_epd_rulebook(files, definition.where)


@dataclass(frozen=True)
class Shipped(Definition):
    """A rulebook of Cradleline itself, with its data in config/rulebooks/<id>/."""

    origin = "shipped"
    target: str | None
    """Its class, as `module:Class`. It is None for a rulebook that is only YAML."""

    @property
    @override
    def where(self) -> str:
        return f"config/{FOLDER}/{self.id}"

    @property
    @override
    def checksum(self) -> None:
        return None

    @override
    def make_class(self) -> type[Rulebook[Any]]:
        if self.target is None:
            return _from_yaml(self)
        module, _, name = self.target.partition(":")
        return cast("type[Rulebook[Any]]", getattr(import_module(module), name))

    @override
    def folder_content(self) -> Files:
        return yaml_files(resource(self.where))

    @override
    def added_checks(self) -> dict[str, dict[str, str]]:
        return {}  # The catalogue has those of the shipped rulebooks already.


@dataclass(frozen=True)
class OfStudy(Definition):
    """A folder of YAML in a study. It is only read as data, and never runs code."""

    origin = "study"
    files: Files

    @property
    @override
    def where(self) -> str:
        return f"{FOLDER}/{self.id}"

    @property
    @override
    def checksum(self) -> str:
        return digest(self._checksums())

    def _checksums(self) -> dict[str, str]:
        return {name: hashlib.sha256(content).hexdigest() for name, content in self.files}

    @override
    def make_class(self) -> type[Rulebook[Any]]:
        return _from_yaml(self)

    @override
    def folder_content(self) -> Files:
        return self.files

    @override
    def record(self) -> dict[str, Any]:
        return super().record() | {"files": self._checksums()}


@dataclass(frozen=True)
class Installed(Definition):
    """A rulebook with code in another package, as it was when its checksum was taken."""

    origin = "package"
    package: str
    version: str
    sha256: str

    @property
    @override
    def where(self) -> str:
        return f"{self.package} {self.version}"

    @property
    @override
    def checksum(self) -> str:
        return self.sha256

    def _error(self, problem: str) -> StudyError:
        return unusable(self.id, self.where, problem)

    def _plug_in(self) -> PlugIn:
        """Find the package, which a worker or a later command may lack or have in another form."""
        wanted = (self.id, self.package)
        plug_in = next((p for p in installed_plug_ins() if (p.id, p.package) == wanted), None)
        if plug_in is not None and plug_in.checksum() == self.sha256:
            return plug_in
        state = "is not installed here"
        if plug_in is not None:
            state = f"differs from the {plug_in.label} that is installed here"
        raise StudyError(
            f"The run needs the rulebook {self.id} from the package {self.where} (checksum "
            f"{self.sha256[:12]}), which {state}. Install that package as it was, also on every "
            "worker, or run the study again. The tables of a published run can be read without it."
        )

    @override
    def make_class(self) -> type[Rulebook[Any]]:
        plug_in = self._plug_in()
        loaded = plug_in.load(self.sha256)
        if problems := list(problems_of_class(loaded, self.id)):
            raise self._error(" ".join(problems))
        return cast("type[Rulebook[Any]]", loaded)

    @override
    def folder_content(self) -> Files:
        return yaml_files(self._plug_in().module_folder())

    @override
    def record(self) -> dict[str, Any]:
        return super().record() | {"package": self.package, "version": self.version}

    @override
    def rulebook(self, settings: RulebookSettings | Mapping[str, Any]) -> Rulebook[Any]:
        try:
            rulebook = super().rulebook(settings)
        except StudyError:
            raise
        except Exception as error:
            problem = f"Creating it raised {type(error).__name__}: {error}."
            raise self._error(problem) from error
        if problems := list(problems_of_instance(rulebook)):
            raise self._error(" ".join(problems))
        guard(rulebook, self._error)
        return rulebook
