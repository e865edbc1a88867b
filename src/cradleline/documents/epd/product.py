"""The chapter of an EPD that describes the product."""

from collections.abc import Iterator

from cradleline.documents import words
from cradleline.documents.epd.boundary import production_chart
from cradleline.documents.epd.content import packaging, public_content
from cradleline.documents.epd.entries import SERVICE_LIFE, blank, entry, listed, paragraphs
from cradleline.documents.epd.scenarios import distances, has_default_delivery
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Block, Facts, Paragraph, Reference, Section, Table, Text
from cradleline.documents.layout.blocks import Value

_TECHNICAL_DATA = {
    "density_kg_per_m3": ("Mean density", "kg/m³"),
    "lambda_w_per_mk": ("Thermal conductivity", "W/mK"),
    "lambda_declared_w_per_mk": ("Declared thermal conductivity", "W/mK"),
    "thickness_m": ("Thickness", "m"),
    "coverage_m2_per_l": ("Coverage", "m²/l"),
    "voc_g_per_l": ("VOC content", "g/l"),
}
_NAMED_PRODUCTS = 30


def technical_data(epd: Epd) -> Table:
    """List the properties that the calculation rests on, and those that the company enters."""
    rows: list[tuple[Value, Value]] = [
        (label, f"{words.number(epd.parameters[name])} {unit}")
        for name, (label, unit) in _TECHNICAL_DATA.items()
        if epd.parameters.get(name) is not None
    ]
    entered = [item.partition(":") for item in epd.details.items("technical_data")]
    rows += [(label.strip(), value.strip()) for label, _, value in entered]
    if not entered:
        rows.append(("Further properties, with their test standards", blank("technical_data")))
    notes = ["The figures are means. See the product sheets."] if epd.average else []
    return epd.laid_out(
        "technical_data", Table("Technical data", ("Property", "Value"), rows, notes)
    )


def _description(epd: Epd) -> Iterator[Block]:
    yield from paragraphs(epd, "description")
    facts: list[tuple[str, Value]] = [("Product code", entry(epd, "product_code"))]
    if epd.average and (members := epd.average.members) is not None:
        names = members["name"].fill_null(members["product_id"]).sort()
        more = (
            f", and {len(names) - _NAMED_PRODUCTS:,} more" if len(names) > _NAMED_PRODUCTS else ""
        )
        facts.append(("Declared products", "; ".join(names.head(_NAMED_PRODUCTS)) + more))
    optional = {"Classification": "classification", "Markets": "markets"}
    facts += [(label, text) for label, name in optional.items() if (text := epd.details.text(name))]
    yield Facts(facts)


def _production(epd: Epd) -> Iterator[Block]:
    yield from paragraphs(epd, "manufacturing")
    yield Facts([("Production sites", entry(epd, "production_sites"))])
    yield production_chart(epd)


def _transport(epd: Epd) -> Text:
    if "A4" not in epd.modules:
        return "Transport to the building site is not declared."
    legs = [f"{words.number(km)} km by {mode}" for mode, km in distances(epd).items()]
    basis = "In the default scenario" if has_default_delivery(epd) else "On average"
    route = f"{basis}, the product travels {' and '.join(legs)} to the site. " if legs else ""
    return (f"{route}The scenario is in ", Reference("construction"), ".")


def service_life(epd: Epd) -> Iterator[Block]:
    """State the reference service life, which an EPD with repairs or replacements must have."""
    years = epd.parameters.get("service_life_years")
    conditions = ("Source and reference conditions", entry(epd, "service_life_conditions"))
    if years is not None:
        yield Facts([("Reference service life", f"{words.number(years)} years"), conditions])
    elif not {"B3", "B4", "B5"} & set(epd.modules):
        yield Paragraph("No reference service life is declared, since B3 to B5 are not.")
        yield from paragraphs(epd, "service_life_conditions", required=False)
    elif epd.is_of_sector:
        yield Facts([conditions])
    else:
        yield Facts([("Reference service life", SERVICE_LIFE), conditions])


def _use(epd: Epd) -> Iterator[Block]:
    yield from paragraphs(epd, "use_stage")
    if epd.form.asks_for_indoor_emissions or epd.details.text("indoor_emissions"):
        yield Facts([("Emissions to indoor air", entry(epd, "indoor_emissions"))])


def product(epd: Epd) -> Section:
    """Write the chapter on the product, from its description to its disposal."""
    hazardous = Facts([("Hazardous substances", entry(epd, "hazardous_substances"))])
    masses = [] if epd.is_of_sector else [packaging(epd)]
    explanatory: Text = (
        "Explanatory material is available from the owner: ",
        entry(epd, "contact"),
    )
    parts: dict[str, list[Block]] = {
        "General product description": list(_description(epd)),
        "Application field": paragraphs(epd, "application"),
        "Standards, guidelines and regulations": [listed(epd, "standards")],
        "Technical data": [technical_data(epd)],
        "Basic and auxiliary materials": [*public_content(epd), hazardous],
        "Production": list(_production(epd)),
        "Packaging": [*paragraphs(epd, "packaging"), *masses],
        "Conditions of delivery": paragraphs(epd, "delivery"),
        "Transport": [Paragraph(_transport(epd))],
        "Processing and installation": paragraphs(epd, "installation"),
        "Use stage": list(_use(epd)),
        "Reference service life": list(service_life(epd)),
        "Reuse and recycling": paragraphs(epd, "reuse_and_recycling"),
        "Disposal": [
            *paragraphs(epd, "disposal"),
            Facts([("Codes in the European list of waste", entry(epd, "waste_codes"))]),
        ],
        "Further information": [
            *paragraphs(epd, "further_information", required=False),
            Paragraph(explanatory),
        ],
    }
    return Section("Product", [Section(title, blocks) for title, blocks in parts.items()])
