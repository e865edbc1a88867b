"""The tables that only paint makers fill in."""

from cradleline.model.tables.model import Column, Kind, Table, fraction
from cradleline.model.tables.plant import PRODUCT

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


def _rating(name: str, part: int) -> Column:
    description = f"Outdoor wall: rating by ISO 4628-{part} after weathering"
    return Column(name, Kind.NUMBER, description, at_least=0, at_most=5)


def _percent(name: str, description: str) -> Column:
    return Column(name, Kind.PERCENT, description, at_least=0, at_most=100)


PAINT_TESTS = Table(
    "paint_tests",
    "One row per paint, with the durability tests of its sub-category (annex 4).",
    (
        PRODUCT,
        Column("wet_scrub_loss_um", Kind.NUMBER, "Indoor wall: loss by ISO 11998", at_least=0),
        Column(
            "wet_scrub_cycles",
            Kind.INTEGER,
            "Indoor wall: the cycles of that test",
            choices=("200", "40"),
        ),
        Column(
            "wet_scrub_class",
            Kind.INTEGER,
            "Indoor wall: class by EN 13300:2001, instead of the loss",
            at_least=1,
            at_most=5,
        ),
        Column("koenig_seconds", Kind.NUMBER, "Indoor wood: hardness by ISO 1522", at_least=0),
        Column("koenig_swings", Kind.NUMBER, "Indoor wood: the same, in swings", at_least=0),
        _percent("hand_cream_percent", "Indoor wood: hardness left after the hand cream test"),
        _rating("blistering", 2),
        _rating("cracking", 4),
        _rating("flaking", 5),
        _rating("chalking", 6),
        Column("colour_change", Kind.NUMBER, "Outdoor wall: dE2000 after weathering", at_least=0),
        Column(
            "biocide_ppm",
            Kind.NUMBER,
            "Outdoor wall and wood: active substance against fungi and algae. "
            "It may not exceed the sum in `biocides`",
            at_least=0,
        ),
        Column("carrier", Kind.NAME, "Outdoor wood", choices=("waterborne", "solventborne")),
        Column(
            "volume_solids_percent",
            Kind.PERCENT,
            "Outdoor wood: total solids by volume",
            above=1,
            at_most=100,
        ),
        _percent("pvc_percent", "Outdoor wood: pigment volume concentration"),
    ),
    key=("product_id",),
)
