"""The cover of an EPD, its general information and its imprint."""

from collections.abc import Iterator
from dataclasses import replace

from cradleline.documents import words
from cradleline.documents.epd.background import database_names, method_in_words
from cradleline.documents.epd.boundary import type_of_declaration
from cradleline.documents.epd.caveats import caveats
from cradleline.documents.epd.entries import blank, entry, image
from cradleline.documents.epd.interpretation import climate_indicator, module_sums
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import (
    Block,
    Callout,
    Cover,
    Facts,
    KeyFigure,
    KeyFigures,
    Paragraph,
    Reference,
    Section,
    Strong,
    Text,
)
from cradleline.rulebooks.en15804.tables.numbers import STATEMENT

_NOT_COMPARABLE = "EPDs of similar products from different programmes might not be comparable."
_LIABILITY = (
    "The owner of the declaration is liable for the underlying information and evidence. The "
    "programme operator is not liable for the manufacturer's information, the LCA data or the "
    "evidence."
)


def statements(epd: Epd) -> list[Block]:
    """Say that the data are illustrative, and what the rulebook states about itself."""
    found: list[Block] = []
    if epd.settings["illustrative"]:
        found.append(
            Callout("Illustrative data: these results say nothing about real products.", "warning")
        )
    if epd.rulebook.statement:
        found.append(Paragraph(epd.rulebook.statement, quiet=True))
    return found


def cover(epd: Epd) -> Cover:
    """Make the front page that the programme's template asks for."""
    picture = image(epd, "picture", "picture of the product")
    credit: Text = ("Picture: ", entry(epd, "picture_credit"))
    return Cover(
        subtitle=basis(epd),
        facts=[
            ("Owner of the declaration", entry(epd, "owner")),
            ("Publisher and programme operator", entry(epd, "programme_operator")),
            ("Declaration number", entry(epd, "declaration_number")),
            ("Issue date", entry(epd, "issue_date")),
            ("Valid to", entry(epd, "valid_until")),
            ("Number of datasets in this EPD", "1"),
        ],
        logo=image(epd, "logo", "owner's logo") or blank("logo"),
        picture=picture or blank("picture"),
        blocks=[*statements(epd), *([Paragraph(credit, quiet=True)] if picture else [])],
    )


def key_figures(epd: Epd, *, with_interval: bool = False) -> Iterator[Block]:
    """Give the climate result of the product stage, of the life cycle and of one kg.

    `with_interval` adds the interval of the declared modules' total, if the run has one.
    """
    if (indicator := climate_indicator(epd)) is None:
        return
    footprint = epd["footprints"].filter(indicator=indicator).row(0, named=True)
    lacking = "withheld" if epd.is_of_sector else "incomplete"
    marks = ", understated" if footprint["understated"] else ""
    marks += ", with data gaps" if epd.has_gaps else ""

    def figure(label: str, value: float | None, remark: str) -> KeyFigure:
        if value is None:
            return KeyFigure(label, lacking, remark=remark)
        return KeyFigure(label, words.result(value, indicator), footprint["unit"], remark + marks)

    product_stage = module_sums(epd, indicator).get("A1-A3")
    figures = [figure(f"{indicator}, A1-A3", product_stage, f"per {epd.unit}")]
    if len(set(epd.modules) - {"A1", "A2", "A3", "D"}) > 0:
        total = footprint["value"] if footprint["complete"] else None
        remark = f"per {epd.unit}, without module D"
        figures.append(figure(f"{indicator}, declared modules", total, remark))
    interval = epd.intervals.beside_figure(indicator) if with_interval else ""
    figures[-1] = replace(figures[-1], interval=interval)
    if (per_kg := epd.subject.carbon_footprint) and epd.assessment["reference_flow_kg"] != 1:
        value = per_kg["value"] if per_kg["complete"] else None
        figures.append(figure(f"{indicator}, cradle to gate", value, "per kg, with its packaging"))
    yield KeyFigures(figures)
    if interval:
        yield Paragraph(epd.intervals.caveat, quiet=True)


