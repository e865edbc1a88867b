"""Dividing a change among its causes, from the values after each cause has been applied."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from cradleline.model.codes import Floats

_NOISE = 1e-12


def _exactly(deltas: Floats, change: Floats) -> Floats:
    """Round the deltas so that each row adds up to its change exactly.

    They are rounded to a grid on which sums are exact, and the smallest takes what is left over.
    """
    grid = np.spacing(2 * np.abs(deltas).sum(axis=1, keepdims=True))
    rounded = np.round(deltas / grid) * grid
    taker = np.where(deltas != 0, np.abs(deltas), np.inf).argmin(axis=1)
    rows = np.arange(len(deltas))
    rounded[rows, taker] = 0.0
    rounded[rows, taker] = change - rounded.sum(axis=1)
    return np.asarray(rounded)


def split(moved: pl.DataFrame, steps: Sequence[tuple[str, Floats]]) -> pl.DataFrame:
    """A row of `moved` per `cause`, with its `delta`.

    Each step has its cause and the values after it, and the last ends at `after`. Where a step has
    no value, its effect goes to the next.
    """
    before, after = moved["before"].to_numpy(), moved["after"].to_numpy()
    causes = list(dict.fromkeys(cause for cause, _ in steps))
    deltas, reached = np.zeros((moved.height, len(causes))), before
    for cause, values in steps:
        values = np.where(np.isnan(values), reached, values)
        deltas[:, causes.index(cause)] += values - reached
        reached = values
    sizes = np.abs(deltas)
    is_noise = sizes <= _NOISE * np.maximum(np.abs(before), np.abs(after))[:, None]
    deltas[is_noise & (sizes < sizes.max(axis=1, keepdims=True))] = 0.0
    deltas = _exactly(deltas, after - before)
    row, cause_of = np.nonzero(deltas)
    return moved[row].with_columns(
        cause=pl.Series(causes).gather(cause_of), delta=deltas[row, cause_of]
    )
