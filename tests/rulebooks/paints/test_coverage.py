import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.rulebooks.paints import coverage


def result(*points):
    schema = {"spreading_rate_m2_per_l": pl.Float64, "contrast_ratio_percent": pl.Float64}
    rows = pl.DataFrame(points, schema, orient="row")
    rows = rows.with_columns(product_id=pl.lit("p"), file=pl.lit("f"), row=2)
    return coverage.tested_coverage(rows).row(0, named=True)


@pytest.mark.parametrize(
    ("points", "expected", "method"),
    [
        ([(8, 99), (12, 97)], 10, "interpolation"),
        ([(6, 99.5), (12, 96.5)], 9, "interpolation"),
        ([(8, 98), (12, 96)], 8, "interpolation"),
        ([(9, 98)], 9, "single measurement"),
        ([(7, 99.5), (9, 98.6)], 9, "single measurement"),
    ],
)
def test_coverage(points, expected, method):
    found = result(*points)
    assert (found["tested_coverage"], found["coverage_method"]) == (pytest.approx(expected), method)


def test_the_line_is_fitted_through_all_points():
    points = [(5, 99.6), (8, 98.9), (11, 97.6), (16, 96.2)]
    slope, intercept = np.polyfit(*zip(*points, strict=True), 1)
    assert result(*points)["tested_coverage"] == pytest.approx((98 - intercept) / slope)


@pytest.mark.parametrize(
    "points", [[(9, 97.9)], [(8, 97), (12, 95)], [(8, 97), (12, 99)], [(8, 97), (8, 99)]]
)
def test_coverage_is_never_extrapolated(points):
    found = result(*points)
    assert found["tested_coverage"] is None
    assert "98%" in found["coverage_fault"]


@given(st.floats(5, 20), st.floats(0.05, 0.4), st.floats(0.5, 4), st.floats(0.5, 4))
def test_points_on_a_line_give_its_crossing(crossing, fall, left, right):
    points = [(crossing - left, 98 + fall * left), (crossing + right, 98 - fall * right)]
    assert result(*points)["tested_coverage"] == pytest.approx(crossing)
