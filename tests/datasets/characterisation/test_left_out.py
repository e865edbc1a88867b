"""What an LCI result lists is linked, cut off, open, or left out and then told of."""

import polars as pl
import pytest

from cradleline.datasets.characterisation.usage import open_flows
from support.background import ONE, characterised
from support.ilcd import ENERGY, VOLUME, flow, model, process, stored, unit_process
from support.inventories import (
    emits,
    flow_property,
    from_sources,
    gives,
    outcome,
    shares,
    takes,
    unit_group,
    warnings_on,
)

PRODUCTS = ["slag", "glue", "SO2 (as a gas)", "cargo", "soil", "exhaust gas"]
BACKGROUND = [
    *(flow(name, "Product flow") for name in PRODUCTS),
    *(flow(name, "Waste flow") for name in ("sludge", "Overburden", "SO2, spent", "waste water")),
    flow("steam", "Product flow", ENERGY),
    flow("gas", "Product flow", VOLUME),
    *(flow(name, "Product flow", "tonnage") for name in ("bulk", "bales")),
    flow_property("tonnage", "tonnes"),
    unit_group("tonnes", "t"),
    process("grid", gives("power", 1), emits(0.1)),
    process("landfill", takes("waste", 1), emits(2)),
]
OPEN, WARNS, DISCLOSED = "not_terminated", "exchange_left_out", "open_exchange"
CASES = {
    "power that the source supplies": (takes("power", 50), OPEN),
    "power as a negative output": (gives("power", -50), OPEN),
    "power without an amount": (takes("power", None), OPEN),
    "a little power": (takes("power", 0.001), WARNS),
    "steam": (takes("steam", 5), WARNS),
    "much glue": (takes("glue", 0.5), WARNS),
    "glue in tonnes": (takes("bulk", 0.0005), WARNS),
    "gas by volume": (takes("gas", 0.005), WARNS),
    "a trace of glue": (takes("glue", 0.001), DISCLOSED),
    "emission as a product": (gives("SO2 (as a gas)", 5), OPEN),
    "emission as a waste": (gives("SO2, spent", 0.001), OPEN),
    "trace of an emission": (gives("SO2 (as a gas)", 1e-9), WARNS),
    "co-product": (gives("slag", 9), WARNS),
    "co-product of energy": (gives("steam", 9), WARNS),
    "small co-product": (gives("slag", 0.01), DISCLOSED),
    "recovered energy": (takes("steam", -2), DISCLOSED),
    "waste that the source treats": (gives("waste", 1), OPEN),
    "ecoinvent's waste": (takes("waste", -1), OPEN),
    "a little waste": (gives("waste", 0.05), WARNS),
    "a trace of waste": (gives("waste", 1e-5), DISCLOSED),
    "much sludge": (gives("sludge", 3), WARNS),
    "some sludge": (gives("sludge", 0.3), DISCLOSED),
    "overburden": (gives("Overburden", 40), DISCLOSED),
}
INVENTORY = emits(1), takes("water", 0.001), gives("so2", 0.001)
OTHERS = [
    process("linked", ONE, takes("power", 50), *INVENTORY),
    process("confirmed", ONE, gives("slag", 9), *INVENTORY, more=stored("en15804-a1", GWP=7)),
    process("allocated", gives("product", 1, shares((0, 25), (1, 75))), gives("slag", 9), emits(8)),
    process("per tonne", gives("bales", 1), takes("glue", 1), *INVENTORY),
    process("pit", gives("soil", 1), emits(1)),
    process("digger", gives("soil", 1), takes("soil", 1), *INVENTORY),
    process("mill", ONE, takes("power", 10), *INVENTORY),
    model("unconnected", ("mill", 1, {}, {})),
    model("half connected", ("mill", 1, {}, {}), ("grid", 5, {"power": 0}, {})),
    unit_process(
        "kiln", gives("cargo", 1), gives("waste water", 3), gives("exhaust gas", 2), emits(1)
    ),
]
LINKS = "linked,power,grid,,\nconfirmed,slag,none,,\n,waste water,none,,\n,exhaust gas,none,,\n"


@pytest.fixture(scope="module")
def cases():
    listing = [process(name, ONE, each, *INVENTORY) for name, (each, _) in CASES.items()]
    return characterised(*BACKGROUND, *listing, *OTHERS, links=LINKS)


def checks_on(datasets, name):
    return set(datasets.findings.filter(subject=name)["check"]) & {OPEN, WARNS, DISCLOSED}


@pytest.mark.parametrize("name", CASES)
def test_each_exchange_has_a_row_and_a_finding_that_fits_its_weight(cases, name):
    check = CASES[name][1]
    assert outcome(cases, name) == (1, check != OPEN)
    assert cases.links.filter(dataset=name)["status"].to_list() == [
        "open" if check == OPEN else "left_out"
    ]
    assert checks_on(cases, name) == {check}


@pytest.mark.parametrize(
    ("name", "kg"),
    [
        ("linked", 1 + 50 * 0.1),
        ("confirmed", 1),
        ("allocated", 8 * 0.25),
        ("per tonne", 1),
        ("digger", 1),
        ("unconnected", 1 + 10 * 0.1),
        ("half connected", 1 + 10 * 0.1),
        ("kiln", 1),
    ],
)
def test_what_is_accounted_for_is_terminated_and_asks_for_nothing(cases, name, kg):
    assert outcome(cases, name) == pytest.approx((kg, True))
    assert not checks_on(cases, name) & {OPEN, WARNS}


def test_a_row_that_confirms_a_cut_off_keeps_the_stored_results(cases):
    assert cases.find("confirmed", "en15804-a1")["GWP"].item() == 7


def test_a_provider_in_another_source_warns_and_changes_no_result():
    result = from_sources(
        own=[
            flow("product", "Product flow"),
            flow("power", "Product flow", ENERGY),
            flow("sludge", "Waste flow"),
            process("mill", ONE, takes("power", 50), *INVENTORY),
            process("incinerator", takes("sludge", 1), gives("power", 9), *INVENTORY),
        ],
        other=[process("grid", gives("power", 1), emits(0.1))],
    )
    assert outcome(result, "mill") == (1, True)
    assert WARNS in warnings_on(result, "mill")
    assert checks_on(result, "incinerator") == {DISCLOSED}


def test_the_open_flows_of_a_dataset_include_those_of_its_providers():
    result = characterised(
        flow("slag", "Product flow"),
        unit_process("grid", gives("power", 1), gives("slag", 1), emits(1)),
        unit_process("mill", ONE, takes("power", 1), gives("waste", 1)),
    )
    assert open_flows("mill", [result.links]) == ["waste", "slag"]
    assert open_flows("mill", [pl.DataFrame()]) == []
