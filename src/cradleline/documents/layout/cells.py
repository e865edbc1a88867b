"""The text of a table's cells: numbers in their format, indicators by name, units typeset."""

import re
from collections.abc import Sequence

from cradleline.documents import words
from cradleline.documents.layout.blocks import Table, Text, Value
from cradleline.model.catalog.names import is_abbreviation

_FIGURE = re.compile(
    r"([<>≤≥±+−-]|above|below)? ?\d[\d,]*(\.\d+)?(E[+-]\d+)?( ?%| µPt| \(understated\))?"
)
_IN_PLACE_OF_A_FIGURE = {
    *("", words.MISSING, "ND", "MND", "INA", "n/a"),
    *("incomplete", "understated", "data gap"),
}
_YEARS = range(1900, 2200)
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Remove the characters that XML forbids, such as control characters."""
    return _UNPRINTABLE.sub("", text)


def shown(value: Value) -> Text:
    """Write a value that is not a result. A whole number that may be a year has no comma."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int) and value in _YEARS:
        return str(value)
    return words.number(value) if isinstance(value, int | float) else value


def formatted_rows(table: Table) -> list[list[Text]]:
    """Write every cell of a table as text."""
    return [_formatted_row(table, row) for row in table.rows]


def _formatted_row(table: Table, row: Sequence[Value]) -> list[Text]:
    cells = list(zip(table.header, row, strict=True))
    by_heading = dict(cells)
    indicator = table.indicator or words.indicator_of_row(by_heading)
    is_result = table.results or table.indicator is not None
    texts: list[Text] = []
    for heading, cell in cells:
        if is_result and isinstance(cell, float) and "%" not in heading:
            texts.append(words.result_in_row(cell, indicator, by_heading.get("Unit")))
        elif heading == "Indicator" and isinstance(cell, str):
            # Beside a row's own label, an EPD's abbreviation is enough.
            is_label = not texts or not is_abbreviation(cell)
            texts.append(words.indicator_name(cell) if is_label else cell)
        elif heading == "Unit" and isinstance(cell, str):
            texts.append(words.unit_name(cell))
        else:
            texts.append(shown(cell))
    return texts


def numeric_columns(table: Table) -> list[bool]:
    """Tell for each column whether it holds figures, which are aligned to the right."""
    return [
        _is_numeric([row[position] for row in table.rows], is_first=position == 0)
        and heading not in ("Section", "Version", "Stage")
        for position, heading in enumerate(table.header)
    ]


def _is_numeric(column: Sequence[Value], *, is_first: bool) -> bool:
    texts = [cell for cell in column if isinstance(cell, str)]
    if any(isinstance(cell, int | float) and not isinstance(cell, bool) for cell in column):
        return all(len(text) <= 20 for text in texts)
    return all(map(_is_figure, texts)) and any(texts) and not is_first


def _is_figure(text: str) -> bool:
    """Whether a text is a figure, an interval of two, or a word that stands in for one."""
    return text in _IN_PLACE_OF_A_FIGURE or all(map(_FIGURE.fullmatch, text.split(" to ")))