def _claims_no_conformity(epd: Epd) -> bool:
    return STATEMENT in (epd.rulebook.statement or "")


def basis(epd: Epd) -> str:
    """Say which standards the EPD follows. Only a programme's PCR lets it claim accordance."""
    relation = "Based on" if _claims_no_conformity(epd) else "In accordance with"
    return f"{relation} {epd.form.standards}"


def category_rules(epd: Epd) -> str:
    """Name the PCR, or say that there is none if the rulebook claims no conformity with any."""
    name = words.rulebook_name(epd.rulebook)
    if _claims_no_conformity(epd):
        return f"None of an EPD programme. The results follow the rulebook “{name}”."
    return name


def range_of_validity(epd: Epd) -> Text:
    """Say for which products and manufacturers the results hold."""
    year = epd.settings["year"]
    if epd.average is None:
        sites = "; ".join(epd.details.items("production_sites")) or blank("production_sites")
        return (f"{epd.name}, as made in {year} at: ", sites)
    return (
        f"This declaration represents an average performance, of the production of {year}. Its "
        "representativeness and spread are in ",
        Reference("average"),
        ".",
    )


def _verification(epd: Epd) -> Facts:
    details, form = epd.details, epd.form
    state = "As the owner has entered it, the declaration and its data have been verified."
    return Facts(
        [
            ("Core rules", form.standards),
            ("Review of the PCR", entry(epd, "pcr_review")),
            (f"Independent verification to {form.verified_to}", entry(epd, "verification")),
            ("Verifier", entry(epd, "verifier")),
            ("State", state if details.is_verified else Strong("Not verified.")),
        ],
        "Demonstration of verification",
    )


def general_information(epd: Epd) -> Section:
    """Write the first chapter: what is declared, by whom, on what basis, and who verified it."""
    facts = Facts(
        [
            ("Product name", epd.name),
            ("Declared or functional unit", epd.unit),
            ("Declaration number", entry(epd, "declaration_number")),
            ("Declaration data", "Average data" if epd.average else "Specific data"),
            ("Range of validity", range_of_validity(epd)),
            ("Type of declaration", type_of_declaration(epd)),
            ("Product category rules", category_rules(epd)),
            ("Programme", entry(epd, "programme")),
            ("Programme instructions", entry(epd, "programme_instructions")),
            ("Impact assessment", method_in_words(epd)),
            ("Databases", database_names(epd)),
            ("Software", epd.software),
            ("Author of the LCA", entry(epd, "lca_author")),
            ("Owner of the declaration", (entry(epd, "owner"), ", ", entry(epd, "address"))),
        ]
    )
    blocks = [
        *key_figures(epd),
        *caveats(epd),
        facts,
        _verification(epd),
        Paragraph(f"{_LIABILITY} {_NOT_COMPARABLE}", quiet=True),
    ]
    if about := epd.details.text("company_description"):
        blocks.insert(-2, Facts([("About the owner", about)]))
    return Section("General information", blocks)


def imprint(epd: Epd) -> Section:
    """Write the last page, with the logo and the address of each party."""
    parties: dict[str, Facts] = {
        "programme_logo": Facts(
            [("Name and address", entry(epd, "programme_operator"))],
            "Publisher and programme operator",
        ),
        "author_logo": Facts(
            [("Name and address", entry(epd, "lca_author"))], "Author of the life cycle assessment"
        ),
        "logo": Facts(
            [
                ("Name", entry(epd, "owner")),
                ("Address", entry(epd, "address")),
                ("Contact", entry(epd, "contact")),
                ("Website", entry(epd, "website")),
            ],
            "Owner of the declaration",
        ),
    }
    blocks: list[Block] = []
    for column, facts in parties.items():
        blocks.append(facts)
        if logo := image(epd, column, "logo"):
            blocks.append(replace(logo, small=True))
    return Section("Imprint", blocks, numbered=False)
