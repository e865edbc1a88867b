"""A product's results at the gate as a PACT footprint. All figures are invented.

0.3 kg of biogenic carbon are 1.1 kg of CO2, and 0.03 kg are 0.11 kg.
"""

import re
from dataclasses import replace
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.documents.details import Details
from cradleline.documents.exchange.pact.footprint import decimal, footprint, succeeding
from cradleline.documents.exchange.pact.subject import AtGate
from cradleline.documents.ilcd.values import UnwritableError
from cradleline.model.catalog.methods import methods
from support.background import loaded
from support.exchange import assert_valid_footprint

EF, A2 = "ef-3.1", "en15804-a2-ef-3.1"
SETTINGS = {"year": 2025, "report_date": "2026-06-30", "illustrative": False}
ENTRIES = {
    "owner": "Acme & Sons",
    "company_ids": "urn:example:acme; urn:example:acme",
    "product_ids": "urn:example:paint",
    "fossil_carbon_kg_per_kg": 0.2,
    "biogenic_carbon_kg_per_kg": 0.3,
}


def subject(method=EF, entries=None, **facts):
    rulebook = SimpleNamespace(
        title="Rules", statement="No claim.", valid_until=None, method=lambda: methods()[method]
    )
    details = Details(None, "acme", ENTRIES | (entries or {}), "companies/acme/declarations.csv")
    climate = {"total": 2.0, "fossil": 1.7, "biogenic": 0.1, "land": 0.2}
    if not method.startswith("ef-"):
        climate |= {"total": 0.79, "biogenic": -1.11}
    base = AtGate("acme", "paint", "default", "Paint", rulebook, details, climate, {"total": 0.0})
    return replace(base, **facts)


def document(*arguments, **facts):
    return footprint(subject(*arguments, **facts), SETTINGS).document


