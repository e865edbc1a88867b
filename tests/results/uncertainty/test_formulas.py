"""The pedigree formula, the generator and the percentiles, against published values."""

import math

import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from cradleline.results.uncertainty.normals import normals, split_mix, streams
from cradleline.results.uncertainty.pedigree import log_of_factor, sigma, with_spread
from cradleline.results.uncertainty.tables import summary
from cradleline.study.uncertainty import Uncertainty

SHIPPED = Uncertainty().pedigree
COMPLETENESS = SAMPLE_SIZE = (1, 1.02, 1.05, 1.1, 1.2)


def test_the_pedigree_formula_gives_the_published_case():
    factors = (
        SHIPPED.precision, COMPLETENESS, SHIPPED.time, SHIPPED.geography, SHIPPED.technology,
        SAMPLE_SIZE,
    )  # fmt: skip
    logs = map(log_of_factor, map(pl.lit, (3, 3, 1, 1, 1, 4)), factors)
    spread = pl.select(sigma([pl.lit(SHIPPED.basic).log(), *logs])).item()
    assert round(math.exp(2 * spread), 2) == 1.16


def test_a_rating_between_two_is_interpolated_and_a_missing_one_is_marked():
    rated = pl.DataFrame(
        {"precision": [1.0, 1], "time": [1.0, 1], "geography": [1.0, 1], "technology": [4.5, None]}
    )
    rows = with_spread(rated.with_columns(basic=1.0), SHIPPED)
    assert rows.select("basis", (2 * pl.col("sigma_above")).exp()).rows() == [
        ("ratings", pytest.approx(math.sqrt(1.5 * 2))),
        ("unrated", pytest.approx(1.2)),
    ]


def test_a_study_changes_one_factor_and_keeps_the_others():
    changed = Uncertainty(pedigree={"basic": 1.2}).pedigree
    assert changed == SHIPPED.model_copy(update={"basic": 1.2})


def test_the_generator_gives_the_reference_numbers_of_splitmix64():
    numbers = split_mix(np.array([1234567], np.uint64), 3)[0].tolist()
    assert numbers == [6457827717110365317, 3203168211198807973, 9817491932198370423]


def test_draws_are_normal_independent_and_continue_with_more_of_them():
    names = [f"recipe/acme//paint-{number}/binder" for number in range(200)]
    drawn = normals(streams(names, 1), 2001)
    assert stats.kstest(drawn.ravel()[:100_000], "norm").pvalue > 0.001
    assert np.abs(np.corrcoef(drawn) - np.eye(200)).max() < 5 / math.sqrt(2001)
    assert (normals(streams(names[7:8], 1), 30) == drawn[7, :30]).all()
    assert (normals(streams(names[7:8], 2), 30) != drawn[7, :30]).all()


@given(st.lists(st.floats(-1e6, 1e6, width=32), min_size=2, max_size=80))
def test_the_summary_is_numpys(values):
    expected = [np.mean(values), *np.quantile(values, [0.5, 0.025, 0.975])]
    assert summary(np.array(values, np.float32)) == pytest.approx(expected, abs=1e-6)
