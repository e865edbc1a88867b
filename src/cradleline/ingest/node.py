"""A soda4LCA node, mirrored into a folder. Only what has changed is downloaded."""

import json
import os
import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypedDict

import httpx
from lxml import etree
from tenacity import Retrying, retry_if_exception_type, stop_after_attempt, wait_exponential

from cradleline.catalog.cited import limit
from cradleline.core.text import UUID, did_you_mean
from cradleline.ingest.ilcd import xml

PAGE_SIZE = 500
ATTEMPTS = 5
FIRST_WAIT_SECONDS = 0.5

_VERSION = r"^\d{1,4}(\.\d{1,4}){1,2}$"
_PASSING = (408, 429, 500, 502, 503, 504)
_WHOLE_TYPES = ("processes", "lciamethods", "lifecyclemodels")
_CITED_TYPES = {
    "flows": "exchanges/exchange/referenceToFlowDataSet",
    "flowproperties": "flowProperties/flowProperty/referenceToFlowPropertyDataSet",
    "unitgroups": "flowPropertiesInformation/quantitativeReference/referenceToReferenceUnitGroup",
}
"""These are fetched only where something cites them, since a node may hold 100,000 flows."""


class NodeError(Exception):
    """The node cannot be used. The message never holds the token."""


class UnreachableError(NodeError):
    """It may answer later."""


class _Mirrored(TypedDict):
    version: str | None
    cites: dict[str, list[str]]


class _Node:
    def __init__(self, client: httpx.Client) -> None:
        self._client = client

    def _once(self, path: str, query: dict[str, str | int]) -> bytes | None:
        try:
            with self._client.stream("GET", path, params=query) as reply:
                status = reply.status_code
                if status == 404:
                    return None
                if status != 200:
                    hint = " Check the token and its rights." if status in (401, 403) else ""
                    hint += (
                        " Redirects are not followed: give the final address."
                        if reply.is_redirect
                        else ""
                    )
                    kind = UnreachableError if status in _PASSING else NodeError
                    raise kind(f"It answers {status} for {path}.{hint}")
                content = bytearray()
                for chunk in reply.iter_bytes():
                    content += chunk
                    if len(content) > limit("file_bytes"):
                        raise NodeError(f"{path} is larger than {limit('file_bytes'):,} bytes.")
                return bytes(content)
        except httpx.RequestError as error:
            raise UnreachableError(
                f"It cannot be reached for {path} ({type(error).__name__})."
            ) from None

    def get(self, path: str, **query: str | int) -> bytes | None:
        """The content, or None if the node has no such thing."""
        retrying = Retrying(
            retry=retry_if_exception_type(UnreachableError),
            stop=stop_after_attempt(ATTEMPTS),
            wait=wait_exponential(FIRST_WAIT_SECONDS),
            reraise=True,
        )
        return retrying(self._once, path, query)

    def _list(self, path: str, expected: str, **query: str | int) -> xml.Element | None:
        content = self.get(path, **query)
        if content is None:
            return None
        root = _parsed(content)
        if root is None or xml.local(root) != expected:
            raise NodeError(f"Its answer for {path} is no {expected}. Check the address.")
        return root

    def stock(self, wanted: str) -> str:
        """The UUID of a data stock that is given by UUID or by name."""
        listed = xml.find_all(self._list("datastocks", "dataStockList"), "dataStock")
        stocks = {
            xml.text(each, "shortName") or "": xml.text(each, "uuid") or "" for each in listed
        }
        for name, uuid in stocks.items():
            if wanted.lower() in (name.lower(), uuid.lower()) and re.match(UUID, uuid):
                return uuid
        raise NodeError(
            f"It shows no data stock '{wanted}'.{did_you_mean(wanted, stocks)} It has: "
            f"{', '.join(stocks)}."
        )

    def versions(self, path: str) -> dict[str, str | None]:
        """The newest version of every dataset of a list, page by page."""
        found: dict[str, str | None] = {}
        start = 0
        while True:
            page = self._list(
                path, "dataSetList", format="xml", startIndex=start, pageSize=PAGE_SIZE
            )
            if page is None and start == 0 and not path.endswith("processes"):
                return found
            if page is None:
                raise NodeError(f"It has no list {path}. Check the address.")
            before = len(found)
            found.update(_entries(page))
            start += len(page)
            total = xml.number(xml.any_attribute(page, "totalSize")) or 0
            if start >= total:
                return found
            if len(found) == before or start > limit("files"):
                raise NodeError(
                    f"Its list {path} stops at {before} of {total:.0f} datasets. Run again."
                )


