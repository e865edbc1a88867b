"""The moves that make the gate hold a run back for approval."""

import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.results.changes.moves import beyond, worst
from cradleline.results.changes.names import INDICATOR_ALONE
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.study.model import Study
from cradleline.study.operation import Gate


def _reports_any(rulebook: AnyRulebook, indicators: list[str]) -> bool:
    method = rulebook.method()
    reported = set(method.indicators)
    if method.is_ef:
        reported.add(SINGLE_SCORE)
    return not reported.isdisjoint(indicators)


def beyond_gate(moved: pl.DataFrame, gate: Gate, study: Study) -> pl.DataFrame:
    """Return each product's largest move among those that exceed the gate's threshold.

    Under a rulebook that reports none of the gate's indicators, all of its own indicators count.
    """
    watched = list(gate.indicators)
    narrowed = [each.id for each in study.active_rulebooks() if _reports_any(each, watched)]
    is_watched = INDICATOR_ALONE.is_in(watched)
    counts = is_watched | ~pl.col("rulebook").is_in(narrowed)
    return worst(moved.filter(counts, beyond(gate.threshold)))
