"""The settings of the levers, what a better supplier can lower, and which rises are trade-offs."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline import StudyError
from cradleline.model.catalog.methods import methods
from cradleline.results.levers.trade_offs import trade_offs
from cradleline.results.scoring.lower_impacts import reducible
from cradleline.rulebooks.levers import PLANT_LEVERS
from cradleline.study.file import parse_study
from support import studies

EF, A2 = methods()["ef-3.1"], methods()["en15804-a2-ef-3.1"]
STUDY = "report_date: 2026-06-30\nyear: 2025\nrulebooks: {pefcr-insulation: {method: ef-3.1}}\n"


def in_force(lines):
    return parse_study((STUDY + lines).encode()).levers_in_force()


def row(method, others=0.0, **values):
    return np.array([[values.get(name.replace("-", "_"), others) for name in method.indicators]])


@pytest.mark.parametrize(
    ("lines", "size"),
    [
        ("", None),
        ("levers:", 0.1),
        ("levers: true", 0.1),
        ("levers: {size: 5 %}", 0.05),
        ("levers: {size: 0.3, sizes: {Heat: '2,5%'}}", 0.025),
        ("uncertainty: {draws: 100}", 0.1),
        ("uncertainty: {draws: 100}\nlevers: false", None),
    ],
)
def test_levers_are_on_if_they_are_named_or_uncertainty_is(lines, size):
    levers = in_force(lines)
    assert (levers and levers.size_of("heat")) == size


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("levers: {size: 10}", "with its sign"),
        ("levers: {size: 1}", "less than 1"),
        ("levers: {size: -5%}", "greater than 0"),
        ("levers: {sizes: {coverage: 5%}}", "no kind of lever 'coverage'"),
        ("levers: {substitutions: [{material: a}]}", "replacement"),
        ("levers: {substitutions: [{material: a, replacement: b, product_type: eps}]}", "'eps'"),
    ],
)
def test_doubtful_settings_are_refused(lines, message):
    with pytest.raises(StudyError, match=message):
        in_force(lines)


def test_a_better_supplier_changes_neither_stored_carbon_nor_inventory_indicators():
    wood = row(A2, GWP_total=-1.5, GWP_fossil=0.3, GWP_biogenic=-1.8, AP=0.002, PERM=17.0)
    assert reducible(wood, A2) == pytest.approx(row(A2, GWP_total=0.3, GWP_fossil=0.3, AP=0.002))


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.lists(st.floats(-100, 100), min_size=3, max_size=3))
def test_the_parts_of_climate_change_still_add_up_with_lower_impacts(parts):
    names = ["GWP_fossil", "GWP_biogenic", "GWP_luluc"]
    impacts = row(A2, GWP_total=sum(parts), **dict(zip(names, parts, strict=True)))
    lower = dict(zip(A2.indicators, (impacts - 0.1 * reducible(impacts, A2))[0], strict=True))
    assert lower["GWP-total"] == pytest.approx(sum(lower[n.replace("_", "-")] for n in names))
    assert lower["GWP-total"] <= sum(parts)


def words(method, before, saving, *listed):
    return trade_offs(before, saving, np.isin([list(method.indicators)], listed), method).item()


def test_under_the_ef_method_only_a_most_relevant_or_listed_category_is_a_trade_off():
    """Three categories make all but a trace of the single score."""
    before = row(EF, 1e-15, climate_change=100.0, acidification=1.0, water_use=100.0)
    saving = row(EF, climate_change=1.0, acidification=-0.05, land_use=-1e-16)
    assert words(EF, before, saving) == "Raises acidification by 5.0%."
    assert words(EF, before, saving, "land_use") == (
        "Raises acidification by 5.0%, land use by 10.0%."
    )
    assert words(EF, before, -abs(saving)) is None


def test_every_weighted_category_counts_where_they_cannot_be_ranked():
    before = row(EF, 1e-15, climate_change=100.0, acidification=1.0, water_use=np.nan)
    saving = row(EF, climate_change=1.0, ozone_depletion=-1e-19, water_use=np.nan)
    assert words(EF, before, saving) == "Raises ozone depletion by less than 0.1%."


def test_in_an_epd_every_impact_indicator_counts_and_no_inventory_indicator():
    before = row(A2, 1.0, ODP=0.0)
    saving = row(A2, GWP_total=0.1, GWP_biogenic=-0.1, ODP=-1e-9, PERE=-0.5)
    assert words(A2, before, saving) == "Raises ozone depletion potential (ODP) from 0."


def test_the_heat_lever_lowers_steam_too_and_no_credit_or_emission():
    lowered, kept = ["heat_district", "steam", "lpg"], ["diesel", "heat_avoided", "steam_to_air"]
    meters = "plant_id,year,activity,amount,unit\n" + "".join(
        f"north,2025,{name},100,{'MJ' if 'heat' in name else 'kg'}\n" for name in (*lowered, *kept)
    )
    heat = next(lever for lever in PLANT_LEVERS if lever.kind == "heat")
    after = heat.apply(studies.portfolio(studies.company() | {"meters": meters}), 0.1)["meters"]
    expected = dict.fromkeys(lowered, 90) | dict.fromkeys(kept, 100)
    assert dict(after["activity", "amount"].rows()) == pytest.approx(expected)
