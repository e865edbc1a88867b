"""Installed packages that offer a rulebook through the entry point group `cradleline.rulebooks`.

Listing the entry points runs none of their code. A package is imported only when a study
switches its rulebook on, so a broken one does no harm to other studies.
"""

import inspect
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import EntryPoint, distributions
from importlib.util import find_spec
from pathlib import Path

from cradleline.model.digest import digest
from cradleline.model.errors import StudyError
from cradleline.model.files import checksum
from cradleline.model.text import snake

GROUP = "cradleline.rulebooks"

_checksums_at_import: dict[str, str] = {}
"""The checksum that each entry point's package had when this process imported it."""


def unusable(rulebook: str, package: str, problem: str) -> StudyError:
    """Make an error that names a plug-in, says what is wrong with it and gives the remedy."""
    return StudyError(
        f"The rulebook {rulebook} of the package {package} cannot be used. {problem} "
        "Correct or reinstall the package, or switch the rulebook off in study.yaml."
    )


@dataclass(frozen=True)
class PlugIn:
    """An entry point, whose name is the `id` of the rulebook that it offers."""

    id: str
    package: str
    version: str
    target: str
    """The rulebook's class, as `module:Class`."""
    listed_files: tuple[tuple[str, Path], ...] = ()
    """The name and path of each file that the installer has recorded for the package."""

    @property
    def label(self) -> str:
        """The package's name and version, as messages give them."""
        return f"{self.package} {self.version}"

    def _error(self, problem: str) -> StudyError:
        return unusable(self.id, self.label, problem)

    @property
    def module(self) -> str:
        """The name of the module that holds the rulebook's class."""
        return self.target.partition(":")[0].strip()

    def module_folder(self) -> Path:
        """The folder of that module, in which the rulebook's optional YAML files lie."""
        self.load(self.checksum())
        return Path(inspect.getfile(sys.modules[self.module])).parent

    def folders(self) -> list[Path]:
        """The folders of the top-level Python package that holds the rulebook."""
        top_level = self.module.partition(".")[0]
        spec = find_spec(top_level) if top_level.isidentifier() else None
        if spec is None:
            raise self._error(f"Its entry point names '{self.target}', which is not installed.")
        if not spec.submodule_search_locations:
            raise self._error(
                f"{top_level} is a single module. It must be a folder with an __init__.py, so "
                "that a change to any of its files can be noticed."
            )
        return [Path(folder) for folder in spec.submodule_search_locations]

    def checksum(self) -> str:
        """The SHA-256 of the package's version and of all its files, both code and data."""
        files = dict(self.listed_files)
        for folder in self.folders():
            files |= {p.relative_to(folder.parent).as_posix(): p for p in folder.rglob("*")}
        try:
            checksums = {
                name: checksum(path)
                for name, path in files.items()
                if _is_content(name) and path.is_file()
            }
        except OSError as error:
            raise self._error(f"{error.filename} cannot be read ({error.strerror}).") from None
        return digest(self.package, self.version, self.target, checksums)

    def load(self, expected_checksum: str) -> object:
        """Import what the entry point names. Python cannot import a changed package again."""
        if _checksums_at_import.get(self.target, expected_checksum) != expected_checksum:
            raise StudyError(
                f"The package {self.package} has changed since Python imported it. Restart "
                "Python, so that its new code is used."
            )
        try:
            loaded = EntryPoint(self.id, self.target, GROUP).load()
        except (Exception, SystemExit) as error:
            problem = f"Importing {self.target} raised {type(error).__name__}: {error}."
            raise self._error(problem) from error
        finally:
            if self.module in sys.modules:
                _checksums_at_import[self.target] = expected_checksum
        return loaded


def _is_content(name: str) -> bool:
    """Whether a file is the same on every machine, unlike bytecode and the installer's records."""
    return not any(
        part.startswith(".") or part.endswith(("__pycache__", ".dist-info", ".egg-info", ".pth"))
        for part in name.split("/")
    )


def installed_plug_ins() -> Iterator[PlugIn]:
    """Yield the entry points of all installed packages. Of two versions, the first counts."""
    seen: set[str] = set()
    for distribution in distributions():
        try:
            if not (offered := distribution.entry_points.select(group=GROUP)):
                continue
            package, version = distribution.name, distribution.version
            files = tuple((f.as_posix(), Path(f.locate())) for f in distribution.files or ())
        except (OSError, ValueError, TypeError, KeyError):
            # Some package has damaged metadata, which must not stop studies that do not use it.
            continue
        if package and snake(package) not in seen:
            seen.add(snake(package))
            yield from (PlugIn(e.name, package, version, e.value, files) for e in offered)
