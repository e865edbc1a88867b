"""A file that bears a table's name is that table only if it has enough of its columns."""

import pytest

from cradleline.model.tables.stated_spreads import UNCERTAINTIES
from cradleline.readers.table import is_about


@pytest.mark.parametrize(
    ("content", "is_the_table"),
    [
        ("material,spread\nbinder,5%\n", True),
        ("product_id,property,low,high\nwall,coverage_m2_per_l,8,11\n", True),
        ("material,comment\nbinder,ask the supplier\n", False),
    ],
)
def test_one_name_and_a_spread_make_a_table_of_uncertainties(content, is_the_table):
    assert is_about(UNCERTAINTIES, content.encode(), None, None) == is_the_table
