"""The data quality rating of a study, and of its company-specific dataset."""

import numpy as np
import polars as pl

from cradleline.core.findings import flag, gather, say
from cradleline.core.frames import first_per, over, totals
from cradleline.interpret.ranking import most_relevant
from cradleline.tables.published import RATINGS

_WEIGHT, _COMPLIANT = pl.col("share"), pl.col("compliant")


def weighted_ratings(processes: pl.DataFrame) -> pl.DataFrame:
    """Per `assessment`, over the given processes by their `share`.

    Those that are not `compliant` are left out of the mean, which their share then raises. One
    missing rating leaves its criterion and the DQR without a value.
    """
    sums = totals(
        processes,
        "assessment",
        whole=_WEIGHT,
        rated=_WEIGHT * _COMPLIANT,
        **{
            name: pl.when(_COMPLIANT).then(_WEIGHT * pl.col(name)).otherwise(0.0)
            for name in RATINGS
        },
    )
    left_out = 1 - over(pl.col("rated"), pl.col("whole"))
    means = pl.when(pl.col("rated") > 0).then(
        over(pl.col(RATINGS), pl.col("rated")) * (1 + left_out)
    )
    rows = sums.select("assessment", means.name.keep(), not_compliant_share=left_out.round(12))
    return rows.with_columns(dqr=pl.sum_horizontal(RATINGS, ignore_nulls=False) / len(RATINGS))


def of_company_dataset(processes: pl.DataFrame, stages: tuple[str, ...]) -> pl.DataFrame:
    """The most relevant processes up to the factory gate, with the ratings that count there."""
    rows = processes.filter(pl.col("stage").is_in(stages))
    chosen = most_relevant(rows["assessment"].to_numpy().astype(np.int64), rows["share"].to_numpy())
    return rows.filter(chosen).with_columns(**{name: f"own_{name}" for name in RATINGS})


def missing_ratings(*counted: pl.DataFrame) -> pl.DataFrame:
    rows = pl.concat(each.filter(_COMPLIANT).select("activity", *RATINGS) for each in counted)
    names = (pl.when(pl.col(name).is_null().any()).then(pl.lit(name)) for name in RATINGS)
    lacking = rows.group_by("activity", maintain_order=True).agg(
        lacks=pl.concat_str(names, separator=", ", ignore_nulls=True)
    )
    message = say(
        "{} has no rating for {}, so a DQR is missing. Give it in ratings.csv. A dataset's own "
        "precision, validity and location come with the dataset.",
        "activity",
        "lacks",
    )
    about = {"subject": pl.col("activity"), "file": pl.lit("ratings.csv")}
    unrated = first_per(
        pl.concat(each.filter(~_COMPLIANT).select("activity") for each in counted), "activity"
    )
    return gather(
        [
            flag(
                lacking.filter(pl.col("lacks") != ""), "warning", "rating_missing", message, **about
            ),
            flag(
                unrated,
                "info",
                "not_compliant",
                say(
                    "The dataset of {} is not EF-compliant. It has no rating, and its share "
                    "raises the DQR.",
                    "activity",
                ),
                subject=pl.col("activity"),
            ),
        ]
    )
