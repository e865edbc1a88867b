"""Step 3: the results of the study and of each scenario, linked into the staging folder."""

from pathlib import Path

import polars as pl

from cradleline.model.checks import with_kind
from cradleline.model.errors import StudyError
from cradleline.model.findings import (
    FINDINGS,
    errors,
    finding,
    flag,
    format_message,
    gather,
    gravest_first,
    located,
)
from cradleline.model.folding import distinct
from cradleline.model.tables import published
from cradleline.model.tables.background import BINDINGS
from cradleline.model.tables.inputs import SUBSTITUTIONS
from cradleline.model.tables.model import Table
from cradleline.model.tables.plant import RECIPES
from cradleline.pipeline.average import average
from cradleline.pipeline.calculation.batches import Runner
from cradleline.pipeline.calculation.results import Results
from cradleline.pipeline.comparison.source_changes import changed_sources
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.validate import findings_of
from cradleline.runtime.cache import Entry
from cradleline.runtime.progress import progress
from cradleline.runtime.published.folder import link_part, owner_folder, scenario_folder, write_part
from cradleline.runtime.run import Run
from cradleline.runtime.workers import Workers


def place(entry: Entry, owner: Path, tables: tuple[Table, ...]) -> None:
    for table in tables:
        if table.name in entry.files:
            link_part(owner, table.name, entry.file(table.name))


def _place(results: Results, folder: Path) -> None:
    of_batch = tuple(t for t in published.RESULT_TABLES if t is not published.UNIT_IMPACTS)
    of_datasets = () if results.inputs.scenario else published.DATASET_TABLES
    own = (*published.RESULT_TABLES, *of_datasets)
    for owner in results.inputs.owners:
        for batch in results.batches(owner) if owner is not None else ():
            place(batch, owner_folder(folder, owner), of_batch)
        place(results[owner], owner_folder(folder, owner), own)


def _without_effect(results: Results) -> pl.DataFrame:
    """The files and rows that a scenario has for all companies, and that change nothing."""
    inputs, used, materials = results.inputs, set[str](), set[str]()
    for company in inputs.companies:
        used |= {name for each in results.batches(company) for name in each.facts["activities"]}
        for scenario in (None, inputs.scenario):
            rows = inputs.parsed(company, scenario).read(RECIPES.name, {"material": pl.String})
            materials.update(rows["material"].unique())
    tables, is_own = inputs.tables(None), pl.col("file").str.starts_with("scenarios/")
    materials.update(tables[SUBSTITUTIONS.name]["replacement"])
    found = [findings_of(results.checked[None]).filter(is_own)]
    for table, column, known in (
        (BINDINGS, "activity", used),
        (SUBSTITUTIONS, "material", materials),
    ):
        idle = tables[table.name].filter(is_own, ~pl.col(column).is_in(list(filter(None, known))))
        message = format_message(
            "No product uses {}, so the row has no effect. Check its spelling.", column
        )
        found.append(flag(idle, "warning", "unused_change", message, column=column))
    return gather(found)


def _all_findings(results: Results, owner: str | None) -> pl.DataFrame:
    return gather([findings_of(results.checked[owner]), results.findings(owner)])


def _only_in_scenario(name: str, found: pl.DataFrame, declared: pl.DataFrame) -> pl.DataFrame:
    """A scenario's own errors, as warnings of the run, since they leave its results as they are."""
    same = ["check", "file", "row", "subject"]
    own = errors(found).join(
        errors(declared), same, "anti", nulls_equal=True, maintain_order="left"
    )
    causes = distinct(with_kind(own))
    message = format_message("The scenario is incomplete. {}", located())
    where = {"file": f"scenarios/{name}", "row": None, "column": None, "product_id": None}
    return flag(causes, "warning", "scenario_incomplete", message, **where)


def _scenario(
    inputs: Inputs, declared: Results, workers: Workers, runner: Runner | None, folder: Path
) -> pl.DataFrame:
    """A scenario that cannot be calculated is a finding, and leaves the run as it is."""
    name = str(inputs.scenario)
    progress.info("Scenario %s", name)
    try:
        named = {each.company for each in inputs.files if each.scenario == name}
        if unknown := named - set(inputs.owners):
            raise StudyError(
                f"{len(unknown)} of its companies are not the study's. Name their folders alike."
            )
        results = Results(inputs, workers)
    except StudyError as error:
        message = f"The scenario is not calculated. {error}"
        return finding("error", "scenario_failed", message, file=f"scenarios/{name}", subject=name)
    results.calculate(runner)
    _place(results, scenario_folder(folder, name))
    findings = [_without_effect(results)]
    for owner in inputs.owners:
        found = _all_findings(results, owner)
        own = owner_folder(scenario_folder(folder, name), owner)
        write_part(own, published.FINDINGS, with_kind(gravest_first(found)))
        if owner is not None and not errors(found).is_empty():
            findings.append(_only_in_scenario(name, found, _all_findings(declared, owner)))
    # The study is also told of the datasets that only the scenario uses.
    on_data = results.findings(None).filter(pl.col("severity") != "error")
    return gather([*findings, on_data])


def calculate_into(
    folder: Path,
    inputs: Inputs,
    workers: Workers,
    runner: Runner | None,
    *,
    with_scenarios: bool = True,
) -> pl.DataFrame:
    """Returns the findings."""
    results = Results(inputs, workers)
    results.calculate(runner)
    _place(results, folder)
    average(results, folder)
    found = [results.findings(owner) for owner in inputs.owners]
    found.append(changed_sources(inputs, results.used_datasets()))
    of_scenarios = gather(
        _scenario(scenario, results, workers, runner, folder)
        for scenario in (inputs.scenarios() if with_scenarios else ())
    )
    further = of_scenarios.unique(maintain_order=True).join(
        found[0], list(FINDINGS), "anti", nulls_equal=True, maintain_order="left"
    )
    return gather([*found, further])


def calculate(run: Run, runner: Runner | None = None, *, with_scenarios: bool = True) -> None:
    with run.store() as store:
        found = calculate_into(
            run.staging,
            Inputs.of(store, run.cache),
            run.workers,
            runner,
            with_scenarios=with_scenarios,
        )
        store.add_findings(found)
