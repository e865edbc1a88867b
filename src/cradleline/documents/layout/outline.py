"""A document as plain data for both templates: numbered, with its references resolved."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from cradleline.documents import words
from cradleline.documents.layout import blocks as model
from cradleline.documents.layout.cells import formatted_rows, numeric_columns, printable, shown
from cradleline.documents.layout.images import UnusableImageError, prepared

Node = dict[str, Any]

_TONES = {
    "good": ("pass", "Pass", "Met"),
    "bad": ("fail", "Fail", "Not met", "error", "Error", "rejected"),
    "caution": ("report", "Report", "incomplete", "understated"),
    "quiet": ("ND", "MND"),
}
_TONE_OF = {word: tone for tone, listed in _TONES.items() for word in listed}
_BOX_KINDS = {
    "own": "The company's own processes",
    "other": "Other processes",
    "omitted": "Not included",
}


class Outline:
    """The cover and the blocks of a document in reading order, and the files that they show."""

    def __init__(self, document: model.Document) -> None:
        self.files: dict[str, bytes] = {}
        self._counts: Counter[str] = Counter()
        headings = list(_headings(document.blocks))
        self._by_key = {heading["key"]: heading for heading in headings if heading["key"]}
        keys = Counter(heading["key"] for heading in headings if heading["key"])
        if repeated := [key for key, count in keys.items() if count > 1]:
            raise ValueError(f"Several sections have the key '{repeated[0]}'.")
        for position, heading in enumerate(headings, start=1):
            heading["anchor"] = heading["key"] or f"section-{position}"
        self._next_headings = iter(headings)
        self.content: Node = {
            "kind": document.kind,
            "title": printable(document.title),
            "marks": list(document.marks),
            "footer": printable(document.footer),
            "cover": self._cover(document.cover),
            "contents": [h for h in headings if h["level"] <= 2] if document.contents else [],
            "blocks": list(self._blocks(document.blocks)),
        }

    def _cover(self, cover: model.Cover) -> Node:
        return {
            "subtitle": self._spans(cover.subtitle),
            "logo": cover.logo and self._block(cover.logo),
            "picture": cover.picture and self._block(cover.picture),
            "facts": self._block(model.Facts(cover.facts)),
            "blocks": list(self._blocks(cover.blocks)),
        }

    def _blocks(self, blocks: Sequence[model.Block]) -> Iterator[Node]:
        for block in blocks:
            if isinstance(block, model.Section):
                yield next(self._next_headings)
                yield from self._blocks(block.blocks)
            else:
                yield self._block(block)

    def _block(self, block: model.Block) -> Node:
        match block:
            case model.Table():
                return self._table(block)
            case model.Image():
                return self._image(block)
            case model.Figure():
                return self._figure(block)
            case model.Diagram():
                return self._diagram(block)
        return self._text_block(block)

    def _text_block(self, block: model.Block) -> Node:
        match block:
            case model.Paragraph(text, quiet):
                return {"type": "paragraph", "text": self._spans(text), "quiet": quiet}
            case model.Bullets(items, numbered):
                return {"type": "bullets", "entries": self._texts(items), "numbered": numbered}
            case model.KeyFigures(figures):
                return {"type": "key_figures", "figures": [self._key_figure(f) for f in figures]}
            case model.Facts(rows, title):
                facts = [[printable(label), self._spans(shown(value))] for label, value in rows]
                return {"type": "facts", "title": printable(title), "rows": facts}
            case model.Callout(text, kind, title):
                return {"type": "callout", "text": self._spans(text), "kind": kind, "title": title}
            case model.Blank(what):
                return {"type": "blank", "text": _blank_text(what)}
            case model.PageBreak():
                return {"type": "page_break"}
        raise TypeError(f"A document cannot hold a {type(block).__name__}.")

    def _spans(self, text: model.Text) -> list[Node]:
        spans = [text] if isinstance(text, str) or not isinstance(text, Sequence) else text
        return [self._span(span) for span in spans if span != ""]

    def _texts(self, texts: Sequence[model.Text]) -> list[list[Node]]:
        return [self._spans(text) for text in texts]

    def _span(self, span: model.Span) -> Node:
        match span:
            case str():
                return {"style": "plain", "text": printable(span)}
            case model.Strong(text):
                return {"style": "strong", "text": printable(text)}
            case model.Blank(what):
                return {"style": "blank", "text": _blank_text(what)}
            case model.Reference():
                return self._reference(span)
        raise TypeError(f"Running text cannot hold a {type(span).__name__}.")

    def _reference(self, reference: model.Reference) -> Node:
        if reference.key not in self._by_key:
            raise ValueError(f"The document refers to a section '{reference.key}' that it lacks.")
        heading = self._by_key[reference.key]
        if not heading["number"]:
            text = heading["title"] if reference.with_title else f"“{heading['title']}”"
        elif reference.with_title:
            text = f"{heading['number']} {heading['title']}"
        else:
            text = f"section {heading['number']}"
        return {"style": "link", "text": text, "anchor": heading["anchor"]}

    def _caption(self, series: str, title: str) -> Node:
        """Number a table or a figure, unless it has no title."""
        if not title:
            return {"label": "", "title": ""}
        self._counts[series] += 1
        return {"label": f"{series} {self._counts[series]}", "title": printable(title)}

    def _key_figure(self, figure: model.KeyFigure) -> Node:
        return {
            "label": printable(figure.label),
            "value": self._spans(figure.value),
            "unit": words.unit_name(figure.unit),
            "remark": printable(figure.remark),
            "interval": printable(figure.interval),
        }

    def _table(self, table: model.Table) -> Node:
        return self._caption("Table", table.title) | {
            "type": "table",
            "header": [words.unit_name(printable(heading)) for heading in table.header],
            "numeric": numeric_columns(table),
            "rows": [[self._cell(cell) for cell in row] for row in formatted_rows(table)],
            "notes": self._texts(table.notes),
            "has_total": table.has_total,
            "if_empty": table.if_empty,
        }

    def _cell(self, text: model.Text) -> list[Node]:
        if isinstance(text, str) and text in _TONE_OF:
            return [{"style": _TONE_OF[text], "text": text}]
        return self._spans(text)

    def _file(self, content: bytes, suffix: str) -> str:
        name = f"picture-{len(self.files) + 1}.{suffix}"
        self.files[name] = content
        return name

    def _image(self, image: model.Image) -> Node:
        try:
            bitmap = prepared(image.content)
        except UnusableImageError as error:
            return {"type": "blank", "text": _blank_text(f"{image.description} ({error})")}
        return self._caption("Figure", image.caption) | {
            "type": "image",
            "file": self._file(bitmap.content, bitmap.format),
            "description": printable(image.description),
            "small": image.small,
        }

    def _figure(self, figure: model.Figure) -> Node:
        width = re.search(r'<svg[^>]*? width="([\d.]+)"', figure.svg)
        return self._caption("Figure", figure.caption) | {
            "type": "figure",
            "file": self._file(printable(figure.svg).encode(), "svg"),
            "pixels": float(width[1]) if width else 660.0,
            "notes": self._texts(figure.notes),
        }

    def _diagram(self, diagram: model.Diagram) -> Node:
        kinds = {box.kind for step in (*diagram.steps, *diagram.beyond) for box in step.boxes}
        legend = [[kind, text] for kind, text in _BOX_KINDS.items() if kind in kinds]
        return self._caption("Figure", diagram.caption) | {
            "type": "diagram",
            "boundary": diagram.boundary,
            "steps": [asdict(step) for step in diagram.steps if step.boxes],
            "beyond": [asdict(step) for step in diagram.beyond if step.boxes],
            "legend": legend if len(legend) > 1 else [],
            "notes": self._texts(diagram.notes),
        }


def _headings(
    blocks: Sequence[model.Block], above: str | None = "", level: int = 1
) -> Iterator[Node]:
    """Number the sections. `above` is the number so far, or None below an unnumbered section."""
    count = 0
    for section in blocks:
        if not isinstance(section, model.Section):
            continue
        number = ""
        if section.numbered and above is not None:
            count += 1
            number = f"{above}{count}"
        yield {
            "type": "heading",
            "level": level,
            "number": number,
            "title": printable(section.title),
            "key": section.key,
        }
        yield from _headings(section.blocks, f"{number}." if number else None, level + 1)


def _blank_text(what: str) -> str:
    return f"To be completed: {printable(what)}"
