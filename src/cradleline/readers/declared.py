"""The ids and names that the user has declared, which are never taken for a total or a blank."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import polars as pl

from cradleline.model.tables.model import Column, Kind, Table
from cradleline.model.text import snake, snake_expr
from cradleline.readers.words import total_pattern, vocabulary

_BINDING_SUFFIX = r"_(recycled|to_water)$"
"""What a binding's activity adds to the name of a material or biocide."""


@dataclass(frozen=True)
class Declared:
    """What is known of a company when one of its tables is read."""

    ids: pl.Series
    """The ids of its products and plants."""
    bound: pl.Series
    """The activities that it or the study binds to a dataset."""

    @classmethod
    def of(cls, ids: Iterable[str], bound: Iterable[str]) -> Self:
        """Build it from any collections of ids and of bound activities."""
        return cls(pl.Series("", ids, pl.String), pl.Series("", bound, pl.String))

    def has_id(self, cell: pl.Expr) -> pl.Expr:
        """Whether a cell is the id of a product or plant, in any letter case."""
        return cell.str.to_lowercase().is_in(self.ids.str.to_lowercase().implode())

    def has_name(self, cell: pl.Expr) -> pl.Expr:
        """Whether a cell names a bound activity, or a product that serves as a material."""
        ids = pl.select(snake_expr(pl.lit(self.ids))).to_series()
        return snake_expr(cell).is_in(pl.concat([self.bound, ids]).implode())


def names_like_totals_or_blanks(activities: pl.Series) -> list[str]:
    """Those names of bound activities that look like a total or like an empty cell."""
    names = activities.drop_nulls().unique()
    names = pl.concat([names, names.str.replace(_BINDING_SUFFIX, "")]).unique()
    dashes = set(map(snake, vocabulary("empty_cells")))
    is_label = re.compile(rf"(^|[\W_]){total_pattern()}([\W_]|$)|^\*+$").search
    return sorted(name for name in names if name in dashes or is_label(name))


def _is_free_text(table: Table, column: Column) -> bool:
    """Whether the column takes an id or text that no other table needs to know."""
    is_text = column.kind in (Kind.TEXT, Kind.DATASET) and not column.refers_to
    return column.required and (is_text or (table.name, column.name) == ("bindings", "activity"))


def meant_as_typed(table: Table, cells: pl.DataFrame, declared: Declared) -> dict[str, pl.Expr]:
    """Whether a dash or n/a is an id or a name, for each column of the frame in which it can be.

    A complete row of `products`, `plants` or `bindings` declares it, and other tables may use it.
    """
    given = [column for column in table.columns if column.typed in cells]
    dashes, by_column = vocabulary("empty_cells"), {}
    for column in given:
        cell = pl.col(column.typed)
        if _is_free_text(table, column):
            other_cells = (
                pl.col(other.typed) for other in given if other.required and other is not column
            )
            is_filled = (
                ~other_cell.is_in(dashes) | declared.has_id(other_cell)
                for other_cell in other_cells
            )
            by_column[column.typed] = pl.all_horizontal(True, *is_filled)
        elif column.refers_to or column.name == "co_product_of":
            by_column[column.typed] = declared.has_id(cell)
        elif column.kind is Kind.NAME and not column.choices:
            by_column[column.typed] = declared.has_name(cell)
    return {name: is_meant.fill_null(False) for name, is_meant in by_column.items()}
