"""Which tables and columns the makers of some product types fill in, and which they must."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from cradleline.model.catalog.activities import fixed_unit
from cradleline.model.catalog.vocabulary import kind_of
from cradleline.model.errors import StudyError
from cradleline.model.tables.model import Table
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.en15804.declaration import Declaration
from cradleline.rulebooks.input_tables import PLANT_TABLES
from cradleline.rulebooks.insulation.numbers import MANDATORY
from cradleline.rulebooks.insulation.numbers import RULES as INSULATION_RULES
from cradleline.rulebooks.insulation.rulebook import Insulation
from cradleline.rulebooks.paints.numbers import RULES as PAINT_RULES
from cradleline.rulebooks.paints.rulebook import Paints
from cradleline.rulebooks.registry import RULEBOOKS, AnyRulebook
from cradleline.study.model import Study

# What an EPD needs only if it declares that module.
_COLUMNS_OF_MODULES = {"delivery_km": "A4", "installation_loss": "A5"}
_TABLES_OF_MODULES = {"site_activities": "C1"}


@dataclass(frozen=True)
class Assessment:
    """One product type under one rulebook."""

    product_type: str
    rulebook: AnyRulebook

    def is_among(self, makers: Sequence[str]) -> bool:
        """Whether one of those rulebooks, product types or patterns names it."""
        names = (self.product_type, self.rulebook.id)
        return any(fnmatchcase(name, pattern) for name in names for pattern in makers)

    def declares(self, module: str | None) -> bool:
        """Whether it is an EPD with that module."""
        return isinstance(self.rulebook, Declaration) and module in self.rulebook.choices.modules


@dataclass(frozen=True)
class Sheet:
    """What is asked of one table."""

    table: Table
    """With only the columns that the product types need."""
    required_for: tuple[str, ...]
    """The product types whose makers must fill it in."""
    columns_required_for: Mapping[str, tuple[str, ...]]
    example: Mapping[str, Any]


@cache
def layouts() -> Mapping[str, Mapping[str, Any]]:
    """The content of sheets.yaml, by table."""
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    return dict(yaml.safe_load(text))


def assessments(study: Study, product_types: Sequence[str] = ()) -> list[Assessment]:
    """Those product types under the study's rulebooks. Without any, all that they cover."""
    covered = [
        Assessment(product_type, rulebook)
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


def _requires_column(assessment: Assessment, table: Table, name: str) -> bool:
    rulebook, listed = assessment.rulebook, layouts()[table.name].get("required", {})
    if table[name].required or assessment.is_among(listed.get(name, ())):
        return True
    if table.name != "products" or not isinstance(rulebook, Declaration):
        return False
    return name in rulebook.needed() or assessment.declares(_COLUMNS_OF_MODULES.get(name))


def _requires_table(assessment: Assessment, table: Table) -> bool:
    return (
        table.required
        or assessment.is_among(layouts()[table.name].get("needed_by", ()))
        or assessment.declares(_TABLES_OF_MODULES.get(table.name))
    )


def _sheet(table: Table, assessed: Sequence[Assessment]) -> Sheet:
    layout = layouts()[table.name]
    only_for = layout.get("only_for", {})
    columns = tuple(
        column
        for column in table.columns
        if column.name not in only_for
        or any(each.is_among(only_for[column.name]) for each in assessed)
    )
    return Sheet(
        replace(table, columns=columns),
        types_of([each for each in assessed if _requires_table(each, table)]),
        {
            column.name: types_of([a for a in assessed if _requires_column(a, table, column.name)])
            for column in columns
        },
        layout["example"],
    )


def sheets(assessed: Sequence[Assessment]) -> list[Sheet]:
    """The tables that those assessments read, the required ones first."""
    specific = {name for rulebook in RULEBOOKS.values() for name in rulebook.own_tables}
    wanted = {name for each in assessed for name in each.rulebook.own_tables}
    tables = [table for table in PLANT_TABLES if table.name in wanted or table.name not in specific]
    found = [_sheet(table, assessed) for table in tables]
    return sorted(found, key=lambda sheet: not (sheet.required_for or sheet.table.required))


def _mandatory_items(assessment: Assessment) -> Iterator[tuple[str, Sequence[str]]]:
    """Each mandatory meter, with the other activities that count for it."""
    yield "electricity", ()
    if isinstance(assessment.rulebook, Paints):
        yield from PAINT_RULES.mandatory_meters.value.items()
    if isinstance(assessment.rulebook, Insulation):
        yield from MANDATORY.meters.value.items()
        yield from MANDATORY.more_meters.value.get(assessment.product_type, {}).items()
        dust = MANDATORY.particulates.value
        if assessment.product_type == dust.product_type:
            yield dust.one_of[0], dust.one_of
        outputs = MANDATORY.outputs.value
        roof = INSULATION_RULES.products.value[assessment.product_type].roof
        yield from (outputs["both"] | outputs[roof]).items()


def mandatory_meters(assessed: Sequence[Assessment]) -> dict[str, str]:
    """The activities that the rulebooks want metered, each with a unit to give it in."""
    units: dict[str, str] = {}
    for assessment in assessed:
        for activity, others in _mandatory_items(assessment):
            if not any(fnmatchcase(listed, other) for listed in units for other in others):
                by_volume = kind_of(activity) == "water" or activity == "waste_water"
                units[activity] = "m3" if by_volume else fixed_unit(activity) or "kg"
    return units
