"""Reading an XML part of a zipped workbook piece by piece, so that it is never held whole."""

import zipfile
from collections.abc import Collection, Iterator

from lxml import etree

from cradleline.model.catalog.cited import limit
from cradleline.model.parsing import xml
from cradleline.model.parsing.size_limits import SAVE_AS_CSV, refuse_beyond

_CHUNK_BYTES = 2**16


def _drop_finished(root: xml.Element, names: Collection[str]) -> bool:
    """Delete the elements that are complete, and return whether one of `names` may be open.

    Only the last child of an element can still be open. What lies within one of `names` is kept.
    """
    element = root
    while len(element):
        del element[:-1]
        element = element[0]
        if xml.local(element) in names:
            return True
    return False


def elements(
    archive: zipfile.ZipFile, part: str, root_name: str, *names: str
) -> Iterator[xml.Element]:
    """Yield each element of a part that has one of the local `names`, once it is complete.

    The element and its ancestors can be used until the next one is asked for. Raises ValueError if
    the part is no document with that root.
    """
    if archive.getinfo(part).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("No spreadsheet program packs a part in this way")
    parser = etree.XMLPullParser(
        events=("start", "end"),
        tag=[f"{{*}}{name}" for name in (root_name, *names)],
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    root, held_bytes = None, 0
    with archive.open(part) as source:
        while chunk := source.read(_CHUNK_BYTES):
            parser.feed(chunk if root is not None else chunk.lstrip())
            held_bytes += len(chunk)
            for event, element in parser.read_events():
                if root is None:
                    root = _checked_root(element, root_name)
                elif event == "end" and element is not root:
                    yield element
                    held_bytes = 0
            if root is not None and not _drop_finished(root, names):
                held_bytes = 0
            refuse_beyond(
                limit("row_bytes"),
                held_bytes,
                "A row or text of the workbook",
                "bytes",
                SAVE_AS_CSV,
            )
    _checked_root(parser.close(), root_name)


def _checked_root(element: xml.Element, name: str) -> xml.Element:
    """A document type could declare entities, beside which a cell would be read only in part."""
    if xml.local(element) != name or element.getroottree().docinfo.doctype:
        raise ValueError(f"The part is no plain {name}")
    return element
