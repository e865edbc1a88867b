"""An EPD in the JSON of soda4LCA's extended view."""

from collections.abc import Iterator
from typing import Any

from cradleline.datasets.ilcd.rows import (
    Row,
    Rows,
    declared_product,
    flow_properties,
    padded,
    result,
    row,
)
from cradleline.model.parsing import xml


def _get(node: Any, *path: str) -> Any:
    for key in path:
        node = node.get(key) if isinstance(node, dict) else None
    return node


def _list(node: Any, *path: str) -> list[Any]:
    found = _get(node, *path)
    return [] if found is None else found if isinstance(found, list) else [found]


def _string(value: Any) -> str | None:
    return None if value is None else str(value).strip() or None


def _text(node: Any, *path: str) -> str | None:
    """The English text, or else the first in any language."""
    texts = sorted(_list(node, *path), key=lambda each: _get(each, "lang") != "en")
    return next(filter(None, (_string(_get(each, "value")) for each in texts)), None)


def _uuid(node: Any, *path: str) -> str | None:
    uuid = _string(_get(node, *path))
    return uuid and uuid.lower()


def _named(node: Any, name: str) -> Any:
    return next(
        (e.get("value") for e in _list(node, "other", "anies") if _get(e, "name") == name), None
    )


def _results(items: list[Any], reference: str) -> Iterator[Row]:
    for item in items:
        target, name = (
            _uuid(item, reference, "refObjectId"),
            _text(item, reference, "shortDescription"),
        )
        group = _named(item, "referenceToUnitGroupDataSet")
        for amount in _list(item, "other", "anies"):
            if module := _string(_get(amount, "module")):
                yield result(
                    target,
                    name,
                    _string(amount.get("value")),
                    module,
                    _string(amount.get("scenario")),
                    _text(group, "shortDescription"),
                    _uuid(group, "refObjectId"),
                )


def _product(exchange: Any, identity: dict[str, str | None]) -> Rows:
    properties = _list(exchange, "flowProperties")
    own = next((each for each in properties if _get(each, "referenceFlowProperty")), None)
    size = xml.number(_string(_get(own, "meanValue")))
    count = xml.number(_string(_get(exchange, "resultingAmount") or _get(exchange, "meanAmount")))
    amount = count and count * (1.0 if own is None or size is None else size)
    others = {
        _uuid(each, "uuid"): xml.number(_string(_get(each, "meanValue")))
        for each in properties
        if each is not own
    }
    materials = (
        (
            (_string(_get(each, "name")) or "").lower(),
            xml.number(_string(_get(each, "value"))),
            _string(_get(each, "unit")),
        )
        for each in _list(exchange, "materialProperties")
    )
    rows = declared_product(
        identity, amount, _string(_get(own, "referenceUnit")), _uuid(own, "uuid")
    )
    return rows | {"product_property": [*flow_properties(others, size), *materials]}


def read_epd(document: Any, member: str) -> Rows:
    """Nothing, if the document is no process dataset."""
    information, modelling = (
        _get(document, "processInformation"),
        _get(document, "modellingAndValidation"),
    )
    about = _get(information, "dataSetInformation")
    if (uuid := _uuid(about, "UUID")) is None:
        return {}
    version = _string(
        _get(document, "administrativeInformation", "publicationAndOwnership", "dataSetVersion")
    )
    identity = {
        "member": member,
        "uuid": uuid,
        "version": padded(version),
        "name": _text(about, "name", "baseName"),
    }
    references = _list(information, "quantitativeReference", "referenceToReferenceFlow")
    exchanges = _list(document, "exchanges", "exchange")
    products = [each for each in exchanges if _get(each, "dataSetInternalID") in references]
    process = row(
        "process",
        **identity,
        type=_string(_get(modelling, "LCIMethodAndAllocation", "typeOfDataSet")),
        subtype=_string(_named(_get(modelling, "LCIMethodAndAllocation"), "subType")),
        location=_string(
            _get(information, "geography", "locationOfOperationSupplyOrProduction", "location")
        ),
        reference_year=xml.year(_string(_get(information, "time", "referenceYear"))),
        valid_until=xml.year(_string(_get(information, "time", "dataSetValidUntil"))),
        references=len(references),
    )
    scenarios = (
        each for entry in _list(about, "other", "anies") for each in _list(entry, "scenario")
    )
    system = "referenceToComplianceSystem"
    return (_product(products[0], identity) if products else {}) | {
        "process": [process],
        "result": [
            *_results(_list(document, "LCIAResults", "LCIAResult"), "referenceToLCIAMethodDataSet"),
            *_results(exchanges, "referenceToFlowDataSet"),
        ],
        "scenario": [
            (
                _string(_get(each, "name")),
                _string(_get(each, "group")),
                _get(each, "default") in (True, "true"),
            )
            for each in scenarios
        ],
        "compliance": [
            (
                _uuid(each, system, "refObjectId"),
                _text(each, system, "shortDescription"),
                _string(_get(each, "approvalOfOverallCompliance")),
            )
            for each in _list(modelling, "complianceDeclarations", "compliance")
        ],
    }
