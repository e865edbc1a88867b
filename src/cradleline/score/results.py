"""From scores by stage to stage results, footprints, single scores and benchmarks."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from cradleline.catalog.methods import Method
from cradleline.core.frames import expand, lookup, over
from cradleline.rulebooks.base import Benchmarks, Stage
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.score.kernel import Floats, Scores

SCOPES = {"total": "", "excl_use_stage": "_excl_use_stage", "use_stage": "_use_stage"}
"""Each scope, and the suffix of its columns."""


def _column(name: str, values: Floats) -> pl.Series:
    return pl.Series(name, values.ravel(), nan_to_null=True)


def stage_table(stages: Sequence[Stage]) -> pl.DataFrame:
    schema = {"stage": pl.String, "module": pl.String}
    return pl.DataFrame([(stage.id, stage.module) for stage in stages], schema, orient="row")


def by_indicator(slots: pl.DataFrame, scores: Scores, method: Method) -> pl.DataFrame:
    """`slots` describes each row of the scores."""
    return expand(slots, method.table().select("indicator")).with_columns(
        _column("value", scores.stated()), complete=pl.Series(~scores.missing.ravel())
    )


def stage_results(
    slots: pl.DataFrame, scores: Scores, stages: Sequence[Stage], method: Method
) -> pl.DataFrame:
    declared = np.resize([stage.declared for stage in stages], slots.height)
    rows = by_indicator(slots.with_columns(declared=declared), scores, method)
    return rows.with_columns(
        value=pl.when("declared").then("value"), complete=pl.col("complete") & pl.col("declared")
    )


def footprints(
    keys: pl.DataFrame, scores: Scores, stages: Sequence[Stage], method: Method
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The footprints, and each assessment's single scores."""
    indicators = method.table()
    per_person = indicators["per_person"].to_numpy()
    weight = indicators["weight_percent"].to_numpy() / 100
    is_use = np.array([stage.is_use for stage in stages])
    counts = np.array([stage.declared and stage.in_total for stage in stages])
    masks = (counts, counts & ~is_use, counts & is_use)
    scopes = [scores.summed(keys.height, mask) for mask in masks]
    incomplete = scopes[0].missing
    unscored = incomplete[:, weight > 0].any(axis=1) | ~(weight > 0).any()

    figures, singles = [], []
    for suffix, scope, mask in zip(SCOPES.values(), scopes, masks, strict=True):
        value = np.where(mask.any(), scope.stated(), np.nan)
        normalised = value / per_person
        weighted = normalised * weight
        figures += [
            _column(f"value{suffix}", value),
            _column(f"normalised{suffix}", normalised),
            _column(f"weighted{suffix}", weighted),
        ]
        single = np.ascontiguousarray(weighted[:, weight > 0]).sum(axis=1)
        singles.append(_column(f"single_score{suffix}", np.where(unscored, np.nan, single)))
    table = expand(keys, indicators.select("indicator", "unit"))
    complete = pl.Series("complete", ~incomplete.ravel())
    return table.with_columns(*figures, complete), keys.with_columns(singles)


def benchmarks(
    assessments: pl.DataFrame, results: pl.DataFrame, printed: Benchmarks, method: Method
) -> pl.DataFrame:
    rows = expand(
        assessments.select(*ASSESSMENT, "status", "benchmarked_as"),
        printed.table(),
        "benchmarked_as",
    )
    rows = lookup(rows, results, [*ASSESSMENT, "indicator", "scope"], "inner")

    sound = (pl.col("status") == "ok") & pl.col("complete")
    same_method = method.id == printed.method
    note = printed.note
    if not same_method:
        note = f"Not comparable: the benchmark is {printed.method}, the result {method.id}. {note}"
    return rows.with_columns(
        basis=pl.lit("published"),
        ratio=pl.when(sound).then(over(pl.col("value"), pl.col("benchmark"))),
        comparable=sound & same_method,
        note=pl.when(sound)
        .then(pl.lit(note))
        .otherwise(pl.lit(f"Not comparable: the result is incomplete. {printed.note}")),
    )
