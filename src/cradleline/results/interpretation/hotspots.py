"""The most relevant categories, stages, processes and direct flows (PEFCR Guidance 6.3, 7.4)."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from scipy.sparse import csr_array

from cradleline.model.catalog.methods import POINTS_PER_UNIT, Method
from cradleline.model.codes import (
    Flags,
    Floats,
    Indices,
    distinct,
    in_order,
    positions,
    starts,
    take,
)
from cradleline.model.frames import lookup
from cradleline.results.interpretation.numbers import NUMBERS, Review
from cradleline.results.interpretation.ranking import (
    ROUNDING,
    members,
    most_relevant_in_rows,
    row_shares,
    row_sums,
)

DIRECT = "direct flows"
"""The process that holds a stage's own elementary flows."""
LIFE_CYCLE_STAGE = "life_cycle_stage"
_LEVELS = {
    "category": "indicator",
    "stage": LIFE_CYCLE_STAGE,
    "sub_stage": "stage",
    "process": "process",
    "flow": "activity",
}
"""Each with the column that names its items."""


class Processes(NamedTuple):
    """The results of a batch by process, in rows that are sorted by assessment."""

    kinds: pl.DataFrame
    """`stage`, `process`, `activity` and `is_use`, in the order of the stages."""
    assessment: Indices
    kind: Indices
    values: Floats
    """Rows × indicators."""

    def groups(self, *columns: str) -> Indices:
        """Number the kinds so that those which agree in the columns share a number."""
        if not columns:
            return np.zeros(self.kinds.height, np.int64)
        return distinct(self.kinds.select(columns))[1]

    def cells(self, rows: "Processes | Hotspots", *columns: str) -> Indices:
        """Number the rows so that those of one assessment and group of kinds share a number."""
        return np.asarray(rows.assessment * self.kinds.height + self.groups(*columns)[rows.kind])

    def summed(self, *columns: str) -> "Processes":
        """Add up the rows to one for each assessment and group, sorted by both."""
        cell = self.cells(self, *columns)
        order, count = in_order(cell), len(cell)
        first = starts(cell[order])
        ones = csr_array((np.ones(count), order, np.append(first, count)), (len(first), count))
        kept = order[first]
        return Processes(self.kinds, self.assessment[kept], self.kind[kept], ones @ self.values)

    def only(self, chosen: Indices) -> "Processes":
        """Keep the rows at the chosen positions."""
        return Processes(
            self.kinds, self.assessment[chosen], self.kind[chosen], self.values[chosen]
        )

    def where(self, holds: pl.Expr) -> "Processes":
        """Keep the rows whose kind meets a condition."""
        return self.only(np.flatnonzero(self.kinds.select(holds).to_series().to_numpy()[self.kind]))


class Hotspots(NamedTuple):
    """The most relevant items of a batch. Each array has one entry per item."""

    assessment: Indices
    level: Indices
    category: Indices
    kind: Indices
    """One of the item's kinds. For a category, 0."""
    share: Floats

    def only(self, chosen: Indices | Flags) -> "Hotspots":
        """Keep the chosen items."""
        arrays: list[Any] = [each[chosen] for each in self]
        return Hotspots(*arrays)

    def at_level(self, level: str) -> "Hotspots":
        """Keep the items of one level, such as `process`."""
        return self.only(self.level == list(_LEVELS).index(level))


def weights(method: Method) -> Floats:
    """Return the points of the single score per unit of each indicator, without toxicity."""
    table = method.table()
    weight = pl.when(~pl.col("indicator").is_in(NUMBERS.toxicity.value)).then(POINTS_PER_UNIT)
    return table.select(weight.fill_null(0.0)).to_series().to_numpy()


def categories(weighted: Floats) -> tuple[Floats, Flags]:
    """Return each category's share of its assessment, and whether it is a most relevant one."""
    # A total that credits have used up has no shares but those of the absolute values.
    values = np.where(weighted.sum(axis=1, keepdims=True) > 0, weighted, np.abs(weighted))
    return row_shares(values), most_relevant_in_rows(values, NUMBERS.least_categories.value)


