"""The most relevant categories, stages, processes and direct flows (PEFCR Guidance 6.3, 7.4)."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from scipy.sparse import csr_array

from cradleline.catalog.methods import Method
from cradleline.core.codes import Flags, Floats, Indices, distinct, positions, starts, take
from cradleline.core.frames import expand, lookup
from cradleline.interpret.numbers import NUMBERS, Review
from cradleline.interpret.ranking import (
    ROUNDING,
    members,
    most_relevant_in_rows,
    row_shares,
    row_sums,
)

DIRECT = "direct flows"
"""The process that holds a stage's own elementary flows."""
_LEVELS = {"category": "indicator", "stage": "stage", "process": "process", "flow": "activity"}
"""Each with the column that names its items."""


class Processes(NamedTuple):
    """The rows are sorted by assessment and kind."""

    kinds: pl.DataFrame
    """Sorted by `stage`, `process` and `activity`; with `is_use`."""
    assessment: Indices
    kind: Indices
    values: Floats
    """Rows × indicators."""

    def groups(self, *columns: str) -> Indices:
        """For each kind, a number that it shares with those that agree in the columns."""
        if not columns:
            return np.zeros(self.kinds.height, np.int64)
        return positions(self.kinds.select(pl.struct(columns).rle_id()).to_series())

    def summed(self, *columns: str) -> "Processes":
        first, count = starts(self.assessment, self.groups(*columns)[self.kind]), len(self.kind)
        if len(first) == count:
            return self
        ones = csr_array((np.ones(count), np.arange(count), np.append(first, count)))
        return Processes(self.kinds, self.assessment[first], self.kind[first], ones @ self.values)

    def where(self, holds: pl.Expr) -> "Processes":
        chosen = np.flatnonzero(self.kinds.select(holds).to_series().to_numpy()[self.kind])
        return Processes(
            self.kinds, self.assessment[chosen], self.kind[chosen], self.values[chosen]
        )


class Hotspots(NamedTuple):
    assessment: Indices
    level: Indices
    category: Indices
    kind: Indices
    """One of the item's kinds. For a category, 0."""
    share: Floats

    def only(self, chosen: Indices | Flags) -> "Hotspots":
        arrays: list[Any] = [each[chosen] for each in self]
        return Hotspots(*arrays)


def weights(method: Method) -> Floats:
    """Points per unit of each indicator, without toxicity."""
    table = method.table()
    weight = pl.when(~pl.col("indicator").is_in(NUMBERS.toxicity.value)).then(
        pl.col("weight_percent") / 100 / pl.col("per_person")
    )
    return table.select(weight.fill_null(0.0)).to_series().to_numpy()


def categories(weighted: Floats) -> tuple[Floats, Flags]:
    """For assessments × indicators: each one's share, and whether it is among the most relevant."""
    # A total that credits have used up has no shares but those of the absolute values.
    values = np.where(weighted.sum(axis=1, keepdims=True) > 0, weighted, np.abs(weighted))
    return row_shares(values), most_relevant_in_rows(values, NUMBERS.least_categories.value)


class _Ranking:
    """A row for each of some assessments and categories: its items, by absolute value."""

    def __init__(
        self,
        items: Processes,
        group: Indices,
        wanted: Indices,
        assessment: Indices,
        category: Indices,
    ) -> None:
        """Each row has the items whose `group`, which is sorted, is the `wanted` one."""
        first, end = (np.searchsorted(group, wanted, side) for side in ("left", "right"))
        self.assessment, self.category, self._kinds = assessment, category, items.kind
        self._item = members(first, end - first)
        cell = self._item * items.values.shape[1] + category[:, None]
        values = items.values.ravel() if items.values.size else np.zeros(items.values.shape[1])
        self.size = np.abs(values[cell]) * (self._item >= 0)
        self._total = row_sums(self.size)
        self._is_use = np.append(items.kinds["is_use"].to_numpy()[items.kind], False)

    def in_use(self, least: float) -> Flags:
        """The items of the use stage, in the rows where that has at least such a share."""
        is_use = self._is_use[self._item] & (self.size > 0)
        return np.asarray(is_use & (row_sums(self.size * is_use) >= least * self._total))

    def chosen(self, flags: Flags, level: str) -> Hotspots:
        row, column = np.nonzero(flags)
        return Hotspots(
            self.assessment[row],
            np.full(len(row), list(_LEVELS).index(level)),
            self.category[row],
            self._kinds[self._item[row, column]],
            self.size[row, column] / self._total[row, 0],
        )


