"""Releasing a run that an earlier version of Cradleline has made, under the present rules.

Such a run has exact market shares, and it was not tested for how closely a member can be estimated.
"""

from collections.abc import Sequence

import polars as pl

from cradleline.model.errors import StudyError
from cradleline.sector.bands import band_of
from cradleline.sector.contributions import plain
from cradleline.sector.exposure import Hindsight
from cradleline.sector.ledger import Release
from cradleline.sector.sums import Sums
from cradleline.study.sector import Confidentiality

_EXACT_SHARE = r"\n?It covers \d+% of the market by mass\."


def refuse_exposure(new: Release, releases: Sequence[Release], rules: Confidentiality) -> None:
    """Stop if a mean of the new release would disclose a member beside the earlier releases."""
    sums = Sums.of([new.confidential])
    earlier = [each.shown(sums) for each in releases]
    for rulebook, groups in new.shown(sums).items():
        released = [group for each in earlier for group in each.get(rulebook, [])]
        for number, group in enumerate(groups):
            means = [name for name in group.figures if name.startswith(("total|", "stage|"))]
            figures = [plain(name, name.rpartition("|")[2]) for name in means]
            if any(Hindsight(group, groups[:number], released, rules).exposures(figures)):
                raise StudyError(
                    f"Run {new.record['run_id']} is from an earlier version of Cradleline, and its "
                    "averages would disclose a member beside an earlier release. Run the study "
                    "again, and release that run."
                )


def with_bands(averages: pl.DataFrame, rules: Confidentiality) -> pl.DataFrame:
    """Replace the exact market shares in rows of `averages` by their bands."""
    shares = averages["market_share"]
    bands = [None if each is None else band_of(each, rules.share_band) for each in shares]
    return averages.with_columns(
        market_share=pl.Series([each.low if each else None for each in bands], dtype=pl.Float64),
        market_share_high=pl.Series([e.high if e else None for e in bands], dtype=pl.Float64),
    )


def without_exact_shares(datasets: pl.DataFrame) -> pl.DataFrame:
    """Take the sentence on the market share out of the notes of `aggregated_datasets`."""
    return datasets.with_columns(pl.col("notes").str.replace(_EXACT_SHARE, ""))
