"""The same plant data gives the same factory quantities wherever the rulebooks' rules agree.

The product is made at two plants, from a base that a third plant makes from a resin of its own.
Every expected amount is per kilogram at the factory gate, and is worked out by hand.
"""

import polars as pl
import pytest

from cradleline.rulebooks.insulation.rulebook import Insulation
from cradleline.rulebooks.insulation.settings import InsulationSettings
from cradleline.rulebooks.paints.rulebook import Paints
from cradleline.rulebooks.paints.settings import PaintSettings
from support import studies
from support.epd_cases import FOAM

PLANT_DATA = {
    "recipes": """\
product_id,material,role,amount,unit,recycled_content,distance_km,delivered_in
item,base,ingredient,0.5,kg/kg,,200,bulk
item,binder,ingredient,0.3,kg/kg,0.25,100,bulk
item,tap_water,ingredient,0.2,kg/kg,,,bulk
item,pe_film,packaging,0.02,kg/kg,0,50,
base,resin,ingredient,0.6,kg/kg,,,bulk
base,pigment,ingredient,0.4,kg/kg,,,bulk
resin,binder_recycled,ingredient,1,kg/kg,,30,bulk
""",
    "plants": "plant_id,country\nnorth,DE\neast,PL\nsouth,IT\n",
    "production": """\
plant_id,product_id,year,amount,unit
north,item,2025,750,t
east,item,2025,250,t
south,base,2025,600,t
south,resin,2025,400,t
""",
    "meters": """\
plant_id,year,product_id,activity,amount,unit
north,2025,,electricity,150,MWh
east,2025,,electricity,100,MWh
south,2025,,electricity,300,MWh
south,2025,resin,heat_natural_gas,800,GJ
""",
    "electricity": """\
plant_id,year,source,activity,amount,unit,conveys_attributes,unique_claim,same_period
south,2025,supplier_product,electricity_wind,100,MWh,yes,yes,yes
""",
    "transport": "product_id,cargo,share,train_km\nbase,pigment,1,700\n",
}
PRODUCTS = """\
product_id,product_type,production_loss,density_kg_per_m3,density_kg_per_l,coverage_m2_per_l,\
voc_g_per_l,dry_mass_g_per_kg,quality_level,lambda_w_per_mk,service_life_years,installation_loss
item,{},0,100,0.1,10,0,800,Q1,0.04,60,0
base,intermediate,0
resin,intermediate,0
"""
PAINTS = Paints(PaintSettings(method="ef-3.1"))
RULEBOOKS = {
    "paint_indoor_wall": (PAINTS, ("1a", "1b", "1c", "1d", "2a")),
    "eps_board": (Insulation(InsulationSettings(method="ef-3.1")), ("1", "3", "5a", "5b")),
    "mineral_foam": (FOAM, ("A1", "A2", "A3")),
}
BASE, RESIN = 0.5, 0.5 * 0.6


def factory_lines(product_type, rulebook=None, **changes):
    """The lines up to the factory gate, for one kilogram of the product."""
    standard, stages = RULEBOOKS[product_type]
    rulebook = rulebook or standard
    tables = studies.company(PLANT_DATA | {"products": PRODUCTS.format(product_type)}, **changes)
    whole = studies.portfolio(tables)
    inventory = rulebook.inventory(whole.only(whole["products"].filter(product_id="item")))
    supplied_kg = inventory.assessments.filter(variant="default")["supplied_kg"].item()
    lines = inventory.lines.filter(
        pl.col("stage").is_in(stages) | pl.col("module").is_in(stages),
        pl.col("module").ne_missing("D"),
        variant="default",
    )
    return lines.with_columns(pl.col("amount") / supplied_kg)


@pytest.fixture(scope="module", params=RULEBOOKS)
def lines(request):
    return factory_lines(request.param)


def amounts(lines, by, **where):
    return dict(lines.filter(**where).group_by(by).agg(pl.col("amount").sum()).rows())


