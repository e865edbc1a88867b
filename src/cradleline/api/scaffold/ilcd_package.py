"""The example's ILCD package and the bindings that go with it."""

import uuid
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from lxml.builder import ElementMaker

from cradleline.documents.ilcd import elements
from cradleline.documents.ilcd.elements import COMMON, Element, Ref, administration, maker
from cradleline.model.catalog.methods import methods

_VERSION = "01.00.000"


def spec_file(name: str) -> Any:
    """Read one of the YAML files beside this module, which describe the example's data."""
    return yaml.safe_load(Path(__file__).with_name(name).read_text(encoding="utf-8"))


def _uuid(kind: str, name: str) -> str:
    """Derived from the name, so that it is stable and is nobody's real dataset."""
    return str(uuid.uuid5(uuid.NAMESPACE_OID, f"cradleline illustrative {kind} {name}"))


def _of_unit(kind: str, unit: str) -> Ref:
    return Ref(kind, _uuid(kind, unit), f"Illustrative {unit}", _VERSION)


def _flow(identity: str, name: str, kind: str, unit: str, category: str | None = None) -> Element:
    measure = {_of_unit("flow property", unit): 1.0}
    return elements.flow(Ref("flow", identity, name, _VERSION), kind, measure, category=category)


def _method(indicator: str, identity: str, flows: dict[str, Any]) -> Element:
    e = maker("LCIAMethod")
    factors = (
        e.factor(
            e.referenceToFlowDataSet(refObjectId=flow["uuid"], type="flow data set"),
            e.exchangeDirection(flow["direction"]),
            e.meanValue(str(flow["factors"][indicator])),
        )
        for flow in flows.values()
        if indicator in flow["factors"]
    )
    name = COMMON.name(f"Illustrative excerpt of {indicator}")
    return e.LCIAMethodDataSet(
        e.LCIAMethodInformation(e.dataSetInformation(COMMON.UUID(identity), name)),
        administration(e, _VERSION),
        e.characterisationFactors(*factors),
        version="1.1",
    )


def _quality(e: ElementMaker) -> Iterator[Element]:
    """Invented ratings and compliance, so that the example has a DQR."""
    names = (
        "Precision",
        *(f"{kind} representativeness" for kind in ("Time", "Geographical", "Technological")),
    )
    indicators = (COMMON.dataQualityIndicator(name=name, value="Good") for name in names)
    yield e.validation(e.review(COMMON.dataQualityIndicators(*indicators), type="Not reviewed"))
    system = COMMON.referenceToComplianceSystem(
        refObjectId=methods()["ef-3.1"].compliance, type="source data set"
    )
    yield e.complianceDeclarations(
        e.compliance(system, COMMON.approvalOfOverallCompliance("Fully compliant"))
    )


def title(key: str) -> str:
    """Name an illustrative dataset after its key, such as `electricity@DE`."""
    return "Illustrative " + key.replace("_", " ").replace("@", ", ")


def _process(key: str, spec: Any, profile: dict[str, float], flows: dict[str, Any]) -> Element:
    e = maker("Process")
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
                COMMON.UUID(_uuid("process", key)), e.name(e.baseName(title(key)))
            ),
            e.quantitativeReference(e.referenceToReferenceFlow("0"), type="Reference flow(s)"),
            e.time(COMMON.referenceYear("2025"), COMMON.dataSetValidUntil("2030")),
            e.geography(e.locationOfOperationSupplyOrProduction(location=location)),
        ),
        e.modellingAndValidation(
            e.LCIMethodAndAllocation(e.typeOfDataSet("LCI result")), *_quality(e)
        ),
        administration(e, _VERSION),
        e.exchanges(*exchanges),
        version="1.1",
    )


def _datasets() -> Iterator[tuple[str, Element]]:
    flows, background = spec_file("factors.yaml")["flows"], spec_file("processes.yaml")
    processes = background["processes"]
    for unit in sorted({each.get("unit", "kg") for each in (*flows.values(), *processes.values())}):
        group = _of_unit("unit group", unit)
        yield "unitgroups", elements.unit_group(group, unit)
        yield "flowproperties", elements.flow_property(_of_unit("flow property", unit), group)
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
    """Write the example's ILCD archive, with its invented processes and real factors."""
    notice = (
        "ILLUSTRATIVE. The processes in this archive are invented and describe nothing real.\n"
        f"The flows and factors are an excerpt from: {spec_file('factors.yaml')['source']}.\n"
    )
    files = {"README.txt": notice.encode()}
    for folder, root in _datasets():
        name = f"ILCD/{folder}/{root.findtext('.//{*}UUID')}.xml"
        files[name] = elements.serialised(root)
    return elements.zipped(files)


def binding(key: str, spec: Any, dataset: str) -> dict[str, Any]:
    """Make the row of bindings.csv that binds a key's activity and location to a dataset."""
    return {
        "activity": key.partition("@")[0],
        "location": key.partition("@")[2] or None,
        "dataset": dataset,
        "utilisation": spec.get("utilisation"),
        "includes": spec.get("includes"),
        "comment": title(key),
    }


def bindings() -> list[dict[str, Any]]:
    """List the example's bindings to the processes of its ILCD archive."""
    processes = spec_file("processes.yaml")["processes"]
    return [binding(key, spec, _uuid("process", key)) for key, spec in processes.items()]
