"""Names and numbers as every page, PDF, workbook and command shows them.

Ids belong in published tables and in what a user types. Everything else takes its words from here.
"""

import math
import re
from collections.abc import Callable, Mapping
from decimal import Decimal

import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.catalog.names import (
    activity_name,
    find_indicator,
    in_sentence,
    indicator_in_sentence,
    indicator_name,
    indicator_title,
    is_in_decimals,
    module_name,
    plain_name,
    variant_name,
)
from cradleline.model.checks import Catalogue, meanings
from cradleline.rulebooks.lines import DEFAULT_VARIANT
from cradleline.rulebooks.registry import AnyRulebook

__all__ = [
    "MICROPOINTS_PER_POINT",
    "MISSING",
    "SCORE_UNIT",
    "activity_name",
    "check_name",
    "dataset_name",
    "find_indicator",
    "in_sentence",
    "indicator_in_sentence",
    "indicator_name",
    "indicator_of_row",
    "indicator_title",
    "is_in_decimals",
    "module_name",
    "named",
    "number",
    "percent",
    "plain_name",
    "product_name",
    "quantity",
    "rating",
    "result",
    "result_in_row",
    "rule_name",
    "rulebook_name",
    "score",
    "stage_name",
    "unit_name",
    "variant_name",
    "with_indicator_names",
    "with_quotes",
]

MISSING = "–"
"""Stands for a figure that is not known. It is never written as 0."""
SCORE_UNIT, MICROPOINTS_PER_POINT = "µPt", 1e6
"""Published tables hold the single score in points, and documents show it in micropoints."""
SMALLEST_DECIMAL = 1e-4
"""A smaller number gets an exponent, since nobody can count its zeros."""

_UNITS_WITH_EXPONENT = ("Pt", "person years")
_FORMULAS = {
    "CO2": "CO₂",
    "SO2": "SO₂",
    "PO4": "PO₄",
    "C2H4": "C₂H₄",
    "H+": "H⁺",
    "U235": "U-235",
    "m2": "m²",
    "m2K": "m²K",
    "m3": "m³",
}
_FORMULA = re.compile(rf"(?<![^\W\d])({'|'.join(map(re.escape, _FORMULAS))})(?!\w)")


def stage_name(stage: str, rulebook: AnyRulebook | None = None) -> str:
    """Name a life cycle stage after its number or module, such as "2a Paint production"."""
    if rulebook is not None and stage in rulebook.stage_names:
        return f"{stage} {rulebook.stage_names[stage]}"
    return plain_name(stage) if stage[:1].islower() else module_name(stage)


def rule_name(rule: str) -> str:
    """Name the rule of an inventory line, such as "Installation loss: delivery"."""
    first, *rest = map(plain_name, rule.split("/"))
    return ": ".join([first, *map(in_sentence, rest)])


def rulebook_name(rulebook: AnyRulebook) -> str:
    """Name a rulebook by its title."""
    return rulebook.title


def check_name(check: str, own_checks: Catalogue | None = None) -> str:
    """Say in one line what a check finds. `own_checks` are those that plug-ins bring."""
    return meanings(own_checks).get(check) or plain_name(check)


def dataset_name(dataset: str | None, name: str | None, location: str | None = None) -> str:
    """Name a dataset with its location. Only one without a name is shown by its id."""
    if not name:
        return dataset or "No dataset"
    is_untold = location and location not in re.split(r"[\s,;(){}]+", name)
    return f"{name} ({location})" if is_untold else name


def product_name(product_id: str, name: str | None = None, variant: str = DEFAULT_VARIANT) -> str:
    """Name a product, with its variant unless that is the base case."""
    shown = name or product_id
    return shown if variant == DEFAULT_VARIANT else f"{shown} ({variant_name(variant)})"


def named(column: str, name: Callable[[str], str]) -> pl.Expr:
    """Replace a column's ids by their names: `named("activity", activity_name)`."""

    def replace(ids: pl.Series) -> pl.Series:
        ids = ids.cast(pl.String)
        return ids.replace({each: name(each) for each in ids.drop_nulls().unique()})

    return pl.col(column).map_batches(replace, return_dtype=pl.String, is_elementwise=True)


def with_indicator_names(sentence: str) -> str:
    """Put names in the place of the indicators' ids in a sentence of a published table."""

    def name(match: re.Match[str]) -> str:
        is_id = find_indicator(match[0]) == match[0]
        return indicator_in_sentence(match[0]) if is_id else match[0]

    return re.sub(r"\b[a-z]+(_[a-z]+)+\b", name, sentence)


def with_quotes(message: str) -> str:
    """Put quotation marks in the place of the backticks around a setting or a command."""
    return re.sub(r"`([^`]+)`", r"“\1”", message)


def unit_name(unit: str) -> str:
    """Give a unit its sub- and superscripts, such as "kg CO₂ eq" and "m³"."""
    return _FORMULA.sub(lambda match: _FORMULAS[match[1]], unit)


def _decimal(value: float) -> str:
    """Write three significant digits, with their trailing zeros and a comma for thousands."""
    if abs(value) < SMALLEST_DECIMAL or not math.isfinite(value):
        return f"{value:.2E}"
    return f"{Decimal(f'{value:.2e}'):,f}" if abs(value) < 1000 else f"{value:,.0f}"


def number(value: float | None) -> str:
    """Write an amount or a parameter, with three significant digits and no trailing zeros."""
    if value is None:
        return MISSING
    if value == 0:
        return "0"
    text = _decimal(value)
    return text.rstrip("0").rstrip(".") if "." in text and "E" not in text else text


def result(value: float | None, indicator: str | None) -> str:
    """Write a result in the one format of its indicator, without the unit.

    A single score is given in points, as published, and is written in micropoints.
    """
    if value is None:
        return MISSING
    if value == 0:
        return "0"
    if indicator == SINGLE_SCORE:
        value *= MICROPOINTS_PER_POINT
    return _decimal(value) if is_in_decimals(indicator) else f"{value:.2E}"


def indicator_of_row(row: Mapping[str, object]) -> str | None:
    """Find the indicator that a table's row names under the heading "Indicator"."""
    label = row.get("Indicator")
    return find_indicator(label) if isinstance(label, str) else None


def result_in_row(value: float, indicator: str | None, unit: object) -> str:
    """Write a result in a row of a table, which states its unit, if at all, in another cell.

    A normalised or weighted result is not in its indicator's unit, so its format is its unit's.
    """
    if unit == SCORE_UNIT:
        return result(value / MICROPOINTS_PER_POINT, SINGLE_SCORE)
    return result(value, None if unit in _UNITS_WITH_EXPONENT else indicator)


def quantity(value: float | None, indicator: str | None, unit: str) -> str:
    """Write a result with its unit, such as "2.58 kg CO₂ eq"."""
    if value is None:
        return MISSING
    shown_unit = SCORE_UNIT if indicator == SINGLE_SCORE else unit_name(unit)
    return f"{result(value, indicator)} {shown_unit}"


def score(points: float | None) -> str:
    """Write a single score, which is given in points, with its unit: "93.0 µPt"."""
    return quantity(points, SINGLE_SCORE, SCORE_UNIT)


def rating(column: str) -> pl.Expr:
    """Write a column of data quality ratings, each with two decimals."""
    return pl.col(column).map_elements("{:.2f}".format, return_dtype=pl.String)


def percent(share: float | None, *, signed: bool = False) -> str:
    """Write a fraction in percent with one decimal. A change is `signed`."""
    if share is None:
        return MISSING
    return f"{share:+z.1%}" if signed else f"{share:z.1%}"
