"""Suppliers' PACT footprints as datasets."""

import datetime

import jsonschema
import pytest
import yaml

from support.background import loaded
from support.pact import BINDER, footprint, other_id, write
from support.shared import SHARED, needs_shared

EF, A2 = "ef-3.1", "en15804-a2-ef-3.1"
EF_CLIMATE = [f"climate_change{part}" for part in ("", "_fossil", "_biogenic", "_luluc")]
BARE = dict.fromkeys(["biogenicCO2Uptake", "biogenicNonCO2Emissions", "landUseChangeGhgEmissions"])
DOUBTFUL = {
    "is above its pcfExcluding": {"pcfIncludingBiogenicUptake": "56"},
    "is not the difference": {"biogenicCO2Uptake": "-3"},
    "add up to 96": {"fossilGhgEmissions": "90"},
    "mass as 30 kg": {"declaredUnitOfMeasurement": "kilogram"},
    "removals or credits": {"landManagementBiogenicCO2Removals": "-2"},
}
VARIANTS = {
    "plain": {},
    "bare": BARE,
    "no uptake": BARE | {"pcfIncludingBiogenicUptake": "45"},
    "packed": {"packagingEmissionsIncluded": True, "packagingGhgEmissions": "5"},
    "power": {"declaredUnitOfMeasurement": "kilowatt hour", "productMassPerDeclaredUnit": "0"},
    "older factors": {"ipccCharacterizationFactors": ["AR6", "AR5"]},
} | DOUBTFUL
IDS = {name: other_id(number) for number, name in enumerate(VARIANTS, start=10)}
FOOTPRINTS = [footprint(pcf, id=IDS[name]) for name, pcf in VARIANTS.items()]


@pytest.fixture(scope="module")
def datasets(tmp_path_factory):
    return loaded([write(tmp_path_factory.mktemp("pact"), {"data": FOOTPRINTS})])


def results(datasets, variant, method=EF):
    return datasets.find(IDS[variant], method).row(0, named=True)


def messages(datasets, variant, check):
    return " ".join(datasets.dataset_findings.filter(dataset=IDS[variant], check=check)["message"])


@needs_shared
def test_the_footprints_of_these_tests_follow_the_schema():
    document = yaml.safe_load((SHARED / "formats/schemas/pact/pact-v3-openapi.yaml").read_text())
    schema = {"$ref": "#/components/schemas/ProductFootprint", "components": document["components"]}
    validator = jsonschema.Draft202012Validator(schema)
    assert [error.message for each in FOOTPRINTS for error in validator.iter_errors(each)] == []
    assert not validator.is_valid(footprint({"fossilGhgEmissions": None}))


def test_ef_takes_the_total_without_uptake_per_one_unit(datasets):
    row = results(datasets, "plain")
    assert [row[name] for name in EF_CLIMATE] == pytest.approx([1.8, 1.56, 0.06, 0.18])
    assert (row["unit"], row["kg_per_unit"], row["location"]) == ("l", 1.2, "DE")
    assert (row["reference_year"], row["expires"]) == (2024, datetime.date(2027, 12, 31))
    assert row["acidification"] is None


def test_en_15804_counts_the_uptake_as_negative(datasets):
    row = results(datasets, "plain", A2)
    names = ["GWP-total", "GWP-fossil", "GWP-biogenic", "GWP-luluc", "GWP-GHG"]
    assert [row[name] for name in names] == pytest.approx([1.36, 1.56, -0.38, 0.18, 1.8])
    assert datasets.find(IDS["plain"], "en15804-a1") is None


def test_what_is_not_stated_stays_missing(datasets):
    row = results(datasets, "bare")
    assert (row["climate_change_biogenic"], row["climate_change_luluc"]) == (None, None)
    assert results(datasets, "bare", A2)["GWP-biogenic"] == pytest.approx(-0.44)
    assert results(datasets, "no uptake", A2)["GWP-biogenic"] is None
    assert results(datasets, "power")["kg_per_unit"] is None


def test_packaging_is_disclosed_and_not_added(datasets):
    assert results(datasets, "packed")["climate_change"] == pytest.approx(1.8)
    assert "packaging (0.2 kg CO2 eq per l)" in messages(datasets, "packed", "supplier_footprint")
    assert "leaves out" in messages(datasets, "plain", "supplier_footprint")


def test_the_ipcc_report_is_compared_with_each_methods(datasets):
    assert results(datasets, "plain")["caveat"] is None
    assert "uses those of IPCC AR5" in results(datasets, "plain", "ef-3.0")["caveat"]
    assert "of IPCC AR5 and AR6" in results(datasets, "older factors")["caveat"]


@pytest.mark.parametrize("words", DOUBTFUL)
def test_a_doubtful_footprint_is_reported(datasets, words):
    assert words in messages(datasets, words, "footprint_doubtful")
    assert messages(datasets, "plain", "footprint_doubtful") == ""


@pytest.mark.parametrize(
    ("document", "encoding"),
    [
        (footprint(), "utf-8-sig"),
        ([footprint()], "utf-16"),
        ({"data": footprint()}, "utf-8"),
        ({"data": {"pfs": [footprint(id=BINDER.upper())]}}, "utf-8"),
    ],
)
def test_every_wrapping_is_read(tmp_path, document, encoding):
    found = loaded([write(tmp_path, document, encoding=encoding)]).find(BINDER, EF)
    assert found["climate_change"].item() == pytest.approx(1.8)


@pytest.mark.parametrize(
    "end", ["2024-12-31T23:59:59Z", "2025-01-01T00:00:00-05:00", "2025-01-01T05:30:00+05:30"]
)
def test_a_period_that_ends_at_new_year_belongs_to_the_old_one(tmp_path, end):
    found = loaded([write(tmp_path, footprint({"referencePeriodEnd": end}))]).find(BINDER, EF)
    assert found.select("reference_year", "valid_until").row(0) == (2024, 2027)


def test_a_faulty_footprint_is_left_out_with_its_reason_and_the_rest_load(tmp_path):
    faulty = {
        "no declaredUnitAmount above zero": footprint({"declaredUnitAmount": "0"}),
        "none of kilogram": footprint({"declaredUnitOfMeasurement": "ton"}),
        'is "4,5", which is no number': footprint({"landUseChangeGhgEmissions": "4,5"}),
        "no pcfExcludingBiogenicUptake": footprint({"pcfExcludingBiogenicUptake": None}),
        "specVersion is 2.2.0": footprint(specVersion="2.2.0"),
        "no date": footprint(validityPeriodEnd="soon"),
        "neither Active": footprint(status=None),
        "it has no id": footprint(id=None),
        "it has no pcf.": 7,
    }
    datasets = loaded([write(tmp_path, [*faulty.values(), footprint(id=other_id(2))])])
    assert datasets.ids() == [other_id(2)]
    told = dict(datasets.findings.select("subject", "message").rows())
    for number, words in enumerate(faulty, start=1):
        assert words in told[f"supplier.json, footprint {number}"]


def test_a_deprecated_copy_retires_a_footprint_and_names_its_successor(tmp_path):
    write(tmp_path, [footprint(), footprint(id=other_id(3))], "2025.json")
    successor = footprint(id=other_id(2), precedingPfIds=[BINDER, other_id(3)])
    write(tmp_path, [footprint(status="Deprecated"), successor], "2026.json")
    datasets = loaded([tmp_path])
    assert f"Bind its successor, {other_id(2)}" in datasets.find(BINDER, EF)["fault"].item()
    assert datasets.findings.filter(check="footprint_replaced")["subject"].item() == other_id(3)
