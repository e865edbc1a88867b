"""The confidential tables of a product's activity data, datasets, data gaps and parameters."""

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Table
from cradleline.documents.pef.wording import table_of, without_empty_columns
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verdicts import in_words
from cradleline.results.binding.bindings import BUILT_IN

_ACTIVITY = words.named("activity", words.activity_name)


def _rule_name(rule: str) -> str:
    """Name the rules of a line, such as `replacement/landfill`, from the outermost to its own."""
    return ": ".join(map(words.plain_name, rule.split("/")))


def activity_data(subject: Subject) -> Table:
    """List every inventory line, with its rule and its input row in the company's folder."""
    folder = f"companies/{subject.assessment['company']}/"
    columns: dict[str, str | pl.Expr] = {
        "Stage": "stage",
        "Module": "module",
        "Plant": "plant_id",
        "Activity": _ACTIVITY,
        "Amount": "amount",
        "Unit": "unit",
        "Rule": words.named("rule", _rule_name),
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


def data_gaps(subject: Subject) -> Table:
    """List what the results leave out, and why."""
    columns: dict[str, str | pl.Expr] = {
        "Stage": "stage",
        "Activity": _ACTIVITY,
        "Accepted": "accepted",
        "Reason": words.named("reason", in_words),
    }
    return table_of("Data gaps", subject["gaps"], columns)


def parameters(subject: Subject) -> Table:
    """List the values that the rulebook has derived for the product."""
    columns: dict[str, str | pl.Expr] = {
        "Parameter": words.named("parameter", words.plain_name),
        "Value": "value",
        "Text": words.named("text", words.plain_name),
    }
    return without_empty_columns(table_of("Parameters", subject["parameters"], columns))
