"""Reads a process dataset, with or without the EPD extensions, from its XML."""

from collections.abc import Iterator

from cradleline.datasets.ilcd.rows import Row, Rows, cited_version, result
from cradleline.model.parsing import xml
from cradleline.model.parsing.xml import Element, find, find_all, text
from cradleline.model.tables.ilcd import INCOMPLETE

_RATINGS = {"very good": 1.0, "good": 2.0, "fair": 3.0, "poor": 4.0, "very poor": 5.0}
_COMPLETENESS = "completeness/completenessOtherProblemField"
_IS_REFERENCE = 6
"""The position of `is_reference` in a row that `_exchanges` yields."""
_NAME_PARTS = (
    "baseName",
    "treatmentStandardsRoutes",
    "mixAndLocationTypes",
    "functionalUnitFlowProperties",
)


def full_name(information: Element | None) -> str | None:
    """Join the up to four parts of an ILCD name with semicolons."""
    parts = (text(information, f"dataSetInformation/name/{part}") for part in _NAME_PARTS)
    return "; ".join(filter(None, parts)) or None


def _other_names(about: Element | None) -> str | None:
    """Join the dataset's base names in its other languages."""
    names = (xml.content(element) for element in find_all(about, "name/baseName"))
    return (
        "; ".join(name for name in names if name and name != text(about, "name/baseName")) or None
    )


def _label(reference: Element | None) -> str | None:
    """Return the short description inside a reference to another dataset."""
    return xml.content(reference[0]) if reference is not None and len(reference) else None


def _by_module(other: Element | None, target: Element | None) -> Iterator[Row]:
    """Read an EPD's amounts of one indicator, for each module and scenario."""
    group = find(other, "referenceToUnitGroupDataSet")
    unit = text(group, "shortDescription")
    for amount in find_all(other, "amount"):
        module = xml.any_attribute(amount, "module")
        scenario = xml.any_attribute(amount, "scenario")
        yield result(
            xml.reference(target),
            _label(target),
            xml.content(amount),
            module,
            scenario,
            unit,
            xml.reference(group),
        )


def _exchanges(root: Element, references: set[str], results: list[Row]) -> Iterator[Row]:
    """Yield the rows of the table `exchange`.

    An exchange with amounts by module is an EPD's indicator, and is appended to `results` instead.
    """
    for position, exchange in enumerate(find_all(root, "exchanges/exchange")):
        fields = xml.children(exchange)
        flow = fields.get("referenceToFlowDataSet")
        is_reference = xml.attribute(exchange, "dataSetInternalID") in references
        if "other" in fields and not is_reference:
            declared = list(_by_module(fields["other"], flow))
            if declared:
                results.extend(declared)
                continue
        resulting = xml.content(fields.get("resultingAmount"))
        variable = xml.content(fields.get("referenceToVariable"))
        mean = xml.number(xml.content(fields.get("meanAmount")))
        provider = avoided = None
        if len(exchange.attrib) > 1:  # openLCA's extensions
            provider = xml.any_attribute(exchange, "defaultProvider")
            avoided = xml.any_attribute(exchange, "avoidedProduct")
        yield (
            position,
            xml.reference(flow),
            _label(flow),
            xml.direction(fields.get("exchangeDirection")),
            xml.location(xml.content(fields.get("location"))),
            xml.number(resulting) if resulting or variable else mean,
            is_reference,
            mean if variable else None,
            None if variable is None else variable.lower(),
            None if provider is None else provider.lower(),
            "reminder" in (xml.content(fields.get("functionType")) or "").lower(),
            cited_version(flow),
            (avoided or "").lower() in ("true", "1"),
        )


