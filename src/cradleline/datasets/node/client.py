"""Makes requests to the service API of a soda4LCA node."""

import hashlib
import math
import re
from collections.abc import Iterator
from typing import NamedTuple

import httpx
from lxml import etree
from tenacity import Retrying

from cradleline.model.catalog.cited import limit
from cradleline.model.parsing import xml
from cradleline.model.text import UUID, did_you_mean

Query = dict[str, str | int]

_VERSION = re.compile(r"(\d{1,4})\.(\d{1,4})(?:\.(\d{1,4}))?")
_TEMPORARY_STATUSES = (408, 429, 500, 502, 503, 504)
_LARGEST_PAGE = 10_000
_LATEST_IMPORT_FIRST: Query = {"sortBy": "importDate", "sortOrder": "false"}
_FURTHER_ORDERS: tuple[Query, ...] = ({}, _LATEST_IMPORT_FIRST, {"sortOrder": "false"})


class NodeError(Exception):
    """The node cannot be used. The message never holds the token."""


class UnreachableError(NodeError):
    """The node does not answer properly, but the fault may be temporary, so it is retried."""


class RefusedError(NodeError):
    """The user may not read what was asked for."""


class Listing(NamedTuple):
    """The datasets of one kind that a node lists."""

    versions: dict[str, str | None]
    """The newest listed version of each UUID."""
    missing: int
    """How many entries the node counts but has not shown."""


class ListState(NamedTuple):
    """A summary of a node's list, which shows whether it has changed since an earlier run."""

    checksum: str
    """It changes when a dataset or a version is added or removed."""
    pages: int
    """The number of requests that the whole list would take."""


class _Page(NamedTuple):
    entries: list[tuple[str, str | None]]
    total: int


def standard_version(typed: str | None) -> str | None:
    """Format a version as NN.NN.NNN, which is safe in a file name, or None if it is invalid."""
    match = _VERSION.fullmatch(typed or "")
    if match is None:
        return None
    major, minor, revision = map(int, match.groups("0"))
    return f"{major:02}.{minor:02}.{revision:03}"


def version_order(version: str | None) -> list[int]:
    """Return a sort key that puts the newest version last, and no version first."""
    return [int(part) for part in version.split(".")] if version else []


def parsed(content: bytes) -> xml.Element | None:
    """Parse XML, or return None if it is not well-formed."""
    try:
        return xml.parse(content)
    except etree.XMLSyntaxError:
        return None


def _entries(page: xml.Element) -> Iterator[tuple[str, str | None]]:
    for entry in page:
        uuid, version = xml.text(entry, "uuid") or "", xml.text(entry, "dataSetVersion")
        # Both end up in a file name or an address.
        if not re.match(UUID, uuid) or (version and not standard_version(version)):
            raise NodeError("Its list has an entry without a valid UUID and version.")
        yield uuid.lower(), standard_version(version)


def _error(reply: httpx.Response, path: str) -> NodeError:
    message = f"It answers {reply.status_code} for {path}."
    if reply.status_code in (401, 403):
        return RefusedError(f"{message} Check the token and its rights.")
    if reply.is_redirect:
        return NodeError(f"{message} Redirects are not followed: give the final address.")
    return (
        UnreachableError(message)
        if reply.status_code in _TEMPORARY_STATUSES
        else NodeError(message)
    )


class NodeClient:
    """Lists and downloads the datasets of one node, and retries temporary faults."""

    def __init__(self, client: httpx.Client, retrying: Retrying, page_size: int) -> None:
        self._client, self._retrying, self._page_size = client, retrying, page_size

    def _once(self, path: str, query: Query) -> bytes | None:
        try:
            with self._client.stream("GET", path, params=query) as reply:
                if reply.status_code == 404:
                    return None
                if reply.status_code != 200:
                    raise _error(reply, path)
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

    def get(self, path: str, query: Query) -> bytes | None:
        """Download what is at a path, or return None if the node answers 404."""
        return self._retrying.copy()(self._once, path, query)

    def _list(self, path: str, expected: str, query: Query) -> xml.Element | None:
        content = self.get(path, query)
        if content is None:
            return None
        root = parsed(content)
        if root is None or xml.local(root) != expected:
            raise NodeError(f"Its answer for {path} is no {expected}. Check the address.")
        return root

    def stock(self, wanted: str) -> str:
        """Look up the UUID of a data stock that is given by UUID or by name."""
        listed = xml.find_all(self._list("datastocks", "dataStockList", {}), "dataStock")
        stocks = {
            xml.text(stock, "shortName") or "": xml.text(stock, "uuid") or "" for stock in listed
        }
        for name, uuid in stocks.items():
            if wanted.lower() in (name.lower(), uuid.lower()) and re.match(UUID, uuid):
                return uuid
        raise NodeError(
            f"It shows no data stock '{wanted}'.{did_you_mean(wanted, stocks)} It has: "
            f"{', '.join(stocks)}."
        )

    def _page(self, path: str, start: int, size: int, order: Query) -> _Page | None:
        query: Query = {"format": "xml", "startIndex": start, "pageSize": size, **order}
        root = self._list(path, "dataSetList", query)
        if root is None:
            return None
        total = xml.number(xml.any_attribute(root, "totalSize"))
        if total is None and len(root):
            raise NodeError(f"Its list {path} does not say how long it is, so it may be short.")
        if (total or 0) > limit("files"):
            raise NodeError(f"Its list {path} has more than {limit('files'):,} datasets.")
        return _Page(list(_entries(root)), int(total or 0))

    def _page_of(self, total: int, path: str, start: int, size: int, order: Query) -> _Page:
        """Fetch a further page, and check that the list still has `total` entries."""
        page = self._page(path, start, size, order)
        if page is None or page.total != total:
            raise UnreachableError(f"Its list {path} changed while it was being read. Run again.")
        return page

    def listing(self, path: str) -> Listing | None:
        """Read a whole list of datasets, or return None if the node has no such list.

        soda4LCA sorts by name and leaves the order of equal names open, so its pages can repeat and
        skip entries. While the distinct entries are fewer than the node counts, the list is read
        again with the largest pages that the node gives, overlapping, and in other orders.
        """
        page = self._page(path, 0, self._page_size, {})
        if page is None:
            return None
        total, seen, start = page.total, set(page.entries), len(page.entries)
        while page.entries and start < total:
            page = self._page_of(total, path, start, self._page_size, {})
            seen.update(page.entries)
            start += len(page.entries)
        for order in _FURTHER_ORDERS:
            start = 0
            while len(seen) < total:
                page = self._page_of(total, path, start, min(total, _LARGEST_PAGE), order)
                seen.update(page.entries)
                if not page.entries or start + len(page.entries) >= total:
                    break
                start += max(1, len(page.entries) // 2)
        newest_last = sorted(seen, key=lambda entry: (entry[0], version_order(entry[1])))
        return Listing(dict(newest_last), max(0, total - len(seen)))

    def state(self, kind: str) -> ListState | None:
        """Summarise the node's datasets of a kind with one request, to tell if they changed.

        It is their number and the latest imports. None if the node does not show that list.
        """
        order: Query = {**_LATEST_IMPORT_FIRST, "allVersions": "true"}
        try:
            page = self._page(kind, 0, self._page_size, order)
        except RefusedError:
            return None
        if page is None:
            return None
        latest = sorted(f"{uuid} {version}" for uuid, version in page.entries)
        checksum = hashlib.sha256(f"{page.total} {latest}".encode()).hexdigest()
        return ListState(checksum, math.ceil(page.total / max(1, len(page.entries))))
