"""The company's entries in a document, the marked blanks in their place, and the checklist."""

from collections.abc import Iterator, Sequence
from dataclasses import fields, is_dataclass

from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Blank, Block, Bullets, Image, Paragraph, Table

_ASKED = {
    "owner": "owner of the declaration",
    "address": "owner's address",
    "contact": "owner's telephone and email",
    "website": "owner's website",
    "production_sites": "production sites",
    "logo": "owner's logo",
    "lca_author": "author of the LCA",
    "programme": "name of the programme",
    "programme_operator": "programme operator",
    "programme_instructions": "programme's general instructions",
    "pcr_review": "review of the PCR",
    "declaration_number": "declaration number",
    "issue_date": "date of issue",
    "valid_until": "end of validity",
    "verification": "internal or external verification",
    "verifier": "verifier",
    "description": "product description",
    "product_code": "product code",
    "picture": "picture of the product",
    "picture_credit": "rights to the picture",
    "application": "field of application",
    "standards": "product standards",
    "technical_data": "further technical data",
    "composition": "composition",
    "hazardous_substances": "statement on hazardous substances",
    "manufacturing": "description of the production",
    "packaging": "description of the packaging",
    "delivery": "conditions of delivery",
    "installation": "description of the installation",
    "use_stage": "description of the use stage",
    "indoor_emissions": "emissions to indoor air",
    "service_life_conditions": "source and conditions of the service life",
    "reuse_and_recycling": "options for reuse and recycling",
    "disposal": "ways of disposal",
    "waste_codes": "waste codes",
    "vehicle": "vehicle type",
    "fuel": "fuel type",
    "fuel_l_per_100_km": "fuel consumption",
    "payload_t": "payload",
    "capacity_utilisation": "capacity utilisation",
    "representativeness": "products, sites and technology covered",
    "scenarios": "distances, installation and end of life of the average",
    "databases": "names and versions of the databases",
    "data_collection": "how the data were collected",
    "cut_off": "what the plant data leave out",
    "evidence": "evidence for performance and scenarios",
    "renewal": "reasons for the deviations",
}
"""The columns of `declarations` that a document may need, each with the words of its blank."""

SERVICE_LIFE, DENSITY = Blank("reference service life"), Blank("density of the product")
"""The blanks that are filled in the table `products`."""


def blank(column: str) -> Blank:
    """Return the marked blank for a column of `declarations`."""
    return Blank(_ASKED[column])


def entry(epd: Epd, column: str) -> str | Blank:
    """Return the company's entry, or a marked blank."""
    return epd.details.text(column) or blank(column)


def paragraphs(epd: Epd, column: str, *, required: bool = True) -> list[Block]:
    """Return an entry with a paragraph for each line. A required one may be a marked blank."""
    lines = [line for line in (epd.details.text(column) or "").splitlines() if line.strip()]
    if not lines and required:
        return [Paragraph(blank(column))]
    return [Paragraph(line) for line in lines]


def listed(epd: Epd, column: str) -> Block:
    """Return the parts of an entry as a list, or a marked blank."""
    items = epd.details.items(column)
    return Bullets(items) if items else Paragraph(blank(column))


def image(epd: Epd, column: str, description: str) -> Image | None:
    """Return the logo or picture that an entry names."""
    picture = epd.details.image(column)
    return Image(picture.content, description) if picture else None


def parts_of(content: object) -> Iterator[object]:
    """Yield some blocks and all that they hold, at any depth and in reading order."""
    if is_dataclass(content):
        yield content
        for field in fields(content):
            yield from parts_of(getattr(content, field.name))
    elif isinstance(content, list | tuple):
        for each in content:
            yield from parts_of(each)


def checklist(epd: Epd, content: Sequence[object]) -> Table:
    """List each marked blank in some content once, with the place in which to enter it."""
    places = {blank(column): epd.details.where(column) for column in _ASKED}
    places[SERVICE_LIFE] = "The table products, column service_life_years"
    places[DENSITY] = "The table products, column density_kg_per_m3"
    blanks = dict.fromkeys(part for part in parts_of(content) if isinstance(part, Blank))
    rows = [(each.what[0].upper() + each.what[1:], places[each]) for each in blanks]
    notes = ["Run the study again after you have made the entries."] if rows else []
    return Table("", ("Missing", "Where to enter it"), rows, notes, if_empty="Nothing is missing.")
