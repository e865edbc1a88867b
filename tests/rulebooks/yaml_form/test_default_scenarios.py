"""A company's own rows go before a default, and each default that counts is cited."""

import pickle

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.model.findings import errors
from cradleline.rulebooks.discovery.definitions import OfStudy
from support.equivalence import differences, lines_of, portfolio_for, sums
from support.yaml_rulebooks import DEFAULTS, MAKER, RULEBOOK, loaded, maker, switched_on

MORTAR = switched_on(loaded(RULEBOOK + DEFAULTS))
PRODUCTS = ("defaults", "own", "part", "user")


def _for_each(table):
    header, rows = MAKER[table].split("\n", 1)
    return header + "\n" + "".join(rows.replace("mix,", f"{name},") for name in PRODUCTS)


COMPANY = MAKER | {
    "products": "product_id,product_type,installation_loss,delivery_km\n"
    "defaults,mortar,,\nown,mortar,0.1,50\npart,mortar,,\nuser,mortar,0,0\npremix,intermediate,,\n",
    "recipes": _for_each("recipes")
    .replace("own,sand,ingredient,0.75,kg/kg,", "own,sand,ingredient,0.75,kg/kg,10")
    .replace("user,sand,", "user,premix,")
    + "premix,sand,ingredient,1,kg/kg,\n",
    "production": _for_each("production") + "works,premix,2025,1000,t\n",
    "transport": "product_id,cargo,share,lorry_km\npart,product,40%,100\n",
    "site_activities": "product_id,step,activity,amount,unit,per\nown,demolition,diesel,0,kg,kg\n",
    "waste_routes": "product_id,scenario,waste,route,distance_km,energy_converted\n"
    "own,,product,landfill,5,\nown,,packaging,landfill,5,0\npart,buried,product,landfill,7,\n",
}


def calculated(rulebook, company):
    portfolio = portfolio_for(rulebook, company)
    findings = rulebook.check(portfolio)
    assert errors(findings)["message"].to_list() == []
    return findings, rulebook.inventory(portfolio)


@pytest.fixture(scope="module")
def result():
    return calculated(MORTAR, COMPANY)


def amounts(inventory, product, variant="default"):
    lines = inventory.lines.filter(product_id=product, variant=variant)
    return sums(lines, ("module", "activity"))


@pytest.mark.parametrize(
    ("product", "module", "activity", "expected"),
    [
        ("defaults", "A2", "lorry", (0.25 * 100 + 0.75 * 80) / 1000),
        ("defaults", "A4", "lorry", 1.01 * 0.3),
        ("defaults", "A5", "cement", 0.05 * 0.25),
        ("defaults", "A5", "incineration_plastic", 1.05 * 0.01),
        ("defaults", "A5", "landfill_mortar", 0.05 * 0.3),
        ("defaults", "C1", "diesel", 0.002),
        ("defaults", "C2", "lorry", (0.3 * 20 + 0.7 * 40) / 1000),
        ("defaults", "D", "sand", -1.05 * 0.7),
        ("own", "A2", "lorry", (0.25 * 100 + 0.75 * 10) / 1000),
        ("own", "A4", "lorry", 1.01 * 0.05),
        ("own", "A5", "cement", 0.1 * 0.25),
        ("own", "A5", "incineration_plastic", 0),
        ("own", "C1", "diesel", 0),
        ("own", "C2", "lorry", 0.005),
        ("part", "A4", "lorry", 1.01 * (0.4 * 0.1 + 0.6 * 0.3)),
        ("user", "A2", "lorry", (0.25 * 100 + 0.75 * 80) / 1000),
    ],
)
def test_amounts(result, product, module, activity, expected):
    assert amounts(result[1], product)[module, activity] == pytest.approx(expected)


def test_a_named_scenario_goes_before_the_default_in_its_own_variant_only(result):
    assert amounts(result[1], "part")["C2", "lorry"] == pytest.approx(0.034)
    assert amounts(result[1], "part", "buried")["C2", "lorry"] == pytest.approx(0.007)


