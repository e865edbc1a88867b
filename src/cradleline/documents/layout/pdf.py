"""A document as a PDF, typeset by Typst with no system library, system font or network.

The template reads the document from a JSON file, so that no text is ever taken for markup.
"""

import json
import shutil
import tempfile
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from importlib.resources import files
from itertools import groupby
from pathlib import Path

import typst

from cradleline.documents.layout import columns
from cradleline.documents.layout.blocks import Document
from cradleline.documents.layout.outline import Node, Outline

_TEMPLATES = Path(__file__).parent / "templates"
_CONTENT = "document.json"
_FONT_FOLDER = Path(str(files("font_source_sans_pro") / "files"))
_HALF_A_TURNED_PAGE_ROWS = 16
_SCRIPTS = ("LATIN", "GREEK", "CYRILLIC", "MICRO")


@cache
def _load_fonts(*, from_system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=from_system, font_paths=[_FONT_FOLDER])


def _fonts(folder: Path) -> typst.Fonts:
    """Load Source Sans Pro, and the machine's fonts only for text in a script that it lacks."""
    letters = filter(str.isalpha, set((folder / _CONTENT).read_text(encoding="utf-8")))
    is_covered = all(unicodedata.name(letter, "").startswith(_SCRIPTS) for letter in letters)
    return _load_fonts(from_system=not is_covered)


def _measured(table: Node) -> list[columns.Column]:
    return [
        columns.measure(
            heading,
            ["".join(span["text"] for span in row[position]) for row in table["rows"]],
            is_numeric=table["numeric"][position],
        )
        for position, heading in enumerate(table["header"])
    ]


def _needs_landscape(block: Node) -> bool:
    if block["type"] != "table" or not block["rows"]:
        return False
    return not columns.fits(_measured(block), columns.PORTRAIT_PT, columns.DENSE_PT)


def _is_long_and_narrow(block: Node) -> bool:
    is_long = block["type"] == "table" and len(block["rows"]) > _HALF_A_TURNED_PAGE_ROWS
    return is_long and not _needs_landscape(block)


def _fitted(table: Node, page: float) -> Node:
    """Add the size of a table's type, and the parts in which it fits a page of that width."""
    measured = _measured(table)
    is_roomy = columns.fits(measured, page * 0.9, columns.NORMAL_PT)
    size = columns.NORMAL_PT if is_roomy else columns.DENSE_PT
    leading_text = [*table["numeric"], True].index(True)
    parts = columns.parts(measured, min(max(leading_text, 1), 2), page, size)
    return table | {"size": size, "parts": [part._asdict() for part in parts]}


def _by_section(blocks: Sequence[Node]) -> list[list[Node]]:
    """Cut the blocks where the page may turn: before a heading, or a table that is best upright."""
    sections: list[list[Node]] = [[]]
    for block in blocks:
        may_turn = block["type"] == "heading" or _is_long_and_narrow(block)
        if may_turn and sections[-1] and sections[-1][-1]["type"] != "heading":
            sections.append([])
        sections[-1].append(block)
    return sections


def _page_runs(blocks: Sequence[Node]) -> list[Node]:
    """Group the blocks into runs of pages. A section with a wide table is turned as a whole."""
    runs = []
    for is_landscape, sections in groupby(
        _by_section(blocks), lambda section: any(map(_needs_landscape, section))
    ):
        page = columns.LANDSCAPE_PT if is_landscape else columns.PORTRAIT_PT
        own = [block for section in sections for block in section]
        runs.append({"landscape": is_landscape, "blocks": _with_fitted_tables(own, page)})
    return runs


def _with_fitted_tables(blocks: Sequence[Node], page: float) -> list[Node]:
    return [_fitted(block, page) if block["type"] == "table" else block for block in blocks]


@contextmanager
def _typst_folder(document: Document) -> Iterator[Path]:
    """Give a temporary folder with the templates, the document's content and its pictures."""
    outline = Outline(document)
    content, cover = dict(outline.content), outline.content["cover"]
    content["runs"] = _page_runs(content.pop("blocks"))
    content["cover"] = cover | {"blocks": _with_fitted_tables(cover["blocks"], columns.PORTRAIT_PT)}
    with tempfile.TemporaryDirectory(prefix="cradleline-") as name:
        folder = Path(name)
        for template in _TEMPLATES.glob("*.typ"):
            shutil.copyfile(template, folder / template.name)
        for file, picture in outline.files.items():
            (folder / file).write_bytes(picture)
        (folder / _CONTENT).write_text(json.dumps(content, ensure_ascii=False), encoding="utf-8")
        yield folder


def to_pdf(document: Document) -> bytes:
    """Render a document as a PDF on A4 pages."""
    with _typst_folder(document) as folder:
        return typst.compile(folder / "document.typ", root=folder, font_paths=_fonts(folder))


def section_pages(document: Document) -> dict[str, int]:
    """Return the page of the PDF on which each section starts, by the section's key."""
    with _typst_folder(document) as folder:
        found = typst.query(
            folder / "document.typ",
            "<_section_pages>",
            field="value",
            one=True,
            root=folder,
            font_paths=_fonts(folder),
        )
    return dict(json.loads(found))
