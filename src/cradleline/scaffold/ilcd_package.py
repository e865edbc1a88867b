"""The example's ILCD package and the bindings that go with it."""

import io
import uuid
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from lxml import etree
from lxml.builder import ElementMaker

from cradleline.catalog.methods import methods

_ILCD = "http://lca.jrc.it/ILCD/"
_COMMON = ElementMaker(namespace=f"{_ILCD}Common")
_TIMESTAMP = (2026, 1, 1, 0, 0, 0)

Element = etree._Element


def spec_file(name: str) -> Any:
    return yaml.safe_load(Path(__file__).with_name(name).read_text(encoding="utf-8"))


def _uuid(kind: str, name: str) -> str:
    """Derived from the name, so that it is stable and is nobody's real dataset."""
    return str(uuid.uuid5(uuid.NAMESPACE_OID, f"cradleline illustrative {kind} {name}"))


def _maker(kind: str) -> ElementMaker:
    return ElementMaker(
        namespace=_ILCD + kind, nsmap={None: _ILCD + kind, "common": f"{_ILCD}Common"}
    )


def _administration(e: ElementMaker) -> Element:
    return e.administrativeInformation(
        e.publicationAndOwnership(_COMMON.dataSetVersion("01.00.000"))
    )


def _unit_group(unit: str) -> Element:
    e = _maker("UnitGroup")
    about = e.dataSetInformation(
        _COMMON.UUID(_uuid("unit group", unit)), _COMMON.name(f"Illustrative {unit}")
    )
    return e.unitGroupDataSet(
        e.unitGroupInformation(about, e.quantitativeReference(e.referenceToReferenceUnit("0"))),
        _administration(e),
        e.units(e.unit(e.name(unit), e.meanValue("1"), dataSetInternalID="0")),
        version="1.1",
    )


def _flow_property(unit: str) -> Element:
    e = _maker("FlowProperty")
    about = e.dataSetInformation(
        _COMMON.UUID(_uuid("property", unit)), _COMMON.name(f"Illustrative {unit}")
    )
    group = e.referenceToReferenceUnitGroup(
        refObjectId=_uuid("unit group", unit), type="unit group data set"
    )
    return e.flowPropertyDataSet(
        e.flowPropertiesInformation(about, e.quantitativeReference(group)),
        _administration(e),
        version="1.1",
    )


def _flow(identity: str, name: str, kind: str, unit: str, category: str = "") -> Element:
    e = _maker("Flow")
    about = e.dataSetInformation(_COMMON.UUID(identity), e.name(e.baseName(name)))
    if category:
        levels = (_COMMON.category(c, level=str(n)) for n, c in enumerate(category.split("/")))
        about.append(e.classificationInformation(_COMMON.elementaryFlowCategorization(*levels)))
    measure = e.referenceToFlowPropertyDataSet(
        refObjectId=_uuid("property", unit), type="flow property data set"
    )
    return e.flowDataSet(
        e.flowInformation(about, e.quantitativeReference(e.referenceToReferenceFlowProperty("0"))),
        e.modellingAndValidation(e.LCIMethod(e.typeOfDataSet(kind))),
        _administration(e),
        e.flowProperties(e.flowProperty(measure, e.meanValue("1"), dataSetInternalID="0")),
        version="1.1",
    )


def _method(indicator: str, identity: str, flows: dict[str, Any]) -> Element:
    e = _maker("LCIAMethod")
    factors = (
        e.factor(
            e.referenceToFlowDataSet(refObjectId=flow["uuid"], type="flow data set"),
            e.exchangeDirection(flow["direction"]),
            e.meanValue(str(flow["factors"][indicator])),
        )
        for flow in flows.values()
        if indicator in flow["factors"]
    )
    name = _COMMON.name(f"Illustrative excerpt of {indicator}")
    return e.LCIAMethodDataSet(
        e.LCIAMethodInformation(e.dataSetInformation(_COMMON.UUID(identity), name)),
        _administration(e),
        e.characterisationFactors(*factors),
        version="1.1",
    )


