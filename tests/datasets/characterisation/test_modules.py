"""Which of an EPD's results a binding gets."""

import math

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.datasets.characterisation.stated.modules import ChoiceError, Use, choose
from cradleline.datasets.characterisation.stated.production import contradicts
from cradleline.results.binding.dataset_use import use_of
from support.background import characterised
from support.ilcd import exchange, process, stored, unit_process

A1 = "en15804-a1"
FULL = {
    "A1": 2, "A2": 4, "A3": 6, "A1-A3": 12.2, "A4": "ND", "C2": 1,
    ("C3", "burnt"): 20, ("C3", "recycled"): 8, "D": -6,
}  # fmt: skip


def rows(**results):
    epd = process("epd", exchange("product", "Output", 2), kind="EPD", more=stored(A1, **results))
    return characterised(epd).find("epd", A1)


@pytest.fixture(scope="module")
def full():
    return rows(GWP=FULL, AP={"A1-A3": 1, "C2": ""})


@pytest.mark.parametrize(
    ("module", "scenario", "value"),
    [
        (None, None, 6.1),
        ("A1+A2", None, 3),
        ("C2+C3", "burnt", 10.5),
        ("C3", "recycled", 4),
        ("D", None, -3),
    ],
)
def test_modules_are_summed_per_declared_unit(full, module, scenario, value):
    assert choose(full, ["GWP"], module, scenario)[0] == pytest.approx([value])


@pytest.mark.parametrize(
    ("module", "scenario", "words"),
    [
        ("A1-A3+A2", None, "twice"),
        ("A4", None, "does not declare module A4"),
        ("C3", None, "needs one scenario"),
        ("C3", "buried", "no scenario 'buried'"),
    ],
)
def test_what_is_undeclared_or_counted_twice_is_refused(full, module, scenario, words):
    with pytest.raises(ChoiceError, match=words):
        choose(full, ["GWP"], module, scenario)


def test_a_treatment_never_takes_the_product_stage_by_default(full):
    with pytest.raises(ChoiceError, match="needs a module"):
        choose(full, ["GWP"], is_treatment=True)


def test_one_undeclared_term_leaves_the_sum_undeclared(full):
    assert math.isnan(choose(full, ["AP"], "A1-A3+C2")[0].item())


def test_the_product_stage_is_the_sum_of_its_parts_only_if_all_are_declared():
    values = choose(rows(GWP={"A1": 2, "A2": 4, "A3": 6}, AP={"A1": 2, "A3": 6}), ["GWP", "AP"])[0]
    assert (values[0], math.isnan(values[1])) == (6, True)


def test_a_default_scenario_never_fills_in_for_its_alternative():
    both = rows(
        GWP={("C3", "burnt"): 20, ("C4", "burnt"): 2, ("C4", "buried"): 4, ("A4", "near"): 6}
    )
    both = both.with_columns(is_default=both["scenario"].is_in(["burnt", "near"]))
    assert choose(both, ["GWP"], "A4+C4", "buried")[0] == pytest.approx([5])
    with pytest.raises(ChoiceError, match="needs one scenario for module C3"):
        choose(both, ["GWP"], "C3+C4", "buried")


