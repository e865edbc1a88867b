"""Aggregated datasets as ILCD and ILCD+EPD archives, read back by the project and by ilcdlib."""

import csv
import io
import math
import zipfile
from dataclasses import replace
from datetime import date

import polars as pl
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from cradleline.datasets.ilcd.source import read_source
from cradleline.documents.ilcd.disaggregated import disaggregated_uuid, disaggregated_zip
from cradleline.documents.ilcd.epd import epd_uuid, epd_zip
from cradleline.documents.ilcd.lci import lci_zip
from cradleline.documents.ilcd.values import UnwritableError
from cradleline.model.catalog.methods import methods
from cradleline.results.aggregation.dataset import EXCHANGES, RESULTS, Aggregated, Part
from support.background import CO2, loaded
from support.ilcd import flow, method, write_zip
from support.schemas import assert_closed, assert_valid, documents, read_with_ilcdlib
from support.shared import SHARED, needs_shared

UUID = "11111111-1111-4111-8111-111111111111"
WATER, OTHER, OWN_PROPERTY, OWN_GROUP = (f"{digit * 8}{UUID[8:]}" for digit in "abcd")
MASS = "93a60a56-a3c8-11da-a746-0800200b9a66"
THIRD = 1 / 3
EPD_METHODS = ["en15804-a1", "en15804-a2-ef-3.0", "en15804-a2-ef-3.1"]


def row(flow, amount, unit="kg", direction="Output", **more):
    return {"flow": flow, "amount": amount, "unit": unit, "direction": direction, **more}


def exchanges(*rows):
    return pl.DataFrame(list(rows), EXCHANGES)


def results(*rows):
    return pl.DataFrame(list(rows), RESULTS, orient="row")


def co2(amount):
    return row(
        CO2,
        amount,
        flow_version="03.00.000",
        flow_name="carbon dioxide (fossil)",
        flow_type="Elementary flow",
        category="Emissions/Emissions to air",
        cas="124-38-9",
    )


def part(name, amount, kg_co2, unit="kg", adapted=None):
    held = None if kg_co2 is None else exchanges(co2(kg_co2))
    return Part(f"id-of-{name}", "02.00.000", name, "DE", unit, amount, adapted, held)


PAINT = Aggregated(
    uuid=UUID,
    version="01.02.003",
    name="Wall paint",
    owner="Paint association",
    is_average=True,
    method=methods()["ef-3.1"],
    unit="1 m2 for 50 years",
    reference_unit="m2",
    year=2025,
    report_date=date(2026, 3, 1),
    location="RER",
    illustrative=False,
    notes=("Weighted by production.",),
    lacks=None,
    ratings={"precision": 1.4, "time": 2.5, "geography": THIRD * 7, "technology": None, "dqr": 5.7},
    properties={"reference_flow_kg": 1.409},
    results=results(
        ("default", None, "climate_change", 0.1 + 0.2),
        ("default", "A1", "climate_change", 8.0),
        ("other", None, "climate_change", 9.0),
        ("default", None, "water_use", -1e-300),
    ),
    exchanges=exchanges(
        co2(0.1 + 0.2),
        row(WATER, THIRD, "m3", "Input", location="NA"),
        row(WATER, -5e-324, "m3", "Input"),
        row(WATER, 1.7976931348623157e308, "m3", "Output", location="NA"),
    ),
    direct=exchanges(row(CO2, 0.5)),
    parts=(
        part("resin", 2.0, 3.0),
        part("lorry", 10.0, 0.125, "tkm", "utilisation 0.64"),
        part("lorry", 4.0, 0.25, "tkm", "utilisation 0.2"),
        part("power", -3.0, 0.5, "kWh"),
    ),
)
BOARD = replace(
    PAINT,
    name="Board",
    is_average=False,
    method=methods()["en15804-a2-ef-3.1"],
    ratings={},
    properties={
        "reference_flow_kg": 1.2,
        "density_kg_per_m3": 100 * THIRD,
        "thickness_m": 0.036,
        "biogenic_carbon_in_product_kg": 0.0,
        "biogenic_carbon_in_packaging_kg": 0.02,
    },
    results=results(
        *(
            (scenario, *cell)
            for scenario in ("default", "landfill")
            for cell in [
                ("A1", "GWP-total", 1.0),
                ("A2", "GWP-total", 0.25),
                ("A3", "GWP-total", 2.0),
                ("A1", "PERE", THIRD),
                ("A3", "PERE", 0.0),
                ("C4", "PERE", 7.0),
                (None, "GWP-total", 99.0),
            ]
        ),
        ("default", "C4", "GWP-total", 0.5),
        ("landfill", "C4", "GWP-total", 4.0),
        ("default", "D", "GWP-total", -THIRD),
    ),
)
WRITERS = {
    "lci": (lci_zip, PAINT),
    "disaggregated": (disaggregated_zip, PAINT),
    "epd": (epd_zip, BOARD),
}
each_writer = pytest.mark.parametrize(("write", "dataset"), WRITERS.values(), ids=WRITERS)


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "export.zip"
        path.write_bytes(content)
        return path

    return save


def processes(content):
    return {
        root.findtext(".//{*}UUID"): root
        for name, root in documents(content).items()
        if name.startswith("ILCD/processes/")
    }


def main_process(content):
    found = processes(content)
    own = found.keys() & {UUID, epd_uuid(UUID), disaggregated_uuid(UUID)}
    return found[own.pop()]


