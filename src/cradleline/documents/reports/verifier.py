"""The verifier's workbook, with the sample that the PEFCRs select."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents.reports.balances import balance_sheets
from cradleline.documents.reports.pages import percent, table
from cradleline.documents.reports.subject import Subject
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import lookup
from cradleline.model.understated import understated_notes
from cradleline.results import citations
from cradleline.results.explain import explain
from cradleline.results.interpretation.numbers import NUMBERS
from cradleline.rulebooks.sheets import Sheet

_PROCESS = ("stage", "activity", "dataset")
_OF_FORMULA = "virgin|recycl|credit|recover|incineration|landfill|end_of_life"


def sample(rows: pl.DataFrame, *groups: str) -> pl.DataFrame:
    """Mark the largest by `size` as `selected`: the `quota` of each group, rounded up."""
    wanted = (pl.len().over(groups) * pl.col("quota")).round(9).ceil()
    rows = rows.sort("size", descending=True, nulls_last=True, maintain_order=True)
    return rows.with_columns(selected=pl.int_range(pl.len()).over(groups) < wanted)


def processes(quality: pl.DataFrame) -> pl.DataFrame:
    """Give each process the rule by which it is sampled, and select the sample.

    A most relevant process that fits no other rule is checked in full, like a new dataset.
    """
    situation, option, relevant = pl.col("situation"), pl.col("option"), pl.col("most_relevant")
    rule = (
        pl.when(relevant, situation == 3).then(pl.lit("most_relevant_in_situation_3"))
        .when(relevant, situation == 2, option == 2).then(pl.lit("situation_2_option_2"))
        .when(relevant | (option.eq(1) & (situation < 3))).then(pl.lit("company_specific"))
        .otherwise(pl.lit("other"))
    )  # fmt: skip
    rows = (
        quality.with_columns(sampled_as=rule)
        .group_by(_PROCESS, maintain_order=True)
        .agg(
            pl.col("version", "sampled_as", "situation", "option", "limit").first(),
            pl.col("dqr").max(),
            size=pl.col("share").sum(),
        )
    )
    quota = pl.col("sampled_as").replace_strict(NUMBERS.verified.value, return_dtype=pl.Float64)
    return sample(rows.with_columns(quota=quota), "sampled_as")


def _items(subject: Subject, chosen: pl.DataFrame) -> pl.DataFrame:
    lines = explain(
        subject.run,
        subject.assessment,
        SINGLE_SCORE,
        "value",
        "total",
        False,
        stage=None,
        module=None,
        part=None,
    )
    lines = lookup(lines, chosen.select(*_PROCESS, "quota"), _PROCESS, "inner")
    kind = (
        pl.when(pl.col("rule").str.contains(_OF_FORMULA))
        .then(pl.lit("term of the Circular Footprint Formula"))
        .otherwise(pl.lit("activity data"))
    )
    return sample(
        lines.with_columns(kind=kind, size=pl.col("contribution").abs()), *_PROCESS, "kind"
    )


def sheets(subject: Subject) -> Iterator[Sheet]:
    """Make the sheets of the verifier's workbook."""
    blank = pl.lit(None, pl.String)
    rows = subject.named(processes(subject["data_quality"])).sort("sampled_as", maintain_order=True)
    columns: dict[str, str | pl.Expr] = {
        "Rule": "sampled_as",
        "Quota, %": percent("quota"),
        "Selected": "selected",
        "Stage": "stage",
        "Activity": "activity",
        "Share, %": percent("size"),
        "Situation": "situation",
        "Option": "option",
        "DQR": "dqr",
        "Limit": "limit",
        "Dataset": "name",
        "Id": "dataset",
        "Version": "version",
        "Checked by": blank,
    }
    notes = (
        "Check the dataset and the DQR of each selected process.",
        "In situation 2, option 2, check all of the dataset's energy and transport too.",
    )
    yield table(f"Processes of {subject.assessment['product_id']}", rows, columns, *notes)._replace(
        name="Processes"
    )
    columns = {
        "Selected": "selected",
        "Kind": "kind",
        "Stage": "stage",
        "Activity": "activity",
        "Plant": "plant_id",
        "Amount": "amount",
        "Unit": "unit",
        "Input row": "source",
        "Rule": "rule",
        "Section": "section",
        "Citation": citations.IN_WORDS,
        "Adapted": "adapted",
        "Contribution, Pt": "contribution",
        "Checked by": blank,
    }
    yield table(
        "Underlying data",
        _items(subject, rows.filter("selected")).sort(*_PROCESS, maintain_order=True),
        columns,
    )
    method = subject.rulebook.method()
    relevant = pl.col("indicator").is_in(subject["hotspots"]["indicator"].implode())
    columns = {
        "Indicator": "indicator",
        "Unit": "unit",
        "Per person": "per_person",
        "Weight, %": "weight_percent",
        "Most relevant": relevant,
        "Checked by": blank,
    }
    note = (
        f"Check all these factors of {method.title}, and in its package at least half the "
        "characterisation factors of each most relevant category."
    )
    yield table("Method", method.table(), columns, note, *understated_notes(subject["footprints"]))
    yield subject.conformance(confidential=True)
    yield from balance_sheets(subject)