class _Ranking:
    """The items that compete within an assessment and category, by their absolute values."""

    def __init__(
        self,
        items: Processes,
        group: Indices,
        wanted: Indices,
        assessment: Indices,
        category: Indices,
    ) -> None:
        """Make a row for each `wanted` group from its items. `group` must be sorted."""
        first, end = (np.searchsorted(group, wanted, side) for side in ("left", "right"))
        self.assessment, self.category, self._kinds = assessment, category, items.kind
        self._item = members(first, end - first)
        cell = self._item * items.values.shape[1] + category[:, None]
        values = items.values.ravel() if items.values.size else np.zeros(items.values.shape[1])
        self.size = np.where(self._item >= 0, np.abs(values[cell]), 0.0)
        self._total = row_sums(self.size)
        self._is_use = np.append(items.kinds["is_use"].to_numpy()[items.kind], False)

    def sizes_of(self, flags: Flags) -> Floats:
        """Return the sizes of the flagged items, with 0 for all others."""
        return np.where(flags, self.size, 0.0)

    def in_use(self, least: float) -> Flags:
        """Mark the items of the use stage, in the rows where that has at least such a share."""
        is_use = self._is_use[self._item] & (self.size > 0)
        return np.asarray(is_use & (row_sums(self.sizes_of(is_use)) >= least * self._total))

    def kinds(self) -> Indices:
        """Return the kind of each item in each row."""
        return np.asarray(np.append(self._kinds, 0)[self._item])

    def chosen(self, flags: Flags, level: str) -> Hotspots:
        """Return the flagged items as hotspots of a level, with their shares."""
        row, column = np.nonzero(flags)
        return Hotspots(
            self.assessment[row],
            np.full(len(row), list(_LEVELS).index(level)),
            self.category[row],
            self._kinds[self._item[row, column]],
            self.size[row, column] / self._total[row, 0],
        )


def _in_largest_sub_stage(found: Hotspots, parts: Processes, item: str) -> Hotspots:
    """Place each item in the sub-stage where it contributes most. `parts` has it by sub-stage."""
    cell = parts.cells(parts, LIFE_CYCLE_STAGE, item)
    order, wanted = in_order(cell), parts.cells(found, LIFE_CYCLE_STAGE, item)
    ranking = _Ranking(parts.only(order), cell[order], wanted, found.assessment, found.category)
    return found._replace(kind=ranking.kinds()[np.arange(len(wanted)), ranking.size.argmax(axis=1)])


def _stages(sub_stages: Processes, assessment: Indices, category: Indices) -> Iterator[Hotspots]:
    """Yield the most relevant life cycle stages, and the sub-stages of each as detail."""
    stages = sub_stages.summed(LIFE_CYCLE_STAGE)
    ranking = _Ranking(stages, stages.assessment, assessment, assessment, category)
    added = ranking.in_use(NUMBERS.use_stage_share.value + ROUNDING)
    chosen = most_relevant_in_rows(ranking.sizes_of(~added)) | added
    yield ranking.chosen(chosen, "stage")

    is_part = (stages.kinds["stage"] != stages.kinds[LIFE_CYCLE_STAGE]).to_numpy()
    if not is_part.any():
        return
    stage = stages.groups(LIFE_CYCLE_STAGE)
    row, column = np.nonzero(chosen)
    is_relevant = np.zeros((len(assessment), stage.max() + 1), np.bool_)
    is_relevant[row, stage[ranking.kinds()[row, column]]] = True
    detail = _Ranking(sub_stages, sub_stages.assessment, assessment, assessment, category)
    shown = np.take_along_axis(is_relevant, stage[detail.kinds()], axis=1)
    yield detail.chosen(shown & (detail.size > 0), "sub_stage")


def _processes(processes: Processes, assessment: Indices, category: Indices) -> Iterator[Hotspots]:
    """Yield the most relevant processes, and the most relevant flows of the direct emissions.

    An activity is one process within its life cycle stage, whatever its country or sub-stage.
    """
    parts = processes.summed("stage", "process")
    each = parts.summed(LIFE_CYCLE_STAGE, "process")
    ranking = _Ranking(each, each.assessment, assessment, assessment, category)
    apart = ranking.in_use(NUMBERS.use_stage_share.value - ROUNDING)
    chosen, split = (
        most_relevant_in_rows(ranking.sizes_of(~apart)),
        np.flatnonzero(apart.any(axis=1)),
    )
    chosen[split] |= most_relevant_in_rows(ranking.sizes_of(apart)[split])
    found = ranking.chosen(chosen, "process")
    yield _in_largest_sub_stage(found, parts, "process")

    is_direct = pl.col("process") == DIRECT
    parts = processes.where(is_direct).summed("stage", "activity")
    flows = parts.summed(LIFE_CYCLE_STAGE, "activity")
    direct = found.only(processes.kinds.select(is_direct).to_series().to_numpy()[found.kind])
    group, wanted = (flows.cells(rows, LIFE_CYCLE_STAGE) for rows in (flows, direct))
    ranking = _Ranking(flows, group, wanted, direct.assessment, direct.category)
    found = ranking.chosen(most_relevant_in_rows(ranking.size), "flow")
    yield _in_largest_sub_stage(found, parts, "activity")


