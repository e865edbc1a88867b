"""Turn measured figures into warnings: which lie outside their range, and which to report.

One mistake often puts several figures out of range. So a warning names the input that it `doubts`,
and each kind of figure says which inputs it `rests_on`. A figure is not reported once an earlier
warning has put one of those in doubt.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache

import numpy as np
import polars as pl

from cradleline.model.findings import flag, gather
from cradleline.model.frames import (
    Schema,
    conform,
    distinct_values,
    empty,
    first_per,
    lacking,
    rows_where,
    stack,
)
from cradleline.quality.validation.engine import Validator
from cradleline.quality.validation.suites import Expectation
from cradleline.study.monitoring import Rule, shipped_rules

VALUE, LOW, HIGH = pl.col("value"), pl.col("low"), pl.col("high")
IS_OUT_OF_RANGE = (VALUE.lt(LOW) | VALUE.gt(HIGH)).fill_null(False)
OUTPUT, METER = "output", "meter"
"""What a finding on a plant's production, or on one of its meters, puts in doubt."""

_CELL = ["company", "file", "row", "column"]
_DOUBTS: Schema = dict.fromkeys(["company", "doubts", "product_id", "plant_id"], pl.String)
_BOUNDED: Schema = dict.fromkeys(["value", "low", "high"], pl.Float64)
_DIGITS = 12
"""A figure that was converted between units may miss a bound by its last bits."""


@dataclass(frozen=True)
class Measured:
    """The figures that one rule bounds."""

    rule: str
    rows: pl.DataFrame
    """Each has its company, file, row, column and subject, and a `value` with `low` and `high`.

    It may have a `check` other than the rule's name, and name the input that it `doubts`.
    """
    message: pl.Expr
    """Evaluated only for the rows that are reported."""
    rests_on: tuple[str, ...] = ()
    per: str = "product_id"
    """Whether the inputs that it rests on are those of its product or of its plant."""


def is_named(rows: pl.DataFrame, column: str, patterns: Sequence[str]) -> pl.Expr:
    """Whether the column holds a name that fits one of the patterns."""
    names = distinct_values(rows[column])
    return pl.col(column).is_in(
        [name for name in names if any(fnmatchcase(name, pattern) for pattern in patterns)]
    )


def bounds(rows: pl.DataFrame, rule: Rule) -> dict[str, pl.Expr]:
    """The rule's `low` and `high`, for rows that have a `product_type` if the rule needs one."""
    types = distinct_values(rows["product_type"]) if rule.by_type else []
    of_type = {name: rule.bounds_of(name) for name in sorted(types)}

    def end(name: str) -> pl.Expr:
        general = pl.lit(getattr(rule, name), pl.Float64)
        if not of_type:
            return general
        ends = {
            product_type: getattr(type_bounds, name)
            for product_type, type_bounds in of_type.items()
        }
        return pl.col("product_type").replace_strict(ends, default=general, return_dtype=pl.Float64)

    return {"low": end("min"), "high": end("max")}


def is_of_types(rows: pl.DataFrame, rule: Rule) -> pl.Expr:
    """Whether a row's `product_type` is one to which the rule is confined, if it is confined."""
    if not rule.product_types:
        return pl.lit(True)
    return is_named(rows, "product_type", rule.product_types)


def bounded(rows: pl.DataFrame, rule: Rule) -> pl.DataFrame:
    """The rows to which the rule applies, with their `low` and `high`."""
    applies = is_of_types(rows, rule) & VALUE.is_not_null()
    if rule.allows_zero:
        applies &= VALUE != 0
    return rows_where(rows, applies).with_columns(**bounds(rows, rule))


@cache
def _excess() -> pl.Expr:
    """How far a value lies beyond its range. It is 0 within it, and for 0 ÷ 0."""
    value = VALUE.fill_nan(None).clip(-1e100, 1e100).round_sig_figs(_DIGITS)
    low, high = LOW.round_sig_figs(_DIGITS), HIGH.round_sig_figs(_DIGITS)
    return pl.max_horizontal(low - value, value - high, 0.0).alias("excess")


def _out_of_range(validator: Validator, measured: Sequence[Measured]) -> list[pl.DataFrame]:
    """The rows of each Measured that lie outside their range.

    Great Expectations takes time for each expectation, so all ranges share one on their excess.
    """
    sizes = [figures.rows.height for figures in measured]
    excess = stack((figures.rows for figures in measured), _BOUNDED).select(
        _excess(),
        part=np.repeat(np.arange(len(sizes)), sizes),
        position=np.concatenate([np.arange(size) for size in sizes]),
    )
    expectation = Expectation(
        "plausible",
        "",
        "ExpectColumnValuesToBeBetween",
        pl.col("excess"),
        pl.lit(""),
        {"max_value": 0},
    )
    failing = excess[validator.failing_rows("monitoring", excess, [expectation])[0]]
    positions = dict(failing.group_by("part").agg("position").rows())
    return [
        figures.rows[positions[number]] if number in positions else figures.rows.clear()
        for number, figures in enumerate(measured)
    ]


def warnings_for(
    validator: Validator, measured: Iterable[Measured], *, one_per_cell: bool = True
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the warnings, and the plants and products whose inputs they put in doubt.

    The figures come in order of precedence. With `one_per_cell`, Cradleline's own rules say nothing
    on a cell that has a warning already.
    """
    parts = [figures for figures in measured if not figures.rows.is_empty()]
    warnings, doubts = gather([]), empty(_DOUBTS)
    for figures, rows in zip(parts, _out_of_range(validator, parts) if parts else [], strict=True):
        if rows.is_empty():
            continue
        explaining = doubts.filter(pl.col("doubts").is_in(figures.rests_on))
        unexplained = lacking(rows, explaining, ["company", figures.per])
        doubts = pl.concat([doubts, conform(unexplained, _DOUBTS)])
        if one_per_cell and figures.rule in shipped_rules():
            unexplained = lacking(unexplained, warnings, _CELL)
        check = (
            pl.coalesce("check", pl.lit(figures.rule))
            if "check" in unexplained
            else pl.lit(figures.rule)
        )
        warnings = gather(
            [warnings, flag(unexplained, "warning", check, figures.message, product_id=None)]
        )
    return first_per(warnings, [*_CELL, "subject", "check"]), doubts
