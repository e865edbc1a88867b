"""Which tables and columns the makers of some product types fill in, and which they must."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pathlib import Path

import yaml

from cradleline.model.catalog.activities import fixed_unit
from cradleline.model.catalog.vocabulary import kind_of
from cradleline.model.errors import StudyError
from cradleline.model.tables.declarations import DECLARATIONS
from cradleline.model.tables.model import Column, Table
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.discovery.supplements import SheetLayout
from cradleline.rulebooks.questions import Questions
from cradleline.rulebooks.registry import SHIPPED, AnyRulebook, specific_tables
from cradleline.study.model import Study


@dataclass(frozen=True)
class Assessment:
    """One product type under one rulebook, with what that rulebook asks of its makers."""

    product_type: str
    rulebook: AnyRulebook
    questions: Questions


@dataclass(frozen=True)
class Sheet:
    """What is asked of one table."""

    table: Table
    """The table with only the columns that the product types need."""
    required_for: tuple[str, ...]
    """The product types whose makers must fill it in."""
    columns_required_for: Mapping[str, tuple[str, ...]]
    layout: SheetLayout


def layouts(study: Study | None = None) -> dict[str, SheetLayout]:
    """The layout of each table: from sheets.yaml, or from the rulebook that brings the table."""
    shared = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
    found = {name: SheetLayout.model_validate(layout) for name, layout in shared.items()}
    definitions = {**SHIPPED, **(study.origins.definitions if study else {})}
    for definition in definitions.values():
        found = definition.supplements().new_study.sheets | found
    return found


def _questions(rulebook: AnyRulebook, study: Study) -> Questions:
    """Gather its own questions, and those of any shipped rulebook whose code it uses."""
    related = [each for each in SHIPPED.values() if isinstance(rulebook, each.load())]
    questions = rulebook.questions()
    for definition in (study.origins.definitions[rulebook.id], *related):
        questions |= definition.supplements().new_study.questions
    return questions


def assessments(study: Study, product_types: Sequence[str] = ()) -> list[Assessment]:
    """Those product types under the study's rulebooks. Without any, all that they cover."""
    covered = [
        Assessment(product_type, rulebook, _questions(rulebook, study))
        for rulebook in study.active_rulebooks()
        for product_type in rulebook.product_types
    ]
    known = types_of(covered)
    for name in product_types:
        if name not in known:
            raise StudyError(
                f"None of the study's rulebooks covers the product type '{name}'."
                f"{did_you_mean(name, known)} They cover: {', '.join(known) or 'none'}."
            )
    return [each for each in covered if not product_types or each.product_type in product_types]


def types_of(assessed: Sequence[Assessment]) -> tuple[str, ...]:
    """The product types, each once."""
    return tuple(dict.fromkeys(each.product_type for each in assessed))


def _is_shown(table: Table, column: str, layout: SheetLayout, assessment: Assessment) -> bool:
    if column in layout.on_request:
        return assessment.questions.asks_for(f"{table.name}.{column}")
    patterns = layout.only_for.get(column, ("*",))
    return any(fnmatchcase(assessment.product_type, pattern) for pattern in patterns)


def _sheet(table: Table, layout: SheetLayout, assessed: Sequence[Assessment]) -> Sheet:
    def is_shown(column: Column) -> bool:
        if column.name not in (*layout.on_request, *layout.only_for):
            return True
        return any(_is_shown(table, column.name, layout, each) for each in assessed)

    def types_that_require(column: Column) -> tuple[str, ...]:
        name = f"{table.name}.{column.name}"
        return types_of(
            [
                each
                for each in assessed
                if column.required or name in each.questions.required_columns
            ]
        )

    columns = tuple(filter(is_shown, table.columns))
    required_by = [
        each for each in assessed if table.required or table.name in each.questions.required_tables
    ]
    return Sheet(
        replace(table, columns=columns),
        types_of(required_by),
        {column.name: types_that_require(column) for column in columns},
        layout,
    )


def sheets(study: Study, assessed: Sequence[Assessment]) -> list[Sheet]:
    """The tables that those assessments read, the required ones first."""
    specific = specific_tables() | {table.name for table in study.tables.of_plug_ins}
    unread = specific - {name for each in assessed for name in each.rulebook.reads()}
    known = layouts(study)
    found = [
        _sheet(table, known.get(table.name, SheetLayout()), assessed)
        for table in (*study.tables.plant, DECLARATIONS)
        if table.name not in unread
    ]
    return sorted(found, key=lambda sheet: not (sheet.required_for or sheet.table.required))


def mandatory_meters(assessed: Sequence[Assessment]) -> dict[str, str]:
    """The activities that the rulebooks want metered, each with a unit to give it in."""
    units: dict[str, str] = {}
    for assessment in assessed:
        of_rulebook = assessment.rulebook.mandatory_meters(assessment.product_type)
        for activity, others in (("electricity", ()), *of_rulebook):
            if not any(fnmatchcase(listed, other) for listed in units for other in others):
                by_volume = kind_of(activity) == "water" or activity == "waste_water"
                units[activity] = "m3" if by_volume else fixed_unit(activity) or "kg"
    return units
