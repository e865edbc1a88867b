"""Reads each kind of ILCD dataset from its XML into rows of the ILCD tables.

Each reader returns the dataset's row in its main table, without the leading file name, UUID and
version, and its rows in the tables of details.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from cradleline.datasets.ilcd.process import compliance, full_name, read_process
from cradleline.datasets.ilcd.rows import Row, Rows, cited_version, flow_properties
from cradleline.model.parsing import xml
from cradleline.model.parsing.xml import Element, find, find_all, text


def _by_internal_id(elements: list[Element], wanted: str | None) -> Element | None:
    return next(
        (element for element in elements if xml.attribute(element, "dataSetInternalID") == wanted),
        None,
    )


def _material_properties(about: Element | None) -> Iterator[Row]:
    document = find(about, "other/MatML_Doc")
    details = {
        xml.attribute(element, "id"): element
        for element in find_all(document, "Metadata/PropertyDetails")
    }
    for data in find_all(document, "Material/BulkDetails/PropertyData"):
        described = details.get(xml.attribute(data, "property"))
        name = (text(described, "Name") or "").lower()
        yield name, xml.number(text(data, "Data")), xml.attribute(find(described, "Units"), "name")


def _flow(root: Element, information: Element | None) -> tuple[Row, Rows]:
    about = find(information, "dataSetInformation")
    categories = find_all(about, "classificationInformation/elementaryFlowCategorization/category")
    properties = find_all(root, "flowProperties/flowProperty")
    wanted = text(information, "quantitativeReference/referenceToReferenceFlowProperty")
    reference_property = (
        properties[0] if len(properties) == 1 else _by_internal_id(properties, wanted)
    )
    kind = text(root, "modellingAndValidation/LCIMethod/typeOfDataSet")
    amount = xml.number(text(reference_property, "meanValue"))
    measure = find(reference_property, "referenceToFlowPropertyDataSet")
    row = (
        text(about, "name/baseName"),
        kind,
        "/".join(filter(None, map(xml.content, categories))) or None,
        text(about, "CASNumber"),
        xml.reference(measure),
        amount,
        None,
        cited_version(measure),
    )
    if kind == "Elementary flow":
        return row, {}
    others = {}
    for element in properties:
        if element is not reference_property:
            uuid = xml.reference(find(element, "referenceToFlowPropertyDataSet"))
            others[uuid] = xml.number(text(element, "meanValue"))
    return row, {
        "product_property": [*flow_properties(others, amount), *_material_properties(about)]
    }


def _flow_property(root: Element, information: Element | None) -> tuple[Row, Rows]:
    group = find(information, "quantitativeReference/referenceToReferenceUnitGroup")
    name = text(information, "dataSetInformation/name")
    return (name, xml.reference(group), cited_version(group)), {}


def _unit_group(root: Element, information: Element | None) -> tuple[Row, Rows]:
    wanted = text(information, "quantitativeReference/referenceToReferenceUnit")
    unit = _by_internal_id(find_all(root, "units/unit"), wanted)
    return (text(information, "dataSetInformation/name"), text(unit, "name")), {}


def _method(root: Element, information: Element | None) -> tuple[Row, Rows]:
    factors: list[Row] = []
    for position, factor in enumerate(find_all(root, "characterisationFactors/factor")):
        fields = xml.children(factor)
        factors.append(
            (
                position,
                xml.reference(fields.get("referenceToFlowDataSet")),
                xml.direction(fields.get("exchangeDirection")),
                xml.location(xml.content(fields.get("location"))),
                xml.number(xml.content(fields.get("meanValue"))),
            )
        )
    return (text(information, "dataSetInformation/name"),), {"factor": factors}


def _connections(instance: Element, instance_id: str | None) -> Iterator[Row]:
    for output in find_all(instance, "connections/outputExchange"):
        flow = (xml.attribute(output, "flowUUID") or "").lower()
        for downstream in find_all(output, "downstreamProcess"):
            taken_as = (xml.attribute(downstream, "flowUUID") or flow).lower()
            yield instance_id, flow, xml.attribute(downstream, "id"), taken_as


def _model(root: Element, information: Element | None) -> tuple[Row, Rows]:
    details: Rows = {"instance": [], "instance_parameter": [], "connection": []}
    instances = find_all(information, "technology/processes/processInstance")
    for position, instance in enumerate(instances):
        instance_id = xml.attribute(instance, "dataSetInternalID")
        process = find(instance, "referenceToProcess")
        version = cited_version(process)
        factor = xml.number(xml.attribute(instance, "multiplicationFactor"))
        details["instance"].append((position, instance_id, xml.reference(process), version, factor))
        for parameter in find_all(instance, "parameters/parameter"):
            name = (xml.attribute(parameter, "name") or "").lower()
            details["instance_parameter"].append(
                (instance_id, name, xml.number(xml.content(parameter)))
            )
        details["connection"].extend(_connections(instance, instance_id))
    details["compliance"] = list(compliance(find(root, "modellingAndValidation")))
    reference = text(information, "quantitativeReference/referenceToReferenceProcess")
    return (full_name(information), reference), details


class Reader(NamedTuple):
    """How one kind of dataset is read: its main table, the tag that describes it, its reader."""

    table: str
    information: str
    read: Callable[[Element, Element | None], tuple[Row, Rows]]


READERS = {
    "processDataSet": Reader("process", "processInformation", read_process),
    "flowDataSet": Reader("flow", "flowInformation", _flow),
    "flowPropertyDataSet": Reader("flow_property", "flowPropertiesInformation", _flow_property),
    "unitGroupDataSet": Reader("unit_group", "unitGroupInformation", _unit_group),
    "LCIAMethodDataSet": Reader("method", "LCIAMethodInformation", _method),
    "lifeCycleModelDataSet": Reader("model", "lifeCycleModelInformation", _model),
}
