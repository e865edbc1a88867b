"""The folder of a YAML rulebook, as the contents of its files."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import PurePosixPath
from typing import Self

from cradleline.model.errors import StudyError
from cradleline.model.parsing.yaml_models import model_from_yaml
from cradleline.model.parsing.yaml_values import YamlText
from cradleline.model.resources import resource
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.discovery.supplements import FILES
from cradleline.rulebooks.en15804.form.rulebook_file import RulebookFile

RULEBOOK_FILE, CASES_FILE = "rulebook.yaml", "cases.yaml"


@dataclass(frozen=True)
class RulebookFolder:
    """The content of `rulebook.yaml` and, if there is one, of `cases.yaml`."""

    where: str
    """The folder as messages name it."""
    rulebook_yaml: bytes
    cases_yaml: bytes | None = None

    @classmethod
    def of(cls, files: Mapping[str, bytes], where: str) -> Self:
        """Take the two files from a folder's files. A misspelt one is a mistake, not ignored."""
        names = (RULEBOOK_FILE, CASES_FILE)
        for name in files:
            is_yaml = {".yaml", ".yml"} & set(PurePosixPath(name.lower()).suffixes)
            if is_yaml and name not in names and not name.startswith((".", "~")):
                raise StudyError(
                    f"{where}/{name}: A rulebook's folder holds no other YAML files than "
                    f"{' and '.join(names)}, and the optional {', '.join(FILES)}. Rename or move "
                    f"it.{did_you_mean(name, (*names, *FILES))}"
                )
        if RULEBOOK_FILE not in files:
            raise StudyError(f"{where} has no {RULEBOOK_FILE}. Add it, or remove the folder.")
        return cls(where, files[RULEBOOK_FILE], files.get(CASES_FILE))

    @classmethod
    def shipped(cls, rulebook_id: str) -> Self:
        """Read the folder of a shipped rulebook, which may also hold numbers for its code."""
        where = f"config/rulebooks/{rulebook_id}"
        paths = (resource(where) / name for name in (RULEBOOK_FILE, CASES_FILE))
        return cls.of({path.name: path.read_bytes() for path in paths if path.exists()}, where)

    @property
    def name(self) -> str:
        """The folder's own name, which is the rulebook's id."""
        return PurePosixPath(self.where).name

    @property
    def form(self) -> RulebookFile:
        """The content of `rulebook.yaml`. A StudyError lists its mistakes."""
        return _read(self)[0]

    @property
    def text(self) -> YamlText:
        """The lines of the keys of `rulebook.yaml`."""
        return _read(self)[1]

    def path_of(self, file: str) -> str:
        """Name one of its files, as messages and findings do."""
        return f"{self.where}/{file}"


@cache
def _read(folder: RulebookFolder) -> tuple[RulebookFile, YamlText]:
    file = folder.path_of(RULEBOOK_FILE)
    return model_from_yaml(RulebookFile, folder.rulebook_yaml, file, RulebookFile.problems)
