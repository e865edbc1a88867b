"""The words for an interval and a probability, and the caveat that goes with each."""

import math
from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.model.tables.uncertainty import CAVEAT
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.uncertainty import Uncertainty

INTERVAL = "95% interval"
OWN_MAPPING = "This study has changed the factors by which data quality ratings become spreads."
ILLUSTRATIVE = "The data is illustrative."

_RULE_OF_THREE = 3
"""What none of n draws shows has a probability below 3 ÷ n, with 95% confidence."""


def _settings(run: PublishedRun) -> dict[str, Any]:
    return run.manifest["settings"].get("uncertainty") or {}


def number_of_draws(run: PublishedRun) -> int:
    """Return how many draws a run has made, which is 0 if it has no uncertainty analysis."""
    return int(_settings(run).get("draws", 0))


def caveat(run: PublishedRun) -> str:
    """Say what a run's intervals rest on. Every display of an interval or probability needs it."""
    shipped = Uncertainty().pedigree.model_dump(mode="json")
    used = _settings(run).get("pedigree", {})
    sentences = [CAVEAT]
    if any(used.get(name, factors) != factors for name, factors in shipped.items()):
        sentences.append(OWN_MAPPING)
    if run.manifest["illustrative"]:
        sentences.append(ILLUSTRATIVE)
    return " ".join(sentences)


def how_drawn(run: PublishedRun) -> str:
    """Say how a run's intervals were found."""
    return (
        f"The intervals hold the middle 95% of {number_of_draws(run):,} random draws (Monte Carlo "
        f"simulation, seed {_settings(run)['seed']}). An input or a dataset has the spread that is "
        "stated for it, or else one that follows from its data quality ratings by the pedigree "
        "formula. No published mapping exists for these ratings, so the one used is an assumption."
    )


def interval(low: float, high: float, indicator: str) -> str:
    """Write an interval in its indicator's format, without the unit: "2.10 to 3.25"."""
    return f"{words.result(low, indicator)} to {words.result(high, indicator)}"


def probability(share: float | None, draws: int) -> str:
    """Write a share of the draws in whole percent. It is never 0% or 100%, which no draws prove."""
    if share is None:
        return words.MISSING
    margin = math.ceil(100 * _RULE_OF_THREE / draws)
    percent = round(100 * share)
    if percent == 0:
        return f"below {margin}%"
    return f"above {100 - margin}%" if percent == 100 else f"{percent}%"


def probabilities(column: str, draws: int) -> pl.Expr:
    """Write a column of shares of the draws as `probability` does. Null stays null."""
    return pl.col(column).map_elements(lambda share: probability(share, draws), pl.String)
