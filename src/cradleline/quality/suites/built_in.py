"""The built-in validation of each input table, as a suite that Great Expectations itself loads."""

import json
from collections.abc import Iterator
from functools import reduce
from operator import and_
from typing import Any

from cradleline.model.tables.model import Column, Kind, Table
from cradleline.quality.validation.engine import library
from cradleline.quality.validation.suites import bounds
from cradleline.study.model import Study

_NOTES = (
    "Cradleline's built-in validation of the table {table}. It applies to one company's rows, "
    "after they have been read into values. Cradleline also checks what a suite on one table "
    "cannot state: that each cell can be read, that each id is listed in its own table, and that "
    "the tables agree with each other and with the rulebooks."
)


def _about(check: str, description: str) -> dict[str, Any]:
    return {"description": description, "meta": {"built_in_check": check}}


def _of_column(column: Column) -> Iterator[Any]:
    types, name = library().expectations, column.name
    if column.required:
        about = _about("required", f"The {name} must be filled in")
        yield types.ExpectColumnValuesToNotBeNull(column=name, **about)
    if column.limits:
        about = _about("out_of_range", f"The {name} must be {column.limits}")
        yield types.ExpectColumnValuesToBeBetween(column=name, **bounds(column), **about)
    if column.choices and column.kind is not Kind.NAMES:
        about = _about("unknown_value", f"The {name} must be one that Cradleline knows")
        yield types.ExpectColumnValuesToBeInSet(column=name, value_set=[*column.choices], **about)


def _of_key(table: Table) -> Any:
    """Expect no two rows to have the same key, among those whose required key cells are filled."""
    types = library().expectations
    about = _about("duplicate", f"No two rows may have the same {', '.join(table.key)}")
    if len(table.key) == 1:
        return types.ExpectColumnValuesToBeUnique(column=table.key[0], **about)
    column = types.row_conditions.Column
    filled = [column(name).is_not_null() for name in table.key if table[name].required]
    return types.ExpectCompoundColumnsToBeUnique(
        column_list=list(table.key),
        ignore_row_if="never",
        row_condition=reduce(and_, filled) if filled else None,
        **about,
    )


def built_in_suites(study: Study) -> Iterator[tuple[str, bytes]]:
    """Yield the file name and the JSON of a suite for each of the study's input tables."""
    for table in study.tables.to_validate():
        expectations = [each for column in table.columns for each in _of_column(column)]
        if table.key and not table.rows_add_up:
            expectations.append(_of_key(table))
        if expectations:
            notes = _NOTES.format(table=table.name)
            suite = library().ExpectationSuite(table.name, expectations, notes=notes)
            text = json.dumps(suite.to_json_dict(), indent=2, ensure_ascii=False)
            yield f"{table.name}.json", f"{text}\n".encode()
