"""The charts of the monitoring page, each with one step along its axis for each run."""

from datetime import datetime
from typing import Any

import polars as pl

from cradleline.documents.layout import PALETTE, Figure, chart

ALL_COMPANIES = "All companies"

_RUNS_SHOWN = 24
_COMPANIES_SHOWN = 8
_WIDTH = 600
_STATES = {"Open from before": "#b7c2c9", "New": PALETTE[3], "Resolved": PALETTE[10]}


def time_of(run_id: str) -> str:
    """The time in UTC with which a run's id begins."""
    return f"{datetime.strptime(run_id[:15], '%Y%m%dT%H%M%S'):%Y-%m-%d %H:%M}"


def overall_score() -> pl.Expr:
    """The score of several companies together, which is their plain mean.

    Weighting by rows would hide a company whose files cannot be read, since it has no rows.
    """
    return pl.col("score").mean()


def _recent(scores: pl.DataFrame) -> tuple[pl.DataFrame, dict[str, Any], list[str]]:
    """The scores of the last runs with their number as `run`, a chart's frame, and its notes."""
    every = scores["run_id"].unique().sort()
    runs = every.tail(_RUNS_SHOWN).to_list()
    rows = scores.filter(pl.col("run_id").is_in(runs)).with_columns(
        run=pl.col("run_id").rank("dense") - 1
    )
    frame = {
        "params": [{"name": "times", "value": [time_of(run) for run in runs]}],
        "width": _WIDTH,
        "height": 210,
    }
    notes = [f"The last {len(runs)} of {len(every):,} runs."] if len(runs) < len(every) else []
    return rows, frame, notes


def _run_axis(rows: pl.DataFrame) -> dict[str, Any]:
    # The runs are numbered, so that two within one minute stay apart.
    count = rows["run"].n_unique()
    axis = {"labelExpr": "times[datum.value]", "labelAngle": 0 if count <= 5 else -40}
    scale = {"domain": list(range(count))}
    return {"field": "run", "type": "ordinal", "title": "Run (UTC)", "axis": axis, "scale": scale}


def score_chart(scores: pl.DataFrame) -> Figure:
    """Draw the score of each company, or of the lowest among many, and that of all together."""
    rows, frame, notes = _recent(scores)
    lowest = rows.drop_nulls("score").group_by("company").agg(overall_score())
    names = sorted(lowest.sort("score", "company")["company"].head(_COMPANIES_SHOWN))
    if lowest.height > len(names):
        notes.append(f"Of {lowest.height:,} companies, the {len(names)} with the lowest scores.")
    lines = rows.filter(pl.col("company").is_in(names)).select("run", "score", "company")
    colours = list(PALETTE[1 : len(names) + 1])
    if lowest.height > 1:
        overall = rows.group_by("run").agg(overall_score(), company=pl.lit(ALL_COMPANIES))
        lines = pl.concat([lines, overall.sort("run")])
        names, colours = [ALL_COMPANIES, *names], [PALETTE[0], *colours]
    # The axis ends at 100, and starts at a round number below the lowest score.
    start = lines.select((pl.col("score").min().fill_null(0).clip(1, 100) - 1) // 5 * 5).item()
    spec = frame | {
        "data": {"values": lines.to_dicts()},
        "mark": {"type": "line", "point": True},
        "encoding": {
            "x": _run_axis(rows),
            "y": {
                "field": "score",
                "type": "quantitative",
                "title": "Quality score",
                "scale": {"domain": [start, 100], "nice": False},
                "axis": {"tickCount": 5},
            },
            "color": {
                "field": "company",
                "scale": {"domain": names, "range": colours},
                "legend": {"columns": 4},
            },
            "strokeWidth": {
                "condition": {"test": {"field": "company", "equal": ALL_COMPANIES}, "value": 3.5},
                "value": 1.5,
            },
        },
    }
    return chart("The quality score over time", spec, notes)


def findings_chart(scores: pl.DataFrame) -> Figure:
    """Draw the companies' open and new findings above the axis, and the resolved ones below it."""
    rows, frame, notes = _recent(scores)
    counts = (pl.col("open").sum(), pl.col("new").sum(), -pl.col("resolved").sum())
    bars = rows.group_by("run").agg(**dict(zip(_STATES, counts, strict=True))).sort("run")
    spec = frame | {
        "data": {"values": bars.unpivot(index="run").with_row_index("order").to_dicts()},
        "mark": {"type": "bar", "width": min(36, 0.7 * _WIDTH / bars.height)},
        "encoding": {
            "x": _run_axis(rows),
            "y": {
                "field": "value",
                "type": "quantitative",
                "title": "Errors and warnings",
                "axis": {"labelExpr": "format(abs(datum.value), ',')", "tickMinStep": 1},
            },
            "color": {
                "field": "variable",
                "scale": {"domain": list(_STATES), "range": list(_STATES.values())},
            },
            "order": {"field": "order"},
        },
    }
    return chart("The companies' findings in each run", spec, notes)
