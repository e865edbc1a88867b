"""How closely the difference between two published figures lets a reader estimate one member.

The difference is the sum of the members' changes, and a member is hidden in it by the changes of
the others. Every array here has a row for each company and a column for each figure.
"""

from typing import NamedTuple

import numpy as np

from cradleline.model.codes import Flags, Floats
from cradleline.sector.rules import differ
from cradleline.study.sector import Confidentiality


class Amounts(NamedTuple):
    """What each company contributes to some figures in one release."""

    values: Floats
    """Its part of each figure's sum, such as the impact of all that it has made."""
    masses: Floats
    """The mass that it has made of the products that count for the figure."""
    units: Floats
    """The same in functional units, by which the sum is divided to give the mean."""


class Change(NamedTuple):
    """One quantity in two releases."""

    new: Floats
    expected: Floats
    """What a reader expects from the earlier release, if no member has done anything of its own."""

    @property
    def size(self) -> Floats:
        """How far each company is from what the reader expects, in either direction."""
        return np.where(differ(self.new, self.expected), np.abs(self.new - self.expected), 0.0)

    @property
    def level(self) -> Floats:
        """The size of the quantity itself, in the release in which it is larger."""
        return np.asarray(np.maximum(np.abs(self.new), np.abs(self.expected)))

    @property
    def relative(self) -> Floats:
        """The change as a share of the quantity. It is 1 for a member that joins or leaves."""
        return _ratio(self.size, self.level)


def _ratio(numerator: Floats, denominator: Floats) -> Floats:
    """Divide, with 0 where the denominator is 0."""
    return np.asarray(numerator / np.where(denominator == 0, np.inf, denominator))


def _ranked(values: Floats, among: Flags, share: float) -> Floats:
    """Return the value of each column that a `share` of the rows `among` lie below, or else NaN."""
    ordered = np.sort(np.where(among, values, np.nan), axis=0)
    position = (np.maximum(among.sum(axis=0) - 1, 0) * share).astype(np.int64)
    return np.asarray(ordered[position, np.arange(values.shape[1])])


def beyond_the_trend(new: Floats, old: Floats) -> Change:
    """Take out the move that three quarters of the members share, which a reader can predict.

    A year in which every member grows by 10% hides a new member no better than one without growth.
    """
    stays = np.sign(new) * np.sign(old) > 0
    factors = _ratio(new, old)
    least, most = _ranked(factors, stays, 0.25), -_ranked(-factors, stays, 0.25)
    trend = np.where(stays.sum(axis=0) > 1, np.clip(1.0, least, most), 1.0)
    return Change(new, old * trend)


def cover(sizes: Floats) -> Floats:
    """Return the standard error with which the best placed reader estimates each company's change.

    That reader is the member with the largest other change, which it subtracts. The remaining
    changes partly cancel, so they add up as the root of the sum of their squares.
    """
    squares = sizes**2
    ordered = np.sort(np.vstack([np.zeros((2, sizes.shape[1])), squares]), axis=0)
    second, rest = ordered[-2], ordered[:-2].sum(axis=0)
    others = np.where(squares >= second, rest, np.maximum(rest - squares, 0.0) + second)
    return np.asarray(np.sqrt(others))


def _by_p_percent(change: Change, sought: Floats, limit: float) -> Floats:
    """Return the error of an estimate as a share of what is `sought`, where it is below the limit.

    A change of less than that share of a member's figure tells nothing about the figure.
    """
    error = _ratio(cover(change.size), sought)
    return np.where((change.relative >= limit) & (sought > 0) & (error < limit), error, np.inf)


def _by_dominance(values: Change, masses: Change, rules: Confidentiality) -> Floats:
    """Return the error of an estimate where two changes dominate, and one of them stands out.

    As for a single release, dominance is judged by mass: a change counts as the share of the
    member's output that it amounts to.
    """
    relative = np.where(values.level > 0, np.maximum(values.relative, masses.relative), 0.0)
    stays = (masses.new > 0) & (masses.expected > 0)
    usual = np.nan_to_num(_ranked(relative, stays & (values.level > 0), 0.5))
    stands_out = ~stays | (relative >= np.maximum(rules.change_limit, rules.stands_out * usual))
    sizes = relative * masses.level
    ordered = np.sort(np.vstack([np.zeros((2, sizes.shape[1])), sizes]), axis=0)
    is_dominated = ordered[-2:].sum(axis=0) > rules.dominance * sizes.sum(axis=0) * (1 + 1e-12)
    is_exposed = is_dominated & stands_out & (sizes >= ordered[-2]) & (sizes > 0)
    return np.where(is_exposed, _ratio(cover(sizes), sizes), np.inf)


def estimate_errors(
    now: Amounts, before: Amounts, rules: Confidentiality, *, has_trend: bool
) -> Floats:
    """Return the relative error of a reader's estimate of each company that the rules find exposed.

    It is infinite for a company that is hidden. There are two ways to estimate. A reader who knows
    the sector's output subtracts the sums. Any reader can subtract the means, in which a change of
    output hides little unless the member is far from the mean.

    `has_trend` is false where the two are of different kinds of product, so no move is predictable.
    """
    change = beyond_the_trend if has_trend else Change
    values, masses, units = (change(new, old) for new, old in zip(now, before, strict=True))
    mean = _ratio(values.expected.sum(axis=0), units.expected.sum(axis=0))
    # What each member would contribute if its further units had the earlier mean.
    pull = Change(values.new, values.expected + mean * (units.new - units.expected))
    pull_errors = _by_p_percent(pull, pull.size, rules.change_limit)
    if rules.outputs_are_known:
        enters_or_leaves = (masses.new > 0) != (masses.expected > 0)
        error = _ratio(cover(pull.size), values.level)
        is_close = enters_or_leaves & (values.level > 0) & (error < rules.change_limit)
        # Where all members have the same result, one release tells as much as two.
        pull_errors = np.where(is_close & pull.size.any(axis=0), error, pull_errors)
    errors = [
        _by_p_percent(values, values.size, rules.change_limit),
        _by_dominance(values, masses, rules),
        np.where(units.expected.any(axis=0) & units.new.any(axis=0), pull_errors, np.inf),
    ]
    return np.asarray(np.min(errors, axis=0))
