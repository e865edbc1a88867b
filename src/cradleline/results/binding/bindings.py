"""Which binding serves an activity."""

from collections.abc import Mapping
from enum import IntEnum

import polars as pl

from cradleline.model.catalog.activities import built_in, direct_flows
from cradleline.model.findings import flag, format_message, with_faults
from cradleline.model.frames import Schema, expand, first_per, lookup, per_value, rows_where, stack
from cradleline.model.tables.background import BINDINGS, NO_DATASET
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.base import DefaultDataset

BUILT_IN = "built in"
PLACE = ("activity", "variety", "location")


class Level(IntEnum):
    """Who made a binding, in order of precedence."""

    COMPANY = 0
    STUDY = 1
    RULEBOOK = 2
    STARTER = 3
    DIRECT_FLOW = 4
    BUILT_IN = 5
    STARTER_GAP = 6
    """Last, so that a gap for a variety never hides the dataset of its activity."""


CANDIDATES: Schema = {
    **BINDINGS.schema,
    "level": pl.Int8,
    "file": pl.String,
    "row": pl.Int64,
    "fault": pl.String,
    "any_country": pl.Boolean,  # its location is unreadable, and so may be any
    "used_in": pl.String,  # the dimensions of all its lines, where they decide what a factor means
    "also_in": pl.String,  # a row of its owner's other file that could serve the same lines
    "starter": pl.String,  # the database, if it is a starter binding
}


def default_bindings(defaults: Mapping[str, DefaultDataset]) -> pl.DataFrame:
    """List what serves where users bind nothing: the rulebook's datasets and standard flows."""
    of_rulebook = pl.DataFrame(
        {
            "activity": name,
            "dataset": default.uuid,
            "includes": default.includes,
            "proxy": default.proxy,
            "parameters": default.parameters,
            "comment": default.why_none,
            "level": Level.RULEBOOK.value,
        }
        for name, default in defaults.items()
    )
    return stack(
        [
            of_rulebook,
            direct_flows().select("activity", dataset="uuid", level=Level.DIRECT_FLOW),
            pl.DataFrame({"activity": list(built_in())}).with_columns(
                dataset=pl.lit(BUILT_IN), level=Level.BUILT_IN
            ),
        ],
        CANDIDATES,
    )


def _with_rivals(rows: pl.DataFrame) -> pl.DataFrame:
    """Mark the activities that one owner binds in two files, such as bindings.csv and the picks.

    Two rows with the same key are both faulty. Otherwise the narrower one serves, and says so.
    """
    rivals = rows.filter(~pl.col("file").str.starts_with("scenarios/"))
    if rivals["file"].n_unique() == rivals["level"].n_unique():
        return rows
    others = rivals.select(
        "level", "activity", pl.col("file", "row", "location", "method").name.prefix("other_")
    )
    location, other_location = pl.col("location"), pl.col("other_location")
    pairs = expand(rivals, others, ["level", "activity"]).filter(
        pl.col("file") != pl.col("other_file"), (location == other_location).fill_null(True)
    )
    is_same = location.eq_missing(other_location) & pl.col("method").eq_missing(
        pl.col("other_method")
    )
    other = format_message("{}, row {}", "other_file", "other_row")
    conflict = format_message(
        "{}, row {}: {} binds it too. Remove one of the two rows.", "file", "row", other
    )
    marked = first_per(pairs, ["file", "row"], ~is_same).select(
        "file", "row", also_in=other, conflict=pl.when(is_same).then(conflict)
    )
    return lookup(rows, marked, ["file", "row"]).with_columns(
        fault=pl.coalesce("fault", "conflict")
    )


def candidates(
    given: pl.DataFrame, findings: pl.DataFrame, defaults: pl.DataFrame, method: str
) -> pl.DataFrame:
    """List the study's and one company's bindings, each with its fault, and then the defaults."""
    level = pl.when(pl.col("company").is_null()).then(Level.STUDY).otherwise(Level.COMPANY)
    rows = with_faults(given, findings).with_columns(
        level=level,
        any_country=pl.col("location").is_null() & pl.col(BINDINGS["location"].typed).is_not_null(),
    )
    # A row with a misspelt method may be meant for this one, and must not be passed over.
    for_another = pl.col("method").is_in(BINDINGS["method"].choices) & (pl.col("method") != method)
    return stack([_with_rivals(rows.filter(~for_another.fill_null(False))), defaults], CANDIDATES)


def choose(places: pl.DataFrame, bindings: pl.DataFrame) -> pl.DataFrame:
    """Attach to each `activity`, `variety` and `location` its binding, or nulls.

    The higher level wins; within a level, the row for the variety, then for the country, then for
    this method. A chosen binding that cannot be used is never replaced by the next.
    """
    named = bindings.rename({"activity": "bound_as", "location": "bound_in"})
    fits = (
        pl.when("any_country")
        .then(pl.col("location").is_not_null())
        .otherwise(pl.col("bound_in").is_null() | (pl.col("bound_in") == pl.col("location")))
    )
    distinct = places.select(PLACE).unique(maintain_order=True)
    names = pl.concat(distinct.with_columns(bound_as=name) for name in ("variety", "activity"))
    fitting = expand(names, named, "bound_as").filter(fits)
    preferences = (
        pl.col("level"),
        pl.col("bound_as") == pl.col("activity"),
        pl.col("bound_in").is_null(),
        pl.col("method").is_null(),
        pl.col("fault").is_null(),
    )
    above_company = first_per(
        rows_where(fitting, pl.col("level") != Level.COMPANY), PLACE, *preferences
    )
    accepted = above_company.select(
        *PLACE,
        gap_accepted=pl.col("dataset") == NO_DATASET,
        gap_of_starter=pl.col("level") == Level.STARTER_GAP,
        study_binds=pl.col("level") == Level.STUDY,
    )
    chosen = lookup(first_per(fitting, PLACE, *preferences), accepted, PLACE)
    return lookup(places, chosen.rename({"method": "bound_for"}), PLACE)


def unused(bindings: pl.DataFrame, used: set[str], check: str = "unused_binding") -> pl.DataFrame:
    """Warn about each of a company's rows whose activity none of its products has."""
    rows = rows_where(bindings, ~pl.col("activity").is_in(list(used)))
    hint = per_value(rows["activity"], lambda name: did_you_mean(name, sorted(used)))
    message = format_message(
        "No calculated product uses {}, so the row has no effect.{}", "activity", hint
    )
    return flag(rows, "warning", check, message, column="activity", subject=pl.col("activity"))


def includes(part: pl.Expr) -> pl.Expr:
    """Tell whether a binding lists that part under `includes`."""
    return pl.col("includes").str.split(";").list.contains(part).fill_null(False)
