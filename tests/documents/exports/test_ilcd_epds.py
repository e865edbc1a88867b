"""Results by module as ILCD+EPD archives."""

import csv
from dataclasses import replace

import pytest

from cradleline.datasets.ilcd.source import read_source
from cradleline.documents.ilcd.epd import epd_uuid, epd_zip
from support.aggregated import (
    BOARD,
    EPD_METHODS,
    THIRD,
    UUID,
    comment,
    every_indicator,
    main_process,
    results,
)
from support.background import loaded
from support.schemas import assert_closed, assert_valid, read_with_ilcdlib
from support.shared import SHARED, needs_shared


def test_an_epd_reads_back_with_its_scenarios_and_properties(saved):
    read = read_source(saved(epd_zip(BOARD)))
    gwp, pere = "a7ea142a-9749-11ed-a8fc-0242ac120002", "20f32be5-0398-4288-9b6d-accddd195317"
    assert read["process"].select("uuid", "version", "type", "subtype").rows() == [
        (epd_uuid(UUID), "01.02.003", "EPD", "specific dataset")
    ]
    assert read["result"].select("target", "module", "scenario", "value").rows() == [
        (gwp, "A1", None, 1.0),
        (gwp, "A2", None, 0.25),
        (gwp, "A3", None, 2.0),
        (gwp, "A1-A3", None, 3.25),
        (gwp, "C4", "default", 0.5),
        (gwp, "C4", "landfill", 4.0),
        (gwp, "D", "default", -THIRD),
        (pere, "A1", None, THIRD),
        (pere, "A3", None, 0.0),
        (pere, "C4", "default", 7.0),
        (pere, "C4", "landfill", 7.0),
    ]
    assert read["scenario"].drop("entry").rows() == [
        ("default", "alternatives", True),
        ("landfill", "alternatives", False),
    ]
    assert set(read["product_property"].drop("entry").rows()) == {
        ("mass", 1.2, "kg"),
        ("biogenic carbon", 0.0, "kg"),
        ("biogenic carbon in packaging", 0.02, "kg"),
        ("gross density", 100 * THIRD, "kg/m^3"),
        ("layer thickness", 0.036, "m"),
        ("grammage", 1.2, "kg/m^2"),
    }


def test_an_average_per_m3_keeps_its_own_product_stage(saved):
    rows = results(*(("default", module, "AP", 1.0) for module in ("A1", "A2", "A3", "A1-A3")))
    dataset = replace(BOARD, results=rows, is_average=True, reference_unit="m3")
    read = read_source(saved(epd_zip(dataset)))
    assert read["result"].filter(module="A1-A3")["value"].to_list() == [1.0]
    assert read["process"]["subtype"].item() == "average dataset"
    assert read["scenario"].is_empty()
    assert "grammage" not in read["product_property"]["property"]


@pytest.mark.parametrize("method_id", EPD_METHODS)
def test_every_indicator_with_a_uuid_comes_back_under_its_method(saved, method_id):
    dataset, numbers = every_indicator(method_id)
    content = epd_zip(dataset)
    found = loaded([saved(content)]).impacts.filter(module="A1-A3").row(0, named=True)
    assert (found["method"], found["unit"], found["kg_per_unit"]) == (method_id, "m2", 1.2)
    for name, indicator in dataset.method.indicators.items():
        assert found[name] == (7 * numbers[name] if indicator.uuid else None)
    said = "no UUID for them: NRM, RM," in comment(main_process(content))
    assert said == (method_id == "en15804-a1")
    assert_closed(content)
    assert_valid(content, epd=True)


OPENEPD = {
    "GWP-total": "gwp",
    "EP": "ep-fresh",
    "EP-freshwater": "ep-fresh",
    "EP-terrestrial": "ep-terr",
    "ADPE": "adp-mineral",
    "ADPF": "adp-fossil",
    "EEE": "ee",
    "EET": "eh",
    "GWP-GHG": "gwp-iobc/ghg",
}


@pytest.mark.parametrize("method_id", EPD_METHODS)
def test_ilcdlib_reads_the_same_values(saved, method_id):
    dataset, numbers = every_indicator(method_id)
    epd = read_with_ilcdlib(saved(epd_zip(dataset))).model_dump(exclude_none=True, by_alias=True)
    read = {}
    for group in (*epd["impacts"].values(), epd["resource_uses"], epd["output_flows"]):
        read |= {
            key.lower().rpartition("(")[2].rstrip(")"): {m: v["mean"] for m, v in modules.items()}
            for key, modules in (group.pop("ext", {}) | group).items()
        }
    assert read == {
        OPENEPD.get(name, name.lower()): {
            "A1": n,
            "A2": 2 * n,
            "A3": 4 * n,
            "A1A2A3": 7 * n,
            "D": n * -THIRD,
        }
        for name, n in numbers.items()
        if dataset.method.indicators[name].uuid
    }
    assert (epd["declared_unit"]["qty"], epd["declared_unit"]["unit"]) == (1, "m2")
    assert epd["kg_per_declared_unit"]["qty"] == 1.2


def test_ilcdlib_keeps_the_modules_that_scenarios_share(saved):
    epd = read_with_ilcdlib(saved(epd_zip(BOARD))).model_dump(exclude_none=True)
    (impacts,) = epd["impacts"].values()
    assert impacts["gwp"]["A1A2A3"]["mean"] == 3.25
    by_scenario = {s["name"]: s["C4"]["mean"] for s in impacts["gwp"]["C_scenarios"] if "C4" in s}
    assert by_scenario == {"default": 0.5, "landfill": 4.0}


@needs_shared
@pytest.mark.parametrize("method_id", EPD_METHODS)
def test_indicators_have_indatas_unit_groups_and_directions(method_id):
    dataset, _ = every_indicator(method_id)
    with (SHARED / "formats" / "indicators.csv").open(encoding="utf-8") as file:
        listed = {
            (each["uuid"], each["unit_group_uuid"], each["direction"] or None)
            for each in csv.DictReader(file)
            if each["standard"] == dataset.method.title
        }
    holders = (
        each.getparent().getparent()
        for each in main_process(epd_zip(dataset)).iterfind(".//{*}referenceToUnitGroupDataSet")
    )
    assert listed == {
        (e[0].get("refObjectId"), e[-1][-1].get("refObjectId"), e.findtext("{*}exchangeDirection"))
        for e in holders
    }
