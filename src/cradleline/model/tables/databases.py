"""What is kept of a database's results workbook once it is read."""

from typing import NamedTuple

import polars as pl

from cradleline.model.catalog.methods import indicator_units
from cradleline.model.frames import Schema

ECOINVENT, BAFU = "ecoinvent results", "BAFU results"
"""The `type` of their datasets in the published table `datasets`."""
MARKET, TREATMENT = "market", "treatment"
"""The `subtype` of an ecoinvent dataset. The market for a waste is a treatment."""

DESCRIPTIONS: Schema = {
    **dict.fromkeys(["dataset", "version", "name", "other_names", "location"], pl.String),
    **dict.fromkeys(["type", "subtype", "unit"], pl.String),
    "reference_amount": pl.Float64,
    "row": pl.Int64,
    "fault": pl.String,
}
RESULTS: Schema = {
    "dataset": pl.String,
    "method": pl.String,
    **dict.fromkeys(indicator_units(), pl.Float64),
}
REMARKS: Schema = {
    **dict.fromkeys(["dataset", "method", "severity", "check"], pl.String),
    "row": pl.Int64,
    "column": pl.String,
    "message": pl.String,
}


class Database(NamedTuple):
    """The contents of one workbook."""

    descriptions: pl.DataFrame
    """One row per dataset. One with a `fault` cannot be bound."""
    results: pl.DataFrame
    """One row per dataset and method, per one unit of the product or of the treated waste."""
    remarks: pl.DataFrame
    """What the user must be told. One without `dataset` or `method` holds for all of them."""
