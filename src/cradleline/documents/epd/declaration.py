"""The public EPD, in the chapters that its PCR lists."""

from collections.abc import Iterator, Sequence

from cradleline.documents import words
from cradleline.documents.epd.calculation_rules import calculation_rules
from cradleline.documents.epd.entries import checklist, parts_of
from cradleline.documents.epd.general import cover, general_information, imprint
from cradleline.documents.epd.interpretation import interpretation
from cradleline.documents.epd.product import product
from cradleline.documents.epd.results import results
from cradleline.documents.epd.scenarios import scenarios
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import (
    Block,
    Bullets,
    Diagram,
    Document,
    Facts,
    Figure,
    PageBreak,
    Section,
    Table,
)

_ABBREVIATIONS = {
    "CAS": "Chemical Abstracts Service",
    "EF": "Environmental Footprint, the European Commission's method",
    "EPD": "Environmental product declaration",
    "GWP-GHG": words.indicator_title("GWP-GHG"),
    "ILCD": "International Reference Life Cycle Data System",
    "LCA": "Life cycle assessment",
    "LCIA": "Life cycle impact assessment",
    "ND": "Not declared",
    "PCR": "Product category rules",
    "REACH": "Registration, Evaluation, Authorisation and Restriction of Chemicals",
    "RSL": "Reference service life",
    "VOC": "Volatile organic compounds",
}


def literature(epd: Epd) -> Section:
    """List the standards, the rules that the inventory cites, and the company's own references."""
    documents = epd["inventory"]["document"].drop_nulls().unique().sort()
    cited = [f"{name} (software)" if name == "Cradleline" else name for name in documents]
    entries = [
        *epd.form.references,
        words.rulebook_name(epd.rulebook),
        *cited,
        *epd.details.items("programme_instructions"),
        *epd.details.items("standards"),
        *epd.details.items("references"),
    ]
    return Section("Literature", [Bullets(list(dict.fromkeys(entries)))])


def _captions(chapters: Sequence[Block]) -> Iterator[Section]:
    parts = list(parts_of(chapters))
    figures = [part.caption for part in parts if isinstance(part, Figure | Diagram)]
    tables = [part.title for part in parts if isinstance(part, Table) and part.title]
    yield Section("List of figures", [Bullets(figures, numbered=True)])
    yield Section("List of tables", [Bullets(tables, numbered=True)])


def _directory(epd: Epd, chapters: Sequence[Block]) -> Section:
    indicators = epd.rulebook.listed_indicators()["indicator"]
    meanings = _ABBREVIATIONS | {name: words.indicator_title(name) for name in indicators}
    abbreviations = Facts(sorted(meanings.items(), key=lambda item: item[0].casefold()))
    parts = [*_captions(chapters), Section("Abbreviations", [abbreviations])]
    return Section("Directory and glossary", parts)


def marks(epd: Epd, *, is_draft: bool) -> list[str]:
    """Return the words at the head of every page."""
    states = {
        "Illustrative": epd.settings["illustrative"],
        "Draft": is_draft or not (epd.is_of_sector or epd.subject.is_complete),
        "Not verified": not epd.details.is_verified,
    }
    return [mark for mark, applies in states.items() if applies]


def footer(epd: Epd) -> str:
    """Return the line at the foot of every page: the owner, the number and the results' origin."""
    parts = (epd.details.text("owner"), epd.details.text("declaration_number"), epd.origin)
    return " · ".join(filter(None, parts))


def declaration(epd: Epd) -> Document:
    """Write the EPD. While it has marked blanks, it is a draft that ends with their checklist."""
    chapters: list[Block] = [
        general_information(epd),
        product(epd),
        calculation_rules(epd, public=True),
        scenarios(epd, public=True),
        results(epd),
        interpretation(epd),
        literature(epd),
    ]
    front, blocks = cover(epd), [*chapters, _directory(epd, chapters), PageBreak(), imprint(epd)]
    missing = checklist(epd, [front, blocks])
    if missing.rows:
        blocks.append(Section("Checklist of missing entries", [missing], numbered=False))
    return Document(
        "Environmental Product Declaration",
        epd.name,
        blocks,
        front,
        marks(epd, is_draft=bool(missing.rows)),
        footer(epd),
    )
