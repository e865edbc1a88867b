"""Reading XML by local names, since prefixes and even namespaces vary between real files."""

import math
import re
from functools import cache

from lxml import etree

Element = etree.Element

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"


def parse(content: bytes) -> Element:
    """Parse a document without loading any entity, DTD or address, and return its root."""
    # Without `recover`: a truncated inventory that loaded would give too low a result.
    # Without `huge_tree`, libxml2 refuses nesting deeper than 256.
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
    )
    return etree.fromstring(content.lstrip(b" \t\r\n"), parser)


def uses_entities(root: Element) -> bool:
    """Whether a document has entities, beside which a text would be read only in part."""
    return (
        bool(root.getroottree().docinfo.doctype) and next(root.iter(etree.Entity), None) is not None
    )


def local(element: Element) -> str:
    """An element's tag without its namespace."""
    return str(element.tag).rpartition("}")[2]


def children(element: Element) -> dict[str, Element]:
    """An element's children by their local names. Of several with one name, the last counts."""
    return {local(child): child for child in element}


@cache
def _anywhere(path: str) -> list[str]:
    return [f"{{*}}{step}" for step in path.split("/")]


def find(element: Element | None, path: str) -> Element | None:
    """The first element at a path of local names, such as `exchanges/exchange`."""
    return next(iter(find_all(element, path)), None)


def find_all(element: Element | None, path: str) -> list[Element]:
    """All elements at a path of local names. A missing `element` has none."""
    # Several times faster than `findall`, which walks a path in Python.
    elements = [] if element is None else [element]
    for step in _anywhere(path):
        elements = [child for parent in elements for child in parent.iterchildren(step)]
    return elements


def content(element: Element | None) -> str | None:
    """An element's own text without surrounding spaces, or None if it is blank or missing."""
    return None if element is None else (element.text or "").strip() or None


def text(element: Element | None, path: str) -> str | None:
    """The English text at a path, or else the first in any language."""
    filled = [candidate for candidate in find_all(element, path) if content(candidate)]
    english = (
        candidate for candidate in filled if candidate.get(_LANGUAGE, "en").lower().startswith("en")
    )
    return content(next(english, filled[0] if filled else None))


def attribute(element: Element | None, name: str) -> str | None:
    """An attribute without surrounding spaces, or None if it is blank or missing."""
    return None if element is None else (element.get(name) or "").strip() or None


def any_attribute(element: Element, name: str) -> str | None:
    """An attribute in whatever namespace."""
    values = (value for key, value in element.items() if key.rpartition("}")[2] == name)
    return next(values, "").strip() or None


def reference(element: Element | None) -> str | None:
    """The UUID to which an ILCD reference points, in lower case."""
    uuid = attribute(element, "refObjectId")
    return uuid.lower() if uuid else None


def number(typed: str | None) -> float | None:
    """Read a text as a finite number, or give None."""
    # Python alone would read 1_5 as 15, and would take the digits of any script.
    if not typed or "_" in typed or not typed.strip().isascii():
        return None
    try:
        value = float(typed)
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def year(typed: str | None) -> int | None:
    """The year with which a text starts, as a date or a timestamp does."""
    match = re.match(r"\d{4}", typed or "")
    return int(match[0]) if match else None


def direction(element: Element | None) -> str | None:
    """The direction of an ILCD exchange, "Input" or "Output", written in any letter case."""
    word = (content(element) or "").capitalize()
    return word if word in ("Input", "Output") else None


def location(typed: str | None) -> str | None:
    """A location code in capitals, or None if it is blank."""
    return typed.upper() if typed else None
