"""The datasets that supply what an activity needs, or that can stand in for it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import Self

import polars as pl

from cradleline.datasets.search.databases import Row, is_of_database, supply_in_database
from cradleline.datasets.search.needs import Need
from cradleline.datasets.search.supplies import Supply, supply_of
from cradleline.datasets.search.words import first_group, identity, listed
from cradleline.model.catalog.vocabulary import Entry, entries, standard_activity
from cradleline.model.frames import Schema, conform

_READ: Schema = dict.fromkeys(["name", "other_names", "unit", "type", "subtype"], pl.String)


class Fit(IntEnum):
    """How well a dataset fits, the best first."""

    SAME = 0
    NEAR = 1
    PROXY = 2


@dataclass(frozen=True)
class Match:
    row: int
    """The dataset's position in the catalogue."""
    fit: Fit
    remoteness: int = 0
    """Orders the matches of one fit, as the vocabulary orders an entry's proxies."""
    note: str | None = None
    unknown_words: int = 0


@dataclass(frozen=True)
class _Wish:
    """A key of `Supply` that would meet a need, and how well."""

    key: tuple[str | bool | None, ...]
    fit: Fit
    note: str | None = None


def in_place_of(proxy: str, wanted: str) -> str:
    """The note of a proxy."""
    return f"a proxy: {proxy.lower()} in place of {wanted.lower()}".replace("_", " ")


def _product_wishes(entry: Entry, is_recycled: bool) -> Iterator[_Wish]:
    yield _Wish((entry.activity, is_recycled), Fit.SAME)
    for near in entry.near:
        yield _Wish((near, is_recycled), Fit.NEAR)
    for proxy in entry.proxies:
        yield _Wish((proxy, is_recycled), Fit.PROXY, in_place_of(entries()[proxy].name, entry.name))


def _energy_wishes(need: Need) -> Iterator[_Wish]:
    known = listed("energy")
    named = (need.entry.activity, *need.entry.near) if need.entry else ()
    if standard := next((name for name in named if name in known), None):
        carrier, source = known[standard]
    else:
        carrier, source = first_group(need.words, "carriers"), None
        if carrier is None:
            return
    if source is None:
        # "Strom Wind" or "heat_pellets" name their source apart from the entry.
        source = first_group(need.words, "energy_sources")
    if source == "other":
        return
    yield _Wish((carrier, source), Fit.SAME)
    if carrier == "heat" and source:
        yield _Wish(("steam", source), Fit.PROXY, in_place_of("process steam", "heat"))
    if carrier != "electricity" and source is None:
        yield _Wish((carrier, "natural_gas"), Fit.PROXY, "a proxy: it assumes natural gas")


def _treatment_wishes(need: Need) -> Iterator[_Wish]:
    if need.treatment is None:
        for treatment in (None, "incineration", "landfill"):
            note = treatment and f"it assumes {treatment} of all this waste"
            yield _Wish((treatment, need.waste), Fit.NEAR if treatment else Fit.SAME, note)
        return
    yield _Wish((need.treatment, need.waste), Fit.SAME)
    if need.treatment in ("landfill", "incineration"):
        if need.waste is None:
            yield _Wish((need.treatment, "municipal"), Fit.PROXY, "a proxy: municipal waste")
        elif proxy := listed("waste_proxies").get(need.waste):
            note = in_place_of(f"{proxy} waste", f"{need.waste} waste")
            yield _Wish((need.treatment, proxy), Fit.PROXY, note)


def _wishes(need: Need) -> Iterator[tuple[str, _Wish]]:
    """Each with the kind of dataset that it asks for."""
    entry = need.entry
    if entry and (need.kind == "product" or entry.activity == "compressed_air"):
        yield from (("product", wish) for wish in _product_wishes(entry, need.is_recycled))
    elif entry and need.kind == "transport":
        yield "transport", _Wish((entry.activity,), Fit.SAME)
    elif need.kind == "energy":
        yield from (("energy", wish) for wish in _energy_wishes(need))
    elif need.kind == "treatment":
        yield from (("treatment", wish) for wish in _treatment_wishes(need))


def _supplies(dataset: Row) -> list[Supply]:
    """What a dataset's name says that it supplies, and then what its other names say."""
    if is_of_database(dataset):
        return [supply_in_database(dataset)]
    supplies = [supply_of(dataset["name"], dataset["unit"])]
    if dataset["other_names"] and not supplies[0].is_something_else:
        supplies.append(supply_of(dataset["other_names"], dataset["unit"]))
    return supplies


class DatasetIndex:
    """The datasets of a catalogue by what they supply. Each name is read once."""

    def __init__(self, datasets: Iterable[Row]) -> None:
        """`datasets` are rows with the columns _READ."""
        self._by_key: dict[object, list[tuple[int, Supply]]] = defaultdict(list)
        self._by_head: dict[object, list[int]] = defaultdict(list)
        for row, dataset in enumerate(datasets):
            supplies = _supplies(dataset)
            # The main name decides. Another language helps where it was not understood.
            if understood := next((supply for supply in supplies if supply.key), None):
                self._by_key[understood.kind, understood.key].append((row, understood))
            kind = (understood or supplies[0]).kind
            for supply in supplies:
                if not supply.key or supply.is_special:
                    self._by_head[kind, supply.identity].append(row)

    @classmethod
    def of(cls, catalogue: pl.DataFrame) -> Self:
        """The index of rows of the table `datasets`. One without a name goes by its id."""
        rows = conform(catalogue.with_columns(name=pl.coalesce("name", "dataset")), _READ)
        return cls(rows.iter_rows(named=True))

    def matches(self, need: Need) -> Iterator[Match]:
        """All that fit, in no order. A dataset may come more than once."""
        words = identity(need.words)
        for remoteness, (kind, wish) in enumerate(_wishes(need)):
            for row, supply in self._by_key.get((kind, wish.key), ()):
                unknown_words = len(supply.identity - words)
                if supply.is_special and wish.fit < Fit.PROXY:
                    note = "a brand or a special kind: check that it is yours"
                    yield Match(row, Fit.NEAR, remoteness, note, unknown_words)
                else:
                    yield Match(row, wish.fit, remoteness, wish.note, unknown_words)
        # What the vocabulary lacks, such as a supplier's brand, is found under the same words.
        if words and (need.entry is None or standard_activity(need.activity, "meter") is None):
            for row in self._by_head.get((need.kind, words), ()):
                yield Match(row, Fit.SAME)
