"""Solvents and emissions that a maker lists for the building site."""

import pytest

from support.coatings import STAIN, company, rulebook
from support.epd_cases import Scored


def on_site(step="installation", **kg):
    rows = [
        {"step": step, "activity": name, "amount": amount, "unit": "kg", "per": "kg"}
        for name, amount in kg.items()
    ]
    return {"on_site": STAIN["on_site"] + rows}


CASES = {
    "plain": {},
    "thinned": on_site(turpentine=0.1),
    "by_epd": on_site(stated_solvent=0.1),
    "collected": on_site(turpentine=0.1, incineration_turpentine=0.04),
    "typed_voc": on_site(nmvoc_to_air=0.2),
    "typed_biocide": on_site("use", ipbc_to_water=0.002)
    | {"biocide": {"g_per_kg": 2, "leached": 1}},
    "other_biocide": on_site("use", ipbc_to_water=0.002),
}


@pytest.fixture(scope="module")
def scored(offers):
    return Scored(rulebook(), company(CASES), offers)


@pytest.mark.parametrize(
    ("product", "emitted"), [("thinned", 0.1), ("by_epd", 0.1), ("collected", 0.06)]
)
def test_a_thinner_evaporates_in_a5_and_never_reaches_the_demolition(scored, product, emitted):
    assert scored.value(product, "POCP", "A5") == pytest.approx(0.2 + emitted)
    assert scored.parameters(product)["thinner_kg"] == pytest.approx(emitted)
    assert scored.value(product, "GWP-fossil", "C") == pytest.approx(0.7 * 1.1)
    assert scored.value(product, "EET", "C") == pytest.approx(0.45 * 30 * 0.3)
    assert scored.values(product, "GWP-biogenic PERM PENRM") == pytest.approx([0, 0, 0], abs=1e-12)
    assert scored.open_balances() == set()


def test_an_emission_that_is_typed_and_calculated_is_reported(scored):
    assert scored.about("emission_counted_twice", "product_id") == {"typed_voc", "typed_biocide"}
