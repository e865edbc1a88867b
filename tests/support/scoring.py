"""Scoring a company's tables under one rulebook, without the rest of the pipeline."""

import tempfile
from datetime import date
from functools import cache
from pathlib import Path

import polars as pl

from cradleline.datasets.characterisation.background import (
    SourceTables,
    load_datasets,
    load_methods,
)
from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.library import Library
from cradleline.datasets.ilcd.source import read_source
from cradleline.model.findings import gather, with_faults
from cradleline.model.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.readers.table import read_table
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.bindings import candidates, default_bindings
from cradleline.results.interpretation.ratings import Context
from cradleline.results.scoring.batch import score_batch
from cradleline.rulebooks.factory.location_based import inventory_of_all_variants
from cradleline.rulebooks.registry import rulebook_of
from support import studies
from support.background import OWN_FLOWS
from support.ilcd import write_zip

REPORT_DATE, YEAR = date(2026, 6, 30), 2025


def _rows(table, text=None):
    rows = read_table(table, (text or table.template).encode(), f"{table.name}.csv").rows
    return with_faults(rows.with_columns(company=pl.lit(None, pl.String)), gather([]))


@cache
def _background(impacts, method):
    with tempfile.TemporaryDirectory() as folder:
        source = read_source(write_zip(Path(folder, "flows.zip"), *OWN_FLOWS))
    tables = {name: rows.with_columns(source=pl.lit(0)) for name, rows in source.items()}
    library = Library(tables, ["flows.zip"], [None])
    factors = load_methods(library, [method])
    given = SourceTables(_rows(FLOW_MAP), _rows(IMPACT_TABLE, impacts), _rows(LINKS), _rows(LINKS))
    return load_datasets(library, [0], factors, given, Datasets()), factors[method]


def scored_tables(rulebook_id, settings, tables, impacts, bindings):
    """The tables of results. `impacts` and `bindings` are the texts of those two files."""
    rulebook = rulebook_of(rulebook_id, {"rulebooks": {rulebook_id: settings}})
    shared, factors = _background(impacts, settings["method"])
    defaults = default_bindings(rulebook.datasets)
    bound = candidates(_rows(BINDINGS, bindings), gather([]), defaults, settings["method"])
    available = AvailableDatasets(bound, shared, Datasets(), factors, rulebook.method())
    whole = studies.portfolio(tables)
    inventory = inventory_of_all_variants(rulebook, whole.only(rulebook.covered(whole["products"])))
    context = Context(REPORT_DATE, YEAR, with_faults(whole["ratings"], gather([])))
    return score_batch(inventory, rulebook, available, context).tables
