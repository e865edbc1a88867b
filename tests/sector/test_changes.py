"""What the changes between releases hide, and that each remedy frees what it promises."""

import re

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.sector.bands import band_of
from cradleline.sector.changes import cover
from cradleline.sector.clearance import spread
from cradleline.sector.remedies import advice
from support.sector_years import CLIMATE, MEAN, WALL, WOOD, case, release, year

FIRST = {"a": (1000, 2.0), "b": (900, 2.4), "c": (950, 1.8), "d": (850, 2.2), "e": (800, 2.6)}
QUIET = {"a": (1020, 2.0), "b": (875, 2.4), "c": (975, 1.8), "d": (830, 2.2), "e": (820, 2.6)}
LIVELY = {"a": (1130, 2.1), "b": (790, 2.2), "c": (1070, 1.9), "d": (760, 2.1), "e": (900, 2.8)}
GROWN = {"a": (1200, 2.0), "b": (1090, 2.4), "c": (1150, 1.8), "d": (1010, 2.2), "e": (970, 2.6)}
JOINER = {"new": (800, 2.5)}
INDOOR = (WALL, WOOD)


def without(products, name):
    return {company: own for company, own in products.items() if company != name}


def shown(*arguments, **options):
    return case(*arguments, **options).tried().clearance.shown


def exposed(*arguments, **options):
    found = case(*arguments, **options).tried().exposures
    return {each.company for figure, own in found.items() if figure.name == MEAN for each in own}


@pytest.fixture(scope="module")
def first():
    return release(year(FIRST))


@pytest.mark.parametrize(
    ("products", "members"),
    [
        pytest.param(QUIET, set(), id="a quiet year"),
        pytest.param(LIVELY, set(), id="a lively year"),
        pytest.param(GROWN, set(), id="all grow"),
        pytest.param(LIVELY | JOINER, set(), id="one joins in a lively year"),
        pytest.param(QUIET | {"new": (100, 2.5)}, set(), id="a small one joins"),
        pytest.param(QUIET | dict.fromkeys("xyz", JOINER["new"]), set(), id="three join"),
        pytest.param(QUIET | JOINER, {"new"}, id="one joins"),
        pytest.param(GROWN | JOINER, {"new"}, id="one joins while all grow alike"),
        pytest.param(without(QUIET, "c"), {"c"}, id="one leaves"),
        pytest.param(without(QUIET, "c") | JOINER, {"c", "new"}, id="one for another"),
        pytest.param(QUIET | {"x": (800, 2.5), "y": (700, 2.0)}, {"x", "y"}, id="two join"),
        pytest.param(QUIET | {"b": (1500, 2.6)}, {"b"}, id="one adds products"),
        pytest.param(QUIET | {"b": (300, 2.1)}, {"b"}, id="one drops products"),
        pytest.param(QUIET | {"b": (875, 4.0)}, {"b"}, id="one changes its recipe"),
    ],
)
def test_a_change_needs_other_changes_that_hide_it(first, products, members):
    assert exposed(year(products), first) == members


def test_a_change_of_output_hides_nothing_in_a_mean_if_the_members_are_alike():
    alike = {name: (tonnes, 2.0) for name, (tonnes, _) in FIRST.items()}
    later = {name: (tonnes, 2.0) for name, (tonnes, _) in LIVELY.items()}
    assert exposed(year(later | {"new": (800, 3.0)}), release(year(alike))) == {"new"}


def test_readers_who_know_the_outputs_call_for_more(first):
    later = year({name: (LIVELY[name][0], FIRST[name][1]) for name in FIRST} | JOINER)
    assert exposed(later, first) == set()
    assert exposed(later, first, confidentiality={"outputs_are_known": True}) == {"new"}


def test_every_earlier_release_counts_and_not_only_the_last(first):
    released = release(year(LIVELY), first)
    assert exposed(year(QUIET | JOINER), released[1:]) == set()
    assert exposed(year(QUIET | JOINER), released) == {"new"}


def test_new_datasets_hide_nobody_from_a_reader_who_has_them(first):
    rates = {"a": 1.3, "b": 0.7, "c": 1.25, "d": 0.75, "e": 1.2}
    assert exposed(year(QUIET | JOINER, rates=rates), first) == {"new"}
    assert exposed(year(QUIET, rates=rates), first) == set()


def test_a_member_that_moves_between_groups_is_exposed_in_both():
    wood = without(FIRST, "c")
    released = release(year(FIRST, wood), groups=[(WALL,), (WOOD,)])
    later = year(without(QUIET, "c"), QUIET)
    assert exposed(later, released) == exposed(later, released, (WOOD,)) == {"c"}


def test_a_new_group_is_compared_with_the_sum_of_its_released_parts():
    released = release(year(FIRST, FIRST), groups=[(WALL,), (WOOD,)])
    assert exposed(year(QUIET, QUIET | JOINER), released, INDOOR) == {"new"}
    assert exposed(year(QUIET, QUIET), released, INDOOR) == set()


