"""The sheets of a workbook: those of the rulebook, between those that every workbook has."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from cradleline.documents.details import details_of_product
from cradleline.documents.exports.analyses import Analyses
from cradleline.documents.exports.naming import with_names
from cradleline.documents.verdicts import in_words
from cradleline.documents.words import (
    MICROPOINTS_PER_POINT,
    SCORE_UNIT,
    named,
    with_indicator_names,
)
from cradleline.model.frames import first_per, having, lookup
from cradleline.model.understated import UNDERSTATED
from cradleline.results.findings.listed import doubts_about_datasets
from cradleline.results.units import with_units
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.sheets import (
    COMMON_SHEETS,
    LEAD,
    Presentation,
    Selection,
    Sheet,
    cradle_to_gate_sheet,
)
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.published import published_rulebook

_LONGEST_NAME = 31
_GAP_CHECKS = (
    "missing_indicator",
    "unknown_material",
    "carbon_balance",
    "energy_balance",
    "life_cycle_mass_balance",
    "carbon_counted_twice",
    "dataset_disagrees",
    "credit_inside_module",
    "feedstock_not_in_dataset",
    "feedstock_in_dataset",
    "accessory",
    "site_waste",
    "packaging_counted_twice",
    "exported_energy",
    "incineration_dataset",
    "data_age",
    "proxy",
)


@dataclass(frozen=True)
class ResultTables:
    """The tables of some assessments of one company under one rulebook."""

    run: PublishedRun
    company: str
    rulebook: AnyRulebook
    assessments: pl.DataFrame

    @classmethod
    def of(cls, run: PublishedRun, assessments: pl.DataFrame) -> "ResultTables":
        """Choose rows of the table `assessments`, which must share their company and rulebook."""
        settings = run.manifest["settings"]
        rulebook = published_rulebook(run, assessments["rulebook"][0])
        return cls(run, assessments["company"][0], rulebook, with_units(assessments, settings))

    def table(self, name: str) -> pl.DataFrame:
        """Read the assessments' rows of a published table."""
        products = pl.col("product_id").is_in(self.assessments["product_id"].implode())
        rows = self.run.scan(name, self.company).filter(products, rulebook=self.rulebook.id)
        return having(rows.collect(), self.assessments, ASSESSMENT)

    @cached_property
    def presentation(self) -> Presentation:
        """The rulebook's own tables and notes."""
        selection = Selection(self.assessments, self.table, self.rulebook.listed_indicators())
        return self.rulebook.presentation(selection)

    def sheets(self, *, with_intermediates: bool = False) -> list[Sheet]:
        """Return all sheets of the workbook, in their order.

        `with_intermediates` adds what is of the whole company: its sold intermediates and levers.
        """
        own = list(self.presentation.sheets)
        if with_intermediates:
            own += self._sold_intermediates()
        analyses = Analyses(self.run, self.company, self.rulebook, self.table)
        named = with_unique_names([*own, *analyses.sheets(with_company=with_intermediates)])
        own, further = named[: len(own)], named[len(own) :]
        sheets = [self._general(), *own, self._datasets(), self._gaps(), *further]
        return [with_names(sheet, self.rulebook) for sheet in sheets]

    def _sold_intermediates(self) -> Iterator[Sheet]:
        """An intermediate that is sold has results per kg, although it is not assessed."""
        results, assessed = (
            self.run.scan(name, self.company).filter(rulebook=self.rulebook.id)
            for name in ("cradle_to_gate", "assessments")
        )
        sold = results.join(assessed, "product_id", "anti", maintain_order="left").collect()
        if not sold.is_empty():
            title = "Intermediates that are sold: cradle to gate, per kg"
            yield cradle_to_gate_sheet(sold, "Sold intermediates", title)

    def notes(self) -> list[str]:
        """Say whose results these are, what they refer to, and that nobody has verified them."""
        manifest, words = self.run.manifest, self.assessments["declared_unit_words"][0]
        is_pef = self.rulebook.method().is_ef
        expired = self.run.table("findings", self.company).filter(
            check="rulebook_expired", rulebook=self.rulebook.id
        )
        owner = details_of_product(self.run, self.company, None).text("owner") or self.company
        notes = [
            f"Owner: {owner}. Results are per {'functional unit' if is_pef else words}. "
            f"Production year {manifest['settings']['year']}.",
            f"Cradleline {manifest['versions']['cradleline']}, run {self.run.run_id}. These "
            f"tables are not verified.",
            *expired["message"],
            *self.presentation.notes,
        ]
        if is_pef:
            notes.append(f"The functional unit is {words}.")
        return notes

    def _general(self) -> Sheet:
        ids = (*ASSESSMENT, "name", "product_type", "method", "status", "reason")
        headings = (*LEAD, "Name", "Type", "Method", "Status", "Reason")
        columns = dict(zip(headings, map(pl.col, ids), strict=True))
        if self.rulebook.method().is_ef:
            columns[f"Single score, {SCORE_UNIT}"] = pl.col("single_score") * MICROPOINTS_PER_POINT
            if self.assessments[UNDERSTATED].is_not_null().any():
                is_understated = pl.col(UNDERSTATED).is_not_null()
                columns["Remark"] = pl.when(is_understated).then(pl.lit(UNDERSTATED))
        return Sheet(
            "General",
            self.run.manifest["versions"]["rulebooks"][self.rulebook.id],
            list(columns),
            self.assessments.select(**columns).rows(),
            [*self.notes(), "The sheet Gaps lists what the results leave out."],
        )

    def _datasets(self) -> Sheet:
        used = (
            self.table("inventory")
            .select("activity", "dataset", "version")
            .drop_nulls("dataset")
            .unique()
        )
        known = pl.concat(self.run.table("datasets", owner) for owner in (self.company, None))
        rows = lookup(
            used, first_per(known, ["dataset", "version"]), ["dataset", "version"], "inner"
        )
        shown = rows.select(
            "activity",
            "name",
            "location",
            pl.col("reference_year").cast(pl.String),
            "source",
            "dataset",
            "version",
        )
        doubts = doubts_about_datasets(self.run.table("findings", self.company))
        doubts = doubts.filter(pl.col("subject").is_in(rows["dataset"].implode()))
        return Sheet(
            "Datasets",
            "Background data",
            ("Activity", "Name", "Location", "Year", "Source", "Id", "Version"),
            shown.sort(shown.columns).rows(),
            [f"Doubtful: {message}" for message in _messages(doubts)],
        )

    def _without_other_products(self, findings: pl.DataFrame) -> pl.DataFrame:
        """Leave out the findings on materials and activities that only other products use."""
        is_chosen = pl.col("product_id").is_in(self.assessments["product_id"].implode())
        subjects = findings.filter(pl.col("product_id").is_null())["subject"].drop_nulls()
        lines = self.run.scan("inventory", self.company).filter(
            pl.col("activity").is_in(subjects.implode()), rulebook=self.rulebook.id
        )
        uses = lines.group_by("activity").agg(is_used=is_chosen.any())
        others = uses.filter(~pl.col("is_used")).collect()["activity"]
        return findings.filter(~pl.col("subject").is_in(others.implode()).fill_null(False))

    def _gaps(self) -> Sheet:
        kind = pl.when("accepted").then(pl.lit("accepted")).otherwise(pl.lit("open"))
        gaps, reason = self.table("gaps"), named("reason", in_words)
        rows = gaps.select(*ASSESSMENT, "stage", "activity", kind, reason).rows()
        findings = self.run.table("findings", self.company).filter(
            pl.col("check").is_in(_GAP_CHECKS),
            pl.col("product_id").is_in(self.assessments["product_id"].implode()).fill_null(True),
            rulebook=self.rulebook.id,
        )
        findings = self._without_other_products(findings)
        return Sheet(
            "Gaps",
            "What the results leave out",
            (*LEAD, "Stage", "Activity", "Gap", "Reason"),
            rows,
            _messages(findings) or ([] if rows else ["There is no data gap."]),
        )


def _messages(findings: pl.DataFrame) -> list[str]:
    """List each message once. A material keeps its id, by which programs find it."""
    return list(map(with_indicator_names, findings["message"].unique(maintain_order=True)))


def with_unique_names(sheets: Sequence[Sheet]) -> list[Sheet]:
    """Shorten each name to what a workbook allows, and number one that an earlier sheet has."""
    taken, named = {name.casefold() for name in COMMON_SHEETS}, []
    for sheet in sheets:
        name, number = sheet.name[:_LONGEST_NAME], 1
        while name.casefold() in taken:
            number += 1
            suffix = f" ({number})"
            name = sheet.name[: _LONGEST_NAME - len(suffix)] + suffix
        taken.add(name.casefold())
        named.append(sheet._replace(name=name))
    return named
