"""One batch of products under one rulebook, from inventory lines to the published tables."""

from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from cradleline.catalog.methods import Method
from cradleline.catalog.units import conversion
from cradleline.core.findings import errors, flag, gather, rejections, say
from cradleline.core.frames import expand, first_per, lacking, lookup, over, stack, totals
from cradleline.rulebooks.base import Inventory
from cradleline.rulebooks.lines import ASSESSMENT, GAPS, at
from cradleline.rulebooks.pef.numbers import PEF
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.score import results
from cradleline.score.balance import carbon_balance
from cradleline.score.bindings import Level
from cradleline.score.coverage import without_double_counting
from cradleline.score.kernel import Scores, score
from cradleline.score.prices import DEMAND, Prices, State, price
from cradleline.score.targets import Offer

_STATE = pl.col("state")


@dataclass(frozen=True)
class Batch:
    tables: dict[str, pl.DataFrame]
    """Published tables by name, without the columns that are the same in every row."""
    findings: pl.DataFrame
    """Products that these reject are in none of the tables."""
    activities: set[str]


def _priced(lines: pl.DataFrame, offer: Offer) -> tuple[pl.DataFrame, Prices]:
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
    declared = declared.select(
        *ASSESSMENT, "stage", "activity", "reason", accepted=pl.col("open").ne_missing(True)
    )
    unpriced = first_per(
        lines.filter(_STATE != State.PRICED.value), [*ASSESSMENT, "stage", "activity", "price"]
    )
    unpriced = lookup(unpriced, prices.table.select("price", "reason"), "price")
    found = unpriced.with_columns(accepted=_STATE == State.GAP.value).select(declared.columns)
    found = lacking(found.unique(maintain_order=True), declared, [*ASSESSMENT, "stage", "activity"])
    return pl.concat([found, declared])


def _scores(lines: pl.DataFrame, prices: Prices, slots: int) -> Scores:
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


def _with_status(assessments: pl.DataFrame, gaps: pl.DataFrame) -> pl.DataFrame:
    names = pl.col("activity").unique(maintain_order=True).str.join(", ")
    open_gaps = gaps.filter(~pl.col("accepted")).group_by(ASSESSMENT).agg(lacks=names)
    lacks = pl.col("lacks")
    return lookup(assessments, open_gaps, ASSESSMENT).with_columns(
        status=pl.when(lacks.is_null()).then(pl.lit("ok")).otherwise(pl.lit("incomplete")),
        reason=pl.format("The results lack {}.", lacks),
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


def _refusals(refused: pl.DataFrame) -> pl.DataFrame:
    return flag(
        first_per(refused, ["product_id", "activity"]),
        "error",
        "gap_not_accepted",
        say("{} is incomplete: {}", "product_id", "reason"),
        subject=pl.col("activity"),
        product_id=None,
    )


def _placed(lines: pl.DataFrame, slots: pl.DataFrame) -> pl.DataFrame:
    """The lines in the order of their slots, which they get as `slot`."""
    lines = lookup(lines.drop("slot", strict=False), slots.with_row_index("slot"), slots.columns)
    if lines["slot"].has_nulls():
        raise RuntimeError("A rulebook made lines in a stage that it does not declare")
    return lines.sort("slot", maintain_order=True)


def _in_stages(slots: pl.DataFrame, gaps: pl.DataFrame) -> pl.Series:
    marked = gaps.select(*ASSESSMENT, "stage", marked=True).unique()
    return lookup(slots, marked, [*ASSESSMENT, "stage"])["marked"].fill_null(False)


def _part_results(lines: pl.DataFrame, prices: Prices, method: Method) -> pl.DataFrame:
    slots = lines.select(*ASSESSMENT, "stage", "module", "part").unique(maintain_order=True)
    return results.by_indicator(slots, _scores(_placed(lines, slots), prices, slots.height), method)


def _savings(lines: pl.DataFrame, keys: pl.DataFrame, offer: Offer) -> Batch:
    """A carrier without a usable dataset leaves only the savings incomplete."""
    method = offer.method
    # The energy mix is fixed, so a company's own binding serves only where the study has none.
    of_study = offer.bindings.filter(level=Level.STUDY)["activity"].implode()
    replaces = (pl.col("level") == Level.COMPANY) & pl.col("activity").is_in(of_study)
    lines, prices = _priced(lines, replace(offer, bindings=offer.bindings.filter(~replaces)))
    prices.impacts[prices.where(State.FAULTY)] = np.nan
    scores = _scores(_placed(lines, keys), prices, keys.height)
    energy = totals(
        lines, ASSESSMENT, energy_mj=pl.col("amount") * conversion(pl.col("unit"), pl.lit("MJ"))
    )
    table = results.by_indicator(lookup(keys, energy, ASSESSMENT), scores, method)
    table = lookup(table, method.table().select("indicator", "unit"), "indicator")
    message = "The heating savings are incomplete: " + pl.col("message")
    findings = flag(errors(prices.findings), "warning", "savings_incomplete", message)
    return Batch({"savings": table}, findings, prices.names())


def score_batch(inventory: Inventory, rulebook: AnyRulebook, offer: Offer) -> Batch:
    method = offer.method
    lines, prices = _priced(inventory.lines, offer)
    rejecting = _rejecting(lines, prices)
    refused = rulebook.refused_gaps(lines.with_columns(is_gap=_STATE == State.GAP.value))
    findings = gather(
        [prices.findings, rejecting, _declared_gap_findings(inventory.gaps), _refusals(refused)]
    )

    def kept(rows: pl.DataFrame) -> pl.DataFrame:
        return rows if rejecting.is_empty() else lacking(rows, rejections(rejecting), "product_id")

    assessments = kept(inventory.assessments)
    if assessments.is_empty():
        return Batch({}, findings, prices.names())
    keys = assessments.select(ASSESSMENT)
    slots = expand(keys, results.stage_table(rulebook.stages))
    lines = _placed(kept(lines), slots)
    scores = _scores(lines, prices, slots.height)
    declared = kept(stack([inventory.gaps, at(refused, open=pl.lit(True))], GAPS))
    scores.missing[_in_stages(slots, declared.filter("open")).to_numpy()] = True

    gaps = _gaps(lines, prices, declared)
    slots = slots.with_columns(data_gap=_in_stages(slots, gaps.filter("accepted")))
    footprints, single_scores = results.footprints(keys, scores, rulebook.stages, method)
    assessments = _with_status(lookup(assessments, single_scores, ASSESSMENT), gaps)
    source = pl.concat_str("file", "row", separator=":", ignore_nulls=True).replace("", None)
    tables = {
        "assessments": assessments,
        "footprints": footprints,
        "stage_results": results.stage_results(slots, scores, rulebook.stages, method),
        "inventory": lines.with_columns(source=source),
        "gaps": gaps,
        "parameters": kept(inventory.parameters),
    }
    if rulebook.benchmarks:
        tables["benchmarks"] = results.benchmarks(
            assessments, footprints, rulebook.benchmarks, method
        )
    if inventory.contents is not None:
        tables["contents"] = kept(inventory.contents)
    if inventory.carbon is not None:
        findings = gather([findings, carbon_balance(inventory.carbon, footprints)])
    if rulebook.reports_parts:
        tables["part_results"] = _part_results(lines, prices, method)
    if inventory.savings is None:
        return Batch(tables, findings, prices.names())
    saved = _savings(kept(inventory.savings), keys, offer)
    return Batch(
        tables | saved.tables, gather([findings, saved.findings]), prices.names() | saved.activities
    )
