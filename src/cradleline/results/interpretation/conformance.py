"""One verdict per assessment and check."""

from collections.abc import Iterator
from datetime import date

import polars as pl

from cradleline.model.codes import decoded, distinct
from cradleline.model.findings import format_message
from cradleline.model.frames import lookup, stack, totals
from cradleline.model.tables.columns import RATINGS
from cradleline.model.tables.interpretation import CONFORMANCE
from cradleline.results import citations
from cradleline.results.interpretation.numbers import NUMBERS, Review
from cradleline.results.interpretation.quality import Rated
from cradleline.results.interpretation.ranking import ROUNDING
from cradleline.rulebooks.lines import ASSESSMENT, UNREPORTED
from cradleline.rulebooks.registry import AnyRulebook

PASS, REPORT, FAIL = "pass", "report", "fail"
CLAIM = "comparative_claim"
_NAMES, _DQR = pl.col("names"), pl.col("dqr")
_SHOWN = 8
_ROWS = {**CONFORMANCE.schema, "assessment": pl.Int64}


def _names() -> pl.Expr:
    names = pl.col("activity").list.unique(maintain_order=True)
    more = pl.when(names.list.len() > _SHOWN).then(pl.lit(" and more")).otherwise(pl.lit(""))
    return names.list.head(_SHOWN).list.join(", ") + more


def naming(assessments: pl.DataFrame, rows: pl.DataFrame) -> pl.DataFrame:
    """Give each assessment the `names` of its rows, and their share of the score as `value`."""
    if rows.is_empty():
        return assessments.with_columns(
            names=pl.lit(None, pl.String), value=pl.lit(None, pl.Float64)
        )
    rows = rows if "share" in rows else rows.with_columns(share=pl.lit(None, pl.Float64))
    groups = rows.group_by("assessment", maintain_order=True).agg("activity")
    # Most assessments have the same list, which is put into words only once.
    first, same = distinct(groups.select("activity"))
    named = groups.select("assessment").hstack(groups[first].select(names=_names())[same])
    sums = totals(rows, "assessment", value=pl.col("share"))
    return lookup(lookup(assessments, named, "assessment"), sums, "assessment")


def verdict_of(
    rows: pl.DataFrame, check: str, otherwise: str, detail: pl.Expr, caveat: pl.Expr | None = None
) -> pl.DataFrame:
    """Give each row its verdict on a check.

    A row with a `detail` gets the verdict `otherwise`. Any other passes, unless it has a `caveat`
    to report.
    """
    caveat = pl.lit(None, pl.String) if caveat is None else caveat
    verdict = (
        pl.when(detail.is_not_null())
        .then(pl.lit(otherwise))
        .when(caveat.is_not_null())
        .then(pl.lit(REPORT))
    )
    return rows.with_columns_seq(
        check=pl.lit(check),
        verdict=verdict.otherwise(pl.lit(PASS)),
        detail=pl.coalesce(detail, caveat),
    )


def of_data(
    assessments: pl.DataFrame, processes: Rated, gaps: pl.DataFrame, year: int
) -> Iterator[pl.DataFrame]:
    """Yield the verdicts on mandatory data, proxies, data gaps and expired datasets."""
    lacking = ~pl.col("accepted") | (pl.col("reason") == UNREPORTED)
    yield verdict_of(
        naming(assessments, gaps.filter(lacking)),
        "mandatory_data",
        FAIL,
        pl.format("Missing: {}.", _NAMES),
    )
    yield verdict_of(
        naming(assessments, processes.named(pl.col("proxy"))),
        "proxies",
        REPORT,
        pl.format("List among the limitations: {}.", _NAMES),
    )
    left_out = naming(assessments, gaps.filter(~lacking)).select("assessment", left_out="names")
    detail = pl.concat_str(
        pl.format("Not EF-compliant: {}.", _NAMES),
        pl.format("Left out, with an unknown share: {}.", "left_out"),
        separator=" ",
        ignore_nulls=True,
    )
    rows = lookup(
        naming(assessments, processes.named(pl.col("compliant").eq_missing(False))),
        left_out,
        "assessment",
    )
    yield verdict_of(rows, "data_gaps", REPORT, detail.replace("", None))
    yield verdict_of(
        naming(assessments, processes.named(pl.col("valid_until") < year)),
        "expired_datasets",
        REPORT,
        pl.format("Past their validity: {}.", _NAMES),
    )


