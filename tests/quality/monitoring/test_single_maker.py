"""How many slips are found where there are neither peers nor history. Run with -s for figures."""

import os

import pytest

from support.makers import makers, warnings

COUNT = int(os.environ.get("CRADLELINE_MAKERS", "30"))


@pytest.mark.parametrize(("factor", "least_share"), [(1000, 0.85), (100, 0.65), (10, 0.25)])
def test_slips_are_found_in_their_table(factor, least_share):
    companies, planted = makers(seed=factor, count=COUNT, factor=factor)
    found = warnings(companies)
    places = set(found.select("company", "file").rows())
    missed = [slip for name, slip in planted.items() if (name, f"{slip[0]}.csv") not in places]
    several = found["company"].value_counts()["count"].gt(1).sum()
    print(f"\nBy {factor}: found {COUNT - len(missed)} of {COUNT}, {several} with several warnings")
    print(f"Missed {sorted(missed)}")
    assert len(missed) <= (1 - least_share) * COUNT
    assert several <= 0.1 * COUNT


def test_clean_makers_seldom_get_a_warning():
    found = warnings(makers(seed=1, count=COUNT)[0])
    print(f"\nFalse alarms at {found['company'].n_unique()} of {COUNT}: {found['check'].to_list()}")
    assert found["company"].n_unique() <= 0.1 * COUNT
