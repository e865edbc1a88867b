"""Compare, normalise and suggest names as people type them."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

import polars as pl

UUID = r"^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$"
_SEPARATORS = r"[\s\-]+"


def snake(text: str) -> str:
    """A name in lower case, with underscores in the place of spaces and hyphens."""
    return re.sub(_SEPARATORS, "_", text.strip().lower())


def snake_expr(text: pl.Expr) -> pl.Expr:
    """Do to a column of trimmed names what `snake` does to one name."""
    return text.str.to_lowercase().str.replace_all(_SEPARATORS, "_")


def closest(name: str, candidates: Iterable[str], cutoff: float = 0.75) -> str | None:
    """The candidate most like the name in any letter case, if its similarity reaches `cutoff`."""
    folded = {candidate.casefold(): candidate for candidate in candidates}
    matches = get_close_matches(name.casefold(), folded, n=1, cutoff=cutoff)
    return folded[matches[0]] if matches else None


def did_you_mean(name: str, candidates: Iterable[str]) -> str:
    """A sentence to append to a message, with its leading space, or nothing."""
    match = closest(name, candidates)
    return f" Did you mean '{match}'?" if match else ""
