"""Bindings that set a dataset's parameters, providers or modules."""

import polars as pl
import pytest

from support import ilcd
from support.background import CO2, ONE, OWN_FLOWS, PACKAGE
from support.ilcd import exchange, flow, parameters, process, stored, times, unit_process
from support.studies import DATASETS, bindings, climate, company, run_study, statuses, total

pytestmark = pytest.mark.xdist_group("adapted")

TKM = "838aaa20-0117-11db-92e3-0800200c9a66"
LIBRARY = [
    *PACKAGE,
    *OWN_FLOWS,
    flow("haulage", "Product flow", TKM),
    flow("fuel", "Product flow"),
    process("diesel", exchange("fuel", "Output", 1), exchange(CO2, "Output", 0.5)),
    unit_process(
        "truck",
        exchange("haulage", "Output", 1),
        exchange("fuel", "Input", 1, more=times("burnt")),
        exchange(CO2, "Output", 3, more=times("burnt")),
        information=parameters(
            utilisation=85,
            payload=20,
            idle=1,
            burnt=("(0.2 + 0.001*utilisation)/(payload*utilisation/100)", None),
        ),
    ),
    process("grid", exchange("power", "Output", 1), exchange(CO2, "Output", 0.2)),
    unit_process(
        "resin",
        ONE,
        exchange(CO2, "Output", 1),
        exchange("power", "Input", 10),
        exchange("haulage", "Input", 2),
    ),
    *(flow(name, "Product flow") for name in "ab"),
    unit_process(
        "looped",
        exchange("a", "Output", 1),
        exchange(CO2, "Output", 1),
        exchange("b", "Input", 1, more=times("share")),
        information=parameters(share=0.2),
    ),
    unit_process(
        "helper",
        exchange("b", "Output", 1),
        exchange(CO2, "Output", 2),
        exchange("a", "Input", 0.4),
    ),
    process("declared", exchange("crate", "Output", 1), more=stored("ef-3.1", climate_change=50)),
    process(
        "epd",
        exchange("crate", "Output", 1),
        kind="EPD",
        more=stored("en15804-a1", GWP={"A1-A3": 9}),
    ),
]
COLUMNS = "activity,dataset,parameters,electricity_dataset,transport_dataset,transport_tkm,module\n"
ROUTES = """\
product_id,cargo,lorry_km,load_rate,empty_returns
wall,binder,100,0.3,0
trim,binder,100,0.9,0
"""
OWN = {
    "plain": "binder,resin,,,,,",
    "loaded": "lorry,truck,,,,,",
    "heavier": "lorry,truck,Payload=25; utilisation=min(utilisation*100; 50),,,,",
    "replaced": "binder,resin,,electricity,lorry,5,",
    "looped": "binder,looped,share=0.5,,,,",
    "declared": "binder,declared,,,,,",
    "other_method": "binder,epd,,,,,",
}
REFUSED = {
    "misspelt": ("lorry,truck,payloud=25,,,,", "parameters", "Did you mean 'payload'"),
    "idle": ("lorry,truck,idle=2,,,,", "parameters", "no exchange that depends on idle"),
    "comma": ('lorry,truck,"payload=22,5",,,,', "parameters", "decimal point"),
    "zero": ("lorry,truck,payload=0,,,,", "parameters", "no results with these"),
    "negative": ("lorry,truck,payload=-5,,,,", "parameters", "no results with these"),
    "fraction": ("lorry,truck,utilisation=0.5,,,,", "parameters", "in percent"),
    "aggregated": (
        "binder,diesel,,electricity,,,",
        "electricity_dataset",
        "no input of electricity",
    ),
    "dimension": ("binder,resin,,binder,,,", "electricity_dataset", "counted in kg"),
    "results": ("binder,binder,payload=1,,,,", "parameters", "no inventory"),
    "modules": ("binder,binder,,,,,C4", "module", "has no modules"),
}


