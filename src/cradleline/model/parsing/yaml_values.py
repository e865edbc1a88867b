"""Reading YAML as people type it, so that every value keeps its line and its spelling.

YAML's own rules would read `no` as false, `3.10` as 3.1, `010` as 8 and `{amount: 1,5}` as 1, and
would keep the last of two equal keys. Here each of those is read as meant, or is a mistake.
"""

import codecs
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import yaml

KeyPath = tuple[str | int, ...]
"""The keys and list positions that lead to a value."""

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_DECIMALS = re.compile(r"[0-9][0-9.]*([eE][-+]?[0-9]+)?( ?%| \S+)?")
_POINT_AND_THREE_DIGITS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_LARGE_VALUES = re.compile(r"quantity|.*_km|.*_kg_per_m3")
_WORDS = {"true": True, "yes": True, "false": False, "no": False, "null": None, "~": None}
_DEEPEST, _MOST_VALUES = 30, 200_000
_LAYOUT = (
    "Indent with spaces, put a space after each colon, close each bracket, and put text that "
    "holds a colon or starts with a sign such as * in quotes."
)


class Mistake(NamedTuple):
    """Something that is wrong in a YAML file. The `problem` also says what to do about it."""

    line: int | None
    path: KeyPath
    problem: str

    def in_words(self, file: str) -> str:
        """Give the file, the line, the key and the problem. Items of a list count from 1."""
        key = ".".join(str(part + 1 if isinstance(part, int) else part) for part in self.path)
        place = [file, f"line {self.line}" if self.line else "", key]
        return f"{', '.join(filter(None, place))}: {self.problem}"


@dataclass
class YamlText:
    """The values of a YAML file, with the line and the spelling of each."""

    values: Any = None
    lines: dict[KeyPath, int] = field(default_factory=dict)
    spellings: dict[KeyPath, str] = field(default_factory=dict)
    mistakes: list[Mistake] = field(default_factory=list)

    def mistake(self, path: KeyPath, problem: str) -> Mistake:
        """Place a problem at a key, or at the nearest key above it that the file has."""
        nearest = (path[:length] for length in range(len(path), 0, -1))
        line = next((self.lines[each] for each in nearest if each in self.lines), None)
        return Mistake(line, path, problem)

    def read_as_text(self, path: KeyPath) -> None:
        """Give a value that looked like a number, a yes or a no the spelling that it had."""
        holder = self.values
        for part in path[:-1]:
            holder = holder[part]
        holder[path[-1]] = self.spellings[path]


def read_yaml(content: bytes) -> YamlText:
    """Read a file's content. Its `values` are not to be used if it has `mistakes`."""
    result = YamlText()
    try:
        text = _decoded(content)
        if (root := yaml.compose(text, _LOADER)) is not None:
            result.values = _value(root, (), result)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        problem = "This line is not UTF-8, and may be Windows-1252. Save the file as UTF-8."
        result.mistakes.append(Mistake(line, (), problem))
    except yaml.MarkedYAMLError as error:
        result.mistakes.append(_syntax_mistake(error))
    except yaml.YAMLError:
        problem = "The file holds control characters. Save it as plain text, in UTF-8."
        result.mistakes.append(Mistake(None, (), problem))
    return result


def _decoded(content: bytes) -> str:
    """Decode by the byte order mark, or else as UTF-8. No-break spaces become spaces."""
    is_utf_16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return content.decode("utf-16" if is_utf_16 else "utf-8-sig").replace("\u00a0", " ")


def _syntax_mistake(error: yaml.MarkedYAMLError) -> Mistake:
    line = error.problem_mark.line + 1 if error.problem_mark else None
    start = error.context_mark.line + 1 if error.context_mark else line
    since = f", in what starts on line {start}" if start != line else ""
    return Mistake(line, (), f"This is not valid YAML ({error.problem}{since}). {_LAYOUT}")