def _allocations(root: Element) -> Iterator[Row]:
    """Yield the allocation factors. One that names no product is for the exchange it stands on."""
    if not find_all(root, "exchanges/exchange/allocations"):
        return
    exchanges = find_all(root, "exchanges/exchange")
    positions = {
        xml.attribute(exchange, "dataSetInternalID"): position
        for position, exchange in enumerate(exchanges)
    }
    for position, exchange in enumerate(exchanges):
        for allocation in find_all(exchange, "allocations/allocation"):
            product = xml.attribute(allocation, "internalReferenceToCoProduct")
            if percent := xml.attribute(allocation, "allocatedFraction"):
                yield (
                    position,
                    position if product is None else positions.get(product),
                    xml.number(percent.removesuffix("%")),
                )


def _stored_results(root: Element) -> Iterator[Row]:
    for stored in find_all(root, "LCIAResults/LCIAResult"):
        target = find(stored, "referenceToLCIAMethodDataSet")
        by_module = list(_by_module(find(stored, "other"), target))
        group = find(stored, "other/referenceToUnitGroupDataSet")
        unit = {"unit": text(group, "shortDescription"), "unit_group": xml.reference(group)}
        yield from by_module or [
            result(xml.reference(target), _label(target), text(stored, "meanAmount"), **unit)
        ]


def _parameters(information: Element | None) -> Iterator[Row]:
    for position, parameter in enumerate(
        find_all(information, "mathematicalRelations/variableParameter")
    ):
        name = (xml.attribute(parameter, "name") or "").lower()
        yield position, name, text(parameter, "formula"), xml.number(text(parameter, "meanValue"))


def _ratings(modelling: Element | None) -> Iterator[Row]:
    for rating in find_all(
        modelling, "validation/review/dataQualityIndicators/dataQualityIndicator"
    ):
        label = xml.attribute(rating, "value")
        decimal = xml.number(xml.any_attribute(rating, "numericValue"))
        score = decimal if decimal is not None else _RATINGS.get((label or "").lower())
        yield xml.attribute(rating, "name"), label, score


def compliance(modelling: Element | None) -> Iterator[Row]:
    """Yield each compliance declaration as its system's UUID, its name and the approval."""
    for declaration in find_all(modelling, "complianceDeclarations/compliance"):
        system = find(declaration, "referenceToComplianceSystem")
        approval = text(declaration, "approvalOfOverallCompliance")
        yield xml.reference(system), text(system, "shortDescription"), approval


def _scenarios(about: Element | None) -> Iterator[Row]:
    for scenario in find_all(about, "other/scenarios/scenario"):
        name, group, default = (
            xml.any_attribute(scenario, key) for key in ("name", "group", "default")
        )
        yield name, group, default in ("true", "1")


def read_process(root: Element, information: Element | None) -> tuple[Row, Rows]:
    """Return a process's row in the table `process`, and its rows in the tables of details."""
    modelling, about = find(root, "modellingAndValidation"), find(information, "dataSetInformation")
    named = find_all(information, "quantitativeReference/referenceToReferenceFlow")
    references = {internal_id for element in named if (internal_id := xml.content(element))}
    complements = find_all(about, "complementingProcesses/referenceToComplementingProcess")
    results = list(_stored_results(root))
    process = (
        full_name(information),
        text(modelling, "LCIMethodAndAllocation/typeOfDataSet"),
        text(modelling, "LCIMethodAndAllocation/other/subType"),
        xml.attribute(
            find(information, "geography/locationOfOperationSupplyOrProduction"), "location"
        ),
        xml.year(text(information, "time/referenceYear")),
        xml.year(text(information, "time/dataSetValidUntil")),
        len(references),
        _other_names(about),
    )
    exchanges = list(_exchanges(root, references, results))
    if results and INCOMPLETE in (text(modelling, _COMPLETENESS) or ""):
        exchanges = [row for row in exchanges if row[_IS_REFERENCE]]
    return process, {
        "exchange": exchanges,
        "allocation": list(_allocations(root)),
        "result": results,
        "scenario": list(_scenarios(about)),
        "parameter": list(_parameters(information)),
        "complement": [(xml.reference(element), cited_version(element)) for element in complements],
        "rating": list(_ratings(modelling)),
        "compliance": list(compliance(modelling)),
    }
