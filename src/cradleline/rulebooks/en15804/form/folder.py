"""The folder of a YAML rulebook, as the contents of its files."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Self

from cradleline.model.errors import StudyError
from cradleline.model.parsing.yaml_models import Problems, model_from_yaml
from cradleline.model.resources import resource
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.discovery.supplements import FILES
from cradleline.rulebooks.en15804.form.rulebook_file import RulebookFile
from cradleline.rulebooks.en15804.form.without_code import problems_without_code

RULEBOOK_FILE, CASES_FILE = "rulebook.yaml", "cases.yaml"


@dataclass(frozen=True)
class RulebookFolder:
    """A rulebook's `rulebook.yaml`. `quality.rulebook_cases` reads its `cases.yaml`."""

    where: str
    """The folder as messages name it."""
    rulebook_yaml: bytes

    @classmethod
    def of(cls, files: Mapping[str, bytes], where: str) -> Self:
        """Take it from a folder's files. A file with a misspelt name is a mistake, not ignored."""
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
        return cls(where, files[RULEBOOK_FILE])

    @classmethod
    def shipped(cls, rulebook_id: str) -> Self:
        """Read the folder of a shipped rulebook, which may also hold numbers for its code."""
        where = f"config/rulebooks/{rulebook_id}"
        return cls(where, (resource(where) / RULEBOOK_FILE).read_bytes())

    @classmethod
    def beside(cls, module_file: str, rulebook_id: str) -> Self:
        """Read a plug-in's files from the folder of its module, whose `__file__` is given."""
        folder = Path(module_file).parent
        paths = (folder / name for name in (RULEBOOK_FILE, CASES_FILE))
        files = {path.name: path.read_bytes() for path in paths if path.exists()}
        return cls.of(files, f"{folder.name}/{rulebook_id}")

    @property
    def name(self) -> str:
        """The folder's own name, which is the rulebook's id."""
        return PurePosixPath(self.where).name

    @property
    def form(self) -> RulebookFile:
        """The content of `rulebook.yaml`. A StudyError lists its mistakes."""
        return _read(self)

    def refuse_what_needs_code(self, offered: Mapping[str, RulebookFile]) -> None:
        """Raise a StudyError if `rulebook.yaml` has a mistake, or cannot stand without code.

        `offered` are the rulebooks that it may name as `calculated_as`, by their ids.
        """

        def problems(form: RulebookFile) -> Problems:
            return [*form.problems(), *problems_without_code(form, offered)]

        model_from_yaml(RulebookFile, self.rulebook_yaml, self.path_of(RULEBOOK_FILE), problems)

    def path_of(self, file: str) -> str:
        """Name one of its files, as messages and findings do."""
        return f"{self.where}/{file}"


@cache
def _read(folder: RulebookFolder) -> RulebookFile:
    file = folder.path_of(RULEBOOK_FILE)
    return model_from_yaml(RulebookFile, folder.rulebook_yaml, file, RulebookFile.problems)[0]
