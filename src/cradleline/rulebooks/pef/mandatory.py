"""Meters that a rulebook makes mandatory. One that is missing is a named gap, never a zero."""

from collections.abc import Iterator

import polars as pl

from cradleline.allocate import AT_PLANT, Portfolio
from cradleline.catalog.cited import Cited
from cradleline.core.findings import flag, say
from cradleline.core.frames import expand, first_per, lacking, lookup

_ELECTRICITY = "electricity"


def unmetered(portfolio: Portfolio, mandatory: tuple[str, ...]) -> pl.DataFrame:
    """product_id, plant_id and activity, for each mandatory activity without a reading."""
    kind = pl.col("activity").str.replace(rf"^{_ELECTRICITY}_.*", _ELECTRICITY)
    metered = portfolio.meters().with_columns(activity=kind)
    wanted = expand(portfolio.output.select(AT_PLANT), pl.DataFrame({"activity": mandatory}))
    return lacking(wanted, metered, [*AT_PLANT, "activity"])


def check_meters(portfolio: Portfolio, mandatory: Cited[tuple[str, ...]]) -> Iterator[pl.DataFrame]:
    files = first_per(portfolio["meters"], "plant_id").select("plant_id", "file")
    missing = lookup(unmetered(portfolio, mandatory.value), files, "plant_id")
    remedy = f"Section {mandatory.section} asks for it: add it, with 0 if there was none."
    # A plant may well use no diesel, but none runs without electricity.
    yield flag(
        missing.filter(activity=_ELECTRICITY),
        "error",
        "mandatory_data",
        say(f"Plant {{}} has no electricity for {{}}. {remedy}", "plant_id", "product_id"),
        column="activity",
    )
    names = pl.col("activity").unique(maintain_order=True).str.join(", ")
    others = missing.filter(pl.col("activity") != _ELECTRICITY)
    yield flag(
        others.group_by("plant_id", "file", maintain_order=True).agg(names),
        "warning",
        "mandatory_data",
        say(
            f"Plant {{}} has no meter for {{}}, so none is counted. {remedy}",
            "plant_id",
            "activity",
        ),
        column="activity",
        subject=pl.col("plant_id"),
    )