def _parsed(content: bytes) -> xml.Element | None:
    try:
        return xml.parse(content)
    except etree.XMLSyntaxError:
        return None


def _entries(page: xml.Element) -> Iterator[tuple[str, str | None]]:
    for entry in page:
        uuid, version = xml.text(entry, "uuid") or "", xml.text(entry, "dataSetVersion")
        # Both end up in a file name or an address.
        if not re.match(UUID, uuid) or (version and not re.match(_VERSION, version)):
            raise NodeError("Its list has an entry without a valid UUID and version.")
        yield uuid.lower(), version


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".partial")
    partial.write_bytes(content)
    partial.replace(path)


class _Mirror:
    def __init__(self, node: _Node, folder: Path) -> None:
        self.node, self.datasets, self.index_file = node, folder / "ILCD", folder / "index"
        try:
            self.index: dict[str, _Mirrored] = json.loads(self.index_file.read_bytes())
        except (OSError, ValueError):
            self.index = {}
        self.current: set[str] = set()
        self.downloads = 0

    def _download(self, name: str, version: str | None, required: bool) -> None:
        content = self.node.get(name, format="xml", **({"version": version} if version else {}))
        if content is None and not required:
            self.index.pop(name, None)
            return
        root = None if content is None else _parsed(content)
        if content is None or (root is not None and not xml.local(root).endswith("DataSet")):
            raise NodeError(f"It lists {name}, but does not send it as a dataset.")
        cites = {
            kind: sorted(
                {
                    uuid
                    for each in xml.find_all(root, path)
                    if re.match(UUID, uuid := xml.reference(each) or "")
                }
            )
            for kind, path in _CITED_TYPES.items()
        }
        _write(self.datasets / f"{name}.xml", content)
        # A file that is not well-formed is kept for its finding, and fetched again next time.
        self.index[name] = {"version": None if root is None else version, "cites": cites}

    def update(self, kind: str, versions: dict[str, str | None], required: bool) -> None:
        named = {f"{kind}/{uuid}": version for uuid, version in versions.items()}
        stale = [
            name
            for name, version in named.items()
            if version is None
            or name not in self.index
            or self.index[name]["version"] != version
            or not (self.datasets / f"{name}.xml").exists()
        ]
        pool = ThreadPoolExecutor(4)
        try:
            list(pool.map(lambda name: self._download(name, named[name], required), stale))
        finally:
            pool.shutdown(cancel_futures=True)
            _write(self.index_file, json.dumps(self.index).encode())
        self.downloads += len(stale)
        self.current |= named.keys() & self.index.keys()

    def cited(self, kind: str) -> list[str]:
        return sorted({uuid for name in self.current for uuid in self.index[name]["cites"][kind]})

    def prune(self) -> None:
        for path in self.datasets.glob("*/*"):
            if f"{path.parent.name}/{path.stem}" not in self.current or path.suffix != ".xml":
                path.unlink()


def _headers(token_variable: str | None) -> dict[str, str]:
    if token_variable is None:
        return {}
    token = os.environ.get(token_variable, "").strip()
    if not token or not token.isascii() or not token.isprintable():
        raise NodeError(f"Set the environment variable {token_variable} to its token.")
    return {"Authorization": f"Bearer {token}"}


def mirror(
    address: str, stock: str | None, token_variable: str | None, folder: Path
) -> tuple[Path, int]:
    """Bring the folder up to date. Returns its ILCD folder and the number of downloads."""
    base = address.rstrip("/").removesuffix("/resource") + "/resource/"
    with httpx.Client(base_url=base, headers=_headers(token_variable), timeout=60) as client:
        node = _Node(client)
        prefix = f"datastocks/{node.stock(stock)}/" if stock else ""
        local = _Mirror(node, folder)
        for kind in _WHOLE_TYPES:
            local.update(kind, node.versions(prefix + kind), required=True)
        for kind in _CITED_TYPES:
            # What a stock cites often lies in another, so these lists are the whole node's.
            cited = local.cited(kind)
            listed = node.versions(kind) if cited else {}
            local.update(kind, {uuid: listed.get(uuid) for uuid in cited}, required=False)
    local.prune()
    local.datasets.mkdir(parents=True, exist_ok=True)
    return local.datasets, local.downloads
