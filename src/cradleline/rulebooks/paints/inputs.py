"""The input table that only the paints PEFCR reads."""

from cradleline.model.tables.model import Column, Kind, Table
from cradleline.model.tables.plant import PRODUCT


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

TABLES = (PAINT_TESTS,)
