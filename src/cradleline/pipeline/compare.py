"""Step 4: the staged results against the previous run, the pinned run, and each scenario."""

from dataclasses import dataclass
from functools import partial

import polars as pl

from cradleline.model.digest import digest
from cradleline.model.findings import FINDINGS, finding, format_message
from cradleline.model.tables.changes import CHANGES, DRIFT, EFFECTS
from cradleline.pipeline.comparison.causes import Attribution
from cradleline.pipeline.comparison.sides import Side, compared_run
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.results.changes.gate import beyond_gate
from cradleline.results.changes.moves import IS_ALWAYS_LISTED, beyond, described_move, moves, worst
from cradleline.results.changes.tables import drift_findings, drift_parts, effect_parts
from cradleline.rulebooks.lines import set_columns
from cradleline.runtime.progress import progress
from cradleline.runtime.published.folder import (
    LATEST,
    link_part,
    owner_folder,
    scenario_folder,
    write_part,
)
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.published.run_registry import DECLARED, linked
from cradleline.runtime.run import Run
from cradleline.runtime.software import software
from cradleline.study.published import plug_in_checksums

_REASONS_SHOWN = 5


@dataclass(frozen=True)
class Comparison:
    """How a staged run compares with earlier runs. The manifest records each field."""

    previous: str | None
    """The id of the run that was `latest`, if there was one."""
    declared: str | None
    """The id of the pinned run, if there is one."""
    moved: int
    """The number of results that differ from the previous run's."""
    held: list[str]
    """The reasons why the gate holds the run back. It is empty if the gate does not."""


def _against_previous(run: Run, inputs: Inputs, previous: PublishedRun) -> tuple[int, list[str]]:
    """Write `changes`. Return the number of moved results, and any reasons to hold the run."""
    before, gate = compared_run(previous, inputs.store, run.cache), inputs.study.gate
    plug_ins = plug_in_checksums(inputs.study.origins.records())
    attribution = Attribution(before, Side(run.staging, software(), inputs, plug_ins))
    words = format_message(
        "{}, {} under {}: {} {}.",
        "company",
        "product_id",
        "rulebook",
        "indicator",
        described_move(),
    )
    watched = beyond(gate.threshold) if gate else pl.lit(False)
    count, beyond_count, reasons = 0, 0, []
    for company in dict.fromkeys([*inputs.companies, *previous.companies]):
        folder, changes = owner_folder(run.staging, company), attribution.of(company)
        too_far = []
        for moved in moves(owner_folder(previous.path, company), folder, also=watched):
            listed = moved.filter(IS_ALWAYS_LISTED)
            count += listed.height
            if (rows := changes(listed)).height:
                write_part(folder, CHANGES, rows)
            if gate:
                too_far.append(beyond_gate(moved, gate, inputs.study))
        if too_far:
            rows = set_columns(worst(pl.concat(too_far)), company=company)
            beyond_count += rows.height
            reasons += rows.head(_REASONS_SHOWN).select(words).to_series().to_list()
    if beyond_count and gate:
        limit = f"{gate.threshold * 100:g}%"
        lead = (
            f"Assessments that have moved by more than {limit} or lost a result: {beyond_count:,}."
        )
        return count, [lead, *reasons[:_REASONS_SHOWN]]
    return count, []


def _against_declared(run: Run, inputs: Inputs, declared: PublishedRun) -> None:
    limits = {rulebook.id: rulebook.drift_limit for rulebook in inputs.study.active_rulebooks()}
    for company in inputs.companies:
        folder = owner_folder(run.staging, company)
        key = digest("drift", declared.run_id, inputs.key(company), inputs.key(None))
        before = owner_folder(declared.path, company)
        drift = run.cache.tables(key, partial(drift_parts, before, folder, company, limits))
        for file in drift.files.values():
            link_part(folder, DRIFT.name, file)
        step = partial(drift_findings, drift.values(), declared.run_id, limits)
        inputs.store.add_findings(run.cache.frame(digest("findings", key), FINDINGS, step))
    if gone := len(set(declared.companies) - set(inputs.companies)):
        message = (
            f"Companies of the declared run {declared.run_id} that are gone or renamed: {gone}. "
            "Their results are not compared. Restore their folders, or pin another run."
        )
        inputs.store.add_findings(finding("warning", "declared_company_gone", message))


def _of_scenario(run: Run, inputs: Inputs, scenario: Inputs) -> None:
    root = scenario_folder(run.staging, scenario.scenario)
    for company in inputs.companies if root.exists() else ():
        keys = (each.key(owner) for each in (inputs, scenario) for owner in (None, company))
        own, folder = owner_folder(run.staging, company), owner_folder(root, company)
        step = partial(effect_parts, own, folder, company)
        for file in run.cache.tables(digest("effects", *keys), step).files.values():
            link_part(folder, EFFECTS.name, file)


def compare(run: Run) -> Comparison:
    """Add the tables `changes`, `drift` and `effects` to the staged run, and apply the gate."""
    progress.info("Comparing")
    previous, declared = (linked(run.published, name) for name in (LATEST, DECLARED))
    with run.store() as store:
        inputs = Inputs.of(store, run.cache)
        moved, held = _against_previous(run, inputs, previous) if previous else (0, [])
        if declared:
            _against_declared(run, inputs, declared)
        for scenario in inputs.scenarios():
            _of_scenario(run, inputs, scenario)
    ids = [each.run_id if each else None for each in (previous, declared)]
    return Comparison(ids[0], ids[1], moved, held)
