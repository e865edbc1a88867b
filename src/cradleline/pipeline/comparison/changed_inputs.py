"""Which kinds of input differ between two runs."""

from collections.abc import Callable
from functools import partial
from pathlib import PurePosixPath

import polars as pl

from cradleline.model.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.model.text import snake
from cradleline.pipeline.comparison.sides import Side
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.readers.input_tables import ABOUT_FILES, Tables
from cradleline.readers.words import table_meant
from cradleline.results.changes.valuation import OF_PLANTS
from cradleline.rulebooks.input_tables import PLANT_TABLES
from cradleline.runtime.warehouse.input_kinds import COMPANY_FILE, PARSED
from cradleline.runtime.warehouse.runs import Input

RULEBOOK, METHOD, BACKGROUND = "rulebook", "method", "background"
PLANT, RECIPE = "plant_data", "recipe"
ORDER = (RULEBOOK, METHOD, BACKGROUND, PLANT, RECIPE)
"""The order in which the kinds of input are switched from the old run's to the new run's."""

_OF_BACKGROUND = (*PARSED, IMPACT_TABLE.name, FLOW_MAP.name, LINKS.name, BINDINGS.name)
_BY_TABLE: dict[str, set[str]] = (
    {table.name: {PLANT if table.name in OF_PLANTS else RECIPE} for table in PLANT_TABLES}
    | {name: {BACKGROUND} for name in _OF_BACKGROUND}
    | {"ratings": set(), "waivers": set(), "declarations": set()}
)


def _causes_of(file: Input) -> set[str]:
    if file.kind != COMPANY_FILE:
        return _BY_TABLE.get(file.kind, set()) | ({METHOD} if file.method else set())
    path = PurePosixPath(file.file)
    if not file.checksum:
        return _BY_TABLE.get(snake(path.stem), set())
    if path.suffix.lower() in (".csv", ".tsv", ".txt"):
        # A text file is kept only if it holds a table. One of an unknown name is a plug-in's.
        return _BY_TABLE.get(table_meant(path.stem) or snake(path.stem), {RECIPE})
    return {BACKGROUND, PLANT, RECIPE}


def _in_files(old: Inputs, new: Inputs, files_of: Callable[[Inputs], list[Input]]) -> set[str]:
    def of(cause: str, inputs: Inputs) -> list[Input]:
        return [file for file in files_of(inputs) if cause in _causes_of(file)]

    return {cause for cause in ORDER if of(cause, old) != of(cause, new)}


def _in_cells(old: Tables, new: Tables) -> set[str]:
    """Return the kinds of input whose tables hold other values, in whichever file and row."""

    def cells(tables: Tables, name: str) -> pl.DataFrame:
        return tables.get(name, pl.DataFrame()).drop("file", "row", strict=False)

    names = {*old, *new} - {ABOUT_FILES}
    differing = (name for name in names if not cells(old, name).equals(cells(new, name)))
    return {cause for name in differing for cause in _BY_TABLE.get(name, {RECIPE})}


def _of_company(old: Inputs, new: Inputs, company: str) -> set[str]:
    """Compare a company's inputs. A workbook holds every kind, so its cells must decide."""

    def files(inputs: Inputs, *, of_tables: bool) -> list[Input]:
        return [each for each in inputs.own(company) if (each.kind == COMPANY_FILE) == of_tables]

    in_tables = _in_files(old, new, partial(files, of_tables=True))
    if len(in_tables) > 1:
        in_tables &= _in_cells(old.tables(company), new.tables(company))
    return in_tables | _in_files(old, new, partial(files, of_tables=False))


def _has_same_factors(before: Side, after: Side, method: str) -> bool:
    old, new = (side.background.factors[method] for side in (before, after))
    return old.values.equals(new.values) and old.flows.equals(new.flows)


def changed_in_files(before: Side, after: Side, company: str) -> set[str]:
    """Return the kinds of input in which the study's files or a company's differ."""
    old, new = before.kept, after.kept
    return _in_files(old, new, lambda inputs: inputs.own(None)) | _of_company(old, new, company)


def changed_inputs(before: Side, after: Side, rulebook: str, in_files: set[str]) -> list[str]:
    """Add to `in_files` the kinds of input that the settings change. Return them in ORDER."""
    old, new, found = before.kept.study, after.kept.study, set(in_files)
    settings = [study.rulebooks[rulebook].model_dump() for study in (old, new)]
    if settings[0].pop("method") != settings[1].pop("method"):
        found.add(METHOD)
    elif METHOD in found and _has_same_factors(before, after, new.rulebooks[rulebook].method):
        found.remove(METHOD)
    checksums = [study.origins.checksums.get(rulebook) for study in (old, new)]
    if settings[0] != settings[1] or checksums[0] != checksums[1]:
        found.add(RULEBOOK)
    if old.starter_bindings != new.starter_bindings:
        found.add(BACKGROUND)
    if old.year != new.year:
        found.add(PLANT)
    if (old.decimal_mark, old.encoding) != (new.decimal_mark, new.encoding):
        found |= {BACKGROUND, PLANT, RECIPE}
    return [cause for cause in ORDER if cause in found]
