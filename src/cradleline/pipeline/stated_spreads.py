"""What a company's draws rest on: its ratings, and the ranges and spreads that are stated."""

from dataclasses import dataclass, field
from functools import cached_property

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.model.findings import (
    Severity,
    flag,
    format_message,
    gather,
    rejections,
    with_faults,
)
from cradleline.model.frames import empty, having, lacking, stack
from cradleline.model.tables.background import BINDINGS
from cradleline.model.tables.datasets import DATASETS
from cradleline.model.tables.stated_spreads import IGNORED, UNCERTAINTIES
from cradleline.pipeline.calculation.results import Results
from cradleline.quality.validation.company import portfolio_of
from cradleline.readers.input_tables import Tables
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.interpretation.ratings import Context
from cradleline.results.uncertainty.contributions import in_total
from cradleline.results.uncertainty.rebuilt import Rebuilder, about_steps
from cradleline.results.uncertainty.rebuilt_amounts import amount_variations
from cradleline.results.uncertainty.sources import SOURCE, amount_rows
from cradleline.results.uncertainty.spreads import Spreads
from cradleline.results.uncertainty.statements import (
    INPUTS,
    STATED,
    Statements,
    amount_inputs,
    property_inputs,
)
from cradleline.results.uncertainty.variations import Variation
from cradleline.results.uncertainty.written import with_spread_read
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.study.uncertainty import Pedigree

_UNUSED = "spread_unused"


def unreadable_spreads(bindings: pl.DataFrame) -> pl.DataFrame:
    """Warn of each binding whose spread cannot be read."""
    faulty = with_spread_read(bindings.drop_nulls("spread")).drop_nulls("spread_fault")
    message = pl.col("spread_fault") + " The intervals take the dataset's spread from its ratings."
    return flag(faulty, "warning", IGNORED, message, column="spread", subject=pl.col("activity"))


def _undrawn(bindings: pl.DataFrame, drawn: pl.DataFrame, severity: Severity) -> pl.DataFrame:
    """Report each binding whose spread is sound, and is `stated_in` none of the `drawn` spreads."""
    rows = with_spread_read(bindings.drop_nulls("spread")).drop_nulls("low_share")
    message = format_message(
        "No result draws a dataset through this binding of {}, so its spread has no effect. An "
        "elementary flow has no spread, and module D is in no total.",
        "activity",
    )
    rows = lacking(rows.with_columns(stated_in=SOURCE), drawn, "stated_in")
    return flag(rows, severity, _UNUSED, message, column="spread", subject=pl.col("activity"))


def about_study_spreads(bindings: pl.DataFrame, drawn: pl.LazyFrame) -> pl.DataFrame:
    """Report the spreads of the study's bindings that are unreadable, or that no company draws.

    A study may well bind more than its companies use, so the latter are only notes.
    """
    if not bindings["spread"].count():
        return gather([])
    return gather([unreadable_spreads(bindings), _undrawn(bindings, drawn.collect(), "info")])


