"""Everything that the two parts of a PEF report are written from."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import polars as pl

from cradleline.documents import words
from cradleline.documents.details import Details, details_of_product
from cradleline.documents.layout import Blank
from cradleline.documents.pef.kept import KeptInputs, kept_inputs
from cradleline.documents.pef.rules import ReportRules, report_rules, stated
from cradleline.documents.reports.levers import Levers
from cradleline.documents.reports.parameters import ALLOCATION_AT
from cradleline.documents.reports.subject import Subject
from cradleline.documents.uncertainty.intervals import Intervals
from cradleline.model.catalog.methods import CLIMATE


@dataclass(frozen=True)
class ReportData:
    """One assessment, with the company's own entries and the inputs that its run has kept."""

    subject: Subject
    details: Details
    kept: KeptInputs

    @classmethod
    def of(cls, subject: Subject) -> Self:
        """Collect the data for the report on one assessment."""
        own = subject.assessment
        details = details_of_product(
            subject.run, own["company"], own["product_id"], own["rulebook"]
        )
        return cls(subject, details, kept_inputs(subject))

    @property
    def assessment(self) -> dict[str, Any]:
        """The row of `assessments`."""
        return self.subject.assessment

    @property
    def year(self) -> int:
        """The year whose production the study covers."""
        return int(self.subject.run.manifest["settings"]["year"])

    @property
    def rules(self) -> ReportRules:
        """What the rulebook prescribes for its reports."""
        return report_rules(self.subject.rulebook.id, self.subject.rulebook.title)

    @property
    def product_name(self) -> str:
        """The product's name, with its variant unless that is the base case."""
        own = self.assessment
        return words.product_name(own["product_id"], own["name"], own["variant"])

    @property
    def company_name(self) -> str:
        """The company's legal name, or else the name of its folder."""
        return self.details.text("owner") or str(self.assessment["company"])

    @property
    def sub_category(self) -> str:
        """The rulebook's sub-category to which the product belongs, in words."""
        category = self.assessment["sub_category"] or self.assessment["product_type"]
        return stated(self.rules.sub_categories, {}).get(category) or words.plain_name(category)

    @cached_property
    def climate(self) -> dict[str, Any] | None:
        """The row of `footprints` for climate change, if the rulebook reports it."""
        rows = self.subject["footprints"].filter(pl.col("indicator").is_in(CLIMATE))
        return next(rows.iter_rows(named=True), None)

    @cached_property
    def intervals(self) -> Intervals:
        """The intervals of the results, of which there are none unless the study asks for them."""
        return Intervals(self.subject)

    @cached_property
    def public_levers(self) -> Levers:
        """The levers that tell nothing of the recipe, if the study asks for levers."""
        return Levers(self.subject, public=True)

    @cached_property
    def parameters(self) -> dict[str, float | str | None]:
        """The published parameters by name, each as its number or else its text."""
        rows = self.subject["parameters"].select("parameter", "value", "text").rows()
        return {name: text if value is None else value for name, value, text in rows}

    @cached_property
    def verifier(self) -> str | None:
        """Who has verified this report, if it is verified.

        Only a row of `declarations` that names the rulebook counts, since a general row may speak
        of the product's EPD.
        """
        own = self.assessment
        rows = self.subject.run.table("declarations", own["company"]).filter(
            pl.col("product_id").fill_null(own["product_id"]) == own["product_id"],
            pl.col("average").is_null() & pl.col("verification").is_not_null(),
            rulebook=own["rulebook"],
        )
        return None if rows.is_empty() else self.details.text("verifier")

    @cached_property
    def co_production(self) -> pl.DataFrame | None:
        """The year's production of the co-products, each after that of its main product.

        The main product is this one or one of its intermediates. None if the table cannot be read.
        """
        if "production" not in self.kept.tables:
            return None
        made = [self.assessment["product_id"], *self.subject["inventory"]["intermediate"].unique()]
        rows = self.kept.tables["production"].filter(year=self.year)
        rows = rows.with_columns(main=pl.coalesce("co_product_of", "product_id"))
        is_co_product = pl.col("co_product_of").is_not_null()
        return rows.filter(
            pl.col("main").is_in(made), is_co_product.any().over("plant_id", "main")
        ).sort("plant_id", "main", is_co_product, maintain_order=True)

    @cached_property
    def allocation_factors(self) -> pl.DataFrame:
        """The `plant`, `basis` and `factor` of each allocation, if the rulebook publishes them."""
        name = pl.col("parameter")
        rows = self.subject["parameters"].filter(name.str.starts_with(ALLOCATION_AT))
        return rows.select(plant=name.str.strip_prefix(ALLOCATION_AT), basis="text", factor="value")

    def entry(self, column: str, what: str) -> str | Blank:
        """Return the company's entry in `declarations`, or a marked blank for it."""
        return self.details.text(column) or Blank(f"{what} (declarations, column {column})")

    def input_rows(self, table: str) -> pl.DataFrame | None:
        """Return the product's rows of an input table, or None if the table cannot be read."""
        if table not in self.kept.tables:
            return None
        return self.kept.tables[table].filter(product_id=self.assessment["product_id"])

    def stage_name(self, stage: str) -> str:
        """Name a stage, or a life cycle stage that holds several, after its number."""
        if whole := self.subject.review.life_cycle_stages.get(stage):
            return f"{stage} {whole.name}"
        return words.stage_name(stage, self.subject.rulebook)
