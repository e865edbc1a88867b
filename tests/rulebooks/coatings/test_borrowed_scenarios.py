"""A maker with PEF data alone borrows the rest from section 6 of the paints PEFCR."""

import polars as pl
import pytest

from cradleline.rulebooks.paints.rulebook import Paints
from cradleline.rulebooks.paints.settings import PaintSettings
from support.coatings import BORROWING, company, rulebook
from support.epd_cases import Scored, landfilled
from support.equivalence import portfolio_for

BLANK = {"production_loss": None, "installation_loss": None, "delivery_km": None}
PEF_DATA = {
    "product": BLANK | {"quality_level": "Q2"},
    "packed_in": {"pe_film": 5},
    "distance_km": None,
    "meters": {"electricity": 20, "non_hazardous_waste": 3, "hazardous_waste": 1},
    "biocide": {"g_per_kg": 2},
    "routes": [],
    "on_site": [],
}
CASES = {
    "wood": PEF_DATA,
    "wall": PEF_DATA | {"product": PEF_DATA["product"] | {"product_type": "paint_indoor_wall"}},
    "own_leg": PEF_DATA
    | {"transport": [{"cargo": "to_rdc", "share": 0.4, "lorry_km": 100, "load_rate": 0.65}]},
    "own_film": PEF_DATA | {"routes": [landfilled("product", km=10)]},
    "own_shares": PEF_DATA | {"biocide": {"g_per_kg": 2, "leached": 0.25}},
    "base": PEF_DATA | {"product": BLANK | {"product_type": "intermediate"}, "packed_in": {}},
    "tinted": PEF_DATA | {"made_of": {"base": 100}},
}
GROSS = {"alkyd_resin": 49.5, "white_spirit": 22, "titanium_dioxide": 27.5, "tap_water": 11}
LORRY, LEFT = 0.1 * 0.5 / 0.64, 11 / 89


@pytest.fixture(scope="module")
def scored(offers):
    cases = CASES | {"gross": PEF_DATA | {"made_of": GROSS}}
    return Scored(rulebook(**BORROWING), company(cases), offers)


def test_an_outdoor_wood_paint_module_by_module(scored):
    materials = 1.03 * 2.2501
    supply = 1.03 * 0.9 * 0.46 * LORRY
    wastes = 0.03 * (0.45 * 1.1 + 0.55 * 0.03) + 0.01 * (0.45 * 2 + 0.55 * 0.1) + 0.04 * 0.08 * 0.1
    plant = 0.2 * 0.5 + wastes + 0.05 * (2 + 0.25 * LORRY)
    delivery = 1.05 * (0.35 + 0.37) * LORRY
    leftovers = LEFT * (0.08 * 0.1 + 0.45 * 1.1 + 0.55 * 0.03)
    packaging = 0.05 * (1 + LEFT) * (0.08 * 0.1 + 0.45 * 3 + 0.55 * 0.07)
    film = 0.7 - 0.002
    credited_kg = 0.45 * (film + LEFT + 0.05 * (1 + LEFT))
    expected = {
        "A1": materials,
        "A2": supply,
        "A3": plant,
        "A4": delivery,
        "A5": LEFT * (materials + supply + plant + delivery) + leftovers + packaging,
        "C1": 0,
        "C2": film * 0.08 * 0.1,
        "C3": film * 1.1,
        "C4": 0,
        "D": -credited_kg * (1.01 * 0.1 + 2.16 * 0.06),
    }
    found = {module: scored.value("wood", "GWP-fossil", module) for module in expected}
    assert found == pytest.approx(expected)


def test_all_is_complete_and_balanced(scored):
    assert not scored.results["missing"].any()
    assert scored.inventory.gaps.is_empty()
    assert scored.open_balances() == set()


@pytest.mark.parametrize(
    ("product", "in_use", "from_film"), [("wood", 2, 0), ("wall", 0, 2), ("own_shares", 0.5, 0)]
)
def test_biocides_leach_where_the_pefcr_has_them(scored, product, in_use, from_film):
    found = [scored.value(product, "ETP-fw", module) for module in ("A5", "B1", "C4")]
    assert found == pytest.approx([LEFT * 0.55 * 2, in_use, from_film])


