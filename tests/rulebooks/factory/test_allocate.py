import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.rulebooks.factory.allocation import AT_PLANT
from support.studies import company, portfolio, total

MASSES = st.floats(0.001, 1e6)


def test_a_products_own_meter_comes_on_top_of_its_share():
    meters = portfolio(company(meters="+north,2025,trim,electricity,20,MWh")).meters()
    assert total(meters, "per_kg", product_id="trim", activity="electricity") == pytest.approx(0.15)
    assert total(meters, "per_kg", product_id="wall", activity="electricity") == pytest.approx(0.1)


def test_volumes_convert_by_density():
    whole = portfolio(company(production=("600,t", "400,m3"), recipes=("40,g/kg", "60,g/l")))
    assert total(whole.output, "made_kg", product_id="wall") == pytest.approx(600_000)
    assert total(whole.recipes(), "kg_per_kg", role="packaging") == pytest.approx(0.04)


def test_other_years_and_idle_plants_do_not_count():
    whole = portfolio(company(production="+north,wall,2024,9000,t\nsouth,wall,2025,0,t"))
    assert whole.output.filter(product_id="wall").select("share", "plant_kg").rows() == [(1, 1e6)]


def test_a_subset_keeps_the_share_of_the_products_left_out():
    wall = portfolio(company()).only(pl.DataFrame({"product_id": ["wall"]}))
    assert total(wall.meters(), "per_kg", activity="electricity") == pytest.approx(0.1)


@given(st.lists(st.tuples(MASSES, MASSES), min_size=1, max_size=5), MASSES, MASSES, MASSES)
def test_allocation_conserves_each_plants_totals(made, north, south, own):
    production = "plant_id,product_id,year,amount,unit\n" + "".join(
        f"north,p{n},2025,{a},t\nsouth,p{n},2025,{b},kg\n" for n, (a, b) in enumerate(made)
    )
    meters = (
        "plant_id,year,product_id,activity,amount,unit\n"
        f"north,2025,,diesel,{north},kg\nsouth,2025,,diesel,{south},kg\nsouth,2025,p0,diesel,{own},kg\n"
    )
    whole = portfolio(company(production=production, meters=meters))
    rows = (
        whole.meters()
        .join(whole.output, AT_PLANT)
        .with_columns(kg=pl.col("per_kg") * pl.col("made_kg"))
    )
    assert total(rows, "kg", plant_id="north") == pytest.approx(north)
    assert total(rows, "kg", plant_id="south") == pytest.approx(south + own)
    assert total(whole.output, "share") == pytest.approx(len(made))
