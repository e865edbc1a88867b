"""The input tables that only the insulation PEFCR reads."""

from cradleline.model.tables.model import Column, Kind, Table, fraction
from cradleline.model.tables.plant import PRODUCT


def _metres(name: str, description: str, at_most: float) -> Column:
    return Column(name, Kind.NUMBER, description, above=0, at_most=at_most)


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


TABLES = (VARIANTS, END_OF_LIFE)
