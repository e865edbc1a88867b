"""The warnings of what an EPD of insulation would otherwise leave out, or count twice."""

import pytest

from cradleline.rulebooks.registry import RULEBOOKS
from support.epd_cases import company
from support.equivalence import portfolio_for
from support.yaml_rulebooks import switched_on


def foam(retained, agent="hfc_152a", **more):
    return {"made_of": {"eps_beads": 100, agent: (4, {"retained": retained})}, **more}


SPRAYED = {"product_type": "pu_foam_in_situ"}
CASES = {
    "unmetered": foam(0.25),
    "all_lost": foam(0, "difluoroethane"),
    "metered": foam(0.25, meters={"hfc_152a_to_air": 3}),
    "burnt_off": foam(0.25, meters={"hfc_152a_to_air": 0}),
    "all_retained": foam(1),
    "sprayed": foam(0.25, product=SPRAYED, installation={"hfc_152a_to_air": 3}),
    "sprayed_unreported": foam(0.25, product=SPRAYED),
    "electric": {"demolition": {"electricity": (1, "kWh")}},
    "electric_alone": {"demolition": {"electricity": (1, "kWh")}},
    "emitting": foam(1, demolition={"hfc_152a_to_air": 1}),
    "two_plants": {},
}
MATERIALS = "material,family,lhv_mj_per_kg\nhfc_152a,plastic,12\ndifluoroethane,plastic,12\n"


@pytest.fixture(scope="module")
def findings():
    tables = company(CASES, MATERIALS, product_type="xps_board")
    del tables["waste_routes"]
    for name in ("electric", "emitting"):
        row = f"\n{name},demolition,diesel,0,kg"
        assert row in tables["site_activities"]
        tables["site_activities"] = tables["site_activities"].replace(row, "")
    header, *rows = tables["recipes"].splitlines()
    is_of_one_plant = [row.startswith("paper") and ",two_plants" in row for row in rows]
    rows = [
        row + (",works" if one else ",") for row, one in zip(rows, is_of_one_plant, strict=True)
    ]
    tables["recipes"] = "\n".join([header + ",plant_id", *rows, ""])
    tables["plants"] += "annex,DE\n"
    tables["production"] += "two_plants,annex,2025,kg,100\n"
    tables["meters"] += "two_plants,annex,2025,MJ,electricity,0\n"
    rulebook = switched_on(RULEBOOKS["epd-insulation"], borrow_scenarios_from="pefcr-insulation")
    return rulebook.check(portfolio_for(rulebook, tables)).filter(severity="warning")


def test_a_blowing_agent_that_is_neither_retained_nor_emitted(findings):
    found = findings.filter(check="blowing_agent_lost")["product_id"]
    assert sorted(found) == ["all_lost", "sprayed_unreported", "unmetered"]


def test_borrowed_diesel_beside_the_companys_electricity(findings):
    assert findings.filter(check="default_on_top")["product_id"].to_list() == ["electric"]


def test_a_plant_whose_recipe_has_no_packaging(findings):
    (message,) = findings.filter(check="mandatory_data")["message"]
    assert "two_plants lists no packaging at annex" in message
