"""Whatever a coating is made of and wherever its wastes go, what enters its life cycle leaves."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.coatings import company, rulebook
from support.epd_cases import Scored, burnt, landfilled, route

INGREDIENTS = (
    "alkyd_resin", "stated_resin", "dispersion", "white_spirit", "turpentine", "stated_solvent",
    "titanium_dioxide", "tap_water", "paste",
)  # fmt: skip
PASTE = {
    "product": {"product_type": "intermediate", "production_loss": 0.05},
    "made_of": {"stated_resin": 30, "turpentine": 10, "titanium_dioxide": 30, "tap_water": 30},
}


def shares(most=1.0):
    return st.integers(0, 20).map(lambda step: most * step / 20)


@st.composite
def routes(draw, waste):
    treatments = [
        landfilled(waste, converted=draw(shares())),
        burnt(waste),
        burnt(waste, end_of_waste="yes", r1_value=None),
        route(waste, "recycling", substitutes="gravel"),
    ]
    if waste == "packaging":
        treatments = treatments[:2]
    first, second = draw(st.permutations(treatments))[:2]
    return [first | {"share": 0.3}, second | {"share": 0.7}]


@st.composite
def coatings(draw):
    parts = draw(st.dictionaries(st.sampled_from(INGREDIENTS), st.integers(1, 9), min_size=1))
    dry = draw(st.integers(100, 1000))
    return {
        "product": {
            "dry_mass_g_per_kg": dry,
            "voc_g_per_l": 1.25 * draw(shares()) * (1008 - dry),
            "production_loss": draw(shares(0.1)),
            "installation_loss": draw(shares(0.3)),
        },
        "made_of": {name: 100 * part / sum(parts.values()) for name, part in parts.items()},
        "packed_in": {"pe_film": draw(shares(10))},
        "meters": draw(st.sampled_from([{}, {"landfill_paint": 2, "incineration_paint": 1}])),
        "biocide": {"g_per_kg": 5, "leached": draw(shares()), "leached_in_landfill": 0.5},
        "routes": [
            row
            for waste in ("product", "installation_waste", "packaging")
            for row in draw(routes(waste))
        ],
    }


@settings(max_examples=4, deadline=None, derandomize=True)
@given(
    cases=st.lists(coatings(), min_size=12, max_size=12),
    options=st.sampled_from([("A4", "A5", "B1"), ("A5",), ("B1",)]),
)
def test_mass_carbon_and_energy_balance(offers, cases, options):
    named = {f"coating_{number}": case for number, case in enumerate(cases)}
    book = rulebook(scope="with_options", options=options)
    scored = Scored(book, company(named | {"paste": PASTE}), offers)
    assert scored.balances()["product_id"].n_unique() == len(cases)
    assert scored.open_balances() == set()
    for name, case in named.items():
        found = scored.parameters(name)
        parts = [found[f"{part}_kg"] for part in ("film", "voc", "other_solvent", "water")]
        assert min(parts) >= 0
        assert sum(parts) == pytest.approx(1)
        assert parts[1] == pytest.approx(case["product"]["voc_g_per_l"] / 1250)
        if "A5" in options:
            assert scored.value(name, "GWP-biogenic") == pytest.approx(0, abs=1e-12)
