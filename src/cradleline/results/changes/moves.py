"""The results that differ between two folders of one company."""

from collections.abc import Iterator
from pathlib import Path

import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE, Method, methods
from cradleline.model.frames import Schema, divide, first_per, having, lacking, stack, totals
from cradleline.model.tables.published import ASSESSMENTS, FOOTPRINTS, STAGE_RESULTS
from cradleline.results.changes.names import IN_MODULE_D, IS_PART_OF_TOTAL, PRODUCT, RESULT
from cradleline.results.changes.pairs import by_batch, differing, side_by_side
from cradleline.results.changes.shifts import stage_moves
from cradleline.rulebooks.lines import BEYOND
from cradleline.runtime.published.folder import scan_files, scan_parts

MOVES: Schema = {
    **dict.fromkeys(RESULT, pl.String),
    **dict.fromkeys(["before", "after", "relative", "judged"], pl.Float64),
    **dict.fromkeys(["complete", "was_complete", "is_complete", "is_hidden"], pl.Boolean),
}
"""Only the move of a module or stage has `judged` and `is_hidden`. See `shifts`."""

_BEFORE, _AFTER = pl.col("before"), pl.col("after")
_NONE = pl.lit(False)
IS_LOST = pl.col("was_complete") & ~pl.col("is_complete")
IS_ALWAYS_LISTED = pl.col("is_hidden").fill_null(True)
"""Whether a move is that of a total, of module D, or of a stage whose total hides it."""


def _footprints(files: list[Path]) -> pl.LazyFrame:
    return scan_files(files, FOOTPRINTS).select(*RESULT, "value", "complete")


def _stages(files: list[Path]) -> pl.LazyFrame:
    rows = scan_files(files, STAGE_RESULTS).filter("declared")
    return rows.select(*RESULT, "stage", "module", "value", "complete")


def _singles(files: list[Path]) -> pl.DataFrame:
    rows = scan_files(files, ASSESSMENTS).drop_nulls(SINGLE_SCORE)
    return rows.select(
        *RESULT[:-1], indicator=pl.lit(SINGLE_SCORE), value=SINGLE_SCORE, complete=True
    ).collect()


def _in_module_d(stages: pl.DataFrame) -> pl.DataFrame:
    """Add up module D, which several stages of a rulebook may have."""
    incomplete = (~pl.col("complete")).cast(pl.Float64)
    rows = totals(stages.filter(module=BEYOND), RESULT, value=pl.col("value"), gaps=incomplete)
    return rows.select(
        *RESULT[:-1], pl.col("indicator") + IN_MODULE_D, "value", complete=pl.col("gaps") == 0
    )


def _differing_rows(old: pl.DataFrame, new: pl.DataFrame) -> pl.DataFrame:
    return side_by_side(old, new, RESULT).filter(_BEFORE.ne_missing(_AFTER) | IS_LOST)


def _as_moves(*frames: pl.DataFrame) -> pl.DataFrame:
    relative = pl.when(_BEFORE != 0).then(divide(_AFTER - _BEFORE, _BEFORE.abs()))
    return stack(frames, MOVES).with_columns(relative=relative)


def _methods(before: Path, after: Path) -> dict[str, tuple[Method, Method]]:
    """Return the old and the new method of each rulebook that both folders have."""
    old, new = (
        scan_parts([folder], ASSESSMENTS).select("rulebook", "method").drop_nulls().unique()
        for folder in (before, after)
    )
    both = old.join(new, "rulebook").collect().rows()
    return {rulebook: (methods()[first], methods()[second]) for rulebook, first, second in both}


def moves(before: Path, after: Path, also: pl.Expr = _NONE) -> Iterator[pl.DataFrame]:
    """Yield the results that differ between two folders of a company as MOVES, a batch at a time.

    These are the totals, module D, and the modules and stages whose moves cancel in their total.
    `also` selects further modules and stages that have moved.
    """
    singles = _differing_rows(*map(_singles, differing(before, after, ASSESSMENTS)))
    for products, old, new in by_batch(*differing(before, after, FOOTPRINTS), _footprints):
        yield _as_moves(_differing_rows(old, new), having(singles, products, PRODUCT))
        singles = lacking(singles, products, PRODUCT)
    if singles.height:
        yield _as_moves(singles)
    files = differing(before, after, STAGE_RESULTS)
    used = _methods(before, after) if all(files) else {}
    for _, old, new in by_batch(*files, _stages):
        stages = side_by_side(
            old.with_columns(was_declared=True),
            new.with_columns(is_declared=True),
            [*RESULT, "stage", "module"],
        )
        in_module_d = _differing_rows(_in_module_d(old), _in_module_d(new))
        yield _as_moves(in_module_d, *stage_moves(stages, used, also))


def worst(moved: pl.DataFrame) -> pl.DataFrame:
    """Return each product's largest move. That of a total goes before that of a stage."""
    return first_per(moved, PRODUCT, IS_PART_OF_TOTAL, -pl.col("relative").abs())


def beyond(share: float | pl.Expr) -> pl.Expr:
    """Whether a complete result has moved by more than a share of itself, or is lost."""
    share = share * (1 + 1e-12)
    has_moved = pl.coalesce(
        pl.col("judged") > share, (_AFTER - _BEFORE).abs() > share * _BEFORE.abs()
    )
    return (pl.col("complete") & has_moved).fill_null(False) | IS_LOST


def described_move() -> pl.Expr:
    """What has happened to a result that is `beyond` some share."""
    percent = (pl.col("relative") * 100).round(1)
    return (
        pl.when(IS_LOST).then(pl.lit("has no complete result any more"))
        .when(_BEFORE == 0).then(pl.lit("is no longer 0"))
        .otherwise(pl.format("has moved by {}%", percent))
    )  # fmt: skip
