"""The optional tables about products that several rulebooks read."""

from cradleline.model.tables.model import Column, Kind, Table, fraction
from cradleline.model.tables.plant import PRODUCT

THICKNESSES = Table(
    "thicknesses",
    "One row per product and thickness on sale. Without any, the thickness meets the U-value "
    "exactly.",
    (
        PRODUCT,
        Column(
            "thickness_m",
            Kind.NUMBER,
            "The thinnest that reaches the U-value is used",
            required=True,
            above=0,
            at_most=2,
        ),
        Column(
            "density_kg_per_m3",
            Kind.NUMBER,
            "EPDs: for the factor of this thickness, if its density is not the product's",
            above=1,
            at_most=25000,
        ),
    ),
    key=("product_id", "thickness_m"),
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

BIOCIDES = Table(
    "biocides",
    "One row per paint and active substance. For a paint without any, give one row with 0.",
    (
        PRODUCT,
        Column("substance", Kind.NAME, "Emitted as the activity `<substance>_to_water`", True),
        Column("g_per_kg", Kind.NUMBER, "Content in the wet paint", True, at_least=0, at_most=1000),
        fraction("leached", "EPDs: the share that leaches from the film in use, with 0 for none"),
        fraction(
            "leached_in_landfill",
            "EPDs: the share that leaches in a landfill, of what the landfilled paint still holds",
        ),
    ),
    key=("product_id", "substance"),
)


COVERAGE_TESTS = Table(
    "coverage_tests",
    "One row per paint and measurement by ISO 6504-3 (annex 5).",
    (
        PRODUCT,
        Column("spreading_rate_m2_per_l", Kind.NUMBER, "As applied", True, above=0, at_most=1000),
        Column("contrast_ratio_percent", Kind.PERCENT, "As measured", True, above=1, at_most=100),
    ),
)
