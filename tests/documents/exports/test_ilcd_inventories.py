"""Inventories as ILCD archives, aggregated and at level 1."""

import math
from dataclasses import replace

import polars as pl
import pytest

from cradleline.datasets.ilcd.source import read_source
from cradleline.documents.ilcd.disaggregated import disaggregated_uuid, disaggregated_zip
from cradleline.documents.ilcd.epd import epd_zip
from cradleline.documents.ilcd.lci import lci_zip
from cradleline.documents.ilcd.values import UnwritableError
from cradleline.model.catalog.methods import methods
from support.aggregated import (
    BOARD,
    MASS,
    OTHER,
    OWN_GROUP,
    OWN_PROPERTY,
    PAINT,
    THIRD,
    UUID,
    WATER,
    beside_a_method,
    co2,
    comment,
    exchanges,
    main_process,
    part,
    processes,
    results,
    row,
)
from support.background import CO2, loaded
from support.schemas import assert_closed, assert_valid


def test_an_inventory_reads_back_to_the_bit(saved):
    read = read_source(saved(lci_zip(PAINT)))
    assert read["fault"].is_empty()
    assert read["process"].select("uuid", "version", "name", "type", "location").rows() == [
        (UUID, "01.02.003", "Wall paint; 1 m2 for 50 years", "LCI result", "RER")
    ]
    assert read["exchange"].filter("is_reference")["amount"].to_list() == [1.0]
    others = read["exchange"].filter(~pl.col("is_reference"))
    assert set(others.select("flow", "direction", "location", "amount").rows()) == {
        (CO2, "Output", None, 0.30000000000000004),
        (WATER, "Input", "NA", 0.3333333333333333),
        (WATER, "Input", None, -5e-324),
        (WATER, "Output", "NA", 1.7976931348623157e308),
    }
    assert read["result"].select("target", "value").rows() == [
        ("6209b35f-9447-40b5-b68c-a1099e3674a0", 0.30000000000000004),
        ("b2ad66ce-c78d-11e6-9d9d-cec0c932ce01", -1e-300),
    ]
    assert set(read["rating"].drop("entry").rows()) == {
        ("Precision", "Very good", 1.4),
        ("Time representativeness", "Fair", 2.5),
        ("Geographical representativeness", "Good", THIRD * 7),
        ("Technological representativeness", "Not evaluated / unknown", None),
        ("Overall quality", "Very poor", 5.7),
    }
    assert read["flow"].filter(uuid=CO2).select("category", "cas", "property").rows() == [
        ("Emissions/Emissions to air", "000124-38-9", MASS)
    ]


@pytest.mark.parametrize("first", [False, True])
def test_the_real_method_keeps_its_factors(saved, first):
    found = beside_a_method(saved(lci_zip(replace(PAINT, exchanges=exchanges(co2(7.0))))), first)
    assert found.impacts.select("unit", "kg_per_unit", "climate_change", "compliance").rows() == [
        ("m2", 1.409, 7.0, None)
    ]
    assert "method_not_named" not in found.findings["check"]


@pytest.mark.parametrize("version", ["ef-2.0", "ef-3.0", "ef-3.1"])
def test_stored_results_tell_their_ef_version(saved, version):
    shared_uuid = results(("default", None, "water_use", 2.0))
    dataset = replace(PAINT, method=methods()[version], results=shared_uuid)
    found = loaded([saved(lci_zip(dataset))])
    assert found.impacts.select("method", "water_use").rows() == [(version, 2.0)]


def test_an_incomplete_inventory_says_so():
    whole, lacking = (main_process(lci_zip(replace(PAINT, lacks=x))) for x in (None, "No resin."))
    assert whole.findtext(".//{*}completenessProductModel") == "No statement"
    assert "INCOMPLETE" not in comment(whole)
    assert lacking.findtext(".//{*}completenessProductModel") == "Relevant flows missing"
    for said in (comment(lacking), lacking.findtext(".//{*}completenessOtherProblemField")):
        assert "inventory is incomplete" in said
        assert "No resin." in said


MEASURES = {
    "standard": ({"unit": "kBq"}, "93a60a56-a3c8-17da-a746-0800200c9a66", "kBq"),
    "another spelling": ({"unit": "tkm"}, "838aaa20-0117-11db-92e3-0800200c9a66", "t*km"),
    "no standard": ({"unit": "kWh"}, None, "kWh"),
    "its own": ({"unit": "EUR", "property": OWN_PROPERTY}, OWN_PROPERTY, "EUR"),
    "mass in tonnes": ({"unit": "t", "property": MASS}, None, "t"),
    "a unit group of another unit": (
        {"unit": "g", "property": OWN_PROPERTY, "unit_group": OWN_GROUP},
        OWN_PROPERTY,
        "g",
    ),
}


