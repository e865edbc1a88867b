"""A rulebook per m² of a layer, and what does not grow with the layer's thickness."""

import pytest

from cradleline.model.errors import StudyError
from cradleline.model.findings import errors
from support.equivalence import portfolio_for, sums
from support.yaml_rulebooks import DEFAULTS, MAKER, RULEBOOK, loaded, switched_on

BOARDS = RULEBOOK.replace("{unit: kg,", "{unit: m2, quantity: 10, thickness_m: 0.0125,")
BOARDS += """\
further_units:
  - {unit: m2, at_listed_thicknesses: yes, section: x}
  - {unit: m3, section: x}
"""
NAMES = ("plain", "screwed", "faced")


def _for_each(table):
    header, rows = MAKER[table].split("\n", 1)
    return header + "\n" + "".join(rows.replace("mix,", f"{name},") for name in NAMES)


COMPANY = MAKER | {
    "products": "product_id,product_type,density_kg_per_m3,coverage_m2_per_l\n"
    "plain,mortar,1200,\nscrewed,mortar,1200,7\nfaced,mortar,1200,\n",
    "recipes": _for_each("recipes").replace("faced,sand,", "faced,kaolin,"),
    "production": _for_each("production"),
    "materials": "material,function\nkaolin,facing\n",
    "site_activities": "product_id,step,activity,amount,unit,per\n"
    "screwed,installation,electricity,0.2,kWh,m2\n",
    "thicknesses": "product_id,thickness_m\n"
    + "".join(f"{name},0.025\n{name},0.05\n" for name in NAMES),
}


@pytest.fixture(scope="module")
def result():
    rulebook = switched_on(loaded(BOARDS + DEFAULTS))
    portfolio = portfolio_for(rulebook, COMPANY)
    findings = rulebook.check(portfolio)
    assert errors(findings)["message"].to_list() == []
    return findings, rulebook.inventory(portfolio)


def test_an_amount_per_m2_is_for_the_declared_area_whatever_the_coverage(result):
    lines = result[1].lines.filter(product_id="screwed", rule="site_activity")
    assert sums(lines, ("module", "activity"))["A5", "electricity"] == pytest.approx(10 * 0.2)


@pytest.mark.parametrize(
    ("product", "of_thicknesses", "checks"),
    [
        ("plain", [0.2, 0.4], []),  # 1 m² * 25 mm / (10 m² * 12.5 mm)
        ("screwed", [None, None], ["area_amount_does_not_scale"]),
        ("faced", [None, None], ["facing_does_not_scale"]),
    ],
)
def test_a_thickness_has_a_factor_only_if_everything_grows(result, product, of_thicknesses, checks):
    findings, inventory = result
    factors = inventory.conversions.filter(product_id=product)["factor"].to_list()
    assert factors == pytest.approx([*of_thicknesses, 8])
    found = findings.filter(product_id=product)["check"]
    assert [name for name in found if name.endswith("_scale")] == checks


def test_a_facing_withholds_the_factor_of_a_fixed_thickness_too():
    text = BOARDS.replace("at_listed_thicknesses: yes", "thickness_m: 0.025") + DEFAULTS
    rulebook = switched_on(loaded(text))
    factors = rulebook.inventory(portfolio_for(rulebook, COMPANY)).conversions.filter(unit="m2")
    assert dict(factors.select("product_id", "factor").rows()) == pytest.approx(
        {"plain": 0.2, "screwed": None, "faced": None}
    )


BY_RESISTANCE = RULEBOOK.replace("{unit: kg,", "{unit: m2, resistance_m2k_per_w: 1,")
BY_RESISTANCE += """\
study_may_choose_conductivity: yes
further_units:
  - {unit: m2, resistance_m2k_per_w: 5, section: x}
  - {unit: m2, resistance_m2k_per_w: 2, conductivity: design, section: x}
"""


def test_a_further_unit_takes_the_conductivity_of_the_declared_unit():
    rulebook = switched_on(loaded(BY_RESISTANCE + DEFAULTS), conductivity="declared")
    columns = "density_kg_per_m3,lambda_w_per_mk,lambda_declared_w_per_mk"
    company = MAKER | {"products": f"product_id,product_type,{columns}\nmix,mortar,90,0.05,0.04\n"}
    factors = rulebook.inventory(portfolio_for(rulebook, company)).conversions["factor"]
    assert factors.to_list() == pytest.approx([5, 2 * 0.05 / 0.04])


@pytest.mark.parametrize("resistance", [1, 5])
def test_two_units_cannot_have_the_same_words(resistance):
    with pytest.raises(StudyError, match=r"further_units\.2: Another unit is also called"):
        loaded(BY_RESISTANCE.replace("per_w: 2", f"per_w: {resistance}"))
