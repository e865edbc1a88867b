"""Step 3: characterise the datasets, then score every product into the staging folder."""

from collections.abc import Iterator

import polars as pl

from cradleline.allocate import Portfolio
from cradleline.characterise.datasets import Datasets
from cradleline.core.findings import Severity, finding, gather, rejections
from cradleline.core.frames import first_per, lacking, lookup
from cradleline.pipeline.background import Background
from cradleline.pipeline.run import Run, progress, stored_study
from cradleline.publish.folder import owner_folder, write_part
from cradleline.rulebooks.lines import DEFAULT_VARIANT, at
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.score.batch import score_batch
from cradleline.score.bindings import candidates, unused
from cradleline.score.targets import Offer
from cradleline.study import Study
from cradleline.tables import published
from cradleline.tables.background import BINDINGS
from cradleline.tables.inputs import COMPANY_TABLES
from cradleline.validate.company import of_unknown_type, portfolio_of

BATCH_SIZE = 10_000


class _Company:
    """Scores one company's products and writes its result tables."""

    def __init__(self, run: Run, study: Study, name: str, portfolio: Portfolio) -> None:
        self.folder = owner_folder(run.staging, name)
        self.study, self.name, self.portfolio = study, name, portfolio
        self.products = first_per(portfolio["products"].drop_nulls("product_id"), "product_id")
        self.activities: set[str] = set()

    def assess(self, rulebook: AnyRulebook, offer: Offer, found: pl.DataFrame) -> pl.DataFrame:
        covered = rulebook.covered(self.products).sort("product_id")
        valid = lacking(covered, rejections(found, rulebook.id), "product_id")
        findings = []
        for products in valid.iter_slices(BATCH_SIZE):
            batch = score_batch(rulebook.inventory(self.portfolio.only(products)), rulebook, offer)
            findings.append(batch.findings)
            self.activities |= batch.activities
            self._write(batch.tables, rulebook)
        new = at(gather(findings), rulebook=rulebook.id).unique(maintain_order=True)
        self.reject(covered, gather([found, new]), rulebook)
        return new

    def reject(
        self, products: pl.DataFrame, found: pl.DataFrame, rulebook: AnyRulebook | None
    ) -> None:
        reasons = rejections(found, rulebook.id if rulebook else None)
        rejected = lookup(products.select("product_id"), reasons, "product_id", "inner")
        if not rejected.is_empty():
            self._write(
                {"assessments": at(rejected, variant=DEFAULT_VARIANT, status="rejected")}, rulebook
            )

    def _write(self, tables: dict[str, pl.DataFrame], rulebook: AnyRulebook | None) -> None:
        for table in published.RESULT_TABLES:
            if (rows := tables.get(table.name)) is None:
                continue
            if table is published.ASSESSMENTS:
                rows = lookup(
                    rows, self.products.select("product_id", "name", "product_type"), "product_id"
                )
                method = rulebook.settings.method if rulebook else None
                rows = at(rows, method=method, illustrative=pl.lit(self.study.illustrative))
            write_part(
                self.folder,
                table,
                at(rows, company=self.name, rulebook=rulebook.id if rulebook else None),
            )


def _about_methods(study: Study, background: Background) -> Iterator[pl.DataFrame]:
    for factors in background.factors.values():
        yield factors.findings
    for method in sorted({settings.method for settings in study.rulebooks.values()}):
        if not background.factors[method].loaded:
            message = (
                f"No source holds the factors of {method}, so only EPDs and impact tables have "
                f"its impacts. "
                f"Add the method's reference package to `sources`, with `method: {method}`."
            )
            severity: Severity = "warning" if background.factors[method].method.is_ef else "info"
            yield finding(severity, "method_not_loaded", message, file=STUDY_FILE, subject=method)


def _write_datasets(run: Run, company: str | None, datasets: Datasets) -> None:
    for table, rows in datasets.tables().items():
        write_part(owner_folder(run.staging, company), table, rows)


def calculate(run: Run) -> None:
    with run.store() as store:
        study, found = stored_study(store), store.findings()
        tables = {table.name: store.table(table) for table in COMPANY_TABLES}
        progress.info("Characterising")
        background = Background(store, found)
        _write_datasets(run, None, background.shared)
        findings = [found, *_about_methods(study, background), background.shared.findings]

        for name in store.companies():
            own = {table: rows.filter(company=name) for table, rows in tables.items()}
            own_found = found.filter(company=name)
            company = _Company(run, study, name, portfolio_of(own, own_found, study.year))
            progress.info("Calculating %s: %s products", name, f"{company.products.height:,}")
            private = background.private(name)
            _write_datasets(run, name, private)
            findings.append(at(private.findings, company=name))
            bindings = tables[BINDINGS.name].filter(pl.col("company").fill_null(name) == name)
            for rulebook in study.active_rulebooks():
                method = rulebook.settings.method
                offer = Offer(
                    candidates(bindings, found, rulebook.datasets, method),
                    background.shared,
                    private,
                    background.factors[method],
                    rulebook.method(),
                    rulebook.data_age_years and study.report_date.year - rulebook.data_age_years,
                )
                findings.append(at(company.assess(rulebook, offer, own_found), company=name))
            findings.append(unused(own[BINDINGS.name], company.activities))
            company.reject(of_unknown_type(company.products), own_found, None)
        store.put_findings(gather(findings))
