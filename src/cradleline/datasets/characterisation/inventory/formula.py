"""Parses ILCD formulas as openLCA and GaBi write them, and evaluates them without running Python.

Unlike in Python, a sign binds tighter than `^`, `^` runs from left to right, `log` has base 10,
and `round` takes halves upward. Truth is 1 and 0. What is undefined is NaN.
"""

import functools
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cradleline.model.catalog.cited import limit

Value = NDArray[np.float64]
Function = Callable[..., Any]

NAME = r"(?:[^\W\d]|\$)[\w$]*"
CONSTANTS = {"pi": math.pi, "e": math.e, "true": 1.0, "false": 0.0}
_TOKEN = re.compile(rf"\s*((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|{NAME}|<=|>=|<>|!=|==|&&|\|\||\S)")


class FormulaError(Exception):
    """A formula cannot be parsed. The message says why, as the end of a sentence."""


def _truth(test: Function) -> Function:
    """Wrap a comparison or logical test so that it gives NaN, not false, for a NaN argument."""

    def tested(*values: Value) -> Any:
        undefined = functools.reduce(np.logical_or, map(np.isnan, values))
        return np.where(undefined, np.nan, test(*values))

    return tested


def _folded(function: Function) -> Function:
    """Extend a function of two arguments to any number of them."""
    return lambda *values: functools.reduce(function, values)


def _condition(test: Value, yes: Value, no: Value) -> Any:
    """Evaluate `if`. The branch that is not chosen has no effect, even if it is undefined."""
    return np.where(np.isnan(test), np.nan, np.where(test != 0, yes, no))


