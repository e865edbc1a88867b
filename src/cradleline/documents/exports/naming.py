"""Showing names in a workbook's sheets, and keeping their ids for programs to read."""

from collections.abc import Callable, Sequence
from functools import cache, partial

from cradleline.documents import words
from cradleline.documents.verdicts import in_words
from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.names import is_abbreviation
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.sheets import Cell, Sheet


def _indicator(indicator: str) -> str:
    return indicator if is_abbreviation(indicator) else words.indicator_name(indicator)


def _method(method: str) -> str:
    return methods()[method].title if method in methods() else method


def name_heading(heading: str) -> str:
    """Give the heading of the column that names the ids under `heading`."""
    return f"{heading} name"


def id_headings(header: Sequence[str]) -> list[str]:
    """List the columns whose ids another column names. A workbook hides them."""
    return [heading for heading in header if name_heading(heading) in header]


def with_names(sheet: Sheet, rulebook: AnyRulebook) -> Sheet:
    """Put a column of names in the place of each column of ids, and explain abbreviations.

    Programs look for the ids under their headings, so those columns stay, after all others.
    Products and variants are not named, since users type their ids in files and commands.
    """
    namers: dict[str, Callable[[str], str]] = {
        "Indicator": _indicator,
        "Activity": words.activity_name,
        "Component": words.activity_name,
        "Material": words.activity_name,
        "Process": words.activity_name,
        "Mix": words.activity_name,
        "Parameter": in_words,
        "Stage": partial(words.stage_name, rulebook=rulebook),
        "Type": words.plain_name,
        "Method": _method,
    }
    header, rows = list(sheet.header), [list(row) for row in sheet.rows]
    for column, heading in enumerate(sheet.header):
        cells = [row[column] for row in sheet.rows]
        if heading == "Value":
            for row, cell in zip(rows, _named(cells, words.with_indicator_names), strict=True):
                row[column] = cell
        elif heading in namers and (names := _named(cells, namers[heading])) != cells:
            header[column] = name_heading(heading)
            header.append(heading)
            for row, name in zip(rows, names, strict=True):
                row.append(row[column])
                row[column] = name
    return sheet._replace(header=header, rows=rows, notes=[*sheet.notes, *_abbreviations(sheet)])


def _named(cells: Sequence[Cell], namer: Callable[[str], str]) -> list[Cell]:
    name = cache(namer)
    return [name(cell) if isinstance(cell, str) else cell for cell in cells]


def _abbreviations(sheet: Sheet) -> list[str]:
    if "Indicator" not in sheet.header:
        return []
    column = sheet.header.index("Indicator")
    labels = dict.fromkeys(str(row[column]) for row in sheet.rows)
    return [f"{each}: {words.indicator_title(each)}" for each in labels if is_abbreviation(each)]
