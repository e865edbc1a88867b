"""Reading a study's own suites, and refusing any that would not test what it seems to test.

The library's own loader drops an expectation that it does not know, and only logs that.
"""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from cradleline.model.checks import meanings
from cradleline.model.errors import StudyError
from cradleline.model.findings import Severity
from cradleline.model.tables.model import Table
from cradleline.model.text import did_you_mean, snake
from cradleline.quality.suites.conditions import known_column, row_condition
from cradleline.quality.suites.files import is_on_results, table_name, testable_tables
from cradleline.quality.suites.model import OTHER_TABLE, OwnExpectation, SuiteError, tested_columns
from cradleline.quality.suites.translation import refuse_unusable
from cradleline.study.model import Study

_SEVERITIES: dict[str, Severity] = {"critical": "error", "warning": "warning", "info": "info"}
_OF_SUITE = ("name", "id", "expectations", "suite_parameters", "meta", "notes")
_OF_EXPECTATION = (
    *("type", "kwargs", "severity", "description", "meta", "notes", "id"),
    *("rendered_content", "success_on_last_run", "expectation_context"),
)
_WITHOUT_EFFECT = ("batch_id", "catch_exceptions", "condition_parser", "result_format")
"""Arguments that tell the library how to run or to report, which is Cradleline's to decide."""
_PARAMETER = "$PARAMETER"
_FAULTS_SHOWN = 20


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    names = [name for name, _ in pairs]
    if repeated := next((name for name in names if names.count(name) > 1), None):
        raise SuiteError(f"It gives `{repeated}` twice in one place. Keep one.")
    return dict(pairs)


def _refuse_constant(word: str) -> None:
    raise SuiteError(f"It holds {word}, which JSON does not allow. Write a number or null.")


def _document(content: bytes) -> Any:
    try:
        return json.loads(
            content, object_pairs_hook=_without_repeats, parse_constant=_refuse_constant
        )
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, column {error.colno}"
        raise SuiteError(f"It is not valid JSON at {where} ({error.msg}). Correct it.") from None
    except (ValueError, RecursionError):
        raise SuiteError("It cannot be read as JSON. Save it as JSON in UTF-8.") from None


def _fields(given: Any, what: str, allowed: tuple[str, ...] | None = None) -> dict[str, Any]:
    """Return a JSON object, provided that it has only the allowed fields. Null counts as empty."""
    if not isinstance(given, dict | None):
        raise SuiteError(f"Write {what} as an object, in curly brackets.")
    for name in given or {}:
        if allowed is not None and name not in allowed:
            raise SuiteError(
                f"`{name}` is no field of {what} in Great Expectations 1. Correct it or remove "
                f"it.{did_you_mean(name, allowed)}"
            )
    return dict(given or {})


def _substituted(value: Any, parameters: Mapping[str, Any]) -> Any:
    """Replace a suite parameter by its value. Formulas such as now() would not be repeatable."""
    if not (isinstance(value, dict) and _PARAMETER in value):
        return value
    name = str(value[_PARAMETER])
    if name not in parameters or _PARAMETER in json.dumps(parameters[name]):
        raise SuiteError(f"The parameter '{name}' has no value. Give it in `suite_parameters`.")
    return parameters[name]


def _severity(given: Any) -> Severity:
    word = "critical" if given is None else str(given).lower()
    if word not in _SEVERITIES:
        raise SuiteError(f"'{given}' is no severity. Choose from {', '.join(_SEVERITIES)}.")
    return _SEVERITIES[word]


def _check(named: Any, table: Table, kind: str, columns: list[str], study: Study) -> str:
    """The name in `meta.check`, or else one such as expect_meters_amount_values_to_be_between."""
    if named is None:
        ending = re.sub(r"^expect_(table_|column_pair_|column_)?", "", kind)
        return "_".join(["expect", table.name, *columns, ending])
    check = snake(str(named))
    if not check or check in meanings(study.origins.checks()):
        raise SuiteError(f"`meta.check` cannot be '{named}'. Choose a name that no check has.")
    return check


def _refuse_other_table(name: Any, file: str, study: Study) -> None:
    tables = study.tables
    alike = [
        other
        for other in testable_tables(tables)
        if is_on_results(f"expectations/{other}", tables) == is_on_results(file, tables)
    ]
    if name not in alike:
        raise SuiteError(f"It cannot be compared with '{name}'. Choose from {', '.join(alike)}.")


def _expectation(
    given: Any, file: str, table: Table, parameters: Mapping[str, Any], study: Study
) -> OwnExpectation:
    fields = _fields(given, "an expectation", _OF_EXPECTATION)
    arguments = {
        name: _substituted(value, parameters)
        for name, value in _fields(fields.get("kwargs"), "`kwargs`").items()
        if name not in _WITHOUT_EFFECT
    }
    # A suite that is written by hand may have these among the arguments, as Python has them.
    for name in ("severity", "description", "meta", "notes"):
        if name in arguments:
            fields[name] = arguments.pop(name)
    kind, condition = str(fields.get("type")), arguments.pop("row_condition", None)
    refuse_unusable(kind, arguments)
    columns = [known_column(table, name).name for name in tested_columns(kind, arguments)]
    if kind == "expect_column_to_exist":
        known_column(table, arguments["column"])
    if OTHER_TABLE in arguments:
        _refuse_other_table(arguments[OTHER_TABLE], file, study)
    return OwnExpectation(
        file=file,
        table=table,
        type=kind,
        arguments=arguments,
        condition=row_condition(condition, table) if condition else None,
        severity=_severity(fields.get("severity")),
        check=_check(
            _fields(fields.get("meta"), "`meta`").get("check"), table, kind, columns, study
        ),
        description=str(fields.get("description") or ""),
    )


def _table(file: str, study: Study) -> Table:
    if not file.lower().endswith(".json"):
        raise SuiteError("It is no suite. Save it as <table>.json, or move it out of the folder.")
    name, tables = table_name(file), testable_tables(study.tables)
    if name not in tables:
        raise SuiteError(
            f"'{name}' is no table that a suite can test. Name the file after one of "
            f"{', '.join(tables)}.{did_you_mean(name, tables)}"
        )
    return tables[name]


def _of_file(file: str, content: bytes, study: Study) -> Iterator[OwnExpectation | str]:
    """Yield each expectation of a suite, or else what is wrong with it."""
    try:
        table = _table(file, study)
        suite = _fields(_document(content), "a suite", _OF_SUITE)
        parameters = _fields(suite.get("suite_parameters"), "`suite_parameters`")
        listed = suite.get("expectations")
        if not isinstance(listed, list) or not listed:
            raise SuiteError("It has no list of `expectations`. Add one, or remove the file.")
    except SuiteError as error:
        yield f"{file}: {error}"
        return
    for number, given in enumerate(listed, 1):
        try:
            yield _expectation(given, file, table, parameters, study)
        except SuiteError as error:
            yield f"{file}, expectation {number}: {error}"


def read_suites(files: Mapping[str, bytes], study: Study) -> list[OwnExpectation]:
    """Return the expectations of the files, whose paths are relative to the study.

    A StudyError lists the faults of all of them.
    """
    read = [each for file, content in files.items() for each in _of_file(file, content, study)]
    if faults := [each for each in read if isinstance(each, str)]:
        if len(faults) > _FAULTS_SHOWN:
            faults = [*faults[:_FAULTS_SHOWN], f"... and {len(faults) - _FAULTS_SHOWN:,} more"]
        raise StudyError("\n  ".join(["The study's expectation suites cannot be used.", *faults]))
    return [each for each in read if isinstance(each, OwnExpectation)]
