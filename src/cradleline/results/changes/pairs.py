"""Reading the same products from two folders of one company, a batch at a time."""

import filecmp
from collections.abc import Callable, Iterator
from pathlib import Path

import polars as pl

from cradleline.model.frames import having, lacking
from cradleline.model.tables.model import Table
from cradleline.results.changes.names import PRODUCT
from cradleline.runtime.published.folder import parts


def _is_same(one: Path, other: Path) -> bool:
    return one.samefile(other) or filecmp.cmp(one, other, shallow=False)


def differing(before: Path, after: Path, table: Table) -> tuple[list[Path], list[Path]]:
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


def by_batch(
    old: list[Path], new: list[Path], scan: Callable[[list[Path]], pl.LazyFrame]
) -> Iterator[tuple[pl.DataFrame, pl.DataFrame, pl.DataFrame]]:
    """Yield the products of each new file with their old and new rows, then those that are gone."""
    unmet = {file: scan([file]).select(PRODUCT).unique().collect() for file in old}
    for file in new:
        if (rows := scan([file]).collect()).is_empty():
            continue
        products = rows.select(PRODUCT).unique()
        related = [each for each, own in unmet.items() if having(own, products, PRODUCT).height]
        unmet |= {each: lacking(unmet[each], products, PRODUCT) for each in related}
        yield products, having(scan(related).collect(), products, PRODUCT), rows
    for file, gone in unmet.items():
        if gone.height:
            yield gone, having(scan([file]).collect(), gone, PRODUCT), scan([]).collect()


def side_by_side(old: pl.DataFrame, new: pl.DataFrame, key: list[str]) -> pl.DataFrame:
    """Join two tables of `value` and `complete`, which become `before` and `after`.

    The result tells whether each row `was_complete` and `is_complete`. An absent row is not.
    """
    old = old.rename({"value": "before", "complete": "was_complete"})
    new = new.rename({"value": "after", "complete": "is_complete"})
    if old.select(key).equals(new.select(key)):
        rows = new.hstack(old.drop(key))
    else:
        rows = new.join(
            old, key, "full", coalesce=True, nulls_equal=True, maintain_order="left_right"
        )
    rows = rows.with_columns(pl.col("was_complete", "is_complete").fill_null(False))
    return rows.with_columns(complete=pl.col("was_complete") & pl.col("is_complete"))
