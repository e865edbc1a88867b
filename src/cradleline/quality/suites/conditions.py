"""Row conditions as Polars expressions.

Great Expectations hands a condition to pandas as text, and pandas runs whatever code that text
holds. So no condition reaches the library. Each is translated here, where only comparisons exist.
As in pandas, a blank cell is unequal to every value, and neither less nor greater than any.
"""

import ast
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from itertools import pairwise
from typing import Any

import polars as pl

from cradleline.model.catalog.methods import indicator_units
from cradleline.model.frames import empty
from cradleline.model.tables.columns import INDICATOR, KEY
from cradleline.model.tables.model import NUMERIC, Column, Kind, Table
from cradleline.model.text import did_you_mean
from cradleline.quality.suites.model import RowCondition, SuiteError

_Operation = Callable[[pl.Expr, pl.Expr], pl.Expr]
_ORDERINGS: dict[type, _Operation] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_ARITHMETIC: dict[type, _Operation] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_OPERATORS = {"IN": "in", "NOT_IN": "not in"} | {s: s for s in ("==", "!=", "<", "<=", ">", ">=")}
_PANDAS_SIGNS = {"&": " and ", "|": " or ", "`": ""}
_QUOTED_OR_SIGN = re.compile(r"""'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[&|`]""")


def known_column(table: Table, name: object) -> Column:
    """Return the table's column of that name, or raise a SuiteError that lists its columns."""
    if name not in table.names:
        raise SuiteError(
            f"{table.name} has no column '{name}'. Choose from {', '.join(table.names)}."
            f"{did_you_mean(str(name), table.names)}"
        )
    return table[str(name)]


def _as_text(given: Mapping[str, Any]) -> str:
    """Write one of the library's structured conditions in the syntax of pandas."""
    kind = given["type"]
    if kind == "pass_through":
        return str(given["pass_through_filter"])
    if kind in ("and", "or"):
        parts = [(_as_text(part), part["type"]) for part in given["conditions"]]
        nested = ("and", "or", "pass_through")
        return f" {kind} ".join(f"({text})" if of in nested else text for text, of in parts)
    name = _name(given["column"])
    if kind == "nullity":
        return f"{name}.{'isnull' if given['is_null'] else 'notnull'}()"
    sign = _OPERATORS[given["operator"]]
    if kind == "column_comparison":
        other = _name(given["other_column"])
        return f"({name} {sign} {other} and {name}.notnull() and {other}.notnull())"
    if kind != "comparison":
        raise KeyError(kind)
    return f"{name} {sign} {given['parameter']!r}"


def _name(column: Mapping[str, str]) -> str:
    name = column["name"]
    return name if name.isidentifier() else f"col({name!r})"


