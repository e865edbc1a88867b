"""The input table that only the mineral foam PCR reads."""

from cradleline.model.tables.model import Column, Kind, Table, fraction
from cradleline.model.tables.plant import PRODUCT

CARBONATION = Table(
    "carbonation",
    "Mineral foams: one row per product, with shares of its practical maximum uptake.",
    (
        PRODUCT,
        fraction("share_in_curing", "Taken up until it has cured", required=True),
        fraction("share_in_use", "Taken up in its service life. Blank is all the rest"),
        Column("curing_days", Kind.NUMBER, "The mean time of drying and hardening", True, above=0),
        Column("evidence", Kind.TEXT, "The study or test report behind the shares", required=True),
    ),
    key=("product_id",),
)

TABLES = (CARBONATION,)
