"""One EPD in each format that states results."""

import json

from cradleline.model.catalog.methods import methods
from support.background import loaded
from support.ilcd import exchange, flow, process, write_zip

A2 = "en15804-a2-ef-3.1"
EPD = "http://www.iai.kit.edu/EPD/2013"


def _uuid(indicator, method=A2):
    return methods()[method].indicators[indicator].uuid


def xml_result(indicator, value, unit, module="A1-A3", method=A2, group="group"):
    label = f"<c:shortDescription>{unit}</c:shortDescription>" if unit else ""
    amount = f'<epd:amount epd:module="{module}">{value}</epd:amount>' if module else ""
    return (
        f'<LCIAResult><referenceToLCIAMethodDataSet refObjectId="{_uuid(indicator, method)}"/>'
        f'<meanAmount>{value}</meanAmount><c:other xmlns:epd="{EPD}">{amount}'
        f'<epd:referenceToUnitGroupDataSet refObjectId="{group}">{label}'
        "</epd:referenceToUnitGroupDataSet></c:other></LCIAResult>"
    )


def as_xml(folder, results, *more, kind="EPD", **options):
    """`results` has an indicator, a value and a unit for each."""
    listed = "".join(xml_result(*each, **options) for each in results)
    epd = process(
        "epd",
        exchange("product", "Output", 1),
        kind=kind,
        more=f"<LCIAResults>{listed}</LCIAResults>",
    )
    return write_zip(folder / "epd.zip", flow("product", "Product flow"), epd, *more)


def as_json(folder, results, unit="kg", properties=()):
    """`properties` has a name, a value and a unit for each."""

    def entry(indicator, value, label):
        group = {"shortDescription": [{"value": label, "lang": "en"}]}
        anies = [
            {"module": "A1-A3", "value": str(value)},
            {"name": "referenceToUnitGroupDataSet", "value": group},
        ]
        return {
            "referenceToLCIAMethodDataSet": {"refObjectId": _uuid(indicator)},
            "other": {"anies": anies},
        }

    product = {
        "dataSetInternalID": 0,
        "meanAmount": 1,
        "flowProperties": [{"referenceFlowProperty": True, "referenceUnit": unit}],
        "materialProperties": [{"name": n, "value": v, "unit": u} for n, v, u in properties],
    }
    document = {
        "processInformation": {
            "dataSetInformation": {"UUID": "epd"},
            "quantitativeReference": {"referenceToReferenceFlow": [0]},
        },
        "modellingAndValidation": {"LCIMethodAndAllocation": {"typeOfDataSet": "EPD"}},
        "exchanges": {"exchange": [product]},
        "LCIAResults": {"LCIAResult": [entry(*each) for each in results]},
    }
    (folder / "epd.json").write_text(json.dumps(document))
    return folder / "epd.json"


def as_export(folder, results):
    """In the ÖKOBAUDAT export, with each unit in its column's heading."""
    headings = [f"{name.replace('-', '')} (A2) [{unit}]" for name, _, unit in results]
    values = [str(value) for _, value, _ in results]
    lines = [
        ["UUID", "Version", "Konformitaet", "Bezugsgroesse", "Bezugseinheit", "Modul", *headings],
        ["epd", "01.00.000", "EN 15804+A2 (EF 3.1)", "1", "kg", "A1-A3", *values],
    ]
    (folder / "epd.csv").write_text("\n".join(map(";".join, lines)), encoding="utf-8")
    return folder / "epd.csv"


def read(path, method=A2):
    """The first row of the EPD's results, and the checks of the findings."""
    datasets = loaded([path])
    return datasets.find("epd", method).row(0, named=True), datasets.findings
