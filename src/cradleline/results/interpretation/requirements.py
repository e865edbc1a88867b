"""The verdicts on a study's scope: its indicators, its packaging and the default scenarios."""

from collections.abc import Iterator

import polars as pl

from cradleline.results.interpretation.conformance import FAIL, naming, verdict_of
from cradleline.results.interpretation.numbers import Packaging, Review


def _indicators(assessments: pl.DataFrame) -> pl.DataFrame:
    detail = pl.concat_str(
        pl.format("Missing or incomplete: {}.", "incomplete_indicators"),
        pl.format("Understated, and so without a result: {}.", "understated_indicators"),
        separator=" ",
        ignore_nulls=True,
    )
    return verdict_of(assessments, "mandatory_indicators", FAIL, detail.replace("", None))


def _packaging(assessments: pl.DataFrame, gaps: pl.DataFrame, rule: Packaging) -> pl.DataFrame:
    unpacked = pl.when(~pl.col("has_packaging") & rule.required).then(
        pl.lit("The product has no packaging. Add it to the recipe, with the role `packaging`.")
    )
    left_out = pl.format("Left out of the results: {}.", "names")
    rows = naming(assessments, gaps.filter(stage=rule.stage))
    return verdict_of(rows, "packaging", FAIL, pl.coalesce(unpacked, left_out))


def _default_scenarios(assessments: pl.DataFrame) -> pl.DataFrame:
    detail = pl.format(
        "The company's own bindings set the dataset, factor or parameters of {} in stages that "
        "the rulebook fixes. Leave these to the study's bindings, or give what the plant uses "
        "an activity of its own.",
        "own_in_fixed_stages",
    )
    return verdict_of(assessments, "default_scenarios", FAIL, detail)


def verdicts(
    assessments: pl.DataFrame, gaps: pl.DataFrame, review: Review
) -> Iterator[pl.DataFrame]:
    """Yield the verdicts on scope, from the columns that `unmet_requirements` has added."""
    yield _indicators(assessments)
    if review.packaging:
        yield _packaging(assessments, gaps, review.packaging)
    if review.fixed_stages:
        yield _default_scenarios(assessments)
