"""Which binding serves an activity."""

from collections.abc import Mapping
from enum import IntEnum

import polars as pl

from cradleline.catalog.activities import built_in, direct_flows
from cradleline.core.findings import flag, say, with_faults
from cradleline.core.frames import Schema, expand, first_per, lookup, per_value, stack
from cradleline.core.text import did_you_mean
from cradleline.rulebooks.base import DefaultDataset
from cradleline.tables.background import BINDINGS, NO_DATASET

BUILT_IN = "built in"
PLACE = ("activity", "variety", "location")


class Level(IntEnum):
    """Who made a binding, in order of precedence."""

    COMPANY = 0
    STUDY = 1
    RULEBOOK = 2
    DIRECT_FLOW = 3
    BUILT_IN = 4


_CANDIDATES: Schema = {
    **BINDINGS.schema,
    "level": pl.Int8,
    "file": pl.String,
    "row": pl.Int64,
    "fault": pl.String,
    "any_country": pl.Boolean,  # its location is unreadable, and so may be any
}


def candidates(
    given: pl.DataFrame, findings: pl.DataFrame, defaults: Mapping[str, DefaultDataset], method: str
) -> pl.DataFrame:
    """The study's and one company's bindings, each with its fault, and then the defaults."""
    level = pl.when(pl.col("company").is_null()).then(Level.STUDY).otherwise(Level.COMPANY)
    rows = with_faults(given, findings).with_columns(
        level=level,
        any_country=pl.col("location").is_null() & pl.col(BINDINGS["location"].typed).is_not_null(),
    )
    # A row with a misspelt method may be meant for this one, and must not be passed over.
    for_another = pl.col("method").is_in(BINDINGS["method"].choices) & (pl.col("method") != method)
    of_rulebook = pl.DataFrame(
        {
            "activity": name,
            "dataset": default.uuid,
            "includes": default.includes,
            "proxy": default.proxy,
            "parameters": default.parameters,
            "comment": "the rulebook names it as one",
            "level": Level.RULEBOOK.value,
        }
        for name, default in defaults.items()
    )
    return stack(
        [
            rows.filter(~for_another.fill_null(False)),
            of_rulebook,
            direct_flows().select("activity", dataset="uuid", level=Level.DIRECT_FLOW),
            pl.DataFrame({"activity": list(built_in())}).with_columns(
                dataset=pl.lit(BUILT_IN), level=Level.BUILT_IN
            ),
        ],
        _CANDIDATES,
    )


def choose(places: pl.DataFrame, bindings: pl.DataFrame) -> pl.DataFrame:
    """For each `activity, variety, location`, its binding, or nulls.

    The higher level wins; within a level, the row for the variety, then for the country, then for
    this method. A chosen binding that cannot be used is never replaced by the next.
    """
    offered = bindings.rename({"activity": "bound_as", "location": "bound_in"})
    fits = (
        pl.when("any_country")
        .then(pl.col("location").is_not_null())
        .otherwise(pl.col("bound_in").is_null() | (pl.col("bound_in") == pl.col("location")))
    )
    distinct = places.select(PLACE).unique(maintain_order=True)
    names = pl.concat(distinct.with_columns(bound_as=name) for name in ("variety", "activity"))
    fitting = expand(names, offered, "bound_as").filter(fits)
    preferences = (
        pl.col("level"),
        pl.col("bound_as") == pl.col("activity"),
        pl.col("bound_in").is_null(),
        pl.col("method").is_null(),
        pl.col("fault").is_null(),
    )
    above_company = first_per(fitting.filter(pl.col("level") != Level.COMPANY), PLACE, *preferences)
    accepted = above_company.select(
        *PLACE,
        gap_accepted=pl.col("dataset") == NO_DATASET,
        study_binds=pl.col("level") == Level.STUDY,
    )
    chosen = lookup(first_per(fitting, PLACE, *preferences), accepted, PLACE)
    return lookup(places, chosen.drop("method"), PLACE)


def unused(bindings: pl.DataFrame, used: set[str], check: str = "unused_binding") -> pl.DataFrame:
    """A finding for each of a company's rows whose activity none of its products has."""
    rows = bindings.filter(~pl.col("activity").is_in(list(used)))
    hint = per_value(rows["activity"], lambda name: did_you_mean(name, sorted(used)))
    message = say("No calculated product uses {}, so the row has no effect.{}", "activity", hint)
    return flag(rows, "warning", check, message, column="activity", subject=pl.col("activity"))


def includes(part: pl.Expr) -> pl.Expr:
    return pl.col("includes").str.split(";").list.contains(part).fill_null(False)
