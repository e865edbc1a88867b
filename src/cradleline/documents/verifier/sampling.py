"""The processes and the inventory lines that the PEFCRs ask a verifier to check."""

import polars as pl

from cradleline.documents.reports.subject import Subject
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import lookup
from cradleline.results.explain import explain
from cradleline.results.interpretation.numbers import NUMBERS

PROCESS = ("stage", "activity", "dataset")
_FORMULA_TERM, _ACTIVITY_DATA = "term of the Circular Footprint Formula", "activity data"
KINDS = {_FORMULA_TERM: "Term of the Circular Footprint Formula", _ACTIVITY_DATA: "Activity data"}
"""The kinds of inventory lines, which are sampled apart, each with its name."""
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
        .group_by(PROCESS, maintain_order=True)
        .agg(
            pl.col("version", "sampled_as", "situation", "option", "limit").first(),
            pl.col("dqr").max(),
            size=pl.col("share").sum(),
        )
    )
    quota = pl.col("sampled_as").replace_strict(NUMBERS.verified.value, return_dtype=pl.Float64)
    return sample(rows.with_columns(quota=quota), "sampled_as")


def underlying_data(subject: Subject, chosen: pl.DataFrame) -> pl.DataFrame:
    """Return the inventory lines of the `chosen` processes, and select the quota of each."""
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
    lines = lookup(lines, chosen.select(*PROCESS, "quota"), PROCESS, "inner")
    kind = (
        pl.when(pl.col("rule").str.contains(_OF_FORMULA))
        .then(pl.lit(_FORMULA_TERM))
        .otherwise(pl.lit(_ACTIVITY_DATA))
    )
    return sample(
        lines.with_columns(kind=kind, size=pl.col("contribution").abs()), *PROCESS, "kind"
    )
