"""Units in the headings of an impact table, as in `climate_change [g CO2 eq]`."""

from collections.abc import Iterator, Mapping

import polars as pl

from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.result_units import result_factor
from cradleline.model.findings import flag
from cradleline.model.tables.background import IMPACT_TABLE
from cradleline.model.tables.model import Table


def indicator_units_of(table: Table, column: str) -> dict[str, str]:
    """The unit of an indicator's column under each method. Any other column gives none."""
    if table.name != IMPACT_TABLE.name:
        return {}
    return {
        method.id: method.indicators[column].unit
        for method in methods().values()
        if column in method.indicators
    }


def heading_factor(stated: str, units: Mapping[str, str]) -> float | None:
    """The factor from a heading's unit to the indicator's, if the methods that fit agree on it."""
    factors = {result_factor(stated, unit) for unit in units.values()} - {None}
    return factors.pop() if len(factors) == 1 else None


def of_another_method(
    table: Table, stated: Mapping[str, str | None], rows: pl.DataFrame
) -> Iterator[pl.DataFrame]:
    """An error for each result whose column has the unit of another method than its row.

    `stated` has the unit of each column's heading. Acidification, for example, is in kg SO2 eq
    under one method and in mol H+ eq under another.
    """
    for column, unit in stated.items():
        for method, expected in indicator_units_of(table, column).items():
            if result_factor(unit, expected) is None:
                message = (
                    f"The column is in {unit}, but {method} has {column} in {expected}. "
                    "Correct the row's method, or move the row to a table of its own."
                )
                given = rows.filter(pl.col(column).is_not_null(), method=method)
                yield flag(given, "error", "unit_of_another_method", message, column=column)
