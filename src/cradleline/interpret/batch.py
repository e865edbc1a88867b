"""Everything that is interpreted for one batch of assessments."""

import numpy as np
import polars as pl

from cradleline.catalog.methods import CLIMATE
from cradleline.core.codes import Flags, distinct, numbers, take
from cradleline.core.findings import gather
from cradleline.core.frames import expand, lookup
from cradleline.interpret import conformance, quality
from cradleline.interpret.hotspots import (
    Hotspots,
    Processes,
    find_hotspots,
    hotspot_table,
    listed,
    weights,
)
from cradleline.interpret.numbers import Review, review_of
from cradleline.interpret.quality import Rated
from cradleline.interpret.ranking import ROUNDING, shares
from cradleline.interpret.ratings import Context, rate
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.tables.published import DATA_QUALITY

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


def _is_relevant(
    processes: Processes, found: Hotspots, assessments: pl.DataFrame, review: Review
) -> Flags:
    """A process is most relevant if the rulebook lists it, or the product's own results do."""
    group, count = processes.groups("stage", "process"), processes.kinds.height
    is_process = found.level == 2
    own = found.assessment[is_process] * count + group[found.kind[is_process]]
    is_hotspot = pl.Series(processes.assessment * count + group[processes.kind]).is_in(
        pl.Series(own).implode()
    )
    first, sub_category = distinct(assessments.select("sub_category"))
    kinds = expand(
        assessments[first, ["sub_category"]], processes.kinds.select("stage", item="process")
    )
    printed = lookup(kinds, listed(review).filter(level="process"), kinds.columns)["in_rulebook"]
    is_listed = printed.fill_null(False).to_numpy()[
        sub_category[processes.assessment] * count + processes.kind
    ]
    return np.asarray(is_hotspot.to_numpy() | is_listed)


def _rated(
    kinds: pl.DataFrame, prices: pl.DataFrame, rulebook: AnyRulebook, context: Context
) -> pl.DataFrame:
    """Each kind of process twice: as another, and as a most relevant one."""
    rows = expand(kinds, pl.DataFrame({"most_relevant": [False, True]}))
    rows = lookup(rows, rate(prices, rulebook.datasets, context), ["price", "most_relevant"])
    within = (pl.col("dqr") <= pl.col("limit") + ROUNDING).fill_null(False)
    is_own_but_unrated = ~pl.col("compliant") & pl.col("option").eq(1) & (pl.col("situation") < 3)
    return rows.with_columns(
        meets_matrix=pl.when(~pl.col("allowed") | is_own_but_unrated)
        .then(False)
        .when(pl.col("compliant"), pl.col("limit").is_not_null())
        .then(within)
    )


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
    share = shares(processes.assessment, np.abs(np.einsum("ij,j->i", processes.values, points)))
    ranked = assessments["ranked"].to_numpy()
    kinds = lookup(processes.kinds, prices.select(_OF_PRICE), "price")
    chosen = np.flatnonzero(kinds["is_rated"].to_numpy()[processes.kind])
    assessment, kind = processes.assessment[chosen], processes.kind[chosen]
    share = np.where(ranked[assessment], share[chosen], np.nan)

    tables, findings, checks = {}, gather([]), []
    if method.is_ef:
        found = find_hotspots(ranked, processes, method)
        kind = kind * 2 + _is_relevant(processes, found, assessments, review)[chosen]
        rows = Rated(_rated(kinds, prices, rulebook, context), assessment, kind, share)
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
        shown = rows.kinds[[name for name in DATA_QUALITY.names if name in rows.kinds]]
        tables = {
            "hotspots": hotspot_table(found, assessments, processes.kinds, method, review),
            "data_quality": take(keys, assessment).hstack(
                [*take(shown, kind), numbers("share", share)]
            ),
            "study_quality": keys[ratings["assessment"]].hstack(ratings),
        }
        findings = quality.missing_ratings(*counted.values(), weighed)
        checks = list(
            conformance.of_quality(assessments, rows, counted["company_specific"], ratings)
        )
    else:
        rows = Rated(kinds.with_columns(compliant=True), assessment, kind, share)
    gaps = lookup(gaps, assessments.select(*ASSESSMENT, "assessment"), ASSESSMENT)
    checks = [*conformance.of_data(assessments, rows, gaps, context.report_date.year), *checks]
    tables["conformance"] = conformance.verdicts(
        assessments, checks, rulebook, review, context.report_date
    )
    return tables, findings
