"""An EPD that borrows the scenarios of the insulation PEFCR, against the printed tables."""

import polars as pl
import pytest

from cradleline.model.findings import errors
from cradleline.rulebooks.registry import RULEBOOKS
from support.equivalence import portfolio_for, sums
from support.yaml_rulebooks import DEFAULTS, MAKER, RULEBOOK, loaded, switched_on

BORROWING = {"borrow_scenarios_from": "pefcr-insulation"}
INSULATION = RULEBOOKS["epd-insulation"]
TYPES = {
    "eps": "eps_board",
    "sold": "eps_board",
    "abroad": "eps_board",
    "taken_back": "eps_board",
    "wool": "glass_wool",
    "fill": "cellulose_loose_fill",
    "textile": "textile_insulation",
}


def _each(header, *rows):
    return "\n".join([header, *(f"{name},{row}" for name in TYPES for row in rows)]) + "\n"


# One declared unit of each product weighs 1 kg.
COMPANY = {
    "products": "product_id,product_type,density_kg_per_m3,lambda_w_per_mk\n"
    + "".join(f"{name},{kind},25,0.04\n" for name, kind in TYPES.items()),
    "recipes": _each(
        "product_id,material,role,amount,unit,distance_km",
        "eps_beads,ingredient,1,kg/kg,100",
        "pe_film,packaging,0.01,kg/kg,",
        "steel,packaging,0.02,kg/kg,0",
    ),
    "plants": MAKER["plants"],
    "production": _each("product_id,plant_id,year,amount,unit", "works,2025,1,t"),
    "meters": MAKER["meters"],
    "sales": "product_id,country,amount\nsold,DE,3\nsold,FR,1\nabroad,US,1\n",
    "end_of_life": "product_id,recycling,verified_by\ntaken_back,20%,A verifier\n",
    "transport": "product_id,cargo,lorry_km,ends_at_retailer\nsold,product,500,yes\n",
}
REJECTED = {"abroad", "textile"}


@pytest.fixture(scope="module")
def result():
    rulebook = switched_on(INSULATION, **BORROWING)
    portfolio = portfolio_for(rulebook, COMPANY)
    sound = portfolio.only(portfolio["products"].filter(~pl.col("product_id").is_in(REJECTED)))
    return rulebook.check(portfolio), rulebook.inventory(sound)


@pytest.mark.parametrize(
    ("product", "module", "activity", "expected"),
    [
        ("eps", "A3", "lorry", 0.01 * 0.23),  # table 9
        ("eps", "A3", "train", 0.01 * 0.28),
        ("eps", "A3", "barge", 0.01 * 0.36),
        ("eps", "A4", "lorry", 1.03),  # table 10
        ("sold", "A4", "lorry", 1.03 * 0.8),  # 4.2.5.4: 500 km + 300 km
        ("eps", "A5", "eps_beads", 0.02),  # 4.2.7
        ("fill", "A5", "electricity", 0.02 * 20 / 7 + 9.21e-4 / 3.6),  # 5.14.8
        ("wool", "A5", "electricity", 0.02 * 20 / 7),
        ("eps", "A5", "sorting_plastic", 1.02 * 0.01 * 0.2884),  # table 15
        ("eps", "A5", "incineration_plastic", 1.02 * 0.01 * 0.322 + 0.02 * 0.45),
        ("eps", "A5", "sorting_metal", 1.02 * 0.02 * 0.736),
        ("eps", "C1", "diesel", 0.0437 / 45.6),  # table 34
        ("eps", "C2", "lorry", 0.45 * 0.1 + 0.55 * 0.05),  # tables 11 and 13
        ("eps", "C3", "incineration_plastic", 0.45),
        ("eps", "C3", "EET", 0.45 * 30.79 * 0.31),  # table 17
        ("eps", "C3", "EEE", 0.45 * 30.79 * 0.101),
        ("eps", "C4", "landfill_plastic", 0.55),
        ("wool", "C4", "landfill_inert", 1),
        ("sold", "C3", "incineration_plastic", 0.75 + 0.25 * 0.54),  # table 14
        ("taken_back", "C3", "incineration_plastic", 0.8 * 0.45),  # footnote 18
        ("taken_back", "D", "eps_beads", -1.02 * 0.2),
    ],
)
def test_amounts(result, product, module, activity, expected):
    found = sums(result[1].lines.filter(product_id=product), ("module", "activity"))
    assert found[module, activity] == pytest.approx(expected)


def test_a_product_that_the_pefcr_has_no_end_of_life_for_is_rejected(result):
    found = errors(result[0])
    assert set(found["product_id"]) == REJECTED
    assert found["message"].str.contains("no end of life for its product").all()


def test_what_is_borrowed_is_cited_as_the_pefcrs(result):
    findings, inventory = result
    cited = dict(inventory.parameters.filter(product_id="sold").select("parameter", "text").rows())
    assert cited["default_delivery"] == "PEFCRs for Thermal Insulation v5.0, table 10"
    assert "v5.0, table 14" in cited["default_end_of_life_of_product"]
    delivery = inventory.lines.filter(product_id="sold", module="A4", part="product")
    assert delivery.select("file", "section").rows() == [
        ("transport.csv", "PCR 2.22, table 7"),
        (
            "study.yaml",
            "PCR 2.22, table 7; default of PEFCRs for Thermal Insulation v5.0, table 10",
        ),
    ]
    assert set(findings.filter(check="default_scenario")["product_id"]) == set(TYPES)


def test_the_energy_that_a_landfill_converts_is_unknown_until_the_study_sets_it(result):
    findings, inventory = result
    unknown = inventory.lines.filter(activity="unknown landfill conversion", product_id="eps")
    assert set(unknown["module"]) == {"A5", "C4"}
    assert "eps" in findings.filter(check="landfill_conversion")["product_id"]

    rulebook = switched_on(INSULATION, **BORROWING, landfill_energy_converted="10%")
    portfolio = portfolio_for(rulebook, COMPANY).only(pl.DataFrame({"product_id": ["eps"]}))
    found = sums(rulebook.inventory(portfolio).lines, ("module", "activity"))
    assert found["C4", "PENRE"] == pytest.approx(0.55 * 30.79 * 0.1)
    assert found["C4", "unknown landfill conversion"] == 0


def test_a_rulebooks_own_defaults_go_first_and_only_insulation_borrows():
    rulebook = switched_on(loaded(RULEBOOK + DEFAULTS), **BORROWING)
    assert "Thermal Insulation v5.0 is borrowed" in rulebook.statement
    findings = rulebook.check(portfolio_for(rulebook, MAKER))
    assert findings.filter(check="scenario_not_borrowed")["product_id"].to_list() == ["mix"]

    company = MAKER | {
        "products": "product_id,product_type,lambda_w_per_mk\nmix,render,0.07\n",
        "recipes": MAKER["recipes"].replace(",500", ","),
    }
    found = sums(rulebook.inventory(portfolio_for(rulebook, company)).lines, ("module", "activity"))
    assert found["A4", "lorry"] == pytest.approx(1.01 * 0.3)
    assert found["C1", "diesel"] == pytest.approx(0.002)
    assert found["A3", "barge"] == pytest.approx(0.01 * 0.36)
