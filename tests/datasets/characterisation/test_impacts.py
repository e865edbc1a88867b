"""Small inventories whose results can be worked out in the head."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.model.errors import StudyError
from support.background import CO2, LEGACY_CO2, LEGACY_UPTAKE, ONE, characterised
from support.ilcd import ENERGY, exchange, flow, method, process

CASES = {
    "reference of 3.6 MJ": (
        [exchange("power", "Output", 3.6), exchange(CO2, "Output", 0.72)],
        "climate_change",
        0.2,
    ),
    "input as reference": (
        [exchange("waste", "Input", 1000), exchange(CO2, "Output", 500)],
        "climate_change",
        0.5,
    ),
    "a flow's mean value of 20 is no factor": (
        [exchange("crate", "Output", 2), exchange(CO2, "Output", 80)],
        "climate_change",
        40,
    ),
    "input with an input factor": ([ONE, exchange("water", "Input", 2)], "water_use", 85.9),
    "opposed exchange": (
        [ONE, exchange("water", "Input", 3), exchange("water", "Output", 1)],
        "water_use",
        85.9,
    ),
    "negative amount": ([ONE, exchange(CO2, "Output", -2)], "climate_change", -2),
    "transformation is never negated": ([ONE, exchange("to-city", "Input", 2)], "land_use", 200),
    "regional factor": ([ONE, exchange("so2", "Output", 1, "de")], "acidification", 2.281),
    "region without a factor": ([ONE, exchange("so2", "Output", 1, "RER")], "acidification", 1.31),
    "NA is Namibia": ([ONE, exchange("water", "Input", 1, "NA")], "water_use", 7),
    "no direction": ([ONE, exchange("water", None, 1)], "water_use", 42.95),
    "flow without a factor": ([ONE, exchange("harmless", "Output", 9)], "climate_change", 0),
    "legacy carbon dioxide": ([ONE, exchange(LEGACY_CO2, "Output", 3)], "climate_change", 3),
    "no amount, with a factor": (
        [ONE, exchange(CO2, "Output", 1), exchange(CO2, "Output", None)],
        "climate_change",
        None,
    ),
    "no amount, without one": (
        [ONE, exchange(CO2, "Output", 1), exchange("so2", "Output", None)],
        "climate_change",
        1,
    ),
    "indicator not loaded": ([ONE, exchange(CO2, "Output", 1)], "ozone_depletion", None),
}


@pytest.fixture(scope="module")
def cases():
    return characterised(*(process(name, *case[0]) for name, case in CASES.items()))


@pytest.mark.parametrize("name", CASES)
def test_impact_per_unit(cases, name):
    _, indicator, expected = CASES[name]
    assert cases.impacts.filter(dataset=name.lower())[indicator].item() == pytest.approx(expected)


def test_doubtful_exchanges_are_reported(cases):
    assert set(cases.findings.select("check", "subject").rows()) >= {
        ("opposed_exchange", "opposed exchange"),
        ("exchange_without_direction", "no direction"),
        ("exchange_without_amount", "no amount, without one"),
        ("legacy_carbon_mapped", "legacy carbon dioxide"),
    }


def test_the_datasets_own_location_selects_no_factor():
    place = '<geography><locationOfOperationSupplyOrProduction location="DE"/></geography>'
    result = characterised(process("p", ONE, exchange("so2", "Output", 1), information=place))
    assert result.impacts["acidification"].item() == 1.31


def test_what_cannot_be_characterised_has_a_reason_and_no_result():
    co2 = exchange(CO2, "Output", 1)
    results = "<LCIAResults><LCIAResult><meanAmount>5</meanAmount></LCIAResult></LCIAResults>"
    refused = {
        "no reference flow": process("a", ONE, co2, references=()),
        "several reference flows": process("b", ONE, ONE, co2, references=(0, 1)),
        "not among its exchanges": process("c", ONE, co2, references=(9,)),
        "no amount above zero": process("d", exchange("product", "Output", 0), co2),
        "unit of its reference flow": process("e", exchange("absent", "Output", 1), co2),
        "results are of no known method": process("f", ONE, more=results),
        "no exchange but": process("g", ONE),
    }
    result = characterised(*refused.values())
    assert result.impacts.is_empty()
    messages = result.findings.filter(check="not_characterised").sort("subject")["message"]
    assert [words in message for words, message in zip(refused, messages, strict=True)] == [
        True
    ] * 7


def test_a_unit_process_with_open_inputs_is_not_terminated():
    exchanges = ONE, exchange(CO2, "Output", 1), exchange("power", "Input", 5)
    unit = "Unit process, black box"
    result = characterised(
        process("open", *exchanges, kind=unit),
        process("closed", *exchanges[:2], kind=unit),
        process("aggregated", *exchanges),
    )
    assert result.impacts["terminated"].to_list() == [False, True, True]


def test_unknown_flows_are_reported_until_they_are_mapped():
    dataset = process("p", ONE, exchange("strange", "Output", 2), exchange("harmless", "Output", 1))
    assert characterised(dataset).findings.filter(check="unknown_flow")["subject"].to_list() == [
        "strange"
    ]
    mapped = characterised(dataset, flow_map=f"strange,{CO2},10,\nstrange,so2,0.5,\n")
    assert mapped.impacts.select("climate_change", "acidification").row(0) == (20, 1.31)
    assert mapped.findings.filter(check="unknown_flow").is_empty()


def test_the_studys_map_overrides_the_shipped_one():
    dataset = process("p", ONE, exchange(LEGACY_CO2, "Output", 3))
    result = characterised(dataset, flow_map=f"{LEGACY_CO2},harmless,,\n")
    assert result.impacts["climate_change"].item() == 0


def test_a_mapped_release_beside_a_large_uptake_is_reported():
    release = exchange(LEGACY_CO2, "Output", 1)
    result = characterised(
        process("wood", ONE, release, exchange(LEGACY_UPTAKE, "Input", 0.9)),
        process("coal", ONE, release, exchange(LEGACY_UPTAKE, "Input", 0.01)),
    )
    assert result.findings.filter(check="biogenic_as_fossil")["subject"].to_list() == ["wood"]


def test_a_flow_in_another_dimension_than_the_methods_gives_no_number():
    result = characterised(flow("water"), process("p", ONE, exchange("water", "Input", 1000)))
    assert result.impacts.select("water_use", "climate_change").row(0) == (None, 0)
    assert "flow_unit_conflict" in result.findings["check"]


def test_bindings_get_the_newest_version():
    versions = {"01.09.000": 1, "02.00.000": 2, "01.10.000": 3}
    result = characterised(
        *(process("p", ONE, exchange(CO2, "Output", kg), version=v) for v, kg in versions.items())
    )
    assert result.impacts.height == 3
    assert result.find("p", "ef-3.1")["climate_change"].to_list() == [2]
    assert "repeated_dataset" in result.findings["check"]


@pytest.mark.parametrize(
    ("named", "dataset"),
    [
        ("ef-3.0", method("climate_change", (CO2, "Output", 4), ef="ef-3.0")),
        ("ef-2.0", method("climate_change", (CO2, "Output", 4), ef="ef-2.0")),
        ("ef-2.0", method(None, (CO2, "Output", 4), uuid="unlisted", name="Climate Change")),
    ],
)
def test_other_ef_versions(named, dataset):
    result = characterised(
        process("p", ONE, exchange(CO2, "Output", 2)), package=[dataset], named=named
    )
    assert result.impacts.select("method", "climate_change").rows() == [(named, 8)]


def test_a_package_under_the_wrong_version_stops_the_run():
    with pytest.raises(StudyError, match=r"belongs to ef-3\.1"):
        characterised(named="ef-3.0")


def test_methods_of_a_source_without_a_version_are_not_used():
    result = characterised(process("p", ONE, exchange(CO2, "Output", 2)), named=None)
    assert result.impacts.is_empty()
    assert result.findings.filter(check="method_not_named")["file"].to_list() == ["method.zip"]


@given(
    st.floats(1e-3, 1e6),
    st.lists(st.tuples(st.floats(-1e3, 1e3), st.booleans()), min_size=1, max_size=6),
)
def test_the_impact_is_the_signed_sum_per_reference(reference, amounts):
    exchanges = [exchange(CO2, "Output" if out else "Input", kg) for kg, out in amounts]
    result = characterised(process("p", exchange("product", "Output", reference), *exchanges))
    expected = sum(kg if out else -kg for kg, out in amounts) / reference
    assert result.impacts["climate_change"].item() == pytest.approx(expected, abs=1e-9 / reference)


def test_inventory_indicators_are_derived_from_the_flows_that_an_inventory_has():
    fossil, renewable = "Non-renewable energy resources from ground", "Renewable energy resources"
    flows = [
        flow("crude oil", measure=ENERGY, category=fossil),
        flow("hard coal", category=fossil),
        flow("wind", measure=ENERGY, category=renewable),
        flow("river water", category="Resources from water"),
        flow("sea water", category="Resources from water"),
        flow("water, cooling", category="Emissions to fresh water"),
    ]
    taken = {"crude oil": 40, "wind": 2, "river water": 500, "sea water": 900}
    exchanges = [
        ONE,
        exchange("water, cooling", "Output", 300),
        *(exchange(name, "Input", amount) for name, amount in taken.items()),
    ]
    result = characterised(
        *flows,
        process("p", *exchanges),
        process("q", *exchanges, exchange("hard coal", "Input", 1)),
        package=[method("GWP", (CO2, "Output", 1), ef="en15804-a1")],
        named="en15804-a1",
    )
    shown = result.impacts.select("PENRT", "PENRE-oil", "PENRE-coal", "PERE-wind", "FW", "HWD")
    assert shown.rows() == [
        (40, 40, 0, 2, pytest.approx(0.2), None),
        (None, 40, None, 2, pytest.approx(0.2), None),
    ]
