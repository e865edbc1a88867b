"""An expectation of a study's own suite, as Cradleline holds it once the suite has been read."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import polars as pl

from cradleline.model.findings import Severity
from cradleline.model.tables.model import Table

OTHER_TABLE = "other_table_name"
"""The argument with which an expectation compares the row counts of two tables."""


class SuiteError(Exception):
    """A part of a suite cannot be used. The message says why, and what to do."""


@dataclass(frozen=True)
class RowCondition:
    """The rows to which an expectation applies."""

    test: pl.Expr
    text: str
    """The condition as messages print it."""
    tree: ast.expr
    """The condition as it was parsed."""


@dataclass(frozen=True)
class OwnExpectation:
    """One expectation of a study's own suite."""

    file: str
    """The suite's file, relative to the study."""
    table: Table
    type: str
    """The library's name for it, such as `expect_column_values_to_be_between`."""
    arguments: Mapping[str, Any]
    """The library's arguments, without the row condition."""
    condition: RowCondition | None
    severity: Severity
    check: str
    """The id of its findings, by which waivers and filters name it."""
    description: str = ""

    @property
    def columns(self) -> list[str]:
        """The columns whose values it tests. There are none if it is about the table's shape."""
        return tested_columns(self.type, self.arguments)


def tested_columns(kind: str, arguments: Mapping[str, Any]) -> list[str]:
    """List the columns whose values an expectation of that type tests."""
    if kind.startswith("expect_table_") or kind == "expect_column_to_exist":
        return []
    single = [arguments[name] for name in ("column", "column_A", "column_B") if name in arguments]
    return list(dict.fromkeys([*single, *arguments.get("column_list", ())]))