def test_each_default_that_counts_is_disclosed_once(result):
    findings, inventory = result
    messages = dict(
        findings.filter(check="default_scenario").select("product_id", "message").rows()
    )
    assert set(messages) == {"defaults", "part", "user"}
    assert "delivery (Illustrative PCR 1.0, table 1)" in messages["defaults"]
    assert "ingredient supply (Illustrative handbook, table 2)" in messages["user"]
    assert "delivery" not in messages["user"]
    cited = inventory.parameters.filter(pl.col("parameter").str.starts_with("default_"))
    assert dict(cited.filter(product_id="defaults").select("parameter", "text").rows()) == {
        "default_delivery": "Illustrative PCR 1.0, table 1",
        "default_ingredient_supply": "Illustrative handbook, table 2",
        "default_installation_loss": "Illustrative PCR 1.0, table 3",
        "default_end_of_life_of_product": "Illustrative PCR 1.0, table 4",
        "default_end_of_life_of_pe_film": "Illustrative PCR 1.0, table 5",
        "default_demolition_diesel": "Illustrative PCR 1.0, table 6",
    }
    assert cited.filter(product_id="own").is_empty()


def test_lines_cite_their_default(result):
    lines = result[1].lines

    def sections(**where):
        return " ".join(lines.filter(product_id="defaults", **where)["section"])

    assert "default of Illustrative PCR 1.0, table 1" in sections(module="A4")
    assert "default loss of Illustrative PCR 1.0, table 3" in sections(module="A5", activity="sand")
    assert "table 4" in sections(module="C4")
    assert "table 6" in sections(module="C1")
    assert "default" not in sections(module="A1")
    assert set(lines.filter(product_id="defaults", module="A4")["file"]) == {
        "rulebooks/epd-mortar/rulebook.yaml"
    }
    assert not lines.filter(product_id="own")["section"].str.contains("default").any()


def test_routes_that_name_no_product_go_before_a_default():
    routes = "waste,route,distance_km,energy_converted\n"
    routes += "installation_waste,landfill,5,\npe_film,landfill,5,0\n"
    findings, inventory = calculated(MORTAR, MAKER | {"waste_routes": routes})
    found = amounts(inventory, "mix")
    assert found["A5", "landfill_mortar"] == pytest.approx(0.05)
    assert found["A5", "landfill_plastic"] == pytest.approx(1.05 * 0.01)
    assert found["C4", "landfill_mortar"] == pytest.approx(0.3)
    assert "pe film" not in findings.filter(check="default_scenario")["message"].item()


@settings(max_examples=3)
@given(km=st.integers(1, 2000), loss=st.integers(0, 40), landfilled=st.integers(1, 99))
def test_a_default_gives_the_lines_of_a_company_that_enters_it(km, loss, landfilled):
    defaults = DEFAULTS.replace("lorry_km: 300", f"lorry_km: {km}").replace("5%", f"{loss}%")
    defaults = defaults.replace("share: 0.3", f"share: {landfilled}%")
    defaults = defaults.replace("share: 0.7", f"share: {100 - landfilled}%")
    entered = maker(
        products=("mortar,,", f"mortar,{loss}%,{km}"),
        recipes=("0.75,kg/kg,", "0.75,kg/kg,80"),
        site_activities="product_id,step,activity,amount,unit,per\nmix,demolition,diesel,2,g,kg\n",
        waste_routes="waste,route,share,distance_km,substitutes,end_of_waste,r1_value,"
        "electricity_efficiency,heat_efficiency\n"
        f"product,landfill,{landfilled}%,20,,,,,\n"
        f"product,recycling,{100 - landfilled}%,40,sand,,,,\n"
        "packaging,incineration,,60,,no,0.7,0.1,0.3\n",
    )
    by_default = lines_of(switched_on(loaded(RULEBOOK + defaults)), MAKER)
    assert differences(by_default, lines_of(switched_on(loaded()), entered)) == {}


def test_defaults_of_undeclared_modules_are_not_disclosed():
    rulebook = switched_on(loaded(RULEBOOK + DEFAULTS), scope="cradle_to_gate")
    message = calculated(rulebook, MAKER)[0].filter(check="default_scenario")["message"].item()
    assert [number for number in "123456" if f"table {number}" in message] == ["2", "4", "6"]


def test_without_defaults_what_is_missing_is_named():
    rulebook = switched_on(loaded())
    found = errors(rulebook.check(portfolio_for(rulebook, MAKER)))
    assert found.select("column", "product_id").rows() == [("installation_loss", "mix")]


def test_a_worker_process_gets_the_same_rulebook():
    definition = OfStudy("epd-mortar", (("rulebook.yaml", (RULEBOOK + DEFAULTS).encode()),))
    rulebook = switched_on(definition.load(), scope="with_options", options=["A4"])
    assert pickle.loads(pickle.dumps(rulebook.settings)) == rulebook.settings
    copy = pickle.loads(pickle.dumps(rulebook))
    assert (type(copy), copy.settings, copy.stages) == (
        type(rulebook),
        rulebook.settings,
        rulebook.stages,
    )
