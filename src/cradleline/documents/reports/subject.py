"""The one assessment that a report is about."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.documents.reports.omissions import left_out_ingredients
from cradleline.documents.reports.pages import percent, table
from cradleline.documents.verdicts import verdict_name, verdict_reason
from cradleline.model.catalog.methods import CLIMATE
from cradleline.model.frames import first_per, lookup
from cradleline.results import citations
from cradleline.results.findings.listed import of_product
from cradleline.results.interpretation.numbers import Review, review_for
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.sheets import Sheet
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.published import published_rulebook


@dataclass(frozen=True)
class Subject:
    """One row of `assessments`. Indexing it by the name of a table gives its rows there."""

    run: PublishedRun
    assessment: dict[str, Any]

    def __getitem__(self, name: str) -> pl.DataFrame:
        if name not in self._tables:
            own = self.assessment
            key = {column: own[column] for column in ("product_id", "rulebook", "variant")}
            self._tables[name] = self.run.scan(name, own["company"]).filter(**key).collect()
        return self._tables[name]

    @cached_property
    def _tables(self) -> dict[str, pl.DataFrame]:
        """The tables that have been read so far."""
        return {}

    @cached_property
    def rulebook(self) -> AnyRulebook:
        """Its rulebook, with the settings that the run had."""
        return published_rulebook(self.run, self.assessment["rulebook"])

    @property
    def statements(self) -> list[str]:
        """What its rulebook states about itself, if anything."""
        return [self.rulebook.statement] if self.rulebook.statement else []

    @property
    def review(self) -> Review:
        """What its rulebook checks a study against."""
        return review_for(self.rulebook)

    @property
    def is_complete(self) -> bool:
        """Whether its status is `ok` and each of its indicators is complete."""
        return self.assessment["status"] == "ok" and self["footprints"]["complete"].all()

    @cached_property
    def understated(self) -> list[str]:
        """The indicators that the background data does not cover in full."""
        return self["footprints"].drop_nulls("understated")["indicator"].to_list()

    @cached_property
    def carbon_footprint(self) -> dict[str, Any] | None:
        """Its row of `cradle_to_gate` for climate change, unless the run has no such table."""
        rows = self["cradle_to_gate"].filter(pl.col("indicator").is_in(CLIMATE))
        return next(rows.iter_rows(named=True), None)

    @property
    def takes_generic_indicators(self) -> bool:
        """Whether a binding completes a dataset, such as a supplier's, from a generic one."""
        adapted = self["inventory"]["adapted"]
        return bool(adapted.str.contains("generic_dataset=", literal=True).any())

    @cached_property
    def left_out(self) -> str | None:
        """A sentence on the ingredients that have no dataset, if there are any."""
        if (gaps := self["gaps"]).is_empty():
            return None
        lines = self["inventory"]
        impacts = self.run.scan("unit_impacts", self.assessment["company"])
        impacts = impacts.filter(pl.col("impact_id").is_in(lines["impact_id"].implode()))
        return left_out_ingredients(lines, gaps, impacts.collect())

    @property
    def takes_starter_bindings(self) -> bool:
        """Whether any of its datasets was chosen by Cradleline's starter bindings."""
        return "starter_binding" in self.findings()["check"]

    def named(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Attach each dataset's `name`."""
        known = pl.concat(
            self.run.table("datasets", owner) for owner in (self.assessment["company"], None)
        )
        key = ["dataset", "version"]
        return lookup(
            rows,
            first_per(known, key).select(*key, "name", "valid_until", valid_in="location"),
            key,
        )

    @cached_property
    def plant_names(self) -> dict[str, str]:
        """The name of each of the company's plants that has one of its own, by its id."""
        if (company := self.assessment["company"]) is None:
            return {}
        plants = first_per(self.run.table("plant_names", company), "plant_id")
        return dict(plants.filter(pl.col("name").is_unique()).select("plant_id", "name").rows())

    def plant_name(self, column: str = "plant_id") -> pl.Expr:
        """Name the plant of each row. One without a name, as in an older run, keeps its id."""
        return pl.col(column).cast(pl.String).replace(self.plant_names)

    def plant_column(self) -> pl.Expr:
        """Name the plant of each inventory line, or of none if the product has only one."""
        has_several = self["inventory"]["plant_id"].drop_nulls().n_unique() > 1
        return pl.when(has_several).then(self.plant_name())

    def short_citation(self) -> pl.Expr:
        """Cite a row's rule. A place in the rulebook itself goes without the document's title."""
        title = f"{self.rulebook.cited_document()}, "
        return citations.IN_WORDS.str.replace_all(title, "", literal=True)

    def conformance(self, confidential: bool) -> Sheet:
        """Make the table of conformance checks. The public one names no material."""
        rows = self["conformance"]
        reasons = [
            verdict_reason(check, verdict, detail, public=not confidential)
            for check, verdict, detail in rows.select("check", "verdict", "detail").rows()
        ]
        is_rating = pl.col("check").is_in(["study_dqr", "company_dataset"])
        columns: dict[str, str | pl.Expr] = {
            "Check": words.named("check", verdict_name),
            "Verdict": "verdict",
            "Citation": self.short_citation(),
            "DQR": pl.when(is_rating).then(words.rating("value")),
            "Share of score, %": pl.when(~is_rating).then(percent("value")),
            "Reason": pl.lit(pl.Series(reasons, dtype=pl.String)),
        }
        return table(
            "Conformance",
            rows,
            columns,
            "The verdict “report” means that the rulebook allows it if the report says so.",
        )

    def findings(self) -> pl.DataFrame:
        """Return the findings on the product, its company's tables and the datasets it uses."""
        own = self.assessment
        return of_product(
            self.run,
            own["company"],
            own["product_id"],
            rulebook=own["rulebook"],
            variant=own["variant"],
        )
