"""All the tables that a study may hold."""

from cradleline.model.tables import epd, insulation, paint, pef, plant
from cradleline.model.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.model.tables.model import Column, Kind, Table, fraction, not_negative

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
    ),
    key=("material", "replacement", "product_type"),
)

PLANT_TABLES: tuple[Table, ...] = (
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
    insulation.THICKNESSES,
    insulation.VARIANTS,
    insulation.SALES,
    insulation.END_OF_LIFE,
    insulation.INFRASTRUCTURE,
    insulation.RAW_MATERIAL_PACKAGING,
    paint.BIOCIDES,
    paint.PAINT_TESTS,
    paint.COVERAGE_TESTS,
    epd.WASTE_ROUTES,
    epd.SITE_ACTIVITIES,
    epd.CARBONATION,
)
COMPANY_TABLES: tuple[Table, ...] = (*PLANT_TABLES, BINDINGS, LINKS, WAIVERS)
INPUT_TABLES: tuple[Table, ...] = (*COMPANY_TABLES, IMPACT_TABLE, FLOW_MAP, SUBSTITUTIONS)