def of_quality(
    assessments: pl.DataFrame,
    processes: Rated,
    of_company: Rated,
    ratings: pl.DataFrame,
) -> Iterator[pl.DataFrame]:
    """Yield the verdicts on the DQR of the study and the company, and on the data needs matrix."""
    unrated = pl.when(_DQR.is_null()).then(
        pl.lit("It cannot be rated: the results are incomplete, or ratings are missing.")
    )
    study, own = (
        lookup(
            assessments.drop("dqr", strict=False), ratings.filter(scope=scope), "assessment"
        ).with_columns(value=_DQR)
        for scope in ("study", "company_specific")
    )
    share = pl.col("not_compliant_share")
    raised = pl.when(share > 0).then(
        format_message(
            "Datasets that are not EF-compliant, and so have no rating, make {}% of its most "
            "relevant processes.",
            (share * 100).round(1),
        )
    )
    yield verdict_of(study, "study_dqr", FAIL, unrated, raised)
    limits = NUMBERS.company_specific.value
    exceeded = (
        pl.when(pl.col(name) > limits[name] + ROUNDING).then(
            format_message(f"{name} {{}} against {limits[name]:g}", pl.col(name).round(2))
        )
        for name in ("dqr", *RATINGS)
    )
    above = pl.concat_str(exceeded, separator=", ", ignore_nulls=True).replace("", None)
    outside = naming(assessments, of_company.named(pl.col("outside_table_5") & pl.col("compliant")))
    own = lookup(own, outside.select("assessment", "names"), "assessment")
    too_far = pl.format("Too old, distant or unlike to be used in it: {}.", _NAMES)
    yield verdict_of(
        own,
        "company_dataset",
        FAIL,
        pl.coalesce(unrated, pl.format("Above the limits: {}.", above), too_far),
        raised,
    )
    rows = naming(assessments, processes.named(pl.col("meets_matrix").eq_missing(False)))
    others = naming(assessments, processes.named(~pl.col("compliant"))).select(
        "assessment", others="names"
    )
    unranked = pl.when(~pl.col("ranked")).then(pl.lit("The results are incomplete."))
    unmet = pl.format(
        "Unrated, above their limit for the DQR or for one criterion, or in an option that the "
        "matrix forbids: {}.",
        _NAMES,
    )
    unchecked = pl.format("Not EF-compliant, so without a DQR to check: {}.", "others")
    yield verdict_of(
        lookup(rows, others, "assessment"),
        "data_needs",
        FAIL,
        pl.coalesce(unranked, unmet),
        unchecked,
    )


def objections(assessments: pl.DataFrame, conformance: pl.DataFrame) -> pl.Series:
    """Say for each assessment why it allows no comparative claim. Null means that it allows one."""
    failed = decoded(conformance.filter(check=CLAIM, verdict=FAIL).select(*ASSESSMENT, "detail"))
    return lookup(decoded(assessments.select(ASSESSMENT)), failed, ASSESSMENT)["detail"]


def verdicts(
    assessments: pl.DataFrame,
    found: list[pl.DataFrame],
    rulebook: AnyRulebook,
    review: Review,
    today: date,
) -> pl.DataFrame:
    """Complete the verdicts that are `found` with the rulebook's validity and the claim."""
    has_expired = rulebook.valid_until is not None and rulebook.valid_until < today
    expiry = pl.lit(f"It expired on {rulebook.valid_until}." if has_expired else None, pl.String)
    rows = stack([*found, verdict_of(assessments, "rulebook_valid", FAIL, expiry)], _ROWS)
    if "understated" not in assessments.columns:
        assessments = assessments.with_columns(understated=pl.lit(None, pl.String))
    failed = naming(assessments, rows.filter(verdict=FAIL).rename({"check": "activity"}))
    objections = pl.concat_str(
        pl.format("These checks fail: {}.", _NAMES),
        rulebook.not_comparable(),
        pl.when(pl.col("understated").is_not_null()).then(pl.lit("The results are understated.")),
        separator=" ",
        ignore_nulls=True,
    )
    claim = verdict_of(failed, CLAIM, FAIL, objections.replace("", None)).with_columns(
        pl.col("detail").fill_null(
            "Allowed between verified studies, for the same function and on the same data."
        )
    )
    rows = stack([rows, claim], _ROWS).sort("assessment", maintain_order=True)
    return rows.with_columns(**citations.of_checks(review.document, review.sections))
