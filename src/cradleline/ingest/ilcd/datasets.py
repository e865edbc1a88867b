"""One function per kind of ILCD dataset, from its XML to rows of the ILCD tables.

The rows lack `entry`; a dataset's own row starts after its identity.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from cradleline.ingest.ilcd import xml
from cradleline.ingest.ilcd.xml import Element, find, find_all, text

Row = tuple[str | float | None, ...]


class Dataset(NamedTuple):
    row: Row
    details: dict[str, list[Row]]


_RATINGS = {"very good": 1.0, "good": 2.0, "fair": 3.0, "poor": 4.0, "very poor": 5.0}
_EF_SCORE = "{http://eplca.jrc.ec.europa.eu/ILCD/Extensions/2017}numericValue"
_NAME_PARTS = (
    "baseName",
    "treatmentStandardsRoutes",
    "mixAndLocationTypes",
    "functionalUnitFlowProperties",
)


def _by_internal_id(elements: list[Element], wanted: str | None) -> Element | None:
    return next((e for e in elements if xml.attribute(e, "dataSetInternalID") == wanted), None)


def _amount(fields: dict[str, Element], variables: dict[str, float | None]) -> float | None:
    if (resulting := xml.content(fields.get("resultingAmount"))) is not None:
        return xml.number(resulting)
    mean = xml.number(xml.content(fields.get("meanAmount")))
    variable = xml.content(fields.get("referenceToVariable"))
    scale = variables.get(variable.lower()) if variable else 1.0
    return None if mean is None or scale is None else mean * scale


def _exchanges(root: Element, information: Element | None, references: set[str]) -> Iterator[Row]:
    variables = {
        (xml.attribute(parameter, "name") or "").lower(): xml.number(text(parameter, "meanValue"))
        for parameter in find_all(information, "mathematicalRelations/variableParameter")
    }
    for position, exchange in enumerate(find_all(root, "exchanges/exchange")):
        fields = xml.children(exchange)
        flow = fields.get("referenceToFlowDataSet")
        yield (
            position,
            xml.reference(flow),
            xml.content(flow[0]) if flow is not None and len(flow) else None,
            xml.direction(fields.get("exchangeDirection")),
            xml.location(xml.content(fields.get("location"))),
            _amount(fields, variables),
            xml.attribute(exchange, "dataSetInternalID") in references,
        )


def _ratings(modelling: Element | None) -> Iterator[Row]:
    path = "validation/review/dataQualityIndicators/dataQualityIndicator"
    for rating in find_all(modelling, path):
        label = xml.attribute(rating, "value")
        decimal = xml.number(rating.get(_EF_SCORE))
        score = decimal if decimal is not None else _RATINGS.get((label or "").lower())
        yield xml.attribute(rating, "name"), label, score


def _compliance(modelling: Element | None) -> Iterator[Row]:
    for declaration in find_all(modelling, "complianceDeclarations/compliance"):
        system = find(declaration, "referenceToComplianceSystem")
        approval = text(declaration, "approvalOfOverallCompliance")
        yield xml.reference(system), text(system, "shortDescription"), approval


def _process(root: Element, information: Element | None) -> Dataset:
    modelling = find(root, "modellingAndValidation")
    parts = (text(information, f"dataSetInformation/name/{part}") for part in _NAME_PARTS)
    named = find_all(information, "quantitativeReference/referenceToReferenceFlow")
    references = {internal_id for each in named if (internal_id := xml.content(each))}
    place = find(information, "geography/locationOfOperationSupplyOrProduction")
    row = (
        "; ".join(filter(None, parts)) or None,
        text(modelling, "LCIMethodAndAllocation/typeOfDataSet"),
        xml.attribute(place, "location"),
        xml.year(text(information, "time/referenceYear")),
        xml.year(text(information, "time/dataSetValidUntil")),
        len(references),
        len(find_all(root, "LCIAResults/LCIAResult")),
    )
    details = {
        "exchange": list(_exchanges(root, information, references)),
        "rating": list(_ratings(modelling)),
        "compliance": list(_compliance(modelling)),
    }
    return Dataset(row, details)


def _flow(root: Element, information: Element | None) -> Dataset:
    about = find(information, "dataSetInformation")
    categories = find_all(about, "classificationInformation/elementaryFlowCategorization/category")
    properties = find_all(root, "flowProperties/flowProperty")
    wanted = text(information, "quantitativeReference/referenceToReferenceFlowProperty")
    own = properties[0] if len(properties) == 1 else _by_internal_id(properties, wanted)
    row = (
        text(about, "name/baseName"),
        text(root, "modellingAndValidation/LCIMethod/typeOfDataSet"),
        "/".join(filter(None, map(xml.content, categories))) or None,
        text(about, "CASNumber"),
        xml.reference(find(own, "referenceToFlowPropertyDataSet")),
        xml.number(text(own, "meanValue")),
    )
    return Dataset(row, {})


def _flow_property(root: Element, information: Element | None) -> Dataset:
    group = find(information, "quantitativeReference/referenceToReferenceUnitGroup")
    return Dataset((text(information, "dataSetInformation/name"), xml.reference(group)), {})


def _unit_group(root: Element, information: Element | None) -> Dataset:
    wanted = text(information, "quantitativeReference/referenceToReferenceUnit")
    unit = _by_internal_id(find_all(root, "units/unit"), wanted)
    return Dataset((text(information, "dataSetInformation/name"), text(unit, "name")), {})


def _method(root: Element, information: Element | None) -> Dataset:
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
    return Dataset((text(information, "dataSetInformation/name"),), {"factor": factors})


class Reader(NamedTuple):
    table: str
    information: str
    read: Callable[[Element, Element | None], Dataset]


READERS = {
    "processDataSet": Reader("process", "processInformation", _process),
    "flowDataSet": Reader("flow", "flowInformation", _flow),
    "flowPropertyDataSet": Reader("flow_property", "flowPropertiesInformation", _flow_property),
    "unitGroupDataSet": Reader("unit_group", "unitGroupInformation", _unit_group),
    "LCIAMethodDataSet": Reader("method", "LCIAMethodInformation", _method),
}
