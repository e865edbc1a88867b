"""One batch of products under one rulebook, from inventory lines to the published tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import CLIMATE, Method
from cradleline.model.catalog.units import conversion
from cradleline.model.codes import in_order, positions, starts
from cradleline.model.findings import errors, flag, gather, rejections
from cradleline.model.frames import empty, lacking, lookup, stack
from cradleline.results.balances.check import check_balances
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.bindings import Level
from cradleline.results.binding.states import State
from cradleline.results.binding.understated import of_single_score, understated
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.binding.unmapped import unfolded
from cradleline.results.interpretation.batch import interpret
from cradleline.results.interpretation.conformance import objections
from cradleline.results.interpretation.hotspots import weights
from cradleline.results.interpretation.ratings import Context
from cradleline.results.programme.tables import programme_tables
from cradleline.results.scoring import gaps, results
from cradleline.results.scoring.benchmarks import (
    FIGURES,
    compared,
    printed_figures,
    recalculated_figures,
)
from cradleline.results.scoring.cradle_to_gate import cradle_to_gate
from cradleline.results.scoring.inventory import as_inventory
from cradleline.results.scoring.lines import bind_lines, placed, scored
from cradleline.results.scoring.lower_impacts import with_lower_impacts
from cradleline.results.scoring.processes import by_process
from cradleline.results.scoring.requirements import unmet_requirements
from cradleline.results.scoring.results import Totals
from cradleline.results.scoring.scored import Scored
from cradleline.rulebooks.base import Inventory
from cradleline.rulebooks.levers import Improvement
from cradleline.rulebooks.lines import ASSESSMENT, GAPS, LINES, set_columns
from cradleline.rulebooks.registry import AnyRulebook


@dataclass(frozen=True)
class Batch:
    """The results of some products of one company under one rulebook."""

    tables: dict[str, pl.DataFrame]
    """Published tables by name, without the columns that are the same in every row."""
    findings: pl.DataFrame
    """Products that these reject are in none of the tables."""
    unit_impacts: list[UnitImpacts]
    scored: Scored | None = None


def _part_results(own: Scored, method: Method) -> pl.DataFrame:
    """Make the rows of `part_results`, which set packaging and ancillary products apart."""
    lines = own.lines
    part = positions(lines.kinds["part"].fill_null("").rank("dense"))
    cell = own.slot * (part.max(initial=0) + 1) + part[lines.kind]
    order = in_order(cell)
    first = order[starts(cell[order])]
    scores = scored(lines, np.searchsorted(cell[first], cell), own.unit_impacts, len(first))
    texts = lines.kinds[lines.kind[first], ["stage", "module", "part"]]
    return results.by_indicator(lines.keys[lines.assessment[first]].hstack(texts), scores, method)


def _savings(
    rows: pl.DataFrame, keys: pl.DataFrame, rulebook: AnyRulebook, available: AvailableDatasets
) -> Batch:
    """Score the energy that the products save, apart from their footprints.

    An energy carrier without a usable dataset leaves only the savings incomplete.
    """
    # The energy mix is fixed, so a company's own binding serves only where the study has none.
    of_study = available.bindings.filter(level=Level.STUDY)["activity"].implode()
    replaces = (pl.col("level") == Level.COMPANY) & pl.col("activity").is_in(of_study)
    lines, unit_impacts = bind_lines(
        rows, keys, replace(available, bindings=available.bindings.filter(~replaces))
    )
    lines = lines[in_order(lines.assessment)]
    unit_impacts.impacts[unit_impacts.where(State.FAULTY)] = np.nan
    in_mj = lines.kinds.select(conversion(pl.col("unit"), pl.lit("MJ"))).to_series().to_numpy()
    energy = np.bincount(lines.assessment, lines.amount * in_mj[lines.kind], keys.height)
    has_lines = pl.Series(np.bincount(lines.assessment, minlength=keys.height) > 0)
    slots = keys.with_columns(
        energy_mj=pl.when(has_lines).then(pl.Series(energy, dtype=pl.Float64))
    )
    scores = scored(lines, lines.assessment, unit_impacts, keys.height)
    message = "The heating savings are incomplete: " + pl.col("message")
    findings = flag(errors(unit_impacts.findings), "warning", "savings_incomplete", message)
    too_low = understated(lines, unit_impacts, scores.values, available)
    saved = results.by_indicator(slots, scores, available.method)
    tables = {"savings": too_low.beside(saved, keys)}
    tables["savings_inventory"], tables["unit_impacts"] = as_inventory(
        lines, unit_impacts, available.method, rulebook
    )
    return Batch(tables, findings, [unit_impacts])


def _benchmarks(
    assessments: pl.DataFrame, own: Scored, rulebook: AnyRulebook, recalculated: pl.DataFrame | None
) -> dict[str, pl.DataFrame]:
    """Compare the results with the printed and the recalculated benchmarks, if there are any."""
    method, lent = rulebook.method(), None
    figures = [printed_figures(rulebook.benchmarks, method)] if rulebook.benchmarks else []
    if recalculated is not None and recalculated.height:
        figures.append(recalculated)
        if (is_lent := rulebook.lent_to_benchmark()) is not None:
            chosen = np.flatnonzero(own.lines.are(is_lent))
            scores = scored(
                own.lines[chosen], own.slot[chosen], own.unit_impacts, len(own.scores.values)
            )
            lent = Totals.of(scores, rulebook.stages, method)
    if not figures:
        return {}
    figures_of_all = stack(figures, FIGURES)
    return {"benchmarks": compared(assessments, own.totals, figures_of_all, lent, own.understated)}


def _interpreted(
    tables: dict[str, pl.DataFrame],
    own: Scored,
    rulebook: AnyRulebook,
    available: AvailableDatasets,
    context: Context,
) -> tuple[dict[str, pl.DataFrame], pl.DataFrame]:
    """Return the tables of hotspots, data quality and conformance, and the findings on ratings."""
    method = rulebook.method()
    counts = weights(method) > 0 if method.is_ef else np.isin(list(method.indicators), CLIMATE)
    complete = pl.Series(np.asarray(own.totals.complete[:, :-1][:, counts].all(axis=1)))
    unmet = unmet_requirements(
        own.lines, own.unit_impacts, own.scores, own.understated, rulebook, available.bindings
    )
    assessments = tables["assessments"].with_columns(
        *unmet, ranked=pl.col("status").eq("ok") & complete
    )
    processes = by_process(own.lines, own.unit_impacts, rulebook.stages)
    found, findings = interpret(
        assessments, processes, own.unit_impacts.table, tables["gaps"], rulebook, context
    )
    if "study_quality" in found:
        ratings = found["study_quality"].filter(scope="study").select(*ASSESSMENT, "dqr")
        found["assessments"] = lookup(tables["assessments"], ratings, ASSESSMENT)
    return found, findings


def score_batch(
    inventory: Inventory,
    rulebook: AnyRulebook,
    available: AvailableDatasets,
    context: Context | None = None,
    recalculated: pl.DataFrame | None = None,
    improvements: Sequence[Improvement] = (),
) -> Batch:
    """Bind and score an inventory, and derive the published tables from it.

    Without a `context`, only the assessments and their gaps are returned, and nothing is compared
    or interpreted. `recalculated` holds the figures of the recalculated benchmark. A scenario's
    `improvements` may lower the impacts of ingredients and of freight.
    """
    method, stages = available.method, rulebook.stages
    lines, unit_impacts = bind_lines(
        inventory.lines, inventory.assessments.select(ASSESSMENT), available
    )
    for improvement in improvements:
        lines, unit_impacts = with_lower_impacts(lines, unit_impacts, improvement, method)
    inventory = replace(inventory, lines=empty(LINES))  # which frees a third of the batch's memory
    rejecting, refused = gaps.rejecting(lines, unit_impacts), gaps.refused(lines, rulebook)
    findings = [
        unit_impacts.findings,
        rejecting,
        gaps.about_declared(inventory.gaps),
        gaps.about_refused(refused),
    ]

    def kept(rows: pl.DataFrame) -> pl.DataFrame:
        return rows if rejecting.is_empty() else lacking(rows, rejections(rejecting), "product_id")

    assessments = kept(inventory.assessments)
    if assessments.is_empty():
        return Batch({}, gather(findings), [unit_impacts])
    keys = assessments.select(ASSESSMENT)
    lines, slot = placed(lines if rejecting.is_empty() else lines.among(keys), stages)
    scores = scored(lines, slot, unit_impacts, keys.height * len(stages))
    declared = kept(stack([inventory.gaps, set_columns(refused, open=pl.lit(True))], GAPS))
    lacks_data = gaps.in_stages(keys, rulebook, declared.filter("open"))
    scores.missing[lacks_data] = True
    totals = Totals.of(scores, stages, method)
    too_low = understated(lines, unit_impacts, totals.values[0, :, :-1], available)
    own = Scored(lines, slot, unit_impacts, scores, totals, too_low, lacks_data)
    assessments = assessments.with_columns(understated=too_low.in_single_score())
    assessments = assessments.with_columns(understated=of_single_score(pl.col("understated")))

    left_out = gaps.all_gaps(lines, unit_impacts, declared)
    assessments = gaps.with_status(assessments.with_columns(own.totals.single_scores()), left_out)
    tables = {"assessments": assessments, "gaps": left_out}
    if context is None:
        return Batch(tables, gather(findings), [unit_impacts], own)

    interpreted, about_ratings = _interpreted(tables, own, rulebook, available, context)
    assessments = assessments.with_columns(objection=objections(keys, interpreted["conformance"]))
    has_gap = gaps.in_stages(keys, rulebook, left_out.filter("accepted"))
    tables["inventory"], tables["unit_impacts"] = as_inventory(
        lines, unit_impacts, method, rulebook
    )
    tables |= interpreted | _benchmarks(assessments, own, rulebook, recalculated)
    tables |= {
        "footprints": results.footprints(keys, totals, method).hstack([too_low.column()]),
        "stage_results": too_low.beside(
            results.stage_results(keys, scores, has_gap, stages, method), keys
        ),
        "parameters": kept(inventory.parameters),
        "cradle_to_gate": cradle_to_gate(assessments, own, has_gap, rulebook, available),
    }
    if not method.is_ef:
        tables |= programme_tables(assessments, own, rulebook, context)
    findings, used = [*findings, about_ratings, unfolded(too_low.causes)], [unit_impacts]
    optional = {
        "contents": inventory.contents,
        "conversions": inventory.conversions,
        "circular_parameters": inventory.circular_parameters,
    }
    tables |= {name: kept(rows) for name, rows in optional.items() if rows is not None}
    if inventory.balances is not None:
        balances, imbalances = check_balances(
            inventory.balances, lines, unit_impacts, totals, available
        )
        tables |= balances
        findings.append(imbalances)
    if rulebook.reports_parts:
        tables["part_results"] = too_low.beside(_part_results(own, method), keys)
    if inventory.savings is not None:
        saved = _savings(kept(inventory.savings), keys, rulebook, available)
        tables |= saved.tables | {
            "unit_impacts": pl.concat([tables["unit_impacts"], saved.tables["unit_impacts"]])
        }
        findings, used = [*findings, saved.findings], used + saved.unit_impacts
    return Batch(tables, gather(findings), used, own)


def score_intermediates(
    inventory: Inventory,
    rulebook: AnyRulebook,
    available: AvailableDatasets,
    improvements: Sequence[Improvement] = (),
) -> Batch:
    """Score one kilogram of each sold intermediate, and return its result and its lines."""
    if inventory.assessments.is_empty():
        return Batch({}, gather([]), [])
    batch = score_batch(inventory, rulebook, available, improvements=improvements)
    if (own := batch.scored) is None:
        return batch
    has_gap = gaps.in_stages(own.lines.keys, rulebook, batch.tables["gaps"].filter("accepted"))
    lines, unit_impacts = as_inventory(own.lines, own.unit_impacts, available.method, rulebook)
    tables = {
        "cradle_to_gate": cradle_to_gate(
            batch.tables["assessments"], own, has_gap, rulebook, available
        ),
        "intermediate_inventory": lines,
        "unit_impacts": unit_impacts,
    }
    return Batch(tables, batch.findings, batch.unit_impacts)


def recalculated_benchmark(rulebook: AnyRulebook, available: AvailableDatasets) -> pl.DataFrame:
    """Score the rulebook's representative products on the study's own datasets."""
    if (representative := rulebook.representative()) is None:
        return empty(FIGURES)
    inventory, note = representative
    batch = score_batch(inventory, rulebook, available)
    if batch.scored is None:
        return empty(FIGURES)
    ingredients = batch.tables["gaps"].filter(stage=rulebook.stages[0].id)
    return recalculated_figures(
        batch.tables["assessments"],
        batch.scored.totals,
        ingredients,
        batch.scored.understated,
        note,
    )
