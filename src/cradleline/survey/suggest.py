"""Candidates for an unbound activity, in the PEFCRs' order of preference."""

import re
from collections.abc import Iterator

import polars as pl

from cradleline.catalog.units import conversion
from cradleline.core.frames import Schema, first_per, stack
from cradleline.core.resources import config

SHOWN = 5
WANTED = ("company", "method", "activity", "location", "unit")
SUGGESTIONS: Schema = {
    **dict.fromkeys(WANTED, pl.String),
    "rank": pl.Int64,
    **dict.fromkeys(
        ["dataset", "name", "dataset_location", "dataset_unit", "preference", "note"], pl.String
    ),
}
_PREFERENCES = (
    "the rulebook's default",
    "EF-compliant",
    "EF-compliant proxy: a limitation in the report",
    "ILCD entry level: a limitation or data gap in the report",
    "no compliance declared: a data gap in the report",
)
_FILLERS = {"to", "of", "and", "avoided", "type"}
_WIDE = ("EU", "RER", "GLO")


def _patterns(activity: str) -> list[str]:
    synonyms = config("datasets.yaml")["synonyms"]
    words = [word for word in re.findall(r"[^\W_]+", activity) if word not in _FILLERS]
    return [
        "|".join(
            rf"\b{each}" + (r"\b" if len(each) < 4 else "")
            for each in (word, *synonyms.get(word, ()))
        )
        for word in words or [re.escape(activity)]
    ]


def _candidates(wanted: dict[str, str | None], catalogue: pl.DataFrame) -> pl.DataFrame:
    name, location = pl.col("name").str.to_lowercase(), pl.col("location").str.to_uppercase()
    matched = pl.mean_horizontal(
        name.str.contains(each) for each in _patterns(str(wanted["activity"]))
    )
    joined = name.str.contains(rf"\b{re.escape(str(wanted['activity']).replace('_', ''))}\b")
    matched = pl.max_horizontal(matched, joined)
    rows = catalogue.filter(pl.col("methods").str.split(";").list.contains(wanted["method"]))
    rows = rows.with_columns(matched=matched).filter(pl.col("matched") >= 0.5)
    is_ef, has_all = pl.col("compliance") == "ef", pl.col("matched") == 1
    elsewhere = location.ne_missing(pl.lit(wanted["location"], pl.String))
    is_wide = location.str.contains(f"^({'|'.join(_WIDE)})").fill_null(False)
    tier = (
        pl.when(is_ef, has_all, ~elsewhere | is_wide).then(1)
        .when(is_ef).then(2)
        .when(compliance="ilcd_entry_level").then(3)
        .otherwise(4)
    )  # fmt: skip
    converts = conversion(pl.lit(wanted["unit"], pl.String), pl.col("unit")).is_not_null()
    needs_factor = ~converts & pl.col("kg_per_unit").is_null() & pl.lit(wanted["unit"] is not None)
    notes = (
        pl.when(~has_all).then(pl.lit("matches only some words")),
        pl.when(needs_factor).then(pl.lit("needs a factor")),
        pl.when(~pl.col("terminated")).then(pl.lit("has open inputs")),
    )
    order = (
        tier,
        -pl.col("matched"),
        needs_factor,
        ~pl.col("terminated"),
        elsewhere,
        ~is_wide,
        name.str.len_chars(),
        pl.col("dataset"),
    )
    return (
        first_per(rows, "dataset", *order)
        .head(SHOWN)
        .select(
            "dataset",
            "name",
            dataset_location="location",
            dataset_unit="unit",
            preference=tier.replace_strict(dict(enumerate(_PREFERENCES)), return_dtype=pl.String),
            note=pl.concat_str(notes, separator="; ", ignore_nulls=True).replace("", None),
        )
    )


def _suggestions(unbound: pl.DataFrame, catalogue: pl.DataFrame) -> Iterator[pl.DataFrame]:
    for wanted in unbound.iter_rows(named=True):
        rows = _candidates(wanted, catalogue)
        if default := wanted["default"]:
            listed = {
                "dataset": default,
                "preference": _PREFERENCES[0],
                "note": "no source gives its results",
            }
            rows = pl.concat([pl.DataFrame([listed]), rows], how="diagonal")
        rows = (
            rows.with_row_index("rank", 1)
            if rows.height
            else pl.DataFrame({"note": ["no dataset fits"]})
        )
        yield rows.with_columns(**{name: pl.lit(wanted[name], pl.String) for name in WANTED})


def suggest(unbound: pl.DataFrame, catalogue: pl.DataFrame) -> pl.DataFrame:
    """`unbound` has WANTED and the rulebook's `default`. An activity without a fit gets one row."""
    return stack(_suggestions(unbound, catalogue), SUGGESTIONS)
