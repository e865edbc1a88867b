"""Reads what a dataset supplies, as far as its name and unit say.

Databases put the thing itself first and its description after a comma: "Kaolin, production mix".
That first part is called the head here. A dataset supplies an entry of the vocabulary only if its
head names nothing else, so "Drinking water pipe" is not drinking water.
"""

import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from cradleline.datasets.search.recognise import (
    PRODUCT_KINDS,
    Mention,
    are_related,
    changes_meaning,
    mentions_in,
    other_words,
    split,
)
from cradleline.datasets.search.words import (
    Words,
    before_description,
    first_group,
    identity,
    is_among,
    is_code,
    is_significant,
    mentions,
    word_list,
)
from cradleline.model.catalog.units import units_of
from cradleline.model.catalog.vocabulary import entries, words_of

_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}")
_SEPARATOR = re.compile(r"[;|]|,(?!\d)")
_PARTS_READ = 3
_LONGEST_REMARK = 3
_MARKET = ("market", "group", "for", "production")


@dataclass(frozen=True)
class Supply:
    """What a dataset supplies, in a form that can be compared with an activity's need.

    `kind` is product, energy, transport or treatment.

    `key` says what is supplied: an entry's activity and whether it is recycled, a carrier and its
    source, a vehicle, or a treatment and its waste. It is None if the name was not understood.
    """

    kind: str
    key: tuple[str | bool | None, ...] | None
    identity: frozenset[str] = frozenset()
    """The significant words of the head of its name."""
    is_something_else: bool = False
    """Whether it names an entry without being it, as "Steel pipe" does."""
    is_special: bool = False
    """Whether an unknown word, such as a brand, stands before the product."""


@cache
def _units(*dimensions: str) -> frozenset[str]:
    return frozenset(units_of(*dimensions))


def _parts_of(name: str) -> list[list[str]]:
    """Split the first parts of a name into words, without what stands in brackets."""
    parts = _SEPARATOR.split(_BRACKETS.sub(" ", name), maxsplit=_PARTS_READ)[:_PARTS_READ]
    return [[word for word in split(part) if word not in _MARKET] for part in parts]


def _is_recycled(name: str) -> bool:
    """Test whether a name says that the product is recycled.

    A remark such as "recycled" counts, but a share such as "83% recycled fibre" does not.
    """
    head, *remarks = (words_of(part) for part in _SEPARATOR.split(name))
    short = [
        words for words in remarks if len(words) <= _LONGEST_REMARK and "".join(words).isalpha()
    ]
    return any(is_among(word, "recycled") for words in (head, *short) for word in words)


def _is_brand(others: list[str], head: Words, mention: Mention) -> bool:
    """Whether the unknown words can be a maker's name, as in "Acme titanium dioxide"."""
    entry, phrase = mention.entry, "".join(head[mention.start : mention.end])
    is_distinct = entry.activity not in word_list("everyday") and not is_code(phrase)
    stands_alone = others == head[:1] and mention.start == 1 and not identity(head[mention.end :])
    return is_distinct and stands_alone


def _product(head: Words, words: Words) -> Supply:
    """Read a name as a product. `words` are those of the head and may run on past it."""
    mentioned = list(mentions_in(words, "meter", limit=len(head)))
    if not mentioned:
        return Supply("product", None)
    first, entry = mentioned[0], mentioned[0].entry
    if entry.kind == "transport":
        return Supply("transport", None)
    something_else = Supply("product", None, is_something_else=True)
    is_supplied = entry.kind in PRODUCT_KINDS or entry.activity == "compressed_air"
    if not is_supplied or not all(are_related(entry, mention.entry) for mention in mentioned):
        return something_else
    # "Sea water" is not a kind of the water that a plant buys.
    if entry.kind == "water" and not all(is_among(word, "neutral") for word in head[: first.start]):
        return something_else
    others = [word for word in other_words(head, mentioned) if not is_among(word, "recycled")]
    if any(changes_meaning(word, entry) for word in others):
        return something_else
    others = [word for word in others if not is_among(word, "changing", "polymer_words")]
    if others and not _is_brand(others, head, first):
        return something_else
    key = entry.activity.removesuffix("_recycled"), entry.activity.endswith("_recycled")
    return Supply("product", key, is_special=bool(others))


def _energy(name: str, unit: str | None, head: Words) -> Supply:
    significant = [word for word in head if is_significant(word)]
    # The carrier comes first, so that "Usage - lighting (electricity)" is none.
    carrier = first_group(head, "carriers")
    if carrier is None or not (first_group(significant[:2], "carriers") or len(significant) < 2):
        return Supply("energy", None)
    # ecoinvent gives a co-generation plant's heat per MJ, and its electricity per kWh.
    if "power" in head and carrier == "heat" and unit == "kWh":
        carrier = "electricity"
    opening = words_of(" ".join(_SEPARATOR.split(name)[: _PARTS_READ + 1]))
    source = first_group(opening, "energy_sources")
    if source is None and {"from", "aus", "production"} & set(words_of(_SEPARATOR.split(name)[0])):
        source = "other"
    return Supply("energy", (carrier, source))


def _transport(words: Words) -> Supply:
    named = (mention.entry for mention in mentions_in(words, "meter"))
    vehicle = next((entry.activity for entry in named if entry.kind == "transport"), None)
    return Supply("transport", (vehicle,) if vehicle else None)


def _treatment(name: str, head: Words, words: Words) -> Supply | None:
    """Read a name as a waste treatment, or return None if it is not one."""
    is_treatment = mentions(head, "treatment_words")
    treatment = first_group(head, "treatments")
    if not (is_treatment or treatment or mentions(head[:1], "waste_words")):
        return None
    if treatment == "waste_water":
        if first_group(head, "wastes") == "sludge":
            return Supply("treatment", None)
        # A waste water pipe is a product.
        is_bare = not other_words(head, list(mentions_in(head, "meter")))
        return Supply("treatment", (treatment, None)) if is_treatment or is_bare else None
    treatment = treatment or first_group(words_of(name), "treatments")
    # The waste is named in the head, unless that is one word, as in "Landfill, plastic waste".
    waste = first_group(words if len(head) == 1 else head, "wastes")
    return Supply("treatment", (treatment, waste) if waste else None)


def _read(name: str, unit: str | None, head: Words, words: Words) -> Supply:
    if unit in _units("tkm") or unit == "km":
        return _transport(words)
    if unit in _units("MJ"):
        energy = _energy(name, unit, head)
        if energy.key:
            return energy
        # A fuel may be given per MJ.
        fuel = _product(head, words)
        is_fuel = fuel.key is not None and entries()[str(fuel.key[0])].kind == "fuel"
        return fuel if is_fuel else energy
    if "transport" in head:
        return Supply("transport", None)
    return _treatment(name, head, words) or _product(head, words)


@lru_cache(maxsize=100_000)
def supply_of(name: str, unit: str | None) -> Supply:
    """Read what a dataset supplies from one of its names and its unit."""
    parts = _parts_of(name)
    head = before_description(parts[0])
    # A phrase may run on past the head, as in "polyethylene, high density".
    words = [word for part in parts for word in part] if head == parts[0] else head
    supply = _read(name, unit, head, words)
    if _is_recycled(name):
        head = [*head, "recycled"]
        if supply.kind == "product" and supply.key:
            supply = replace(supply, key=(supply.key[0], True))
    return replace(supply, identity=identity(head))
