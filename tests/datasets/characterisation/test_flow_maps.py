"""The units of both ends of a flow map."""

import pytest

from support.background import CO2, LEGACY_CO2, ONE, PACKAGE, characterised
from support.flows import in_unit
from support.ilcd import exchange, flow, method, parameters, process, times

RADIATION = [*in_unit("radon", "kBq"), method("ionising_radiation", ("radon", "Output", 10))]

# name: (unit of the dataset's flow, target, typed factor, indicator, result for 1000, check)
CASES = {
    "bq": ("Bq", "radon", "", "ionising_radiation", 10, None),
    "tonnes": ("t", CO2, "", "climate_change", 1e6, None),
    "litres": ("l", "water", "", "water_use", 42.95, None),
    "same-unit": ("kg", CO2, "", "climate_change", 1000, None),
    "conversion-typed": ("Bq", "radon", 0.001, "ionising_radiation", 10, None),
    "carbon-in-grams": ("g", CO2, 0.00367, "climate_change", 3.67, None),
    "density-typed": ("kg", "water", 0.001, "water_use", 42.95, None),
    "unknown-typed": (None, CO2, 1, "climate_change", 1000, None),
    "no-factor-needed": ("m3", "harmless", "", "climate_change", 0, None),
    "across": ("kg", "water", "", "water_use", None, "flow_map_refused"),
    "strange-unit": ("Ci", "radon", "", "ionising_radiation", None, "flow_map_refused"),
    "unknown": (None, CO2, "", "climate_change", 1000, "flow_map_unit_unknown"),
    "one-typed": ("Bq", "radon", 1, "ionising_radiation", 1e4, "flow_map_factor_doubtful"),
    "inverted": ("g", CO2, 1000, "climate_change", 1e6, "flow_map_factor_doubtful"),
    "one-across": ("kg", "water", 1, "water_use", 42950, "flow_map_factor_doubtful"),
}


def _datasets(name, unit, target):
    """The flow, a dataset with 1000 of it, and one in which a parameter gives that amount."""
    direction = "Input" if target == "water" else "Output"
    yield from in_unit(f"{name}-flow", unit) if unit else [flow(f"{name}-flow", measure="absent")]
    yield process(name, ONE, exchange(f"{name}-flow", direction, 1000))
    varying = exchange(f"{name}-flow", direction, 250, more=times("x"))
    yield process(f"{name}-varying", ONE, varying, information=parameters(x=4))


@pytest.fixture(scope="module")
def result():
    datasets = [each for name, case in CASES.items() for each in _datasets(name, *case[:2])]
    rows = "".join(f"{name}-flow,{case[1]},{case[2]},\n" for name, case in CASES.items())
    return characterised(*datasets, package=[*PACKAGE, *RADIATION], flow_map=rows)


@pytest.mark.parametrize("suffix", ["", "-varying"])
@pytest.mark.parametrize("name", CASES)
def test_a_mapped_flow_is_converted_refused_or_doubted(result, name, suffix):
    *_, indicator, expected, check = CASES[name]
    value = result.impacts.filter(dataset=name + suffix)[indicator].item()
    assert value == (None if expected is None else pytest.approx(expected))
    found = result.dataset_findings.filter(dataset=name + suffix)
    about_maps = found.filter(found["check"].str.starts_with("flow_"))
    assert about_maps["check"].to_list() == ([check] if check else [])


def test_a_refusal_points_at_the_row_and_spares_other_indicators(result):
    found = result.findings.filter(subject="across", check="flow_map_refused").row(0, named=True)
    row = list(CASES).index("across") + 2
    assert (found["file"], found["row"], found["column"]) == ("flow_map.csv", row, "factor")
    assert "a factor in m3 per kg" in found["message"]
    assert result.impacts.filter(dataset="across")["climate_change"].item() == 0


def test_each_part_of_a_split_is_converted_to_its_own_target():
    dataset = process("p", ONE, exchange("mixed", "Output", 2000))
    rows = f"mixed,{CO2},,\nmixed,so2,0.0005,\n"
    result = characterised(*in_unit("mixed", "g"), dataset, flow_map=rows)
    assert result.impacts.select("climate_change", "acidification").row(0) == (2, 1.31)
    assert "flow_map_factor_doubtful" not in result.findings["check"]


@pytest.mark.parametrize(("unit", "expected"), [("g", 3), ("m3", None)])
def test_the_shipped_map_heeds_units_too(unit, expected, monkeypatch):
    monkeypatch.setattr("support.background.OWN_FLOWS", [flow("product", "Product flow")])
    dataset = process("p", ONE, exchange(LEGACY_CO2, "Output", 3000))
    result = characterised(*in_unit(LEGACY_CO2, unit), dataset)
    assert result.impacts["climate_change"].item() == expected
    assert ("flow_unit_conflict" in result.findings["check"]) == (expected is None)