def test_the_companys_own_data_goes_first(scored):
    by_default = (0.6 * 0.35 + 0.37) * LORRY
    own = 0.4 * 0.1 * 0.1 * 0.5 / (0.65 / 1.3)
    assert scored.value("own_leg", "GWP-fossil", "A4") == pytest.approx(1.05 * (by_default + own))
    assert scored.value("own_film", "GWP-fossil", "C4") == pytest.approx(0.698 * 0.03)
    assert scored.value("own_film", "GWP-fossil", "A5") == scored.value("wood", "GWP-fossil", "A5")


def test_a_recipe_that_holds_its_loss_borrows_none(scored):
    assert scored.value("gross", "GWP-fossil", "A1") == pytest.approx(1.1 * 2.2501)


def test_every_borrowed_scenario_is_cited(scored):
    rows = scored.inventory.parameters.filter(
        pl.col("parameter").str.starts_with("default_"), product_id="wood"
    )
    assert rows["text"].str.starts_with("PEFCR Decorative Paints v1.0, 6.").all()
    assert {name.removeprefix("default_") for name in rows["parameter"]} == {
        "production_loss",
        "treatment_of_plant_waste",
        "ingredient_supply",
        "packaging_supply",
        "delivery",
        "installation_loss",
        "leaching_of_biocides",
        "demolition_diesel",
        "end_of_life_of_product",
        "end_of_life_of_installation_waste",
        "end_of_life_of_pe_film",
    }


def test_a_kilogram_takes_the_same_ingredients_as_under_the_pefcr(scored):
    paints = Paints(PaintSettings(method="ef-3.1"))
    pef = paints.inventory(portfolio_for(paints, company(CASES)))
    is_resin = pl.col("activity") == "alkyd_resin"
    for product, per_kg in (("wood", 0.45 * 1.03), ("tinted", 0.45 * 1.03**2)):
        made_kg = pef.assessments.filter(product_id=product)["supplied_kg"].item()
        under_pef = pef.lines.filter(is_resin, product_id=product)["amount"].sum() / made_kg
        lines = scored.inventory.lines.filter(is_resin, product_id=product, module="A1")
        assert [lines["amount"].sum(), under_pef] == pytest.approx([per_kg, per_kg])


def test_without_materials_only_what_depends_on_them_is_incomplete(scored, offers):
    tables = company(CASES) | {"materials": "material\n"}
    bare = Scored(rulebook(borrow_scenarios_from="pefcr-paints"), tables, offers)
    assert set(bare.results.filter("missing")["indicator"]) == {
        *("GWP-total", "GWP-biogenic", "PERE", "PERM", "PERT", "PENRE", "PENRM", "PENRT")
    }
    assert bare.about("unknown_material") == {"alkyd_resin", "white_spirit"}
    for modules in ("[ABC]", "D"):
        assert bare.values("wood", "GWP-fossil POCP EEE", modules) == pytest.approx(
            scored.values("wood", "GWP-fossil POCP EEE", modules)
        )


def test_a_route_for_the_delivery_of_an_epd_is_left_out_of_the_pef_with_a_warning():
    routed = PEF_DATA | {"transport": [{"cargo": "product", "lorry_km": 100}]}
    paints = Paints(PaintSettings(method="ef-3.1"))
    portfolio = portfolio_for(paints, company({"routed": routed}))
    found = paints.check(portfolio).filter(column="cargo")
    assert found.select("severity", "check").rows() == [("warning", "value_ignored")]
    lines = paints.inventory(portfolio).lines.filter(stage="3a", activity="lorry")
    plain = paints.inventory(portfolio_for(paints, company({"plain": PEF_DATA}))).lines
    assert lines["amount"].sum() == plain.filter(stage="3a", activity="lorry")["amount"].sum() > 0


def test_a_landfilled_production_loss_needs_the_studys_converted_share_too(offers):
    at_gate = rulebook(borrow_scenarios_from="pefcr-paints", scope="cradle_to_gate")
    scored = Scored(at_gate, company({"wood": PEF_DATA}), offers)
    assert scored.values("wood", "PERM PENRE", "A3") == [None, None]
    assert scored.value("wood", "PERM", "A1") == pytest.approx(1.03 * 0.45 * 15)
    assert scored.about("landfill_conversion", "product_id") == {"wood"}
