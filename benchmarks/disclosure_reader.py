"""A reader who estimates every member's output and footprint from all the releases together.

It shares no code with the rules. It knows who is in each average, the size of the market, how fast
members change, and each member's output to within 30%. It fits the logarithms of all outputs and
footprints of all years to the published means, deviations and market shares, by generalised least
squares. A member does the same, and also knows its own figures.
"""

from typing import NamedTuple

import numpy as np

OUTPUT_KNOWN_WITHIN, FOOTPRINT_KNOWN_WITHIN = 0.3, 0.25
OUTPUT, FOOTPRINT = 0, 1
_ROUNDS, _DAMPING = 12, 0.6
_EXACT, _DEVIATION_ERROR = 1e-3, 0.02
"""What the fit allows for treating the sums as linear in the logarithms."""


class Estimates(NamedTuple):
    """The best placed reader's estimates, as arrays by quantity, member and year."""

    error: np.ndarray
    """How far the estimate is from the truth, as a share."""
    standard_error: np.ndarray
    """How far the reader expects it to be."""


def _prior(members, years, first, step, common):
    """The covariance of random walks that start apart and share a part of each step."""
    elapsed = np.minimum.outer(np.arange(years), np.arange(years))
    own = np.kron(np.eye(members), first**2 + step**2 * elapsed)
    return own + np.kron(np.ones((members, members)), common**2 * elapsed)


def _equations(state, releases, market):
    """Yield the misfit, the gradient and the error of each published figure."""
    for year, release in enumerate(releases):
        made, footprints = np.exp(state[:, release.members, year])
        weights = made / made.sum()
        mean = weights @ footprints
        variance = weights @ (footprints - mean) ** 2

        def gradient(by_output, by_footprint, year=year, members=release.members):
            found = np.zeros_like(state)
            found[OUTPUT, members, year], found[FOOTPRINT, members, year] = by_output, by_footprint
            return found.ravel()

        if release.mean is not None:
            slope = gradient(weights * (footprints / mean - 1), weights * footprints / mean)
            yield np.log(release.mean / mean), slope, _EXACT
        if release.deviation is not None:
            away = footprints - mean
            slope = gradient(weights * (away**2 - variance) / 2, weights * away * footprints)
            yield np.log(release.deviation / variance**0.5), slope / variance, _DEVIATION_ERROR
        if release.share is not None:
            low, high = release.share
            middle = (low + high) / 2
            error = max((high - low) / 12**0.5 / middle, _EXACT)
            yield np.log(middle * market / made.sum()), gradient(weights, 0.0), error


def _fit(start, covariance, releases, market):
    """Return an outsider's estimate and its covariance, by damped Gauss-Newton steps."""
    state = start.copy()
    for _ in range(_ROUNDS):
        if not (equations := list(_equations(state, releases, market))):
            return state.ravel(), covariance
        misfit, slopes, errors = map(np.array, zip(*equations, strict=True))
        shared = slopes @ covariance
        gain = np.linalg.solve(shared @ slopes.T + np.diag(errors**2), shared).T
        aim = start.ravel() + gain @ (misfit + slopes @ (state - start).ravel())
        state += _DAMPING * np.clip(aim.reshape(state.shape) - state, -0.5, 0.5)
    return state.ravel(), covariance - gain @ shared


def estimate(truth, releases, pace, random) -> Estimates:
    """Estimate each figure as the outsider or other member who can do that most precisely."""
    true = np.log([truth.output.T, truth.footprint.T])
    _, members, years = true.shape
    # Equal footprints would give the deviation no gradient, so the fit starts slightly apart.
    start = np.zeros_like(true) + random.normal(0, 0.02, (2, members, 1))
    start[OUTPUT] = true[OUTPUT, :, :1] + random.normal(0, OUTPUT_KNOWN_WITHIN, (members, 1))
    size = members * years
    covariance = np.zeros((2 * size, 2 * size))
    covariance[:size, :size] = _prior(
        members, years, OUTPUT_KNOWN_WITHIN, pace.output, pace.common_output
    )
    covariance[size:, size:] = _prior(
        members, years, FOOTPRINT_KNOWN_WITHIN, pace.footprint, pace.common_footprint
    )
    outsider, covariance = _fit(start, covariance, releases, truth.market)
    best, least = outsider.copy(), np.diag(covariance).copy()
    for reader in range(members):
        own = np.zeros(true.shape, bool)
        own[:, reader] = True
        own = own.ravel()
        known = covariance[own][:, own] + _EXACT**2 * np.eye(own.sum())
        gain = np.linalg.solve(known, covariance[own]).T
        variance = np.diag(covariance) - (gain * covariance[own].T).sum(axis=1)
        is_better = ~own & (variance < least)
        guess = outsider + gain @ (true.ravel() - outsider)[own]
        best[is_better], least[is_better] = guess[is_better], variance[is_better]
    error = np.abs(np.expm1(best.reshape(true.shape) - true))
    return Estimates(error, np.sqrt(least).reshape(true.shape))
