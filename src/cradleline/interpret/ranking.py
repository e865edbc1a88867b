"""Sums and rankings within many groups at once."""

import numpy as np
from numpy.typing import NDArray

from cradleline.interpret.numbers import NUMBERS

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.int64]

ROUNDING = 1e-9


def starts(*keys: Indices) -> Indices:
    """Where each run of equal keys begins."""
    is_new = np.arange(len(keys[0])) == 0
    for key in keys:
        is_new[1:] |= key[1:] != key[:-1]
    return np.flatnonzero(is_new)


def group_sums(group: Indices, values: Floats) -> Floats:
    """For each item, the sum of its group, added in the items' order."""
    return np.asarray(np.bincount(group, values)[group], np.float64)


def shares(group: Indices, values: Floats) -> Floats:
    total = group_sums(group, values)
    return np.divide(values, total, out=np.zeros(len(values)), where=total != 0)


def most_relevant(group: Indices, values: Floats, least: int = 0) -> Flags:
    """The largest items of each group, up to and with the one that reaches 80% of its sum."""
    order = np.lexsort((-values, group))
    share, first = shares(group, values)[order], starts(group[order])
    begin = np.repeat(first, np.diff(first, append=len(order)))
    before = np.cumsum(share) - share
    is_needed = before - before[begin] < NUMBERS.relevant_share.value - ROUNDING
    chosen = np.zeros(len(order), np.bool_)
    chosen[order] = (is_needed | (np.arange(len(order)) - begin < least)) & (share > 0)
    return chosen
