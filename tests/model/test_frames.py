"""The helpers take short cuts on empty and small frames, and must give what Polars would give."""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from polars.testing import assert_frame_equal

from cradleline.model import frames
from cradleline.model.catalog.units import conversion, dimension, size

SCHEMA = {"key": pl.String, "amount": pl.Float64}
ROWS = st.lists(
    st.tuples(st.sampled_from(["a", "b", None]), st.sampled_from([0.0, 1.5, None])), max_size=3
).map(lambda rows: pl.DataFrame(rows, SCHEMA, orient="row"))
SOME = pl.DataFrame({"key": ["a", None], "amount": [1.0, 2.0]})
SIDES = [(SOME, SOME.clear()), (SOME.clear(), SOME), (SOME.clear(), SOME.clear())]


@pytest.mark.parametrize(("left", "right"), SIDES)
def test_a_join_with_an_empty_side_has_the_rows_and_columns_of_polars(left, right):
    right = right.with_columns(flag=True)
    for how in ("left", "inner"):
        assert_frame_equal(frames.lookup(left, right, "key", how), left.join(right, "key", how))
    assert_frame_equal(frames.expand(left, right, ["key"]), left.join(right, "key"))
    assert_frame_equal(frames.expand(left, right), left.join(right, how="cross"))


@given(ROWS)
def test_the_quick_filters_keep_the_rows_that_polars_keeps(rows):
    positive = pl.col("amount") > 0
    for conditions in ([positive], [pl.lit(True)], [pl.lit(False)], [positive.any().over("key")]):
        assert_frame_equal(frames.rows_where(rows, *conditions), rows.filter(conditions))
    assert_frame_equal(frames.rows_where(rows, positive, key="a"), rows.filter(positive, key="a"))
    assert_frame_equal(frames.rows_with(rows, "key"), rows.drop_nulls("key"))


def test_the_totals_of_no_rows_have_the_columns_of_any_totals():
    sums = {"double": pl.col("amount") * 2, "positive": pl.col("amount") > 0}
    expected = frames.totals(SOME, "key", **sums).clear()
    assert_frame_equal(frames.totals(SOME.clear(), "key", **sums), expected)


@pytest.mark.parametrize("times", [1, frames.FEW_ROWS])
def test_short_and_long_columns_are_searched_alike(times):
    column = pl.Series(["b", None, "a", "b"] * times)
    assert frames.distinct_values(column) == ["b", "a"]
    assert frames.holds_any(column, ["c", "a"])
    assert not frames.holds_any(column, ["c"])


@pytest.mark.parametrize("kind", [pl.String, pl.Enum(["t", "pail", "kWh"])])
def test_units_are_looked_up_with_unknown_and_blank_ones(kind):
    rows, unit = pl.DataFrame({"unit": ["t", "pail", None, "kWh"]}, {"unit": kind}), pl.col("unit")
    looked_up = [
        dimension(unit),
        size(unit).alias("size"),
        conversion(unit, pl.lit("kg")).alias(""),
    ]
    expected = [("kg", 1000, 1000), ("pail", 1, None), (None, 1, None), ("MJ", 3.6, None)]
    assert rows.select(looked_up).rows() == expected
    assert rows.clear().select(looked_up).is_empty()
