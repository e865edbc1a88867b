"""Checks whether the mass that a dataset declares for one of its units is possible.

That mass converts a recipe's kilograms to the dataset's unit, so a slip in it scales every result.
"""

import polars as pl

from cradleline.datasets.characterisation.plausibility.magnitudes import (
    in_three_digits,
    used_copies,
)
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, lookup
from cradleline.model.resources import config


def implausible_masses(impacts: pl.DataFrame) -> pl.DataFrame:
    """Warn about each dataset whose `kg_per_unit` is outside the range for its unit."""
    ranges = pl.DataFrame(
        {"unit": unit, "least": float(least), "most": float(most)}
        for unit, (least, most) in config("dataset_ranges.yaml")["kg_per_unit"].items()
    )
    rows = first_per(used_copies(impacts).drop_nulls("kg_per_unit"), "dataset")
    rows = lookup(rows, ranges, "unit", "inner")
    message = format_message(
        "'{}' declares a mass of {} kg per {}, but {} to {} is plausible. Amounts in kg are "
        "converted by that mass. Check whether it was given for the whole declared amount or for "
        "one unit, and correct it or give the binding a factor.",
        pl.coalesce("name", "dataset"),
        in_three_digits(pl.col("kg_per_unit")),
        "unit",
        in_three_digits(pl.col("least")),
        in_three_digits(pl.col("most")),
    )
    return flag(
        rows.filter(~pl.col("kg_per_unit").is_between("least", "most")),
        "warning",
        "dataset_mass_per_unit",
        message,
        file=pl.col("source"),
        subject=pl.col("dataset"),
    )
