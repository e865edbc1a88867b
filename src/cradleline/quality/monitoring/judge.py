"""From measured figures to warnings: which lie outside their range, and which of those to report.

One slip often puts several figures out of range. So each kind of figure says which inputs it
`rests_on`, and is not reported once an earlier finding has put one of them in doubt.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

import polars as pl

from cradleline.model.findings import flag, gather
from cradleline.model.frames import Schema, conform, empty, first_per, lacking
from cradleline.quality.validation.engine import Validator
from cradleline.quality.validation.suites import Expectation
from cradleline.study.monitoring import Rule, shipped_rules

VALUE, LOW, HIGH = pl.col("value"), pl.col("low"), pl.col("high")
IS_OUT_OF_RANGE = (VALUE.lt(LOW) | VALUE.gt(HIGH)).fill_null(False)
OUTPUT, METER = "output", "meter"
"""What a finding on a plant's production, or on one of its meters, puts in doubt."""

_CELL = ["company", "file", "row", "column"]
_DOUBTS: Schema = dict.fromkeys(["company", "doubts", "product_id", "plant_id"], pl.String)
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
    names = rows[column].drop_nulls().unique()
    return pl.col(column).is_in([n for n in names if any(fnmatchcase(n, p) for p in patterns)])


def bounds(rows: pl.DataFrame, rule: Rule) -> dict[str, pl.Expr]:
    """The rule's `low` and `high`, for rows that have a `product_type` if the rule needs one."""
    types = rows["product_type"].drop_nulls().unique().to_list() if rule.by_type else []
    of_type = {name: rule.bounds_of(name) for name in sorted(types)}

    def end(name: str) -> pl.Expr:
        general = pl.lit(getattr(rule, name), pl.Float64)
        if not of_type:
            return general
        ends = {product_type: getattr(each, name) for product_type, each in of_type.items()}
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
    return rows.filter(applies).with_columns(**bounds(rows, rule))


def _excess() -> pl.Expr:
    """How far a value lies beyond its range. It is 0 within it, and for 0 ÷ 0."""
    value = VALUE.cast(pl.Float64).fill_nan(None).clip(-1e100, 1e100).round_sig_figs(_DIGITS)
    low, high = LOW.round_sig_figs(_DIGITS), HIGH.round_sig_figs(_DIGITS)
    return pl.max_horizontal(low - value, value - high, 0.0).alias("excess")


def _out_of_range(validator: Validator, measured: Sequence[Measured]) -> list[pl.DataFrame]:
    """Great Expectations charges by the expectation, so all ranges share one on their excess."""
    excess = pl.concat(
        each.rows.select(_excess()).with_row_index("position").with_columns(part=pl.lit(number))
        for number, each in enumerate(measured)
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
    return [each.rows[positions.get(number, [])] for number, each in enumerate(measured)]


def judge(
    validator: Validator, measured: Iterable[Measured], *, one_per_cell: bool = True
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The warnings, and the plants and products whose inputs they put in doubt.

    The figures come in order of precedence. With `one_per_cell`, Cradleline's own rules say
    nothing on a cell that has a warning already.
    """
    parts = [each for each in measured if not each.rows.is_empty()]
    found, doubts = gather([]), empty(_DOUBTS)
    for each, rows in zip(parts, _out_of_range(validator, parts) if parts else [], strict=True):
        if rows.is_empty():
            continue
        explaining = doubts.filter(pl.col("doubts").is_in(each.rests_on))
        new = lacking(rows, explaining, ["company", each.per])
        doubts = pl.concat([doubts, conform(new, _DOUBTS)])
        if one_per_cell and each.rule in shipped_rules():
            new = lacking(new, found, _CELL)
        check = pl.coalesce("check", pl.lit(each.rule)) if "check" in new else pl.lit(each.rule)
        found = gather([found, flag(new, "warning", check, each.message, product_id=None)])
    return first_per(found, [*_CELL, "subject", "check"]), doubts
