"""The end of step 3: each company's averages and its standing, and the sector's averages."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, partial
from pathlib import Path

import numpy as np
import polars as pl

from cradleline.model.digest import digest
from cradleline.model.errors import StudyError
from cradleline.model.frames import empty, stack
from cradleline.model.tables.interpretation import CONFORMANCE
from cradleline.model.tables.published import ASSESSMENTS, BENCHMARKS, FOOTPRINTS
from cradleline.model.tables.sector import AVERAGE_TABLES
from cradleline.model.text import did_you_mean
from cradleline.pipeline.calculation.results import Results
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.results.aggregation.inventory import Tracer
from cradleline.results.interpretation.conformance import objections
from cradleline.results.scoring.benchmarks import with_objections
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.cache_entries import NamedTables, StoredTables
from cradleline.runtime.published.folder import SECTOR, link_part, owner_folder
from cradleline.sector.ledger import LEDGER, MEMBERS, OF_MEMBERS, Release, read_ledger
from cradleline.sector.publication import own_averages, sector_tables
from cradleline.sector.standing import standing
from cradleline.sector.sums import Sums
from cradleline.study.model import Study
from cradleline.study.sector import Sector


def releases_of(inputs: Inputs) -> list[Release]:
    """Return the sector's earlier releases, from the ledger among a run's inputs."""
    files = [each for each in inputs.files if each.kind == LEDGER]
    if faulty := next((each for each in files if each.fault), None):
        raise StudyError(f"{faulty.file}: {faulty.fault}")
    return read_ledger({each.file: inputs.store.content(each) for each in files})


def company_averages(study: Study, sums: Sums) -> NamedTables:
    """Yield the published tables of one company's own averages."""
    averages = list(own_averages(sums, study))
    for table in AVERAGE_TABLES:
        yield table.name, stack((each.tables[table.name] for each in averages), table.schema)


def standing_in_sector(
    study: Study, release: Release, tables: Mapping[str, pl.DataFrame]
) -> NamedTables:
    """Yield the rows of `benchmarks` that compare a part's products with the released averages."""
    if ASSESSMENTS.name in tables:
        rows = standing(tables[ASSESSMENTS.name], tables[FOOTPRINTS.name], release, study)
        reasons = objections(rows, tables.get(CONFORMANCE.name, empty(CONFORMANCE.schema)))
        yield BENCHMARKS.name, with_objections(rows, np.arange(rows.height), reasons)


def _sums(results: Results, companies: Iterable[str]) -> Sums:
    return Sums.of(part.value.sums.tables() for name in companies for part in results.parts(name))


def _of_company(
    results: Results, company: str, settings_key: str, last: Release | None
) -> Iterator[StoredTables]:
    study = results.inputs.study
    yield results.cache.tables(
        digest(settings_key, results.key(company)),
        lambda: company_averages(study, _sums(results, [company])),
    )
    if last is not None:
        for part in results.parts(company):
            step = partial(standing_in_sector, study, last, part.tables)
            yield results.cache.tables(digest(last.checksum, part.key), step)


def _of_sector(results: Results, releases: list[Release]) -> NamedTables:
    @cache
    def tracer(rulebook: AnyRulebook) -> Tracer:
        return results.background.tracer(results.background.available(rulebook))

    inputs = results.inputs
    return sector_tables(_sums(results, inputs.companies), inputs.study, releases, tracer).items()


def check_named_members(sector: Sector, companies: list[str], releases: list[Release]) -> None:
    """Stop at a misspelt member in the settings, which would otherwise have no effect."""
    for former, present in sector.renamed.items():
        if former in companies or present in sector.renamed:
            raise StudyError(
                f"{STUDY_FILE}: `renamed` under `sector` has '{former}: {present}'. Write the "
                "folder that is gone first, and then the last name that the member has had."
            )
    named = {
        "left_out": sector.left_out,
        "consenting": sector.confidentiality.consenting,
        "renamed": (*sector.renamed, *sector.renamed.values()),
    }
    for setting, names in named.items():
        for name in (name for name in names if name not in companies):
            if not any(name in each.confidential["members"]["company"] for each in releases):
                raise StudyError(
                    f"{STUDY_FILE}: `{setting}` under `sector` names '{name}', which is no folder "
                    f"in companies/ and was in no release.{did_you_mean(name, companies)}"
                )


def average(results: Results, folder: Path) -> None:
    """Link the averages into a run's folder, and calculate those that the cache lacks."""
    inputs, study = results.inputs, results.inputs.study
    releases, sector = releases_of(inputs), study.sector.model_dump(mode="json")
    check_named_members(study.sector, inputs.companies, releases)
    # The order of the groups is their precedence.
    settings_key = digest(sector, list(study.sector.groups), study.name, study.publisher)
    for company in inputs.companies:
        for stored in _of_company(
            results, company, settings_key, releases[-1] if releases else None
        ):
            for table, file in stored.files.items():
                link_part(owner_folder(folder, company), table, file)

    keys = [results.key(owner) for owner in inputs.owners]
    key = digest(settings_key, keys, [release.checksum for release in releases])
    for table, file in results.cache.tables(
        key, partial(_of_sector, results, releases)
    ).files.items():
        link_part(folder / (MEMBERS if table in OF_MEMBERS else SECTOR), table, file)