class _Translator:
    """Translates the syntax tree of a condition on one table."""

    def __init__(self, table: Table) -> None:
        self.table = table

    def test(self, node: ast.expr) -> pl.Expr:
        """Translate something that is true or false for each row."""
        match node:
            case ast.BoolOp(op=joint, values=parts):
                join = operator.and_ if isinstance(joint, ast.And) else operator.or_
                return reduce(join, map(self.test, parts))
            case ast.UnaryOp(op=ast.Not() | ast.Invert(), operand=negated):
                return ~self.test(negated)
            case ast.Compare(left=first, ops=signs, comparators=others):
                steps = zip(signs, pairwise([first, *others]), strict=True)
                return pl.all_horizontal(self._comparison(sign, *pair) for sign, pair in steps)
            case ast.Call(func=ast.Attribute(value=subject, attr=method), args=given, keywords=[]):
                return self._method(subject, method, given)
        column = self._column(node)
        if column is None or column.kind is not Kind.BOOLEAN:
            raise _not_understood(node)
        return pl.col(column.name).fill_null(False)

    def _column(self, node: ast.expr) -> Column | None:
        match node:
            case ast.Name(id=name) | ast.Call(ast.Name(id="col"), [ast.Constant(value=str(name))]):
                return KEY[0] if name == KEY[0].name else known_column(self.table, name)
        return None

    def _value(self, node: ast.expr) -> pl.Expr:
        if column := self._column(node):
            return pl.col(column.name)
        if isinstance(node, ast.BinOp) and type(node.op) in _ARITHMETIC:
            return _ARITHMETIC[type(node.op)](self._value(node.left), self._value(node.right))
        if isinstance(node, ast.List | ast.Tuple | ast.Set):
            raise _not_understood(node)
        return pl.lit(_constants(node)[0])

    def _comparison(self, sign: ast.cmpop, left: ast.expr, right: ast.expr) -> pl.Expr:
        if type(sign) in _ORDERINGS:
            return _ORDERINGS[type(sign)](self._value(left), self._value(right)).fill_null(False)
        if isinstance(sign, ast.Eq | ast.In):
            return self._equality(left, right)
        if isinstance(sign, ast.NotEq | ast.NotIn):
            return ~self._equality(left, right)
        raise _not_understood(ast.Compare(left, [sign], [right]))

    def _equality(self, left: ast.expr, right: ast.expr) -> pl.Expr:
        """Whether a value equals another, or one of a list."""
        if isinstance(left, ast.Constant) and self._column(right):
            left, right = right, left
        column = self._column(left)
        if column is None or self._column(right) or isinstance(right, ast.BinOp):
            return (self._value(left) == self._value(right)).fill_null(False)
        values = _constants(right)
        for value in values:
            _refuse_impossible(column, value)
        matches = (pl.col(column.name) == value for value in values)
        return pl.any_horizontal(False, *matches).fill_null(False)

    def _method(self, subject: ast.expr, method: str, given: Sequence[ast.expr]) -> pl.Expr:
        match subject, method, given:
            case _, "isnull" | "isna", []:
                return self._value(subject).is_null()
            case _, "notnull" | "notna", []:
                return self._value(subject).is_not_null()
            case _, "isin", [values]:
                return self._equality(subject, values)
            case ast.Attribute(value=column, attr="str"), _, [ast.Constant(value=str(text))]:
                cells = self._value(column).str
                tests = {
                    "contains": cells.contains(text),
                    "startswith": cells.starts_with(text),
                    "endswith": cells.ends_with(text),
                }
                if method in tests:
                    return tests[method].fill_null(False)
        raise _not_understood(ast.Attribute(subject, method))


def _not_understood(node: ast.expr) -> SuiteError:
    return SuiteError(
        f"The row condition holds `{ast.unparse(node)}`, which is not allowed. Compare columns "
        "and values, and join the comparisons with `and` and `or`."
    )


def _constants(node: ast.expr) -> list[Any]:
    """The value of a literal, or the values of a list of literals."""
    try:
        given = ast.literal_eval(node)
    except (ValueError, TypeError):
        raise _not_understood(node) from None
    values = list(given) if isinstance(given, list | tuple | set) else [given]
    if not all(isinstance(value, str | int | float) for value in values):
        raise _not_understood(node)
    return values


def _refuse_impossible(column: Column, value: object) -> None:
    """Refuse a value that the column never holds, since the expectation would test no row."""
    holds_text = column.kind not in (*NUMERIC, Kind.BOOLEAN)
    if isinstance(value, str) != holds_text:
        remedy = "Put the value in quotes" if holds_text else "Write the value without quotes"
        raise SuiteError(f"The row condition compares {column.name} with {value!r}. {remedy}.")
    choices = (*indicator_units(), "single_score") if column is INDICATOR else column.choices
    if choices and column.kind is not Kind.NAMES and value not in choices:
        raise SuiteError(
            f"The row condition looks for the {column.name} {value!r}, which does not exist. "
            f"Correct it.{did_you_mean(str(value), choices)}"
        )


def as_test(tree: ast.expr, table: Table) -> pl.Expr:
    """Translate a part of a condition that `row_condition` has accepted."""
    return _Translator(table).test(tree)


def row_condition(given: object, table: Table) -> RowCondition:
    """Translate a `row_condition`, whether it is structured or in one of the library's text forms.

    Besides the table's columns it may name `company`.
    """
    try:
        text = _as_text(given) if isinstance(given, Mapping) else str(given)
        python = _QUOTED_OR_SIGN.sub(lambda found: _PANDAS_SIGNS.get(found[0], found[0]), text)
        tree = ast.parse(python.strip(), mode="eval").body
        test = _Translator(table).test(tree)
        # A row of blanks shows whether the types of the columns fit the comparisons.
        empty({**table.schema, "company": pl.String}).clear(1).filter(test)
    except (KeyError, TypeError, AttributeError, ValueError, SyntaxError, RecursionError):
        raise SuiteError(
            "The row condition cannot be read. Write it as in \"year == 2025 and unit == 'kg'\"."
        ) from None
    except (pl.exceptions.PolarsError, OverflowError) as error:
        reason = str(error).splitlines()[0]
        raise SuiteError(f"The row condition cannot be applied ({reason}). Correct it.") from None
    return RowCondition(test, text, tree)
