"""Reads what an unbound activity needs, as far as its name, unit and table say."""

import re
from dataclasses import dataclass, replace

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
    is_among,
    mentions,
    word_list,
)
from cradleline.model.catalog.units import units_of
from cradleline.model.catalog.vocabulary import Context, Entry, entries, kind_of, standard_activity

_EMISSION = re.compile(r"(?P<substance>.+)_to_(?P<compartment>air|water|soil)")


@dataclass(frozen=True)
class Need:
    """What an activity without a binding asks of a dataset.

    `kind` is product, energy, transport, treatment, emission, or unknown. `words` are those of the
    activity's name, and `entry` is what the vocabulary recognises in them.
    """

    activity: str
    kind: str
    words: Words
    entry: Entry | None = None
    is_recycled: bool = False
    treatment: str | None = None
    """Such as landfill. None for a waste whose fate is open."""
    waste: str | None = None
    substance: str | None = None
    compartment: str | None = None


def _agreed(mentioned: list[Mention]) -> Entry | None:
    """Return the one entry that several mentions come down to, or None if they disagree."""
    named = [mention.entry for mention in mentioned]
    if deciding := [entry for entry in named if entry.function]:
        return deciding[0]
    specific = [entry for entry in named if not entry.generic and entry.kind != "water"] or named
    specific = [entry for entry in specific if entry.activity != "paint_additive"] or specific
    if not specific or not all(are_related(specific[0], other) for other in specific):
        return None
    # The narrower entry is the one that has the broader among its proxies or near entries.
    return max(specific, key=lambda entry: len(entry.proxies))


def _is_two_letters(mention: Mention, words: Words) -> bool:
    return len("".join(words[mention.start : mention.end])) == 2


def _entry_in(words: Words, context: Context) -> Entry | None:
    """Find the entry that a trade name is about. Unknown words are taken for a brand."""
    mentioned = list(mentions_in(words, context))
    # In "Dispersant PP 40", the two letters are a part of the grade's code.
    spelt_out = [mention for mention in mentioned if not _is_two_letters(mention, words)]
    if any(mention.entry.activity != "plastic_packaging" for mention in spelt_out):
        mentioned = spelt_out
    entry = _agreed(mentioned)
    if entry is None or entry.function or entry.kind not in PRODUCT_KINDS:
        return entry
    if entry.generic and entry.kind == "material":
        return entry
    others = other_words(words, mentioned)
    # "Water" and "PE" turn up in the names of many other things.
    is_weak = (
        all(_is_two_letters(mention, words) for mention in mentioned)
        or entry.activity in word_list("everyday")
        or (entry.kind == "water" and context == "recipe")
    )
    if (is_weak and others) or any(changes_meaning(word, entry) for word in others):
        return None
    return entry


def _entry_of(name: str, contexts: tuple[Context, ...]) -> Entry | None:
    """Find the vocabulary's entry for an activity's name, trying each context in turn."""
    for context in contexts:
        if standard := standard_activity(name, context):
            return entries()[standard]
    if "meter" in contexts and name in word_list("vague"):
        return entries()[word_list("vague")[name]]
    words = [word for word in before_description(split(name)) if not is_among(word, "recycled")]
    # What follows a comma or stands in brackets is left out only if the whole makes no sense.
    start = before_description(split(re.split(r"[(;]|,(?!\d)", name)[0]))
    for context in contexts:
        if entry := _entry_in(words, context):
            return entry
        entry = _entry_in(start, context)
        if entry and entry.activity not in word_list("everyday"):
            return entry
    return None


def _emission(need: Need, substance: str, compartment: str) -> Need:
    entry = entries().get(f"{substance}_to_{compartment}")
    if entry is None:
        entry = _entry_of(substance, ("biocide", "meter"))
    return replace(need, kind="emission", entry=entry, substance=substance, compartment=compartment)


def _is_waste(need: Need, context: str | None) -> bool:
    if kind := kind_of(need.activity):
        return kind in ("waste", "treatment")
    if context == "recipe":
        return False
    return mentions(need.words, "waste_words") or mentions(need.words, "treatments")


def _treatment(need: Need) -> Need:
    standard = standard_activity(need.activity, "meter")
    words = split(standard) if standard else need.words
    treatment = first_group(words, "treatments")
    waste = None if treatment == "waste_water" else first_group(words, "wastes")
    return replace(need, kind="treatment", treatment=treatment, waste=waste)


def _product(need: Need, entry: Entry | None, unit: str | None) -> Need:
    """Read the need as a product, unless its unit or name says that it is freight or energy."""
    if unit in units_of("tkm"):
        return replace(need, kind="transport")
    if kind_of(need.activity) == "energy" or (entry is None and unit in units_of("MJ")):
        return replace(need, kind="energy")
    is_recycled = any(is_among(word, "recycled") for word in need.words)
    if entry and entry.activity.endswith("_recycled"):
        entry, is_recycled = entries()[entry.activity.removesuffix("_recycled")], True
    return replace(need, kind="product", entry=entry, is_recycled=is_recycled)


def _contexts(context: str | None, unit: str | None) -> tuple[Context, ...]:
    if context == "recipe":
        return ("recipe",)
    if context == "meter" or (unit is not None and unit not in units_of("kg")):
        return ("meter",)
    return ("recipe", "meter")


def need_of(activity: str, unit: str | None, context: str | None) -> Need:
    """Read an activity's name. `context` is recipe, meter, biocide, or None if it is not known."""
    need = Need(activity, "unknown", split(activity))
    if emitted := _EMISSION.fullmatch(activity):
        return _emission(need, emitted["substance"], emitted["compartment"])
    if context == "biocide":
        return _emission(need, activity, "water")
    if _is_waste(need, context):
        return _treatment(need)
    if activity.startswith("lorry_"):
        return replace(need, kind="transport", entry=entries()["lorry"])

    entry = _entry_of(activity, _contexts(context, unit))
    if entry is None or entry.kind in PRODUCT_KINDS:
        return _product(need, entry, unit)
    if emitted := _EMISSION.fullmatch(entry.activity):
        return _emission(need, emitted["substance"], emitted["compartment"])
    if entry.kind in ("waste", "treatment"):
        return replace(_treatment(replace(need, activity=entry.activity)), activity=activity)
    if entry.kind in ("energy", "transport"):
        return replace(need, kind=entry.kind, entry=entry)
    return need
