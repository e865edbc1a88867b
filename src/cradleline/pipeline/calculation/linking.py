"""Linking cached results into the folder of a run, which takes no further space."""

from collections.abc import Iterable
from pathlib import Path

from cradleline.model.tables import published
from cradleline.model.tables.model import Table
from cradleline.pipeline.calculation.results import Results
from cradleline.runtime.cache_entries import StoredTables
from cradleline.runtime.published.folder import link_part, owner_folder


def _link(stored: StoredTables, folder: Path, tables: Iterable[Table]) -> None:
    for table in tables:
        if table.name in stored:
            link_part(folder, table.name, stored.files[table.name])


def link_results(results: Results, folder: Path) -> None:
    """Link the tables of the study, of each company and of each part into a folder."""
    # The unit impacts of a company's parts overlap, so the company publishes them once.
    of_part = [table for table in published.RESULT_TABLES if table is not published.UNIT_IMPACTS]
    of_owner = list(published.RESULT_TABLES)
    if not results.inputs.scenario:
        of_owner += published.DATASET_TABLES
    _link(results.of_study.tables, owner_folder(folder, None), of_owner)
    for company in results.inputs.companies:
        own = owner_folder(folder, company)
        for part in results.parts(company):
            _link(part.tables, own, of_part)
        _link(results.of_company(company).tables, own, of_owner)
