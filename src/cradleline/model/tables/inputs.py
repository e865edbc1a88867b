"""The input tables that belong to no rulebook."""

from cradleline.model.tables import pef, plant, products
from cradleline.model.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.model.tables.declarations import DECLARATIONS
from cradleline.model.tables.model import Column, Kind, Table, fraction, not_negative
from cradleline.model.tables.stated_spreads import UNCERTAINTIES

WAIVERS = Table(
    "waivers",
    "One row per warning that is accepted for a while. An error cannot be waived.",
    (
        Column("check", Kind.NAME, "As in the finding", required=True),
        Column("subject", Kind.TEXT, "As in the finding. Blank is every subject"),
        Column("reason", Kind.TEXT, "Why it is in order", required=True),
        Column("expires", Kind.DATE, "The last day on which it is waived", required=True),
    ),
    key=("check", "subject"),
)

_FOR_COMPANY = Column("for_company", Kind.TEXT, "The company's folder name. Blank is every company")

SUBSTITUTIONS = Table(
    "substitutions",
    "Of a scenario: one row per material that another replaces in every recipe.",
    (
        Column("material", Kind.NAME, "As in recipes", required=True),
        Column("replacement", Kind.NAME, "What takes its place", required=True),
        fraction("share", "Of the material that is replaced. Blank is all of it"),
        not_negative("factor", "Kilograms of the replacement per kilogram replaced. Blank is 1"),
        fraction("recycled_content", "Of the replacement, as in recipes"),
        Column(
            "product_type",
            Kind.NAME,
            "Blank is every type",
            choices=plant.PRODUCTS["product_type"].choices,
        ),
        _FOR_COMPANY,
    ),
    key=("material", "replacement", "product_type", "for_company"),
)

IMPROVEMENTS = Table(
    "improvements",
    "Of a scenario: one row per lever that is applied to every product.",
    (
        Column(
            "kind",
            Kind.NAME,
            "`ingredient`, `electricity`, `heat`, `packaging`, `transport`, or a kind of lever "
            "that a rulebook offers",
            required=True,
        ),
        Column("material", Kind.NAME, "For `ingredient`: as in recipes. Blank is all of them"),
        fraction("share", "The size of the change. Blank is 10%"),
        _FOR_COMPANY,
    ),
    key=("kind", "material", "for_company"),
)

COMMON_PLANT_TABLES = (
    plant.PRODUCTS,
    plant.RECIPES,
    plant.PLANTS,
    plant.PRODUCTION,
    plant.METERS,
    plant.FUELS,
    plant.COMPOSITIONS,
    pef.TRANSPORT,
    pef.ELECTRICITY,
    pef.MATERIALS,
    pef.RATINGS,
    products.THICKNESSES,
    products.SALES,
    products.BIOCIDES,
    products.COVERAGE_TESTS,
)
"""The tables that describe plants and products. Rulebooks add their own to these."""
OF_COMPANY_OR_STUDY = (BINDINGS, LINKS, WAIVERS, DECLARATIONS)
BESIDE_PLANT_TABLES = (*OF_COMPANY_OR_STUDY, UNCERTAINTIES)
"""The other tables that a company may have. No rulebook reads them."""
OF_STUDY_ONLY = (IMPACT_TABLE, FLOW_MAP, SUBSTITUTIONS, IMPROVEMENTS)


def is_plant_table(name: str) -> bool:
    """Whether the input table of that name describes a company's plants or products."""
    return all(name != table.name for table in (*BESIDE_PLANT_TABLES, *OF_STUDY_ONLY))
