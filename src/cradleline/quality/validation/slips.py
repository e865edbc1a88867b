"""Which known id an unknown one may be a slip for."""

import re
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches

import polars as pl

_ALIKE = 0.8


def _numbers(name: str) -> tuple[str, ...]:
    return tuple(digits.lstrip("0") for digits in re.findall(r"\d+", name))


def _resembles(typed: str, known: str) -> bool:
    if typed.isdigit() and known.isdigit():
        return True
    return typed in known or known in typed or bool(get_close_matches(typed, [known], 1, _ALIKE))


def slips(unknown: Iterable[str], listed: pl.DataFrame) -> pl.DataFrame:
    """Pairs of `typed` and `meant`, given the listed `id` and `name`.

    An id may be meant if the typed text is its name, or has the same numbers and is otherwise
    alike or a part of it. If only one is listed, it is meant.
    """
    typed = list(unknown)
    by_numbers, by_name = defaultdict(list), defaultdict(list)
    for known, name in listed.drop_nulls("id").select("id", "name").rows() if typed else ():
        by_numbers[_numbers(known)].append(known)
        by_name[(name or "").casefold()].append(known)
    pairs = [
        (text, known)
        for text in typed
        for known in dict.fromkeys(
            [
                *by_name[text.casefold()],
                *(
                    k
                    for k in by_numbers[_numbers(text)]
                    if _resembles(text.casefold(), k.casefold())
                ),
                *(listed["id"].drop_nulls() if listed.height == 1 else ()),
            ]
        )
    ]
    return pl.DataFrame(pairs, {"typed": pl.String, "meant": pl.String}, orient="row")
