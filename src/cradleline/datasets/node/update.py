"""Updates a node's mirror: fetches what is listed, then what that cites, and removes the rest."""

import json
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from threading import Lock

from cradleline.datasets.ilcd.source import NODE_REMARKS
from cradleline.datasets.node.client import (
    Listing,
    NodeClient,
    NodeError,
    RefusedError,
    UnreachableError,
    parsed,
    version_order,
)
from cradleline.datasets.node.folder import MirrorFolder, Reference, write_atomically
from cradleline.model.parsing import xml

_PROCESSES, _METHODS, _MODELS = "processes", "lciamethods", "lifecyclemodels"
_CITED_KINDS = ("flows", "flowproperties", "unitgroups")
"""These are fetched only where something cites them, since a node may hold 100,000 flows."""
_THREADS = 4
_NAMED = 3


def _in_threads(
    work: Callable[[Reference], str | None], asked: list[Reference]
) -> list[str | None]:
    pool = ThreadPoolExecutor(_THREADS)
    try:
        return list(pool.map(work, asked))
    finally:
        pool.shutdown(cancel_futures=True)


def _first_names(names: Iterable[str]) -> str:
    """Name the first few in alphabetical order, and count the others."""
    ordered = sorted(names)
    more = len(ordered) - _NAMED
    return ", ".join(ordered[:_NAMED]) + (f" and {more} more" if more > 0 else "")


