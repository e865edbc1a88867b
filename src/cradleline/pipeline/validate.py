"""Step 2: findings on every input table, and the products that they reject."""

from collections.abc import Iterable, Iterator
from functools import partial

import polars as pl

from cradleline.model.catalog.limits import shipped_limit
from cradleline.model.digest import digest
from cradleline.model.errors import StudyError
from cradleline.model.findings import FINDINGS, errors, file_faults, finding, gather, located
from cradleline.model.frames import lacking, stack
from cradleline.model.tables.background import FLOW_MAP, LINKS
from cradleline.model.tables.inputs import INPUT_TABLES, PLANT_TABLES, SUBSTITUTIONS
from cradleline.model.tables.plant import PRODUCTS
from cradleline.pipeline.calculation.binding_dimensions import factors_on_converted_fuels
from cradleline.pipeline.ingestion.inputs import Inputs, as_values
from cradleline.quality.monitoring.rules import METERS, among_peers, of_plants
from cradleline.quality.validation.company import check_company
from cradleline.quality.validation.engine import Validator
from cradleline.quality.validation.periods import with_credit_notes_accepted
from cradleline.readers.input_tables import ABOUT_FILES, SCHEMAS, Tables
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.cache import Entry
from cradleline.runtime.progress import progress
from cradleline.runtime.run import Run
from cradleline.runtime.workers import WORTH_SECONDS, Task, Workers
from cradleline.study.model import Study

Checked = dict[str | None, Entry]
"""Each owner's findings, and the facts about its tables that later steps need."""

_SECONDS_PER_ROW, _SECONDS_PER_COMPANY = 1e-5, 0.1
_FAULTS_SHOWN = 20
ROWS_AT_ONCE = 700_000
"""Companies share a pass of Great Expectations, whose cost is per expectation, up to this size."""


def findings_of(entry: Entry) -> pl.DataFrame:
    return entry.read("findings", FINDINGS)


def _shared_faults(tables: Tables, findings: pl.DataFrame) -> list[str]:
    """Those that may change any result: in a whole file, a flow map, a link or a substitution."""
    files = pl.concat(tables[table.name]["file"] for table in (FLOW_MAP, LINKS, SUBSTITUTIONS))
    in_rows = errors(findings).filter(pl.col("file").is_in(files.implode()))
    fatal = gather([file_faults(findings), in_rows]).unique(maintain_order=True)
    faults: list[str] = fatal.select(located()).to_series().to_list()
    if len(faults) > _FAULTS_SHOWN:
        return [*faults[:_FAULTS_SHOWN], f"... and {len(faults) - _FAULTS_SHOWN:,} more"]
    return faults


def _has_unlisted_products(tables: Tables, findings: pl.DataFrame) -> bool:
    """Whether products are lost before they could even be listed as rejected."""
    files = tables[PRODUCTS.name]["file"].unique().implode()
    in_products = pl.col("file").is_in(files) | (pl.col("subject") == PRODUCTS.name)
    return not errors(findings).filter(in_products, pl.col("product_id").is_null()).is_empty()


def _about_study(study: Study, companies: list[str]) -> Iterator[pl.DataFrame]:
    """Each company gets these too, since its folder may be handed over alone."""
    for company in (None, *companies):
        where = {"company": company, "file": STUDY_FILE}
        if study.illustrative:
            message = "This study is illustrative. Its results say nothing about real products."
            yield finding("warning", "illustrative", message, **where)
        for name, value in study.limits.root.items():
            message = (
                f"The study sets the limit {name} to {value:g}, where Cradleline's own is "
                f"{shipped_limit(name):g}."
            )
            yield finding("info", "limit_changed", message, subject=name, **where)
        for rulebook in study.active_rulebooks():
            if rulebook.valid_until and rulebook.valid_until < study.report_date:
                message = (
                    f"{rulebook.title} expired on {rulebook.valid_until}. Say so in any report."
                )
                yield finding(
                    "warning",
                    "rulebook_expired",
                    message,
                    subject=rulebook.id,
                    rulebook=rulebook.id,
                    **where,
                )
            if rulebook.data_age_years and study.year < study.report_date.year - 1:
                message = f"{rulebook.title} asks for plant data of the previous twelve months."
                yield finding(
                    "warning", "data_age", message, column="year", rulebook=rulebook.id, **where
                )
    if not companies:
        message = "There are no products. Put each company's tables in companies/<company>/."
        yield finding("warning", "no_companies", message)
    if not study.rulebooks:
        message = "No rulebook is switched on, so no product is assessed."
        yield finding("warning", "no_rulebooks", message, file=STUDY_FILE)


