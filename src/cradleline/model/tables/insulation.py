"""The optional tables of insulation makers."""

from cradleline.model.catalog.units import units_of
from cradleline.model.tables.model import Column, Kind, Table, fraction, not_negative
from cradleline.model.tables.plant import METERED_UNITS, PLANT, PRODUCT


def _metres(name: str, description: str, at_most: float, required: bool = False) -> Column:
    return Column(name, Kind.NUMBER, description, required, above=0, at_most=at_most)


THICKNESSES = Table(
    "thicknesses",
    "One row per product and thickness on sale. Without any, the thickness meets the U-value "
    "exactly.",
    (PRODUCT, _metres("thickness_m", "The thinnest that reaches the U-value is used", 2, True)),
    key=("product_id", "thickness_m"),
)

VARIANTS = Table(
    "variants",
    "One row per further case of a product. A blank cell is as in the default variant.",
    (
        PRODUCT,
        Column("variant", Kind.TEXT, "Any name but `default`", required=True),
        Column("u_value", Kind.NUMBER, "The roof's Uc to reach, in W/m²K", above=0),
        _metres("thickness_m", "The thickness to assess, instead of a U-value", 2),
        Column("sold_in", Kind.COUNTRY, "Takes this country's end of life and electricity"),
        _metres("rafter_width_m", "Pitched roof: a changed build-up", 0.5),
        _metres("rafter_depth_m", "Pitched roof: a changed build-up", 1),
        _metres("rafter_spacing_m", "Pitched roof: a changed build-up, axis to axis", 3),
        Column(
            "bare_u_value",
            Kind.NUMBER,
            "Pitched roof: its U without insulation",
            above=0.33,
            at_most=10,
        ),
        _metres("structure_thickness_m", "Flat roof: a changed structural layer", 1),
        Column("structure_lambda_w_per_mk", Kind.NUMBER, "Flat roof: its conductivity", above=0),
        Column("structure_material", Kind.NAME, "Flat roof: its activity, such as `concrete`"),
        Column("structure_kg_per_m2", Kind.NUMBER, "Flat roof: its mass", above=0),
    ),
    key=("product_id", "variant"),
)

SALES = Table(
    "sales",
    "One row per product and country of sale. Without any, the market is all of Europe.",
    (
        PRODUCT,
        Column("country", Kind.COUNTRY, "Where it is installed", required=True),
        Column(
            "amount",
            Kind.PERCENT,
            "Volume sold, in any one unit, or a percentage",
            True,
            at_least=0,
        ),
    ),
    key=("product_id", "country"),
)

END_OF_LIFE = Table(
    "end_of_life",
    "One row per product with a verified end of life of its own (option 4).",
    (
        PRODUCT,
        fraction("recycling", "R2, measured at the output of the recycling plant", required=True),
        fraction("energy_recovery", "R3. Blank splits the rest as the product's market does"),
        Column("verified_by", Kind.TEXT, "The independent party that verified it", required=True),
    ),
    key=("product_id",),
)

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
