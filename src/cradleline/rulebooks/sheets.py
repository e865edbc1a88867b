"""The tables in which a rulebook presents its results, and the published rows that fill them.

A rulebook says which tables there are. It does not know whether they become a workbook or a page.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import polars as pl

from cradleline.model.frames import expand, lookup, totals
from cradleline.model.understated import UNDERSTATED, understated_notes
from cradleline.rulebooks.lines import ASSESSMENT

Cell = str | float | None

LEAD = ("Product", "Variant")
"""The first columns of a table with rows by assessment. A page about one leaves them out."""
NOT_DECLARED, INCOMPLETE = "ND", "incomplete"
LEGEND = (
    f"{NOT_DECLARED}: not declared. {INCOMPLETE}: a dataset or a value that it needs is missing."
)
COMMON_SHEETS = ("General", "Datasets", "Gaps")
"""The sheets that every workbook has besides those of its rulebook."""


class Sheet(NamedTuple):
    """One table, as a sheet of a workbook or as a section of a page."""

    name: str
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()
    scientific: bool = False
    """Whether its numbers are results, each shown in the format of its row's indicator."""
    warning: str = ""
    """What a workbook says above the table, where nobody can miss it."""


class Presentation(NamedTuple):
    """A rulebook's tables in their order, and the notes that stand before them."""

    sheets: Sequence[Sheet]
    notes: Sequence[str] = ()


class Entry(NamedTuple):
    """A row of a table of parameters."""

    label: str
    parameter: str
    """A name in the published table `parameters`, or a column of `assessments`."""
    unit: str = ""


@dataclass(frozen=True)
class Selection:
    """The published results of some assessments of one company under one rulebook."""

    assessments: pl.DataFrame
    table: Callable[[str], pl.DataFrame]
    """Reads those assessments' rows of the published table of that name."""
    indicators: pl.DataFrame
    """The `indicator` and `unit` of each result in reporting order, also of those given as ND."""

    @cached_property
    def parameters(self) -> dict[tuple[str, str], dict[str, Cell]]:
        """The parameters and the columns of each calculated assessment, by product and variant.

        The text of a parameter is under its name with `_text` added.
        """
        calculated = self.assessments.filter(pl.col("status") != "rejected")
        found = {
            (row["product_id"], row["variant"]): row for row in calculated.iter_rows(named=True)
        }
        rows = self.table("parameters").select(*ASSESSMENT, "parameter", "value", "text")
        for product, variant, name, value, text in rows.rows():
            found[product, variant] |= {name: value, f"{name}_text": text}
        return found

    def listed(
        self, name: str, title: str, entries: Sequence[Entry], notes: Sequence[str] = ()
    ) -> Sheet:
        """Make a table of parameters. An assessment has no row for one that it lacks."""
        rows = [
            (*key, label, own[parameter], unit)
            for key, own in self.parameters.items()
            for label, parameter, unit in entries
            if own.get(parameter) is not None
        ]
        return Sheet(name, title, (*LEAD, "Parameter", "Value", "Unit"), rows, notes)

    @cached_property
    def _stage_results(self) -> pl.DataFrame:
        return self.table("stage_results").filter("declared")

    @cached_property
    def _footprints(self) -> pl.DataFrame:
        """The footprints, with a row without values for each indicator that is given as ND."""
        footprints = self.table("footprints")
        assessments = footprints.select(ASSESSMENT).unique(maintain_order=True)
        rows = expand(assessments, self.indicators.select("indicator", "unit"))
        return lookup(rows, footprints.drop("unit"), [*ASSESSMENT, "indicator"])

    def results(
        self,
        name: str,
        labels: Mapping[str, str],
        columns: Mapping[str, Sequence[str]],
        *,
        by: str = "module",
        factors: pl.DataFrame | None = None,
    ) -> Sheet:
        """Make a table of results, with a row for each indicator that `labels` names.

        Each of the `columns` is the sum of its declared modules, or of its stages if `by` is
        "stage". With `factors`, each assessment's results are multiplied by its `factor`, and an
        assessment without one is left out.
        """
        key, stages = [*ASSESSMENT, "indicator"], self._stage_results
        footprints = self._footprints.filter(pl.col("indicator").is_in(list(labels)))
        stages = stages.filter(pl.col("indicator").is_in(list(labels)))
        if factors is not None:
            known = factors.drop_nulls("factor").select(*ASSESSMENT, "factor")
            footprints = lookup(footprints, known, ASSESSMENT, "inner")
            stages = lookup(stages, known, ASSESSMENT, "inner")
            stages = stages.with_columns(pl.col("value") * pl.col("factor"))
        rows = footprints.select(*key, "unit")
        for number, parts in enumerate(columns.values()):
            value = {f"value {number}": pl.when("complete").then("value")}
            sums = totals(stages.filter(pl.col(by).is_in(parts)), key, **value)
            rows = lookup(rows, sums.with_columns(pl.lit(True).alias(f"declared {number}")), key)
        cells = [
            (product, variant, labels[indicator], unit, *_result_cells(rest))
            for product, variant, indicator, unit, *rest in rows.rows()
        ]
        header = (*LEAD, "Indicator", "Unit", *columns)
        sheet = Sheet(name, name, header, cells, [LEGEND], scientific=True)
        return with_understated(sheet, footprints)


def _result_cells(pairs: Sequence[float | None]) -> Iterator[Cell]:
    """Turn each value, and the flag after it that says whether it is declared, into one cell."""
    for value, is_declared in zip(pairs[::2], pairs[1::2], strict=True):
        if not is_declared:
            yield NOT_DECLARED
        else:
            yield INCOMPLETE if value is None else value


def with_understated(sheet: Sheet, results: pl.DataFrame) -> Sheet:
    """Add a column that marks the understated rows, if there are any, and their reasons as notes.

    The `results` are those of the sheet's rows, in their order.
    """
    if not (notes := understated_notes(results)):
        return sheet
    pairs = zip(sheet.rows, results[UNDERSTATED], strict=True)
    return sheet._replace(
        header=(*sheet.header, "Remark"),
        rows=[(*row, UNDERSTATED if reason else None) for row, reason in pairs],
        notes=(*sheet.notes, *notes),
    )


def per_kilogram(selection: Selection) -> Iterator[Sheet]:
    """Make the table of results from cradle to gate per kg, unless the run has none."""
    if not (results := selection.table("cradle_to_gate")).is_empty():
        yield cradle_to_gate_sheet(results, "Per kg", "Cradle to gate, per kg of product")


def cradle_to_gate_sheet(results: pl.DataFrame, name: str, title: str) -> Sheet:
    """Make a table from rows of the published table `cradle_to_gate`."""
    figures = (pl.when("complete").then(column) for column in ("value", "packaging"))
    rows = [
        [INCOMPLETE if cell is None else cell for cell in row]
        for row in results.select(*ASSESSMENT, "indicator", "unit", *figures).rows()
    ]
    notes = ["The results include the packaging, and are per kg of the product alone."]
    if results["data_gap"].any():
        notes.append("They leave out data gaps that the study or the rulebook accepts.")
    header = (*LEAD, "Indicator", "Unit", "Per kg", "Of which packaging")
    return with_understated(Sheet(name, title, header, rows, notes, scientific=True), results)