def listed(review: Review) -> pl.DataFrame:
    """List what the rulebook prints as most relevant, by sub-category, level, stage and item.

    A process that the rulebook lists under no category has no `indicator`.
    """
    rows: list[tuple[str, str, str | None, str, str | None]] = []
    for name, own in review.most_relevant.items():
        rows += [(name, "category", None, category, category) for category in own.categories]
        for stage, indicators in own.stages.items():
            rows += [(name, "stage", stage, stage, category) for category in indicators]
        for stage, activities in own.processes.items():
            for activity, indicators in activities.items():
                rows += [(name, "process", stage, activity, each) for each in indicators or [None]]
    names = ["sub_category", "level", LIFE_CYCLE_STAGE, "item", "indicator"]
    schema = dict.fromkeys(names, pl.String)
    return pl.DataFrame(rows, schema, orient="row").with_columns(in_rulebook=True)


def find_hotspots(ranked: Flags, processes: Processes, method: Method) -> Hotspots:
    """Find the hotspots of the `ranked` assessments, in the order in which they are published.

    Where the kinds have no `life_cycle_stage`, each stage is one.
    """
    if LIFE_CYCLE_STAGE not in processes.kinds:
        processes = processes._replace(kinds=processes.kinds.with_columns(life_cycle_stage="stage"))
    stages = processes.summed("stage")
    whole, weighted = stages.summed(), np.zeros((len(ranked), len(method.indicators)))
    weighted[whole.assessment] = whole.values * weights(method)
    share, relevant = categories(weighted)
    assessment, category = np.nonzero(relevant & ranked[:, None])
    zeros = np.zeros(len(assessment), np.int64)
    first = Hotspots(assessment, zeros, category, zeros, share[assessment, category])
    below = (*_stages(stages, assessment, category), *_processes(processes, assessment, category))
    levels = zip(first, *below, strict=True)
    found = Hotspots(*map(np.concatenate, levels))
    group = found.assessment * len(_LEVELS) + found.level
    group = group * len(method.indicators) + np.where(found.level > 0, found.category, 0)
    keys = pl.DataFrame({"group": group, "share": -found.share})
    order = positions(
        keys.select(pl.arg_sort_by("group", "share", maintain_order=True)).to_series()
    )
    return found.only(order)


def hotspot_table(
    found: Hotspots, assessments: pl.DataFrame, kinds: pl.DataFrame, method: Method, review: Review
) -> pl.DataFrame:
    """Make the rows of the table `hotspots`, and mark the items that the rulebook lists too."""
    indicators = method.table().select("indicator")
    kinds, blank = kinds.with_columns(review.life_cycle_stage()), pl.lit(None, pl.String)
    items = [
        indicators.select(
            level=pl.lit("category"), life_cycle_stage=blank, stage=blank, item="indicator"
        )
    ]
    for level, item in list(_LEVELS.items())[1:]:
        stage = LIFE_CYCLE_STAGE if level == "stage" else "stage"
        items.append(
            kinds.select(
                level=pl.lit(level), life_cycle_stage=LIFE_CYCLE_STAGE, stage=stage, item=item
            )
        )
    offsets = np.cumsum([0, *(each.height for each in items)])
    item = offsets[found.level] + np.where(found.level > 0, found.kind, found.category)

    # A batch has few distinct labels, and only those are looked up in the rulebook's lists.
    first, sub_category = distinct(assessments.select("sub_category"))
    codes = {"of": sub_category[found.assessment], "item": item, "category": found.category}
    example, label = distinct(pl.DataFrame(codes))
    labels = assessments[first[codes["of"][example]], ["sub_category"]].hstack(
        [*pl.concat(items)[item[example]], *indicators[found.category[example]]]
    )
    has_list = pl.col("level").is_in(["category", "stage", "process"])
    labels = lookup(labels, listed(review), labels.drop("stage").columns).with_columns(
        in_rulebook=pl.when(has_list).then(pl.col("in_rulebook").fill_null(False))
    )
    return take(assessments.select("product_id", "variant"), found.assessment).hstack(
        [*take(labels, label), pl.Series("share", found.share)]
    )
