"""Calculating a scenario, and the findings on it that the run itself shows."""

from pathlib import Path

import polars as pl

from cradleline.model.checks import with_kind
from cradleline.model.errors import StudyError
from cradleline.model.findings import (
    errors,
    finding,
    flag,
    format_message,
    gather,
    gravest_first,
    located,
)
from cradleline.model.folding import distinct
from cradleline.model.frames import having, lacking
from cradleline.model.tables import published
from cradleline.model.tables.background import BINDINGS
from cradleline.model.tables.inputs import IMPROVEMENTS, SUBSTITUTIONS
from cradleline.model.tables.plant import RECIPES
from cradleline.pipeline.calculation.jobs import Runner
from cradleline.pipeline.calculation.linking import link_results
from cradleline.pipeline.calculation.results import Results
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.uncertainty import add_scenario_savings
from cradleline.rulebooks.levers import INGREDIENT
from cradleline.runtime.progress import progress
from cradleline.runtime.published.folder import (
    owner_folder,
    scan_parts,
    scenario_folder,
    write_part,
)
from cradleline.runtime.workers import Workers


def _without_effect(results: Results) -> pl.DataFrame:
    """Return findings on the files and rows for all companies that change nothing."""
    inputs, used, materials = results.inputs, set[str](), set[str]()
    for company in inputs.companies:
        used.update(results.of_company(company).value.activities)
        for scenario in (None, inputs.scenario):
            rows = inputs.parsed(company, scenario).tables.read(
                RECIPES.name, {"material": pl.String}
            )
            materials.update(rows["material"].unique())
    tables, is_own = inputs.tables(None), pl.col("file").str.starts_with("scenarios/")
    materials.update(tables[SUBSTITUTIONS.name]["replacement"])
    found = [results.validated[None].findings.filter(is_own)]
    for table, column, known in (
        (BINDINGS, "activity", used),
        (SUBSTITUTIONS, "material", materials),
        (IMPROVEMENTS, "material", {name.removesuffix("_recycled") for name in used} | materials),
    ):
        idle = tables[table.name].filter(is_own, ~pl.col(column).is_in(list(filter(None, known))))
        message = format_message(
            "No product uses {}, so the row has no effect. Check its spelling.", column
        )
        found.append(flag(idle, "warning", "unused_change", message, column=column))
    return gather(found)


def _refuse_unknown_names(inputs: Inputs) -> None:
    """Raise a StudyError for a row that names an unknown company or kind of lever."""
    tables = inputs.tables(None)
    for table, column, known in (
        (SUBSTITUTIONS, "for_company", inputs.companies),
        (IMPROVEMENTS, "for_company", inputs.companies),
        (IMPROVEMENTS, "kind", inputs.study.kinds_of_lever()),
    ):
        unknown = tables[table.name].filter(~pl.col(column).is_in(known))
        for file, row in unknown.select("file", "row").head(1).rows():
            remedy = f"Choose from {', '.join(known)}" if column == "kind" else "Name its folder"
            raise StudyError(
                f"{file}, row {row}, column {column}: The study has none such. {remedy}."
            )
    misplaced = (
        tables[IMPROVEMENTS.name].filter(pl.col("kind") != INGREDIENT).drop_nulls("material")
    )
    for file, row in misplaced.select("file", "row").head(1).rows():
        raise StudyError(
            f"{file}, row {row}, column material: Only an {INGREDIENT} has one. Clear the cell."
        )


def _all_findings(results: Results, owner: str | None) -> pl.DataFrame:
    return gather([results.validated[owner].findings, results.findings(owner)])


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


def _added_gaps(inputs: Inputs, folder: Path) -> pl.DataFrame:
    """Warn of the accepted data gaps that a scenario opens, or widens by a substitution."""
    name, key = inputs.scenario, ["company", "rulebook", "product_id", "activity"]
    declared, own = (
        scan_parts((owner_folder(root, each) for each in inputs.companies), published.GAPS)
        .filter("accepted")
        .select(key)
        .collect()
        for root in (folder, scenario_folder(folder, name))
    )
    replacements = inputs.tables(None)[SUBSTITUTIONS.name]["replacement"].drop_nulls().to_list()
    added = lacking(own, declared.filter(~pl.col("activity").is_in(replacements)), key)
    folders = (owner_folder(folder, each) for each in added["company"].unique())
    assessed = scan_parts(folders, published.ASSESSMENTS).filter(pl.col("status") != "rejected")
    added = having(added, assessed.select(key[:-1]).collect(), key[:-1])
    message = format_message(
        "The scenario relies on {}, which is a data gap and counts as free of impacts. Its saving "
        "may be too high. Bind a dataset.",
        "activity",
    )
    gaps = added.select("company", "activity").unique(maintain_order=True)
    file, subject = f"scenarios/{name}", pl.col("activity")
    return flag(gaps, "warning", "scenario_data_gap", message, file=file, subject=subject)


def calculate_scenario(
    inputs: Inputs, declared: Results, workers: Workers, runner: Runner | None, folder: Path
) -> pl.DataFrame:
    """Calculate a scenario into the run's folder, and return the findings for the run.

    The `declared` results are the study's own. A scenario that cannot be calculated is a finding,
    and leaves them as they are.
    """
    name = str(inputs.scenario)
    progress.info("Scenario %s", name)
    try:
        named = {each.company for each in inputs.files if each.scenario == name}
        if unknown := named - set(inputs.owners):
            raise StudyError(
                f"{len(unknown)} of its companies are not the study's. Name their folders alike."
            )
        _refuse_unknown_names(inputs)
        results = Results(inputs, workers)
    except StudyError as error:
        message = f"The scenario is not calculated. {error}"
        return finding("error", "scenario_failed", message, file=f"scenarios/{name}", subject=name)
    results.calculate(runner)
    link_results(results, scenario_folder(folder, name))
    findings = [_without_effect(results), add_scenario_savings(declared, results, folder)]
    findings.append(_added_gaps(inputs, folder))
    for owner in inputs.owners:
        found = _all_findings(results, owner)
        own = owner_folder(scenario_folder(folder, name), owner)
        classified = with_kind(gravest_first(found), inputs.study.origins.checks())
        write_part(own, published.FINDINGS, classified)
        if owner is not None and not errors(found).is_empty():
            findings.append(_only_in_scenario(name, found, _all_findings(declared, owner)))
    # The study is also told of the datasets that only the scenario uses.
    on_data = results.findings(None).filter(pl.col("severity") != "error")
    return gather([*findings, on_data])
