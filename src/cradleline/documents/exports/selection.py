"""Some assessments of one company and rulebook, and the sheets that every rulebook has."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from cradleline.documents.exports.workbook import Cell, Sheet
from cradleline.model.catalog.methods import methods
from cradleline.model.frames import expand, first_per, having, lookup, totals
from cradleline.results.findings.listed import doubts_about_datasets
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import rulebook_of
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.published.understated import UNDERSTATED, understated_notes

LEAD = ("Product", "Variant")
NOT_DECLARED, INCOMPLETE = "ND", "incomplete"
LEGEND = f"{NOT_DECLARED}: not declared. {INCOMPLETE}: see the sheet Gaps."

Parameters = Mapping[str, Cell]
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
class Selection:
    run: PublishedRun
    company: str
    rulebook: str
    assessments: pl.DataFrame

    def table(self, name: str) -> pl.DataFrame:
        products = pl.col("product_id").is_in(self.assessments["product_id"].implode())
        rows = self.run.scan(name, self.company).filter(products, rulebook=self.rulebook).collect()
        return having(rows, self.assessments, ASSESSMENT)

    @cached_property
    def parameters(self) -> dict[tuple[str, str], dict[str, Cell]]:
        """Of each calculated assessment. A text beside a number is under `<name>_text`."""
        calculated = self.assessments.filter(pl.col("status") != "rejected")
        found = {
            (row["product_id"], row["variant"]): row for row in calculated.iter_rows(named=True)
        }
        for product, variant, name, value, text in (
            self.table("parameters").select(*ASSESSMENT, "parameter", "value", "text").rows()
        ):
            found[product, variant] |= {name: value, f"{name}_text": text}
        return found

    def listed(
        self,
        name: str,
        title: str,
        entries: Sequence[tuple[str, str, str]],
        notes: Sequence[str] = (),
    ) -> Sheet:
        """Each entry is a label, a parameter and its unit. Absent ones are left out."""
        rows = [
            (*key, label, own[parameter], unit)
            for key, own in self.parameters.items()
            for label, parameter, unit in entries
            if own.get(parameter) is not None
        ]
        return Sheet(name, title, (*LEAD, "Parameter", "Value", "Unit"), rows, notes)

    def general(self, unit: str, notes: Sequence[str]) -> Sheet:
        manifest = self.run.manifest
        columns = [*ASSESSMENT, "name", "product_type", "method", "status", "reason"]
        findings = self.run.table("findings", self.company).filter(
            check="rulebook_expired", rulebook=self.rulebook
        )
        about = [
            f"Owner: {self.company}. Results are per {unit}. Production year "
            f"{manifest['settings']['year']}.",
            f"Cradleline {manifest['versions']['cradleline']}, run {self.run.run_id}. These "
            f"tables are not verified.",
            *findings["message"],
            *notes,
        ]
        header = (*LEAD, "Name", "Type", "Method", "Status", "Reason")
        return Sheet(
            "General",
            manifest["versions"]["rulebooks"][self.rulebook],
            header,
            self.assessments.select(columns).rows(),
            about,
        )

    def results(
        self, tables: Mapping[str, Mapping[str, str]], columns: Mapping[str, Sequence[str]]
    ) -> Iterator[Sheet]:
        """A sheet per table of labelled indicators. Each column sums its declared modules."""
        key, stages = [*ASSESSMENT, "indicator"], self.table("stage_results").filter("declared")
        footprints = self._with_undeclared(self.table("footprints"))
        rows = footprints.select(*key, "unit")
        for number, modules in enumerate(columns.values()):
            value = pl.when("complete").then("value")
            sums = totals(
                stages.filter(pl.col("module").is_in(modules)), key, **{f"value {number}": value}
            )
            rows = lookup(rows, sums.with_columns(pl.lit(True).alias(f"declared {number}")), key)
        for name, labels in tables.items():
            own = rows.filter(pl.col("indicator").is_in(list(labels))).rows()
            cells = [
                (product, variant, labels[indicator], unit, *_cells(rest))
                for product, variant, indicator, unit, *rest in own
            ]
            header = (*LEAD, "Indicator", "Unit", *columns)
            sheet = Sheet(name, name, header, cells, [LEGEND], scientific=True)
            yield with_understated(
                sheet, footprints.filter(pl.col("indicator").is_in(list(labels)))
            )

    def _with_undeclared(self, footprints: pl.DataFrame) -> pl.DataFrame:
        """Add a row without values for each indicator that the study gives as ND."""
        rulebook = rulebook_of(self.rulebook, self.run.manifest["settings"])
        if not rulebook.not_declared:
            return footprints
        listed = methods()[rulebook.settings.method].only(type(rulebook).indicators).table()
        assessments = footprints.select(ASSESSMENT).unique(maintain_order=True)
        rows = expand(assessments, listed.select("indicator", "unit"))
        return lookup(rows, footprints.drop("unit"), [*ASSESSMENT, "indicator"])

    def datasets(self) -> Sheet:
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
            [f"Doubtful: {message}" for message in doubts["message"].unique(maintain_order=True)],
        )

    def gaps(self) -> Sheet:
        kind = pl.when("accepted").then(pl.lit("accepted")).otherwise(pl.lit("open"))
        rows = self.table("gaps").select(*ASSESSMENT, "stage", "activity", kind, "reason").rows()
        findings = self.run.table("findings", self.company).filter(
            pl.col("check").is_in(_GAP_CHECKS),
            pl.col("product_id").is_in(self.assessments["product_id"].implode()).fill_null(True),
            rulebook=self.rulebook,
        )
        return Sheet(
            "Gaps",
            "What the results leave out",
            (*LEAD, "Stage", "Activity", "Gap", "Reason"),
            rows,
            findings["message"].unique(maintain_order=True).to_list(),
        )


def with_understated(sheet: Sheet, footprints: pl.DataFrame) -> Sheet:
    """Add a column that marks the understated rows, if there are any, and their reasons as notes.

    The `footprints` are those of the sheet's rows, in their order.
    """
    if not (notes := understated_notes(footprints)):
        return sheet
    pairs = zip(sheet.rows, footprints[UNDERSTATED], strict=True)
    return sheet._replace(
        header=(*sheet.header, "Remark"),
        rows=[(*row, UNDERSTATED if reason else None) for row, reason in pairs],
        notes=(*sheet.notes, *notes),
    )


def _cells(pairs: Sequence[float | None]) -> Iterator[Cell]:
    for value, declared in zip(pairs[::2], pairs[1::2], strict=True):
        yield NOT_DECLARED if not declared else INCOMPLETE if value is None else value
