"""What `cradleline diff` prints of one result: its change, its causes and its lines."""

from typing import Any

import polars as pl

from cradleline.cli.output.text import line
from cradleline.documents import words
from cradleline.model.catalog.methods import methods
from cradleline.results.changes.lines import changed_lines, lines_of
from cradleline.results.changes.names import IN, indicator_and_place
from cradleline.results.explain import assessments_of
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.published.understated import reason_of
from cradleline.study.published import published_rulebook

_LINES_SHOWN = 5
_CAUSES = {
    "recipe": "recipe and properties",
    "plant_data": "plant data",
    "method": "impact method or its factors",
    "background": "background dataset or binding",
    "rulebook": "rulebook or software",
    "unattributed": "unattributed, as the inputs of a run are gone",
}


def _signed(change: float, indicator: str) -> str:
    return f"{'+' if change > 0 else ''}{words.result(change, indicator)}".rjust(12)


def _activities(lines: pl.DataFrame) -> str:
    names = lines["activity"].unique(maintain_order=True)
    more = f" and {len(names) - _LINES_SHOWN} more" if len(names) > _LINES_SHOWN else ""
    return ", ".join(map(words.activity_name, names.head(_LINES_SHOWN))) + more


def _why_not_comparable(result: dict[str, Any], lines: pl.DataFrame | None) -> str | None:
    """Say why the two values do not cover the same lines, so that their difference is no change."""
    if lines is None:
        return None if result["complete"] else "It is incomplete in one of the runs, or in both."
    reasons = [
        f"The {which} run has no value for: {_activities(lines.filter(column))}."
        for which, column in (("later", "is_lost"), ("earlier", "is_regained"))
        if lines[column].any()
    ]
    return " ".join(reasons) or None


def _print_lines(new: PublishedRun, result: dict[str, Any], lines: pl.DataFrame) -> None:
    rulebook = published_rulebook(new, result["rulebook"])
    indicator, _ = indicator_and_place(result["indicator"])
    comparable = lines.filter(~pl.col("is_lost"), ~pl.col("is_regained"))
    if comparable.height:
        line("Largest lines:" if comparable.height == lines.height else "Largest other lines:")
    for row in comparable.head(_LINES_SHOWN).iter_rows(named=True):
        amounts = f"{row['amount_before']:.4g} to {row['amount']:.4g} {row['unit']}"
        changes = {
            "amount_differs": amounts,
            "rate_differs": "another impact per unit",
            "mix_differs": "another mix of plants, places or vehicles",
        }
        what = "; ".join(change for column, change in changes.items() if row[column])
        activity = words.activity_name(row["activity"])
        stage = words.stage_name(row["stage"], rulebook)
        line(f"{_signed(row['delta'], indicator)}  {activity} in stage {stage}: {what}")


def _print_gaps(new: PublishedRun, result: dict[str, Any]) -> None:
    """Name what the later run leaves out, where the earlier run's lines cannot be compared."""
    if (left_out := lines_of(new, result).filter("left_out")).height:
        line(
            f"The later run has no value for: {_activities(left_out)}. If the earlier run had one, "
            "that part of the difference is no real change.",
            "yellow",
        )


def print_result(old: PublishedRun | None, new: PublishedRun, causes: pl.DataFrame) -> None:
    """Print one result from its rows of `changes`. `old` is None if that run has been pruned."""
    result = causes.row(0, named=True)
    indicator, place = indicator_and_place(result["indicator"])
    wanted = {column: result[column] for column in ("company", "rulebook", "variant")}
    assessment = assessments_of(new, result["product_id"], **wanted).row(0, named=True)
    product = words.product_name(result["product_id"], assessment["name"], result["variant"])
    rulebook = new.manifest["versions"]["rulebooks"][result["rulebook"]]
    line()
    line(f"{product} [{result['product_id']}] of {result['company']}, under {rulebook}", "bold")

    units = {key: each.unit for key, each in methods()[assessment["method"]].indicators.items()}
    name = words.indicator_name(indicator) + (IN + place if place else "")
    lines = changed_lines(old, new, result) if old else None
    if reason := _why_not_comparable(result, lines):
        line(f"{name}: the two runs cannot be compared. {reason}", "yellow")
    else:
        before, after = (words.result(result[when], indicator) for when in ("before", "after"))
        change = result["after"] - result["before"]
        share = f" ({change / abs(result['before']):+.1%})" if result["before"] else ""
        doubt = "" if result["complete"] else ", incomplete"
        line(f"{name}: {before} to {after} {units.get(indicator, words.SCORE_UNIT)}{share}{doubt}")
        for when, run in (("Before", old), ("After", new)):
            if run and (too_low := reason_of(run, result, indicator)):
                line(f"{when}, it is understated. {words.with_indicator_names(too_low)}", "yellow")
        for cause, delta in causes.select("cause", "delta").rows():
            line(f"{_signed(delta, indicator)}  {_CAUSES.get(cause, cause)}")
    if lines is not None:
        _print_lines(new, result, lines)
    elif not result["complete"] or "background" in causes["cause"]:
        _print_gaps(new, result)
