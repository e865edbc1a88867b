"""One batch of products under one rulebook, from inventory lines to the published tables."""

from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from cradleline.catalog.methods import CLIMATE, Method
from cradleline.catalog.units import conversion
from cradleline.core.findings import errors, flag, gather, rejections, say
from cradleline.core.frames import expand, first_per, lacking, lookup, stack, totals
from cradleline.interpret.batch import interpret
from cradleline.interpret.hotspots import weights
from cradleline.interpret.ratings import Context
from cradleline.rulebooks.base import Inventory
from cradleline.rulebooks.lines import ASSESSMENT, GAPS, at
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.score import results
from cradleline.score.balance import carbon_balance
from cradleline.score.bindings import Level
from cradleline.score.lines import by_process, placed, priced, scored, with_unit_impacts
from cradleline.score.prices import Prices, State
from cradleline.score.recalculated import Recalculated, by_scope
from cradleline.score.targets import Offer
from cradleline.tables.published import BENCHMARKS

_STATE = pl.col("state")


@dataclass(frozen=True)
class Batch:
    tables: dict[str, pl.DataFrame]
    """Published tables by name, without the columns that are the same in every row."""
    findings: pl.DataFrame
    """Products that these reject are in none of the tables."""
    activities: set[str]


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


def _in_stages(slots: pl.DataFrame, gaps: pl.DataFrame) -> pl.Series:
    marked = gaps.select(*ASSESSMENT, "stage", marked=True).unique()
    return lookup(slots, marked, [*ASSESSMENT, "stage"])["marked"].fill_null(False)


def _part_results(lines: pl.DataFrame, prices: Prices, method: Method) -> pl.DataFrame:
    slots = lines.select(*ASSESSMENT, "stage", "module", "part").unique(maintain_order=True)
    return results.by_indicator(slots, scored(placed(lines, slots), prices, slots.height), method)


def _savings(lines: pl.DataFrame, keys: pl.DataFrame, offer: Offer) -> Batch:
    """A carrier without a usable dataset leaves only the savings incomplete."""
    method = offer.method
    # The energy mix is fixed, so a company's own binding serves only where the study has none.
    of_study = offer.bindings.filter(level=Level.STUDY)["activity"].implode()
    replaces = (pl.col("level") == Level.COMPANY) & pl.col("activity").is_in(of_study)
    lines, prices = priced(lines, replace(offer, bindings=offer.bindings.filter(~replaces)))
    prices.impacts[prices.where(State.FAULTY)] = np.nan
    scores = scored(placed(lines, keys), prices, keys.height)
    energy = totals(
        lines, ASSESSMENT, energy_mj=pl.col("amount") * conversion(pl.col("unit"), pl.lit("MJ"))
    )
    table = results.by_indicator(lookup(keys, energy, ASSESSMENT), scores, method)
    table = lookup(table, method.table().select("indicator", "unit"), "indicator")
    message = "The heating savings are incomplete: " + pl.col("message")
    findings = flag(errors(prices.findings), "warning", "savings_incomplete", message)
    lines, impacts = with_unit_impacts(lines, prices, method)
    tables = {"savings": table, "savings_inventory": lines, "unit_impacts": impacts}
    return Batch(tables, findings, prices.names())


def _benchmarks(
    tables: dict[str, pl.DataFrame],
    lines: pl.DataFrame,
    prices: Prices,
    rulebook: AnyRulebook,
    recalculated: Recalculated | None,
) -> pl.DataFrame:
    assessments, method = tables["assessments"], rulebook.method()
    own, found = by_scope(assessments, tables["footprints"]), []
    if rulebook.benchmarks:
        found.append(results.benchmarks(assessments, own, rulebook.benchmarks, method))
    if recalculated:
        borrowed, keys = None, assessments.select(ASSESSMENT)
        if (lent := rulebook.lent_to_benchmark()) is not None:
            scores = scored(lines.filter(lent), prices, keys.height * len(rulebook.stages))
            borrowed = by_scope(*results.footprints(keys, scores, rulebook.stages, method)[::-1])
        found.append(recalculated.compare(assessments, own, borrowed))
    return stack(
        found,
        {
            name: kind
            for name, kind in BENCHMARKS.schema.items()
            if name not in ("company", "rulebook")
        },
    )


