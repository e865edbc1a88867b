"""Step 3: characterise the datasets, then score every product into the staging folder."""

from collections.abc import Callable, Iterator
from functools import cache, partial

import polars as pl

from cradleline.allocate import Portfolio
from cradleline.characterise.datasets import Datasets
from cradleline.core.findings import Severity, finding, gather, rejections, with_faults
from cradleline.core.frames import first_per, lacking, lookup
from cradleline.interpret.numbers import review_of
from cradleline.interpret.ratings import Context
from cradleline.pipeline.background import Background
from cradleline.pipeline.monitor import about_datasets
from cradleline.pipeline.run import Run, progress, stored_study
from cradleline.publish.folder import owner_folder, write_part
from cradleline.rulebooks.lines import DEFAULT_VARIANT, at
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.score.batch import score_batch
from cradleline.score.bindings import candidates, unused
from cradleline.score.recalculated import Recalculated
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
        self._impact_ids = pl.DataFrame(schema={"impact_id": pl.String})

    def assess(
        self,
        rulebook: AnyRulebook,
        offer: Offer,
        found: pl.DataFrame,
        benchmark: Callable[[], Recalculated | None],
    ) -> pl.DataFrame:
        covered = rulebook.covered(self.products).sort("product_id")
        valid = lacking(covered, rejections(found, rulebook.id), "product_id")
        ratings = with_faults(self.portfolio["ratings"], found)
        context, findings = Context(self.study.report_date, self.study.year, ratings), []
        for products in valid.iter_slices(BATCH_SIZE):
            batch = score_batch(
                rulebook.inventory(self.portfolio.only(products)),
                rulebook,
                offer,
                context,
                benchmark(),
            )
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
            rows = at(rejected, variant=DEFAULT_VARIANT, status="rejected")
            section = review_of(rulebook.id).sections["mandatory_data"] if rulebook else None
            verdicts = at(
                rows,
                check="mandatory_data",
                verdict="fail",
                detail=pl.col("reason"),
                section=section,
            )
            self._write({"assessments": rows, "conformance": verdicts}, rulebook)

    def _write(self, tables: dict[str, pl.DataFrame], rulebook: AnyRulebook | None) -> None:
        for table in published.RESULT_TABLES:
            if (rows := tables.get(table.name)) is None:
                continue
            if table is published.UNIT_IMPACTS:
                rows = first_per(
                    lacking(rows, self._impact_ids, "impact_id"), ["impact_id", "indicator"]
                )
                self._impact_ids = pl.concat([self._impact_ids, rows.select("impact_id").unique()])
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

        def offer(rulebook: AnyRulebook, company: str | None, private: Datasets) -> Offer:
            visible = pl.col("company").is_null() | pl.col("company").eq(pl.lit(company, pl.String))
            method, age = rulebook.method(), rulebook.data_age_years
            return Offer(
                candidates(
                    tables[BINDINGS.name].filter(visible), found, rulebook.datasets, method.id
                ),
                background.shared,
                private,
                background.factors[method.id],
                method,
                age and study.report_date.year - age,
            )

        @cache
        def recalculated(rulebook: AnyRulebook) -> Recalculated | None:
            if (representative := rulebook.representative()) is None:
                return None
            inventory, note = representative
            scored = score_batch(inventory, rulebook, offer(rulebook, None, Datasets())).tables
            return Recalculated.of(scored, rulebook.stages[0].id, note) if scored else None

        rulebooks = study.active_rulebooks()
        datasets: dict[str | None, Datasets] = {None: background.shared}
        for name in store.companies():
            own = {table: rows.filter(company=name) for table, rows in tables.items()}
            own_found = found.filter(company=name)
            company = _Company(run, study, name, portfolio_of(own, own_found, study.year))
            progress.info("Calculating %s: %s products", name, f"{company.products.height:,}")
            private = datasets[name] = background.private(name)
            _write_datasets(run, name, private)
            findings.append(at(private.findings, company=name))
            for rulebook in rulebooks:
                assessed = company.assess(
                    rulebook,
                    offer(rulebook, name, private),
                    own_found,
                    partial(recalculated, rulebook),
                )
                findings.append(at(assessed, company=name))
            findings.append(unused(own[BINDINGS.name], company.activities))
            findings.append(unused(own["ratings"], company.activities, "unused_rating"))
            company.reject(of_unknown_type(company.products), own_found, None)
        store.put_findings(gather([*findings, *about_datasets(store, datasets)]))
