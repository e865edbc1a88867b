"""An aggregated dataset's results by module, as an ILCD+EPD 1.2 process."""

from collections.abc import Iterator
from typing import Any

from lxml.builder import ElementMaker

from cradleline.documents.exchange.verification import Verification
from cradleline.documents.ilcd import elements
from cradleline.documents.ilcd.elements import COMMON, Element, Ref, english, prose, reference
from cradleline.documents.ilcd.materials import material_properties
from cradleline.documents.ilcd.package import Package, known
from cradleline.documents.ilcd.process import (
    NAMESPACES,
    PROCESS,
    Subject,
    compliance,
    process,
    product_flow,
    qualified,
    review,
)
from cradleline.documents.ilcd.profile import data_sources, sections
from cradleline.documents.ilcd.results import DEFAULT, Amount, by_module, left_out, scenarios
from cradleline.documents.ilcd.values import UnwritableError, derived_uuid, number, own_uuid, text
from cradleline.model.catalog.methods import Method
from cradleline.results.aggregation.dataset import Aggregated

_EPD = ElementMaker(namespace=NAMESPACES["epd"])
_SCENARIO_GROUP = "alternatives"


def standing(dataset: Aggregated) -> str:
    """Say how far the owner's entries make a dataset an issued EPD, and how to read its blanks."""
    entries = dataset.profile.entries
    lacks = []
    if Verification.of(entries) is None:
        lacks.append("no verifier has checked it")
    if "declaration_number" not in entries:
        lacks.append("no programme operator has issued it")
    blanks = "A module or indicator without an amount is undeclared, not zero."
    return f"It has the format of an EPD, but {' and '.join(lacks)}. {blanks}" if lacks else blanks


def epd_uuid(uuid: str) -> str:
    """Derive the UUID of the ILCD+EPD process from that of the aggregated dataset."""
    return derived_uuid("epd", own_uuid(uuid))


def _listed(method: Method, table: str) -> Any:
    lists = known("epd")
    return lists[table] | lists["differences"].get(method.id, {}).get(table, {})


def _qualify(element: Element, **attributes: str | None) -> Element:
    for name, value in attributes.items():
        if value is not None:
            element.set(qualified("epd", name), text(value))
    return element


def _values(package: Package, method: Method, indicator: str, amounts: list[Amount]) -> Element:
    unit = method.indicators[indicator].unit
    group = package.unit_group(unit, Ref("unit group", _listed(method, "unit_groups")[unit], unit))
    written = (
        _qualify(_EPD.amount(number(value, indicator)), module=module, scenario=scenario)
        for _, module, scenario, value in amounts
    )
    return COMMON.other(*written, reference(_EPD, "referenceToUnitGroupDataSet", group))


def _impact(package: Package, method: Method, indicator: str, values: Element) -> Element:
    """Build the result of an impact indicator.

    It has no `meanAmount`, which is only a dummy in this format and could be read as a zero.
    """
    ref = package.method(method, indicator, _listed(method, "names")[indicator])
    return PROCESS.LCIAResult(reference(PROCESS, "referenceToLCIAMethodDataSet", ref), values)


def _flow(package: Package, method: Method, indicator: str, values: Element) -> Element:
    e, own = PROCESS, method.indicators[indicator]
    ref = Ref("flow", str(own.uuid), _listed(method, "names")[indicator])
    package.add(ref, elements.flow(ref, "Other flow", {package.flow_property(own.unit): 1.0}))
    return e.exchange(
        reference(e, "referenceToFlowDataSet", ref),
        e.functionType("General reminder flow"),
        e.exchangeDirection("Input" if indicator in known("epd")["inputs"] else "Output"),
        values,
    )


def _scenarios(names: list[str]) -> Iterator[Element]:
    listed = [
        _qualify(
            _EPD.scenario(english(_EPD, "description", name, None)),
            name=name,
            group=_SCENARIO_GROUP,
            default="true" if name == DEFAULT else "false",
        )
        for name in names
    ]
    if len(listed) > 1:
        yield _EPD.scenarios(*listed)


def _review(package: Package, dataset: Aggregated) -> Element:
    """Name the verifiers. No entry tells whether they are accredited, so that is not claimed."""
    if (stated := Verification.of(dataset.profile.entries)) is None:
        return review(dataset)
    contacts = map(package.contact, stated.verifiers)
    return PROCESS.validation(
        PROCESS.review(
            *prose(COMMON, "reviewDetails", [stated.sentences(of_epd=True)]),
            *(reference(COMMON, "referenceToNameOfReviewerAndInstitution", c) for c in contacts),
            type=f"Independent {'external' if stated.is_external else 'internal'} review",
        )
    )


def _modelling(package: Package, dataset: Aggregated) -> list[Element]:
    e, subtype = PROCESS, "average dataset" if dataset.is_average else "specific dataset"
    return [
        e.LCIMethodAndAllocation(e.typeOfDataSet("EPD"), COMMON.other(_EPD.subType(subtype))),
        data_sources(package, dataset),
        _review(package, dataset),
        compliance(package, dataset),
    ]


def epd_zip(dataset: Aggregated) -> bytes:
    """Return the ILCD+EPD archive of a dataset, with its results by module and scenario."""
    method, amounts = dataset.method, list(by_module(dataset))
    if method.is_ef:
        raise UnwritableError(f"ILCD+EPD holds results of EN 15804, not of {method.title}.")
    package, subject = Package(), Subject.of(dataset, epd_uuid(dataset.uuid))
    flows, impacts, without_uuid = [], [], []
    for name, indicator in method.indicators.items():
        own = [amount for amount in amounts if amount.indicator == name]
        if own and indicator.uuid is None:
            without_uuid.append(name)
        elif own and indicator.is_flow:
            flows.append(_flow(package, method, name, _values(package, method, name, own)))
        elif own:
            impacts.append(_impact(package, method, name, _values(package, method, name, own)))
    materials = material_properties(dataset, subject.ref.name)
    modules = list(dict.fromkeys(each.module for each in amounts))
    root = process(
        package,
        subject,
        product_flow(package, subject, dataset.properties, materials),
        comment=[
            f"Its results are by {method.title}. {standing(dataset)}",
            *dataset.notes,
            left_out("the format has no UUID for them", without_uuid),
        ],
        modelling=_modelling(package, dataset),
        exchanges=flows,
        results=impacts,
        other=_scenarios(scenarios(dataset)),
        formats=("ilcd", "epd"),
        sections=sections(dataset, modules),
    )
    root.set(qualified("epd2", "epd-version"), "1.2")
    package.add(subject.ref, root)
    return package.zipped()
