"""Which figures of a rulebook's groups may be published, one group after another."""

from collections import defaultdict
from collections.abc import Collection, Sequence

import numpy as np

from cradleline.model.codes import Flags, Floats
from cradleline.sector import history
from cradleline.sector.comparisons import related
from cradleline.sector.contributions import Contributions, Figure
from cradleline.sector.exposure import Exposure, Hindsight
from cradleline.sector.history import Shown
from cradleline.sector.rules import dominated, exposes, too_few
from cradleline.sector.sums import MASS
from cradleline.study.sector import Confidentiality

NO_RESULTS = "No product has a complete result."
TOO_FEW = "Too few companies."
DOMINATED = "The two largest companies dominate it."
RARE = "Too few companies contribute to it, or two dominate those."
OVERLAP = "Beside an overlapping group, it would disclose the rest."
PARTIAL = "Beside the other indicators, it would disclose the products that lack it."
RULEBOOK = "Beside another rulebook's average, it would disclose what only one of them has."
RELEASED = "Beside an earlier release, it would disclose who has changed."


class Guard:
    """Applies the confidentiality rules to each figure, given all that has been published."""

    def __init__(
        self,
        contributions: Contributions,
        rules: Confidentiality,
        released: Sequence[Shown],
        elsewhere: Sequence[Shown] = (),
    ) -> None:
        """`released` are this rulebook's earlier groups, and `elsewhere` other rulebooks'."""
        self._elsewhere = elsewhere
        self.contributions, self._rules, self._released = contributions, rules, released
        self._companies = contributions.rows["company"].unique().sort().to_list()
        self.shown: list[Shown] = []
        self._hindsight: dict[tuple[bytes, int], Hindsight] = {}

    def record(self, rows: Flags, figures: Collection[str]) -> None:
        """Remember the figures that a group publishes, so that later groups are tested on them."""
        if figures:
            self.shown.append(Shown(self.contributions, rows, figures))

    def objections(self, rows: Flags, figures: Sequence[Figure], more: int = 0) -> list[str | None]:
        """Return why each figure of the group with those rows is withheld, or None if it is not.

        The least number of companies is raised by `more`.
        """
        rules = self._rules.with_more_companies(more)
        now = Shown(self.contributions, rows)
        values, masses = self.contributions.of_figures(figures)
        value, mass = (now.summed(each, self._companies) for each in (values, masses))
        tests = {
            NO_RESULTS: mass.sum(axis=0) == 0,
            TOO_FEW: too_few(mass, rules),
            DOMINATED: dominated(mass, value, rules),
            RARE: exposes(mass, value, rules),
            PARTIAL: self._partial(rows, masses),
            RULEBOOK: np.full(len(figures), self._differs_elsewhere(now)),
            OVERLAP: self._overlaps(rows, figures, values, masses, rules),
            RELEASED: np.array(list(map(bool, self.exposures(rows, figures, more))), np.bool_),
        }
        return [
            next((reason for reason, holds in tests.items() if holds[n]), None)
            for n in range(len(figures))
        ]

    def exposures(
        self, rows: Flags, figures: Sequence[Figure], more: int = 0
    ) -> list[list[Exposure]]:
        """Return the members that each figure would disclose beside the earlier releases."""
        if (key := (rows.tobytes(), len(self.shown))) not in self._hindsight:
            now = Shown(self.contributions, rows)
            self._hindsight[key] = Hindsight(now, self.shown, self._released, self._rules)
        return self._hindsight[key].exposures(figures, more)

    def is_lopsided(self, rows: Flags, figure: Figure) -> bool:
        """Whether two companies dominate the figure by their part of it, whatever their mass."""
        now, parts = Shown(self.contributions, rows), self.contributions.of_figures([figure])
        size = np.abs(now.summed(parts[0], self._companies))
        return bool(dominated(size, size, self._rules)[0])

    def _partial(self, rows: Flags, masses: Floats) -> Flags:
        """A figure that some products lack is of a sub-group, so the others must be safe too."""
        is_partial = np.asarray((masses[rows] == 0).any(axis=0))
        if not is_partial.any():
            return is_partial
        lacks, mass = self.contributions.rows["lacks"].to_numpy(), self.contributions[MASS]
        regions = np.array([mass * (lacks == each) for each in set(lacks[rows])]).T
        regions = self.contributions.by_company(regions, rows, self._companies)
        return np.asarray(is_partial & exposes(regions, regions, self._rules).any())

    def _differs_elsewhere(self, now: Shown) -> bool:
        consenting = self._rules.consenting
        return any(
            history.masses_differ_unsafely(
                now.without(consenting), each.without(consenting), self._rules
            )
            for each in related(now, self._elsewhere)
        )

    def _overlaps(
        self,
        rows: Flags,
        figures: Sequence[Figure],
        values: Floats,
        masses: Floats,
        rules: Confidentiality,
    ) -> Flags:
        """Mark the figures that would disclose a member beside those of an overlapping group.

        Groups cut the rows into regions, as in a Venn diagram. Whatever can be derived from them
        follows from the sums of the regions, so each region must be safe on its own.
        """
        by_groups = defaultdict(list)
        for number, figure in enumerate(figures):
            groups = (n for n, each in enumerate(self.shown) if figure.name in each.figures)
            by_groups[tuple(groups)].append(number)
        found = np.zeros(len(figures), np.bool_)
        for shown, numbers in by_groups.items():
            inside = np.array([rows, *(self.shown[n].rows for n in shown)]).T
            if not inside[rows, 1:].any():
                continue
            for region in np.unique(inside[inside.any(axis=1)], axis=0):
                own = Shown(self.contributions, (inside == region).all(axis=1))
                mass, value = (own.summed(m[:, numbers], self._companies) for m in (masses, values))
                found[numbers] |= exposes(mass, value, rules)
        return found