def _groups(rows: dict[str | None, int], workers: int) -> list[list[str | None]]:
    """Of about equal size, and as few as keep the workers busy."""
    count = -(-sum(rows.values()) // (ROWS_AT_ONCE * workers)) * workers
    groups: list[list[str | None]] = [[] for _ in range(max(count, 1))]
    for owner in sorted(rows, key=lambda owner: -rows[owner]):
        min(groups, key=lambda group: sum(map(rows.__getitem__, group))).append(owner)
    return [group for group in groups if group]


def _check(inputs: Inputs, owners: list[str | None]) -> None:
    validator, cache = Validator(), inputs.cache
    group = {owner: inputs.tables(owner, as_typed=True) for owner in owners}
    tables = {n: stack((own[n] for own in group.values()), s) for n, s in SCHEMAS.items()}
    found = gather([tables[ABOUT_FILES], *(validator.validate(t, tables) for t in INPUT_TABLES)])
    found = with_credit_notes_accepted(found, tables["meters"])
    # The cells as typed take half the memory, and are needed no longer.
    tables = as_values(tables)
    group = {owner: as_values(own) for owner, own in group.items()}
    unusual, meters = of_plants(validator, inputs.study, tables, found)
    for owner, own in group.items():
        is_own = pl.col("company").eq_missing(pl.lit(owner, pl.String))
        findings = found.filter(is_own)
        if owner is None:
            faults = _shared_faults(own, findings)
            cache.put(inputs.key(owner), [("findings", findings)], faults=faults)
            continue
        findings = gather([findings, *factors_on_converted_fuels(inputs, own)])
        findings = check_company(own, findings, inputs.study).with_columns(company=pl.lit(owner))
        files = pl.concat(own[table.name]["file"].value_counts() for table in PLANT_TABLES)
        cache.put(
            inputs.key(owner),
            {
                "findings": gather([findings, unusual.filter(is_own)]),
                "meters": meters.filter(is_own),
            }.items(),
            rows=dict(sorted(files.rows())),
            has_unlisted_products=_has_unlisted_products(own, findings),
        )


def checked(inputs: Inputs, workers: Workers | None = None) -> Checked:
    """Validates the owners whose inputs have changed. Stops at a fault that all depend on."""
    rows = {o: inputs.rows(o) for o in inputs.owners if inputs.cache.get(inputs.key(o)) is None}

    def seconds(owners: Iterable[str | None]) -> float:
        return sum(_SECONDS_PER_COMPANY + _SECONDS_PER_ROW * rows[owner] for owner in owners)

    count = workers.count if workers and seconds(rows) > WORTH_SECONDS else 1
    tasks = [
        Task(seconds(each), partial(_check, inputs.for_worker(), each))
        for each in _groups(rows, count)
    ]
    list(workers.each(tasks) if workers else (task.work() for task in tasks))
    entries = {owner: inputs.cache[inputs.key(owner)] for owner in inputs.owners}
    if faults := entries[None].facts["faults"]:
        raise StudyError("\n".join(faults))
    return entries


def validate(run: Run) -> None:
    progress.info("Validating")
    with run.store() as store:
        inputs = Inputs.of(store, run.cache)
        entries = checked(inputs, run.workers)
        own = gather(map(findings_of, entries.values()))
        meters = stack((entry.read("meters", METERS) for entry in entries.values()), METERS)
        outliers = run.cache.once(
            digest("peers", [entry.key for entry in entries.values()]),
            lambda: [
                (
                    "findings",
                    run.workers.call(partial(among_peers, Validator(), inputs.study, meters)),
                )
            ],
        )
        # A slip that both the previous year and other plants show is reported once.
        further = lacking(findings_of(outliers), own, ["file", "row", "subject", "check"])
        store.put_findings(gather([*_about_study(inputs.study, inputs.companies), own, further]))
