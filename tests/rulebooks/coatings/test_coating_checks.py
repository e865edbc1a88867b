"""What a coating's data lacks or contradicts is rejected or named, and never filled in."""

import pytest

from cradleline.model.findings import rejections
from support.coatings import company, rulebook
from support.epd_cases import burnt, landfilled
from support.equivalence import portfolio_for

GROSS = {"alkyd_resin": 47, "white_spirit": 21, "titanium_dioxide": 26, "tap_water": 10}
SPRAYING = {"step": "installation", "activity": "electricity", "amount": 1, "unit": "kWh"}
REJECTED = {
    "no_voc": ({"product": {"voc_g_per_l": None}}, "required", "voc_g_per_l"),
    "no_dry_mass": ({"product": {"dry_mass_g_per_kg": None}}, "required", "dry_mass_g_per_kg"),
    "no_density": ({"product": {"density_kg_per_l": None}}, "required", "density_kg_per_l"),
    "no_leftovers": ({"product": {"installation_loss": None}}, "required", "installation_loss"),
    "no_loss": ({"product": {"production_loss": None}}, "required", "production_loss"),
    "loss_twice": (
        {"product": {"production_loss": 0.04}, "made_of": GROSS},
        "production_loss_twice",
        "production_loss",
    ),
    "too_much_voc": ({"product": {"voc_g_per_l": 400}}, "voc_exceeds_mass", "voc_g_per_l"),
    "all_biocide": ({"biocide": {"g_per_kg": 700, "leached": 1}}, "conflict", "dry_mass_g_per_kg"),
    "leftovers_like_film": (
        {"product": {"installation_loss": 0.1}, "routes": [burnt("product")]},
        "required",
        "product_id",
    ),
    "per_what": ({"on_site": [SPRAYING]}, "required", "per"),
    "per_no_area": (
        {"product": {"coverage_m2_per_l": None}, "on_site": [SPRAYING | {"per": "m2"}]},
        "required",
        "per",
    ),
    "exports_twice": (
        {"routes": [burnt("product", electricity_mj_per_kg=1, heat_mj_per_kg=2)]},
        "conflict",
        "heat_mj_per_kg",
    ),
}
INCOMPLETE = {
    "no_biocides": ({"biocide": None}, "B1"),
    "no_leaching": ({"biocide": {"g_per_kg": 1}}, "B1"),
    "no_delivery": ({"product": {"delivery_km": None}}, "A4"),
    "no_demolition": ({"on_site": []}, "C1"),
    "no_supply": ({"distance_km": None}, "A2"),
}
SOUND = {
    "tested": {"product": {"coverage_m2_per_l": None}},
    "uncovered": {"product": {"coverage_m2_per_l": None}},
    "overstated": {},
    "per_m3": {"product": {"density_kg_per_l": None, "density_kg_per_m3": 1250}},
    "buried": {"biocide": {"g_per_kg": 1, "leached": 0}, "routes": [landfilled("product")]},
    "too_dry": {"made_of": {"alkyd_resin": 30, "white_spirit": 20, "tap_water": 50}},
    "all_mineral": {"made_of": {"titanium_dioxide": 90, "tap_water": 10}},
    "dumped_loss": {"product": {"production_loss": 0.04}, "meters": {"landfill_paint": 4}}
    | {"routes": [burnt("product")]},
}
COVERAGE_TESTS = """\
product_id,spreading_rate_m2_per_l,contrast_ratio_percent
tested,6,99
tested,10,97
overstated,8,98
"""


@pytest.fixture(scope="module")
def portfolio():
    cases = {name: case for name, (case, *_) in (REJECTED | INCOMPLETE).items()} | SOUND
    return portfolio_for(rulebook(), company(cases) | {"coverage_tests": COVERAGE_TESTS})


@pytest.fixture(scope="module")
def findings(portfolio):
    return rulebook().check(portfolio)


@pytest.fixture(scope="module")
def inventory(portfolio):
    products = portfolio["products"]
    return rulebook().inventory(
        portfolio.only(products.filter(~products["product_id"].is_in(list(REJECTED))))
    )


@pytest.mark.parametrize("product", REJECTED)
def test_rejected(findings, product):
    found = findings.filter(severity="error", product_id=product)
    assert found.select("check", "column").unique().rows() == [REJECTED[product][1:]]


def test_nothing_else_is_rejected(findings):
    assert set(rejections(findings)["product_id"]) == set(REJECTED)


def test_a_missing_scenario_leaves_its_module_incomplete(inventory):
    assert set(inventory.gaps.filter("open").select("product_id", "stage").rows()) == {
        (product, module) for product, (_, module) in INCOMPLETE.items()
    }


@pytest.mark.parametrize(
    ("check", "products"),
    [
        ("leaching_not_followed", {"buried"}),
        ("recipe_disagrees", {"too_dry", "all_mineral"}),
        ("tests_disagree", {"overstated"}),
        ("landfilled_loss", {"dumped_loss"}),
    ],
)
def test_named(findings, check, products):
    assert set(findings.filter(check=check)["product_id"]) == products


def test_the_coverage_may_be_tested_or_missing(inventory):
    factors = dict(inventory.conversions.select("product_id", "factor").rows())
    assert factors["tested"] == pytest.approx(1.25 / 8)
    assert factors["per_m3"] == factors["overstated"] == pytest.approx(1.25 / 10)
    assert factors["uncovered"] is None
