"""Reads an EPD from the JSON of soda4LCA's extended view."""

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
    """Follow a path of keys, and return None where the document does not have it."""
    for key in path:
        node = node.get(key) if isinstance(node, dict) else None
    return node


def _list(node: Any, *path: str) -> list[Any]:
    """Return what stands at a path as a list, even if it is a single value or absent."""
    value = _get(node, *path)
    if value is None:
        return []
    return value if isinstance(value, list) else [value]


def _string(value: Any) -> str | None:
    return None if value is None else str(value).strip() or None


def _text(node: Any, *path: str) -> str | None:
    """Return the English text, or else the first in any language."""
    texts = sorted(_list(node, *path), key=lambda text: _get(text, "lang") != "en")
    return next(filter(None, (_string(_get(text, "value")) for text in texts)), None)


def _uuid(node: Any, *path: str) -> str | None:
    uuid = _string(_get(node, *path))
    return uuid.lower() if uuid else None


def _named(node: Any, name: str) -> Any:
    """Return the value of the extension with that name, which soda4LCA lists under "anies"."""
    return next(
        (
            extension.get("value")
            for extension in _list(node, "other", "anies")
            if _get(extension, "name") == name
        ),
        None,
    )


def _results(items: list[Any], reference: str) -> Iterator[Row]:
    for item in items:
        target = _uuid(item, reference, "refObjectId")
        name = _text(item, reference, "shortDescription")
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
    """Read the declared product, with its amount, unit and material properties."""
    properties = _list(exchange, "flowProperties")
    reference_property = next(
        (item for item in properties if _get(item, "referenceFlowProperty")), None
    )
    size = xml.number(_string(_get(reference_property, "meanValue")))
    resulting, mean = (_string(_get(exchange, key)) for key in ("resultingAmount", "meanAmount"))
    count = xml.number(resulting or mean)
    amount = count * size if count and size is not None else count
    others = {
        _uuid(item, "uuid"): xml.number(_string(_get(item, "meanValue")))
        for item in properties
        if item is not reference_property
    }
    materials = (
        (
            (_string(_get(item, "name")) or "").lower(),
            xml.number(_string(_get(item, "value"))),
            _string(_get(item, "unit")),
        )
        for item in _list(exchange, "materialProperties")
    )
    rows = declared_product(
        identity,
        amount,
        _string(_get(reference_property, "referenceUnit")),
        _uuid(reference_property, "uuid"),
    )
    return rows | {"product_property": [*flow_properties(others, size), *materials]}


def read_epd(document: Any, member: str) -> Rows:
    """Return the rows of an EPD, or no rows if the document is not a process dataset."""
    information = _get(document, "processInformation")
    modelling = _get(document, "modellingAndValidation")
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
    products = [item for item in exchanges if _get(item, "dataSetInternalID") in references]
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
        item for entry in _list(about, "other", "anies") for item in _list(entry, "scenario")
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
                _string(_get(item, "name")),
                _string(_get(item, "group")),
                _get(item, "default") in (True, "true"),
            )
            for item in scenarios
        ],
        "compliance": [
            (
                _uuid(item, system, "refObjectId"),
                _text(item, system, "shortDescription"),
                _string(_get(item, "approvalOfOverallCompliance")),
            )
            for item in _list(modelling, "complianceDeclarations", "compliance")
        ],
    }