@pytest.mark.parametrize(
    ("activity", "unit", "file", "modules", "chosen"),
    [
        ("titanium_dioxide", "kg", "recipes.csv", ["C4"], None),
        ("titanium_dioxide", "kg", "meters.csv", ["A1-A5"], None),
        ("titanium_dioxide", "kg", "recipes.csv", ["A1", "A2"], None),
        ("titanium_dioxide", "kg", "recipes.csv", ["A1-A3", "C4"], "A1-A3"),
        ("pallet", "item", "recipes.csv", ["A5"], None),
        ("own_additive", "kg", "companies/meters/plant.xlsx#Rezeptur", ["B6"], None),
        ("own_sludge", "kg", "companies/a/plant.xlsx#meters", ["C4"], "C4"),
        ("electricity", "kWh", "meters.csv", ["B6"], "B6"),
        ("own_power", "kWh", "meters.csv", ["B6"], "B6"),
        ("electricity", "kWh", "meters.csv", ["A1-A3"], "A1-A3"),
        ("electricity", "kWh", "meters.csv", ["C3"], None),
        ("heat", "MJ", "meters.csv", ["A1-A3", "B6"], None),
        ("lpg", "kg", "meters.csv", ["B6"], "B6"),
        ("lorry", "tkm", "recipes.csv", ["A4"], "A4"),
        ("car", "km", None, ["A4"], "A4"),
        ("lorry", "tkm", "recipes.csv", ["A1-A3", "A4"], None),
        ("landfill_inert", "kg", "recipes.csv", ["C4"], "C4"),
        ("landfill_inert", "kg", "recipes.csv", ["C2"], None),
        ("non_hazardous_waste", "kg", "meters.csv", ["C3"], "C3"),
        ("non_hazardous_waste", "kg", "meters.csv", ["A1-A3", "C4"], None),
    ],
)
def test_without_a_module_only_one_that_fits_the_activity_is_taken(
    full, activity, unit, file, modules, chosen
):
    row = full.filter(module="C2")
    declared = pl.concat(row.with_columns(module=pl.lit(module)) for module in modules)
    use = use_of(activity, unit, file)
    if chosen:
        assert choose(declared, ["GWP"], use=use)[1] == chosen
    else:
        with pytest.raises(ChoiceError, match="needs a module"):
            choose(declared, ["GWP"], use=use)


def test_a_sum_that_contradicts_its_parts_is_refused_until_the_binding_chooses():
    epd = rows(GWP={"A1": 2, "A2": 4, "A3": 6, "A1-A3": 12}, AP={**FULL, "A1-A3": 0})
    with pytest.raises(ChoiceError, match="gives AP as 0 in A1-A3, but as 12 in A1, A2 and A3"):
        choose(epd, ["GWP", "AP"], use=Use.MATERIAL)
    assert [choose(epd, ["AP"], module)[0].item() for module in ("A1-A3", "A1+A2+A3")] == [0, 6]


def test_zeros_in_all_three_parts_leave_the_sum_standing():
    assert choose(rows(GWP={"A1": 0, "A2": 0, "A3": 0, "A1-A3": 9}), ["GWP"])[0].item() == 4.5


def test_rounding_is_judged_on_the_printed_figures_and_not_per_unit():
    printed = stored(A1, GWP={"A1": 1.1, "A2": 1.1, "A3": 1.1, "A1-A3": 3.4})
    epd = process("epd", exchange("product", "Output", 3.6), kind="EPD", more=printed)
    assert choose(characterised(epd).find("epd", A1), ["GWP"])[0] == pytest.approx([3.4 / 3.6])


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.floats(1e-9, 1e6), min_size=3, max_size=3), st.integers(2, 6), st.booleans())
def test_rounding_is_never_a_contradiction_and_a_quarter_more_always_is(parts, digits, has_uptake):
    def printed(value):
        return float(f"{value:.{digits}g}")

    exact = np.array(parts) * [-1 if has_uptake else 1, 1, 1]
    shown = np.array([printed(part) for part in exact])
    assert not contradicts(printed(exact.sum()), shown, tolerance=0)
    assert contradicts(printed(exact.sum() + sum(parts) / 4), shown, tolerance=0.01)


def test_a_link_to_an_epd_whose_modules_do_not_fit_the_exchange_is_reported():
    def epd(uuid, *modules):
        results = stored(A1, GWP=dict.fromkeys(modules, 1))
        return process(uuid, exchange("product", "Output", 1), kind="EPD", more=results)

    def user(uuid, flow, direction):
        return unit_process(uuid, exchange("crate", "Output", 1), exchange(flow, direction, 1))

    datasets = characterised(
        epd("board", "A1-A3", "C4"),
        epd("tip", "C4"),
        *(user(f"buys-{name}", "product", "Input") for name in ("board", "tip")),
        *(user(f"dumps-{name}", "waste", "Output") for name in ("board", "tip")),
        links="".join(f"buys-{n},product,{n}\ndumps-{n},waste,{n}\n" for n in ("board", "tip")),
    )
    doubted = datasets.findings.filter(check="link_module_doubtful")["subject"]
    assert sorted(doubted) == ["buys-tip", "dumps-board"]
