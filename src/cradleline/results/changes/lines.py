"""The inventory lines behind the change of one result."""

import polars as pl

from cradleline.model.frames import lookup, totals
from cradleline.results.changes.names import STAGE, indicator_and_place
from cradleline.results.explain import assessments_of, explain
from cradleline.runtime.published.reader import PublishedRun

_SHOWN_AS = ["stage", "activity", "unit"]
_ALIKE = [*_SHOWN_AS, "module", "variety", "location", "plant_id", "utilisation"]
"""Lines that agree in these have the same impact per unit, unless the background has changed."""
_NO_DATASET = "none"


def lines_of(run: PublishedRun, result: dict[str, str]) -> pl.DataFrame:
    """Return the lines of a compared result in one run. Those without a value are `left_out`."""
    wanted = {name: result[name] for name in ("company", "rulebook", "variant")}
    assessment = assessments_of(run, result["product_id"], **wanted).row(0, named=True)
    indicator, place = indicator_and_place(result["indicator"])
    narrowed: dict[str, str | None] = {"stage": None, "module": place, "part": None}
    if place and place.startswith(STAGE):
        narrowed |= {"stage": place.removeprefix(STAGE), "module": None}
    lines = explain(run, assessment, indicator, "value", "total", False, **narrowed)
    has_no_value = pl.col("contribution").is_null() | pl.col("dataset").eq_missing(_NO_DATASET)
    return lines.with_columns(left_out=has_no_value & (pl.col("amount") != 0))


def _both(sides: list[pl.DataFrame], key: list[str]) -> pl.DataFrame:
    """Add up the lines of both runs by a key. The columns of the first end in `_before`."""
    sums = {
        "amount": pl.col("amount"),
        "contribution": pl.col("contribution").fill_null(0.0),
        "left_out": pl.col("left_out").cast(pl.Float64),
    }
    old, new = (totals(lines, key, **sums) for lines in sides)
    rows = new.join(old, key, "full", coalesce=True, nulls_equal=True, suffix="_before")
    return rows.with_columns(pl.exclude(key).fill_null(0.0))


def _rate_differs() -> pl.Expr:
    amounts = pl.col("amount_before"), pl.col("amount")
    rates = pl.col("contribution_before") / amounts[0], pl.col("contribution") / amounts[1]
    return (amounts[0] != 0) & (amounts[1] != 0) & ~rates[0].is_close(rates[1])


def changed_lines(
    before: PublishedRun, after: PublishedRun, result: dict[str, str]
) -> pl.DataFrame:
    """Return a result's change by stage and activity, as `delta`, the largest first.

    Each row says what differs: the amount, the impact per unit of like lines (`rate_differs`), or
    the shares of plants, places and vehicles (`mix_differs`). A row that only one of the runs
    leaves out `is_lost` or `is_regained`, and its delta is no real change.
    """
    sides = [lines_of(run, result) for run in (before, after)]
    rates = _both(sides, _ALIKE).group_by(_SHOWN_AS).agg(rate_differs=_rate_differs().any())
    rows = lookup(_both(sides, _SHOWN_AS), rates, _SHOWN_AS).with_columns(
        delta=pl.col("contribution") - pl.col("contribution_before"),
        amount_differs=~pl.col("amount_before").is_close(pl.col("amount")),
        mix_differs=_rate_differs() & ~pl.col("rate_differs"),
        is_lost=pl.col("left_out") > pl.col("left_out_before"),
        is_regained=pl.col("left_out") < pl.col("left_out_before"),
    )
    differs = pl.any_horizontal(
        "amount_differs", "rate_differs", "mix_differs", "is_lost", "is_regained"
    )
    return rows.filter(differs).sort(-pl.col("delta").abs(), *_SHOWN_AS)
