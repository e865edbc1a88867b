"""Finds the datasets that supply what an activity needs, or that can stand in for it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import Self

import polars as pl

from cradleline.datasets.search.databases import Row, is_of_database, supply_in_database
from cradleline.datasets.search.needs import Need
from cradleline.datasets.search.supplies import Supply, supply_of
from cradleline.datasets.search.words import first_group, identity, word_list
from cradleline.model.catalog.vocabulary import Entry, entries, standard_activity
from cradleline.model.frames import Schema, conform

_INDEXED_COLUMNS: Schema = dict.fromkeys(
    ["name", "other_names", "unit", "type", "subtype"], pl.String
)


class Fit(IntEnum):
    """How well a dataset fits, the best first."""

    SAME = 0
    NEAR = 1
    PROXY = 2


@dataclass(frozen=True)
class Match:
    """A dataset or flow that meets a need, and how well it does."""

    row: int
    """The dataset's position in the catalogue."""
    fit: Fit
    remoteness: int = 0
    """Orders the matches of one fit, as the vocabulary orders an entry's proxies."""
    note: str | None = None
    unknown_words: int = 0
    """How many significant words of the dataset's name the activity's name lacks."""


@dataclass(frozen=True)
class _AcceptableSupply:
    """A key of `Supply` that would meet a need, and how well."""

    key: tuple[str | bool | None, ...]
    fit: Fit
    note: str | None = None


def in_place_of(proxy: str, wanted: str) -> str:
    """Word the note which says that one thing stands in for another."""
    return f"a proxy: {proxy.lower()} in place of {wanted.lower()}".replace("_", " ")


def _acceptable_products(entry: Entry, is_recycled: bool) -> Iterator[_AcceptableSupply]:
    yield _AcceptableSupply((entry.activity, is_recycled), Fit.SAME)
    for near in entry.near:
        yield _AcceptableSupply((near, is_recycled), Fit.NEAR)
    for proxy in entry.proxies:
        yield _AcceptableSupply(
            (proxy, is_recycled), Fit.PROXY, in_place_of(entries()[proxy].name, entry.name)
        )


def _acceptable_energy(need: Need) -> Iterator[_AcceptableSupply]:
    known = word_list("energy")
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
    yield _AcceptableSupply((carrier, source), Fit.SAME)
    if carrier == "heat" and source:
        yield _AcceptableSupply(("steam", source), Fit.PROXY, in_place_of("process steam", "heat"))
    if carrier != "electricity" and source is None:
        yield _AcceptableSupply(
            (carrier, "natural_gas"), Fit.PROXY, "a proxy: it assumes natural gas"
        )


def _acceptable_treatments(need: Need) -> Iterator[_AcceptableSupply]:
    if need.treatment is None:
        for treatment in (None, "incineration", "landfill"):
            note = f"it assumes {treatment} of all this waste" if treatment else None
            yield _AcceptableSupply(
                (treatment, need.waste), Fit.NEAR if treatment else Fit.SAME, note
            )
        return
    yield _AcceptableSupply((need.treatment, need.waste), Fit.SAME)
    if need.treatment in ("landfill", "incineration"):
        if need.waste is None:
            yield _AcceptableSupply(
                (need.treatment, "municipal"), Fit.PROXY, "a proxy: municipal waste"
            )
        elif proxy := word_list("waste_proxies").get(need.waste):
            note = in_place_of(f"{proxy} waste", f"{need.waste} waste")
            yield _AcceptableSupply((need.treatment, proxy), Fit.PROXY, note)


def _acceptable_supplies(need: Need) -> Iterator[tuple[str, _AcceptableSupply]]:
    """Yield what would meet a need, the best first, each with its kind of dataset."""
    entry = need.entry
    if entry and (need.kind == "product" or entry.activity == "compressed_air"):
        yield from (
            ("product", acceptable) for acceptable in _acceptable_products(entry, need.is_recycled)
        )
    elif entry and need.kind == "transport":
        yield "transport", _AcceptableSupply((entry.activity,), Fit.SAME)
    elif need.kind == "energy":
        yield from (("energy", acceptable) for acceptable in _acceptable_energy(need))
    elif need.kind == "treatment":
        yield from (("treatment", acceptable) for acceptable in _acceptable_treatments(need))


def _supplies(dataset: Row) -> list[Supply]:
    """Read what a dataset supplies from its name, and then from its other names."""
    if is_of_database(dataset):
        return [supply_in_database(dataset)]
    supplies = [supply_of(dataset["name"], dataset["unit"])]
    if dataset["other_names"] and not supplies[0].is_something_else:
        supplies.append(supply_of(dataset["other_names"], dataset["unit"]))
    return supplies


class DatasetIndex:
    """The datasets of a catalogue by what they supply. Each name is read once."""

    def __init__(self, datasets: Iterable[Row]) -> None:
        """`datasets` are rows with the _INDEXED_COLUMNS."""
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
        """Index rows of the table `datasets`. A dataset without a name goes by its id."""
        rows = conform(
            catalogue.with_columns(name=pl.coalesce("name", "dataset")), _INDEXED_COLUMNS
        )
        return cls(rows.iter_rows(named=True))

    def matches(self, need: Need) -> Iterator[Match]:
        """Yield every dataset that fits the need, unsorted and possibly more than once."""
        words = identity(need.words)
        for remoteness, (kind, acceptable) in enumerate(_acceptable_supplies(need)):
            for row, supply in self._by_key.get((kind, acceptable.key), ()):
                unknown_words = len(supply.identity - words)
                if supply.is_special and acceptable.fit < Fit.PROXY:
                    note = "a brand or a special kind: check that it is yours"
                    yield Match(row, Fit.NEAR, remoteness, note, unknown_words)
                else:
                    yield Match(row, acceptable.fit, remoteness, acceptable.note, unknown_words)
        # What the vocabulary lacks, such as a supplier's brand, is found under the same words.
        if words and (need.entry is None or standard_activity(need.activity, "meter") is None):
            for row in self._by_head.get((need.kind, words), ()):
                yield Match(row, Fit.SAME)
