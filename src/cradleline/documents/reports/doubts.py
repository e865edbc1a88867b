"""The doubtful datasets that a product uses, as its public page lists them."""

import polars as pl

from cradleline.documents import words
from cradleline.documents.finding_words import FindingWords
from cradleline.documents.reports.pages import table
from cradleline.documents.reports.subject import Subject
from cradleline.model.catalog.units import dimension
from cradleline.model.checks import meanings
from cradleline.model.frames import first_per, having, lookup
from cradleline.results.findings.listed import doubts_about_datasets
from cradleline.rulebooks.sheets import Sheet

_SERVICES = ("tkm", "km", "MJ")
"""The dimensions of transport and energy, whose datasets tell nothing about a recipe."""
_UNNAMED = "See the confidential part."


def _public_names(subject: Subject) -> pl.DataFrame:
    """The ids and activities of the datasets for transport and energy, with their public names.

    A company's own dataset could disclose a supplier, so it is named only by what it is for.
    """
    kind = dimension(pl.col("unit"))
    lines = subject["inventory"].drop_nulls("dataset")
    lines = subject.named(lines.filter(kind.is_in(_SERVICES).all().over("dataset")))
    private = subject.run.table("datasets", subject.assessment["company"])["dataset"]
    is_own = pl.col("dataset").is_in(private.implode())
    purpose = pl.when(kind == "MJ").then(pl.lit("energy")).otherwise(pl.lit("transport"))
    name = (
        pl.when(is_own)
        .then(pl.format("The company's own dataset for {}", purpose))
        .otherwise(pl.coalesce("name", "dataset"))
    )
    subjects = (
        lines.select(subject=column, name=name, is_own=is_own) for column in ("dataset", "activity")
    )
    return first_per(pl.concat(subjects), "subject", ~pl.col("is_own"))


def doubtful_datasets(subject: Subject) -> Sheet:
    """The warnings on the datasets that the product uses. A material's dataset is not named."""
    doubts = doubts_about_datasets(subject.findings()).unique(
        ["check", "subject", "message"], keep="first", maintain_order=True
    )
    doubts = doubts.with_columns(words.named("message", FindingWords(doubts).named))
    names = _public_names(subject)
    named = lookup(having(doubts, names, "subject"), names, "subject")
    named = named.with_columns(
        message=pl.when("is_own").then(pl.lit(_UNNAMED)).otherwise("message")
    ).unique(["name", "check", "message"], keep="first", maintain_order=True)
    others = (
        doubts.filter(~pl.col("subject").is_in(names["subject"].implode()))
        .group_by("check", maintain_order=True)
        .agg(count=pl.col("subject").n_unique())
        .with_columns(
            name=pl.when(pl.col("count") == 1)
            .then(pl.lit("One dataset, not named here"))
            .otherwise(pl.format("{} datasets, not named here", "count")),
            message=pl.lit(_UNNAMED),
        )
    )
    shown = ["name", "check", "message"]
    meaning = pl.col("check").replace_strict(meanings(), default="", return_dtype=pl.String)
    return table(
        "Doubtful background datasets",
        pl.concat([named.select(shown), others.select(shown)]),
        {"Dataset": "name", "Doubt": meaning, "Finding": "message"},
        "The results use these datasets as they are. This page names only the study's datasets for "
        "transport and energy, since others could disclose the recipe or a supplier.",
    )
