"""The published tables of the uncertainty analysis, for one part of a company."""

import numpy as np
import polars as pl

from cradleline.model.codes import Floats, numbers, positions
from cradleline.model.frames import lookup
from cradleline.results.uncertainty.benchmark import Benchmark
from cradleline.results.uncertainty.drawn import LEADING, RESULT, Drawn
from cradleline.results.uncertainty.normals import Draws
from cradleline.results.uncertainty.system import in_steps
from cradleline.rulebooks.lines import ASSESSMENT

PERCENTILES = {"median": 0.5, "low": 0.025, "high": 0.975}
_FIGURES = ("mean", *PERCENTILES)
_SMALLEST_SHARE = 0.01


def summary(draws: Draws) -> Floats:
    """Return the mean and the PERCENTILES of the last axis, as a new last axis.

    The percentiles are those of `numpy.quantile`, which takes several times as long as sorting.
    """
    ordered, last = np.sort(draws, axis=-1), draws.shape[-1] - 1
    places = np.array(list(PERCENTILES.values())) * last
    lower = np.floor(places).astype(np.int64)
    below, above = (ordered[..., at].astype(np.float64) for at in (lower, lower + 1))
    mean = ordered.mean(axis=-1, dtype=np.float64, keepdims=True)
    return np.concatenate([mean, below + (above - below) * (places - lower)], axis=-1)


def _with_figures(cells: pl.DataFrame, summaries: list[Floats]) -> pl.DataFrame:
    """Add the figures, given as deviations from each cell's `value`."""
    deviations = np.concatenate(summaries).reshape(-1, len(_FIGURES))
    return cells.with_columns(
        (pl.col("value") + pl.Series(column)).alias(name)
        for name, column in zip(_FIGURES, deviations.T, strict=True)
    )


def intervals(drawn: Drawn, benchmark: Benchmark) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the tables `uncertainty` and `draws`."""
    count, values = drawn.settings.draws, drawn.by_cell(drawn.cells["value"])
    leading = [place for place, name in enumerate(drawn.indicators) if name in LEADING]
    kept = np.empty((drawn.keys.height, len(leading), count), np.float32)
    summaries, shares = [], []
    for results in in_steps(drawn.keys.height, count):
        deviations = drawn.deviations(results)
        summaries.append(summary(deviations))
        shares.append(benchmark.share_below(results, deviations))
        declared = values[results][:, leading, None].astype(np.float32)
        kept[results] = deviations[:, leading] + declared
    rows = _with_figures(drawn.cells, summaries).with_columns(
        numbers("p_below_benchmark", np.concatenate(shares)), *benchmark.chosen
    )
    draws = drawn.cells.filter(pl.col("indicator").is_in(LEADING)).with_columns(
        draws=pl.Series(kept.reshape(-1, count), dtype=pl.Array(pl.Float32, count))
    )
    return rows.drop_nulls("value"), draws.drop_nulls("value")


def variance_shares(drawn: Drawn) -> pl.DataFrame:
    """Return the table `variance_shares`."""
    found, variance = [], pl.col("variance")
    for place, name in enumerate(drawn.indicators):
        if name not in LEADING:
            continue
        rows = drawn.model.system.variances(place)
        result = positions(rows["result"])
        total = np.bincount(result, rows["variance"].to_numpy(), drawn.keys.height)
        rows = rows.with_columns(share=variance / pl.Series(total[result]))
        rows = rows.filter(variance > 0, pl.col("share") >= _SMALLEST_SHARE)
        named = drawn.model.spreads[rows["spread"], ["input", "kind", "name", "source", "basis"]]
        complete = drawn.cells.filter(indicator=name).drop_nulls("value")
        rows = lookup(rows.hstack(named).cast({"result": pl.UInt32}), complete, "result", "inner")
        rows = rows.sort("result", -pl.col("share"), "input")
        found.append(rows.with_columns(rank=pl.int_range(1, pl.len() + 1).over("result")))
    return pl.concat(found).sort("result", maintain_order=True) if found else pl.DataFrame()


def savings(own: Drawn, scenario: Drawn) -> pl.DataFrame:
    """Return the table `scenario_savings`, for the assessments that both have."""
    pairs = lookup(scenario.keys, own.keys.rename({"result": "own"}), ASSESSMENT, "inner")
    before = own.cells.select(*RESULT, before="value", was_understated="understated")
    cells = lookup(scenario.cells, before, RESULT, "inner").with_columns(
        value=pl.col("before") - pl.col("value"),
        understated=pl.coalesce("understated", "was_understated"),
    )
    moved = cells.filter(pl.col("value") != 0)["result"].implode()
    pairs, cells = (rows.filter(pl.col("result").is_in(moved)) for rows in (pairs, cells))
    if pairs.is_empty():
        return pl.DataFrame()
    values, count = scenario.by_cell(cells["value"]), own.settings.draws
    summaries, shares = [], []
    for step in in_steps(pairs.height, count):
        saved = own.deviations(positions(pairs["own"])[step])
        saved -= scenario.deviations(positions(pairs["result"])[step])
        summaries.append(summary(saved))
        shares.append(np.count_nonzero(saved > -values[step][..., None], axis=-1) / count)
    rows = _with_figures(cells, summaries).with_columns(numbers("p_saving", np.concatenate(shares)))
    return rows.filter(pl.col("value") != 0)
