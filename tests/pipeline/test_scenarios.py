"""Each scenario against a study that is changed in the same way by hand."""

import polars as pl
import pytest

from cradleline.model.frames import conform, empty
from cradleline.model.tables.inputs import SUBSTITUTIONS
from cradleline.model.tables.plant import PRODUCTS, RECIPES
from cradleline.readers.input_tables import schemas
from cradleline.rulebooks.input_tables import SHIPPED_TABLES
from cradleline.study.scenarios import substituted
from support.studies import DATASETS, company, run_study

pytestmark = pytest.mark.xdist_group("scenarios")

WITH_WIND = DATASETS | {
    "wind": ("MJ", 0.01, ",,"),
    "chalk": ("kg", 0.05, ",,"),
    "twin": DATASETS["pigment"],
}
TWO_PLANTS = company(
    production="+south,wall,2025,300,t",
    recipes="+wall,south,binder,ingredient,300,g/kg,,",
    bindings="activity,location,dataset\nelectricity,DE,heat_avoided\nbinder,,pigment\n",
    transport="product_id,cargo,lorry_km\nwall,pigment,9000\n",
)
FILES = {
    "scenarios/green/bindings.csv": "activity,dataset\nelectricity,wind\n",
    "scenarios/less pigment/substitutions.csv": "material,replacement,share,factor,product_type\n"
    "pigment,binder,25%,,paint_indoor_wall\npigment,chalk,0.1,,paint_outdoor_wood\n",
    "scenarios/in DE/bindings.csv": "activity,location,dataset\nbinder,DE,chalk\nbindr,,chalk\n",
    "scenarios/recycled/substitutions.csv": "material,replacement,share,recycled_content\n"
    "polypropylene,polypropylene,50%,100%\n",
    "scenarios/same/substitutions.csv": "material,replacement\npigment,twin\n",
    "scenarios/saving/companies/acme/meters.csv": "plant_id,year,activity,amount,unit\n"
    "North,2025,electricity,80,MWh\n",
    "scenarios/gap/bindings.csv": "activity,dataset\ntap_water,none\n",
    "scenarios/broken/substitutions.csv": "material,replacement,share\npigment,chalk,25\n",
}
BY_HAND = {
    "green": (TWO_PLANTS | {"bindings": "activity,dataset\nelectricity,wind\nbinder,pigment\n"}),
    "in DE": company(TWO_PLANTS, bindings="+binder,DE,chalk"),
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
    assert (run.exit_status, run.scenarios) == (0, sorted([*BY_HAND, "gap", "recycled", "same"]))
    message = run.table("findings").filter(pl.col("check") == "scenario_failed")["message"].item()
    assert "scenarios/broken/substitutions.csv, row 2, column share" in message


def test_a_replacement_comes_the_way_of_what_it_replaces(run):
    assert run.table("footprints", scenario="same")["value"].to_list() == pytest.approx(
        run.table("footprints")["value"].to_list(), rel=1e-12
    )


def test_a_replacement_that_cannot_join_its_row_rejects_the_product(run):
    wall = run.table("assessments", scenario="recycled").filter(product_id="wall")
    assert wall["status"].item() == "rejected"
    messages = run.table("findings", scenario="recycled")["message"]
    assert messages.str.contains("Give that row a recycled_content").any()


def test_a_replacement_joins_its_row_with_a_weighted_recycled_content():
    def table(declared, **cells):
        return conform(pl.DataFrame([cells | {"file": "f", "row": 2}]), declared.input_schema)

    tables = {name: empty(schema) for name, schema in schemas(SHIPPED_TABLES).items()}
    tables["products"] = table(PRODUCTS, product_id="p")
    row = {"product_id": "p", "material": "pet", "amount": 4.0, "unit": "g/kg"}
    tables["recipes"] = table(RECIPES, **row, role="packaging", recycled_content=0.2)
    change = table(
        SUBSTITUTIONS, material="pet", replacement="pet", share=0.25, recycled_content=1.0
    )
    merged = substituted(tables, change)["recipes"]
    assert merged.select("amount", "recycled_content").rows() == [(4.0, pytest.approx(0.4))]


def test_a_row_without_effect_is_reported(run):
    idle = run.table("findings").filter(check="unused_change")
    assert idle.select("file", "row").rows() == [("scenarios/in DE/bindings.csv", 3)]


def test_a_saving_that_comes_from_a_data_gap_is_warned_of(run):
    found = run.table("findings").filter(check="scenario_data_gap")
    assert found.select("company", "file", "subject").rows() == [
        ("acme", "scenarios/gap", "tap_water")
    ]
