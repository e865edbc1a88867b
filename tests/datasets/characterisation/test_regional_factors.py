"""Which regional factor an exchange or a plant's own flow takes, and what is said about it."""

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.model.catalog.methods import methods
from support.background import CO2, ONE, PACKAGE, characterised
from support.ilcd import exchange, flow, method, parameters, process, times

# Illustrative factors.
WATER = {None: 43, "ES": 78, "ES-CA": 90, "GB": 3, "EL": 68, "CN": 42, "JS-CN": 20, "SD": 38}
REGIONAL = [
    *(each for each in PACKAGE if "LCIAMethodDataSet" not in each),
    flow("dust"),
    method("climate_change", (CO2, "Output", 1)),
    method("water_use", *(("water", "Input", value, place) for place, value in WATER.items())),
    method("particulate_matter", ("dust", "Output", 5, "DE")),
]
CASES = {
    "ES": (78, None),
    "es": (78, None),
    "ES-CA": (90, None),
    "GLO": (43, None),
    "ES-AN": (78, "ES-AN takes the factor of ES"),
    "ES-CA-TF": (90, "ES-CA-TF takes the factor of ES-CA"),
    "UK": (3, "UK takes the factor of GB"),
    "GR": (68, "GR takes the factor of EL"),
    "CN-BJ": (42, "CN-BJ takes the factor of CN"),
    "SD-CN": (42, "SD-CN takes the factor of CN"),
    "SZ-JS-CN": (20, "SZ-JS-CN takes the factor of JS-CN"),
    "US-WECC": (43, "US-WECC takes the default factor"),
    "RER": (43, "RER takes the default factor"),
}


@pytest.fixture(scope="module")
def result():
    varying = exchange("water", "Input", 1, "ES-AN", times("x"))
    return characterised(
        *(
            process(f"p{n}", ONE, exchange("water", "Input", 1, place))
            for n, place in enumerate(CASES)
        ),
        process("varying", ONE, varying, information=parameters(x=2)),
        process("returned", ONE, exchange("water", "Output", 1, "ES-AN")),
        process("many", ONE, *(exchange("water", "Input", 1, f"ES-{n}") for n in range(8))),
        process("global", ONE, exchange(CO2, "Output", 1, "ES-AN"), exchange("water", "Input", 1)),
        process("dusty", ONE, exchange("dust", "Output", 1, "FR")),
        package=REGIONAL,
    )


def said(result, dataset, check="region_fallback"):
    return result.dataset_findings.filter(dataset=dataset, check=check)["message"].to_list()


def water_use(result, dataset):
    return result.impacts.filter(dataset=dataset)["water_use"].item()


@pytest.mark.parametrize("location", CASES)
def test_a_location_falls_back_step_by_step(result, location):
    dataset, (expected, words) = f"p{list(CASES).index(location)}", CASES[location]
    assert water_use(result, dataset) == expected
    assert [words in message for message in said(result, dataset)] == ([True] if words else [])


def test_the_fallback_holds_for_parameters_and_opposed_exchanges(result):
    assert (water_use(result, "varying"), water_use(result, "returned")) == (156, -78)
    assert len(said(result, "varying")) == 1


def test_a_dataset_has_one_finding_however_many_places_fall_back(result):
    [message] = said(result, "many")
    assert message.endswith("ES-4 takes the factor of ES; and 3 more.")


def test_nothing_is_said_where_the_location_cannot_matter(result):
    assert said(result, "global") == []


def test_a_flow_without_a_default_factor_is_reported(result):
    warned = result.findings.filter(check="region_without_factor", severity="warning")
    assert warned["subject"].to_list() == ["dusty"]


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.permutations([None, "ES", "ES-AN", "ES-AN-SE", "ES-CT", "FR"]), st.integers(1, 6))
def test_the_nearest_factor_wins_in_any_order(places, count):
    places = places[:count]
    values = pl.DataFrame({"location": places}, {"location": pl.String}).with_columns(
        indicator=pl.lit("water_use"), flow=pl.lit("water"), direction=pl.lit("Input"), value=1.0
    )
    factors = Factors(methods()["ef-3.1"], ("water_use",), values, pl.DataFrame(), pl.DataFrame())
    use = pl.DataFrame({"flow": "water", "location": "ES-AN-SE", "direction": "Input"})
    nearest = [place for place in ("ES-AN-SE", "ES-AN", "ES", None) if place in places][:1]
    assert factors.match(use)["valid_in"].to_list() == nearest