@pytest.mark.parametrize(("given", "measure", "unit"), MEASURES.values(), ids=MEASURES)
def test_a_flow_keeps_its_unit(saved, given, measure, unit):
    neighbour = row(WATER, 1.0, "l", property=WATER, unit_group=OWN_GROUP)
    rows = exchanges(co2(1.0), neighbour, row(OTHER, 1.0, **given))
    read = read_source(saved(lci_zip(replace(PAINT, exchanges=rows))))
    measures = dict(read["flow"].select("uuid", "property").rows())
    groups = dict(read["flow_property"].select("uuid", "unit_group").rows())
    units = dict(read["unit_group"].select("uuid", "unit").rows())
    assert [units[groups[measures[each]]] for each in (CO2, WATER, OTHER)] == ["kg", "l", unit]
    assert measure in (None, measures[OTHER])


def test_a_flow_without_a_uuid_is_named():
    content = lci_zip(replace(PAINT, exchanges=exchanges(row("so2", 1.0, cas="1333333-86-4"))))
    assert "until they are mapped: so2." in comment(main_process(content))
    assert_valid(content, epd=False)


UNWRITABLE = {
    "no amount": (lci_zip, {"exchanges": exchanges(row(CO2, None))}, "finite"),
    "infinite amount": (lci_zip, {"exchanges": exchanges(row(CO2, math.inf))}, "finite"),
    "no direction": (lci_zip, {"exchanges": exchanges(row(CO2, 1.0, direction=None))}, "Input"),
    "two units": (disaggregated_zip, {"direct": exchanges(row(CO2, 1.0, "t"))}, "one unit"),
    "long version": (lci_zip, {"version": "01.00.1000"}, "NN.NN.NNN"),
    "no UUID": (lci_zip, {"uuid": "paint"}, "not a UUID"),
    "EF in an EPD": (epd_zip, {"method": PAINT.method, "results": results()}, "EN 15804"),
    "NaN": (epd_zip, {"results": results(("default", "A1", "AP", math.nan))}, "finite"),
    "module": (epd_zip, {"results": results(("default", "A6", "AP", 1.0))}, "module A6"),
    "indicator": (epd_zip, {"results": results(("default", "A1", "GWP", 1.0))}, "no indicator"),
    "twice": (epd_zip, {"results": results(*[("default", "A1", "AP", 1.0)] * 2)}, "twice"),
    "scenario": (epd_zip, {"results": results(("default ", "A1", "AP", 1.0))}, "name"),
}


@pytest.mark.parametrize(("write", "change", "message"), UNWRITABLE.values(), ids=UNWRITABLE)
def test_what_would_be_wrong_is_refused(write, change, message):
    with pytest.raises(UnwritableError, match=message):
        write(replace(BOARD if write is epd_zip else PAINT, **change))


def test_the_parts_link_and_add_up_with_their_credit(saved):
    found = beside_a_method(saved(disaggregated_zip(PAINT)))
    own = found.impacts.filter(dataset=disaggregated_uuid(UUID))
    expected = 0.5 + 2 * 3 + 10 * 0.125 + 4 * 0.25 - 3 * 0.5
    assert own.select("climate_change", "terminated").rows() == [(expected, True)]
    assert found.links["status"].to_list() == ["linked"] * 4
    assert found.findings.filter(severity="warning").is_empty()


def test_each_part_is_a_confidential_process_that_names_its_origin():
    found = processes(disaggregated_zip(PAINT))
    assert all(
        "CONFIDENTIAL" in each.findtext(".//{*}accessRestrictions") for each in found.values()
    )
    main = found.pop(disaggregated_uuid(UUID))
    assert main.findtext(".//{*}typeOfDataSet") == "Partly terminated system"
    listed = [e.get("refObjectId") for e in main.iterfind(".//{*}referenceToComplementingProcess")]
    assert sorted(listed) == sorted(found)
    assert {each.findtext(".//{*}typeOfDataSet") for each in found.values()} == {"LCI result"}
    assert "dataset id-of-lorry, version 02.00.000" in comment(found[listed[2]])
    assert "Adapted: utilisation 0.2" in comment(found[listed[2]])
    assert "signs of its inventory are reversed" in comment(found[listed[3]])


def test_parts_keep_their_uuids_and_share_none():
    def uuids(**change):
        return set(processes(disaggregated_zip(replace(PAINT, **change))))

    moved = [replace(each, amount=each.amount * 2, version="3") for each in reversed(PAINT.parts)]
    assert uuids(parts=tuple(moved)) == uuids()
    assert not uuids(uuid=OTHER) & uuids()
    assert len(uuids(parts=PAINT.parts * 2)) == 9


def test_a_part_without_inventory_stays_open(saved):
    parts = (part("resin", 2.0, None), part("heat", -4.0, None, "MJ"))
    content = disaggregated_zip(replace(PAINT, parts=parts))
    (root,) = processes(content).values()
    assert "2 kg of 'resin' (dataset id-of-resin, version 02.00.000) has no inv" in comment(root)
    assert root.findtext(".//{*}completenessProductModel") == "Relevant flows missing"
    assert [float(each.text) for each in root.iterfind(".//{*}meanAmount")] == [1, 2, -4, 0.5]
    assert beside_a_method(saved(content)).impacts["terminated"].to_list() == [False]
    assert_closed(content)
    assert_valid(content, epd=False)
