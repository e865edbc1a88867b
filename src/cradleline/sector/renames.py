"""Whether a member that has gone since a release is one that is new, under another name.

A mistake in either direction can disclose a member. Taken for two members, a renamed one is two
large changes that seem to hide a third. Taken for one, a member that has left can subtract itself
and read off the one that has joined. So where it is in doubt, a release is read in both ways.
"""

from collections.abc import Mapping

import polars as pl

from cradleline.sector.sums import MASS, Sums

_Traits = dict[str, set[str]]


def _figures(rows: pl.DataFrame, key: list[str], value: str) -> _Traits:
    """Return each company's sums of a column by a key, as texts that can be compared."""
    found: _Traits = {}
    for company, *names, amount in rows.group_by("company", *key).agg(pl.sum(value)).rows():
        found.setdefault(company, set()).add(f"{names} {amount:.9g}")
    return found


def _outputs_and_plants(sums: Sums) -> _Traits:
    traits = _figures(sums.measures.filter(measure=MASS), [], "sum")
    for company, plant in sums.members.select("company", "plant_id").unique().rows():
        traits[company].add(plant)
    return dict(sorted(traits.items()))


def _likely_names(before: Sums, now: Sums) -> dict[str, str]:
    """Pair each member that has gone with a new one that shares a plant id or its output."""
    old, new, names = _outputs_and_plants(before), _outputs_and_plants(now), dict[str, str]()
    for gone in (name for name in old if name not in new):
        free = (name for name in new if name not in old and name not in names.values())
        if match := max(free, key=lambda name: len(new[name] & old[gone]), default=None):
            names |= {gone: match} if new[match] & old[gone] else {}
    return names


def _with_names(sums: Sums, names: Mapping[str, str]) -> Sums:
    company = pl.col("company").replace(dict(names))
    return Sums(*(rows.with_columns(company) for rows in sums.tables().values()))


def readings(before: Sums, now: Sums, renamed: Mapping[str, str]) -> list[Sums]:
    """Return a release's sums with the members under their present names, once or in two ways.

    A new name is certain if the study lists it as `renamed`, or if the member's data is the same.
    """
    before = _with_names(before, renamed)
    if not (likely := _likely_names(before, now)):
        return [before]
    old, new = (_figures(each.uses, ["cell", "demand"], "own_amount") for each in (before, now))
    certain = {gone: name for gone, name in likely.items() if old.get(gone) == new.get(name)}
    ways = [likely] if certain == likely else [likely, certain]
    return [_with_names(before, names) for names in ways]
