"""Normalising and weighting a rulebook's printed benchmarks."""

import numpy as np
import polars as pl
import pytest

from cradleline.model.catalog.methods import methods
from cradleline.results.scoring.kernel import Scores
from cradleline.results.scoring.results import Totals, footprints
from cradleline.rulebooks.base import Stage

EF_2 = methods()["ef-2.0"]


def calculated(printed):
    """Footprint and single scores, from each indicator's (without the use stage, use stage)."""
    values = np.array([printed.get(name, (np.nan, np.nan)) for name in EF_2.indicators]).T
    scores = Scores(np.nan_to_num(values), np.isnan(values), ~np.isnan(values))
    stages = [Stage("rest", None, False), Stage("use", None, True)]
    keys, totals = pl.DataFrame({"product_id": ["p"]}), Totals.of(scores, stages, EF_2)
    return footprints(keys, totals, EF_2), keys.with_columns(totals.single_scores())


def within_rounding(printed, characterised, indicator):
    """Half of the third digit of the printed figure, and of each of the two that it comes from."""
    figures = np.abs([printed, characterised, EF_2.indicators[indicator].per_person])
    return pytest.approx(printed, rel=(0.005 * 10 ** np.floor(np.log10(figures)) / figures).sum())
