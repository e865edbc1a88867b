"""One batch of products under one rulebook, from inventory lines to the published tables."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from cradleline.core.findings import flag, gather, rejections, say
from cradleline.core.frames import expand, first_per, lacking, lookup, over
from cradleline.rulebooks.base import Inventory
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.score import results
from cradleline.score.bindings import without_double_counting
from cradleline.score.kernel import Scores, score
from cradleline.score.prices import DEMAND, Offer, Prices, State, price

_STATE = pl.col("state")


@dataclass(frozen=True)
class Batch:
    tables: dict[str, pl.DataFrame]
    """Published tables by name, without the columns that are the same in every row."""
    findings: pl.DataFrame
    """Products that these reject are in none of the tables."""
    activities: set[str]


def _priced(lines: pl.DataFrame, offer: Offer) -> tuple[pl.DataFrame, Prices]:
    lines = without_double_counting(lines, offer.bindings)
    demands = lines.group_by(DEMAND, maintain_order=True).agg(
        has_utilisation=pl.col("utilisation").is_not_null().any(),
        line_file=pl.col("file").first(),
        line_row=pl.col("row").first(),
    )
    prices = price(demands, offer)
    terms = prices.table.select(
        *DEMAND, "price", "state", "dataset", "version", "dataset_unit", "scale", "proxy",
        assumed="utilisation",
    )  # fmt: skip
    load = over(pl.col("assumed"), pl.col("utilisation")).fill_null(1.0)
    lines = lookup(lines, terms, DEMAND).with_columns(
        dataset_amount=pl.col("amount") * pl.col("scale") * load,
        proxy=pl.col("proxy").fill_null(False),
    )
    return lines, prices


def _rejecting(lines: pl.DataFrame, prices: Prices) -> pl.DataFrame:
    faulty = first_per(lines.filter(_STATE == State.FAULTY.value), "product_id")
    causes = lookup(faulty.select("product_id", "price"), prices.table, "price")
    overflows = ~pl.coalesce("dataset_amount", "amount").is_finite().fill_null(False)
    return gather(
        [
            flag(
                causes,
                "error",
                "rejected",
                say("{} is rejected because {}", "product_id", "reason"),
            ),
            flag(
                first_per(lines.filter(overflows), "product_id"),
                "error",
                "amount_not_finite",
                say("The amount of {} cannot be calculated. Check the row's values.", "activity"),
                column="amount",
            ),
        ]
    )


def _gaps(lines: pl.DataFrame, prices: Prices, declared: pl.DataFrame) -> pl.DataFrame:
    declared = declared.drop("file")
    unpriced = first_per(
        lines.filter(_STATE != State.PRICED.value), [*ASSESSMENT, "stage", "activity", "price"]
    )
    unpriced = lookup(unpriced, prices.table.select("price", "reason"), "price")
    found = unpriced.select(*declared.columns, accepted=_STATE == State.GAP.value)
    return pl.concat([found.unique(maintain_order=True), declared.with_columns(accepted=True)])


def _scores(lines: pl.DataFrame, prices: Prices, slots: int) -> Scores:
    missing = np.isnan(prices.impacts)
    missing[prices.where(State.PARTIAL)] = True
    missing[prices.where(State.GAP)] = False
    # A line without a dataset has no dataset amount, and no impact for it to multiply.
    amount = pl.coalesce("dataset_amount", "amount")
    return score(
        slots,
        lines["slot"].cast(pl.Int64).to_numpy(),
        lines["price"].cast(pl.Int64).to_numpy(),
        lines.select(amount).to_series().to_numpy(),
        prices.impacts,
        missing,
    )


def _with_status(assessments: pl.DataFrame, gaps: pl.DataFrame) -> pl.DataFrame:
    names = pl.col("activity").unique(maintain_order=True).str.join(", ")
    open_gaps = gaps.filter(~pl.col("accepted")).group_by(ASSESSMENT).agg(lacks=names)
    lacks = pl.col("lacks")
    return lookup(assessments, open_gaps, ASSESSMENT).with_columns(
        status=pl.when(lacks.is_null()).then(pl.lit("ok")).otherwise(pl.lit("incomplete")),
        reason=pl.format("No complete dataset for {}.", lacks),
    )


def _declared_gap_findings(declared: pl.DataFrame) -> pl.DataFrame:
    return flag(
        first_per(declared.drop_nulls("file"), "activity"),
        "warning",
        "data_gap",
        pl.col("reason"),
        subject=pl.col("activity"),
        product_id=None,
    )


def score_batch(inventory: Inventory, rulebook: AnyRulebook, offer: Offer) -> Batch:
    method = offer.factors.method
    lines, prices = _priced(inventory.lines, offer)
    rejecting = _rejecting(lines, prices)
    findings = gather([prices.findings, rejecting, _declared_gap_findings(inventory.gaps)])

    def kept(rows: pl.DataFrame) -> pl.DataFrame:
        return rows if rejecting.is_empty() else lacking(rows, rejections(rejecting), "product_id")

    assessments, lines = kept(inventory.assessments), kept(lines)
    if assessments.is_empty():
        return Batch({}, findings, set(prices.table["activity"]))
    keys = assessments.select(ASSESSMENT)
    slots = expand(keys, results.stage_table(rulebook.stages))
    lines = lookup(lines, slots.with_row_index("slot"), [*ASSESSMENT, "stage", "module"])
    if lines["slot"].has_nulls():
        raise RuntimeError(f"{rulebook.id} made lines in a stage that it does not declare")
    lines = lines.sort("slot", maintain_order=True)
    scores = _scores(lines, prices, slots.height)

    gaps = _gaps(lines, prices, kept(inventory.gaps))
    gapped = gaps.filter("accepted").select(*ASSESSMENT, "stage", data_gap=True).unique()
    slots = lookup(slots, gapped, [*ASSESSMENT, "stage"]).with_columns(
        pl.col("data_gap").fill_null(False)
    )
    footprints, single_scores = results.footprints(keys, scores, rulebook.stages, method)
    assessments = _with_status(lookup(assessments, single_scores, ASSESSMENT), gaps)
    tables = {
        "assessments": assessments,
        "footprints": footprints,
        "stage_results": results.stage_results(slots, scores, method),
        "inventory": lines.with_columns(
            source=pl.concat_str("file", "row", separator=":", ignore_nulls=True)
        ),
        "gaps": gaps,
        "parameters": kept(inventory.parameters),
        "benchmarks": results.benchmarks(assessments, footprints, rulebook.benchmarks, method),
    }
    return Batch(tables, findings, set(prices.table["activity"]))
