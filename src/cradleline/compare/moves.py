"""The results that differ between two folders of one company."""

import filecmp
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from cradleline.catalog.methods import SINGLE_SCORE
from cradleline.core.frames import having, lacking, over
from cradleline.publish.folder import parts, scan_files
from cradleline.tables.model import Table
from cradleline.tables.published import ASSESSMENTS, FOOTPRINTS

PRODUCT = ["rulebook", "product_id"]
RESULT = [*PRODUCT, "variant", "indicator"]

_BEFORE, _AFTER = pl.col("before"), pl.col("after")
IS_LOST = pl.col("was_complete") & ~pl.col("is_complete")


def _is_same(one: Path, other: Path) -> bool:
    return one.samefile(other) or filecmp.cmp(one, other, shallow=False)


def _differing(before: Path, after: Path, table: Table) -> tuple[list[Path], list[Path]]:
    """A batch that has not changed is the same file in both, and need not be read."""
    old, new = parts(before, table), []
    sizes = {file: file.stat().st_size for file in old}
    for file in parts(after, table):
        size = file.stat().st_size
        if twin := next((o for o in old if sizes[o] == size and _is_same(o, file)), None):
            old.remove(twin)
        else:
            new.append(file)
    return old, new


def _footprints(files: list[Path]) -> pl.DataFrame:
    return scan_files(files, FOOTPRINTS).select(*RESULT, "value", "complete").collect()


def _singles(files: list[Path]) -> pl.DataFrame:
    rows = scan_files(files, ASSESSMENTS).drop_nulls(SINGLE_SCORE)
    return rows.select(
        *RESULT[:-1], indicator=pl.lit(SINGLE_SCORE), value=SINGLE_SCORE, complete=True
    ).collect()


def _compared(old: pl.DataFrame, new: pl.DataFrame) -> pl.DataFrame:
    old = old.rename({"value": "before", "complete": "was_complete"})
    new = new.rename({"value": "after", "complete": "is_complete"})
    if old.select(RESULT).equals(new.select(RESULT)):
        rows = new.hstack(old.drop(RESULT))
    else:
        rows = new.join(old, RESULT, "full", coalesce=True, maintain_order="left_right")
    rows = rows.with_columns(pl.col("was_complete", "is_complete").fill_null(False))
    return rows.filter(_BEFORE.ne_missing(_AFTER) | IS_LOST).with_columns(
        complete=pl.col("was_complete") & pl.col("is_complete"),
        relative=pl.when(_BEFORE != 0).then(over(_AFTER - _BEFORE, _BEFORE.abs())),
    )


def _products(file: Path) -> pl.DataFrame:
    return scan_files([file], FOOTPRINTS).select(PRODUCT).unique().collect()


def moves(before: Path, after: Path) -> Iterator[pl.DataFrame]:
    """A batch at a time: RESULT with `before`, `after`, `relative` and what is complete."""
    singles = _compared(*map(_singles, _differing(before, after, ASSESSMENTS)))
    old, new = _differing(before, after, FOOTPRINTS)
    unmet = {file: _products(file) for file in old}
    for file in new:
        rows = _footprints([file])
        products = rows.select(PRODUCT).unique()
        related = [each for each, own in unmet.items() if having(own, products, PRODUCT).height]
        unmet |= {each: lacking(unmet[each], products, PRODUCT) for each in related}
        earlier = having(_footprints(related), products, PRODUCT)
        yield pl.concat(
            [_compared(earlier, rows), having(singles, products, PRODUCT)], how="diagonal"
        )
        singles = lacking(singles, products, PRODUCT)
    for file, gone in unmet.items():
        if gone.height:
            yield _compared(having(_footprints([file]), gone, PRODUCT), _footprints([]))
    if singles.height:
        yield singles


def beyond(share: float) -> pl.Expr:
    """Whether a complete result has moved by more than a share of itself, or is lost."""
    has_moved = (_AFTER - _BEFORE).abs() > share * _BEFORE.abs() * (1 + 1e-12)
    return (pl.col("complete") & has_moved).fill_null(False) | IS_LOST


def described_move() -> pl.Expr:
    """What has happened to a result that is `beyond` some share."""
    percent = (pl.col("relative") * 100).round(1)
    return (
        pl.when(IS_LOST).then(pl.lit("has no complete result any more"))
        .when(_BEFORE == 0).then(pl.lit("is no longer 0"))
        .otherwise(pl.format("has moved by {}%", percent))
    )  # fmt: skip
