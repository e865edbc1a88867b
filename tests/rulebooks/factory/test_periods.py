import polars as pl
import pytest

from cradleline.rulebooks.factory.allocation.periods import IS_PERIOD, with_periods


def read(*months, year=2025):
    rows = pl.DataFrame({"month": pl.Series(months, dtype=pl.String)})
    return with_periods(rows.with_columns(year=pl.lit(year, pl.Int64)))


def test_each_month_has_its_own_bit():
    assert read("Jan", "Mar", "Q2", "Dec")["covers"].to_list() == [1, 4, 8 + 16 + 32, 2048]


def test_a_row_without_a_month_covers_every_month_and_is_longer_than_a_year():
    rows = read(None)
    assert rows["covers"].item() == 0b1_1111_1111_1111
    assert not rows.select(IS_PERIOD).item()


@pytest.mark.parametrize(
    ("months", "years"),
    [
        (("Mar 24", "Apr 26"), [2024, 2026]),
        (("Mar 24", "Apr 15"), [2024, 2015]),  # Half of the numbers are close to the year.
        (("Mar 24", "Apr 15", "May 16"), [2025, 2025, 2025]),
        (("Mar 23", "Apr 27"), [2025, 2025]),
        (("Mar 2019", "Apr 15"), [2019, 2025]),
    ],
)
def test_two_digits_are_years_if_most_are_within_one_of_the_rows_year(months, years):
    assert read(*months)["named_year"].to_list() == years
