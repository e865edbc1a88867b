"""The kinds of value that the keys of a YAML rulebook take."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable
from decimal import Decimal
from fnmatch import fnmatchcase
from typing import Annotated

import polars as pl
from pydantic import AfterValidator, BeforeValidator, Field

from cradleline.model.text import did_you_mean, snake

_PERCENTAGE = re.compile(r"([0-9]+(?:\.[0-9]+)?) ?%")


def _from_percentage(given: object) -> object:
    match = _PERCENTAGE.fullmatch(given) if isinstance(given, str) else None
    return float(Decimal(match[1]) / 100) if match else given


def _at_most_all(share: float) -> float:
    if share > 1:
        raise ValueError(f"{share:g} is more than all of it. Write a share as 0.05 or as 5%")
    return share


def _as_name(text: str) -> str:
    """Spell a name in lower case with underscores, and full-width letters as plain ones."""
    return snake(unicodedata.normalize("NFKC", text))


def choose_from(name: str, choices: Iterable[str], what: str) -> str:
    """Say that a name is not `what` it should be, and which names are."""
    listed = list(choices)
    hint = did_you_mean(name, listed) or f" Choose from {', '.join(listed)}."
    return f"'{name}' is not {what}.{hint}"


def one_of(choices: Callable[[], Iterable[str]], what: str) -> AfterValidator:
    """Make a validator that accepts only the names that `choices` lists."""

    def known(name: str) -> str:
        if name not in choices():
            raise ValueError(choose_from(name, choices(), what))
        return name

    return AfterValidator(known)


def matching(names: pl.Series, patterns: Collection[str]) -> pl.Expr:
    """Whether the column of that name matches one of the patterns, in which * is a wildcard."""
    distinct = names.drop_nulls().unique()
    found = [name for name in distinct if any(fnmatchcase(name, each) for each in patterns)]
    return pl.col(names.name).is_in(found)


Words = Annotated[str, Field(min_length=1, pattern=r"\S")]
Name = Annotated[Words, AfterValidator(_as_name)]
"""An activity, a material or a product type, spelt as the tables read it."""
NotNegative = Annotated[float, Field(ge=0, strict=True)]
Positive = Annotated[float, Field(gt=0, strict=True)]
Share = Annotated[NotNegative, AfterValidator(_at_most_all), BeforeValidator(_from_percentage)]
"""A fraction such as 0.05, or a percentage such as 5%."""
YesOrNo = Annotated[bool, Field(strict=True)]
