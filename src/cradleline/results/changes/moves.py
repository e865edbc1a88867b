"""The results that differ between two folders of one company."""

import filecmp
from collections.abc import Callable, Iterator
from pathlib import Path

import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import divide, first_per, having, lacking
from cradleline.model.tables.model import Table
from cradleline.model.tables.published import ASSESSMENTS, FOOTPRINTS, STAGE_RESULTS
from cradleline.rulebooks.lines import BEYOND
from cradleline.runtime.published.folder import parts, scan_files

PRODUCT = ["rulebook", "product_id"]
RESULT = [*PRODUCT, "variant", "indicator"]
IN_MODULE_D = f" in {BEYOND}"
"""An EPD's module D is in no total, so it is a result of its own, named with this ending."""

_BEFORE, _AFTER = pl.col("before"), pl.col("after")
IS_LOST = pl.col("was_complete") & ~pl.col("is_complete")


def _is_same(one: Path, other: Path) -> bool:
    return one.samefile(other) or filecmp.cmp(one, other, shallow=False)


def _differing(before: Path, after: Path, table: Table) -> tuple[list[Path], list[Path]]:
    """Return the old and the new files of a table that have no identical twin in the other."""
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


def _beyond_the_system(files: list[Path]) -> pl.DataFrame:
    rows = scan_files(files, STAGE_RESULTS).filter(module=BEYOND).filter("declared")
    return rows.select(
        *RESULT[:-1], pl.col("indicator") + IN_MODULE_D, "value", "complete"
    ).collect()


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
        relative=pl.when(_BEFORE != 0).then(divide(_AFTER - _BEFORE, _BEFORE.abs())),
    )


def _by_batch(
    old: list[Path], new: list[Path], read: Callable[[list[Path]], pl.DataFrame]
) -> Iterator[tuple[pl.DataFrame, pl.DataFrame]]:
    """Yield the products of each new file with their moves, and then those that are gone."""
    unmet = {file: read([file]).select(PRODUCT).unique() for file in old}
    for file in new:
        if (rows := read([file])).is_empty():
            continue
        products = rows.select(PRODUCT).unique()
        related = [each for each, own in unmet.items() if having(own, products, PRODUCT).height]
        unmet |= {each: lacking(unmet[each], products, PRODUCT) for each in related}
        yield products, _compared(having(read(related), products, PRODUCT), rows)
    for file, gone in unmet.items():
        if gone.height:
            yield gone, _compared(having(read([file]), gone, PRODUCT), read([]))


def moves(before: Path, after: Path) -> Iterator[pl.DataFrame]:
    """Yield the results that differ between two folders of a company, a batch at a time.

    Each row has the columns RESULT, `before`, `after`, `relative`, and whether it is `complete`.
    """
    singles = _compared(*map(_singles, _differing(before, after, ASSESSMENTS)))
    for products, moved in _by_batch(*_differing(before, after, FOOTPRINTS), _footprints):
        yield pl.concat([moved, having(singles, products, PRODUCT)], how="diagonal")
        singles = lacking(singles, products, PRODUCT)
    if singles.height:
        yield singles
    for _, moved in _by_batch(*_differing(before, after, STAGE_RESULTS), _beyond_the_system):
        yield moved


def worst(moved: pl.DataFrame) -> pl.DataFrame:
    """Return each product's largest move."""
    return first_per(moved, PRODUCT, -pl.col("relative").abs())


def beyond(share: float | pl.Expr) -> pl.Expr:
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
