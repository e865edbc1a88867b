"""The words and units of config/headers.yaml, and how a typed text is matched with them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

from cradleline.model.resources import config, of_rulebooks
from cradleline.model.tables.model import Column, Kind, Table
from cradleline.model.text import snake
from cradleline.rulebooks.input_tables import COMPANY_TABLES

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


class Wording(NamedTuple):
    """The words and units with which a column may be headed."""

    words: tuple[str, ...]
    """The words in the form that `folded` gives, the preferred first."""
    unit: str | None
    """The column's own unit."""
    sizes: dict[str, float]
    """The factor to the column's own unit from each unit that a heading may give, by `unit_key`."""
    needs_unit: bool
    """Whether a heading in plain words must state its unit."""
    any_unit: bool
    """Whether the values are read as they are, whatever unit the heading states."""
    or_by_mass: bool
    """Whether a content per litre may be given as a share by mass instead."""


@cache
def vocabulary(section: str) -> Any:
    """A section of config/headers.yaml, with what the shipped rulebooks add to it."""
    entries = config("headers.yaml")[section]
    for own in of_rulebooks("headers.yaml"):
        if section in own:
            entries = entries | own[section]
    return entries


def folded(text: str) -> str:
    """The text without letter case, accents, spaces and punctuation."""
    lower = unicodedata.normalize("NFC", text).casefold().translate(_UMLAUTS)
    return re.sub(r"[^\w%∑]|_", "", unicodedata.normalize("NFKD", lower))


def _compact(unit: str) -> str:
    plain = unicodedata.normalize("NFKC", unit).replace("Mg", "t").casefold()
    return re.sub(r"[\s.*·⋅^()_-]", "", re.sub(r"[\s_](per|pro|je|par)[\s_]", "/", plain))


@cache
def _unit_spellings() -> dict[str, str]:
    spellings = vocabulary("unit_spellings").items()
    return {_compact(other): _compact(unit) for unit, others in spellings for other in others}


def unit_key(unit: str) -> str:
    """One spelling for all the ways to write a unit in a header."""
    return _unit_spellings().get(_compact(unit), _compact(unit))


@cache
def header_units() -> frozenset[str]:
    """The key of every unit that some column's header may give."""
    return frozenset(
        unit_key(unit) for sizes in vocabulary("quantities").values() for unit in sizes
    )


@cache
def wording(table: str, column: Column) -> Wording:
    """The words and units with which a column of the named table may be headed."""
    columns = vocabulary("columns")
    entry = columns.get(f"{table}.{column.name}", columns.get(column.name, {}))
    if column.headings:
        entry = column.headings.model_dump()
    unit, sizes = entry.get("unit"), {}
    if unit:
        quantity = vocabulary("quantities")[entry["quantity"]]
        sizes = {unit_key(name): size / quantity[unit] for name, size in quantity.items()}
    elif column.kind is Kind.FRACTION:
        quantity = vocabulary("quantities")["mass_share"]
        sizes = {unit_key(name): size / quantity["kg/kg"] for name, size in quantity.items()}
        sizes["fraction"] = 1.0
    return Wording(
        tuple(map(folded, (column.name, *entry.get("words", ())))),
        unit,
        sizes,
        needs_unit=bool(unit) and not entry.get("implied"),
        any_unit=entry.get("any_unit", False),
        or_by_mass=entry.get("or_by_mass", False),
    )


@cache
def mass_shares() -> dict[str, float]:
    """The factor to g/kg from each unit of a share by mass, by `unit_key`."""
    return {unit_key(name): size for name, size in vocabulary("quantities")["mass_share"].items()}


@cache
def other_choices(column: str) -> dict[str, str]:
    """The choice of a column for which each other word stands, by the folded word."""
    choices = vocabulary("choices").get(column, {})
    return {folded(word): choice for choice, words in choices.items() for word in (choice, *words)}


@cache
def _tables() -> dict[str, str]:
    return {folded(name): table for table, names in vocabulary("tables").items() for name in names}


def table_meant(name: str, of_plug_ins: Iterable[Table] = ()) -> str | None:
    """The table for which a file or sheet has another name, as Rezeptur is for recipes."""
    for table in of_plug_ins:
        if folded(name) in map(folded, table.other_names):
            return table.name
    return _tables().get(folded(name))


def table_of_file(file: str) -> str | None:
    """The table that was read from a file as findings name it, such as `data.xlsx#Rezeptur#P1`."""
    match = re.search(r"(?i)([^/]+?)\.(?:csv|tsv|txt|(xls\w?|ods))(?:#([^#]*)|$)", file)
    if match is None:
        return None
    stem, workbook_suffix, sheet = match.groups()
    names = [snake(sheet), snake(stem)] if workbook_suffix and sheet else [snake(stem)]
    for name in names:
        if any(table.name == name for table in COMPANY_TABLES):
            return name
    for name in reversed(names):
        if meant := table_meant(name):
            return meant
    return None


@cache
def total_pattern() -> str:
    """A regular expression for any word that labels a total, to be matched in lower case."""
    words = sorted((word.lower() for word in vocabulary("totals")["words"]), key=len, reverse=True)
    return "(?:" + "|".join(re.sub("[ -]", "[ _-]?", word) for word in words) + ")"
