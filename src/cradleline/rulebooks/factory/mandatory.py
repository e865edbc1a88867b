"""Data that a rulebook makes mandatory. What is missing is a named gap, never a zero."""

from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import lru_cache

import polars as pl

from cradleline.model.catalog.vocabulary import standard_activity
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import distinct_values, expand, first_per, lacking, lookup
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio

Checklist = Mapping[str, Sequence[str]]
"""Each item, with the patterns of the other activities that count for it."""


def counts_for(name: str, patterns: Sequence[str]) -> bool:
    """Return whether an activity, or its standard name, matches one of the patterns.

    A synonym keeps its own name in the data where the user has bound that name, so both are tried.
    """
    return _matches(name, tuple(patterns))


@lru_cache(maxsize=10_000)
def _matches(name: str, patterns: tuple[str, ...]) -> bool:
    names = (name, standard_activity(name, "meter"), standard_activity(name, "recipe"))
    return any(fnmatchcase(each, pattern) for each in filter(None, names) for pattern in patterns)


def undeclared(made: pl.DataFrame, declared: pl.DataFrame, checklist: Checklist) -> pl.DataFrame:
    """Return each item of the checklist for which a product at a plant declares nothing.

    The result has the columns `product_id`, `plant_id` and `activity`, which is the item.
    """
    matches = [
        (name, item)
        for name in distinct_values(declared["activity"])
        for item, patterns in checklist.items()
        if counts_for(name, (item, *patterns))
    ]
    counted = pl.DataFrame(matches, {"activity": pl.String, "item": pl.String}, orient="row")
    present = expand(declared, counted, "activity").select(*AT_PLANT, activity="item")
    items = pl.DataFrame({"activity": list(checklist)}, {"activity": pl.String})
    return lacking(expand(made[AT_PLANT], items), present, [*AT_PLANT, "activity"])


def in_meters(missing: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """Attach the `file` in which each plant's missing meters belong."""
    return lookup(
        missing, first_per(portfolio["meters"], "plant_id").select("plant_id", "file"), "plant_id"
    )


def per_plant(missing: pl.DataFrame) -> pl.DataFrame:
    """Return one row for each plant, with its missing activities joined into one text."""
    names = pl.col("activity").unique(maintain_order=True).str.join(", ")
    return missing.group_by("plant_id", "file", maintain_order=True).agg(names)


def flag_unmetered(
    missing: pl.DataFrame, portfolio: Portfolio, section: str
) -> Iterator[pl.DataFrame]:
    """Reject the products that lack electricity, and warn each plant of other missing meters."""
    if missing.is_empty():
        return
    missing = in_meters(missing, portfolio)
    remedy = f"It is mandatory ({section}): add it, with 0 if there was none."
    # A plant may well use no diesel, but none runs without electricity.
    yield flag(
        missing.filter(activity="electricity"),
        "error",
        "mandatory_data",
        format_message(
            f"Plant {{}} has no electricity for {{}}. {remedy}", "plant_id", "product_id"
        ),
        column="activity",
    )
    yield flag(
        per_plant(missing.filter(pl.col("activity") != "electricity")),
        "warning",
        "mandatory_data",
        format_message(
            f"Plant {{}} has no meter for {{}}, so none is counted. {remedy}",
            "plant_id",
            "activity",
        ),
        column="activity",
        subject=pl.col("plant_id"),
    )
