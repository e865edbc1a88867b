"""An assessment's published parameters, under the names and units that its rulebook gives them."""

import re
from collections.abc import Mapping, Sequence

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Table
from cradleline.documents.reports.subject import Subject
from cradleline.model.resources import config, resource
from cradleline.rulebooks.en15804.declaration import Declaration
from cradleline.rulebooks.registry import AnyRulebook

ALLOCATION_AT = "allocation_at_"
"""Begins the name of the parameter that holds a plant's share for the product among co-products."""

_ANY_TEXT = "{}"
_UNITS_BY_ENDING = {
    "_kg_per_m3": "kg/m3",
    "_w_per_mk": "W/mK",
    "_m2_per_l": "m2/l",
    "_g_per_l": "g/l",
    "_g_per_kg": "g/kg",
    "_kg": "kg",
    "_km": "km",
    "_tkm": "tkm",
    "_mj": "MJ",
    "_years": "years",
    "_days": "days",
}
_COLUMNS = {"Parameter": pl.String, "Value": pl.Float64, "Unit": pl.String, "Text": pl.String}

Names = Mapping[str, Sequence[str]]
"""The name of each parameter, followed by its unit if it has one."""


def _names_in(folder: str) -> Names:
    path = f"rulebooks/{folder}/names.yaml"
    return dict(config(path)["parameters"]) if resource(f"config/{path}").exists() else {}


def names_of(rulebook: AnyRulebook) -> Names:
    """Collect a rulebook's names. An EPD's also come from its layout and from the common core."""
    if not isinstance(rulebook, Declaration):
        return _names_in(rulebook.id)
    rows = (row for table in rulebook.layout.all_tables() for row in table.parameters)
    in_layout = {row.parameter: (row.label, row.unit) for row in rows}
    return {**in_layout, **_names_in("en15804"), **_names_in(rulebook.id)}


def _from_id(parameter: str) -> tuple[str, str]:
    """Word a parameter that has no name, such as a plug-in's, with the unit that ends its id."""
    ending = next((each for each in _UNITS_BY_ENDING if parameter.endswith(each)), "")
    if parameter.endswith(f"_per{ending}"):
        ending = ""
    return words.plain_name(parameter.removesuffix(ending)), _UNITS_BY_ENDING.get(ending, "")


def name_and_unit(parameter: str, names: Names, plants: Mapping[str, str]) -> tuple[str, str]:
    """Name a parameter. Its unit is empty if it is a text or a plain number."""
    if parameter in names:
        name, *unit = names[parameter]
        return name, "".join(unit)
    for pattern, (name, *unit) in names.items():
        if match := re.fullmatch("(.+)".join(map(re.escape, pattern.split(_ANY_TEXT))), parameter):
            if parameter.startswith(ALLOCATION_AT):
                part = plants.get(match[1], match[1])
            else:
                part = words.in_sentence(words.activity_name(match[1]))
            return name.replace(_ANY_TEXT, part), "".join(unit)
    return _from_id(parameter)


def named_parameters(subject: Subject) -> pl.DataFrame:
    """List the parameters in the columns Parameter, Value, Unit and Text."""
    names, rows = names_of(subject.rulebook), []
    for parameter, value, text in subject["parameters"]["parameter", "value", "text"].rows():
        name, unit = name_and_unit(parameter, names, subject.plant_names)
        rows.append((name, value, words.unit_name(unit) or None, text and words.plain_name(text)))
    return pl.DataFrame(rows, _COLUMNS, orient="row")


def parameter_table(subject: Subject) -> Table:
    """Tabulate the values that the rulebook has derived for an assessment."""
    rows = named_parameters(subject)
    if rows["Text"].is_null().all():
        rows = rows.drop("Text")
    note = f"Amounts are per {subject.assessment['declared_unit_words']}."
    return Table("Parameters", rows.columns, rows.rows(), [note])
