"""Moves of modules and stages, which a total can hide.

The modules of an EPD are declared figures, so their whole move is judged. A PEF study declares its
totals, so of a stage's move only the part is judged that opposite moves elsewhere make up for.
"""

from collections.abc import Iterator, Mapping

import polars as pl

from cradleline.model.catalog.methods import POINTS_PER_UNIT, SINGLE_SCORE, Method
from cradleline.model.frames import lookup, totals
from cradleline.model.resources import config
from cradleline.results.changes.names import IN, RESULT, STAGE
from cradleline.rulebooks.lines import BEYOND

_LIMITS = config("drift.yaml")
_NOISE = 1e-9
_BEFORE, _AFTER = pl.col("before"), pl.col("after")
_DELTA = _AFTER - _BEFORE
_IS_INCOMPLETE = ~pl.col("complete").all().over(RESULT)

IS_HIDDEN = pl.col("is_hidden")
"""Whether stages have moved against each other, and have left their total all but unchanged."""


def _with_single_score(stages: pl.DataFrame, methods: tuple[Method, Method]) -> pl.DataFrame:
    """Add the weighted rows, each run's by its own method, as rows of the single score."""
    weighted = stages
    for side, method in zip(("before", "after"), methods, strict=True):
        weights = (
            method.table().select("indicator", points=POINTS_PER_UNIT).filter(pl.col("points") > 0)
        )
        weighted = lookup(weighted, weights, "indicator", "inner")
        weighted = weighted.with_columns(pl.col(side) * pl.col("points")).drop("points")
    return pl.concat([stages, weighted.with_columns(indicator=pl.lit(SINGLE_SCORE))])


def _by_place(stages: pl.DataFrame, place: pl.Expr) -> pl.DataFrame:
    """Add up the results that are complete in both runs by `place`, if any of them has moved."""
    rows = stages.with_columns(place=place).drop_nulls("place")
    rows = rows.filter(~_IS_INCOMPLETE, (_DELTA != 0).any().over(RESULT))
    return totals(rows, [*RESULT, "place"], before=_BEFORE, after=_AFTER)


def _judged(places: pl.DataFrame, *, is_declared: bool) -> pl.DataFrame:
    """Keep the places that have moved. Add the share that is `judged`, and `is_hidden`."""
    rows = places.with_columns(
        size=_BEFORE.abs().sum().over(RESULT),
        rises=_DELTA.clip(lower_bound=0).sum().over(RESULT),
        falls=-_DELTA.clip(upper_bound=0).sum().over(RESULT),
    ).filter(_DELTA.abs() > _NOISE * pl.col("size"))
    shifted = pl.min_horizontal("rises", "falls")
    made_up_for = shifted / pl.when(_DELTA > 0).then("rises").otherwise("falls")
    scale = pl.max_horizontal(_BEFORE.abs(), _LIMITS["smallest_stage"] * pl.col("size"))
    shown_by_total = (pl.col("rises") - pl.col("falls")).abs()
    return rows.with_columns(
        judged=_DELTA.abs() * (1.0 if is_declared else made_up_for) / scale,
        is_hidden=shown_by_total <= _LIMITS["hidden_shift"] * shifted,
    )


def _of_rulebook(stages: pl.DataFrame, methods: tuple[Method, Method]) -> Iterator[pl.DataFrame]:
    module = pl.col("module")
    if all(method.is_ef for method in methods):
        stages = _with_single_score(stages, methods)
        yield _judged(_by_place(stages, STAGE + pl.col("stage")), is_declared=False)
        modules = _judged(_by_place(stages, module), is_declared=False)
        yield modules.filter(pl.col("place") != BEYOND)
    else:
        modules = stages.filter("complete", module != BEYOND)
        yield _judged(_by_place(modules, module), is_declared=True)


def stage_moves(
    stages: pl.DataFrame, methods: Mapping[str, tuple[Method, Method]], also: pl.Expr
) -> Iterator[pl.DataFrame]:
    """Yield the moves of modules and stages that their total hides, and those that `also` selects.

    `stages` has two runs' stage results side by side, and `methods` each rulebook's two methods.
    A stage that only one of the runs declares is left out, as is module D, a result of its own.
    """
    in_both = stages.filter(pl.col("was_declared") & pl.col("is_declared"))
    for (rulebook,), rows in in_both.partition_by("rulebook", as_dict=True).items():
        for moved in _of_rulebook(rows, methods[rulebook]):
            named = moved.with_columns(
                indicator=pl.col("indicator") + IN + pl.col("place"),
                **dict.fromkeys(["complete", "was_complete", "is_complete"], True),
            )
            yield named.filter(IS_HIDDEN | also).drop("place", "size", "rises", "falls")
