"""Reads what a dataset of ecoinvent or BAFU supplies, and ranks the usual choice first.

ecoinvent names an activity and its product apart, and marks a treatment by its reference amount.
So "treatment of waste paint, municipal incineration" is a treatment in one row and a supply of heat
in the next. BAFU has one name, which begins with "Disposal" or "Treatment" for a treatment.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from cradleline.datasets.search.needs import Need
from cradleline.datasets.search.supplies import Supply, supply_of
from cradleline.datasets.search.words import first_group, identity, word_list
from cradleline.model.catalog.vocabulary import entries, words_of
from cradleline.model.resources import config
from cradleline.model.tables.databases import BAFU, ECOINVENT, MARKET, TREATMENT

Row = Mapping[str, Any]

_OUTDATED = re.compile(r"^xx+ ")
_BAFU_TREATMENT = re.compile(r"(?i)(?:disposal|treatment), (.*?)(?:, to (.*))?")
_WASTE_WATER = re.compile(r"(?i)(waste ?water|sewage)(,|$| from)")
_COUNTED_IN_ITEMS = ("packaging", "construction")
_NOT_LISTED = 99


def database_vocabulary(key: str) -> Any:
    """Return a part of config/vocabulary/databases.yaml."""
    return config("vocabulary/databases.yaml")[key]


def is_of_database(dataset: Row) -> bool:
    """Test whether a dataset comes from the results workbook of ecoinvent or BAFU."""
    return dataset["type"] in (ECOINVENT, BAFU)


def _names(dataset: Row) -> tuple[str, str]:
    """Return the names of the activity and of its product, which are the same in BAFU."""
    activity = _OUTDATED.sub("", dataset["name"] or "").split(" | ")[0]
    return activity, dataset["other_names"] or activity


@lru_cache(maxsize=100_000)
def _spelt(name: str) -> str:
    """Respell a name for comparing, with a space after each word. ">32" differs from "16-32"."""
    return "".join(f"{word} " for word in words_of(name.replace(">", " over ")))


@cache
def _listed_products() -> dict[str, str]:
    return {
        _spelt(name): entry
        for entry, names in database_vocabulary("products").items()
        for name in names
    }


def _listed_supply(product: str) -> Supply | None:
    spelt = _spelt(product)
    fitting = (entry for name, entry in _listed_products().items() if spelt.startswith(name))
    activity = next(fitting, None)
    if activity is None:
        return None
    kind = entries()[activity].kind
    if kind == "energy":
        return Supply(kind, tuple(word_list("energy")[activity]))
    if kind == "transport":
        return Supply(kind, (activity,))
    return Supply("product", (activity, False))


def _treatment(waste: str, route: str | None) -> Supply:
    """Read a treatment from the name of its waste, and the `route` by which it is treated.

    Without a route, it is the market's mix of treatments.
    """
    if _WASTE_WATER.match(waste):
        return Supply("treatment", ("waste_water", None), identity(words_of(waste)))
    # What follows a comma describes the waste, as in "leachate, SLF, waste paint".
    words = words_of(waste.split(",")[0])
    kind = first_group(words, "wastes")
    treatment = first_group(words_of(route or waste), "treatments")
    is_understood = kind and (treatment or not route) and treatment != "waste_water"
    return Supply("treatment", (treatment, kind) if is_understood else None, identity(words))


def _energy_source(carrier: object, activity: str, product: str, is_market: bool) -> str | None:
    """Name the energy's source: None for a mix, and "other" for one that no activity asks for."""
    if carrier == "electricity":
        name = product if is_market else activity
        if any(
            re.fullmatch(pattern, name, re.IGNORECASE)
            for pattern in database_vocabulary("grid_mixes")
        ):
            return None
    return first_group(words_of(activity), "energy_sources") or "other"


@lru_cache(maxsize=100_000)
def _supply(activity: str, product: str, unit: str | None, subtype: str | None) -> Supply:
    if subtype == TREATMENT:
        is_market = activity.startswith("market ")
        return _treatment(product, None if is_market else activity.replace(product, "", 1))
    if disposal := _BAFU_TREATMENT.fullmatch(product):
        return _treatment(disposal[1], disposal[2] or "unknown")
    if supply := _listed_supply(product):
        return supply
    supply = supply_of(product, unit)
    if supply.kind == "treatment":
        # A product with a positive amount, such as sorted scrap, is bought and not treated.
        return Supply("product", None, supply.identity)
    if supply.kind == "energy" and supply.key:
        carrier = supply.key[0]
        source = _energy_source(carrier, activity, product, subtype == MARKET)
        return replace(supply, key=(carrier, source))
    if supply.kind == "product" and supply.key:
        if unit == "item" and entries()[str(supply.key[0])].kind not in _COUNTED_IN_ITEMS:
            return Supply("product", None)  # "Cement plant" is a factory.
        if "recycl" in activity and subtype != MARKET and activity != product:
            return replace(supply, key=(supply.key[0], True))
    return supply


def supply_in_database(dataset: Row) -> Supply:
    """Read a row of the table `datasets` that comes from a results workbook."""
    return _supply(*_names(dataset), dataset["unit"], dataset["subtype"])


def _usual_names(need: Need) -> list[str]:
    activities = [need.treatment, *((need.entry.activity, *need.entry.near) if need.entry else ())]
    return next(
        (
            database_vocabulary("usual")[name]
            for name in activities
            if name in database_vocabulary("usual")
        ),
        [],
    )


def unusualness(need: Need, dataset: Row) -> tuple[int, bool]:
    """Return a sort key that puts the usual names for a need first, and then the markets.

    A market is what a buyer gets: the mix of producers, with their transport.
    """
    if not is_of_database(dataset):
        return _NOT_LISTED, False
    activity, product = _names(dataset)
    names = map(_spelt, _usual_names(need))
    ranks = (rank for rank, name in enumerate(names) if _spelt(product).startswith(name))
    rank = next(ranks, _NOT_LISTED)
    if need.kind == "treatment" and any(
        route in activity for route in database_vocabulary("usual_treatments")
    ):
        rank = 0
    is_producer = dataset["type"] == ECOINVENT and dataset["subtype"] is None
    return rank, is_producer


def database_cautions(dataset: Row) -> Iterator[str]:
    """Yield the reasons to prefer another dataset that fits as well."""
    if not is_of_database(dataset):
        return
    for pattern, caution in database_vocabulary("cautions").items():
        if re.search(pattern, dataset["name"] or ""):
            yield caution
