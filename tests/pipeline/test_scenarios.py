"""Each scenario against a study that is changed in the same way by hand."""

import polars as pl
import pytest

from support.studies import DATASETS, company, run_study

pytestmark = pytest.mark.xdist_group("scenarios")

WITH_WIND = DATASETS | {"wind": ("MJ", 0.01, ",,"), "chalk": ("kg", 0.05, ",,")}
TWO_PLANTS = company(
    production="+south,wall,2025,300,t",
    recipes="+wall,south,binder,ingredient,300,g/kg,,",
    bindings="activity,location,dataset\nelectricity,DE,heat_avoided\n",
)
FILES = {
    "scenarios/green/bindings.csv": "activity,dataset\nelectricity,wind\n",
    "scenarios/less pigment/substitutions.csv": "material,replacement,share,factor,product_type\n"
    "pigment,binder,25%,,paint_indoor_wall\npigment,chalk,0.1,,paint_outdoor_wood\n",
    "scenarios/saving/companies/acme/meters.csv": "plant_id,year,activity,amount,unit\n"
    "north,2025,electricity,80,MWh\n",
    "scenarios/broken/substitutions.csv": "material,replacement,share\npigment,chalk,25\n",
}
BY_HAND = {
    "green": (TWO_PLANTS | {"bindings": "activity,dataset\nelectricity,wind\n"}),
    "less pigment": TWO_PLANTS
    | {
        "recipes": TWO_PLANTS["recipes"]
        .replace("binder,ingredient,30,", "binder,ingredient,35,")
        .replace("binder,ingredient,300,", "binder,ingredient,350,")
        .replace("pigment,ingredient,20,", "pigment,ingredient,15,")
        .replace("100,g/kg,,\n", "90,g/kg,,\nfence,,chalk,ingredient,10,g/kg,,\n")
    },
    "saving": company(TWO_PLANTS, meters=("100,MWh", "80,MWh")),
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scenarios")
    return run_study(folder, {"acme": TWO_PLANTS}, files=FILES, datasets=WITH_WIND)


@pytest.fixture(scope="module")
def by_hand(tmp_path_factory):
    companies = BY_HAND | {"declared": TWO_PLANTS}
    return run_study(tmp_path_factory.mktemp("by-hand"), companies, datasets=WITH_WIND)


@pytest.mark.parametrize("name", BY_HAND)
def test_a_scenario_gives_the_results_of_the_changed_study(run, by_hand, name):
    expected = by_hand.table("footprints", name)
    assert run.table("footprints", scenario=name)["value"].to_list() == pytest.approx(
        expected["value"].to_list(), rel=1e-12
    )
    effects = run.table("effects", scenario=name).filter(product_id="wall", indicator="land_use")
    wall = {"product_id": "wall", "indicator": "land_use"}
    assert effects.select("before", "after").row(0) == pytest.approx(
        [
            by_hand.table("footprints", each).filter(**wall)["value"].item()
            for each in ("declared", name)
        ]
    )


def test_the_declared_results_stay_as_they_are_even_beside_a_broken_scenario(run, by_hand):
    assert (
        run.table("footprints")
        .drop("company")
        .equals(by_hand.table("footprints", "declared").drop("company"))
    )
    assert (run.exit_status, run.scenarios) == (0, sorted(BY_HAND))
    message = run.table("findings").filter(pl.col("check") == "scenario_failed")["message"].item()
    assert "scenarios/broken/substitutions.csv, row 2, column share" in message
