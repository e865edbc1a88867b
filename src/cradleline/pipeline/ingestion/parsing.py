"""Parsing the files of the study, or of one company, into input tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from cradleline.model.findings import gather
from cradleline.model.tables.plant import METERS, PRODUCTION, RECIPES
from cradleline.quality.validation.batches import points_for_thousands
from cradleline.readers.amounts import with_plain_units, with_unit_of_zeros
from cradleline.readers.ids import with_ids_as_defined
from cradleline.readers.input_tables import ABOUT_FILES, Tables
from cradleline.rulebooks.factory.allocation.subtotals import without_rows_counted_elsewhere
from cradleline.runtime.warehouse.runs import Input
from cradleline.study.model import Study
from cradleline.study.reading import read_files


@dataclass(frozen=True)
class OwnerFiles:
    """The files of one company or of the study, or those with which a scenario changes them."""

    company: str | None
    files: Sequence[Input]
    contents: Mapping[Input, bytes]
    """The content of each file that may hold tables."""
    is_scenario: bool = False
    declared_ids: Sequence[str] = ()
    """The ids of products and plants that other files declare."""
    bound_activities: Sequence[str] = ()
    """The activities that other files bind, as far as a reader could mistake their names."""


@dataclass(frozen=True)
class ParsedFiles:
    """The input tables in an owner's files. Columns without any value are left out."""

    tables: Mapping[str, pl.DataFrame]
    row_count: int


def with_declared_ids(tables: Tables, study: Study) -> Tables:
    """Return the tables with each id spelt as in the table that declares it."""
    return tables | {table.name: with_ids_as_defined(table, tables) for table in study.tables.all}


def _with_plain_amounts(tables: Tables, study: Study) -> Tables:
    recipes, findings = with_plain_units(tables[RECIPES.name])
    tables = tables | {RECIPES.name: recipes, ABOUT_FILES: gather([tables[ABOUT_FILES], findings])}
    return tables | {t.name: with_unit_of_zeros(t, tables[t.name]) for t in study.tables.plant}


def _counted_once(tables: Tables, tolerance: float) -> Tables:
    """The tables without subtotals and sub-meters, and with findings on how amounts were read."""
    tables = dict(tables)
    findings = [tables[ABOUT_FILES], points_for_thousands(tables[RECIPES.name])]
    for table in (METERS, PRODUCTION):
        tables[table.name], notes = without_rows_counted_elsewhere(
            table, tables[table.name], tolerance
        )
        findings.append(notes)
    return tables | {ABOUT_FILES: gather(findings)}


def _without_blank_columns(rows: pl.DataFrame) -> pl.DataFrame:
    return rows[[column.name for column in rows if column.null_count() < rows.height]]


def parse_files(study: Study, owner: OwnerFiles) -> ParsedFiles:
    """Read an owner's files into tables, with findings on how they were read."""
    tables = read_files(
        study,
        owner.company,
        owner.files,
        owner.contents.__getitem__,
        is_whole=not owner.is_scenario,
        ids=owner.declared_ids,
        bound=owner.bound_activities,
    )
    tables = _counted_once(_with_plain_amounts(tables, study), study.limits["total_tolerance"])
    if not owner.is_scenario:
        tables = with_declared_ids(tables, study)
    return ParsedFiles(
        tables={name: _without_blank_columns(rows) for name, rows in tables.items()},
        row_count=sum(rows.height for rows in tables.values()),
    )
