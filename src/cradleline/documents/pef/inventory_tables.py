"""The confidential tables of a product's activity data and datasets."""

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Table
from cradleline.documents.pef.wording import table_of, without_empty_columns
from cradleline.documents.reports.subject import Subject
from cradleline.results.binding.bindings import BUILT_IN

_ACTIVITY = words.named("activity", words.activity_name)


def activity_data(subject: Subject) -> Table:
    """List every inventory line, with its rule and its input row in the company's folder."""
    folder = f"companies/{subject.assessment['company']}/"
    columns: dict[str, str | pl.Expr] = {
        "Stage": "stage",
        "Module": "module",
        "Plant": subject.plant_column(),
        "Activity": _ACTIVITY,
        "Amount": "amount",
        "Unit": "unit",
        "Rule": words.named("rule", words.rule_name),
        "Citation": subject.short_citation(),
        "Input row": pl.col("source").str.strip_prefix(folder),
    }
    return without_empty_columns(table_of("Activity data", subject["inventory"], columns))


def datasets_used(subject: Subject) -> Table:
    """List the dataset of each activity. A direct emission has an elementary flow instead."""
    lines = subject["inventory"].filter(pl.col("dataset") != BUILT_IN)
    used = lines.select("activity", "dataset", "version", "adapted", "proxy")
    columns: dict[str, str | pl.Expr] = {
        "Activity": _ACTIVITY,
        "Dataset": "name",
        "Id": "dataset",
        "Version": "version",
        "Location": "valid_in",
        "Valid until": pl.col("valid_until").cast(pl.String),
        "Proxy": "proxy",
        "Adapted": "adapted",
    }
    rows = subject.named(used.unique(maintain_order=True))
    note = "A row without a dataset's name is an elementary flow, or a data gap with the id “none”."
    return without_empty_columns(table_of("Datasets used", rows, columns, note))
