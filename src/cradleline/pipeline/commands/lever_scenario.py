"""Writing a lever out as a scenario that changes one company only."""

import csv
import io
import re
from collections.abc import Mapping
from pathlib import Path

import polars as pl

from cradleline.model.catalog.names import find_id
from cradleline.model.errors import StudyError, WarehouseError
from cradleline.model.paths import caseless, file_name, is_legal_name
from cradleline.model.tables.inputs import IMPROVEMENTS, SUBSTITUTIONS
from cradleline.model.tables.levers import COMPANY_LEVERS, LEVERS
from cradleline.model.tables.model import Kind, Table
from cradleline.results.explain import check_known
from cradleline.results.levers.labels import OF_INGREDIENT, of_substitution
from cradleline.results.levers.ranking import settings_of
from cradleline.rulebooks.levers import INGREDIENT, SUBSTITUTION
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.folder import study_file_content
from cradleline.study.levers import Levers

_Row = Mapping[str, str | float | None]


def _lever(run: PublishedRun, company: str, typed: str, settings: Levers) -> tuple[str, str]:
    """Return the id and the kind of the company's lever whose id or name the user has typed."""
    scans = (run.scan(table.name, company) for table in (COMPANY_LEVERS, LEVERS))
    ranked = pl.concat(rows.select("lever", "kind", "name") for rows in scans)
    known = {lever: (kind, name) for lever, kind, name in ranked.unique().collect().rows()}
    # A substitution may have no ranking, and its scenario then shows why.
    for lever, given in settings.named_substitutions().items():
        known[lever] = SUBSTITUTION, of_substitution(lever, given).name
    lever = find_id(typed, {lever: name for lever, (_, name) in known.items()})
    check_known("lever", lever, sorted(known))
    return lever, known[lever][0]


def _change(lever: str, kind: str, settings: Levers) -> tuple[Table, _Row]:
    """Return the table of a scenario that expresses a lever, and the lever's row in it."""
    if kind == SUBSTITUTION:
        return SUBSTITUTIONS, settings.named_substitutions()[lever].model_dump()
    material = lever.removeprefix(OF_INGREDIENT) if kind == INGREDIENT else None
    return IMPROVEMENTS, {"kind": kind, "material": material, "share": settings.size_of(kind)}


def _cell(value: str | float | None, kind: Kind) -> str:
    """Write a value so that the study reads it back as it is."""
    if value is None or isinstance(value, str):
        return value or ""
    digits = f"{value * 100 if kind is Kind.FRACTION else value:.15g}"
    # Three decimals could be read as a group of thousands.
    digits = re.sub(r"(\.\d{3})$", r"\g<1>0", digits)
    return f"{digits}%" if kind is Kind.FRACTION else digits


def _as_csv(table: Table, row: _Row) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(table.names)
    writer.writerow(_cell(row[column.name], column.kind) for column in table.columns)
    return text.getvalue().encode("utf-8-sig")


def _new_folder(scenarios: Path, name: str) -> Path:
    """Make the folder of a scenario, and refuse a name that is taken or that a run would skip."""
    if not name.strip() or not is_legal_name(name) or name.startswith((".", "~$", "__MACOSX")):
        raise StudyError(f"'{name}' cannot name a scenario's folder. Use letters, digits and '-'.")
    scenarios.mkdir(exist_ok=True)
    if caseless(name) in (caseless(path.name) for path in scenarios.iterdir()):
        raise StudyError(
            f"{scenarios / name} exists already, and is left as it is. Give the scenario another "
            "name."
        )
    (scenarios / name).mkdir()
    return scenarios / name


def write_scenario(
    study: Path, run: PublishedRun, typed: str, company: str | None, name: str | None
) -> Path:
    """Write one of a run's levers into a new folder in the study's `scenarios/`, and return it."""
    study_file_content(study)  # which refuses a folder that is no study
    settings = settings_of(run)
    check_known("company", company, run.companies)
    if company is None and len(run.companies) != 1:
        raise WarehouseError(f"A lever is one company's. Name one of {', '.join(run.companies)}.")
    owner = company or run.companies[0]
    lever, kind = _lever(run, owner, typed, settings)
    table, row = _change(lever, kind, settings)
    if name is None:
        # A scenario's name is no secret, so among several companies it names no ingredient.
        name = file_name(lever if len(run.companies) == 1 else f"{owner}-{kind}")
    content = _as_csv(table, {**row, "for_company": owner})
    try:
        folder = _new_folder(study / "scenarios", name)
        (folder / f"{table.name}.csv").write_bytes(content)
    except OSError as error:
        raise StudyError(
            f"The scenario cannot be written to {study / 'scenarios'} ({error.strerror}). Check "
            "the folder's permissions."
        ) from None
    return folder