def _levels(
    processes: Processes, stages: Processes, assessment: Indices, category: Indices
) -> Iterator[Hotspots]:
    half = NUMBERS.use_stage_share.value
    ranking = _Ranking(stages, stages.assessment, assessment, assessment, category)
    added = ranking.in_use(half + ROUNDING)
    yield ranking.chosen(most_relevant_in_rows(ranking.size * ~added) | added, "stage")

    each = processes.summed("stage", "process")
    ranking = _Ranking(each, each.assessment, assessment, assessment, category)
    apart = ranking.in_use(half - ROUNDING)
    chosen, split = most_relevant_in_rows(ranking.size * ~apart), np.flatnonzero(apart.any(axis=1))
    chosen[split] |= most_relevant_in_rows(ranking.size[split] * apart[split])
    yield (found := ranking.chosen(chosen, "process"))

    is_direct = pl.col("process") == DIRECT
    flows = processes.where(is_direct).summed("stage", "activity")
    direct = processes.kinds.select(is_direct).to_series().to_numpy()[found.kind]
    of, stage, count = (
        found.only(direct),
        flows.groups("stage"),
        flows.kinds.height,
    )
    group, wanted = (own.assessment * count + stage[own.kind] for own in (flows, of))
    ranking = _Ranking(flows, group, wanted, of.assessment, of.category)
    yield ranking.chosen(most_relevant_in_rows(ranking.size), "flow")


def listed(review: Review) -> pl.DataFrame:
    """The rulebook's own lists, by `sub_category`, `level`, `stage` and `item`."""
    rows: list[tuple[str, str, str | None, str]] = []
    for name, own in review.most_relevant.items():
        rows += [(name, "category", None, item) for item in own.categories]
        rows += [(name, "stage", item, item) for item in own.stages]
        rows += [
            (name, "process", stage, item)
            for stage, items in own.processes.items()
            for item in items
        ]
    schema = dict.fromkeys(["sub_category", "level", "stage", "item"], pl.String)
    return pl.DataFrame(rows, schema, orient="row").with_columns(in_rulebook=True)


def find_hotspots(ranked: Flags, processes: Processes, method: Method) -> Hotspots:
    """For the assessments that are `ranked`, in the order in which they are published."""
    stages = processes.summed("stage")
    whole, weighted = stages.summed(), np.zeros((len(ranked), len(method.indicators)))
    weighted[whole.assessment] = whole.values * weights(method)
    share, relevant = categories(weighted)
    assessment, category = np.nonzero(relevant & ranked[:, None])
    zeros = np.zeros(len(assessment), np.int64)
    first = Hotspots(assessment, zeros, category, zeros, share[assessment, category])
    levels = zip(first, *_levels(processes, stages, assessment, category), strict=True)
    found = Hotspots(*map(np.concatenate, levels))
    group = found.assessment * len(_LEVELS) + found.level
    group = group * len(method.indicators) + found.category * (found.level > 0)
    keys = pl.DataFrame({"group": group, "share": -found.share})
    order = positions(
        keys.select(pl.arg_sort_by("group", "share", maintain_order=True)).to_series()
    )
    return found.only(order)


def hotspot_table(
    found: Hotspots, assessments: pl.DataFrame, kinds: pl.DataFrame, method: Method, review: Review
) -> pl.DataFrame:
    indicators = method.table().select("indicator")
    items = [
        indicators.select(
            level=pl.lit("category"), stage=pl.lit(None, pl.String), item="indicator"
        ),
        *(
            kinds.select(level=pl.lit(n), stage="stage", item=c)
            for n, c in list(_LEVELS.items())[1:]
        ),
    ]
    offsets = np.cumsum([0, *(each.height for each in items)])
    first, sub_category = distinct(assessments.select("sub_category"))
    labels = expand(assessments[first, ["sub_category"]], pl.concat(items))
    labels = lookup(labels, listed(review), labels.columns).with_columns(
        in_rulebook=pl.when(pl.col("level") != "flow").then(pl.col("in_rulebook").fill_null(False))
    )
    item = offsets[found.level] + np.where(found.level > 0, found.kind, found.category)
    return pl.DataFrame(
        [
            *take(assessments.select("product_id", "variant"), found.assessment),
            *take(labels, sub_category[found.assessment] * offsets[-1] + item),
            *take(indicators, found.category),
            pl.Series("share", found.share),
        ]
    )
