"""How the cell of a workbook becomes text, whichever format the workbook has."""

import math
import re
from datetime import date
from functools import lru_cache

from cradleline.model.parsing.csv_text import StoredNumber

NOT_CALCULATED = "#formula without a value"
"""The text of a formula that was saved without its result. No column can read it as a number."""

_LONGEST_WHOLE = 300
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
"""What a number format only shows. `_%` is a space as wide as that sign, and scales nothing."""
_SUM = re.compile(r"=\+?(?:SUM\(|SUBTOTAL\((?:9|109)[,;])([A-Z]+)\d+:\1\d+\)")


def stored_number(typed: str) -> float:
    """Read a number as the XML of a workbook has it. A whole one keeps every digit."""
    if "_" in typed:
        raise ValueError("Only Python has underscores in numbers")
    return int(typed) if typed.isdecimal() and len(typed) <= _LONGEST_WHOLE else float(typed)


def cell_text(value: object, number_format: str | None = None) -> str:
    """Write a cell's value as text, without losing a digit of a number.

    A percentage keeps its percent sign. A whole number keeps the leading zeros that its Excel
    `number_format` shows, so that the id 007 does not become 7.
    """
    if value is None:
        return ""
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if not math.isfinite(value * 100.0):
        return "#NUM!"
    number_format = number_format or ""
    if "%" in _LITERAL_IN_FORMAT.sub("", number_format):
        return StoredNumber(f"{value * 100:.15g}%")
    if value == int(value) and abs(value) < 1e15:
        digits = len(number_format) if set(number_format) == {"0"} else 0
        return StoredNumber(str(int(value)).zfill(digits))
    return StoredNumber(repr(value))


@lru_cache(maxsize=2**14)
def column_index(letters: str) -> int:
    """The position of the column with those letters, counted from 0 for column A."""
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def is_column_sum(formula: str, column: int) -> bool:
    """Whether an xlsx or ods formula does nothing but sum a range of the given column."""
    plain = re.sub(r"^OF:|[\s$.\[\]]", "", formula.upper())
    match = _SUM.fullmatch(plain)
    return match is not None and column_index(match[1]) == column
