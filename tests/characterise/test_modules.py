"""Which of an EPD's results a binding gets."""

import math

import pytest

from cradleline.characterise.modules import ChoiceError, choose
from support.background import characterised
from support.ilcd import exchange, process, stored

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
