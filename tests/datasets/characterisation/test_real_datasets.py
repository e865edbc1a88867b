"""Real files, against a second reading that shares no code with the product's."""

import csv
import json
import math
import zipfile
from xml.etree import ElementTree

import polars as pl
import pytest

from cradleline.datasets.search.search import search
from cradleline.model.catalog.methods import methods
from support.background import loaded
from support.shared import SHARED, needs_shared

DATA = SHARED / "data"
CORE = DATA / "ef-3.1-core.zip"
EPD = "{http://www.iai.kit.edu/EPD/2013}"
NAMES = {
    known.uuid: name
    for m in methods().values()
    if not m.is_ef
    for name, known in m.indicators.items()
}

pytestmark = needs_shared


def number(text):
    try:
        return float(text) if math.isfinite(float(text)) else None
    except (TypeError, ValueError):
        return None


def from_xml(archive):
    roots = [
        ElementTree.fromstring(archive.read(n)) for n in archive.namelist() if n.endswith(".xml")
    ]
    flows = {r.findtext(".//{*}UUID"): r for r in roots if r.tag.endswith("flowDataSet")}
    for root in (r for r in roots if r.tag.endswith("processDataSet")):
        wanted = root.findtext(".//{*}referenceToReferenceFlow")
        product = root.find(f".//{{*}}exchange[@dataSetInternalID='{wanted}']")
        amount = float(product.findtext("{*}resultingAmount") or product.findtext("{*}meanAmount"))
        flow = flows.get(product.find("{*}referenceToFlowDataSet").get("refObjectId"))
        if flow is not None:
            measure = flow.findtext(".//{*}referenceToReferenceFlowProperty")
            amount *= float(
                flow.findtext(
                    f".//{{*}}flowProperty[@dataSetInternalID='{measure}']/{{*}}meanValue"
                )
            )
        for item in root.findall(".//{*}exchange") + root.findall(".//{*}LCIAResult"):
            for each in item.iter(f"{EPD}amount"):
                where = each.get(f"{EPD}module"), each.get(f"{EPD}scenario")
                yield (
                    root.findtext(".//{*}UUID"),
                    item[0].get("refObjectId"),
                    *where,
                    number(each.text),
                    amount,
                )


def from_json(archive):
    for name in (n for n in archive.namelist() if n.endswith(".json")):
        epd = json.loads(archive.read(name))
        exchanges = epd["exchanges"]["exchange"]
        product = next(each for each in exchanges if each.get("referenceFlow"))
        for item in exchanges + epd["LCIAResults"]["LCIAResult"]:
            target = item.get("referenceToLCIAMethodDataSet") or item["referenceToFlowDataSet"]
            for each in item.get("other", {}).get("anies", []):
                if "module" in each:
                    where = each["module"], each.get("scenario")
                    uuid = epd["processInformation"]["dataSetInformation"]["UUID"]
                    yield (
                        uuid,
                        target["refObjectId"],
                        *where,
                        number(each.get("value")),
                        product["resultingflowAmount"],
                    )


def values(datasets):
    rows = (
        datasets.long()
        .drop_nulls("value")
        .select("dataset", "indicator", "module", "scenario", "value")
        .rows()
    )
    return {row[:-1]: row[-1] for row in rows}


@pytest.mark.parametrize(
    "name",
    ["epditaly-without-a1a2a3", "epditaly", "ibu", "indata-samples", "oekobau", "soda4lca-json"],
)
def test_every_epd(name):
    path = DATA / f"epd/{name}.zip"
    with zipfile.ZipFile(path) as archive:
        read = [*from_xml(archive), *from_json(archive)]
    expected = {
        (uuid, NAMES[target], module, scenario or None): value / amount
        for uuid, target, module, scenario, value, amount in read
        if value is not None and target and target in NAMES
    }
    assert len(expected) > 20
    assert values(loaded([path])) == pytest.approx(expected, rel=1e-12, abs=0)


A2_COLUMNS = {
    "GWPtotal": "GWP-total", "GWPbiogenic": "GWP-biogenic", "GWPfossil": "GWP-fossil",
    "GWPluluc": "GWP-luluc", "ETPfw": "ETP-fw", "EPmarine": "EP-marine", "SOP": "SQP",
    "EPfreshwater": "EP-freshwater", "EPterrestrial": "EP-terrestrial", "HTPc": "HTP-c",
    "HTPnc": "HTP-nc",
}  # fmt: skip


@pytest.mark.parametrize(
    ("name", "encoding", "delimiter", "count"),
    [("OBD_2020_II.csv", "cp1252", ";", 993), ("obd_generic.csv", "utf-8-sig", ",", 1104)],
)
def test_every_oekobaudat_dataset(name, encoding, delimiter, count):
    path, expected = DATA / "oekobaudat" / name, {}
    with path.open(encoding=encoding, newline="") as file:
        rows = csv.DictReader(file, delimiter=delimiter)
        columns = rows.fieldnames[
            rows.fieldnames.index("GWP") : rows.fieldnames.index("WDP (A2)") + 1
        ]
        for row in rows:
            for column in (c for c in columns if number(row[c]) is not None):
                indicator = A2_COLUMNS.get(
                    column.removesuffix(" (A2)"), column.removesuffix(" (A2)")
                )
                key = row["UUID"], indicator, row["Modul"], row["Szenario"].strip() or None
                expected[key] = float(row[column]) / (number(row["Bezugsgroesse"]) or 1)
    datasets = loaded([path])
    assert datasets.catalogue.height == datasets.catalogue["methods"].count() == count
    assert values(datasets) == pytest.approx(expected, rel=1e-12, abs=0)


def test_german_names_are_kept_and_freight_per_1000_tkm_is_doubted():
    datasets = loaded([DATA / "oekobaudat/obd_generic.csv"])
    assert (
        "Strom für Gebäudebetrieb 2018"
        in search(datasets.catalogue, "gebäudebetrieb")["other_names"]
    )
    assert datasets.findings.filter(check="unit_doubtful").height == 9


def test_each_tiangong_process_is_characterised_or_has_a_reason():
    datasets = loaded([CORE, DATA / "tiangong-0-7.zip"], ["ef-3.1"])
    listed = set(datasets.catalogue["dataset"])
    has_results = set(datasets.long().drop_nulls("value")["dataset"])
    reasons = datasets.findings.filter(
        pl.col("check").is_in(["not_characterised", "singular_system"])
    )
    assert len(listed) == 2044
    assert listed - has_results == set(reasons["subject"])


def test_a_partly_terminated_system_lists_what_is_open():
    datasets = loaded([CORE, DATA / "abs-granulate.zip"], ["ef-3.1"])
    assert datasets.impacts["terminated"].to_list() == [False]
    assert set(datasets.links["status"]) == {"open"}


def test_the_a2_methods_agree_with_ef_where_they_are_the_same():
    package = DATA / "en15804-a2-ef3.1.zip"
    datasets = loaded([CORE, package, DATA / "jrc-world-2010.zip"], ["ef-3.1", "en15804-a2-ef-3.1"])
    found = {(m, i): v for m, i, v in datasets.long().select("method", "indicator", "value").rows()}
    assert found["en15804-a2-ef-3.1", "AP"] == pytest.approx(found["ef-3.1", "acidification"])
    assert found["en15804-a2-ef-3.1", "HTP-c"] == found["ef-3.1", "human_toxicity_cancer"]
