"""The hotspots, data quality and conformance of one batch of assessments."""

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import CLIMATE
from cradleline.model.codes import Flags, distinct, numbers, take
from cradleline.model.findings import gather
from cradleline.model.frames import expand, first_per, lookup
from cradleline.model.tables.interpretation import DATA_QUALITY
from cradleline.results.interpretation import conformance, quality, requirements
from cradleline.results.interpretation.hotspots import (
    LIFE_CYCLE_STAGE,
    Hotspots,
    Processes,
    find_hotspots,
    hotspot_table,
    listed,
    weights,
)
from cradleline.results.interpretation.numbers import Review, review_for
from cradleline.results.interpretation.quality import Rated
from cradleline.results.interpretation.ranking import ROUNDING, shares
from cradleline.results.interpretation.ratings import IS_COMPANY_SPECIFIC, Context, rate
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook

_OF_BINDING = (
    "demand_id",
    "location",
    "dataset",
    "version",
    "proxy",
    "valid_until",
    "compliance",
    "is_rated",
    "is_flow",
)


def _is_relevant(
    processes: Processes, found: Hotspots, assessments: pl.DataFrame, review: Review
) -> Flags:
    """A process is most relevant if the rulebook lists it, or the product's own results do."""
    hotspots = processes.cells(found.at_level("process"), LIFE_CYCLE_STAGE, "process")
    is_hotspot = pl.Series(processes.cells(processes, LIFE_CYCLE_STAGE, "process")).is_in(
        pl.Series(hotspots).implode()
    )
    first, sub_category = distinct(assessments.select("sub_category"))
    kinds = expand(
        assessments[first, ["sub_category"]],
        processes.kinds.select(LIFE_CYCLE_STAGE, item="process"),
    )
    in_any_category = first_per(listed(review).filter(level="process"), kinds.columns)
    printed = lookup(kinds, in_any_category, kinds.columns)["in_rulebook"]
    is_listed = printed.fill_null(False).to_numpy()[
        sub_category[processes.assessment] * processes.kinds.height + processes.kind
    ]
    return np.asarray(is_hotspot.to_numpy() | is_listed)


def _rated(
    kinds: pl.DataFrame, unit_impacts: pl.DataFrame, rulebook: AnyRulebook, context: Context
) -> pl.DataFrame:
    """Rate each kind of process twice: as an ordinary process, and as a most relevant one."""
    rows = expand(kinds, pl.DataFrame({"most_relevant": [False, True]}))
    rows = lookup(
        rows, rate(unit_impacts, rulebook.datasets, context), ["demand_id", "most_relevant"]
    )
    within = (pl.col("dqr") <= pl.col("limit") + ROUNDING) & ~pl.col("criterion_above_limit")
    is_own_but_unrated = ~pl.col("compliant") & IS_COMPANY_SPECIFIC
    return rows.with_columns(
        meets_matrix=pl.when(~pl.col("allowed") | is_own_but_unrated)
        .then(False)
        .when(pl.col("compliant"), pl.col("limit").is_not_null())
        .then(within.fill_null(False))
    )


def interpret(
    assessments: pl.DataFrame,
    processes: Processes,
    unit_impacts: pl.DataFrame,
    gaps: pl.DataFrame,
    rulebook: AnyRulebook,
    context: Context,
) -> tuple[dict[str, pl.DataFrame], pl.DataFrame]:
    """Return the published tables of the interpretation by name, and the findings on ratings.

    The `assessments` have the columns of `scoring.requirements.unmet_requirements`, and are
    `ranked` if their score is complete. A process's share is of the single score without toxicity,
    or for an EPD of its climate result.
    """
    method, review = rulebook.method(), review_for(rulebook)
    assessments = assessments.with_columns(assessment=pl.int_range(pl.len()))
    processes = processes._replace(kinds=processes.kinds.with_columns(review.life_cycle_stage()))
    points = (
        weights(method)
        if method.is_ef
        else np.isin(list(method.indicators), CLIMATE).astype(np.float64)
    )
    share = shares(processes.assessment, np.abs(np.einsum("ij,j->i", processes.values, points)))
    ranked = assessments["ranked"].to_numpy()
    kinds = lookup(processes.kinds, unit_impacts.select(_OF_BINDING), "demand_id")
    chosen = np.flatnonzero(kinds["is_rated"].to_numpy()[processes.kind])
    assessment, kind = processes.assessment[chosen], processes.kind[chosen]
    share = np.where(ranked[assessment], share[chosen], np.nan)

    tables, findings, checks = {}, gather([]), []
    if method.is_ef:
        found = find_hotspots(ranked, processes, method)
        # `_rated` gives each kind two rows, of which the second is for a most relevant process.
        kind = kind * 2 + _is_relevant(processes, found, assessments, review)[chosen]
        rows = Rated(_rated(kinds, unit_impacts, rulebook, context), assessment, kind, share)
        weighed = rows.only(share > 0)
        counted = {
            "study": weighed.where(pl.col("most_relevant")),
            "company_specific": quality.of_company_dataset(weighed, review.company_stages),
        }
        ratings = pl.concat(
            quality.weighted_ratings(each).with_columns(scope=pl.lit(scope))
            for scope, each in counted.items()
        ).sort("assessment", maintain_order=True)
        keys = assessments.select(ASSESSMENT)
        is_rated_so = pl.col("stage").is_in(review.company_stages) | pl.col("is_flow")
        shown = rows.kinds.with_columns(
            company_technology=pl.when(is_rated_so).then("own_technology")
        )
        shown = shown[[name for name in DATA_QUALITY.names if name in shown]]
        tables = {
            "hotspots": hotspot_table(found, assessments, processes.kinds, method, review),
            "data_quality": take(keys, assessment).hstack(
                [*take(shown, kind), numbers("share", share)]
            ),
            "study_quality": keys[ratings["assessment"]].hstack(ratings),
        }
        findings = gather(
            [
                quality.missing_ratings(*counted.values(), weighed),
                *quality.doubtful_technology(counted["study"], counted["company_specific"]),
            ]
        )
        checks = list(
            conformance.of_quality(assessments, rows, counted["company_specific"], ratings)
        )
    else:
        rows = Rated(kinds.with_columns(compliant=True), assessment, kind, share)
    gaps = lookup(gaps, assessments.select(*ASSESSMENT, "assessment"), ASSESSMENT)
    checks = [
        *conformance.of_data(assessments, rows, gaps, context.report_date.year),
        *checks,
        *requirements.verdicts(assessments, gaps, review),
    ]
    tables["conformance"] = conformance.verdicts(
        assessments, checks, rulebook, review, context.report_date
    )
    return tables, findings
