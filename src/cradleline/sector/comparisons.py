"""The subtractions that a reader can make between a new release and all the earlier ones."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cradleline.sector.history import Shown


class Comparison(NamedTuple):
    """Products of the new release and of an earlier one, whose sums a reader can subtract."""

    now: Shown
    before: Shown
    """Its `figures` are those that a reader has of both."""

    def is_like_for_like(self, least_companies: int) -> bool:
        """Whether both have the same kinds of product, apart from those of a few companies."""
        shared, others = _kinds(self.now) & _kinds(self.before), set[str]()
        for group in self:
            is_other = np.array([kind not in shared for kind in group.contributions.kinds])
            others |= group._replace(rows=group.rows & is_other).column("company")
        return len(others) < least_companies


def related(group: Shown, others: Sequence[Shown]) -> list[Shown]:
    """Return those of the other groups that share a product type with the group."""
    return [each for each in others if group.column("product_type") & each.column("product_type")]


def _kinds(group: Shown) -> set[tuple[str, str | None]]:
    kinds = group.contributions.kinds
    return {kinds[row] for row in np.flatnonzero(group.rows)}


def _parts_like(now: Shown, groups: Sequence[Shown]) -> Shown | None:
    """Put together the parts of one release's groups that hold the same kinds of product as `now`.

    The groups cut the products into parts, as in a Venn diagram. A reader gets a part by
    subtracting one group from another, and a larger group by adding parts.
    """
    inside, kinds = np.array([each.rows for each in groups]).T, _kinds(now)
    rows, figures = np.zeros(len(inside), np.bool_), []
    for part in np.unique(inside[inside.any(axis=1)], axis=0):
        own = groups[0]._replace(rows=(inside == part).all(axis=1))
        if _kinds(own) & kinds:
            rows |= own.rows
            figures.append({name for n in np.flatnonzero(part) for name in groups[int(n)].figures})
    return groups[0]._replace(rows=rows, figures=set.intersection(*figures)) if figures else None


def _derived(now: Shown, alongside: Sequence[Shown], earlier: Sequence[Shown]) -> Iterator[Shown]:
    """Yield the products whose sums follow from the new group and the others of its release."""
    for other in alongside:
        if (other.rows & now.rows).any():
            for rows in (now.rows & ~other.rows, other.rows & ~now.rows):
                yield other._replace(rows=rows)
    for whole in related(now, earlier):
        if parts := [each for each in alongside if _kinds(each) <= _kinds(whole)]:
            rows = np.any([now.rows, *(each.rows for each in parts)], axis=0)
            figures = set.intersection(*(set(each.figures) for each in parts))
            yield now._replace(rows=rows, figures=figures)


def comparisons(
    now: Shown, alongside: Sequence[Shown], released: Sequence[Shown]
) -> list[Comparison]:
    """List what a new group can be compared with, given the groups that are published `alongside`.

    That is each `released` group with one of its product types. It is also whatever follows from
    adding or subtracting the groups of either release.
    """
    found = [Comparison(now, before) for before in related(now, released)]
    by_release = defaultdict(list)
    for group in released:
        by_release[id(group.contributions)].append(group)
    for groups in by_release.values():
        if before := _parts_like(now, groups):
            found.append(Comparison(now, before))
        for part in _derived(now, alongside, groups):
            if before := _parts_like(part, groups):
                both = set(before.figures) & set(part.figures)
                found.append(Comparison(part, before._replace(figures=both)))
    distinct: dict[tuple[bytes, int, bytes], Comparison] = {}
    for new, old in found:
        key = (new.rows.tobytes(), id(old.contributions), old.rows.tobytes())
        known = distinct[key].before.figures if key in distinct else ()
        distinct[key] = Comparison(new, old._replace(figures={*known, *old.figures}))
    return [each for each in distinct.values() if each.before.figures]
