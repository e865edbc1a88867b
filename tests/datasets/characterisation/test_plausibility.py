"""Datasets whose mass, water or magnitude cannot be right."""

import zipfile

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.datasets.characterisation.datasets import IMPACTS
from cradleline.datasets.characterisation.plausibility.magnitudes import implausible_magnitudes
from cradleline.model.catalog.limits import SHIPPED_LIMITS, Limits
from cradleline.model.frames import conform, empty
from support.background import CO2, ONE, characterised, loaded
from support.ilcd import VOLUME, exchange, flow, method, process, unit_process
from support.shared import SHARED, needs_shared

LOW, HIGH = "dataset_too_low", "dataset_too_high"
MASS, WATER, REGIONS = "dataset_mass_balance", "dataset_water_balance", "dataset_water_regions"

PACKAGE = [
    flow(CO2),
    flow("river water", measure=VOLUME, category="Resources from water"),
    flow("water back", measure=VOLUME, category="Emissions to fresh water"),
    method("climate_change", (CO2, "Output", 1)),
    method(
        "water_use",
        ("river water", "Input", 42.95),
        ("river water", "Input", 77.7, "ES"),
        ("water back", "Output", -42.95),
        ("water back", "Output", -77.7, "ES"),
    ),
]


def water(taken, taken_in, returned, returned_in):
    return (
        exchange("river water", "Input", taken, taken_in),
        exchange("water back", "Output", returned, returned_in),
    )


BALANCES = {
    "tidy": ([exchange("resin", "Input", 1.05)], None),
    "grams typed as kg": ([exchange("resin", "Input", 1050)], MASS),
    "tonnes typed as kg": ([exchange("resin", "Input", 0.00105)], MASS),
    "cooling hides nothing": ([exchange("resin", "Input", 0.001), *water(1, "ES", 1, "ES")], MASS),
    "burns its fuel": ([exchange("resin", "Input", 11), exchange(CO2, "Output", 36)], None),
    "emits from nothing": ([exchange("resin", "Input", 1), exchange(CO2, "Output", 90)], MASS),
    "lists no inputs": ([exchange(CO2, "Output", 2)], None),
    "same region": (water(1, "ES", 0.9, "ES"), None),
    "same factor": (water(1, "GLO", 0.9, None), None),
    "returned in a dry region": (water(1, "GLO", 0.9, "ES"), REGIONS),
    "taken in a dry region": (water(1, "ES", 0.9, None), REGIONS),
    "a trickle elsewhere": (water(1, None, 0.01, "ES"), None),
    "returns litres as m3": (water(0.002, None, 1.8, None), WATER),
    "returns what it buys": (
        [exchange("tap water", "Input", 2, None), exchange("water back", "Output", 1.8)],
        None,
    ),
}


@pytest.fixture(scope="module")
def balanced():
    return characterised(
        flow("resin", "Product flow"),
        flow("tap water", "Product flow", VOLUME),
        *(unit_process(name, ONE, *exchanges) for name, (exchanges, _) in BALANCES.items()),
        process("sewer", exchange("waste", "Input", 1000), exchange("water back", "Output", 0.99)),
        package=PACKAGE,
    ).dataset_findings.filter(pl.col("check").is_in([MASS, WATER, REGIONS]))


@pytest.mark.parametrize("name", [*BALANCES, "sewer"])
def test_a_balance_is_questioned_only_where_it_cannot_hold(balanced, name):
    expected = BALANCES.get(name, ([], None))[1]
    found = balanced.filter(dataset=name).select("severity", "check", "subject").rows()
    assert found == ([("warning", expected, name)] if expected else [])


def test_the_finding_on_regions_gives_the_result_with_and_without_the_shift(balanced):
    # 42.95 - 0.9 × 77.7 = -26.98, against 0.1 × 42.95 = 4.295.
    message = balanced.filter(dataset="returned in a dry region")["message"].item()
    assert all(part in message for part in ("(GLO)", "(ES)", "-27 ", "instead of 4."))


def judged(*rows, limits=SHIPPED_LIMITS):
    """Each row is a name, a unit, the climate result, and optionally further columns."""
    table = pl.DataFrame(
        [
            {"dataset": name, "name": name, "unit": unit, "GWP-total": value, "terminated": True}
            | (more[0] if more else {})
            for name, unit, value, *more in rows
        ]
    )
    found = implausible_magnitudes(conform(table, IMPACTS), empty(IMPACTS), limits)
    return dict(found.select("subject", "check").rows())


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        (("Truck", "t*km", 1.1e-4, {"module": "A4"}), LOW),
        (("Truck", "kgkm", 1.1e-4, {"module": "A4"}), None),
        (("Truck", "kgkm", 0.11), HIGH),
        (("Container ship", "tkm", 0.009), None),
        (("Lorry without its fuel", "tkm", 0.001, {"terminated": False}), None),
        (("Grid electricity", "kWh", 0.4), None),
        (("Grid electricity", "MWh", 0.4), LOW),
        (("Steam", "MJ", 70.0), HIGH),
        (("Polypropylene", "t", 1.9), LOW),
        (("Polypropylene, recycled", "kg", 0.002), None),
        (("Drinking water", "kg", 1.3e-4), None),
        (("Gold", "kg", 12000.0), None),
        (("Board", "m2", 4000.0, {"kg_per_unit": 10.0}), HIGH),
        (("Timber", "kg", -1e-5, {"GWP-fossil": 0.2}), None),
        (("Steel sheet", "kg", 7e-4, {"module": "C4"}), None),
    ],
)
def test_a_result_is_set_against_the_range_of_its_kind(row, expected):
    assert judged(row).get(row[0]) == expected


def test_a_study_can_widen_the_ranges():
    assert judged(("Truck", "tkm", 1e-4), limits=Limits({"dataset_range_margin": 1000})) == {}


@given(
    values=st.lists(st.floats(1, 9), min_size=3, max_size=8),
    slip=st.sampled_from([1, 1000, 0.001]),
)
def test_a_slip_of_1000_stands_out_among_similar_datasets(values, slip):
    rows = [(f"Window frame {n}", "item", value) for n, value in enumerate(values)]
    rows[0] = (*rows[0][:2], values[0] * slip)
    expected = {1: {}, 1000: {rows[0][0]: HIGH}, 0.001: {rows[0][0]: LOW}}[slip]
    assert judged(*rows, ("Escalator", "item", 13000.0)) == expected


@needs_shared
@pytest.mark.slow
def test_the_shared_case_of_water_returned_in_spain(tmp_path):
    zipfile.ZipFile(SHARED / "cases/datasets.zip").extractall(tmp_path)
    source = next(tmp_path.rglob("water-balance"))
    findings = loaded([SHARED / "data/ef-3.1-core.zip", source], ["ef-3.1"]).findings
    found = findings.filter(severity="warning").select("check", "subject").rows()
    assert found == [(REGIONS, "89393353-2c79-509d-b39f-4a25e8d9cd2d")]


@needs_shared
def test_the_nine_freight_datasets_of_oekobaudat_are_too_low():
    datasets = loaded([SHARED / "data/oekobaudat/obd_generic.csv"])
    per_tkm = set(datasets.catalogue.filter(unit="t*km")["dataset"])
    assert len(per_tkm) == 9
    assert set(datasets.dataset_findings.filter(check=LOW)["dataset"]) == per_tkm