class Update:
    """One update of a mirror from its node. `downloads` counts the datasets fetched."""

    def __init__(self, node: NodeClient, folder: MirrorFolder, stock: str | None) -> None:
        self._node, self._folder = node, folder
        self._prefix = f"datastocks/{node.stock(stock)}/" if stock else ""
        self._lock = Lock()
        self._wanted: set[str] = set()
        self._file_of_citation: dict[Reference, str | None] = {}
        self._refused: set[Reference] = set()
        self._remarks: list[tuple[str, str, str]] = []
        self.downloads = 0

    def run(self) -> None:
        """Bring the mirror up to date. Nothing is removed unless every download has succeeded."""
        try:
            processes = self._listed(_PROCESSES)
            self._listed(_METHODS)
            self._models(processes)
            for kind in _CITED_KINDS:
                self._cited(kind, self._citations(kind))
            self._remarks += self._about_refusals()
            self._folder.keep_only(self._wanted)
            self._write_remarks()
        finally:
            self._folder.save()

    def _download(self, asked: Reference) -> str | None:
        """Fetch a dataset unless it is mirrored. Return its file, or None if the node lacks it."""
        if name := self._folder.file_of(asked):
            return name
        path = f"{asked.kind}/{asked.uuid}"
        version = {"version": asked.version} if asked.version else {}
        content = self._node.get(path, {"format": "xml", **version})
        if content is None:
            return None
        root = parsed(content)
        if root is not None and not xml.local(root).endswith("DataSet"):
            raise NodeError(f"It lists {path}, but does not send it as a dataset.")
        with self._lock:
            self.downloads += 1
            return self._folder.add(asked, content, root)

    def _download_listed(self, asked: Reference) -> str:
        name = self._download(asked)
        if name is None:
            raise NodeError(
                f"It lists {asked.kind}/{asked.uuid}, but does not send it as a dataset."
            )
        return name

    def _held_but_unlisted(self, kind: str, listing: Listing) -> dict[str, str | None]:
        held = [file.dataset for file in self._folder.files.values() if file.dataset.kind == kind]
        held.sort(key=lambda dataset: version_order(dataset.version))
        return {
            dataset.uuid: dataset.version
            for dataset in held
            if dataset.uuid not in listing.versions
        }

    def _completed(self, kind: str, listing: Listing) -> list[Reference]:
        """Return the listed datasets. If the list is short, add the others that are mirrored."""
        versions = listing.versions
        if listing.missing:
            earlier = self._held_but_unlisted(kind, listing)
            short = (
                f"list of {kind} shows {len(versions)} of {len(versions) + listing.missing} "
                "datasets, in whatever order it is read."
            )
            remedy = "Run again, or export the data stock as a zip file and list that instead."
            if len(earlier) < listing.missing:
                raise UnreachableError(f"Its {short} {remedy}")
            message = (
                f"The node's {short} These are kept from an earlier run, and may be outdated or "
                f"withdrawn: {_first_names(earlier)}. {remedy}"
            )
            self._remarks.append((kind, "node_list_short", message))
            versions = versions | earlier
        return [Reference(kind, uuid, version) for uuid, version in versions.items()]

    def _listed(self, kind: str) -> list[Reference]:
        """Download all datasets of a kind that the node lists, and return their references."""
        listing = self._node.listing(self._prefix + kind)
        if listing is None and kind == _PROCESSES:
            raise NodeError(f"It has no list {self._prefix}{kind}. Check the address.")
        listed = self._completed(kind, listing) if listing else []
        self._wanted.update(filter(None, _in_threads(self._download_listed, listed)))
        return listed

    def _models(self, processes: list[Reference]) -> None:
        """Download the life cycle models, and the earlier versions of processes that they cite.

        soda4LCA 7.14 lists life cycle models for the whole node only, and not for a stock.
        """
        try:
            listing = self._node.listing(self._prefix + _MODELS)
            is_of_whole_node = listing is None and bool(self._prefix)
            if is_of_whole_node:
                listing = self._node.listing(_MODELS)
        except RefusedError:
            listing = None
        if listing is None:
            held = [name for name in self._folder.files if name.startswith(_MODELS)]
            message = (
                "The node does not show a list of life cycle models, so none is fetched. If it has "
                "some, export them as a zip file and add that to `sources`."
            )
            if held:
                message += f" The {len(held)} from an earlier run are kept."
            self._remarks.append((_MODELS, "node_models_unlisted", message))
            self._wanted.update(held)
        elif is_of_whole_node:
            self._models_of_stock(self._completed(_MODELS, listing), processes)
        else:
            listed = self._completed(_MODELS, listing)
            self._wanted.update(filter(None, _in_threads(self._download_listed, listed)))
        # Only earlier versions are added, so that a model never changes what a binding gets.
        newest = {process.uuid: version_order(process.version) for process in processes}
        earlier = [
            process
            for process in self._citations(_PROCESSES)
            if process.version and version_order(process.version) < newest.get(process.uuid, [])
        ]
        self._cited(_PROCESSES, earlier)

    def _models_of_stock(self, models: list[Reference], processes: list[Reference]) -> None:
        """Keep the models that use a process of the stock, and remember the others."""
        in_stock, known = {process.uuid for process in processes}, self._folder.other_models
        others = {
            str(model): known[str(model)]
            for model in models
            if model.version and str(model) in known and in_stock.isdisjoint(known[str(model)])
        }
        candidates = [model for model in models if str(model) not in others]
        for model, name in zip(
            candidates, _in_threads(self._download_listed, candidates), strict=True
        ):
            used = [process.uuid for process in self._folder.files[str(name)].cites]
            if used and in_stock.isdisjoint(used):
                others[str(model)] = used
            else:
                self._wanted.add(str(name))
        self._folder.other_models = others
        if others:
            message = (
                "The node does not say which stock a life cycle model belongs to. These use no "
                f"process of this stock, and are left out: "
                f"{_first_names(Reference.of(model).uuid for model in others)}."
            )
            self._remarks.append((_MODELS, "node_models_left_out", message))

    def _citations(self, kind: str) -> list[Reference]:
        """List the datasets of a kind that the files wanted so far cite."""
        cited = {citation for name in self._wanted for citation in self._folder.files[name].cites}
        return sorted((citation for citation in cited if citation.kind == kind), key=str)

    def _download_cited(self, cited: Reference, newest: str | None) -> str | None:
        """Download the cited version, or else the newest that the user may read."""
        for version in dict.fromkeys([cited.version or newest, newest]):
            try:
                if name := self._download(cited._replace(version=version)):
                    return name
            except RefusedError:
                self._refused.add(cited)
        return None

    def _is_answered(self, cited: Reference) -> bool:
        """Test whether an earlier run has settled a citation, with a sound file or with none."""
        if str(cited) not in self._folder.answers:
            return False
        name = self._folder.answers[str(cited)]
        if name is None:
            return True
        return name in self._folder.files and bool(self._folder.files[name].dataset.version)

    def _cited(self, kind: str, citations: list[Reference]) -> None:
        """Download cited datasets. One whose version is mirrored already costs no request.

        A citation without a version, or of one that the node lacks, is asked again only when the
        node's datasets of that kind have changed. One that was refused is asked again each time.
        """
        folder = self._folder
        files = {cited: folder.file_of(cited) for cited in citations}
        unsettled = [cited for cited, name in files.items() if name is None]
        state = self._node.state(kind) if unsettled else None
        if state and state.checksum == folder.states.get(kind):
            files |= {
                cited: folder.answers[str(cited)] for cited in unsettled if self._is_answered(cited)
            }
            unsettled = [cited for cited in unsettled if not self._is_answered(cited)]
        # Where many held datasets may be outdated, their list takes fewer requests than they do.
        held = {file.dataset.uuid for file in folder.files.values()}
        doubtful = sum(cited.uuid in held and not cited.version for cited in unsettled)
        listing = self._node.listing(kind) if state and 0 < state.pages <= doubtful else None
        newest = listing.versions if listing else {}
        names = _in_threads(
            lambda cited: self._download_cited(cited, newest.get(cited.uuid)), unsettled
        )
        files |= dict(zip(unsettled, names, strict=True))

        folder.states[kind] = state.checksum if state else None
        self._remember_answers(kind, files)
        self._file_of_citation |= files
        self._wanted.update(filter(None, files.values()))

    def _remember_answers(self, kind: str, files: dict[Reference, str | None]) -> None:
        """Record which file stands in for each citation of a kind that no file meets exactly."""
        folder = self._folder
        of_other_kinds = {
            cited: name
            for cited, name in folder.answers.items()
            if Reference.of(cited).kind != kind
        }
        stand_ins = {
            str(cited): name
            for cited, name in files.items()
            if not folder.file_of(cited) and cited not in self._refused
        }
        folder.answers = of_other_kinds | stand_ins

    def _about_refusals(self) -> Iterator[tuple[str, str, str]]:
        """Remark on each process or model that needs what the user may not read."""
        if not self._refused:
            return
        files = self._folder.files
        refused_below: dict[str, set[str]] = {}
        for kind in (*reversed(_CITED_KINDS), _PROCESSES, _MODELS):
            for name in sorted(file for file in self._wanted if files[file].dataset.kind == kind):
                refused = refused_below[name] = set()
                for cited in files[name].cites:
                    if cited in self._refused:
                        refused.add(f"{cited.kind}/{cited.uuid}")
                    refused.update(refused_below.get(self._file_of_citation.get(cited) or "", ()))
                if refused and kind in (_PROCESSES, _MODELS):
                    message = (
                        f"The node refuses access to what this dataset cites: "
                        f"{_first_names(refused)}. Ask its operator for the right to read that "
                        "data stock, or add a source that holds it."
                    )
                    yield files[name].dataset.uuid, "node_access_refused", message

    def _write_remarks(self) -> None:
        """Write the remarks beside the datasets, so that they are read and stored with them."""
        path = self._folder.datasets / "remarks.json"
        path.parent.mkdir(parents=True, exist_ok=True)
        if self._remarks:
            write_atomically(path, json.dumps({NODE_REMARKS: self._remarks}).encode())
        else:
            path.unlink(missing_ok=True)