def _quality(e: ElementMaker) -> Iterator[Element]:
    """Invented ratings and compliance, so that the example has a DQR."""
    names = (
        "Precision",
        *(f"{kind} representativeness" for kind in ("Time", "Geographical", "Technological")),
    )
    indicators = (_COMMON.dataQualityIndicator(name=name, value="Good") for name in names)
    yield e.validation(e.review(_COMMON.dataQualityIndicators(*indicators), type="Not reviewed"))
    system = _COMMON.referenceToComplianceSystem(
        refObjectId=methods()["ef-3.1"].compliance, type="source data set"
    )
    yield e.complianceDeclarations(
        e.compliance(system, _COMMON.approvalOfOverallCompliance("Fully compliant"))
    )


def title(key: str) -> str:
    return "Illustrative " + key.replace("_", " ").replace("@", ", ")


def _process(key: str, spec: Any, profile: dict[str, float], flows: dict[str, Any]) -> Element:
    e = _maker("Process")
    amounts = {"co2_fossil_to_air": spec["co2"]} | {k: v * spec["co2"] for k, v in profile.items()}
    for name, amount in spec.get("own", {}).items():
        amounts[name] = amounts.get(name, 0) + amount
    rows = [
        (_uuid("flow", key), "Input" if spec.get("treats") else "Output", spec.get("per", 1)),
        *(
            (flows[name]["uuid"], flows[name]["direction"], amount)
            for name, amount in amounts.items()
        ),
    ]
    exchanges = (
        e.exchange(
            e.referenceToFlowDataSet(refObjectId=flow, type="flow data set"),
            e.exchangeDirection(direction),
            e.meanAmount(f"{amount:.6g}"),
            dataSetInternalID=str(number),
        )
        for number, (flow, direction, amount) in enumerate(rows)
    )
    location = key.partition("@")[2] or spec.get("location", "RER")
    return e.processDataSet(
        e.processInformation(
            e.dataSetInformation(
                _COMMON.UUID(_uuid("process", key)), e.name(e.baseName(title(key)))
            ),
            e.quantitativeReference(e.referenceToReferenceFlow("0"), type="Reference flow(s)"),
            e.time(_COMMON.referenceYear("2025"), _COMMON.dataSetValidUntil("2030")),
            e.geography(e.locationOfOperationSupplyOrProduction(location=location)),
        ),
        e.modellingAndValidation(
            e.LCIMethodAndAllocation(e.typeOfDataSet("LCI result")), *_quality(e)
        ),
        _administration(e),
        e.exchanges(*exchanges),
        version="1.1",
    )


def _datasets() -> Iterator[tuple[str, Element]]:
    flows, background = spec_file("factors.yaml")["flows"], spec_file("processes.yaml")
    processes = background["processes"]
    for unit in sorted({each.get("unit", "kg") for each in (*flows.values(), *processes.values())}):
        yield "unitgroups", _unit_group(unit)
        yield "flowproperties", _flow_property(unit)
    for flow in flows.values():
        yield (
            "flows",
            _flow(flow["uuid"], flow["name"], "Elementary flow", flow["unit"], flow["category"]),
        )
    for indicator, known in methods()["ef-3.1"].indicators.items():
        yield "lciamethods", _method(indicator, str(known.uuid), flows)
    for key, spec in processes.items():
        kind = "Waste flow" if spec.get("treats") else "Product flow"
        yield "flows", _flow(_uuid("flow", key), title(key), kind, spec.get("unit", "kg"))
        yield "processes", _process(key, spec, background["profiles"][spec["profile"]], flows)


def package() -> bytes:
    notice = (
        "ILLUSTRATIVE. The processes in this archive are invented and describe nothing real.\n"
        f"The flows and factors are an excerpt from: {spec_file('factors.yaml')['source']}.\n"
    )
    files = {"README.txt": notice.encode()}
    for folder, root in _datasets():
        name = f"ILCD/{folder}/{root.findtext('.//{*}UUID')}.xml"
        files[name] = etree.tostring(
            root, encoding="UTF-8", xml_declaration=True, pretty_print=True
        )
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name, _TIMESTAMP), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def binding(key: str, spec: Any, dataset: str) -> dict[str, Any]:
    return {
        "activity": key.partition("@")[0],
        "location": key.partition("@")[2] or None,
        "dataset": dataset,
        "utilisation": spec.get("utilisation"),
        "includes": spec.get("includes"),
        "comment": title(key),
    }


def bindings() -> list[dict[str, Any]]:
    processes = spec_file("processes.yaml")["processes"]
    return [binding(key, spec, _uuid("process", key)) for key, spec in processes.items()]