def comment(root):
    return root.findtext(".//{*}dataSetInformation/{*}generalComment")


def beside_a_method(path, first=False):
    """The archive's datasets, characterised with a package in which CO2 counts once."""
    package = write_zip(
        path.with_name("method.zip"), flow(CO2), method("climate_change", (CO2, "Output", 1))
    )
    return loaded([path, package], ["ef-3.1"] * 2) if first else loaded([package, path], ["ef-3.1"])


def every_indicator(method_id):
    """Each indicator has values of its own: n in A1, 2n in A2 and 4n in A3."""
    chosen = methods()[method_id]
    numbers = {name: float(n) for n, name in enumerate(chosen.indicators, start=1)}
    rows = (
        ("default", module, name, value * times)
        for name, value in numbers.items()
        for module, times in (("A1", 1), ("A2", 2), ("A3", 4), ("D", -THIRD))
    )
    return replace(BOARD, method=chosen, results=results(*rows)), numbers


@each_writer
def test_an_archive_is_closed_and_valid(write, dataset):
    content = write(dataset)
    assert_closed(content)
    assert_valid(content, epd=write is epd_zip)


@each_writer
def test_a_dataset_with_nothing_optional_is_valid(write, dataset):
    empty = {"exchanges": exchanges(), "direct": exchanges(), "results": results(), "parts": ()}
    content = write(replace(dataset, location=None, notes=(), ratings={}, properties={}, **empty))
    assert_closed(content)
    assert_valid(content, epd=write is epd_zip)


@each_writer
def test_the_bytes_depend_on_neither_clock_nor_row_order(write, dataset):
    turned = replace(
        dataset, exchanges=dataset.exchanges.reverse(), results=dataset.results.reverse()
    )
    content = write(dataset)
    assert write(turned) == content
    stamps = {info.date_time for info in zipfile.ZipFile(io.BytesIO(content)).infolist()}
    assert stamps == {(2026, 1, 1, 0, 0, 0)}


@each_writer
def test_nothing_claims_a_review_or_compliance(write, dataset):
    root = main_process(write(dataset))
    assert [each.get("type") for each in root.iterfind(".//{*}review")] == ["Not reviewed"]
    assert [e.text for e in root.iterfind(".//{*}approvalOfOverallCompliance")] == ["Not defined"]
    assert "unverified" in comment(root)
    assert "Weighted by production." in comment(root)
    assert "ILLUSTRATIVE" not in comment(root)


@each_writer
def test_every_process_carries_the_label_and_the_version(write, dataset):
    labelled = replace(dataset, illustrative=True, name="x" * 600, version="3.1")
    for root in processes(write(labelled)).values():
        assert root.findtext(".//{*}baseName").startswith("ILLUSTRATIVE")
        assert comment(root).startswith("ILLUSTRATIVE")
        assert root.findtext(".//{*}dataSetVersion") == "03.01.000"


@each_writer
def test_a_stub_never_outranks_its_original(write, dataset):
    """Whatever has a real UUID has the lowest version, and no method lies where importers look."""
    roots = documents(write(dataset))
    del roots["ILCD/ILCDLocations.xml"]  # a table, and no dataset
    for name, root in roots.items():
        is_derived = root.findtext(".//{*}UUID")[14] == "5" or name.startswith("ILCD/processes")
        assert is_derived or root.findtext(".//{*}dataSetVersion") in (None, "00.00.000")
        assert "lciamethods" not in name


def test_derived_uuids_never_change():
    assert epd_uuid(UUID) == "47ec44d4-840d-530a-b09f-5a7cd8a915b9"
    assert disaggregated_uuid(UUID) == "7023d609-32b3-5fe9-88ac-8981cac71b63"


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


MARKUP = st.sampled_from(
    ["<b>", "&amp;", "]]>", "\"'", "\x00", "\x1b", "\r\n", "\uffff", "断热", "/"]
)
AWKWARD = st.lists(MARKUP | st.text(max_size=5), max_size=6).map("".join)


@each_writer
@given(typed=AWKWARD, times=st.sampled_from([1, 300]))
@example(typed="\U0001f332/<&", times=300)
def test_any_text_stays_text(write, dataset, typed, times):
    words = typed * times
    texts = dict.fromkeys(["flow_name", "flow_version", "flow_type", "category", "cas"], words)
    measure = dict.fromkeys(["property_name", "unit_group_name", "location"], words)
    rows = exchanges(
        row(CO2, 1.0, f"u{words}", property=OWN_PROPERTY, unit_group=OWN_GROUP, **texts, **measure)
    )
    scenario = pl.col("scenario").replace("landfill", f"s{words}")
    content = write(
        replace(
            dataset,
            **dict.fromkeys(["name", "owner", "unit", "location", "lacks"], words),
            notes=(words,),
            exchanges=rows,
            direct=rows,
            parts=(Part(words, words, words, words, words, 1.0, words, rows),),
            results=dataset.results.with_columns(scenario),
        )
    )
    kept = "".join(
        c if c in "\t\n\r" or (c >= " " and c not in "\ufffe\uffff") else "\ufffd" for c in words
    )
    root = main_process(content)
    assert root.findtext(".//{*}baseName").startswith(kept[:499])
    assert kept in comment(root)
    assert_closed(content)
    assert_valid(content, epd=write is epd_zip)
