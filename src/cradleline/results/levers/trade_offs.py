"""Which relevant impact categories a lever raises while it lowers climate change."""

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.lcia.unknown_flows import parts_of_climate
from cradleline.model.catalog.methods import CLIMATE, Method
from cradleline.model.catalog.names import (
    in_sentence,
    indicator_in_sentence,
    indicator_name,
    is_abbreviation,
)
from cradleline.model.codes import Flags, Floats, numbers
from cradleline.results.interpretation.hotspots import categories, weights
from cradleline.results.interpretation.numbers import review_for
from cradleline.rulebooks.registry import AnyRulebook


def listed_as_relevant(rulebook: AnyRulebook, sub_categories: pl.Series) -> Flags:
    """Tell for each assessment and indicator whether the rulebook lists it as most relevant."""
    names = list(rulebook.method().indicators)
    listed = np.zeros((len(sub_categories), len(names)), np.bool_)
    for sub_category, printed in review_for(rulebook).most_relevant.items():
        listed[sub_categories.eq_missing(sub_category).to_numpy()] = np.isin(
            names, printed.categories
        )
    return listed


def _relevant(before: Floats, after: Floats, listed: Flags, method: Method) -> Flags:
    """Tell which categories besides climate change are relevant to each pair of results.

    Under the EF method, they are the `listed` ones and the most relevant ones of either result. If
    a result is incomplete, its categories cannot be ranked, and all that are weighted count. An EPD
    has no weights, so all its impact indicators count.
    """
    is_climate = np.isin(list(method.indicators), [*CLIMATE, *parts_of_climate()])
    if not method.is_ef:
        is_impact = np.array([not each.is_flow for each in method.indicators.values()])
        return np.broadcast_to(is_impact & ~is_climate, before.shape)
    points, relevant = weights(method), listed.copy()
    for values in (before, after):
        is_unranked = np.isnan(values[:, points > 0]).any(axis=1, keepdims=True)
        most_relevant = categories(np.nan_to_num(values) * points)[1]
        relevant |= (points > 0) & (is_unranked | most_relevant)
    return np.asarray(relevant & ~is_climate)


def _named(indicator: str) -> str:
    if is_abbreviation(indicator):
        return in_sentence(indicator_name(indicator))
    return indicator_in_sentence(indicator)


def _rise_in_words(indicator: str) -> pl.Expr:
    percent = pl.col(indicator) * 100
    size = (
        pl.when(percent.is_infinite())
        .then(pl.lit("from 0"))
        .when(percent < 0.1)
        .then(pl.lit("by less than 0.1%"))
        .otherwise(pl.format("by {}%", percent.round(1)))
    )
    return pl.lit(f"{_named(indicator)} ") + size


def _sentence(opening: str, items: list[pl.Expr]) -> pl.Expr:
    listed = pl.concat_str(items, separator=", ", ignore_nulls=True).replace("", None)
    return opening + listed + "."


def trade_offs(before: Floats, saving: Floats, listed: Flags, method: Method) -> pl.Series:
    """Say for each row of savings what else it raises or leaves unknown, or give null.

    The arrays have a column for each indicator, and NaN for what is incomplete.
    """
    names = list(method.indicators)
    before, saving = before[:, : len(names)], saving[:, : len(names)]
    is_lost = np.isnan(saving) & ~np.isnan(before)
    lowers_climate = (saving[:, np.isin(names, CLIMATE)] > 0).any(axis=1)
    rows = np.flatnonzero(lowers_climate & ((saving < 0) | is_lost).any(axis=1))
    words = pl.repeat(None, len(saving), dtype=pl.String, eager=True).alias("trade_off")
    if not len(rows):
        return words
    before, saving = before[rows], saving[rows]
    with np.errstate(divide="ignore", invalid="ignore"):
        relevant = _relevant(before, before - saving, listed[rows], method)
        rises = np.where(relevant & (saving < 0), -saving / np.abs(before), np.nan)
    raised = pl.DataFrame(numbers(name, rises[:, n]) for n, name in enumerate(names)).select(
        raised=_sentence("Raises ", [_rise_in_words(name) for name in names])
    )
    lost = pl.DataFrame(relevant & is_lost[rows], names, orient="row").select(
        lost=_sentence(
            "Has an unknown effect on ", [pl.when(n).then(pl.lit(_named(n))) for n in names]
        )
    )
    both = pl.concat_str("raised", "lost", separator=" ", ignore_nulls=True).replace("", None)
    return words.scatter(rows, raised.hstack(lost).select(both).to_series())
