"""A typed number or formula gives the value that was meant, or none."""

import math
import re
from contextlib import suppress
from decimal import Decimal

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.inventory.formula import FormulaError, parse
from cradleline.model.parsing import xml
from cradleline.model.parsing.numbers import are_plain, detect_notation
from support.fuzzing import ODD_TEXTS, fuzz

_TOKENS = [*"()(),;;+-*/^<>=&|. 0159ea$", "if(", "max(", "round(", "pi", "mod", "xor", "1e", "<>"]


def read_column(texts, setting=None, comma_separated=False):
    cells = pl.Series("cell", texts)
    notation = detect_notation([cells], setting, comma_separated)
    value = notation.read(pl.col("cell"), is_plain=are_plain(cells))
    return cells.to_frame().select(value).to_series().to_list()


def test_a_column_in_one_notation_gives_its_numbers_or_none():
    def attempt(chance):
        mark, thousands = chance.choice([".,", ",.", ". ", ",\u00a0", ".'", (".", ""), (",", "")])
        numbers = [
            Decimal(chance.randint(-(10**digits), 10**digits)).scaleb(-chance.randrange(5))
            for digits in chance.choices(range(1, 10), k=chance.randint(1, 4))
        ]
        texts = [f"{each:,f}".translate({ord("."): mark, ord(","): thousands}) for each in numbers]
        values = read_column(
            texts, chance.choice([None, mark]), mark == "." and chance.random() < 0.5
        )
        for text, value, number in zip(texts, values, numbers, strict=True):
            could_be_thousands = re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", text)
            assert value == float(number) or (value is None and could_be_thousands), texts

    fuzz(attempt, seeds=40)


def test_a_text_that_is_read_as_a_number_keeps_its_digits_and_its_sign():
    def attempt(chance):
        texts = [
            "".join(chance.choices("0011259.,-+ '_%x٣", k=chance.randint(1, 7))) for _ in range(300)
        ]
        in_table = read_column(texts, chance.choice([None, ".", ","]), chance.random() < 0.5)
        for text, value in [
            *zip(texts, in_table, strict=True),
            *((t, xml.number(t)) for t in texts),
        ]:
            if value is not None:
                digits = re.sub(r"[\s'.,+-]", "", text).strip("0")
                assert re.sub(r"\D", "", f"{abs(value):.7f}").strip("0") == digits, text
                assert value == 0 or (value < 0) == ("-" in text), text

    fuzz(attempt, seeds=10)


def test_any_text_is_a_formula_or_is_refused():
    def attempt(chance):
        pieces = _TOKENS if chance.random() < 0.9 else [*_TOKENS, *ODD_TEXTS]
        text = "".join(chance.choices(pieces, k=chance.randint(0, 9))) * chance.choice([1, 1, 99])
        with suppress(FormulaError):
            values = parse(text).evaluate({"a": np.array([0.0, 2.0])})
            assert not np.isinf(values).any()

    fuzz(attempt, seeds=1000)


def formula_with_value(chance, depth, mark):
    """A formula in which `mark` is the decimal mark, and its value as Python calculates it."""
    if depth == 0 or chance.random() < 0.2:
        number = chance.randint(1, 99) / chance.choice([1, 10])
        return f"{number:g}".replace(".", mark), number
    (left, a), (right, b) = (formula_with_value(chance, depth - 1, mark) for _ in range(2))
    return chance.choice(
        [
            (f"({left} + {right})", a + b),
            (f"({left}-{right}*2)", a - b * 2),
            (f"(-{left}/4*{right})", -a / 4 * b),
            (f"MAX({left};{right})", max(a, b)),
            (f"sum({left}; {right})", a + b),
            (f"if({left}<{right};{left};1)", a if a < b else 1),
            (f"sqrt(abs({left}))", math.sqrt(abs(a))),
        ]
    )


def test_a_formula_gives_its_value_and_one_with_decimal_commas_no_other():
    def attempt(chance):
        mark = chance.choice(".,")
        text, value = formula_with_value(chance, 3, mark)
        with suppress(*([FormulaError] if "," in text else [])):
            assert parse(text).evaluate({}) == value, text

    fuzz(attempt, seeds=300)
