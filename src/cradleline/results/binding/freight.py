"""Bindings of freight whose result per tonne-kilometre is too low."""

import polars as pl

from cradleline.datasets.characterisation.plausibility.magnitudes import TOO_LOW, in_three_digits
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import rows_where
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.bindings import Level

MENDING_FACTOR = 100
"""A factor of this size on a freight dataset corrects its unit, as from kgkm to tkm."""


def about_freight(
    bound: pl.DataFrame, climate: pl.Expr, available: AvailableDatasets
) -> pl.DataFrame:
    """Warn about each such binding, unless the warning on its dataset says the same.

    `climate` is the result per unit of the dataset.
    """
    per_tkm, factor = climate * pl.col("scale"), pl.col("factor").fill_null(1.0)
    is_weak = per_tkm.is_between(0, available.limits["least_freight_climate"], closed="none")
    weak = rows_where(bound, is_weak, pl.col("level") != Level.BUILT_IN, unit="tkm")
    private, shared = (
        pl.col("dataset").is_in(
            rows_where(holder.dataset_findings, check=TOO_LOW)["dataset"].implode()
        )
        for holder in (available.private, available.shared)
    )
    is_doubted = pl.when("is_private").then(private).otherwise(shared)
    is_told = is_doubted & factor.is_between(1, MENDING_FACTOR, closed="left")
    of_factor = format_message(
        "The factor {} on the binding of {} makes {} kg CO2 eq per tkm, which is too little for "
        "freight. The dataset itself gives {} per {}. Correct the factor, or clear it.",
        in_three_digits(factor),
        "activity",
        in_three_digits(per_tkm),
        in_three_digits(climate),
        "dataset_unit",
    )
    of_dataset = format_message(
        "The dataset of {} gives {} kg CO2 eq per tkm, which is too little for freight. If it is "
        "per kgkm, give the binding a factor.",
        "activity",
        in_three_digits(per_tkm),
    )
    return flag(
        rows_where(weak, ~is_told.fill_null(False)),
        "warning",
        "implausible",
        pl.when(factor != 1).then(of_factor).otherwise(of_dataset),
        column="factor",
        subject=pl.col("activity"),
    )
