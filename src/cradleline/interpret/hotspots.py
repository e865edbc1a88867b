"""The most relevant categories, stages, processes and direct flows (PEFCR Guidance 6.3, 7.4)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import polars as pl

from cradleline.catalog.methods import Method
from cradleline.core.frames import lookup
from cradleline.interpret.numbers import NUMBERS, Review
from cradleline.interpret.ranking import (
    ROUNDING,
    Flags,
    Floats,
    Indices,
    group_sums,
    most_relevant,
    shares,
    starts,
)

DIRECT = "direct flows"
"""The process that holds a stage's own elementary flows."""


class Processes(NamedTuple):
    rows: pl.DataFrame
    """Sorted by the `assessment`'s number, `stage`, `process` and `activity`; with `is_use`."""
    values: Floats
    """Rows × indicators."""

    def summed(self, *columns: str) -> "Processes":
        first = starts(
            *(
                self.rows[name].rle_id().cast(pl.Int64).to_numpy()
                for name in ("assessment", *columns)
            )
        )
        values = np.add.reduceat(self.values, first) if len(first) else self.values
        return Processes(self.rows[first], values)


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
    values = np.where(weighted.sum(axis=1, keepdims=True) > 0, weighted, np.abs(weighted)).ravel()
    group = np.repeat(np.arange(len(weighted)), weighted.shape[1])
    chosen = most_relevant(group, values, NUMBERS.least_categories.value)
    return shares(group, values).reshape(weighted.shape), chosen.reshape(weighted.shape)


class _Pairs:
    """Each item with each most relevant category of its assessment, by absolute value."""

    def __init__(self, items: Processes, relevant: Flags) -> None:
        assessment = items.rows["assessment"].cast(pl.Int64).to_numpy()
        self.items = items.rows
        self.item, self.category = np.nonzero(relevant[assessment] & (items.values != 0))
        self.group: Indices = assessment[self.item] * relevant.shape[1] + self.category
        self.size = np.abs(items.values[self.item, self.category])
        self.is_use = items.rows["is_use"].to_numpy()[self.item]
        self.use_share = group_sums(self.group, shares(self.group, self.size) * self.is_use)

    def chosen(self, flags: Flags, level: str, item: str) -> pl.DataFrame:
        rows = self.items.select("assessment", "stage", item=item)[self.item[flags]]
        return rows.with_columns(
            level=pl.lit(level),
            category=self.category[flags],
            share=shares(self.group, self.size)[flags],
        )


def _levels(processes: Processes, relevant: Flags) -> Iterator[pl.DataFrame]:
    half = NUMBERS.use_stage_share.value
    stages = _Pairs(processes.summed("stage"), relevant)
    added = stages.is_use & (stages.use_share > half + ROUNDING)
    yield stages.chosen(most_relevant(stages.group, stages.size * ~added) | added, "stage", "stage")

    each = _Pairs(processes.summed("stage", "process"), relevant)
    apart = each.is_use & (each.use_share >= half - ROUNDING)
    found = each.chosen(most_relevant(each.group * 2 + apart, each.size), "process", "process")
    yield found

    activities = processes.summed("stage", "process", "activity")
    is_direct = (activities.rows["process"] == DIRECT).to_numpy()
    flows = _Pairs(
        Processes(activities.rows.filter(is_direct), activities.values[is_direct]), relevant
    )
    of_stage = (
        flows.items.select(pl.struct("assessment", "stage").rle_id())
        .to_series()
        .cast(pl.Int64)
        .to_numpy()
    )
    flows.group = of_stage[flows.item] * relevant.shape[1] + flows.category
    ranked = flows.chosen(most_relevant(flows.group, flows.size), "flow", "activity")
    yield ranked.join(
        found.filter(item=DIRECT),
        ["assessment", "stage", "category"],
        "semi",
        maintain_order="left",
    )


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


def hotspots(
    assessments: pl.DataFrame, processes: Processes, method: Method, review: Review
) -> pl.DataFrame:
    """For the assessments that are `ranked`. Each has its number as `assessment`."""
    whole = processes.summed()
    weighted = np.zeros((assessments.height, len(method.indicators)))
    weighted[whole.rows["assessment"].to_numpy()] = whole.values * weights(method)
    share, relevant = categories(weighted)
    relevant &= assessments["ranked"].to_numpy()[:, None]
    assessment, category = np.nonzero(relevant)
    first = pl.DataFrame({"assessment": assessment, "category": category, "share": share[relevant]})
    rows = pl.concat(
        [first.with_columns(level=pl.lit("category")), *_levels(processes, relevant)],
        how="diagonal_relaxed",
    )
    indicator = pl.Series(list(method.indicators)).gather(rows["category"])
    rows = rows.with_columns(indicator=indicator).with_columns(
        item=pl.coalesce("item", "indicator")
    )
    rows = lookup(
        rows,
        assessments.select("assessment", "product_id", "variant", "sub_category"),
        "assessment",
    )
    rows = lookup(rows, listed(review), ["sub_category", "level", "stage", "item"])
    level = pl.col("level").cast(pl.Enum(["category", "stage", "process", "flow"]))
    return rows.with_columns(
        in_rulebook=pl.when(pl.col("level") != "flow").then(pl.col("in_rulebook").fill_null(False))
    ).sort(
        "assessment",
        level,
        pl.when(pl.col("level") != "category").then("category"),
        -pl.col("share"),
        maintain_order=True,
    )