def _value(node: yaml.Node, path: KeyPath, result: YamlText) -> Any:
    result.lines.setdefault(path, node.start_mark.line + 1)
    if len(path) > _DEEPEST or len(result.lines) > _MOST_VALUES:
        raise yaml.MarkedYAMLError(problem="an alias never ends", problem_mark=node.start_mark)
    if isinstance(node, yaml.MappingNode):
        return _mapping(node, path, result)
    if isinstance(node, yaml.SequenceNode):
        for index, (before, after) in enumerate(zip(node.value, node.value[1:], strict=False)):
            if _is_decimal_comma(before, after):
                result.mistakes.append(_decimal_comma(before, after, (*path, index)))
        return [_value(item, (*path, index), result) for index, item in enumerate(node.value)]
    return _scalar(node, path, result)


def _is_plain(node: yaml.Node) -> bool:
    """Whether the node is a single value without quotes."""
    return isinstance(node, yaml.ScalarNode) and not node.style


def _scalar(node: yaml.Node, path: KeyPath, result: YamlText) -> Any:
    text = result.spellings[path] = node.value
    if not _is_plain(node):
        return text
    if not text:
        result.mistakes.append(result.mistake(path, "This has no value. Give one, or remove it."))
        return None
    if _may_have_thousands(text, path):
        problem = (
            f"'{text}' could have a decimal point or a thousands separator. Write "
            f"{text.replace('.', '')}, or {text}0 if the point is a decimal one."
        )
        result.mistakes.append(result.mistake(path, problem))
    if _INTEGER.fullmatch(text):
        return int(text)
    if _NUMBER.fullmatch(text):
        return float(text)
    return _WORDS.get(text.lower(), text)


def _may_have_thousands(text: str, path: KeyPath) -> bool:
    """Whether a number such as 1.000 stands under a key whose values reach the thousands."""
    is_large = bool(path) and _LARGE_VALUES.fullmatch(str(path[-1]))
    return bool(is_large and _POINT_AND_THREE_DIGITS.fullmatch(text))


def _is_decimal_comma(before: yaml.Node, after: yaml.Node) -> bool:
    """Whether two values in brackets are the halves of a number such as 1,5."""
    return (
        _is_plain(before)
        and _is_plain(after)
        and before.end_mark.index + 1 == after.start_mark.index
        and bool(_NUMBER.fullmatch(before.value) and _DECIMALS.fullmatch(after.value))
    )


def _decimal_comma(before: yaml.Node, after: yaml.Node, path: KeyPath) -> Mistake:
    problem = (
        f"'{before.value},{after.value}' would be read as two values. Write a number with a "
        "decimal point and no thousands separator, and put a space after a comma between values."
    )
    return Mistake(before.start_mark.line + 1, path, problem)


def _mapping(node: yaml.MappingNode, path: KeyPath, result: YamlText) -> dict[str, Any]:
    values: dict[str, Any] = {}
    previous: tuple[str, yaml.Node] | None = None
    for key, value in node.value:
        line = key.start_mark.line + 1
        if not isinstance(key, yaml.ScalarNode):
            result.mistakes.append(Mistake(line, path, "A key is a single name. Correct it."))
            continue
        own = (*path, key.value)
        stands_alone = node.flow_style and _is_plain(value) and not value.value
        if stands_alone and previous and _is_decimal_comma(previous[1], key):
            result.mistakes.append(_decimal_comma(previous[1], key, (*path, previous[0])))
        elif stands_alone:
            problem = (
                f"'{key.value}' has no value. Write `key: value` with a space after the colon, "
                "and put text that holds a comma in quotes."
            )
            result.mistakes.append(Mistake(line, path, problem))
        elif key.value in values:
            problem = f"This key is also given on line {result.lines[own]}. Keep one of the two."
            result.mistakes.append(Mistake(line, own, problem))
        else:
            result.lines[own] = line
            values[key.value] = _value(value, own, result)
        previous = (key.value, value)
    return values