def test_new_groups_are_added_up_and_compared_with_the_released_whole():
    old, new = (
        {n: (tonnes, 1.1 * f) for n, (tonnes, f) in each.items()} for each in (FIRST, QUIET)
    )
    released = release(year(old, FIRST), groups=[INDOOR])
    later = year(new, QUIET | JOINER)
    assert exposed(later, released, (WOOD,)) == set()
    assert exposed(later, released, (WOOD,), [(WALL,)]) == {"new"}


def test_what_is_left_of_a_group_without_a_smaller_one_is_compared_too():
    released = release(year(FIRST, FIRST), groups=[(WALL,), INDOOR])
    later = year(LIVELY, QUIET | JOINER)
    assert exposed(later, released, INDOOR, [(WALL,)]) == {"new"}


def test_a_stage_is_withheld_with_a_second_one_where_only_the_total_hides_a_member():
    def staged(products, plant):
        return {n: (FIRST[n][0], (f, plant[n], f / 5)) for n, (_, f) in products.items()}

    plant = dict.fromkeys(FIRST, 0.1)
    changed = {"a": 0.101, "b": 0.099, "c": 0.15, "d": 0.1015, "e": 0.0985}
    figures = shown(year(staged(LIVELY, changed)), release(year(staged(FIRST, plant))))
    assert MEAN in figures
    assert {name.split("|")[1] for name in figures if name.startswith("stage|")} == {"materials"}


def test_the_range_does_not_show_the_result_of_a_new_member(first):
    assert spread(CLIMATE) in shown(year(LIVELY | {"new": (200, 2.5)}), first)
    figures = shown(year(LIVELY | {"new": (200, 3.3)}), first)
    assert MEAN in figures
    assert spread(CLIMATE) not in figures


@settings(max_examples=40, derandomize=True)
@given(st.lists(st.floats(0, 1e3).map(lambda x: round(x, 2)), min_size=2, max_size=7))
def test_the_cover_is_what_the_best_placed_other_member_does_not_know(sizes):
    members = range(len(sizes))
    expected = [
        min(
            sum(sizes[n] ** 2 for n in members if n not in (target, reader)) ** 0.5
            for reader in members
            if reader != target
        )
        for target in members
    ]
    assert cover(np.array(sizes)[:, None])[:, 0] == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(
    ("share", "band"),
    [(0.03, (0, 0.1)), (0.3, (0.3, 0.4)), (0.699, (0.6, 0.7)), (1, (0.9, 1)), (1.24, (1.2, 1.3))],
)
def test_a_market_share_lies_in_its_band(share, band):
    assert band_of(share, 0.1) == band


def remedies(own):
    return advice(own, own.tried()).filter(figure=MEAN)


@pytest.mark.parametrize(
    ("products", "settings"),
    [
        (QUIET | JOINER, ["left_out", "confidentiality"]),
        (FIRST | JOINER, ["left_out", "confidentiality"]),
        (without(QUIET, "c"), ["confidentiality"]),
        (without(QUIET, "c") | JOINER, ["confidentiality"]),
        (FIRST | {"b": (900, 2.45)}, ["confidentiality"]),
    ],
)
def test_each_advised_setting_frees_the_mean(first, products, settings):
    now = year(products)
    advised = list(map(yaml.safe_load, remedies(case(now, first))["setting"].drop_nulls()))
    assert [name for each in advised for name in each] == settings
    assert all(MEAN in shown(now, first, **each) for each in advised)


def test_the_advised_setting_keeps_the_studys_own_limits(first):
    own = case(year(without(QUIET, "c")), first, confidentiality={"p_percent": 20})
    advised = yaml.safe_load(remedies(own)["setting"][0])
    assert advised == {"confidentiality": {"p_percent": 20, "consenting": ["c"]}}


def test_one_members_consent_does_not_expose_another(first):
    later = year(QUIET | dict.fromkeys("xy", JOINER["new"]))
    assert exposed(later, first, confidentiality={"consenting": ["x"]}) == {"y"}


def test_the_advised_tonnes_and_members_free_a_small_group():
    two = {"a": (1000, 2.0), "b": (700, 2.4)}
    assert "needs 1 more member" in remedies(case(year(two)))["remedy"].item()
    remedy = remedies(case(year(two | {"c": (100, 2.2)})))["remedy"].item()
    tonnes = int(re.search(r"needs (\d+) t more", remedy)[1])
    # The two largest are 85% of 2,000 t.
    assert tonnes in (200, 201)
    assert MEAN in shown(year(two | {"c": (100 + tonnes, 2.2)}))
    assert MEAN not in shown(year(two | {"c": (98 + tonnes, 2.2)}))


def test_a_group_is_freed_by_giving_it_priority_over_the_one_that_overlaps_it():
    now = year(FIRST, JOINER)
    assert "listed first" in remedies(case(now, (), INDOOR, [(WALL,)]))["remedy"].item()
    assert MEAN in shown(now, (), INDOOR)
