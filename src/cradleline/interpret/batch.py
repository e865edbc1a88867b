"""Everything that is interpreted for one batch of assessments."""

import numpy as np
import polars as pl

from cradleline.catalog.methods import CLIMATE
from cradleline.core.findings import gather
from cradleline.core.frames import lookup
from cradleline.interpret import conformance, quality
from cradleline.interpret.hotspots import Processes, hotspots, listed, weights
from cradleline.interpret.numbers import Review, review_of
from cradleline.interpret.ranking import ROUNDING, shares
from cradleline.interpret.ratings import Context, rate
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook

_OF_PRICE = (
    "price",
    "location",
    "dataset",
    "version",
    "proxy",
    "valid_until",
    "compliance",
    "is_rated",
)


def _relevance(rows: pl.DataFrame, found: pl.DataFrame, review: Review) -> pl.DataFrame:
    """A process is most relevant if the rulebook lists it, or the product's own results do."""
    own = found.filter(level="process").select("assessment", "stage", process="item").unique()
    printed = (
        listed(review)
        .filter(level="process")
        .select("sub_category", "stage", "in_rulebook", process="item")
    )
    rows = lookup(rows, own.with_columns(is_hotspot=True), own.columns)
    rows = lookup(rows, printed, ["sub_category", "stage", "process"])
    return rows.with_columns(most_relevant=pl.coalesce("is_hotspot", "in_rulebook", False))


def interpret(
    assessments: pl.DataFrame,
    processes: Processes,
    prices: pl.DataFrame,
    gaps: pl.DataFrame,
    rulebook: AnyRulebook,
    context: Context,
) -> tuple[dict[str, pl.DataFrame], pl.DataFrame]:
    """Published tables by name, and findings. An assessment is `ranked` if its score is complete.

    A share is of the single score without toxicity, or for an EPD of its climate result.
    """
    method, review = rulebook.method(), review_of(rulebook.id)
    assessments = assessments.with_columns(assessment=pl.int_range(pl.len()))
    points = (
        weights(method)
        if method.is_ef
        else np.isin(list(method.indicators), CLIMATE).astype(np.float64)
    )
    share = shares(
        processes.rows["assessment"].to_numpy(), np.abs((processes.values * points).sum(axis=1))
    )
    keys = assessments.select("assessment", *ASSESSMENT, "sub_category", "ranked")
    rows = lookup(
        lookup(processes.rows.with_columns(share=share), keys, "assessment"),
        prices.select(_OF_PRICE),
        "price",
    )
    rows = rows.filter("is_rated").with_columns(share=pl.when("ranked").then("share"))

    tables, findings, checks = {}, gather([]), []
    if method.is_ef:
        found = hotspots(assessments, processes, method, review)
        rows = lookup(
            _relevance(rows, found, review),
            rate(prices, rulebook.datasets, context),
            ["price", "most_relevant"],
        )
        within = (pl.col("dqr") <= pl.col("limit") + ROUNDING).fill_null(False)
        rows = rows.with_columns(
            meets_matrix=pl.when(
                ~pl.col("allowed")
                | (~pl.col("compliant") & pl.col("option").eq(1) & (pl.col("situation") < 3))
            )
            .then(False)
            .when(pl.col("compliant"), pl.col("limit").is_not_null())
            .then(within)
        )
        weighed = rows.filter(pl.col("share") > 0)
        counted = {
            "study": weighed.filter("most_relevant"),
            "company_specific": quality.of_company_dataset(weighed, review.company_stages),
        }
        ratings = pl.concat(
            quality.weighted_ratings(each).with_columns(scope=pl.lit(scope))
            for scope, each in counted.items()
        )
        ratings = lookup(ratings, keys, "assessment").sort("assessment", maintain_order=True)
        tables = {"hotspots": found, "data_quality": rows, "study_quality": ratings}
        findings = quality.missing_ratings(*counted.values(), weighed)
        checks = list(
            conformance.of_quality(
                assessments,
                rows,
                counted["company_specific"],
                ratings.drop("assessment", "ranked", "sub_category"),
            )
        )
    else:
        rows = rows.with_columns(compliant=True)
    checks = [*conformance.of_data(assessments, rows, gaps, context.report_date.year), *checks]
    tables["conformance"] = conformance.verdicts(
        assessments, checks, rulebook, review, context.report_date
    )
    return tables, findings
