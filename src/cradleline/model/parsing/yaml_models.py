"""Checking a YAML file against a pydantic model, with a line and a remedy for each mistake."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from cradleline.model.errors import StudyError
from cradleline.model.parsing.yaml_values import KeyPath, Mistake, YamlText, read_yaml
from cradleline.model.text import did_you_mean

Model = TypeVar("Model", bound=BaseModel)
Problems = Iterable[tuple[KeyPath, str]]
"""What is wrong between the keys of a file, each with the key at which it is reported."""

_NUMBER = "is not a number. Write it with a decimal point, and without a unit or quotes"
_LIST = (
    "is not a list. Write it in square brackets, as in [first, second], or start each item with -"
)
_KEYS = "is not a set of keys. Write `{key: value}`, or indent the keys below it"
_YES_OR_NO = "is neither true nor false. Write one of the two"
_BY_TYPE = {
    **dict.fromkeys(["float_type", "float_parsing", "finite_number"], _NUMBER),
    **dict.fromkeys(["int_type", "int_parsing", "int_from_float"], "is not a whole number"),
    **dict.fromkeys(["tuple_type", "list_type"], _LIST),
    **dict.fromkeys(["model_type", "dict_type", "model_attributes_type"], _KEYS),
    **dict.fromkeys(["bool_type", "bool_parsing"], _YES_OR_NO),
    **dict.fromkeys(["too_short", "string_too_short"], "is empty. Fill it in"),
    "string_type": "is not a text. Write one, in quotes if it holds a colon or brackets",
}
_MISSING = {"section": "Add the section of the document that this comes from"}


def model_from_yaml(
    model: type[Model],
    content: bytes,
    file: str,
    further_checks: Callable[[Model], Problems] = lambda _: (),
) -> tuple[Model, YamlText]:
    """Read a file as an instance of the model, or raise a StudyError that lists its mistakes."""
    text = read_yaml(content)
    mistakes = text.mistakes
    if not mistakes:
        try:
            instance = _validated(model, text)
        except ValidationError as error:
            mistakes = list(_mistakes(error.errors(), model, text))
        else:
            mistakes = [text.mistake(*each) for each in further_checks(instance)]
            if not mistakes:
                return instance, text
    listed = sorted(dict.fromkeys(mistakes), key=lambda mistake: mistake.line or 0)
    raise StudyError("\n".join(mistake.in_words(file) for mistake in listed))


def _validated(model: type[Model], text: YamlText) -> Model:
    """Where the model wants a text, a value such as 3.10 or no is the text that was typed."""
    try:
        return model.model_validate(text.values)
    except ValidationError as error:
        for each in error.errors():
            is_typed = each["loc"] in text.spellings and each["input"] is not None
            if each["type"] == "string_type" and is_typed:
                text.read_as_text(each["loc"])
    return model.model_validate(text.values)


def _models_in(kind: Any) -> Iterator[type[BaseModel]]:
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        yield kind
    for part in get_args(kind):
        yield from _models_in(part)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    """List the keys that the model allows below a path."""
    for part in path:
        if isinstance(part, str) and part in model.model_fields:
            model = next(_models_in(model.model_fields[part].annotation), model)
    return list(model.model_fields)


def _mistakes(
    errors: list[ErrorDetails], model: type[BaseModel], text: YamlText
) -> Iterator[Mistake]:
    for error in errors:
        path = tuple(part for part in error["loc"] if part != "[key]")
        # A list whose only items are wrong is also reported as empty.
        has_wrong_part = any(other["loc"][: len(path)] == path != other["loc"] for other in errors)
        if not (error["type"] == "too_short" and has_wrong_part):
            yield text.mistake(path, _problem(error, path, model, text))


def _problem(error: ErrorDetails, path: KeyPath, model: type[BaseModel], text: YamlText) -> str:
    kind = error["type"]
    value = f"'{text.spellings[path]}'" if path in text.spellings else "This"
    if not path and kind in _BY_TYPE:
        return f"The file holds no keys. Write one per line, such as {_keys_at(model, ())[0]}."
    if kind == "extra_forbidden":
        keys = _keys_at(model, path[:-1])
        hint = did_you_mean(str(path[-1]), keys) or f" Choose from {', '.join(keys)}."
        return f"There is no such key here.{hint}"
    if kind == "missing":
        return f"This key is required. {_MISSING.get(str(path[-1]), 'Add it')}."
    if kind.startswith("date_"):
        return f"{value} is not a date. Write it as year-month-day, such as 2030-06-30."
    if kind in _BY_TYPE:
        return f"{value} {_BY_TYPE[kind]}."
    message = error["msg"].removeprefix("Value error, ").replace("Input should", "It must")
    if kind != "value_error":
        message = f"{value} is not allowed. {message}"
    return message if message.endswith((".", "?")) else f"{message}."
