"""What the page must know of each rulebook: its unit, its stages and its indicators, in words."""

from typing import Any, NamedTuple

import polars as pl

from cradleline.documents import words
from cradleline.documents.site.source import Source
from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE, methods
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.study.published import published_rulebook

CLIMATE_UNITS = {"unit": words.unit_name("kg CO2 eq"), "year_unit": words.unit_name("t CO2 eq")}
_TONNES_PER_KG = 1e-3


def _indicator(indicator: str, unit: str) -> dict[str, Any]:
    """Describe an indicator.

    A published value times `scale` is in `unit`. The `factors` turn a dataset's impacts into the
    indicator.
    """
    return {
        "id": indicator,
        "name": words.indicator_name(indicator),
        "unit": words.unit_name(unit),
        "scale": 1,
        "is_decimal": words.is_in_decimals(indicator),
        "factors": {indicator: 1},
    }


def _single_score(rulebook: AnyRulebook) -> dict[str, Any]:
    factors = {
        name: indicator.weight_percent / 100 / indicator.per_person
        for name, indicator in rulebook.method().indicators.items()
        if indicator.weight_percent and indicator.per_person
    }
    return _indicator(SINGLE_SCORE, words.SCORE_UNIT) | {
        "scale": words.MICROPOINTS_PER_POINT,
        "factors": factors,
        "year_unit": "Pt",
        "year_scale": 1,
    }


def _stages(rulebook: AnyRulebook) -> list[dict[str, Any]]:
    """List each declared stage once, though it may span several modules."""
    in_total = {stage.id: stage.in_total for stage in rulebook.stages if stage.declared}
    return [
        {"id": stage, "name": words.stage_name(stage, rulebook), "in_total": counts}
        for stage, counts in in_total.items()
    ]


class ShownRulebook(NamedTuple):
    """A rulebook under which the site has products."""

    rulebook: AnyRulebook
    name: str
    unit: str
    """Its functional or declared unit, in words."""


def shown_rulebooks(source: Source) -> list[ShownRulebook]:
    """List the site's rulebooks, the one with the most products first.

    Rulebooks that share a title go by their ids, so that the reader can tell them apart.
    """
    rows = source.products.drop_nulls("rulebook").group_by("rulebook", maintain_order=True)
    units = dict(rows.agg(pl.col("declared_unit_words").drop_nulls().first()).rows())
    rulebooks = [published_rulebook(source.run, name) for name in units]
    titles = [words.rulebook_name(rulebook) for rulebook in rulebooks]
    return [
        ShownRulebook(
            rulebook, title if titles.count(title) == 1 else rulebook.id, units[rulebook.id]
        )
        for rulebook, title in zip(rulebooks, titles, strict=True)
    ]


def describe(shown: ShownRulebook) -> dict[str, Any]:
    """Describe a rulebook for the page. Its `measures` name the indicators that lead."""
    rulebook = shown.rulebook
    method = rulebook.method()
    climate = next(name for name in methods()[method.id].indicators if name in CLIMATE)
    measures = {"climate": climate}
    indicators = [_indicator(climate, "kg CO2 eq") | CLIMATE_UNITS | {"year_scale": _TONNES_PER_KG}]
    if method.is_ef:
        measures["score"] = SINGLE_SCORE
        indicators.append(_single_score(rulebook))
    indicators += [
        _indicator(name, indicator.unit)
        for name, indicator in method.indicators.items()
        if name != climate and name not in rulebook.not_declared
    ]
    return {
        "id": rulebook.id,
        "name": shown.name,
        "unit": shown.unit,
        "method": method.id,
        "method_name": method.title,
        "measures": measures,
        "indicators": indicators,
        "stages": _stages(rulebook),
    }
