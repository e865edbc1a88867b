"""The rulebook's checklist, filled in from what the two parts of the report really hold."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from typing import NamedTuple

from cradleline.documents.layout import (
    Blank,
    Diagram,
    Document,
    Facts,
    Paragraph,
    Reference,
    Section,
    Strong,
    Table,
    Text,
)
from cradleline.documents.pef.wording import CONFIDENTIAL_PART
from cradleline.results.interpretation.numbers import Review

PUBLIC_PART = "This report"
_WHERE_TO_ENTER = " ("
"""A marked blank says in brackets where to enter it, which the checklist leaves out."""


class Item(NamedTuple):
    """An item of the checklist, and what counts as holding it."""

    label: str
    part: str
    key: str
    """The section that must hold it."""
    shown_as: tuple[type, ...]
    """The section must have a block of one of these types, and that block must not be empty."""
    fact: str | None = None
    """The label of the one fact that is the item. Blanks elsewhere then do not matter."""


ITEMS = {
    "summary": Item("Summary", PUBLIC_PART, "summary", (Table,)),
    "product": Item("The product", PUBLIC_PART, "product", (Facts,)),
    "company": Item("The company", PUBLIC_PART, "company", (Facts,)),
    "boundary": Item(
        "System boundary, with data needs situations", PUBLIC_PART, "boundary", (Diagram,)
    ),
    "processes": Item("Processes within the boundary", PUBLIC_PART, "processes", (Table,)),
    "wastes": Item("Co-products, by-products and waste", CONFIDENTIAL_PART, "wastes", (Table,)),
    "activity_data": Item("Activity data", CONFIDENTIAL_PART, "activity-data", (Table,)),
    "datasets": Item("Secondary datasets", CONFIDENTIAL_PART, "datasets", (Table,)),
    "gaps": Item("Data gaps", CONFIDENTIAL_PART, "gaps", (Table, Paragraph)),
    "assumptions": Item("Assumptions", CONFIDENTIAL_PART, "assumptions", (Table, Facts)),
    "scope": Item("Scope of the study", PUBLIC_PART, "scope", (Facts,)),
    "category": Item("Sub-category", PUBLIC_PART, "product", (Facts,), fact="Sub-category"),
    "dataset_dqr": Item(
        "DQR of the most relevant and the new datasets", CONFIDENTIAL_PART, "ratings", (Table,)
    ),
    "study_dqr": Item("DQR of the study, by criterion", PUBLIC_PART, "quality", (Table,)),
}


def _contents(node: object) -> Iterator[object]:
    """Yield a block and everything within it, at any depth."""
    yield node
    if is_dataclass(node):
        for field in fields(node):
            yield from _contents(getattr(node, field.name))
    elif isinstance(node, list | tuple):
        for each in node:
            yield from _contents(each)


def _has_content(block: object) -> bool:
    match block:
        case Table(rows=content) | Facts(rows=content):
            return bool(content)
        case Diagram(steps=steps):
            return any(step.boxes for step in steps)
        case Paragraph(text=text):
            return bool(text)
    return False


def _facts_labelled(section: Section, label: str) -> list[Facts]:
    lists = (each for each in _contents(section) if isinstance(each, Facts))
    return [Facts([row for row in each.rows if row[0] == label and row[1]]) for each in lists]


def what_is_missing(item: Item, document: Document) -> str | None:
    """Say what a document lacks of an item, or return None if it holds the item in full."""
    section = next((each for each in document.sections() if each.key == item.key), None)
    if section is None:
        return "There is no such section."
    contents = list(_contents(_facts_labelled(section, item.fact) if item.fact else section))
    blanks = [each.what.partition(_WHERE_TO_ENTER)[0] for each in contents if type(each) is Blank]
    if blanks and item.part == CONFIDENTIAL_PART:
        # The checklist is public, and a blank of the confidential part may name an ingredient.
        return "The section marks what is missing."
    if blanks:
        return f"To be completed: {'; '.join(dict.fromkeys(blanks))}."
    if not any(isinstance(each, item.shown_as) and _has_content(each) for each in contents):
        return "The section does not hold it."
    return None


def _place(item: Item, document: Document) -> Text:
    """Name the section of an item. One in this report is a link."""
    numbered = [block for block in document.blocks if isinstance(block, Section)]
    if not any(section.key == item.key for section in document.sections()):
        return ""
    if item.part == PUBLIC_PART:
        return Reference(item.key, with_title=True)
    return next(
        f"{item.part}, {number} {section.title}"
        for number, section in enumerate(numbered, start=1)
        if section.key == item.key
    )


def checklist(
    review: Review, parts: Mapping[str, Document], pages: Mapping[str, Mapping[str, int]]
) -> Iterator[Section]:
    """Fill in the checklist, if the rulebook has one.

    `parts` has the two documents. `pages` has the page of each one's sections, if they get a PDF.
    """
    if review.checklist is None:
        return
    rows: list[dict[str, Text]] = []
    for name in review.checklist.value:
        if name in review.attachments:
            remark = "The company must attach it."
            rows.append(
                {"Item": review.attachments[name], "Included": Strong("No"), "Remark": remark}
            )
            continue
        item = ITEMS[name]
        missing = what_is_missing(item, parts[item.part])
        rows.append(
            {
                "Item": item.label,
                "Included": Strong("No") if missing else "Yes",
                "Section": _place(item, parts[item.part]),
                "Page": str(pages.get(item.part, {}).get(item.key, "")),
                "Remark": missing or "",
            }
        )
    header = ["Item", "Included", "Section", *(["Page"] if pages else []), "Remark"]
    table = Table(
        f"Checklist of {review.checklist.citation.in_words()}",
        header,
        [[row.get(heading, "") for heading in header] for row in rows],
        ["An item with a marked blank does not count as included."],
    )
    yield Section("Checklist", [table], "checklist")
