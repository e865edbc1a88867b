"""The unit of published results, also where the release that published them did not state it."""

from collections.abc import Mapping
from typing import Any

import polars as pl

from cradleline.model.tables.columns import DECLARED_UNIT
from cradleline.rulebooks.registry import rulebook_of


def with_units(rows: pl.DataFrame, settings: Mapping[str, Any]) -> pl.DataFrame:
    """Fill in the unit of each row that has a `rulebook` but no `declared_unit`.

    Runs and releases of Cradleline's first format lack those columns. Their unit follows from the
    rulebook and from the `settings` that they record.
    """
    without_unit = rows.filter(pl.col("declared_unit").is_null())["rulebook"].drop_nulls()
    for name in without_unit.unique():
        unit = rulebook_of(name, dict(settings)).declared_unit.as_published()
        rows = rows.with_columns(
            pl.col(column.name).fill_null(pl.when(rulebook=name).then(pl.lit(unit[column.name])))
            for column in DECLARED_UNIT
            if column.name in rows
        )
    return rows
