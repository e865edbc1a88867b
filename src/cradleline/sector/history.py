"""Groups as they were released, and whether enough members have changed since then."""

from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
import polars as pl

from cradleline.model.codes import Flags, Floats
from cradleline.sector.contributions import Contributions, Figure
from cradleline.sector.rules import NOISE, differ, exposes
from cradleline.sector.sums import MASS
from cradleline.study.sector import Confidentiality


class Shown(NamedTuple):
    """A group as it was, or would be, published."""

    contributions: Contributions
    rows: Flags
    figures: Collection[str] = ()
    release: str = ""
    """The name of its release, if it has been released."""

    def without(self, companies: Collection[str]) -> "Shown":
        """Return the group without the products of those companies."""
        if not companies:
            return self
        is_theirs = self.contributions.rows["company"].is_in(list(companies)).to_numpy()
        return self._replace(rows=self.rows & ~is_theirs)

    def extremes(self, measure: str, companies: Sequence[str]) -> Floats:
        """Return each company's highest result and, negated, its lowest. With none, both are -∞."""
        found = np.full((len(companies), 2), -np.inf)
        if (ends := self.contributions.ends.get(measure)) is not None:
            own = self.contributions.positions(companies)[self.rows]
            np.maximum.at(found, own, ends[self.rows])
        return found

    def column(self, name: str) -> set[str]:
        """Return the distinct values of a column among the rows of the group."""
        return set(self.contributions.rows[name].filter(pl.Series(self.rows)))

    def summed(self, values: Floats, companies: Sequence[str]) -> Floats:
        """Sum the group's rows of `values` by company."""
        return self.contributions.by_company(values, self.rows, companies)

    def uses(self) -> pl.DataFrame:
        """Return what the products of the group take from each dataset."""
        return self.contributions.rows_of(self.contributions.uses, self.rows)


def companies_of(*groups: Shown) -> list[str]:
    """Return the sorted names of the companies in the releases of those groups."""
    return sorted({name for each in groups for name in each.contributions.rows["company"]})


def _amounts(group: Shown, demands: Sequence[str]) -> Floats:
    known, nothing = group.contributions.amounts, np.zeros(len(group.rows))
    return np.array([known.get(name, nothing) for name in demands]).reshape(-1, len(nothing)).T


def _demands(*groups: Shown) -> list[str]:
    return sorted({name for each in groups for name in each.contributions.amounts})


def exposed_by_figures(
    now: Shown, before: Shown, figures: Sequence[Figure], rules: Confidentiality
) -> Flags:
    """Mark, as companies × figures, the members that have changed if they are not a safe set.

    The difference from an earlier release is the sum over those members.
    """
    companies = companies_of(now, before)
    (new, mass), (old, old_mass) = (
        [each.summed(part, companies) for part in each.contributions.of_figures(figures)]
        for each in (now, before)
    )
    is_zero = ~(new.any(axis=0) | old.any(axis=0))
    changed = (differ(new, old) | ((mass > 0) != (old_mass > 0))) & ~is_zero
    was_released = np.array([each.name in before.figures for each in figures], np.bool_)
    masses = np.where(changed, np.maximum(mass, old_mass), 0.0)
    is_unsafe = exposes(masses, np.where(changed, new - old, 0.0), rules)
    return np.asarray(changed & is_unsafe & was_released)


def masses_differ_unsafely(one: Shown, other: Shown, rules: Confidentiality) -> bool:
    """Whether two rulebooks' groups differ by the products of too few companies.

    This happens where one rulebook rejects products that the other accepts.
    """
    companies = companies_of(one, other)
    first, second = (each.summed(each.contributions[MASS], companies) for each in (one, other))
    masses = np.where(differ(first, second), np.abs(first - second), 0.0)[:, None]
    return bool(exposes(masses, masses, rules).any())


def _users_of_changed_datasets(now: Shown, before: Shown, companies: list[str]) -> Iterator[Flags]:
    """For each activity whose dataset has changed, the companies that it has changed for."""
    key = ["company", "activity", "demand"]
    new, old = (each.uses().group_by(key).agg(pl.col("rate").max()) for each in (now, before))
    both = new.join(old, key, suffix="_before")
    moved = both.filter(pl.Series(differ(both["rate"].to_numpy(), both["rate_before"].to_numpy())))
    for rows in moved.partition_by("activity"):
        yield np.isin(np.array(companies, object), rows["company"].to_numpy())


