"""The blocks of which a document is built. They say what it holds, not how it looks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, Self, TypeAlias

from cradleline.rulebooks.sheets import Sheet


@dataclass(frozen=True)
class Blank:
    """A marked blank for what the company has yet to enter, such as "name of the verifier"."""

    what: str


@dataclass(frozen=True)
class Reference:
    """A link that reads "section 3.2". Rendering fails if no section has that key."""

    key: str
    with_title: bool = False
    """Whether it reads "3.2 Allocation" instead."""


@dataclass(frozen=True)
class Strong:
    """Words in bold."""

    text: str


Span: TypeAlias = str | Blank | Reference | Strong
Text: TypeAlias = Span | Sequence[Span]
"""Running text: one span, or several that follow each other without added spaces."""
Value: TypeAlias = Text | float | None
"""A cell of a table. A number is formatted, and None leaves the cell empty."""


@dataclass(frozen=True)
class Paragraph:
    """A paragraph. A `quiet` one is a note in small print."""

    text: Text
    quiet: bool = False


@dataclass(frozen=True)
class Bullets:
    """A list with bullets, or with numbers."""

    items: Sequence[Text]
    numbered: bool = False


@dataclass(frozen=True)
class KeyFigure:
    """A result in large print. Its `value` is already formatted, as by `words.result`."""

    label: str
    value: str | Blank
    unit: str = ""
    remark: str = ""
    interval: str = ""
    """A line on how sure the value is."""


@dataclass(frozen=True)
class KeyFigures:
    """Key figures side by side."""

    figures: Sequence[KeyFigure]


@dataclass(frozen=True)
class Facts:
    """A list of labels, each with its value."""

    rows: Sequence[tuple[str, Value]]
    title: str = ""


@dataclass(frozen=True)
class Table:
    """A table. In a PDF it repeats its header, and is turned or split if it is too wide."""

    title: str
    """The caption. A table without one gets no number."""
    header: Sequence[str]
    rows: Sequence[Sequence[Value]]
    notes: Sequence[Text] = ()
    results: bool = False
    """Whether its numbers are results, in the format of the row's cell under "Indicator"."""
    indicator: str | None = None
    """The indicator of all its results, if it has no such column."""
    has_total: bool = False
    """Whether its last row is a total, which is printed in bold."""
    if_empty: str = "None."

    @classmethod
    def of(cls, sheet: Sheet, title: str | None = None) -> Self:
        """Make the table of a sheet, under the sheet's title unless another is given."""
        caption = sheet.title if title is None else title
        return cls(caption, sheet.header, sheet.rows, sheet.notes, results=sheet.scientific)


@dataclass(frozen=True)
class Callout:
    """A statement in a coloured box."""

    text: Text
    kind: Literal["note", "warning"] = "note"
    title: str = ""


@dataclass(frozen=True)
class Image:
    """A user's picture, as the content of its file. An unusable one becomes a marked blank."""

    content: bytes
    description: str
    """What it shows, such as "logo", for screen readers and for the marked blank."""
    caption: str = ""
    small: bool = False
    """Whether it has the size of a logo, not that of a picture."""


@dataclass(frozen=True)
class Figure:
    """A chart as SVG. `chart` and `bar_chart` make one."""

    caption: str
    svg: str
    notes: Sequence[Text] = ()


@dataclass(frozen=True)
class Box:
    """A process in a diagram. It is the company's `own`, `other`, or `omitted` from the study."""

    title: str
    text: str = ""
    kind: Literal["own", "other", "omitted"] = "other"


@dataclass(frozen=True)
class Step:
    """One row of a diagram, such as the product stage."""

    title: str
    boxes: Sequence[Box]
    chained: bool = True
    """Whether arrows lead from each box to the next. Otherwise they stand side by side."""


@dataclass(frozen=True)
class Diagram:
    """A flow chart, with arrows from each step down to the next."""

    caption: str
    steps: Sequence[Step]
    boundary: str = "System boundary"
    """The label of the dashed frame around the steps. Without one there is no frame."""
    beyond: Sequence[Step] = ()
    """The steps below the frame, such as module D."""
    notes: Sequence[Text] = ()


@dataclass(frozen=True)
class PageBreak:
    """The start of a new page in the PDF."""


@dataclass(frozen=True)
class Section:
    """A section, which is numbered and listed in the contents. It may hold further sections."""

    title: str
    blocks: Sequence["Block"]
    key: str | None = None
    """The name by which a `Reference` finds it, and its anchor on the page."""
    numbered: bool = True


Block: TypeAlias = (
    Section
    | Paragraph
    | Bullets
    | KeyFigures
    | Facts
    | Table
    | Callout
    | Image
    | Figure
    | Diagram
    | Blank
    | PageBreak
)


@dataclass(frozen=True)
class Cover:
    """What the first page shows besides the document's kind and title."""

    subtitle: Text = ""
    facts: Sequence[tuple[str, Value]] = ()
    logo: Image | Blank | None = None
    picture: Image | Blank | None = None
    blocks: Sequence[Block] = ()
    """Key figures or statements at the foot of the cover."""


@dataclass(frozen=True)
class Document:
    """A whole document."""

    kind: str
    """Such as "Environmental Product Declaration"."""
    title: str
    """Its subject, such as the product's name."""
    blocks: Sequence[Block]
    cover: Cover = Cover()
    marks: Sequence[str] = ()
    """Short words at the head of every page, such as "Illustrative", "Confidential" or "Draft"."""
    footer: str = ""
    """A line at the foot of every page, such as the owner and the run."""
    contents: bool = True
    """Whether it lists its sections after the cover."""

    def sections(self) -> Iterator[Section]:
        """Yield all its sections at every depth, in reading order."""
        return _sections(self.blocks)


def _sections(blocks: Sequence[Block]) -> Iterator[Section]:
    for block in blocks:
        if isinstance(block, Section):
            yield block
            yield from _sections(block.blocks)
