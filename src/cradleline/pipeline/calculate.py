"""Step 3: the results of the study and of each scenario, linked into the staging folder."""

from pathlib import Path

import polars as pl

from cradleline.model.findings import (
    FINDINGS,
    gather,
)
from cradleline.pipeline.average import average
from cradleline.pipeline.calculation.jobs import Runner
from cradleline.pipeline.calculation.linking import link_results
from cradleline.pipeline.calculation.results import Results
from cradleline.pipeline.calculation.scenarios import calculate_scenario
from cradleline.pipeline.comparison.source_changes import changed_sources
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.levers import add_levers
from cradleline.pipeline.uncertainty import add_uncertainty
from cradleline.runtime.run import Run
from cradleline.runtime.workers import Workers


def calculate_into(
    folder: Path,
    inputs: Inputs,
    workers: Workers,
    runner: Runner | None,
    *,
    with_scenarios: bool = True,
) -> pl.DataFrame:
    """Calculate the study, its averages and its scenarios into a folder. Return the findings."""
    results = Results(inputs, workers)
    results.calculate(runner)
    link_results(results, folder)
    average(results, folder)
    found = [results.findings(owner) for owner in inputs.owners]
    found.append(changed_sources(inputs, results.used_datasets()))
    if with_scenarios:
        found.append(add_uncertainty(results, folder))
        found.append(add_levers(results, folder))
    of_scenarios = gather(
        calculate_scenario(scenario, results, workers, runner, folder)
        for scenario in (inputs.scenarios() if with_scenarios else ())
    )
    further = of_scenarios.unique(maintain_order=True).join(
        found[0], list(FINDINGS), "anti", nulls_equal=True, maintain_order="left"
    )
    return gather([*found, further])


def calculate(run: Run, runner: Runner | None = None, *, with_scenarios: bool = True) -> None:
    """Calculate the run into its staging folder. A `runner` can take the jobs to a cluster."""
    with run.store() as store:
        found = calculate_into(
            run.staging,
            Inputs.of(store, run.cache),
            run.workers,
            runner,
            with_scenarios=with_scenarios,
        )
        store.add_findings(found)
