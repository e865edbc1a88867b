"""Numbers as people write them. One that could be read in two ways is not read."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

import polars as pl

from cradleline.model.frames import FEW_ROWS, distinct_values

DecimalMark = Literal[".", ","]

AMBIGUOUS = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}\s*%?$"
"""A number whose mark could as well separate thousands."""

_OTHER: dict[DecimalMark, str] = {".": ",", ",": "."}
_PLAIN = re.compile(r"[0-9]+(\.[0-9]+)?")
_SPACED = r"^[+-]?[1-9]\d{0,2}([\s'\u2019]\d{3})+([.,]\d+)?$"


def _grouped(mark: DecimalMark) -> str:
    """A pattern for numbers such as 1,234.5, whose thousands separator shows the decimal mark."""
    group = rf"([{_OTHER[mark]}]\d{{3}})"
    return rf"^[+-]?[1-9]\d{{0,2}}({group}+[{mark}]\d+|{group}{{2,}})$"


def are_plain(cells: pl.Series) -> bool:
    """Whether every cell has nothing but digits and at most one decimal point."""
    if len(cells) < FEW_ROWS:
        return all(_PLAIN.fullmatch(cell) for cell in distinct_values(cells))
    return cells.str.contains(f"^{_PLAIN.pattern}$").all()


def _finite(value: pl.Expr) -> pl.Expr:
    return pl.when(value.is_finite()).then(value)


class Notation(NamedTuple):
    """How a file writes its numbers. `mark` is its decimal mark, or None if that is not known."""

    mark: DecimalMark | None
    grouped: bool = False
    """Whether the other mark is known to separate thousands."""

    def read(self, cell: pl.Expr, *, is_plain: bool = False) -> pl.Expr:
        """Read cells as numbers. One that is ambiguous, or has the wrong mark, becomes null.

        `is_plain` says that no cell has more than digits and one point, which is quicker to read.
        """
        if is_plain and self.mark == ".":
            return _finite(cell.cast(pl.Float64, strict=False))
        is_ambiguous = cell.str.contains(AMBIGUOUS)
        plain = pl.when(cell.str.contains(_SPACED)).then(cell.str.replace_all(r"[\s'\u2019]", ""))
        for mark, other in _OTHER.items():
            is_grouped = cell.str.contains(_grouped(mark))
            if self.grouped and self.mark == mark:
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


def _with_decimals(mark: DecimalMark) -> str:
    """A pattern for numbers that have the mark once, before their decimals."""
    return rf"^[+-]?[\d\s'\u2019]*[{mark}]\d+([eE].*)?\s*%?$"


def detect_notation(
    numbers: Iterable[pl.Series], setting: DecimalMark | None, comma_separated: bool
) -> Notation:
    """Find a file's notation from its unambiguous numbers.

    If they do not settle it, a comma-separated file has points, and any other file has the mark
    of the study's `setting`. If they contradict that setting, the mark stays unknown.
    """
    cells = pl.concat([pl.Series(dtype=pl.String), *(series.alias("") for series in numbers)])
    if comma_separated and are_plain(cells):
        return Notation(".", grouped=setting == ".")
    unambiguous = cells.filter(~cells.str.contains(AMBIGUOUS)).str
    grouped = {mark for mark in _OTHER if unambiguous.contains(_grouped(mark)).any()}
    used = grouped | {mark for mark in _OTHER if unambiguous.contains(_with_decimals(mark)).any()}
    mark = "." if comma_separated else setting
    if len(used) == 1:
        mark = used.pop()
    if setting not in (None, mark) and not comma_separated:
        return Notation(None)
    return Notation(mark, grouped=mark in grouped or (mark is not None and mark == setting))
