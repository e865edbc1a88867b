"""What one EPD declares: a product, a company's average or the average of a sector."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import polars as pl

from cradleline.documents import words
from cradleline.documents.details import Details, details_of_product
from cradleline.documents.layout import Table
from cradleline.documents.reports.subject import Subject
from cradleline.documents.uncertainty.intervals import Intervals
from cradleline.rulebooks.en15804.declaration import Declaration
from cradleline.rulebooks.en15804.numbers import RULES
from cradleline.rulebooks.en15804.tables.epd_form import EpdForm
from cradleline.rulebooks.en15804.tables.layout import OWN_PARAMETERS, RESULTS, DeclarationTable
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.sheets import LEAD, Cell, Presentation, Selection, Sheet

_NUMBER_IN_THE_PCR = re.compile(r"^Tables? [\d and,]+: (.)")
_COLUMNS_OF_IDS = ("Scenario", "Kind of data", "Source", "Balance", "Part")
_COLUMNS_OF_ACTIVITIES = ("Process", "Mix")


class Averaged(NamedTuple):
    """What an average consists of."""

    figures: pl.DataFrame
    """Its rows of the published table `averages`."""
    members: pl.DataFrame | None
    """Its products' `assessments`, each with its `weight`. A sector's average has None."""
    has_gaps: bool


@dataclass(frozen=True)
class Epd:
    """All that an EPD is written from. Indexing it by a published table's name gives its rows."""

    subject: Subject
    details: Details
    settings: Mapping[str, Any]
    """The settings of the study, as the run or the release has recorded them."""
    origin: str
    """The run or the release that holds the results, in words."""
    average: Averaged | None = None

    def __getitem__(self, name: str) -> pl.DataFrame:
        if name not in self._tables:
            self._tables[name] = self.subject[name]
        return self._tables[name]

    @cached_property
    def _tables(self) -> dict[str, pl.DataFrame]:
        return {}

    @property
    def assessment(self) -> dict[str, Any]:
        """Its row of `assessments`, or what stands for one in an average."""
        return self.subject.assessment

    @property
    def rulebook(self) -> AnyRulebook:
        """The rulebook, with the settings that the results were calculated with."""
        return self.subject.rulebook

    @property
    def form(self) -> EpdForm:
        """What the rulebook wants of the document."""
        return self.rulebook.epd if isinstance(self.rulebook, Declaration) else EpdForm()

    @property
    def name(self) -> str:
        """The name of the product or the average."""
        own = self.assessment
        return words.product_name(own["product_id"], own["name"], own["variant"])

    @property
    def unit(self) -> str:
        """The declared or functional unit, in words."""
        return str(self.assessment["declared_unit_words"])

    @property
    def is_of_sector(self) -> bool:
        """Whether it is a sector's average, of which only the released figures are known."""
        return self.average is not None and self.average.members is None

    @property
    def has_gaps(self) -> bool:
        """Whether the results leave out any flow for lack of data."""
        return self.average.has_gaps if self.average else not self["gaps"].is_empty()

    @property
    def software(self) -> str:
        """The software that calculated the results, with its version if that is recorded."""
        manifest = self.subject.run.manifest
        is_recorded = manifest["run_id"] == self.assessment.get("run_id", manifest["run_id"])
        return f"Cradleline {manifest['versions']['cradleline']}" if is_recorded else "Cradleline"

    @property
    def modules(self) -> list[str]:
        """The declared modules of EN 15804, in their order."""
        declared = {stage.module for stage in self.rulebook.stages if stage.declared}
        return [module for module in RULES.modules.value if module in declared]

    @cached_property
    def parameters(self) -> dict[str, Any]:
        """Each parameter's value by its name, and its text by the name with `_text` added."""
        return next(iter(self._selection.parameters.values()))

    @cached_property
    def intervals(self) -> Intervals:
        """The intervals of the results. An average has none."""
        return Intervals(self.subject)

    @cached_property
    def flows(self) -> pl.DataFrame:
        """The inventory lines of real flows, without those that only keep an indicator's books."""
        return self["inventory"].filter(pl.col("dataset").ne_missing("built in"))

    @cached_property
    def _selection(self) -> Selection:
        assessments = pl.DataFrame([self.assessment])
        return Selection(assessments, self.__getitem__, self.rulebook.listed_indicators())

    @cached_property
    def presentation(self) -> Presentation:
        """The rulebook's own tables and notes."""
        return self.rulebook.presentation(self._selection)

    def _topic(self, sheet: Sheet) -> str:
        if isinstance(self.rulebook, Declaration):
            return self.rulebook.topic_of(sheet)
        return RESULTS if sheet.scientific else OWN_PARAMETERS

    def tables(self, topic: str) -> list[Table]:
        """Return the rulebook's tables on a topic, such as `results`, unless they are empty."""
        sheets = (each for each in self.presentation.sheets if each.rows)
        return [as_table(sheet) for sheet in sheets if self._topic(sheet) == topic]

    def laid_out(self, topic: str, table: Table) -> Table:
        """Give one of the document's own tables the title and notes from the rulebook's layout."""
        listed: list[DeclarationTable] = []
        if isinstance(self.rulebook, Declaration):
            listed = [each for each in self.rulebook.layout.all_tables() if each.table == topic]
        if not listed:
            return table
        # The sheets of these topics hold more than the document's tables, and their titles say so.
        has_own_title = topic in ("content", "technical_data")
        title = table.title if has_own_title else _without_number(listed[0].title or table.title)
        notes = (*table.notes, *listed[0].notes)
        return Table(title, table.header, table.rows, notes, if_empty=table.if_empty)


def _without_number(title: str) -> str:
    """Drop the number that a table has in the PCR, since the document numbers its own."""
    return _NUMBER_IN_THE_PCR.sub(lambda match: match[1].upper(), title)


def _in_words(heading: str, cell: Cell) -> Cell:
    if heading in _COLUMNS_OF_ACTIVITIES and isinstance(cell, str):
        return words.activity_name(cell)
    if heading in _COLUMNS_OF_IDS and isinstance(cell, str) and cell.islower():
        return words.plain_name(cell.replace(" ", "_"))
    return cell


def as_table(sheet: Sheet) -> Table:
    """Make the table of a sheet, without the columns that name the product and its variant."""
    skipped = len(LEAD) if tuple(sheet.header[: len(LEAD)]) == LEAD else 0
    header = sheet.header[skipped:]
    rows = [list(map(_in_words, header, row[skipped:])) for row in sheet.rows]
    own = sheet._replace(header=[words.unit_name(heading) for heading in header], rows=rows)
    return Table.of(own, words.unit_name(_without_number(sheet.title)))


def epd_of_product(subject: Subject) -> Epd:
    """Return what the EPD of one assessment is written from."""
    own, run = subject.assessment, subject.run
    details = details_of_product(run, own["company"], own["product_id"], own["rulebook"])
    return Epd(subject, details, run.manifest["settings"], f"run {run.run_id}")