def datasets_have_changed(now: Shown, before: Shown) -> bool:
    """Whether any member gets other impacts from the same demand as in an earlier release."""
    users = _users_of_changed_datasets(now, before, companies_of(now, before))
    return next(users, None) is not None


def _climate_per_unit(now: Shown, before: Shown, demands: Sequence[str]) -> Floats:
    uses = pl.concat([now.uses(), before.uses()]).sort("demand", maintain_order=True)
    sizes = uses.group_by("demand").agg(pl.col("climate", "own_amount").abs().sum())
    rates = dict(sizes.select("demand", pl.col("climate") / pl.col("own_amount")).rows())
    return np.nan_to_num([rates.get(name, 0.0) for name in demands], posinf=0.0)


def climate_with_the_same_datasets(now: Shown, before: Shown) -> tuple[Floats, Floats]:
    """Return a column of the companies' climate impacts in each release, with one background."""
    companies, demands = companies_of(now, before), _demands(now, before)
    per_unit = _climate_per_unit(now, before, demands)[:, None]
    new, old = (each.summed(_amounts(each, demands), companies) for each in (now, before))
    return new @ per_unit, old @ per_unit


def exposed_by_data(now: Shown, before: Shown, rules: Confidentiality) -> Flags:
    """Mark the members that have changed since an earlier release, if they cannot hide each other.

    A new background moves everyone's results, but anyone who has it can take that out again. So the
    members whose own data has changed must hide each other. If there are none, the users of each
    changed dataset must.
    """
    companies, demands = companies_of(now, before), _demands(now, before)
    new, old = (each.summed(_amounts(each, demands), companies) for each in (now, before))
    mass = np.maximum(*(each.summed(each.contributions[MASS], companies) for each in (now, before)))
    changed = differ(new, old)
    if changed.any():
        size = (np.abs(new - old) * changed * _climate_per_unit(now, before, demands)).sum(axis=1)
        sets = [changed.any(axis=1) & (size >= rules.least_change * size.max())]
    else:
        sets = list(_users_of_changed_datasets(now, before, companies))
    masses = np.array([mass * each for each in sets]).reshape(-1, len(companies)).T
    return np.asarray(((masses > 0) & exposes(masses, masses, rules)).any(axis=1))


def _incidence(groups: Sequence[Shown]) -> dict[str, Floats]:
    """Return, by company, which groups hold each of the distinct states of its cells."""
    demands = _demands(*groups)
    states: dict[str, list[tuple[Floats, Floats]]] = {}
    for number, group in enumerate(groups):
        names = group.contributions.rows["company"].to_numpy()[group.rows]
        for company, amounts in zip(names, _amounts(group, demands)[group.rows], strict=True):
            known = states.setdefault(company, [])
            held = next((flags for other, flags in known if not differ(amounts, other).any()), None)
            if held is None:
                known.append((amounts, held := np.zeros(len(groups))))
            held[number] += 1
    return {name: np.array([flags for _, flags in known]) for name, known in states.items()}


def _rank(gram: Floats) -> int:
    return int(np.linalg.matrix_rank(gram, NOISE, hermitian=True))


def can_be_isolated(now: Shown, others: Sequence[Shown], rules: Confidentiality) -> bool:
    """Whether some sum of multiples of this average and others leaves too few companies over."""
    grams = [each.T @ each for each in _incidence([*others, now]).values()]
    if not grams:
        return False
    grams.sort(key=_rank, reverse=True)
    whole = np.sum(grams, axis=0)
    added = _rank(whole) - _rank(whole[:-1, :-1])

    @cache
    def search(left_out: frozenset[int]) -> bool:
        rest = whole - sum(grams[each] for each in left_out)
        if (rank := _rank(rest)) - _rank(rest[:-1, :-1]) < added:
            return True
        if len(left_out) == rules.least_companies - 1:
            return False
        # Leaving out more has no effect unless it hits these, which give the rest its rank.
        needed, span, reached = [], np.zeros_like(whole), 0
        for number, gram in enumerate(grams):
            if reached < rank and number not in left_out and _rank(span + gram) > reached:
                needed.append(number)
                reached = _rank(span := span + gram)
        return any(search(left_out | {each}) for each in needed)

    return search(frozenset())
