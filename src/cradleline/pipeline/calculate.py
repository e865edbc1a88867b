"""Step 3: the results of the study and of each scenario, linked into the staging folder."""

from pathlib import Path

import polars as pl

from cradleline.core.errors import StudyError
from cradleline.core.findings import finding, flag, gather, gravest_first, say
from cradleline.pipeline.averaging import average
from cradleline.pipeline.batches import Runner
from cradleline.pipeline.inputs import Inputs
from cradleline.pipeline.monitor import changed_sources
from cradleline.pipeline.results import Results
from cradleline.pipeline.run import Run, progress
from cradleline.pipeline.validate import findings_of
from cradleline.pipeline.workers import Workers
from cradleline.publish.folder import link_part, owner_folder, scenario_folder, write_part
from cradleline.store.cache import Entry
from cradleline.tables import published
from cradleline.tables.background import BINDINGS
from cradleline.tables.inputs import SUBSTITUTIONS
from cradleline.tables.model import Table
from cradleline.tables.plant import RECIPES


def place(entry: Entry, owner: Path, tables: tuple[Table, ...]) -> None:
    for table in tables:
        if table.name in entry.files:
            link_part(owner, table.name, entry.file(table.name))


def _place(results: Results, folder: Path) -> None:
    of_batch = tuple(t for t in published.RESULT_TABLES if t is not published.UNIT_IMPACTS)
    own = published.RESULT_TABLES + published.DATASET_TABLES * (not results.inputs.scenario)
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
        message = say("No product uses {}, so the row has no effect. Check its spelling.", column)
        found.append(flag(idle, "warning", "unused_change", message, column=column))
    return gather(found)


def _scenario(
    inputs: Inputs, workers: Workers, runner: Runner | None, folder: Path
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
    for owner in inputs.owners:
        found = gather(map(findings_of, (results.checked[owner], results[owner])))
        own = owner_folder(scenario_folder(folder, name), owner)
        write_part(own, published.FINDINGS, gravest_first(found))
    return _without_effect(results)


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
    found = [findings_of(results[owner]) for owner in inputs.owners]
    for scenario in inputs.scenarios() if with_scenarios else ():
        found.append(_scenario(scenario, workers, runner, folder))
    return gather(found)


def calculate(run: Run, runner: Runner | None = None, *, with_scenarios: bool = True) -> None:
    with run.store() as store:
        found = calculate_into(
            run.staging,
            Inputs.of(store, run.cache),
            run.workers,
            runner,
            with_scenarios=with_scenarios,
        )
        store.add_findings(gather([found, changed_sources(store)]))
