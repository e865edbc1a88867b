"""Searches datasets and elementary flows by id, by the words that describe them, or by synonym."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.search.flows import substance_names
from cradleline.datasets.search.matches import DatasetIndex, Fit
from cradleline.datasets.search.needs import need_of
from cradleline.datasets.search.recognise import entry_named
from cradleline.model.catalog.vocabulary import (
    Context,
    Entry,
    cas_number,
    entries,
    folded,
    standard_activity,
)
from cradleline.model.frames import per_value

_DESCRIBING = ("dataset", "name", "location", "other_names", "type", "methods", "source")
_DESCRIBING_A_FLOW = ("dataset", "name", "compartment", "methods", "cas")
_CONTEXTS: tuple[Context, ...] = ("biocide", "recipe", "meter")


def _with_id(rows: pl.DataFrame, words: str) -> pl.DataFrame:
    return rows.filter(pl.col("dataset").str.to_lowercase() == words.strip().lower())


def _holds_all(words: list[str], columns: tuple[str, ...]) -> pl.Expr:
    """Test whether every word is in one of the columns.

    A word of up to two letters counts only as a whole word of the second and third column, which
    are the name and the location or compartment.
    """
    conditions = [pl.col("dataset").is_not_null()]
    for word in words:
        # A word of two letters is a country, not a part of some longer word.
        is_short = len(word) <= 2 and word.isascii() and word.isalnum()
        text = pl.concat_str(
            columns[1:3] if is_short else columns, separator=" ", ignore_nulls=True
        )
        pattern = rf"\b{word}\b" if is_short else word
        conditions.append(text.str.to_lowercase().str.contains(pattern, literal=not is_short))
    return pl.all_horizontal(conditions)


def _entries_named(phrase: str) -> Iterator[Entry]:
    if number := cas_number(phrase):
        yield from (entry for entry in entries().values() if entry.cas == number)
    for context in _CONTEXTS:
        if standard := standard_activity(phrase, context):
            yield entries()[standard]
        elif entry := entry_named(folded(phrase), context):
            yield entry


def _synonyms(words: list[str]) -> tuple[set[Entry], list[str]]:
    """Return the entries for the longest run of words that the vocabulary knows, and the rest."""
    for length in range(len(words), 0, -1):
        for start in range(len(words) - length + 1):
            if named := set(_entries_named(" ".join(words[start : start + length]))):
                return named, words[:start] + words[start + length :]
    return set(), words


def search(catalogue: pl.DataFrame, words: str) -> pl.DataFrame:
    """Find the dataset with that id, or else those that hold every word, in any letter case.

    Words that the vocabulary knows also find the datasets that it knows under another name.
    """
    exact = _with_id(catalogue, words)
    if not exact.is_empty():
        return exact
    typed = words.lower().split()
    is_found = _holds_all(typed, _DESCRIBING)
    named, others = _synonyms(typed)
    if named:
        index = DatasetIndex.of(catalogue)
        needs = (need_of(entry.activity, None, None) for entry in named)
        rows = [
            match.row for need in needs for match in index.matches(need) if match.fit < Fit.PROXY
        ]
        is_found |= pl.int_range(pl.len()).is_in(rows) & _holds_all(others, _DESCRIBING)
    return catalogue.filter(is_found).sort("name", "location", "dataset", "version")


def search_flows(flows: pl.DataFrame, words: str) -> pl.DataFrame:
    """Find the elementary flow with that id, or else those with every word, synonym or CAS.

    The substance that the words name comes first, and then flows with factors.
    """
    exact = _with_id(flows, words)
    if not exact.is_empty():
        return exact
    typed = [word for word in words.lower().split() if word != "cas"]
    numbers = [number for number in map(cas_number, typed) if number]
    typed_words = [word for word in typed if not cas_number(word)]
    is_found = _holds_all(typed_words, _DESCRIBING_A_FLOW)
    if numbers:
        is_found &= pl.col("cas").is_in(numbers)

    name = per_value(flows["name"], folded)
    is_named = name == folded(words)
    named, others = _synonyms(typed)
    if named and not numbers:
        names = {synonym for entry in named for synonym in substance_names(entry)}
        same = name.is_in(names) | pl.col("cas").is_in([entry.cas for entry in named if entry.cas])
        is_named |= same.fill_null(False) & _holds_all(others, _DESCRIBING_A_FLOW)
    return flows.filter(is_found | is_named).sort(
        ~is_named,
        ~pl.col("has_factors"),
        pl.col("name").str.to_lowercase(),
        "compartment",
        "methods",
    )
