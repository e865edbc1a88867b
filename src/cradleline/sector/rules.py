"""Whether a set of companies is large and even enough to hide each of them."""

import numpy as np

from cradleline.model.codes import Flags, Floats
from cradleline.study.sector import Confidentiality

NOISE = 1e-9
"""Two sums that differ by less than this share are the same."""


def differ(a: Floats, b: Floats) -> Flags:
    """Mark where two arrays differ by more than rounding explains."""
    return np.asarray(np.abs(a - b) > NOISE * np.maximum(np.abs(a), np.abs(b)))


def _two_largest(sizes: Floats) -> tuple[Floats, Floats, Floats]:
    ranked = np.sort(np.vstack([np.zeros((2, sizes.shape[1])), sizes]), axis=0)
    return ranked[-1], ranked[-2], ranked[:-2].sum(axis=0)


def too_few(masses: Floats, rules: Confidentiality) -> Flags:
    """Mark each figure to which some companies contribute, but fewer than the rules ask for."""
    count = (masses > 0).sum(axis=0)
    return np.asarray((count > 0) & (count < rules.least_companies))


def dominated(masses: Floats, values: Floats, rules: Confidentiality) -> Flags:
    """Mark each figure that its two largest companies dominate.

    The dominance rule applies to the masses. The p% rule applies to the masses and to the
    contributions to the figure itself.
    """
    first, second, rest = _two_largest(masses)
    found = first + second > rules.dominance * (first + second + rest) * (1 + 1e-12)
    for sizes in (masses, np.abs(values)) if rules.p_percent else ():
        first, _, rest = _two_largest(sizes)
        found |= rest < first * (rules.p_percent or 0) / 100 * (1 - 1e-12)
    return np.asarray(found)


def exposes(masses: Floats, values: Floats, rules: Confidentiality) -> Flags:
    """For companies × figures. It counts those with a mass, and apart those with a value too."""
    contributing = np.where(values != 0, masses, 0.0)
    return np.asarray(
        too_few(masses, rules)
        | too_few(contributing, rules)
        | dominated(masses, values, rules)
        | dominated(contributing, values, rules)
    )
