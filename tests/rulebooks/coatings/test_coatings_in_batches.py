"""A coating's results and disclosures are the same in whichever batch it is calculated."""

import polars as pl
import pytest

from support import studies
from support.coatings import BORROWING, company, rulebook
from support.equivalence import differences, sums

PEF_DATA = {
    "product": {"production_loss": None},
    "distance_km": None,
    "meters": {"non_hazardous_waste": 2},
}
CASES = {
    "paste": PEF_DATA | {"product": {"production_loss": None, "product_type": "intermediate"}},
    "varnish": {"product": {"product_type": "other_coating"}, "made_of": {"paste": 100}},
    "white": PEF_DATA,
    "tinted": {"made_of": {"white": 100}},
}


def inventory_of(*products, tables=None):
    whole = studies.portfolio(tables or company(CASES))
    return rulebook(**BORROWING).inventory(whole.detached(pl.DataFrame({"product_id": products})))


@pytest.fixture(scope="module")
def together():
    return inventory_of("varnish", "white", "tinted")


@pytest.mark.parametrize("product", ["varnish", "tinted"])
def test_an_intermediate_takes_its_borrowed_defaults_in_any_batch(together, product):
    alone = inventory_of(product)
    amounts = sums(alone.lines, ("module", "activity"))
    assert amounts["A1", "alkyd_resin"] == pytest.approx(0.45 * 1.03)
    assert amounts["A2", "lorry"] == pytest.approx(0.9 * 1.03 * 0.46)
    assert amounts["A3", "landfill_paint"] == pytest.approx(0.02 * 0.55)
    assert differences(alone.lines, together.lines.filter(product_id=product)) == {}
    for inventory in (alone, together):
        assert set(inventory.parameters.filter(product_id=product)["parameter"]) >= {
            "default_ingredient_supply",
            "default_production_loss_of_intermediates",
            "default_treatment_of_plant_waste_of_intermediates",
        }


def test_a_paste_from_one_of_two_plants_goes_the_borrowed_distance_only_to_the_other():
    paint = {"made_of": {"paste": 100}, "distance_km": None}
    tables = company({"paste": CASES["paste"] | {"distance_km": 0}, "paint": paint})
    tables["production"] += "paint,paste,2025,300,kg\n"
    inventory = inventory_of("paint", tables=tables)
    assert inventory.gaps.is_empty()
    assert sums(inventory.lines, ("module", "activity"))["A2", "lorry"] == pytest.approx(0.46 / 4)