def test_virgin_materials(lines):
    assert amounts(lines, "activity", rule="virgin_material") == pytest.approx(
        {"binder": 0.3 * 0.75, "tap_water": 0.2, "pigment": BASE * 0.4, "pe_film": 0.02}
    )


def test_recycled_materials_come_in_the_same_proportion(lines):
    """The rulebooks differ in the share of their burden that recycled materials carry."""
    recycled = amounts(lines, "intermediate", rule="recycled_material")
    assert recycled["resin"] / recycled[None] == pytest.approx(RESIN / (0.3 * 0.25))


def test_electricity_by_country_and_source(lines):
    at_south = (BASE + RESIN) * 0.3
    assert amounts(lines, "location", rule="electricity_residual_mix") == pytest.approx(
        {"DE": 0.15, "PL": 0.1, "IT": at_south * 2 / 3}
    )
    assert amounts(lines, "location", activity="electricity_wind") == pytest.approx(
        {"IT": at_south / 3}
    )


def test_an_intermediates_own_meter_is_shared_by_its_users_plants(lines):
    assert amounts(lines, "plant_id", activity="heat_natural_gas") == pytest.approx(
        {"north": RESIN * 2 * 0.75, "east": RESIN * 2 * 0.25}
    )


def test_inbound_transport(lines):
    by_lorry = 0.5 * 200 + 0.3 * 100 + 0.02 * 50 + RESIN * 30
    assert amounts(lines, "activity", rule="transport") == pytest.approx(
        {"lorry": by_lorry / 1000, "train": BASE * 0.4 * 700 / 1000}
    )


@pytest.mark.parametrize(
    ("product_type", "tkm"),
    [("paint_indoor_wall", None), ("eps_board", 0.2 * 0.04), ("mineral_foam", 0.2 * 0.04)],
)
def test_water_takes_the_companys_route_unless_the_rulebook_never_hauls_it(product_type, tkm):
    routes = "product_id,cargo,barge_km\nitem,tap_water,40\n"
    hauled = amounts(factory_lines(product_type, transport=routes), "activity", rule="transport")
    assert hauled.get("barge") == pytest.approx(tkm)


def test_a_default_packaging_counts_as_the_same_row_of_a_recipe_does():
    packaging = [{"activity": "pe_film_recycled", "amount": 20, "unit": "g"}]
    by_setting = Paints(PaintSettings(method="ef-3.1", packaging=packaging))
    own_row = "item,pe_film,packaging,0.02,kg/kg,0,50,\n"
    recycled_row = "item,pe_film_recycled,packaging,0.02,kg/kg,,,\n"
    for lines in (
        factory_lines("paint_indoor_wall", recipes=(own_row, recycled_row)),
        factory_lines("paint_indoor_wall", by_setting, recipes=(own_row, "")),
    ):
        # A = 0.5 and Qsin/Qp = 0.75 for PE film (table 17 of the insulation PEFCR).
        assert amounts(lines, "activity", stage="1b") == pytest.approx(
            {"pe_film_recycled": 0.02 * 0.5, "pe_film": 0.02 * 0.5 * 0.75}
        )


@pytest.mark.parametrize(
    ("product_type", "is_added"),
    [("paint_indoor_wall", True), ("eps_board", False), ("mineral_foam", False)],
)
def test_a_production_loss_is_either_added_or_reported_as_ignored(product_type, is_added):
    products = PRODUCTS.format(product_type).replace("base,intermediate,0", "base,intermediate,0.1")
    lines = factory_lines(product_type, products=products)
    pigment_kg = amounts(lines, "activity", rule="virgin_material")["pigment"]
    assert pigment_kg == pytest.approx(BASE * 0.4 * (1.1 if is_added else 1))

    whole = studies.portfolio(PLANT_DATA | {"products": products})
    intermediates = whole.only(whole["products"].filter(product_type="intermediate"))
    found = RULEBOOKS[product_type][0].check_intermediates(intermediates)
    ignored = found.filter(check="value_ignored", column="production_loss")
    assert ignored["product_id"].to_list() == ([] if is_added else ["base"])
