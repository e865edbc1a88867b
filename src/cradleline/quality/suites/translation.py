"""Making the library's object for an expectation, in a form that runs on a data frame."""

import json
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from cradleline.model.text import did_you_mean, snake
from cradleline.quality.suites.model import OTHER_TABLE, SuiteError
from cradleline.quality.validation.engine import library

_WITH_SQL = ("unexpected_rows_expectation", "expect_query_results_to_match_comparison")
_SCHEMA_REFERENCE = re.compile(r'"\$(ref|dynamicRef|recursiveRef)":')


@cache
def _classes() -> dict[str, Any]:
    """The library's own expectations by type. Those that other code has registered are left out."""
    exported: list[Any] = [
        each for each in vars(library().expectations).values() if isinstance(each, type)
    ]
    return {e.expectation_type: e for e in exported if getattr(e, "expectation_type", None)}


def _as_regex(pattern: str, escape: str | None) -> str:
    """Translate a pattern of SQL's LIKE, in which % stands for any text and _ for one character."""
    wildcards = {"%": ".*", "_": "."}
    parts = re.findall(f"{re.escape(escape)}.|." if escape else ".", pattern, re.DOTALL)
    return rf"(?s)\A{''.join(wildcards.get(part) or re.escape(part[-1]) for part in parts)}\Z"


def for_library(kind: str, arguments: Mapping[str, Any], other_rows: int = 0) -> Any:
    """Make the library's expectation. `other_rows` is the length of a table to compare with.

    The library runs LIKE patterns and comparisons of two tables only in a database, so these become
    expectations that mean the same.
    """
    given = dict(arguments)
    if OTHER_TABLE in given:
        kind, given = "expect_table_row_count_to_equal", {"value": other_rows}
    elif "like_pattern" in kind:
        kind, escape = kind.replace("like_pattern", "regex"), given.pop("escape", None)
        if "like_pattern" in given:
            given["regex"] = _as_regex(given.pop("like_pattern"), escape)
        else:
            given["regex_list"] = [_as_regex(p, escape) for p in given.pop("like_pattern_list")]
    return _classes()[kind](**given)


def _reason(error: Exception) -> str:
    """The library's objection to some arguments, in one line."""
    if not hasattr(error, "errors"):
        return str(error)
    by_argument = {str(each["loc"][0]): each["msg"] for each in reversed(error.errors())}
    return "; ".join(
        message if name == "__root__" else f"`{name}`: {message}"
        for name, message in sorted(by_argument.items())
    )


def refuse_unusable(kind: str, arguments: Mapping[str, Any]) -> None:
    """Raise a SuiteError if an expectation is invalid, or could run code or use the network."""
    if kind in _WITH_SQL:
        raise SuiteError(
            f"{kind} runs SQL, and a suite may run no code. Use another type with a row condition."
        )
    if kind not in _classes():
        hint = did_you_mean(snake(kind), _classes())
        raise SuiteError(f"Great Expectations has no type '{kind}'. Correct its `type`.{hint}")
    if _SCHEMA_REFERENCE.search(json.dumps(arguments.get("json_schema"))):
        raise SuiteError("A reference in a schema may use the network. Write the schema in full.")
    if arguments.get("windows"):
        raise SuiteError("`windows` works only in GX Cloud. Give fixed limits.")
    try:
        _classes()[kind](**arguments)
        made = for_library(kind, arguments)
        for pattern in (getattr(made, "regex", ""), *getattr(made, "regex_list", ())):
            re.compile(pattern)
    except Exception as error:  # The library raises errors of many unrelated classes.
        raise SuiteError(f"Its `kwargs` are not valid ({_reason(error)}). Correct them.") from None
