"""Running one of a study's own expectations in Great Expectations."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import polars as pl

from cradleline.model.tables.model import Kind
from cradleline.quality.suites.model import OTHER_TABLE, OwnExpectation
from cradleline.quality.suites.translation import for_library
from cradleline.quality.validation.engine import EVERY_ROW, Validator

Scan = Callable[[str], pl.LazyFrame]
"""Gives one owner's rows of the table of that name."""

_ALSO_WITHOUT_VALUES = (
    "expect_column_distinct_values_to_contain_set",
    "expect_column_distinct_values_to_equal_set",
    "expect_column_unique_value_count_to_be_between",
    "expect_column_sum_to_be_between",
)
"""The types that ask for values to be there, and so are judged even if there is no row."""
_ON_BLANKS = (
    "expect_column_values_to_not_be_null",
    "expect_column_proportion_of_non_null_values_to_be_between",
)
_ON_ORDER = (
    "expect_column_values_to_be_between",
    "expect_column_min_to_be_between",
    "expect_column_max_to_be_between",
)


@dataclass(frozen=True)
class Failure:
    """How the rows of one owner fail an expectation."""

    rows: pl.DataFrame
    """The rows that fail or, if they fail only as a whole, all to which the expectation applies."""
    is_of_rows: bool = False
    observed: Any = None
    """What the library has measured of the rows as a whole, such as their mean."""
    exception: str | None = None
    """The library's message if it could not judge the rows."""


def _has_nothing_to_judge(expectation: OwnExpectation, rows: pl.DataFrame) -> bool:
    """Whether it is about values, such as their mean, and the owner has given none."""
    columns = expectation.columns
    if not columns or expectation.type in _ALSO_WITHOUT_VALUES:
        return False
    if len(columns) > 1 or expectation.type in _ON_BLANKS:
        return rows.is_empty()
    return rows[columns[0]].null_count() == rows.height


def _values(expectation: OwnExpectation, rows: pl.DataFrame) -> pl.DataFrame:
    """The columns that the library gets. Dates are text, unless they are compared with limits."""
    table, columns = expectation.table, expectation.columns
    values = rows.select(columns or table.names)
    if expectation.type in _ON_ORDER and table[columns[0]].kind is Kind.DATE:
        return values.select(pl.all().str.to_date("%Y-%m-%d", strict=False))
    return values


def _exception(result: Any) -> str | None:
    """The message of an exception that the library has caught. It files them in two ways."""
    info = result.exception_info or {}
    for each in [info] if "raised_exception" in info else info.values():
        if each["raised_exception"]:
            return str(each["exception_message"])
    return None


def judge(
    validator: Validator, expectation: OwnExpectation, scan: Scan, kept: list[str]
) -> Failure | None:
    """Return how an owner's rows fail an expectation, or None if they pass.

    The failure's rows have the tested columns and those that are `kept`.
    """
    table, other = expectation.table, expectation.arguments.get(OTHER_TABLE)
    in_scope = scan(table.name)
    if expectation.condition is not None:
        in_scope = in_scope.filter(expectation.condition.test)
    rows = in_scope.select(*dict.fromkeys([*kept, *(expectation.columns or table.names)])).collect()
    if _has_nothing_to_judge(expectation, rows):
        return None
    other_rows = scan(other).select(pl.len()).collect().item() if other else 0
    try:
        with warnings.catch_warnings(action="ignore"):
            made = for_library(expectation.type, expectation.arguments, other_rows)
            batch = validator.batch(_values(expectation, rows))
            result = batch.validate(made, result_format=EVERY_ROW)
    except Exception as error:  # Whatever the library raises, the expectation has not passed.
        return Failure(rows, exception=f"{type(error).__name__}: {error}")
    if exception := _exception(result):
        return Failure(rows, exception=exception)
    if result.success:
        return None
    if positions := result.result.get("unexpected_index_list"):
        return Failure(rows[sorted(positions)], is_of_rows=True)
    if expectation.type.startswith("expect_column_distinct_values"):
        # The library reports only how many of them are unexpected.
        values = rows[expectation.columns[0]].drop_nulls().unique().sort()
        return Failure(rows, observed=values.to_list())
    return Failure(rows, observed=result.result.get("observed_value"))
