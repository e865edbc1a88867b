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
        kind, uuid, version = text.split("/")
        return cls(kind, uuid, version or None)


class Held(NamedTuple):
    """What a file holds. One that is not well-formed has no version, so it is fetched again."""

    dataset: Reference
    cites: list[Reference]


def _citations(root: xml.Element | None) -> list[Reference]:
    cited = {
        Reference(kind, uuid, standard_version(xml.attribute(each, "version")))
        for kind, path in _CITATIONS.items()
        for each in xml.find_all(root, path)
        if re.match(UUID, uuid := xml.reference(each) or "")
    }
    return sorted(cited, key=str)


def _held(asked: Reference, root: xml.Element | None) -> Held:
    if root is None:
        return Held(asked._replace(version=None), [])
    version = standard_version(xml.text(root, _OWN_VERSION)) or asked.version
    return Held(asked._replace(version=version), _citations(root))


def write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".partial")
    partial.write_bytes(content)
    partial.replace(path)


class MirrorFolder:
    """The index only saves work. Files that it does not describe are read, and not downloaded."""

    def __init__(self, folder: Path) -> None:
        self.datasets, self._index = folder / "ILCD", folder / "contents.json"
        self.files: dict[str, Held] = {}
        """By their path below `datasets`."""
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
            self.files[name] = indexed.get(name) or _held(named, parsed(path.read_bytes()))
        self._names = {held.dataset: name for name, held in self.files.items()}

    def _read_index(self) -> dict[str, Held]:
        try:
            index = json.loads(self._index.read_bytes())
            # Processes cite the same few thousand flows, so each citation is stored once.
            cited = [Reference.of(text) for text in index["cited"]]
            files = {
                name: Held(Reference.of(own), [cited[number] for number in numbers])
                for name, (own, numbers) in index["files"].items()
            }
            self.answers, self.states = dict(index["answers"]), dict(index["states"])
            self.other_models = dict(index["other_models"])
        except (OSError, ValueError, LookupError, TypeError):
            return {}
        return files

    def save(self) -> None:
        numbers: dict[Reference, int] = {}
        files = {
            name: [str(held.dataset), [numbers.setdefault(c, len(numbers)) for c in held.cites]]
            for name, held in self.files.items()
        }
        index = {
            "files": files,
            "cited": list(map(str, numbers)),
            "answers": self.answers,
            "states": self.states,
            "other_models": self.other_models,
        }
        write(self._index, json.dumps(index).encode())

    def file_of(self, dataset: Reference) -> str | None:
        """The file that holds exactly this version."""
        return self._names.get(dataset) if dataset.version else None

    def add(self, asked: Reference, content: bytes, root: xml.Element | None) -> str:
        held = _held(asked, root)
        suffix = held.dataset.version or "unversioned"
        name = self.file_of(held.dataset) or f"{asked.kind}/{asked.uuid}_{suffix}.xml"
        write(self.datasets / name, content)
        self.files[name], self._names[held.dataset] = held, name
        return name

    def keep_only(self, names: Collection[str]) -> None:
        for path in self.datasets.glob("*/*"):
            if path.relative_to(self.datasets).as_posix() not in names:
                path.unlink()
        self.files = {name: held for name, held in self.files.items() if name in names}
