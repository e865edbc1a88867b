"""Datasets by id, or by the words that describe them."""

import polars as pl

_DESCRIBING = ("dataset", "name", "location", "other_names", "type", "methods", "source")


def search(catalogue: pl.DataFrame, words: str) -> pl.DataFrame:
    """The dataset with that id, or else those that hold every word, in any letter case."""
    exact = catalogue.filter(pl.col("dataset").str.to_lowercase() == words.strip().lower())
    if not exact.is_empty():
        return exact
    for word in words.lower().split():
        # A word of two letters is a country, not a part of some longer word.
        is_short = len(word) <= 2 and word.isascii() and word.isalnum()
        text = pl.concat_str(
            _DESCRIBING[1:3] if is_short else _DESCRIBING, separator=" ", ignore_nulls=True
        )
        catalogue = catalogue.filter(
            text.str.to_lowercase().str.contains(
                rf"\b{word}\b" if is_short else word, literal=not is_short
            )
        )
    return catalogue.sort("name", "location", "dataset", "version")
