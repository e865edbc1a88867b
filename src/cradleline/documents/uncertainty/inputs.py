"""The inputs and datasets that make most of a variance, as data that is worth collecting."""

import re

import polars as pl

from cradleline.documents import words
from cradleline.model.frames import first_per, lookup
from cradleline.runtime.published.reader import PublishedRun

DATASET = "dataset"
MEANING = (
    "Better data narrows an interval most where the share of the variance is largest. The shares "
    "are estimates to first order, and those below 1% are left out."
)

_KINDS = {
    DATASET: "Dataset",
    "meter": "Meter",
    "recipe": "Recipe row",
    "property": "Property",
    "emissions": "Calculated emissions",
}
_BASES = {"stated": "Stated", "ratings": "From its ratings", "unrated": "Assumed, not fully rated"}
_UNIT_IN_NAME = re.compile(r"_([a-z0-9]+_per_[a-z0-9]+|years)$")


def property_name(column: str) -> str:
    """Name a column of `products` without its unit: "Coverage" for `coverage_m2_per_l`."""
    return words.plain_name(_UNIT_IN_NAME.sub("", column).replace("_km", "_distance"))


def with_input_names(shares: pl.DataFrame, run: PublishedRun, company: str) -> pl.DataFrame:
    """Describe each row of `variance_shares` in `kind_name`, `input_name`, `place` and `spread`.

    The `place` is a dataset's own name, or else the file and row of the input.
    """
    datasets = pl.concat(run.table("datasets", owner) for owner in (company, None))
    names = first_per(datasets, "dataset").select("dataset", dataset_name="name")
    drawn = run.scan("spreads", company).filter(kind=DATASET).select("input", "dataset").collect()
    rows = lookup(shares, lookup(first_per(drawn, "input"), names, "dataset"), "input")
    kind = pl.col("kind").replace(_KINDS)
    return rows.with_columns(
        kind_name=kind,
        input_name=pl.when(kind="property")
        .then(words.named("name", property_name))
        .otherwise(pl.coalesce(words.named("name", words.activity_name), kind)),
        place=pl.coalesce(
            "dataset_name", "dataset", pl.col("source").str.replace(r":(\d+)$", ", row $1")
        ),
        spread=pl.col("basis").replace(_BASES),
    )


def input_in_sentence(kind: str, input_name: str) -> str:
    """Name an input within a sentence, such as "the dataset for titanium dioxide"."""
    name = words.in_sentence(input_name)
    phrases = {
        DATASET: f"the dataset for {name}",
        "meter": f"the meter reading of {name}",
        "recipe": f"the amount of {name}",
    }
    return phrases.get(kind, f"the {name}")
