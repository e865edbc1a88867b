"""Find the known ids of which an unknown one may be a misspelling."""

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


def ids_probably_meant(unknown: Iterable[str], listed: pl.DataFrame) -> pl.DataFrame:
    """Pair each unknown id, as `typed`, with every listed one that may be `meant`.

    `listed` has the columns `id` and `name`. An id may be meant if the typed text is its name, or
    has the same numbers and is otherwise alike or a part of it. If only one is listed, it is meant.
    """
    schema = {"typed": pl.String, "meant": pl.String}
    unknown = list(unknown)
    if not unknown:
        return pl.DataFrame(schema=schema)
    by_numbers, by_name = defaultdict(list), defaultdict(list)
    for known, name in listed.drop_nulls("id").select("id", "name").rows():
        by_numbers[_numbers(known)].append(known)
        by_name[(name or "").casefold()].append(known)
    only_id = listed["id"].drop_nulls().to_list() if listed.height == 1 else []
    pairs: list[tuple[str, str]] = []
    for typed in unknown:
        similar = [
            known
            for known in by_numbers[_numbers(typed)]
            if _resembles(typed.casefold(), known.casefold())
        ]
        candidates = [*by_name[typed.casefold()], *similar, *only_id]
        pairs.extend((typed, meant) for meant in dict.fromkeys(candidates))
    return pl.DataFrame(pairs, schema, orient="row")
