"""All the tables that a study may hold."""

from cradleline.tables import epd, insulation, paint, pef, plant
from cradleline.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.tables.model import Table

PLANT_TABLES: tuple[Table, ...] = (
    plant.PRODUCTS,
    plant.RECIPES,
    plant.PLANTS,
    plant.PRODUCTION,
    plant.METERS,
    pef.TRANSPORT,
    pef.ELECTRICITY,
    pef.MATERIALS,
    pef.RATINGS,
    insulation.THICKNESSES,
    insulation.VARIANTS,
    insulation.SALES,
    insulation.END_OF_LIFE,
    insulation.INFRASTRUCTURE,
    paint.BIOCIDES,
    paint.PAINT_TESTS,
    paint.COVERAGE_TESTS,
    epd.WASTE_ROUTES,
    epd.SITE_ACTIVITIES,
    epd.CARBONATION,
)
COMPANY_TABLES: tuple[Table, ...] = (*PLANT_TABLES, BINDINGS, LINKS)
INPUT_TABLES: tuple[Table, ...] = (*COMPANY_TABLES, IMPACT_TABLE, FLOW_MAP)
