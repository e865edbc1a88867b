"""Each company's own averages and its standing, and the sector's averages."""

from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

import numpy as np
import polars as pl

from cradleline.model.digest import digest
from cradleline.model.errors import StudyError
from cradleline.model.frames import stack
from cradleline.model.tables.interpretation import CONFORMANCE
from cradleline.model.tables.published import ASSESSMENTS, BENCHMARKS, FOOTPRINTS
from cradleline.model.tables.sector import AVERAGE_TABLES
from cradleline.pipeline.calculation.results import Results
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.results.interpretation.conformance import objections
from cradleline.results.scoring.benchmarks import with_objections
from cradleline.runtime.cache import Entry
from cradleline.runtime.published.folder import SECTOR, link_part, owner_folder
from cradleline.sector.ledger import LEDGER, MEMBERS, OF_MEMBERS, Release, read_ledger
from cradleline.sector.publication import own_averages, sector_tables
from cradleline.sector.standing import standing
from cradleline.sector.sums import SCHEMAS, Sums


def releases_of(inputs: Inputs) -> list[Release]:
    files = [each for each in inputs.files if each.kind == LEDGER]
    if faulty := next((each for each in files if each.fault), None):
        raise StudyError(f"{faulty.file}: {faulty.fault}")
    return read_ledger({each.file: inputs.store.content(each) for each in files})


def sums_of(results: Results, companies: list[str]) -> Sums:
    batches = (batch for name in companies for batch in results.batches(name))
    return Sums.of({name: each.read(name, s) for name, s in SCHEMAS.items()} for each in batches)


def _own(results: Results, company: str) -> Iterator[tuple[str, pl.DataFrame]]:
    averages = list(own_averages(sums_of(results, [company]), results.inputs.study))
    for table in AVERAGE_TABLES:
        yield table.name, stack((each.tables[table.name] for each in averages), table.schema)


def _standing(batch: Entry, release: Release, inputs: Inputs) -> Iterator[tuple[str, pl.DataFrame]]:
    if ASSESSMENTS.name in batch.files:
        own = (batch.read(table.name, table.schema) for table in (ASSESSMENTS, FOOTPRINTS))
        rows = standing(next(own), next(own), release, inputs.study)
        reasons = objections(rows, batch.read(CONFORMANCE.name, CONFORMANCE.schema))
        yield BENCHMARKS.name, with_objections(rows, np.arange(rows.height), reasons)


def average(results: Results, folder: Path) -> None:
    inputs, kept, study = results.inputs, results.cache, results.inputs.study
    releases, sector = releases_of(inputs), study.sector.model_dump(mode="json")
    # The order of the groups is their precedence.
    settings = digest(sector, list(study.sector.groups), study.name, study.publisher)
    for company in inputs.companies:
        entries = [
            kept.once(digest(settings, results.key(company)), partial(_own, results, company))
        ]
        for last in releases[-1:]:
            entries += [
                kept.once(digest(last.checksum, each.key), partial(_standing, each, last, inputs))
                for each in results.batches(company)
            ]
        for entry in entries:
            for table in entry.files:
                link_part(owner_folder(folder, company), table, entry.file(table))

    def tables() -> Iterator[tuple[str, pl.DataFrame]]:
        tracer = cache(
            lambda rulebook: results.background.tracer(results.background.available(rulebook))
        )
        yield from sector_tables(
            sums_of(results, inputs.companies), study, releases, tracer
        ).items()

    keys = [results.key(owner) for owner in inputs.owners]
    entry = kept.once(digest(settings, keys, [each.checksum for each in releases]), tables)
    for table in entry.files:
        link_part(folder / (MEMBERS if table in OF_MEMBERS else SECTOR), table, entry.file(table))
