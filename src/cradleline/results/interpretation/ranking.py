"""Sums and rankings within many groups at once. A group is a row, filled up with zeros."""

import numpy as np

from cradleline.model.codes import Flags, Floats, Indices, in_order, starts
from cradleline.results.interpretation.numbers import NUMBERS

ROUNDING = 1e-9


def group_sums(group: Indices, values: Floats) -> Floats:
    """Add up the values of each group, in the order of the items."""
    return np.asarray(np.bincount(group, values), np.float64)


def shares(group: Indices, values: Floats) -> Floats:
    """Return each value's share of the sum of its group, or 0 where that sum is 0."""
    total = group_sums(group, values)[group]
    return np.divide(values, total, out=np.zeros(len(values)), where=total != 0)


def row_sums(values: Floats) -> Floats:
    """Add up each row from left to right, so that zeros at its end change no bit."""
    return np.cumsum(values, axis=1)[:, -1:]


def row_shares(values: Floats) -> Floats:
    """Return each value's share of the sum of its row, or 0 where that sum is 0."""
    total = row_sums(values)
    return values / np.where(total != 0, total, np.inf)


def members(first: Indices, count: Indices) -> Indices:
    """Lay out the positions of each group's items as a row, which is filled up with −1."""
    within = np.arange(count.max(initial=1))
    return np.where(within < count[:, None], first[:, None] + within, -1)


def most_relevant_in_rows(values: Floats, least: int = 0) -> Flags:
    """Mark the largest items of each row, up to and with the one that reaches 80% of its sum."""
    ranked = np.sort(values, axis=1)[:, ::-1]
    reached = np.cumsum(ranked, axis=1)
    enough = reached[:, -1:] * (NUMBERS.relevant_share.value - ROUNDING)
    needed = np.maximum((reached >= enough).argmax(axis=1) + 1, min(least, values.shape[1]))
    last = ranked[np.arange(len(values)), needed - 1][:, None]
    chosen = (values >= last) & (values > 0)
    # Of items that tie for the last place, the first are taken.
    tied = np.flatnonzero(np.count_nonzero(chosen, axis=1) > needed)
    equal, above = values[tied] == last[tied], values[tied] > last[tied]
    room = needed[tied] - np.count_nonzero(above, axis=1)
    chosen[tied] = above | (equal & (np.cumsum(equal, axis=1) <= room[:, None]))
    return np.asarray(chosen)


def most_relevant(group: Indices, values: Floats) -> Flags:
    """Mark the most relevant items of each group, for items that each name their group."""
    order = in_order(group)
    first = starts(group[order])
    item = members(first, np.diff(first, append=len(order)))
    chosen = np.zeros(len(order), np.bool_)
    chosen[order[item[most_relevant_in_rows(np.append(values[order], 0.0)[item])]]] = True
    return chosen
