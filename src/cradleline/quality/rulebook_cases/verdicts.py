"""Running the cases of a rulebook, through the same checks and rules as a company's data.

A case needs no dataset, since it ends at the inventory.
"""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import Any

import polars as pl

from cradleline.model.errors import StudyError
from cradleline.model.findings import finding, gather, rejections
from cradleline.model.frames import lacking, stack
from cradleline.model.parsing.yaml_values import KeyPath, YamlText
from cradleline.quality.rulebook_cases.company import PRODUCT_ID, YEAR, company_of
from cradleline.quality.rulebook_cases.comparison import Outcome, differences
from cradleline.quality.rulebook_cases.form import CasesFile, read_cases
from cradleline.quality.validation.company import check_company, portfolio_of
from cradleline.quality.validation.engine import Validator
from cradleline.readers.input_tables import ABOUT_FILES, Tables, schemas
from cradleline.rulebooks.discovery.definitions import Definition, OfStudy
from cradleline.rulebooks.en15804.form.folder import CASES_FILE
from cradleline.rulebooks.input_tables import InputTables
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.study.file import study_from
from cradleline.study.model import Study

CASE_FAILED, CASES_RUN = "rulebook_case_failed", "rulebook_cases"


def findings_on_cases(definition: Definition, method: str) -> pl.DataFrame:
    """Give an error for each expectation that is not met, and a note of how many cases pass.

    A case takes the `method` unless it sets one. A mistake in cases.yaml raises a StudyError.
    """
    file = f"{definition.where}/{CASES_FILE}"
    content = dict(definition.folder_content()).get(CASES_FILE)
    if content is None:
        message = f"The rulebook {definition.id} has no {CASES_FILE}, so nothing tests its rules."
        return finding("info", CASES_RUN, message, subject=definition.id)
    tables = InputTables(definition.tables())
    form, text = read_cases(content, file, {table.name: table for table in tables.plant})
    studies = list(_studies(definition, method, form, text, file))
    types = tuple(name for study in studies for name in study.origins.covered_types)
    tables = replace(tables, covered_types=types)
    failures, passed = [], 0
    for position, outcome in enumerate(_outcomes(form, studies, tables)):
        case = form.cases[position]
        found = list(differences(case, outcome))
        passed += not found
        for path, problem in found:
            line = text.mistake(("cases", position, "expect", *path), problem).line
            key = ".".join(part for part in ("expect", *path) if isinstance(part, str))
            message = f"The case '{case.name}' fails on line {line}, at {key}. {problem}"
            failures.append(finding("error", CASE_FAILED, message, file=file, subject=case.name))
    summary = f"Cases of the rulebook {definition.id}: {passed} of {len(form.cases)} pass."
    return gather([*failures, finding("info", CASES_RUN, summary, subject=definition.id)])


def _studies(
    definition: Definition, method: str, form: CasesFile, text: YamlText, file: str
) -> Iterator[Study]:
    """Make each case a study that has only this rulebook, under the case's settings."""
    folders = {definition.id: definition.files} if isinstance(definition, OfStudy) else {}
    for position, case in enumerate(form.cases):
        settings: dict[str, Any] = {"method": method} | form.settings | case.settings
        given = {"year": YEAR, "report_date": date(YEAR + 1, 1, 1)}
        try:
            yield study_from(given | {"rulebooks": {definition.id: settings}}, folders)
        except StudyError as error:
            path: KeyPath = ("cases", position, "settings") if case.settings else ("settings",)
            problem = " ".join(str(error).split()).removeprefix(f"{STUDY_FILE} needs correcting: ")
            raise StudyError(text.mistake(path, problem).in_words(file)) from None


def _outcomes(form: CasesFile, studies: list[Study], tables: InputTables) -> Iterator[Outcome]:
    """Check the cells of all cases at once, which saves time, and then calculate each."""
    companies = {
        case.name: company_of(form.given, case.given, tables, case.name) for case in form.cases
    }
    together = {
        name: stack((company[name] for company in companies.values()), schema)
        for name, schema in schemas(tables).items()
    }
    validator = Validator()
    of_cells = [validator.validate(table, together) for table in tables.to_validate()]
    in_cells = gather([together[ABOUT_FILES], *of_cells])
    for (name, company), study in zip(companies.items(), studies, strict=True):
        yield _outcome(company, in_cells.filter(company=name), study)


def _outcome(company: Tables, in_cells: pl.DataFrame, study: Study) -> Outcome:
    (rulebook,) = study.active_rulebooks()
    findings = check_company(company, in_cells, study)
    portfolio = portfolio_of(company, findings, YEAR)
    product = rulebook.covered(portfolio["products"].filter(product_id=PRODUCT_ID))
    product = lacking(product, rejections(findings, rulebook.id), "product_id")
    inventory = None if product.is_empty() else rulebook.inventory(portfolio.detached(product))
    return Outcome(findings, inventory, rulebook.stages)
