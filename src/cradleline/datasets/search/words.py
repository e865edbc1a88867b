"""Searches names for the words that config/vocabulary/words.yaml lists."""

import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import Any

from cradleline.model.catalog.vocabulary import folded, words_of
from cradleline.model.resources import config

Words = Sequence[str]

_PLURAL_ENDINGS = ("s", "n", "en", "e")
_SHORTEST_STEM = 4
_SHORTEST_IN_A_COMPOUND = 5
_LONGEST_CODE = 3


def word_list(*path: str) -> Any:
    """Return a part of words.yaml by its keys, as in `word_list("changing", "endings")`."""
    part = config("vocabulary/words.yaml")
    for key in path:
        part = part[key]
    return part


def _flattened(part: Any) -> Iterable[str]:
    if isinstance(part, dict):
        return [word for group in part.values() for word in group]
    return list(part)


@cache
def word_set(*path: str) -> frozenset[str]:
    """Return the words of a list, or of all lists under a key, in the spelling of `words_of`."""
    return frozenset(folded(word) for word in _flattened(word_list(*path)))


@lru_cache(maxsize=100_000)
def singulars(word: str) -> tuple[str, ...]:
    """Return the word itself, and what it would be without each plural ending."""
    stems = (word.removesuffix(ending) for ending in _PLURAL_ENDINGS if word.endswith(ending))
    return (word, *(stem for stem in stems if len(stem) >= _SHORTEST_STEM or word == stem + "s"))


def is_among(word: str, *path: str) -> bool:
    """Test whether the list at that path of words.yaml holds the word or its singular."""
    return not word_set(*path).isdisjoint(singulars(word))


def is_code(word: str) -> bool:
    """Test whether a word is a number, a unit or a grade's code, as both parts of "R-20" are."""
    return len(word) <= _LONGEST_CODE or not word.isalpha()


@lru_cache(maxsize=100_000)
def is_significant(word: str) -> bool:
    """Test whether a word says what a thing is, unlike a code or a neutral word."""
    if is_among(word, "changing", "words"):
        return True
    return not (is_code(word) or any(is_among(word, key) for key in ("neutral", "articles")))


def identity(words: Words) -> frozenset[str]:
    """Reduce a name to what another must share to be the same: significant words, abbreviations."""
    abbreviations = (
        word
        for word in words
        if len(word) == _LONGEST_CODE and word.isalpha() and not is_among(word, "neutral")
    )
    return frozenset(singulars(word)[-1] for word in filter(is_significant, words)).union(
        abbreviations
    )


def _pattern(phrases: Iterable[str]) -> str:
    spelt = [" ".join(words_of(phrase)) for phrase in phrases]
    return "|".join(
        re.escape(text) if len(text) >= _SHORTEST_IN_A_COMPOUND else rf"\b{re.escape(text)}s?\b"
        for text in spelt
    )


@cache
def _compiled(key: str) -> re.Pattern[str]:
    part = word_list(key)
    if isinstance(part, dict):
        return re.compile("|".join(f"(?P<{name}>{_pattern(part[name])})" for name in part))
    return re.compile(_pattern(part))


def mentions(words: Words, key: str) -> bool:
    """Test whether the words hold a phrase of the list `key`, alone or inside a compound."""
    return _compiled(key).search(" ".join(words)) is not None


def first_group(words: Words, key: str) -> str | None:
    """Name the list under `key` whose phrase comes first in the words, if any does."""
    match = _compiled(key).search(" ".join(words))
    return match.lastgroup if match else None


def before_description(words: Words) -> Words:
    """Keep the words before "in", "with" or the like. "In-can preservative" stays whole."""
    describing = word_set("describing")
    for position, word in enumerate(words):
        is_in_situ = "situ" in words[position + 1 : position + 2]
        if word in describing and not is_in_situ and any(map(is_significant, words[:position])):
            return words[:position]
    return words
