"""Which members a group's figures would disclose beside the earlier releases, and how closely."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cradleline.model.codes import Floats
from cradleline.sector import history
from cradleline.sector.changes import Amounts, estimate_errors
from cradleline.sector.comparisons import Comparison, comparisons
from cradleline.sector.contributions import SQUARES, Figure, behind, plain
from cradleline.sector.history import Shown
from cradleline.sector.sums import MASS, UNITS, total
from cradleline.study.sector import Confidentiality

JOINED, LEFT, CHANGED = "joined", "left", "changed"


class Exposure(NamedTuple):
    """A member that a figure would disclose beside an earlier release."""

    release: str
    company: str | None
    """None if it takes a combination of several releases and groups."""
    event: str = CHANGED
    error: float | None = None
    """The relative error of a reader's estimate. None where too few have changed to have one."""


def _amounts(group: Shown, figures: Sequence[Figure], companies: Sequence[str]) -> Amounts:
    values, masses = group.contributions.of_figures(figures)
    units = (masses > 0) * group.contributions[UNITS][:, None]
    return Amounts(*(group.summed(each, companies) for each in (values, masses, units)))


def _is_spread(figure: Figure) -> bool:
    return figure.name.startswith("spread|")


def _as_sum(figure: Figure) -> Figure:
    """Return the sum that a figure gives away. A standard deviation gives the sum of squares."""
    return figure._replace(terms=(SQUARES + figure.terms[0],)) if _is_spread(figure) else figure


def _was_released(figure: Figure, before: Shown) -> bool:
    """A stage that was withheld counts too, as it is part of the total less the other stages."""
    is_stage = figure.name.startswith("stage|")
    return figure.name in before.figures or (
        is_stage and total(figure.indicator or "") in before.figures
    )


class _Difference:
    """The difference between two sets of products, of the new release and of an earlier one."""

    def __init__(self, comparison: Comparison, rules: Confidentiality) -> None:
        self.now, self.before = (each.without(rules.consenting) for each in comparison)
        self.rules, self.companies = rules, history.companies_of(self.now, self.before)
        self._new, self._old = (
            _amounts(each, [plain(MASS)], self.companies) for each in (self.now, self.before)
        )
        self._joined = ((self._new.masses > 0) & (self._old.masses == 0))[:, 0]
        self._left = ((self._new.masses == 0) & (self._old.masses > 0))[:, 0]
        self._has_trend = comparison.is_like_for_like(rules.least_companies)
        self.by_data = self._by_data()

    def _exposure(self, member: int, error: float | None = None) -> Exposure:
        event = JOINED if self._joined[member] else LEFT if self._left[member] else CHANGED
        return Exposure(self.before.release, self.companies[member], event, error)

    def _errors(self, new: Amounts, old: Amounts) -> Floats:
        return estimate_errors(new, old, self.rules, has_trend=self._has_trend)

    def _estimated(self, errors: Floats) -> list[Exposure]:
        return [self._exposure(int(n), float(errors[n])) for n in np.flatnonzero(errors < np.inf)]

    def _by_data(self) -> list[Exposure]:
        """Find the members that are exposed in every figure, by the changes of their own data."""
        exposed = history.exposed_by_data(self.now, self.before, self.rules)
        found = [self._exposure(int(n)) for n in np.flatnonzero(exposed)]
        if history.datasets_have_changed(self.now, self.before):
            # New datasets move every result, but a reader who has them can take that out again.
            new, old = history.climate_with_the_same_datasets(self.now, self.before)
            amounts = self._new._replace(values=new), self._old._replace(values=old)
            found += self._estimated(self._errors(*amounts)[:, 0])
        return found

    def _by_range(self, figure: Figure) -> Iterator[Exposure]:
        """Find a member that moves an end of the range by more than a step, by joining or leaving.

        A reader would know whose product lies at that end.
        """
        measure = figure.terms[0]
        for own, other, moved in (
            (self.now, self.before, self._joined),
            (self.before, self.now, self._left),
        ):
            if not 0 < moved.sum() < self.rules.least_companies:
                continue
            sums = _amounts(own, [plain(measure, figure.indicator)], self.companies)
            step = self.rules.range_step * abs(sums.values.sum()) / (sums.units.sum() or np.inf)
            ends, other_ends = (each.extremes(measure, self.companies) for each in (own, other))
            sets_an_end = (ends == ends.max(axis=0)) & (ends - step > other_ends.max(axis=0))
            for member in np.flatnonzero(moved & sets_an_end.any(axis=1)):
                yield self._exposure(int(member), self.rules.range_step / 2)

    def exposures(self, figures: Sequence[Figure], more: int) -> list[list[Exposure]]:
        """Return the members that each figure would disclose."""
        found: list[list[Exposure]] = [[] for _ in figures]
        numbers = [n for n, each in enumerate(figures) if _was_released(each, self.before)]
        if not (released := [figures[n] for n in numbers]):
            return found
        sums = list(map(_as_sum, released))
        new, old = (_amounts(each, sums, self.companies) for each in (self.now, self.before))
        errors = self._errors(new, old)
        rules = self.rules.with_more_companies(more)
        few = history.exposed_by_figures(self.now, self.before, released, rules)
        few |= history.exposed_by_figures(self.now, self.before, list(map(behind, released)), rules)
        for column, number in enumerate(numbers):
            found[number] += self._estimated(errors[:, column])
            found[number] += [self._exposure(int(n)) for n in np.flatnonzero(few[:, column])]
            if _is_spread(figures[number]):
                found[number] += self._by_range(figures[number])
        return found


class Hindsight:
    """What a reader who keeps every release would learn from one new group."""

    def __init__(
        self,
        now: Shown,
        alongside: Sequence[Shown],
        released: Sequence[Shown],
        rules: Confidentiality,
    ) -> None:
        """`alongside` are the groups that the new release publishes before this one."""
        compared = comparisons(now, alongside, released)
        self._differences = [_Difference(each, rules) for each in compared]
        self._in_every_figure = [found for each in self._differences for found in each.by_data]
        if compared and not self._in_every_figure:
            new, *others = (each.without(rules.consenting) for each in (now, *released, *alongside))
            if history.can_be_isolated(new, others, rules):
                self._in_every_figure.append(Exposure(released[-1].release, None))

    def exposures(self, figures: Sequence[Figure], more: int = 0) -> list[list[Exposure]]:
        """Return the members that each figure would disclose. A safe figure has none.

        The least number of companies that must have changed is raised by `more`.
        """
        found = [list(self._in_every_figure) for _ in figures]
        for difference in self._differences:
            for own, further in zip(found, difference.exposures(figures, more), strict=True):
                own += further
        return found
