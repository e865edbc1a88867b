"""Inventory lines with their prices, and their sums."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from cradleline.catalog.methods import Method
from cradleline.core.findings import gather
from cradleline.core.frames import expand, lookup, over
from cradleline.interpret.hotspots import DIRECT, Processes
from cradleline.rulebooks.base import Stage
from cradleline.rulebooks.pef.numbers import PEF
from cradleline.score.coverage import without_double_counting
from cradleline.score.kernel import Scores, score
from cradleline.score.prices import DEMAND, Prices, State, price
from cradleline.score.targets import Offer


def priced(lines: pl.DataFrame, offer: Offer) -> tuple[pl.DataFrame, Prices]:
    lines, doubts = without_double_counting(lines, offer)
    # Activities such as diesel, to which a rule adds what their dataset lacks.
    completed = lines.filter(covered_as="combustion")["covered_by"].unique().implode()
    demands = lines.group_by(DEMAND, maintain_order=True).agg(
        has_utilisation=pl.col("utilisation").is_not_null().any(),
        line_file=pl.col("file").first(),
        line_row=pl.col("row").first(),
    )
    prices = price(demands.with_columns(completed=pl.col("activity").is_in(completed)), offer)
    prices = replace(prices, findings=gather([prices.findings, doubts]))
    terms = prices.table.select(
        *DEMAND, "price", "state", "dataset", "version", "dataset_unit", "scale", "proxy",
        "adapted", "sets_utilisation", assumed="utilisation",
    )  # fmt: skip
    assumed = pl.col("assumed").fill_null(PEF.utilisation.value)
    load = (
        pl.when(assumed != pl.col("utilisation"), ~pl.col("sets_utilisation"))
        .then(over(assumed, pl.col("utilisation")))
        .otherwise(1.0)
    )
    lines = lookup(lines, terms, DEMAND).with_columns(
        dataset_amount=pl.col("amount") * pl.col("scale") * load,
        proxy=pl.col("proxy").fill_null(False),
    )
    return _at_each_load(lines, prices, offer)


def _at_each_load(lines: pl.DataFrame, prices: Prices, offer: Offer) -> tuple[pl.DataFrame, Prices]:
    """Give each line its `impact`: a row of the impacts, which gain one per price and load."""
    lines, key = lines.with_columns(impact="price"), ["price", "utilisation"]
    if not prices.by_load:
        return lines, prices
    loads = lines.filter("sets_utilisation").select(key).drop_nulls().unique().sort(key)
    if loads.is_empty():
        return lines, prices
    added = np.vstack(
        [
            prices.by_load[price].at(own["utilisation"].to_numpy())[0]
            for (price,), own in loads.partition_by("price", as_dict=True).items()
        ]
    )[:, [offer.indicators.index(name) for name in offer.method.indicators]]
    fails = (~np.isfinite(added) & np.isfinite(prices.impacts[loads["price"].to_numpy()])).any(
        axis=1
    )
    loads = loads.with_row_index("at_load", prices.table.height).with_columns(
        fails=pl.Series(fails)
    )
    lines = lookup(lines, loads, key).with_columns(
        impact=pl.coalesce("at_load", "price"),
        dataset_amount=pl.when("fails").then(np.nan).otherwise("dataset_amount"),
    )
    states = pl.concat([prices.table["state"], prices.table["state"].gather(loads["price"])])
    return lines, replace(prices, impacts=np.vstack([prices.impacts, added]), states=states)


def scored(lines: pl.DataFrame, prices: Prices, slots: int) -> Scores:
    missing = np.isnan(prices.impacts)
    missing[prices.where(State.PARTIAL)] = True
    missing[prices.where(State.GAP)] = False
    # A line without a dataset has no dataset amount, and no impact for it to multiply.
    amount = pl.coalesce("dataset_amount", "amount")
    return score(
        slots,
        lines["slot"].cast(pl.Int64).to_numpy(),
        lines["impact"].cast(pl.Int64).to_numpy(),
        lines.select(amount).to_series().to_numpy(),
        prices.impacts,
        missing,
    )


def placed(lines: pl.DataFrame, slots: pl.DataFrame) -> pl.DataFrame:
    """The lines in the order of their slots, which they get as `slot`."""
    lines = lookup(lines.drop("slot", strict=False), slots.with_row_index("slot"), slots.columns)
    if lines["slot"].has_nulls():
        raise RuntimeError("A rulebook made lines in a stage that it does not declare")
    return lines.sort("slot", maintain_order=True)


def by_process(lines: pl.DataFrame, prices: Prices, stages: Sequence[Stage]) -> Processes:
    """Placed lines, summed by assessment, stage and price. An EPD's module D counts as 0."""
    ids = list(dict.fromkeys(stage.id for stage in stages))
    slots = pl.DataFrame(
        [(ids.index(s.id), s.is_use, s.in_total) for s in stages],
        ["position", "is_use", "in_total"],
        orient="row",
    )
    named = prices.table.select(
        "price", "activity", process=pl.when("is_flow").then(pl.lit(DIRECT)).otherwise("activity")
    )
    order = named.with_columns(
        order=pl.struct("process", "activity", "price").rank("ordinal")
    ).select("order", "process")
    rows = lines.select(
        "stage",
        "activity",
        "price",
        "impact",
        "amount",
        "dataset_amount",
        assessment=(pl.col("slot") // len(stages)).cast(pl.Int64),
    )
    rows = rows.hstack(slots[lines["slot"] % len(stages)]).hstack(order[lines["price"]])
    key = ["assessment", "position", "order"]
    rows = (
        rows.with_columns(pl.col("amount", "dataset_amount") * pl.col("in_total"))
        .sort(key, maintain_order=True)
        .with_columns(slot=pl.struct(key).rle_id())
    )
    first = rows.filter(pl.col("slot").is_first_distinct()).select(
        "assessment", "stage", "is_use", "process", "activity", "price"
    )
    return Processes(first, scored(rows, prices, first.height).values)


def with_unit_impacts(
    lines: pl.DataFrame, prices: Prices, method: Method
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The lines with their `source` and `impact_id`, which is the same in any batch; and the
    impacts that it stands for."""
    label = " ".join([method.id, *method.indicators]).encode()
    impacts = np.where(prices.where(State.GAP)[:, None], 0.0, prices.impacts)
    ids = pl.Series(
        "impact_id",
        [hashlib.blake2b(label + row.tobytes(), digest_size=8).hexdigest() for row in impacts],
        pl.String,
    )
    table = expand(ids.to_frame(), method.table().select("indicator")).with_columns(
        value=pl.Series(impacts.ravel(), nan_to_null=True)
    )
    source = pl.concat_str("file", "row", separator=":", ignore_nulls=True).replace("", None)
    return lines.with_columns(ids.gather(lines["impact"]), source=source), table
