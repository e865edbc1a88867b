"""The levers of one assessment: what each stated change would save, and what it would raise."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Block, Figure, Paragraph, Table, bar_chart
from cradleline.documents.reports.subject import Subject
from cradleline.documents.uncertainty.intervals import headline_name
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.folding import counted
from cradleline.model.understated import UNDERSTATED

Row = Mapping[str, Any]

MEANING = (
    "Each change is calculated alone, so the savings do not add up. A negative saving is a rise. "
    "Whether a change is feasible has not been assessed."
)
PUBLIC_KINDS = ("electricity", "heat", "packaging", "transport", "coverage", "durability")
"""The kinds of lever that are known to tell nothing of the recipe."""

_CHARTED = 10


def unseen_trade_offs(footprints: pl.DataFrame) -> str | None:
    """Warn of trade-offs that cannot show, if any of these `footprints` is not fully known."""
    unsure = footprints.filter(~pl.col("complete") | pl.col(UNDERSTATED).is_not_null())
    if not (count := unsure["indicator"].n_unique()):
        return None
    return (
        f"A trade-off may go unseen, since results are incomplete or {UNDERSTATED} in "
        f"{counted(count, 'indicator')}."
    )


def _saving(row: Row | None) -> list[str]:
    """Write a saving and its share of the result."""
    if row is None:
        return [words.MISSING, words.MISSING]
    return [words.result(row["saving"], row["indicator"]), words.percent(row["relative"])]


def _quoted(row: Row) -> str:
    return f"“{row['change']}”"


@dataclass(frozen=True)
class Levers:
    """The rows of the table `levers` for one assessment. A run may have none."""

    subject: Subject
    public: bool = False
    """Whether only the levers of PUBLIC_KINDS are shown."""

    @cached_property
    def _by_indicator(self) -> dict[str, list[Row]]:
        """The levers from the largest saving, for climate change and then the single score."""
        rows = self.subject["levers"].sort(pl.col("indicator") == SINGLE_SCORE, "rank")
        if self.public:
            rows = rows.filter(pl.col("kind").is_in(PUBLIC_KINDS))
        parts = rows.partition_by("indicator", as_dict=True)
        return {str(name): list(own.iter_rows(named=True)) for (name,), own in parts.items()}

    @cached_property
    def _by_lever(self) -> dict[str, dict[str, Row]]:
        """Each lever's row for each indicator, in the order of the first indicator's ranking."""
        levers: dict[str, dict[str, Row]] = {}
        for indicator, rows in self._by_indicator.items():
            for row in rows:
                levers.setdefault(row["lever"], {})[indicator] = row
        return levers

    def _largest(self) -> Iterator[str]:
        among = "Of the changes that leave the recipe as it is" if self.public else "Of all changes"
        named = None
        for indicator, (best, *_) in self._by_indicator.items():
            if best["saving"] <= 0:
                continue
            opening = "It also" if best["lever"] == named else f"{among}, {_quoted(best)}"
            amount = words.quantity(best["saving"], indicator, best["unit"])
            share = "" if best["relative"] is None else f" ({words.percent(best['relative'])})"
            mark = f", from an {UNDERSTATED} result" if best[UNDERSTATED] else ""
            yield f"{opening} lowers {headline_name(indicator)} most, by {amount}{share}{mark}."
            named = best["lever"]

    def interpretation(self) -> Iterator[str]:
        """Name the largest lever for each indicator, and every lever with a trade-off."""
        yield from self._largest()
        for rows in self._by_lever.values():
            row = next(iter(rows.values()))
            if trade_off := row["trade_off"]:
                yield f"{_quoted(row)} has a trade-off: it {trade_off[0].lower()}{trade_off[1:]}"

    def _heading(self, indicator: str) -> str:
        rows = self._by_indicator[indicator]
        unit = words.SCORE_UNIT if indicator == SINGLE_SCORE else words.unit_name(rows[0]["unit"])
        mark = f" ({UNDERSTATED})" if any(row[UNDERSTATED] for row in rows) else ""
        name = "Single score" if indicator == SINGLE_SCORE else "Carbon footprint"
        return f"{name}{mark}, {unit}"

    def _chart(self, basis: str) -> Figure:
        indicator, rows = next(iter(self._by_indicator.items()))
        scale = words.MICROPOINTS_PER_POINT if indicator == SINGLE_SCORE else 1
        bars = [
            (
                row["name"],
                row["saving"] * scale,
                words.result(row["saving"], indicator)
                + (", with a trade-off" if row["trade_off"] else ""),
            )
            for row in rows[:_CHARTED]
        ]
        return bar_chart(f"The largest savings, {basis}", bars, self._heading(indicator))

    def _table(self, basis: str) -> Table:
        header = ["Change"]
        for indicator in self._by_indicator:
            header += [self._heading(indicator), "Share"]
        cells, trade_offs = [], []
        for rows in self._by_lever.values():
            first = next(iter(rows.values()))
            savings = (cell for name in self._by_indicator for cell in _saving(rows.get(name)))
            cells.append([first["change"], *savings])
            trade_offs.append(first["trade_off"] or "")
        notes = [MEANING]
        if any(words.MISSING in row for row in cells):
            notes.append("A dash stands where a change has no effect, or an unknown one.")
        if unseen := unseen_trade_offs(self.subject["footprints"]):
            notes.append(unseen)
        if any(trade_offs):
            header.append("Trade-off")
            cells = [[*row, text] for row, text in zip(cells, trade_offs, strict=True)]
        elif not unseen:
            notes.append("None lowers climate change while it raises another relevant category.")
        return Table(f"What each change would save, {basis}", header, cells, notes)

    def blocks(self, basis: str) -> Iterator[Block]:
        """Show the levers, if there are any. `basis` is such as "per functional unit"."""
        if not self._by_indicator:
            return
        lead = ["A lever is a stated change, for which the results are calculated again."]
        if self.public:
            lead.append("Those that concern the ingredients are in the confidential part.")
        else:
            lead += self.interpretation()
        yield Paragraph(" ".join(lead))
        if not self.public:
            yield self._chart(basis)
        yield self._table(basis)
