"""What a study's own expectation asks for, in the words of a message."""

import re
from collections.abc import Mapping
from typing import Any

from cradleline.quality.suites.model import OwnExpectation

_VALUES_SHOWN = 8
_COLUMNS = ("column", "column_A", "column_B", "column_list")
_RANGE = ("min_value", "max_value", "strict_min", "strict_max")
_OBJECTS = (
    *("value", "value_set", "value_pairs_set", "column_set", "regex", "regex_list", "threshold"),
    *("like_pattern", "like_pattern_list", "sum_total", "type_", "type_list", "other_table_name"),
    "strftime_format",
)
"""The arguments that complete the name of a type, as the set does in `to_be_in_set`."""


def shown(value: Any) -> str:
    """Write an argument or an observed value. A long list is cut short."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return "; ".join(f"{name} {shown(each)}" for name, each in value.items())
    if isinstance(value, list | tuple):
        more = ", ..." if len(value) > _VALUES_SHOWN else ""
        return f"[{', '.join(map(shown, value[:_VALUES_SHOWN]))}{more}]"
    if isinstance(value, float):
        return f"{value:.10g}"
    return "nothing" if value is None else str(value)


def _range(arguments: Mapping[str, Any]) -> str:
    ends = {
        "above" if arguments.get("strict_min") else "at least": arguments.get("min_value"),
        "below" if arguments.get("strict_max") else "at most": arguments.get("max_value"),
    }
    return " and ".join(f"{word} {shown(end)}" for word, end in ends.items() if end is not None)


def _demand(expectation: OwnExpectation) -> str:
    """Such as "the mean of amount to be at most 5"."""
    arguments, columns = dict(expectation.arguments), expectation.columns
    name = re.sub(
        r"^expect_(column_pair_|column_|multicolumn_|select_column_)?", "", expectation.type
    )
    subject, _, predicate = f" {name.replace('_', ' ')}".partition(" to ")
    if expectation.type == "expect_column_pair_values_a_to_be_greater_than_b":
        or_equal = " or equal to" if arguments.pop("or_equal", False) else ""
        demand = f"{columns[0]} to be greater than{or_equal} {columns[-1]}"
    else:
        if predicate == "be between" and (limits := _range(arguments)):
            predicate = f"be {limits}"
            arguments = {name: value for name, value in arguments.items() if name not in _RANGE}
        objects = [shown(arguments.pop(name)) for name in _OBJECTS if name in arguments]
        of_columns = f" of {' and '.join(columns)}" if columns else ""
        subject = subject or (" type" if columns else f" column {arguments.pop('column')}")
        demand = " ".join([f"the{subject}{of_columns} to {predicate}", *objects])
    mostly = arguments.pop("mostly", None)
    others = {
        name: value
        for name, value in arguments.items()
        if value is not None and not (columns and name in _COLUMNS)
    }
    if others:
        demand += f" ({shown(others)})"
    if mostly is not None and float(mostly) < 1:
        demand += f" in at least {float(mostly) * 100:g}% of the rows"
    return demand


def expected(expectation: OwnExpectation) -> str:
    """The sentence that says which suite expects what, followed by the suite's own description."""
    where = f" where {expectation.condition.text}" if expectation.condition else ""
    sentence = f"The suite {expectation.file} expects {_demand(expectation)}{where}."
    description = expectation.description.strip().rstrip(".")
    return f"{sentence} {description}." if description else sentence