def truck(utilisation, payload=20):
    return 3.5 * (0.2 + 0.1 * utilisation) / (payload * utilisation)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("adapted")
    ilcd.write_zip(
        folder / "data.zip",
        *(each.replace("<baseName>power", "<baseName>Electricity") for each in LIBRARY),
    )
    own = OWN | {name: row for name, (row, _, _) in REFUSED.items()}
    companies = {
        name: company(bindings=f"{COLUMNS}{row}\n", transport=ROUTES) for name, row in own.items()
    }
    private = "dataset,unit,method,climate_change\nown,kg,ef-3.1,1\n"
    companies["bad_link"] = company(
        bindings=COLUMNS + "binder,mine,,,,,\n", links="flow,provider\npower,\n"
    ) | {
        "datasets/own.csv": private,
        "datasets/mine.xml": unit_process("mine", ONE, exchange("power", "Input", 1)),
    }
    sources = ["impacts.csv", {"path": "data.zip", "method": "ef-3.1"}]
    return run_study(folder, companies, sources=sources, files={"bindings.csv": bindings(DATASETS)})


def hauled(run, owner, product):
    lines = run.table("inventory", owner).filter(product_id=product, stage="1c")
    return lines.select("amount", "utilisation").rows()


@pytest.mark.parametrize("product", ["wall", "trim"])
def test_a_lorry_is_evaluated_at_each_load_and_gets_its_fuel(run, product):
    lines = hauled(run, "loaded", product)
    assert {"wall": 0.3, "trim": 0.9}[product] in dict(lines).values()
    expected = sum(tkm * truck(load) for tkm, load in lines)
    assert climate(run, "loaded", product, stage="1c") == pytest.approx(expected)
    checks = set(run.table("findings", "loaded").filter(subject="lorry")["check"])
    assert not checks & {"utilisation_scaled", "utilisation_unknown", "includes_not_stated"}


def test_a_binding_sets_parameters(run):
    expected = sum(tkm * truck(min(load, 0.5), 25) for tkm, load in hauled(run, "heavier", "wall"))
    assert climate(run, "heavier", "wall", stage="1c") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("owner", "per_kg"),
    [
        ("plain", 1 + 10 * 0.2 + 2 * truck(0.85)),
        ("replaced", 1 + 10 * 0.1 + 5 * 0.06),
        ("declared", 50),
        ("looped", (1 + 0.5 * 2) / (1 - 0.5 * 0.4)),
    ],
)
def test_a_material_with_its_providers(run, owner, per_kg):
    kg = total(run.table("inventory", owner), product_id="trim", activity="binder")
    assert climate(run, owner, "trim", stage="1a") == pytest.approx(kg * per_kg)
    assert statuses(run, owner)["trim"] == "ok"


def test_the_inventory_says_what_was_replaced(run):
    adapted = run.table("inventory", "replaced").filter(activity="binder")["adapted"][0]
    assert adapted == (
        "electricity_dataset=electricity for Electricity; transport_dataset=lorry for haulage; "
        "transport_tkm=5.0 for haulage"
    )


def test_results_of_another_method_are_not_used(run):
    assessment = run.table("findings", "other_method").filter(check="dataset_not_found")
    assert "results of en15804-a1 but none of ef-3.1" in assessment["message"].item()
    assert set(statuses(run, "other_method").values()) == {"incomplete"}


@pytest.mark.parametrize("owner", REFUSED)
def test_a_setting_that_cannot_apply_rejects_instead_of_being_ignored(run, owner):
    _, column, words = REFUSED[owner]
    found = run.table("findings", owner).filter(check="binding_not_applicable")
    assert found.select("row", "column").unique().rows() == [(2, column)]
    assert words in found["message"][0]
    assert set(statuses(run, owner).values()) == {"rejected"}


def test_a_companys_bad_link_rejects_the_users_of_its_inventories(run):
    rejected = run.table("assessments", "bad_link").filter(pl.col("status") == "rejected")
    assert rejected["reason"].str.contains("links.csv, row 2, column provider").sum() == 3
