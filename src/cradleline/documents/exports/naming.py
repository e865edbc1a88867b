"""Putting names in the place of the ids in a workbook's sheets."""

from collections.abc import Callable
from functools import cache, partial

from cradleline.documents import words
from cradleline.documents.verdicts import in_words
from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.names import is_abbreviation
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.sheets import Sheet


def _indicator(indicator: str) -> str:
    return indicator if is_abbreviation(indicator) else words.indicator_name(indicator)


def _method(method: str) -> str:
    return methods()[method].title if method in methods() else method


def with_names(sheet: Sheet, rulebook: AnyRulebook) -> Sheet:
    """Name the ids under the headings that hold them, and explain abbreviations in the notes.

    Products and variants keep their ids, which users type in their files and in commands.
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
        "Value": words.with_indicator_names,
    }
    by_column = [cache(namers.get(heading, str)) for heading in sheet.header]
    rows = [
        [
            name(cell) if isinstance(cell, str) else cell
            for name, cell in zip(by_column, row, strict=True)
        ]
        for row in sheet.rows
    ]
    return sheet._replace(rows=rows, notes=[*sheet.notes, *_abbreviations(sheet)])


def _abbreviations(sheet: Sheet) -> list[str]:
    if "Indicator" not in sheet.header:
        return []
    column = sheet.header.index("Indicator")
    labels = dict.fromkeys(str(row[column]) for row in sheet.rows)
    return [f"{each}: {words.indicator_title(each)}" for each in labels if is_abbreviation(each)]