@dataclass(frozen=True)
class CompanySpreads:
    """The spreads of one company in a run or a scenario, and the findings on those stated."""

    results: Results
    name: str
    pedigree: Pedigree
    parameters: pl.LazyFrame
    """Its published table `parameters`."""
    declared: "CompanySpreads | None" = None
    """Of a scenario: those of the run itself."""
    _on_properties: list[pl.DataFrame] = field(default_factory=list)
    _available: dict[str, AvailableDatasets] = field(default_factory=dict)

    @cached_property
    def tables(self) -> Tables:
        """Its input tables."""
        return self.results.inputs.tables(self.name)

    @property
    def validated(self) -> pl.DataFrame:
        """The findings of validation."""
        return self.results.validated[self.name].findings

    @cached_property
    def inputs(self) -> pl.DataFrame:
        """All that a range can be stated for, with its value."""
        tables = self.results.inputs.tables(self.name, as_typed=True)
        # Levers apply to the ends as well, so the value must be the one before them.
        has_levers = self.results.inputs.improvements(self.name)
        source = self.declared if self.declared and has_levers else self
        parameters = source.parameters.select("product_id", "parameter", "value").collect()
        of_products = property_inputs(self.name, tables["products"], parameters)
        return stack([amount_inputs(self._amount_rows(tables)), of_products], INPUTS)

    def _amount_rows(self, tables: Tables) -> pl.DataFrame:
        declared = self.declared.tables if self.declared else None
        return amount_rows(self.name, tables, self.results.inputs.study.year, declared)

    @cached_property
    def _statements(self) -> Statements:
        faults, rows = self.validated.filter(check=IGNORED), self.tables[UNCERTAINTIES.name]
        rows = lacking(rows, faults.filter(pl.col("row").is_null()), "file")
        rows = lacking(rows, rejections(self.validated), "product_id")
        rows = lacking(rows, faults, ["file", "row"]).filter(
            pl.col("year").eq(self.results.inputs.study.year).fill_null(True)
        )
        if rows.is_empty():
            return Statements(empty(STATED), empty(STATED), gather([]))
        declared = dict(self.declared.inputs["input", "value"].rows()) if self.declared else None
        return Statements.of(rows, self.inputs, declared)

    @cached_property
    def _private(self) -> Datasets:
        return self.results.background.private(self.name, self.tables, self.validated)

    def _available_under(self, rulebook: AnyRulebook) -> AvailableDatasets:
        if rulebook.id not in self._available:
            self._available[rulebook.id] = self.results.background.available(
                rulebook, self._private, self.tables[BINDINGS.name], self.validated
            )
        return self._available[rulebook.id]

    @cached_property
    def spreads(self) -> Spreads:
        """The spreads of its inputs and datasets."""
        inputs, tables = self.results.inputs, self.tables
        shared, private = (
            stored.read(DATASETS.name, DATASETS.schema)
            for stored in (self.results.of_study.tables, self.results.of_company(self.name).tables)
        )
        datasets = pl.concat(
            [shared.with_columns(is_private=False), private.with_columns(is_private=True)]
        )
        given = (inputs.study_bindings, tables[BINDINGS.name])
        bindings_matter = private.height or any(rows["spread"].count() for rows in given)
        ratings = with_faults(tables["ratings"], self.validated)
        return Spreads(
            company=self.name,
            tables=tables,
            amounts=self._amount_rows(tables),
            datasets=datasets,
            context=Context(inputs.study.report_date, inputs.study.year, ratings),
            pedigree=self.pedigree,
            stated=self._statements.stated,
            bindings_under=self._bindings_under if bindings_matter else None,
        )

    def _bindings_under(self, rulebook: AnyRulebook) -> pl.DataFrame:
        return self._available_under(rulebook).bindings

    @cached_property
    def _portfolio(self) -> Portfolio:
        return portfolio_of(self.tables, self.validated, self.results.inputs.study.year)

    def variations(
        self, rulebook: AnyRulebook, assessments: pl.DataFrame, inventory: pl.DataFrame
    ) -> list[Variation]:
        """Build the inventories of some assessments again, at the ends of the stated ranges."""
        if (stated := self._statements.stated).is_empty():
            return []
        rebuilder = Rebuilder(
            self._portfolio,
            rulebook,
            self._available_under(rulebook),
            assessments.with_row_index("result"),
            self.results.inputs.improvements(self.name),
        )
        variations, findings = rebuilder.of_properties(stated)
        self._on_properties.append(findings)
        lines = in_total(inventory, rulebook)
        return [*variations, *amount_variations(rebuilder, lines, self.spreads)]

    def faults(self) -> pl.DataFrame:
        """Report the ranges and spreads that cannot be used, although their cells are valid."""
        on_bindings = unreadable_spreads(self.tables[BINDINGS.name])
        faults = gather([self._statements.findings, *self._on_properties, on_bindings])
        return set_columns(faults.unique(maintain_order=True), company=self.name)

    def faults_of_scenario(self) -> pl.DataFrame:
        """Report the ranges and spreads that a scenario cannot use, but the run itself can."""
        assert self.declared is not None
        faults = gather([self.validated.filter(check=IGNORED), self.faults()])
        known = gather([self.declared.validated.filter(check=IGNORED), self.declared.faults()])
        own = faults.join(known, ["file", "row"], "anti", nulls_equal=True, maintain_order="left")
        lead = f"In the scenario {self.results.inputs.scenario}: "
        return own.with_columns(message=lead + pl.col("message"))

    def findings(self, drawn: pl.DataFrame) -> pl.DataFrame:
        """Report what is stated and not used, given the rows of `spreads` that have been drawn."""
        statements, faults = self._statements, self.faults()
        if drawn.is_empty():  # Without any result, the rejections say all that there is to mend.
            return faults
        used = drawn.select("input", "stated_in").drop_nulls()
        idle = lacking(lacking(statements.rows, used, "stated_in"), faults, ["file", "row"])
        message = format_message(
            "No result changes with {} as this row states it, so the row has no effect. A narrower "
            "row may replace it, or no rulebook uses it for a product with a result.",
            "name",
        )
        found = [
            faults,
            flag(idle, "warning", _UNUSED, message, subject=pl.col("name"), product_id=None),
            _undrawn(self.tables[BINDINGS.name], used, "warning"),
            about_steps(having(statements.stated, used, "input"), self.tables["thicknesses"]),
        ]
        return set_columns(gather(found), company=self.name)
