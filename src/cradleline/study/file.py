"""Reading study.yaml, with a message for each setting that is wrong."""

from collections.abc import Iterator
from typing import Any, get_args

import yaml
from pydantic import ValidationError
from pydantic_core import ErrorDetails

from cradleline.model.catalog.cited import Frozen
from cradleline.model.errors import StudyError
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.registry import RULEBOOKS
from cradleline.rulebooks.settings import STUDY_FILE, RulebookSettings
from cradleline.study.model import Study


class _Loader(yaml.SafeLoader):
    """Refuses a key that is given twice, of which YAML would silently keep the last."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(
                    problem=f"'{key.value}' is given twice", problem_mark=key.start_mark
                )
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


_REMEDIES = {
    "float_type": "Write a plain number with a decimal point, such as 0.1 for 10%",
    "tuple_type": "Write a list in square brackets, such as [first, second]",
    "model_type": "Write its settings as `{name: value}`, or indented below it",
}


def _settings(kind: Any) -> Iterator[str]:
    """The names of a model's settings, at every depth."""
    for name, field in getattr(kind, "model_fields", {}).items():
        yield name
        yield from _settings(field.annotation)
    for part in get_args(kind):
        yield from _settings(part)


def _problem(error: ErrorDetails, model: type[Frozen], prefix: tuple[str, ...]) -> str:
    place = ".".join(
        str(p + 1 if isinstance(p, int) else p)
        for p in (*prefix, *error["loc"])
        if "[" not in str(p)
    )
    if error["type"] == "extra_forbidden":
        hint = did_you_mean(str(error["loc"][-1]), sorted(set(_settings(model))))
        return f"{place}: This is not a setting.{hint}"
    if error["type"].startswith("date_"):
        return f"{place}: Write the date as year-month-day, such as 2026-06-30."
    if error["type"] == "missing":
        return f"{place}: This setting is required. Add it."
    text = _REMEDIES.get(error["type"]) or error["msg"].removeprefix("Value error, ")
    sentence = text if text.endswith((".", "?")) else f"{text}."
    return f"{place}: {sentence}"


def _validated(model: type[Frozen], given: Any, problems: list[str], *prefix: str) -> Any:
    try:
        return model.model_validate(given)
    except ValidationError as error:
        problems.extend(
            _problem(each, model, prefix)
            for each in error.errors()
            if each["loc"][-1:] != ("literal[False]",)
        )
        return None


def _rulebooks(given: Any, problems: list[str]) -> dict[str, RulebookSettings]:
    if not isinstance(given, dict):
        problems.append("rulebooks: Write each as `pefcr-paints: {method: ef-3.1}`.")
        return {}
    chosen = {}
    for name, settings in given.items():
        if name not in RULEBOOKS:
            problems.append(f"rulebooks.{name}: Choose from {', '.join(RULEBOOKS)}.")
            continue
        model = RULEBOOKS[name].settings_model
        if valid := _validated(model, settings or {}, problems, "rulebooks", name):
            chosen[name] = valid
    return chosen


def study_from(given: Any) -> Study:
    if not isinstance(given, dict):
        raise StudyError(f"{STUDY_FILE} holds no settings. `cradleline init` writes a template.")
    problems: list[str] = []
    stated = {name: value for name, value in given.items() if value is not None}
    stated["rulebooks"] = _rulebooks(stated.get("rulebooks", {}), problems)
    study: Study = _validated(Study, stated, problems)
    if problems:
        raise StudyError("\n  ".join([f"{STUDY_FILE} needs correcting:", *problems]))
    return study


def parse_study(content: bytes) -> Study:
    try:
        return study_from(yaml.load(content, _Loader))
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise StudyError(
            f"{STUDY_FILE}{line}: {error.problem}. Indent with spaces, and put text that holds a "
            "colon, an asterisk or a backslash in single quotes."
        ) from None
    except yaml.YAMLError:
        raise StudyError(f"{STUDY_FILE} is not UTF-8 text. Save it as UTF-8.") from None
    except ValueError as error:
        raise StudyError(f"{STUDY_FILE} holds an impossible date: {error}.") from None