def _interpreted(
    tables: dict[str, pl.DataFrame],
    lines: pl.DataFrame,
    prices: Prices,
    rulebook: AnyRulebook,
    context: Context,
) -> tuple[dict[str, pl.DataFrame], pl.DataFrame]:
    method, assessments = rulebook.method(), tables["assessments"]
    counts = weights(method) > 0 if method.is_ef else np.isin(list(method.indicators), CLIMATE)
    complete = (
        tables["footprints"]["complete"]
        .to_numpy()
        .reshape(assessments.height, -1)[:, counts]
        .all(axis=1)
    )
    assessments = assessments.with_columns(
        ranked=pl.col("status").eq("ok") & pl.Series(np.asarray(complete))
    )
    processes = by_process(lines, prices, rulebook.stages)
    found, findings = interpret(
        assessments, processes, prices.table, tables["gaps"], rulebook, context
    )
    if "study_quality" in found:
        ratings = found["study_quality"].filter(scope="study").select(*ASSESSMENT, "dqr")
        found["assessments"] = lookup(tables["assessments"], ratings, ASSESSMENT)
    return found, findings


def score_batch(
    inventory: Inventory,
    rulebook: AnyRulebook,
    offer: Offer,
    context: Context | None = None,
    recalculated: Recalculated | None = None,
) -> Batch:
    """Without a context, the results are neither compared nor interpreted."""
    method = offer.method
    lines, prices = priced(inventory.lines, offer)
    rejecting = _rejecting(lines, prices)
    refused = rulebook.refused_gaps(lines.with_columns(is_gap=_STATE == State.GAP.value))
    findings = [
        prices.findings,
        rejecting,
        _declared_gap_findings(inventory.gaps),
        _refusals(refused),
    ]

    def kept(rows: pl.DataFrame) -> pl.DataFrame:
        return rows if rejecting.is_empty() else lacking(rows, rejections(rejecting), "product_id")

    assessments = kept(inventory.assessments)
    if assessments.is_empty():
        return Batch({}, gather(findings), prices.names())
    keys = assessments.select(ASSESSMENT)
    slots = expand(keys, results.stage_table(rulebook.stages))
    lines = placed(kept(lines), slots)
    scores = scored(lines, prices, slots.height)
    declared = kept(stack([inventory.gaps, at(refused, open=pl.lit(True))], GAPS))
    scores.missing[_in_stages(slots, declared.filter("open")).to_numpy()] = True

    gaps = _gaps(lines, prices, declared)
    slots = slots.with_columns(data_gap=_in_stages(slots, gaps.filter("accepted")))
    footprints, single_scores = results.footprints(keys, scores, rulebook.stages, method)
    tables = {
        "assessments": _with_status(lookup(assessments, single_scores, ASSESSMENT), gaps),
        "footprints": footprints,
        "gaps": gaps,
    }
    if context is None:
        return Batch(tables, gather(findings), prices.names())

    tables["inventory"], tables["unit_impacts"] = with_unit_impacts(lines, prices, method)
    tables |= {
        "stage_results": results.stage_results(slots, scores, rulebook.stages, method),
        "parameters": kept(inventory.parameters),
        "benchmarks": _benchmarks(tables, lines, prices, rulebook, recalculated),
    }
    interpreted, about_ratings = _interpreted(tables, lines, prices, rulebook, context)
    tables, activities = tables | interpreted, prices.names()
    findings.append(about_ratings)
    if inventory.contents is not None:
        tables["contents"] = kept(inventory.contents)
    if inventory.carbon is not None:
        findings.append(carbon_balance(inventory.carbon, footprints))
    if rulebook.reports_parts:
        tables["part_results"] = _part_results(lines, prices, method)
    if inventory.savings is not None:
        saved = _savings(kept(inventory.savings), keys, offer)
        tables |= saved.tables | {
            "unit_impacts": pl.concat([tables["unit_impacts"], saved.tables["unit_impacts"]])
        }
        findings, activities = [*findings, saved.findings], activities | saved.activities
    return Batch(tables, gather(findings), activities)
