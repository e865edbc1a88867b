"""The input tables that the factory model reads if a rulebook asks it to."""

from cradleline.model.catalog.units import units_of
from cradleline.model.tables.model import Column, Kind, Table, fraction, not_negative
from cradleline.model.tables.plant import METERED_UNITS, PLANT

INFRASTRUCTURE = Table(
    "infrastructure",
    "One row per plant and item of its whole factory, which then replaces the default.",
    (
        PLANT,
        Column(
            "activity",
            Kind.NAME,
            "`building_hall` in m2, `building_multi_storey` or `concrete_foundation` in m3, "
            "or any other activity",
            required=True,
        ),
        not_negative("amount", "Over the factory's whole life", required=True),
        Column("unit", Kind.UNIT, "Any unit of the activity's dimension", True, METERED_UNITS),
    ),
    key=("plant_id", "activity"),
)

RAW_MATERIAL_PACKAGING = Table(
    "raw_material_packaging",
    "One row per ingredient and part of the packaging that it arrives in. These rows replace the "
    "default big bag wherever the ingredient's `delivered_in` is blank.",
    (
        Column("material", Kind.NAME, "The ingredient, as in recipes", required=True),
        Column("packaging", Kind.NAME, "Its material, such as `paper` or `pallet`", required=True),
        not_negative("amount", "Per mass of the ingredient, and per use", required=True),
        Column("unit", Kind.UNIT, "A share such as `g/kg` or `kg/t`", True, units_of("kg/kg")),
        Column("uses", Kind.NUMBER, "How often it is used. Blank is once", at_least=1),
        fraction("recycled_content", "R1 of the packaging. Blank takes the rulebook's default"),
    ),
    key=("material", "packaging"),
)

TABLES = (INFRASTRUCTURE, RAW_MATERIAL_PACKAGING)