PACKED = {"packaging": {"total": 0.04, "biogenic": -0.11}}
CARBON = {"product_carbon": 0.3, "packaging_carbon": 0.03}
# Each case, with its totals without and with the uptake, and its biogenic and packaging emissions.
CASES = {
    "EF": (subject(packaging={"total": 0.15}), (2.0, 0.9, 0.1, 0.15)),
    "EF, with carbon from an EPD": (subject(product_carbon=0.03), (2.0, 1.89, 0.1, None)),
    "GWP-GHG": (subject(A2, gwp_ghg=2.0, **PACKED, **CARBON), (2.0, 0.79, 0.1, 0.15)),
    "no GWP-GHG": (subject(A2, **PACKED, **CARBON), (2.0, 0.79, 0.1, 0.15)),
    "an intermediate": (subject(A2, **PACKED), (2.0, 0.79, 0.1, 0.15)),
    "more biogenic CO2 emitted than taken up": (
        subject(
            A2,
            climate={"total": 2.3, "fossil": 1.7, "biogenic": 0.4, "land": 0.2},
            gwp_ghg=1.9,
            product_carbon=0.03,
        ),
        (2.41, 2.3, 0.51, None),
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_the_two_totals_follow_the_method(case):
    product, (excluding, including, biogenic, packaging) = CASES[case]
    made = footprint(product, SETTINGS).document
    pcf = made["pcf"]
    assert float(pcf["pcfExcludingBiogenicUptake"]) == pytest.approx(excluding)
    assert float(pcf["pcfIncludingBiogenicUptake"]) == pytest.approx(including)
    assert float(pcf["biogenicCO2Uptake"]) == pytest.approx(including - excluding)
    assert float(pcf["biogenicNonCO2Emissions"]) == pytest.approx(biogenic)
    assert (pcf["fossilGhgEmissions"], pcf["landUseChangeGhgEmissions"]) == ("1.7", "0.2")
    assert pcf["packagingEmissionsIncluded"] is (packaging is not None)
    assert pcf.get("packagingGhgEmissions") == (packaging and str(packaging))
    assert_valid_footprint(made)


def test_each_footprint_loads_back_with_its_own_results_and_no_doubt(tmp_path):
    made = {}
    for number, (case, (product, _)) in enumerate(CASES.items()):
        file = footprint(replace(product, name=case), SETTINGS)
        (tmp_path / f"{number}.pact.json").write_bytes(file.encoded())
        made[file.document["id"]] = product
    datasets = loaded(sorted(tmp_path.iterdir()))
    for identity, product in made.items():
        method = product.rulebook.method()
        row = datasets.find(identity, method.id).row(0, named=True)
        names = list(method.indicators)[:4]
        assert [row[name] for name in names] == pytest.approx(list(product.climate.values()))
        assert row["unit"] == "kg"
    assert "footprint_doubtful" not in datasets.dataset_findings["check"]


@pytest.mark.parametrize(
    ("method", "report"),
    [("ef-2.0", "AR5"), ("ef-3.0", "AR5"), (EF, "AR6"), ("en15804-a2-ef-3.0", "AR5"), (A2, "AR6")],
)
def test_the_ipcc_report_is_that_of_the_method(method, report):
    assert document(method, gwp_ghg=2.0)["pcf"]["ipccCharacterizationFactors"] == [report]


@pytest.mark.parametrize("column", ENTRIES)
def test_a_mandatory_entry_is_asked_for_by_file_and_column(column):
    with pytest.raises(UnwritableError, match=f"acme/declarations.csv, column {column}: enter"):
        document(entries={column: None})


@pytest.mark.parametrize(
    ("product", "message"),
    [
        (subject("en15804-a1"), "does not set fossil and biogenic carbon apart"),
        (subject(climate={"fossil": 1.0}), "for climate change is incomplete"),
        (subject(climate={"total": 1.0}), "for fossil climate change is incomplete"),
        (subject(climate={"total": -1.0, "fossil": -1.0}), "are negative"),
        (subject(has_data_gap=True), "column exempted_emissions_share: enter"),
        (subject(entries={"cut_off": "Dyes"}), "column exempted_emissions_share: enter"),
        (subject(entries={"company_ids": "DE12345"}), "'DE12345' is not a URN"),
        (subject(entries={"product_ids": ";"}), "column product_ids: enter"),
        (subject(entries={"fossil_carbon_kg_per_kg": 45}), "45.3 kg of carbon"),
        (subject(A2, product_carbon=0.0), "more biogenic uptake than the carbon"),
    ],
)
def test_what_would_give_a_wrong_footprint_is_refused(product, message):
    with pytest.raises(UnwritableError, match=message):
        footprint(product, SETTINGS)


def test_an_entry_of_zero_is_an_answer_and_shares_become_percentages():
    entries = {"fossil_carbon_kg_per_kg": 0.0, "biogenic_carbon_kg_per_kg": 0.0}
    entries |= {"exempted_emissions_share": 0.015, "primary_data_share": 0.07}
    pcf = document(entries=entries, has_data_gap=True)["pcf"]
    assert (pcf["fossilCarbonContent"], pcf["biogenicCO2Uptake"]) == ("0", "0")
    assert (pcf["exemptedEmissionsPercent"], pcf["primaryDataShare"]) == ("1.5", "7")
    assert "data gaps" in pcf["exemptedEmissionsDescription"]


def test_an_incomplete_or_negative_part_is_left_out_and_the_user_is_told():
    climate = {"total": 1.6, "fossil": 1.7, "land": -0.2}
    made = footprint(subject(climate=climate, understated="Methane is unknown."), SETTINGS)
    for field in ("biogenicNonCO2Emissions", "landUseChangeGhgEmissions", "primaryDataShare"):
        assert field not in made.document["pcf"]
        assert f"{field} is left out" in " ".join(made.remarks)
    assert "understated. Methane is unknown." in made.document["comment"]
    assert_valid_footprint(made.document)


def test_the_id_changes_with_the_content_and_a_successor_names_its_predecessor():
    first = footprint(subject(), SETTINGS)
    again = footprint(
        subject(climate=subject().climate | {"total": 2 + 4e-16}),
        SETTINGS | {"report_date": "2026-07-01"},
    )
    assert succeeding(again, first.document).document == first.document

    second = footprint(subject(climate=subject().climate | {"total": 2.1}), SETTINGS)
    successor = succeeding(second, first.document).document
    assert successor["id"] != first.document["id"]
    assert successor["precedingPfIds"] == [first.document["id"]]
    assert succeeding(second, successor).document == successor
    for unrelated in (None, [], first.document | {"productIds": ["urn:example:other"]}):
        assert succeeding(second, unrelated) == second
    assert_valid_footprint(successor)


@given(st.floats(allow_nan=False, allow_infinity=False, min_value=-1e300, max_value=1e300))
def test_numbers_have_no_exponent_and_keep_their_value(value):
    assert re.fullmatch(r"-?\d+(\.\d+)?", decimal(value))
    assert float(decimal(value)) == pytest.approx(value, rel=1e-11, abs=0)
