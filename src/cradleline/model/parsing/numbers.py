"""Numbers as people write them. One that could be read in two ways is not read."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

import polars as pl

DecimalMark = Literal[".", ","]

AMBIGUOUS = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}\s*%?$"
"""A number whose mark could as well separate thousands."""

_OTHER: dict[DecimalMark, str] = {".": ",", ",": "."}
_SPACED = r"^[+-]?[1-9]\d{0,2}([\s'\u2019]\d{3})+([.,]\d+)?$"


def _grouped(mark: DecimalMark) -> str:
    """A number that shows both its thousands separator and, by that, its decimal mark."""
    group = rf"([{_OTHER[mark]}]\d{{3}})"
    return rf"^[+-]?[1-9]\d{{0,2}}({group}+[{mark}]\d+|{group}{{2,}})$"


def are_plain(cells: pl.Series) -> bool:
    return cells.str.contains(r"^[0-9]{1,300}(\.[0-9]+)?$").all()


def _finite(value: pl.Expr) -> pl.Expr:
    return pl.when(value.is_finite()).then(value)


class Notation(NamedTuple):
    mark: DecimalMark | None
    grouped: bool = False
    """Whether the other mark is known to separate thousands."""

    def read(self, cell: pl.Expr, *, is_plain: bool = False) -> pl.Expr:
        """`is_plain` says that no cell has more than digits and one point."""
        if is_plain and self.mark == ".":
            return _finite(cell.cast(pl.Float64, strict=False))
        is_ambiguous = cell.str.contains(AMBIGUOUS)
        plain = pl.when(cell.str.contains(_SPACED)).then(cell.str.replace_all(r"[\s'\u2019]", ""))
        for mark, other in _OTHER.items():
            is_grouped = cell.str.contains(_grouped(mark))
            if self == (mark, True):
                is_grouped |= is_ambiguous & cell.str.contains(other, literal=True)
            plain = plain.when(is_grouped).then(cell.str.replace_all(other, "", literal=True))  # type: ignore[assignment]
        doubtful = (
            is_ambiguous
            if self.mark is None
            else cell.str.contains(_OTHER[self.mark], literal=True)
        )
        value = (
            plain.when(~doubtful).then(cell).str.replace(",", ".").cast(pl.Float64, strict=False)
        )
        return _finite(value)


def detect_notation(
    numbers: Iterable[pl.Series], setting: DecimalMark | None, comma_separated: bool
) -> Notation:
    """As a file's unambiguous numbers show it, or else by its separator or the study's setting."""
    cells = pl.concat([pl.Series(dtype=pl.String), *(series.alias("") for series in numbers)])
    if comma_separated and are_plain(cells):
        return Notation(".", setting == ".")
    telling = cells.filter(~cells.str.contains(AMBIGUOUS))
    grouped = {mark for mark in _OTHER if telling.str.contains(_grouped(mark)).any()}
    used = grouped | {
        m
        for m in _OTHER
        if telling.str.contains(rf"^[+-]?[\d\s'\u2019]*[{m}]\d+([eE].*)?\s*%?$").any()
    }
    mark = used.pop() if len(used) == 1 else "." if comma_separated else setting
    if setting not in (None, mark) and not comma_separated:
        return Notation(None)
    return Notation(mark, mark in grouped or (mark is not None and mark == setting))
