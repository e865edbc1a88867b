"""The intervals of one assessment, in sentences, tables and a chart that name no input."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Block, Callout, Figure, Paragraph, Table, interval_chart
from cradleline.documents.reports.subject import Subject
from cradleline.documents.uncertainty import wording
from cradleline.documents.uncertainty.inputs import DATASET
from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE
from cradleline.model.understated import UNDERSTATED

Row = Mapping[str, Any]

_WIDEST_CHARTED = 2.0
"""A total of burdens and credits can be so near 0 that its interval would dwarf all others."""
_CLEAR = 0.95
"""From this share of the draws, a sentence says on which side of the benchmark a result lies."""


def headline_name(indicator: str) -> str:
    """Name climate change or the single score within a sentence."""
    return "the single score" if indicator == SINGLE_SCORE else "the carbon footprint"


def _deviations(row: Row) -> tuple[float, float] | None:
    """Give the ends of an interval as shares of the result's size, unless the result is 0."""
    if not (value := row["value"]):
        return None
    return (row["low"] - value) / abs(value), (row["high"] - value) / abs(value)


def _allows_claim(row: Row) -> bool:
    return bool(row["comparable"]) and not row[UNDERSTATED]


@dataclass(frozen=True)
class Intervals:
    """The rows of the table `uncertainty` for one assessment. A run may have none."""

    subject: Subject

    @cached_property
    def rows(self) -> dict[str, Row]:
        """Each indicator's row with its `unit`, in the order of the results."""
        units = dict(self.subject["footprints"].select("indicator", "unit").rows())
        units[SINGLE_SCORE] = words.SCORE_UNIT
        rows = {row["indicator"]: row for row in self.subject["uncertainty"].rows(named=True)}
        return {name: rows[name] | {"unit": unit} for name, unit in units.items() if name in rows}

    @cached_property
    def headlines(self) -> list[Row]:
        """The rows of climate change and the single score."""
        return [row for name, row in self.rows.items() if name in (*CLIMATE, SINGLE_SCORE)]

    @cached_property
    def caveat(self) -> str:
        """What the intervals rest on."""
        return wording.caveat(self.subject.run)

    def ends(self, indicator: str) -> str | None:
        """Write an indicator's interval without its unit, if it has one."""
        row = self.rows.get(indicator)
        return None if row is None else wording.interval(row["low"], row["high"], indicator)

    def beside_figure(self, indicator: str) -> str:
        """Write the line under a key figure, which is empty if it has no interval."""
        ends = self.ends(indicator)
        return f"{wording.INTERVAL}: {ends}" if ends else ""

    def _probability(self, row: Row) -> str:
        draws = wording.number_of_draws(self.subject.run)
        return wording.probability(row["p_below_benchmark"], draws)

    def in_short(self) -> Iterator[str]:
        """State the intervals of climate change and the single score."""
        for row in self.headlines:
            name, unit = headline_name(row["indicator"]), words.unit_name(row["unit"])
            mark = f", and is {UNDERSTATED} like the result" if row[UNDERSTATED] else ""
            yield f"The {wording.INTERVAL} of {name} is {self.ends(row['indicator'])} {unit}{mark}."

    def against_benchmark(self) -> Iterator[str]:
        """Say how sure the lead on the benchmark is, but only where that is comparable."""
        for row in self.headlines:
            if (share := row["p_below_benchmark"]) is None or not _allows_claim(row):
                continue
            verdict = "so the draws do not settle on which side it lies"
            if max(share, 1 - share) >= _CLEAR:
                verdict = f"so it is very likely {'lower' if share >= _CLEAR else 'not lower'}"
            yield (
                f"The probability that {headline_name(row['indicator'])} is lower than the "
                f"{row['benchmark_basis']} benchmark is {self._probability(row)}, {verdict}."
            )

    def origin_of_variance(self) -> Iterator[str]:
        """Say whether the datasets or the company's own figures make most of the variance."""
        shares = self.subject["variance_shares"].filter(pl.col("indicator").is_in(CLIMATE))
        of_datasets = float(shares.filter(kind=DATASET)["share"].sum())
        of_company = float(shares["share"].sum()) - of_datasets
        if max(of_datasets, of_company) > 0.5:
            origin = "background datasets" if of_datasets > 0.5 else "company's own figures"
            yield f"Most of the variance of the carbon footprint comes from the {origin}."

    def interpretation(self) -> Iterator[str]:
        """Interpret the intervals in a few sentences that end with the caveat, or in none."""
        if self.headlines:
            yield from self.in_short()
            yield from self.against_benchmark()
            yield from self.origin_of_variance()
            yield self.caveat

    def _label(self, row: Row) -> str:
        name = words.indicator_name(row["indicator"])
        return f"{name} ({UNDERSTATED})" if row[UNDERSTATED] else name

    @cached_property
    def _shown(self) -> list[Row]:
        """The rows with figures. As in the results, only the single score is shown understated."""
        rows = self.rows.values()
        return [row for row in rows if not row[UNDERSTATED] or row["indicator"] == SINGLE_SCORE]

    def _chart(self) -> Iterator[Figure]:
        impacts = self.subject.rulebook.method().indicators
        rows = [
            row
            for row in self._shown
            if row["indicator"] == SINGLE_SCORE or not impacts[row["indicator"]].is_flow
        ]
        spans = [
            (self._label(row), *ends, f"{ends[0]:+z.0%} to {ends[1]:+z.0%}")
            for row in rows
            if (ends := _deviations(row)) and max(map(abs, ends)) <= _WIDEST_CHARTED
        ]
        notes = [self.caveat]
        if len(spans) < len(rows):
            notes.append(
                "The chart leaves out a result that is 0, or from which its interval deviates by "
                f"more than {_WIDEST_CHARTED:.0%}. The table has them."
            )
        if spans:
            caption = f"The {wording.INTERVAL} of each impact"
            yield interval_chart(caption, spans, "Deviation from the result", notes)

    def _table(self, basis: str) -> Table:
        figures = {"value": "Result", "low": "From", "high": "To", "median": "Median"}
        cells = [
            [
                self._label(row) if row in self._shown else words.indicator_name(name),
                row["unit"],
                *(
                    words.result(row[figure], name) if row in self._shown else UNDERSTATED
                    for figure in figures
                ),
            ]
            for name, row in self.rows.items()
        ]
        notes = [self.caveat]
        if not self.subject["footprints"]["complete"].all():
            notes.append("An incomplete result has no interval.")
        if not self.subject["gaps"].is_empty():
            notes.append("The intervals do not cover the data gaps, whose impact is unknown.")
        title = f"Results with their {wording.INTERVAL}s, {basis}"
        return Table(title, ["Indicator", "Unit", *figures.values()], cells, notes)

    def _benchmark_table(self) -> Iterator[Table]:
        rows = [row for row in self._shown if row["p_below_benchmark"] is not None]
        if not rows:
            return
        title = "Probability that the result is lower than the benchmark"
        notes = [
            "A recalculated benchmark is drawn together with the product, so the datasets that "
            "both use largely cancel. Any other benchmark is a fixed number.",
            self.caveat,
        ]
        if not any(map(_allows_claim, rows)):
            title += " (not comparable, so it supports no claim)"
        elif not all(map(_allows_claim, rows)):
            notes.insert(0, "A probability that is not comparable supports no claim.")
        cells = [
            [
                self._label(row),
                words.plain_name(row["benchmark_basis"]),
                self._probability(row),
                "yes" if _allows_claim(row) else "no",
            ]
            for row in rows
        ]
        yield Table(title, ["Indicator", "Benchmark", "Probability", "Comparable"], cells, notes)

    def blocks(self, basis: str) -> Iterator[Block]:
        """Show all intervals, if there are any. `basis` is such as "per functional unit"."""
        if not self.rows:
            return
        yield Paragraph(wording.how_drawn(self.subject.run))
        yield Callout(f"{self.caveat} The declared results do not depend on the draws.")
        yield from self._chart()
        yield self._table(basis)
        yield from self._benchmark_table()
