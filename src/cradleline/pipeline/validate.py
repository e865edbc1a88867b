"""Step 2: findings on every input table, and the products that they reject."""

from collections.abc import Iterator

import polars as pl

from cradleline.core.errors import StudyError
from cradleline.core.findings import errors, file_faults, finding, gather, located
from cradleline.monitor.rules import of_plants
from cradleline.pipeline.run import Run, progress, stored_study
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.study import Study
from cradleline.tables.background import FLOW_MAP, LINKS
from cradleline.tables.inputs import INPUT_TABLES
from cradleline.validate.company import check_company
from cradleline.validate.engine import Validator

_OF_STUDY = pl.col("company").is_null()


def _refuse_shared_faults(findings: pl.DataFrame, rows: pl.DataFrame) -> None:
    """Stop where a fault may change any result: in a whole file, a flow map or a link."""
    in_map = errors(findings).filter(pl.col("file").is_in(rows["file"].implode()))
    fatal = gather([file_faults(findings), in_map]).filter(_OF_STUDY).unique(maintain_order=True)
    if not fatal.is_empty():
        raise StudyError("\n".join(fatal.select(located()).to_series().head(20)))


def _about_study(study: Study, companies: list[str]) -> Iterator[pl.DataFrame]:
    """Each company gets these too, since its folder may be handed over alone."""
    for company in (None, *companies):
        where = {"company": company, "file": STUDY_FILE}
        if study.illustrative:
            message = "This study is illustrative. Its results say nothing about real products."
            yield finding("warning", "illustrative", message, **where)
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


def validate(run: Run) -> None:
    progress.info("Validating")
    validator = Validator()
    with run.store() as store:
        study, companies = stored_study(store), store.companies()
        tables = {table.name: store.table(table) for table in INPUT_TABLES}
        found = gather([store.findings(), *(validator.validate(t, tables) for t in INPUT_TABLES)])
        _refuse_shared_faults(
            found, pl.concat(tables[t.name].select("file") for t in (FLOW_MAP, LINKS))
        )
        findings = [*_about_study(study, companies), found.filter(_OF_STUDY)]
        for company in companies:
            own = {name: rows.filter(company=company) for name, rows in tables.items()}
            checked = check_company(own, found.filter(company=company), study)
            findings.append(checked.with_columns(company=pl.lit(company)))
        store.put_findings(gather([*findings, of_plants(validator, study, tables, found)]))
