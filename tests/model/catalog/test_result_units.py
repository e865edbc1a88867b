"""The units of stated results."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.result_units import read_result_unit, result_factor

SPELLINGS = {
    "kg CO2 eq": [
        "kg CO2-Äqv.", "kg CO_(2)-Äq.", "kg CO₂e", "kgCO2eq", "kg CO2-Eq", "KG CO2 EQ",
        "kg éq. CO2", "kg CO2-Equivalents", "[kg CO2-ekv.]", "kg CO2 eq./FU", "kg", "", None,
    ],
    "kg CFC-11 eq": ["kg R11-Äqv.", "kg CFC 11-Äquiv.", "kg CFC11 eq", "kg CFC-11-Eq"],
    "kg PO4 eq": ["kg Phosphat-Äqv.", "kg (PO4)3- eq.", "kg PO_(4)^(3)-Äq.", "kg PO4--- eq"],
    "kg C2H4 eq": ["kg Ethen-Äq.", "kg Ethene eq.", "kg C2H2 eq."],
    "kg P eq": ["kg P eqv.", "kg P-Eq", "kg Pe", "kg PO_(4)-Äq."],
    "mol H+ eq": ["mol H^(+)-Äq.", "mol H+-Eq", "Mole of H+ eq.", "molc H+ eq"],
    "kBq U235 eq": ["kBq U235-Äq.", "kBq U-235 eq", "kBq U235-Eq"],
    "m3 world eq": ["m^(3) Welt-Äq. entzogen", "m3 world Eq deprived", "m³ depriv.", "m3"],
    "MJ": ["MJ (net calorific)", "MJ, net calorific value", "MJ-Eq", "Units of energy"],
    "pt": ["SQP", "dimensionless", "dimensionless (pt)", "-", "Pt"],
    "disease incidence": ["Krankheitsfälle", "Disease inc."],
    "CTUh": [" CTUh "],
}  # fmt: skip


@pytest.mark.parametrize("expected", SPELLINGS)
def test_the_spellings_of_a_unit_change_nothing(expected):
    factors = {stated: result_factor(stated, expected) for stated in SPELLINGS[expected]}
    assert factors == dict.fromkeys(SPELLINGS[expected], 1)


@pytest.mark.parametrize(
    ("stated", "expected", "factor"),
    [
        ("g CO2 eq", "kg CO2 eq", 0.001),
        ("tCO2e", "kg CO2 eq", 1000),
        ("mg CFC-11 eq", "kg CFC-11 eq", 1e-6),
        ("µg CFC-11 eq", "kg CFC-11 eq", 1e-9),
        ("Mg CO2 eq", "kg CO2 eq", 1000),
        ("kWh", "MJ", 3.6),
        ("litres", "m3", 0.001),
        ("L world eq", "m3 world eq", 0.001),
        ("Bq U235 eq", "kBq U235 eq", 0.001),
        ("mmol H+ eq", "mol H+ eq", 0.001),
    ],
)
def test_a_measure_is_converted_within_its_dimension(stated, expected, factor):
    assert result_factor(stated, expected) == pytest.approx(factor)


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ("kg PO4 eq", "kg P eq"),
        ("kg P eq", "kg PO4 eq"),
        ("kg SO2 eq", "mol H+ eq"),
        ("kg C2H4 eq", "kg NMVOC eq"),
        ("kg N eq", "mol N eq"),
        ("kg Sb eq", "MJ"),
        ("kg", "m3"),
        ("m3 world eq", "m3"),
        ("kg C eq", "kg CO2 eq"),
        ("kg CO2 eq/t", "kg CO2 eq"),
        ("1000 kg CO2 eq", "kg CO2 eq"),
        ("MG CO2 eq", "kg CO2 eq"),
        ("Mt CO2 eq", "kg CO2 eq"),
        ("CTUe", "CTUh"),
        ("MJ, gross calorific value", "MJ"),
    ],
)
def test_another_dimension_or_reference_or_an_unknown_unit_has_no_factor(stated, expected):
    assert result_factor(stated, expected) is None


def test_the_units_of_the_indicators_are_understood_and_none_converts_to_another():
    units = {each.unit for method in methods().values() for each in method.indicators.values()}
    assert [unit for unit in units if read_result_unit(unit) is None] == []
    with_reference = [unit for unit in units if read_result_unit(unit).reference]
    assert [(a, b) for a in with_reference for b in units if a != b and result_factor(a, b)] == []


@settings(derandomize=True, max_examples=100, deadline=None)
@given(
    st.sampled_from([("g", 0.001), ("kg", 1), ("t", 1000), ("mg", 1e-6)]),
    st.sampled_from(["CO2", "Sb", "P", "N", "NMVOC", "SO2"]),
    st.sampled_from(["", " ", "-"]),
    st.sampled_from(["eq", "eq.", "Äq.", "e", "equivalents", ""]),
)
def test_the_factor_follows_the_measure_however_the_label_is_joined(measure, reference, gap, word):
    stated = gap.join([measure[0], reference, word])
    assert result_factor(stated, f"kg {reference} eq") == pytest.approx(measure[1])
    assert result_factor(stated, "kg CFC-11 eq") is None
