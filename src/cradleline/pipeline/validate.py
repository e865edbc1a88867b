"""Step 2: findings on every input table, and the products that they reject."""

import math
from collections.abc import Iterable
from functools import partial

import polars as pl

from cradleline.model.digest import digest
from cradleline.model.errors import StudyError
from cradleline.model.findings import FINDINGS, gather
from cradleline.model.frames import lacking, stack
from cradleline.model.tables.background import BINDINGS
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.publication.declarations import findings_on_declarations
from cradleline.pipeline.validation.owners import OwnerTables, Validated, validate_owners
from cradleline.pipeline.validation.rulebook_cases import findings_on_rulebooks
from cradleline.quality.monitoring.deliveries import PLANT_YEARS, missing_deliveries
from cradleline.quality.monitoring.rules import METERS, among_peers
from cradleline.quality.suites.files import is_on_results
from cradleline.quality.suites.reading import read_suites
from cradleline.quality.validation.engine import Validator
from cradleline.quality.validation.settings import findings_on_settings
from cradleline.runtime.progress import progress
from cradleline.runtime.run import Run
from cradleline.runtime.workers import WORTH_SECONDS, Task, Workers
from cradleline.study.kept import kept_folders

ValidatedOwners = dict[str | None, Validated]
"""The result of validation for each company, and under None for the study's own tables."""

ROWS_AT_ONCE = 700_000
"""Companies share a pass of Great Expectations up to this many rows."""

_SECONDS_PER_ROW, _SECONDS_PER_COMPANY = 1e-5, 0.1


def _groups(rows: dict[str | None, int], workers: int) -> list[list[str | None]]:
    """Divide the owners into groups of about equal size, and as few as keep the workers busy."""
    count = math.ceil(sum(rows.values()) / (ROWS_AT_ONCE * workers)) * workers
    groups: list[list[str | None]] = [[] for _ in range(max(count, 1))]
    for owner in sorted(rows, key=lambda owner: -rows[owner]):
        smallest = min(groups, key=lambda group: sum(rows[member] for member in group))
        smallest.append(owner)
    return [group for group in groups if group]


def _owner_tables(inputs: Inputs, owner: str | None) -> OwnerTables:
    tables, bindings = inputs.tables(owner, as_typed=True), inputs.study_bindings
    if owner is not None:
        bindings = pl.concat([bindings, inputs.in_force(tables[BINDINGS.name])], how="diagonal")
    return OwnerTables(owner, tables, bindings)


def _validate_into_cache(inputs: Inputs, owners: list[str | None]) -> None:
    # The suites on results are read too, so that a fault in one shows before the calculation.
    expectations = read_suites(inputs.suites, inputs.study)
    on_inputs = [each for each in expectations if not is_on_results(each.file, inputs.study.tables)]
    tables = (_owner_tables(inputs, owner) for owner in owners)
    results = validate_owners(inputs.study, tables, on_inputs)
    for owner, result in zip(owners, results, strict=True):
        inputs.cache.store(inputs.key(owner), result)


def validated_owners(inputs: Inputs, workers: Workers | None = None) -> ValidatedOwners:
    """Return every owner's result, and validate only those whose inputs have changed.

    A fault in the study's own tables that may change any result raises a StudyError.
    """
    cache = inputs.cache
    stale = [owner for owner in inputs.owners if not cache.has(inputs.key(owner))]
    rows = {owner: inputs.prepare(owner) for owner in stale}

    def seconds(owners: Iterable[str | None]) -> float:
        return sum(_SECONDS_PER_COMPANY + _SECONDS_PER_ROW * rows[owner] for owner in owners)

    count = workers.count if workers and seconds(stale) > WORTH_SECONDS else 1
    tasks = [
        Task(seconds(group), partial(_validate_into_cache, inputs.for_worker(), group))
        for group in _groups(rows, count)
    ]
    list(workers.each(tasks) if workers else (task.work() for task in tasks))
    results = {owner: cache.require(Validated, inputs.key(owner)).value for owner in inputs.owners}
    if faults := results[None].fatal_faults:
        raise StudyError("\n".join(faults))
    return results


def _plant_years(inputs: Inputs, company: str, table: str) -> pl.DataFrame:
    return inputs.parsed(company).tables.read(table, PLANT_YEARS)


def validate(run: Run) -> None:
    """Validate the run's inputs, compare the plants with each other, and record the findings."""
    progress.info("Validating")
    with run.store() as store:
        inputs = Inputs.of(store, run.cache)
        validated = validated_owners(inputs, run.workers)
        results = validated.values()
        own = gather(result.findings for result in results)
        meters = stack((result.meters for result in results), METERS)
        outliers = run.cache.frame(
            digest("peers", [inputs.key(owner) for owner in inputs.owners]),
            FINDINGS,
            lambda: run.workers.call(partial(among_peers, Validator(), inputs.study, meters)),
        )
        # A slip that both the previous year and other plants show is reported once.
        further = lacking(outliers, own, ["file", "row", "subject", "check"])
        on_settings = findings_on_settings(inputs.study, inputs.companies)
        on_rulebooks = inputs.study.origins.notices(kept_folders(store, inputs.files))
        on_cases = findings_on_rulebooks(inputs.study, run)
        on_entries = findings_on_declarations(inputs, validated)
        late = missing_deliveries(inputs.study, inputs.companies, partial(_plant_years, inputs))
        on_study = [*on_settings, *on_rulebooks, *on_cases, *late]
        store.put_findings(gather([*on_study, own, further, on_entries]))