_OR, _AND = _truth(_folded(np.logical_or)), _truth(_folded(np.logical_and))
_OPERATORS_BY_RISING_PRECEDENCE: tuple[dict[str, Function], ...] = (
    {"|": _OR, "||": _OR},
    {"xor": _truth(np.logical_xor)},
    {"&": _AND, "&&": _AND},
    {
        "<": _truth(np.less),
        "<=": _truth(np.less_equal),
        ">": _truth(np.greater),
        ">=": _truth(np.greater_equal),
        **dict.fromkeys(["=", "=="], _truth(np.equal)),
        **dict.fromkeys(["<>", "!="], _truth(np.not_equal)),
    },
    {"+": np.add, "-": np.subtract},
    {"*": np.multiply, "/": np.divide, "div": lambda a, b: np.trunc(a / b), "mod": np.fmod},
    {"^": np.power},
)
_OPERATORS = {
    symbol: (level, function)
    for level, operators in enumerate(_OPERATORS_BY_RISING_PRECEDENCE)
    for symbol, function in operators.items()
}
_FUNCTIONS_OF_ONE_ARGUMENT: dict[str, Function] = {
    **{name: getattr(np, name) for name in ("abs", "sqrt", "exp", "floor", "ceil", "trunc")},
    **{name: getattr(np, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{
        f"{prefix}{name}": getattr(np, f"arc{name}")
        for prefix in ("a", "arc")
        for name in ("sin", "cos", "tan")
    },
    "cotan": lambda x: 1 / np.tan(x),
    "sqr": np.square,
    "ln": np.log,
    "log": np.log10,
    "lg": np.log10,
    "int": np.trunc,
    "frac": lambda x: x - np.trunc(x),
    "round": lambda x: np.floor(x + 0.5),
    "not": _truth(np.logical_not),
}
_FUNCTIONS: dict[str, tuple[int | None, Function]] = {
    **{name: (1, function) for name, function in _FUNCTIONS_OF_ONE_ARGUMENT.items()},
    **dict.fromkeys(["pow", "power"], (2, np.power)),
    "ipower": (2, lambda x, n: np.power(x, np.trunc(n))),
    **dict.fromkeys(["if", "iff", "iif"], (3, _condition)),
    "and": (None, lambda *values: _AND(1.0, *values)),
    "or": (None, lambda *values: _OR(0.0, *values)),
    "min": (None, _folded(np.minimum)),
    "max": (None, _folded(np.maximum)),
    "sum": (None, _folded(np.add)),
    **dict.fromkeys(["avg", "mean"], (None, lambda *values: sum(values) / len(values))),
}

Step = float | str | tuple[Function, int]
"""A number, a name, or a function with its number of arguments."""


@dataclass(frozen=True)
class Formula:
    """A parsed formula, which can be evaluated for many cases at once."""

    steps: tuple[Step, ...]
    """In postfix order, so that a long formula needs no recursion."""

    @property
    def names(self) -> set[str]:
        """The names of the parameters and constants that the formula refers to."""
        return {step for step in self.steps if isinstance(step, str)}

    def evaluate(self, values: Mapping[str, Value]) -> Value:
        """Calculate the formula from its parameters' values. An undefined result is NaN."""
        stack: list[Value] = []
        with np.errstate(all="ignore"):
            for step in self.steps:
                if isinstance(step, tuple):
                    function, count = step
                    stack[-count:] = [np.asarray(function(*stack[-count:]), np.float64)]
                elif isinstance(step, str):
                    known = values[step] if step in values else CONSTANTS.get(step, math.nan)
                    stack.append(np.asarray(known, np.float64))
                else:
                    stack.append(np.asarray(step))
        return np.where(np.isfinite(stack[0]), stack[0], np.nan)


class _Parser:
    """Consumes the tokens of a formula, which it keeps in reverse, and emits postfix steps."""

    def __init__(self, text: str) -> None:
        self.tokens: list[str] = _TOKEN.findall(text.lower().replace(",", ";"))[::-1]
        self.steps: list[Step] = []

    def take(self, *symbols: str) -> str | None:
        """Consume and return the next token if it is one of the symbols."""
        return self.tokens.pop() if self.tokens and self.tokens[-1] in symbols else None

    def unexpected(self) -> FormulaError:
        return FormulaError(
            f"'{self.tokens[-1]}' is unexpected" if self.tokens else "it ends too early"
        )

    def expression(self, depth: int) -> None:
        """Parse operands that are joined by operators, in the order of their precedence."""
        if depth > limit("formula_nesting"):
            raise FormulaError(f"it is nested deeper than {limit('formula_nesting')}")
        waiting: list[tuple[int, Function]] = []
        self.operand(depth)
        while symbol := self.take(*_OPERATORS):
            while waiting and waiting[-1][0] >= _OPERATORS[symbol][0]:
                self.steps.append((waiting.pop()[1], 2))
            waiting.append(_OPERATORS[symbol])
            self.operand(depth)
        self.steps.extend((function, 2) for _, function in reversed(waiting))

    def operand(self, depth: int) -> None:
        """Parse a number, name, call or bracketed expression, with any signs before it."""
        negative = False
        while sign := self.take("+", "-"):
            if sign == "-":
                negative = not negative
        if self.take("("):
            self.expression(depth + 1)
            self.close()
        elif self.tokens and re.match(r"\.?\d", self.tokens[-1]):
            self.steps.append(float(self.tokens.pop()))
        elif self.tokens and re.fullmatch(NAME, self.tokens[-1]):
            self.named(self.tokens.pop(), depth)
        else:
            raise self.unexpected()
        if negative:
            self.steps.append((np.negative, 1))

    def named(self, name: str, depth: int) -> None:
        if not self.take("("):
            self.steps.append(name)
        elif name in CONSTANTS and self.take(")"):
            self.steps.append(CONSTANTS[name])
        elif name in ("rand", "random"):
            raise FormulaError(f"{name}() would give another result on every run")
        elif name not in _FUNCTIONS:
            raise FormulaError(f"there is no function {name}()")
        else:
            self.call(name, depth)

    def call(self, name: str, depth: int) -> None:
        expected, function = _FUNCTIONS[name]
        count = 0
        while count == 0 or self.take(";"):
            self.expression(depth + 1)
            count += 1
        self.close()
        if expected not in (None, count):
            raise FormulaError(f"{name}() takes {expected} arguments, not {count}")
        self.steps.append((function, count))

    def close(self) -> None:
        if not self.take(")"):
            raise self.unexpected()


def parse(text: str) -> Formula:
    """Parse the text of a formula, or raise FormulaError."""
    if len(text) > limit("formula_characters"):
        raise FormulaError(f"it is longer than {limit('formula_characters'):,} characters")
    if ";" in text and (number := re.search(r"(?<![\w$])\d+,\d+", text)):
        raise FormulaError(f"'{number[0]}' could be one number or two, so write a decimal point")
    parser = _Parser(text)
    parser.expression(0)
    if parser.tokens:
        raise parser.unexpected()
    return Formula(tuple(parser.steps))
