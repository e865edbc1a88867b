"""The folder that mirrors a node: its dataset files, and an index of what each holds and cites."""

import json
import re
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from cradleline.datasets.node.client import parsed, standard_version
from cradleline.model.parsing import xml
from cradleline.model.text import UUID

_CITATIONS = {
    "processes": "lifeCycleModelInformation/technology/processes/processInstance/"
    "referenceToProcess",
    "flows": "exchanges/exchange/referenceToFlowDataSet",
    "flowproperties": "flowProperties/flowProperty/referenceToFlowPropertyDataSet",
    "unitgroups": "flowPropertiesInformation/quantitativeReference/referenceToReferenceUnitGroup",
}
_OWN_VERSION = "administrativeInformation/publicationAndOwnership/dataSetVersion"


class Reference(NamedTuple):
    """A dataset on the node. Without a version it is the newest."""

    kind: str
    uuid: str
    version: str | None

    def __str__(self) -> str:
        return f"{self.kind}/{self.uuid}/{self.version or ''}"

    @classmethod
    def of(cls, text: str) -> "Reference":
        """Read a reference back from the text that `str` gives."""
        kind, uuid, version = text.split("/")
        return cls(kind, uuid, version or None)


class FileContents(NamedTuple):
    """The dataset that a mirrored file holds, and the datasets that it cites.

    A file that is not well-formed has no version, so it is fetched again.
    """

    dataset: Reference
    cites: list[Reference]


def _citations(root: xml.Element | None) -> list[Reference]:
    cited = {
        Reference(kind, uuid, standard_version(xml.attribute(element, "version")))
        for kind, path in _CITATIONS.items()
        for element in xml.find_all(root, path)
        if re.match(UUID, uuid := xml.reference(element) or "")
    }
    return sorted(cited, key=str)


def _contents_of(asked: Reference, root: xml.Element | None) -> FileContents:
    if root is None:
        return FileContents(asked._replace(version=None), [])
    version = standard_version(xml.text(root, _OWN_VERSION)) or asked.version
    return FileContents(asked._replace(version=version), _citations(root))


def write_atomically(path: Path, content: bytes) -> None:
    """Write a file under another name and then rename it, so that it is never half written."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".partial")
    partial.write_bytes(content)
    partial.replace(path)


class MirrorFolder:
    """The local copy of a node's datasets, with an index of them.

    The index only saves work. A file that it does not describe is read, not downloaded again.
    """

    def __init__(self, folder: Path) -> None:
        self.datasets, self._index = folder / "ILCD", folder / "contents.json"
        self.files: dict[str, FileContents] = {}
        """The mirrored files, by their path below `datasets`."""
        self.answers: dict[str, str | None] = {}
        """For each citation that no file meets by its version, the file that stands in, if any."""
        self.states: dict[str, str | None] = {}
        """For each kind, the checksum of the node's list when it gave those answers."""
        self.other_models: dict[str, list[str]] = {}
        """The models that are left out as another stock's, each with its processes' UUIDs."""
        indexed = self._read_index()
        for path in sorted(self.datasets.glob("*/*.xml")):
            name = path.relative_to(self.datasets).as_posix()
            named = Reference(path.parent.name, path.stem.partition("_")[0], None)
            self.files[name] = indexed.get(name) or _contents_of(named, parsed(path.read_bytes()))
        self._names = {contents.dataset: name for name, contents in self.files.items()}

    def _read_index(self) -> dict[str, FileContents]:
        try:
            index = json.loads(self._index.read_bytes())
            # Processes cite the same few thousand flows, so each citation is stored once.
            cited = [Reference.of(text) for text in index["cited"]]
            files = {
                name: FileContents(Reference.of(dataset), [cited[number] for number in numbers])
                for name, (dataset, numbers) in index["files"].items()
            }
            self.answers, self.states = dict(index["answers"]), dict(index["states"])
            self.other_models = dict(index["other_models"])
        except (OSError, ValueError, LookupError, TypeError):
            return {}
        return files

    def save(self) -> None:
        """Write the index, for the next update to start from."""
        numbers: dict[Reference, int] = {}
        files = {}
        for name, contents in self.files.items():
            cited = [numbers.setdefault(citation, len(numbers)) for citation in contents.cites]
            files[name] = [str(contents.dataset), cited]
        index = {
            "files": files,
            "cited": list(map(str, numbers)),
            "answers": self.answers,
            "states": self.states,
            "other_models": self.other_models,
        }
        write_atomically(self._index, json.dumps(index).encode())

    def file_of(self, dataset: Reference) -> str | None:
        """Name the file that holds exactly this version, if there is one."""
        return self._names.get(dataset) if dataset.version else None

    def add(self, asked: Reference, content: bytes, root: xml.Element | None) -> str:
        """Store a downloaded dataset, whose parsed XML is `root`, and return its file's name."""
        contents = _contents_of(asked, root)
        suffix = contents.dataset.version or "unversioned"
        name = self.file_of(contents.dataset) or f"{asked.kind}/{asked.uuid}_{suffix}.xml"
        write_atomically(self.datasets / name, content)
        self.files[name], self._names[contents.dataset] = contents, name
        return name

    def keep_only(self, names: Collection[str]) -> None:
        """Delete every mirrored file that is not among the names."""
        for path in self.datasets.glob("*/*"):
            if path.relative_to(self.datasets).as_posix() not in names:
                path.unlink()
        self.files = {name: contents for name, contents in self.files.items() if name in names}
