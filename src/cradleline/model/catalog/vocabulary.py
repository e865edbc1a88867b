"""The standard activities of the paint and insulation industries, and their other names.

The entries are in config/vocabulary/. They are model-labelled; docs/reference/vocabulary.md
describes them.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from typing import Any, Literal

from cradleline.model.resources import config

Context = Literal["recipe", "meter", "biocide"]

FILES = ("minerals.yaml", "organics.yaml", "plant.yaml", "emissions.yaml")

_CONTEXTS_BY_KIND: dict[str, tuple[Context, ...]] = {
    "material": ("recipe", "meter"),
    "packaging": ("recipe", "meter"),
    "water": ("recipe", "meter"),
    "substance": ("biocide",),
}
# The first pattern that matches decides, so `heat_recycled` is energy and not a material.
_KINDS_BY_PATTERN = {
    "emission": ("*_to_air", "*_to_water", "*_to_soil"),
    "resource": ("*_from_air", "occupation_*", "transformation_*"),
    "treatment": ("landfill_*", "incineration_*", "recycling_*", "sorting_*", "combustion_*"),
    "transport": ("lorry_*",),
    "energy": ("electricity_*", "heat_*"),
}
# Spellings that mean the same: German without umlauts, and American beside British English.
_SPELLINGS = (
    ("ae", "a"),
    ("oe", "o"),
    ("ue", "u"),
    ("sulph", "sulf"),
    ("fiber", "fibre"),
    ("aluminum", "aluminium"),
    ("vapor", "vapour"),
    ("ize", "ise"),
)
_CAS_NUMBER = re.compile(r"(?:cas[\W_]*(?:no|nr|rn)?[\W_]*)?0*(\d{2,7})[\W_](\d\d)[\W_](\d)")


@dataclass(frozen=True)
class Entry:
    """One standard activity. Only `synonyms` and `cas` rename; the rest guides suggestions."""

    activity: str
    name: str
    kind: str
    contexts: tuple[Context, ...]
    synonyms: tuple[str, ...] = ()
    in_recipe: tuple[str, ...] = ()
    """Synonyms that hold in a recipe only."""
    on_meter: tuple[str, ...] = ()
    """Synonyms that hold on a meter only."""
    cas: str | None = None
    hints: tuple[str, ...] = ()
    """Words that point to the activity without being synonyms, such as "rutile"."""
    near: tuple[str, ...] = ()
    """Broader or narrower activities, whose datasets fit this one too."""
    proxies: tuple[str, ...] = ()
    """Activities whose datasets can stand in for this one, the best first."""
    function: bool = False
    """Whether it decides what a name means, as in "mineral oil defoamer"."""
    generic: bool = False
    """Whether any other entry in a name says more than this one, as in "bentonite thickener"."""
    verbatim: bool = False
    """Whether only its exact standard name stands for it."""

    def names(self, context: Context) -> tuple[str, ...]:
        """Every name that stands for the activity in that context."""
        if context not in self.contexts or self.verbatim:
            return ()
        only_here = {"recipe": self.in_recipe, "meter": self.on_meter}.get(context, ())
        return (self.activity, self.name, *self.synonyms, *only_here)


def words_of(name: str) -> list[str]:
    """The words of a name, in lower case, without accents and in one spelling.

    The signs < and > count as words, since "> PM10" is not "PM10".
    """
    text = name.casefold()
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    for spelling, standard in _SPELLINGS:
        text = text.replace(spelling, standard)
    return re.findall(r"[^\W_]+|[<>]", text)


def folded(name: str) -> str:
    """A name without case, accents, separators and variant spellings, to compare it with others."""
    return "".join(words_of(name))


def cas_number(text: str) -> str | None:
    """The text as a CAS number without leading zeros, if it is one with a right check digit."""
    match = _CAS_NUMBER.fullmatch(text.strip().lower())
    if match is None:
        return None
    digits = reversed(match[1] + match[2])
    checksum = sum(position * int(digit) for position, digit in enumerate(digits, start=1))
    return "-".join(match.groups()) if checksum % 10 == int(match[3]) else None


def _entry(activity: str, kind: str, fields: Mapping[str, Any]) -> Entry:
    defaults = {
        "name": activity.replace("_", " ").capitalize(),
        "contexts": _CONTEXTS_BY_KIND.get(kind, ("meter",)),
        "cas": config("vocabulary/cas.yaml")["numbers"].get(activity, {}).get("cas"),
    }
    given: dict[str, Any] = {
        field: tuple(value) if isinstance(value, list) else value
        for field, value in {**defaults, **fields}.items()
    }
    return Entry(activity=activity, kind=kind, **given)


def _listed() -> Iterator[Entry]:
    for file in FILES:
        for kind, listed in config(f"vocabulary/{file}").items():
            if kind != "labelled":
                yield from (_entry(activity, kind, fields) for activity, fields in listed.items())


@cache
def entries() -> Mapping[str, Entry]:
    """The whole vocabulary, by standard activity."""
    return {entry.activity: entry for entry in _listed()}


@cache
def _by_name(context: Context) -> Mapping[str, str]:
    named = {
        folded(name): entry.activity
        for entry in entries().values()
        for name in entry.names(context)
    }
    if context == "biocide":
        return named | {folded(f"{substance}_to_water"): substance for substance in named.values()}
    # A standard name means the same in recipes and on meters, even where it is unusual.
    return named | {folded(name): name for name, entry in entries().items() if not entry.verbatim}


def _by_cas_number(number: str, context: Context) -> str | None:
    """The only activity with that number. An emission is none, since its compartment is open."""
    candidates = [
        entry for entry in entries().values() if entry.cas == number and context in entry.contexts
    ]
    if len(candidates) != 1 or candidates[0].kind == "emission":
        return None
    return candidates[0].activity


@lru_cache(maxsize=10_000)
def standard_activity(name: str, context: Context) -> str | None:
    """The standard activity for which a name or CAS number stands, or None if there is none.

    Letter case, accents, umlaut spellings, punctuation and separators make no difference. For a
    biocide, the result is the substance, which is emitted as `<substance>_to_water`.
    """
    if context != "biocide" and name.lower() in entries():
        return name.lower()
    if number := cas_number(name):
        return _by_cas_number(number, context)
    return _by_name(context).get(folded(name))


@cache
def _names_of_water() -> frozenset[str]:
    waters = [entry for entry in entries().values() if entry.kind == "water"]
    return frozenset(
        folded(name) for water in waters for name in (*water.names("recipe"), *water.hints)
    )


def _is_mixing_water(activity: str) -> bool:
    """Whether a name is that of a water, perhaps with the step that takes it: "Water (grind)"."""
    steps = {step.lower() for step in config("vocabulary/words.yaml")["neutral"]["use"]}
    words = [word for word in words_of(activity) if word not in steps and not word.isdigit()]
    return "".join(words) in _names_of_water()


@lru_cache(maxsize=10_000)
def kind_of(activity: str) -> str | None:
    """What an activity is, such as "material" or "treatment", or None if its name does not say."""
    if entry := entries().get(activity):
        return entry.kind
    contexts: tuple[Context, ...] = ("recipe", "meter", "biocide")
    for context in contexts:
        if standard := standard_activity(activity, context):
            return entries()[standard].kind
    for kind, patterns in _KINDS_BY_PATTERN.items():
        if any(fnmatchcase(activity, pattern) for pattern in patterns):
            return kind
    if activity.endswith("_recycled"):
        return kind_of(activity.removesuffix("_recycled")) or "material"
    if activity.endswith("_avoided"):
        return kind_of(activity.removesuffix("_avoided")) or "energy"
    return "water" if _is_mixing_water(activity) else None
