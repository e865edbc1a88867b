"""What is compared with a recalculated benchmark where either side is understated."""

import numpy as np
import polars as pl
import pytest

from cradleline.model.catalog.methods import methods
from cradleline.results.binding.understated import Understated
from cradleline.results.scoring.benchmarks import compared, recalculated_figures
from cradleline.results.scoring.results import Totals

METHOD = methods()["ef-3.1"].only(["climate_change", "land_use", "water_use"])
PRODUCT = pl.DataFrame(
    {"product_id": "wall", "variant": "default", "benchmarked_as": "wall", "status": "ok"}
).with_columns(reference_flow_kg=1.0, reason=pl.lit(None, pl.String))
NO_GAPS = pl.DataFrame(schema={"product_id": pl.String, "activity": pl.String})


def totals(value):
    return Totals(np.full((3, 1, 4), value), np.ones((1, 4), np.bool_))


def understating(names):
    reason = np.array([[int(name in names) for name in METHOD.indicators]])
    return Understated(METHOD, pl.Series([None, "A reason"]), reason)


@pytest.mark.parametrize(
    ("of_product", "of_benchmark", "without_ratio", "score_is_comparable"),
    [
        ([], [], set(), True),
        (["water_use"], ["water_use"], {"water_use"}, True),
        (["water_use"], [], {"water_use"}, False),
        ([], ["water_use"], {"water_use"}, False),
        (["land_use"], ["water_use"], {"land_use", "water_use"}, False),
    ],
)
def test_the_single_score_is_comparable_only_if_both_lack_the_same(
    of_product, of_benchmark, without_ratio, score_is_comparable
):
    figures = recalculated_figures(PRODUCT, totals(2.0), NO_GAPS, understating(of_benchmark), "")
    rows = compared(PRODUCT, totals(3.0), figures, None, understating(of_product))
    assert set(rows.filter(pl.col("ratio").is_null())["indicator"]) == without_ratio
    assert set(rows["ratio"].drop_nulls()) == {1.5}
    scores = rows.filter(indicator="single_score")
    assert scores["comparable"].to_list() == [score_is_comparable] * 3
    assert scores["note"].str.contains("understate").to_list() == [bool(without_ratio)] * 3
