"""Annex 5: the spreading rate at which a paint reaches the required contrast ratio."""

import polars as pl

from cradleline.rulebooks.paints.numbers import RULES
from cradleline.rulebooks.wet_paint import coverage_at_contrast


def tested_coverage(measurements: pl.DataFrame) -> pl.DataFrame:
    """Give each paint its `tested_coverage` at the contrast ratio of annex 5."""
    return coverage_at_contrast(measurements, RULES.contrast_ratio_percent.value)
