"""The sheets on uncertainty and levers, which a workbook has only if its run has those tables."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import polars as pl

from cradleline.documents import words
from cradleline.documents.reports import levers
from cradleline.documents.uncertainty import inputs, wording
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import first_per, having, lookup
from cradleline.model.understated import UNDERSTATED
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.sheets import LEAD, Sheet
from cradleline.runtime.published.reader import PublishedRun

Columns = Mapping[str, str | pl.Expr]

_SHOWS_RECIPE = "Confidential: this sheet hints at the recipe. Delete it before you pass this on."
_IS_SCORE = pl.col("indicator") == SINGLE_SCORE
_ASSESSMENT: Columns = dict(zip(LEAD, ASSESSMENT, strict=True))
_INDICATOR: Columns = {
    "Indicator": "indicator",
    "Unit": pl.when(_IS_SCORE).then(pl.lit(words.SCORE_UNIT)).otherwise("unit"),
}
_REMARK: Columns = {"Remark": pl.when(pl.col(UNDERSTATED).is_not_null()).then(pl.lit(UNDERSTATED))}


def _result(column: str) -> pl.Expr:
    """Give a column of results in their shown unit, which is micropoints for the single score."""
    return pl.col(column) * pl.when(_IS_SCORE).then(words.MICROPOINTS_PER_POINT).otherwise(1)


_INTERVAL: Columns = {
    "From": _result("low"),
    "To": _result("high"),
    "Median": _result("median"),
    "Mean": _result("mean"),
}
_LEVER: Columns = {
    **_INDICATOR,
    "Change": "change",
    "Result": _result("before"),
    "Saving": _result("saving"),
    "Saving, %": pl.col("relative") * 100,
    "Trade-off": "trade_off",
    **_REMARK,
}
# As text, so that they are neither rounded nor shown as results.
_COUNTS: Columns = {
    "Products changed": pl.col("products").cast(pl.String),
    "Products left out": pl.col("left_out").cast(pl.String),
}


def _sheet(name: str, title: str, rows: pl.DataFrame, columns: Columns, *notes: str) -> Sheet:
    cells = rows.select(**columns).rows()
    return Sheet(name, title, list(columns), cells, notes, scientific="Unit" in columns)


@dataclass(frozen=True)
class Analyses:
    """The uncertainty and the levers of some assessments of one company under one rulebook."""

    run: PublishedRun
    company: str
    rulebook: AnyRulebook
    table: Callable[[str], pl.DataFrame]
    """Reads the assessments' rows of a published table."""

    @property
    def _basis(self) -> str:
        if self.rulebook.method().is_ef:
            return "per functional unit"
        return "per declared unit, for the declared modules without D"

    def _with_units(self, rows: pl.DataFrame) -> pl.DataFrame:
        units = first_per(self.table("footprints"), "indicator").select("indicator", "unit")
        return lookup(rows, units, "indicator")

    def _probability(self, column: str) -> pl.Expr:
        return wording.probabilities(column, wording.number_of_draws(self.run))

    def _intervals(self, rows: pl.DataFrame) -> Sheet:
        columns = {**_ASSESSMENT, **_INDICATOR, "Result": _result("value"), **_INTERVAL}
        notes = [wording.how_drawn(self.run), "An incomplete result has no interval."]
        if rows["p_below_benchmark"].is_not_null().any():
            columns["Benchmark"] = "benchmark_basis"
            columns["Probability of being lower"] = self._probability("p_below_benchmark")
            columns["Comparable"] = pl.col("comparable") & pl.col(UNDERSTATED).is_null()
            notes.append(
                "Where the benchmark is not comparable, the probability supports no claim."
            )
        title = f"Results with their {wording.INTERVAL}s, {self._basis}"
        return _sheet("Uncertainty", title, self._with_units(rows), {**columns, **_REMARK}, *notes)

    def _variance_shares(self, rows: pl.DataFrame) -> Sheet:
        columns: Columns = {
            **_ASSESSMENT,
            "Indicator": "indicator",
            "Input": "input_name",
            "Kind": "kind_name",
            "Dataset or input row": "place",
            "Spread": "spread",
            "Share of the variance, %": pl.col("share") * 100,
        }
        return _sheet(
            "Data worth collecting",
            "The inputs and datasets that make most of the variance",
            inputs.with_input_names(rows, self.run, self.company),
            columns,
            inputs.MEANING,
        )

    def _scenario_savings(self, drawn: pl.DataFrame) -> Iterator[Sheet]:
        savings = [
            self.run.scan("scenario_savings", self.company, scenario=name)
            .filter(rulebook=self.rulebook.id)
            .with_columns(scenario=pl.lit(name))
            for name in self.run.scenarios
        ]
        if not savings:
            return
        if (rows := having(pl.concat(savings).collect(), drawn, ASSESSMENT)).is_empty():
            return
        columns: Columns = {
            "Scenario": "scenario",
            **_ASSESSMENT,
            **_INDICATOR,
            "Saving": _result("value"),
            **_INTERVAL,
            "Probability of a saving": self._probability("p_saving"),
            **_REMARK,
        }
        title = f"What the scenarios save, with the {wording.INTERVAL}s, {self._basis}"
        note = "A negative saving is a rise."
        yield _sheet("Scenario savings", title, self._with_units(rows), columns, note)

    def _of_uncertainty(self) -> Iterator[Sheet]:
        if (drawn := self.table("uncertainty")).is_empty():
            return
        caveat = wording.caveat(self.run)
        for sheet in (self._intervals(drawn), *self._scenario_savings(drawn)):
            yield sheet._replace(warning=caveat)
        if not (shares := self.table("variance_shares")).is_empty():
            yield self._variance_shares(shares)._replace(warning=f"{caveat} {_SHOWS_RECIPE}")

    def _of_levers(self, *, with_company: bool) -> Iterator[Sheet]:
        if (rows := self.table("levers")).is_empty():
            return
        title = f"What each change would save, {self._basis}"
        yield _sheet("Levers", title, rows, {**_ASSESSMENT, **_LEVER}, levers.MEANING)
        rows = self.run.table("company_levers", self.company).filter(rulebook=self.rulebook.id)
        if with_company and not rows.is_empty():
            yield _sheet(
                "Company levers",
                "What each change would save for the year's whole output",
                rows,
                {**_LEVER, **_COUNTS},
                levers.MEANING,
                "Products are left out if they are rejected or incomplete, before or after.",
            )

    def sheets(self, *, with_company: bool) -> Iterator[Sheet]:
        """Yield the sheets that have rows. `with_company` adds the levers of the whole output."""
        yield from self._of_uncertainty()
        for sheet in self._of_levers(with_company=with_company):
            yield sheet._replace(warning=_SHOWS_RECIPE)
