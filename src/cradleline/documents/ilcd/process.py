"""The parts of a process dataset that the three kinds of archive share."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Self

from cradleline.documents.exchange.verification import UNVERIFIED, Verification
from cradleline.documents.ilcd import elements, values
from cradleline.documents.ilcd.elements import COMMON, Element, Ref, english, prose, reference
from cradleline.documents.ilcd.package import Package, known
from cradleline.documents.ilcd.values import STRING, derived_uuid, number, text
from cradleline.results.aggregation.dataset import Aggregated

NAMESPACES = {
    "ef": "http://eplca.jrc.ec.europa.eu/ILCD/Extensions/2017",
    "olca": "http://openlca.org/ilcd-extensions",
    "epd": "http://www.iai.kit.edu/EPD/2013",
    "epd2": "http://www.indata.network/EPD/2019",
}
PROCESS = elements.maker("Process", **NAMESPACES)

ILLUSTRATIVE = "ILLUSTRATIVE. It rests on invented or stand-in data, and supports no claim."
_CONFIDENTIAL = (
    "CONFIDENTIAL. It discloses what the product is made from. It is for its owner and the "
    "verifier only. The licences of the background datasets apply to their inventories."
)
_PRODUCT_PROPERTIES = {
    "reference_flow_kg": "mass",
    "biogenic_carbon_in_product_kg": "biogenic_carbon",
    "biogenic_carbon_in_packaging_kg": "packaging_carbon",
}


def qualified(prefix: str, name: str) -> str:
    """Return the name of an attribute in one of the NAMESPACES, as lxml writes it."""
    return f"{{{NAMESPACES[prefix]}}}{name}"


@dataclass(frozen=True)
class Subject:
    """What one process describes: a product, an average, or a part of a product."""

    dataset: Aggregated
    uuid: str
    name: str
    unit: str
    """What its product is measured in."""
    unit_in_words: str
    location: str | None
    year: int | None = None
    owner: str | None = None
    confidential: bool = False
    quantity: float = 1.0
    """The number of `unit` that all its amounts refer to."""

    @classmethod
    def of(cls, dataset: Aggregated, uuid: str, *, confidential: bool = False) -> Self:
        """Describe a whole aggregated dataset, under the UUID that its process is to have."""
        return cls(
            dataset,
            uuid,
            dataset.name,
            dataset.reference_unit,
            dataset.unit,
            dataset.location,
            dataset.year,
            dataset.profile.entries.get("owner", dataset.owner),
            confidential,
            dataset.quantity,
        )

    @property
    def ref(self) -> Ref:
        """The identity of the process. The name of an illustrative one says that it is."""
        is_labelled = self.name.startswith("ILLUSTRATIVE")
        label = "ILLUSTRATIVE: " if self.dataset.illustrative and not is_labelled else ""
        return Ref("process", self.uuid, label + self.name, values.version(self.dataset.version))

    @property
    def warnings(self) -> list[str | None]:
        """The paragraphs that mark the process as illustrative or as confidential."""
        return [
            ILLUSTRATIVE if self.dataset.illustrative else None,
            _CONFIDENTIAL if self.confidential else None,
        ]


class Sections(NamedTuple):
    """Optional parts of a process's information, which `process` puts where the schema has them."""

    classification: Sequence[Element] = ()
    time: Sequence[Element] = ()
    """What follows the reference year."""
    technology: Sequence[Element] = ()


def product_flow(
    package: Package,
    subject: Subject,
    properties: Mapping[str, float],
    other: Iterable[Element] = (),
) -> Ref:
    """Add the flow of a process's product. `properties` are per functional or declared unit.

    Each process has a flow of its own, so that only it can be linked as the provider. The flow
    stands for 1 kg, 1 m² or 1 m³, and the reference exchange holds the quantity. Tools that
    multiply the two and tools that read the exchange alone then find the same amount.
    """
    ref = subject.ref._replace(kind="flow", uuid=derived_uuid("product of", subject.uuid))
    amounts = {package.flow_property(subject.unit): 1.0}
    for key, name in _PRODUCT_PROPERTIES.items():
        if key in properties:
            amounts.setdefault(package.named_property(name), properties[key] / subject.quantity)
    scale = f"Per {subject.unit_in_words}."
    if subject.quantity != 1:
        scale = f"Per 1 {subject.unit}. Its process gives {subject.unit_in_words}."
    comment = [*subject.warnings, scale]
    root = elements.flow(ref, "Product flow", amounts, comment=comment, other=other)
    return package.add(ref, root)


@lru_cache(maxsize=4096)
def _blank_exchange(flow: Ref, direction: str, location: str | None) -> Element:
    """Inventories share most of their flows, and a copy costs less than building anew."""
    e = PROCESS
    return e.exchange(
        reference(e, "referenceToFlowDataSet", flow),
        *([e.location(text(location, STRING))] if location else []),
        e.exchangeDirection(direction),
        e.meanAmount(),
        e.resultingAmount(),
    )


def exchange(flow: Ref, direction: str, amount: float, location: str | None = None) -> Element:
    """Build an exchange of that amount of a flow."""
    element = deepcopy(_blank_exchange(flow, direction, location))
    element[-2].text = element[-1].text = number(amount, f"'{flow.name}'")
    return element


def assurance(dataset: Aggregated) -> str:
    """Say who has verified the EPD or the PEF study behind a dataset, or that nobody has."""
    stated = Verification.of(dataset.profile.entries)
    return stated.sentences(of_epd=not dataset.method.is_ef) if stated else UNVERIFIED


def review(
    dataset: Aggregated, ratings: Iterable[Element] = (), details: str | None = None
) -> Element:
    """Build the review section of a dataset that has had no review.

    The verification of an EPD or of a PEF study is no review of its inventory as a dataset.
    """
    said = prose(COMMON, "reviewDetails", [assurance(dataset), details])
    return PROCESS.validation(PROCESS.review(*ratings, *said, type="Not reviewed"))


def compliance(package: Package, dataset: Aggregated) -> Element:
    """Name the version of the method, which the UUIDs of its indicators do not tell.

    The approval is "Not defined", so no compliance is declared. No programme and no product
    category rules are ever named here.
    """
    system = package.source(dataset.method.compliance, dataset.method.title)
    return PROCESS.complianceDeclarations(
        PROCESS.compliance(
            reference(COMMON, "referenceToComplianceSystem", system),
            COMMON.approvalOfOverallCompliance("Not defined"),
        )
    )


def _information(
    subject: Subject,
    comment: Iterable[str | None],
    complements: Iterable[Ref],
    other: Iterable[Element],
    sections: Sections,
) -> Iterator[Element]:
    e, ref, words = PROCESS, subject.ref, subject.unit_in_words
    name = e.name(
        english(e, "baseName", ref.name), english(e, "functionalUnitFlowProperties", words)
    )
    about = e.dataSetInformation(COMMON.UUID(ref.uuid), name)
    if listed := [reference(e, "referenceToComplementingProcess", each) for each in complements]:
        about.append(e.complementingProcesses(*listed))
    about.extend(sections.classification)
    scale = (
        f"All amounts are per {words}, which is written as {subject.quantity:.12g} {subject.unit}."
    )
    paragraphs = elements.remarks(
        ref, *subject.warnings, scale, *comment, assurance(subject.dataset)
    )
    about.extend(prose(COMMON, "generalComment", paragraphs))
    if extensions := list(other):
        about.append(COMMON.other(*extensions))
    yield about
    yield e.quantitativeReference(
        e.referenceToReferenceFlow("0"),
        english(e, "functionalUnitOrOther", words),
        type="Reference flow(s)",
    )
    if subject.year is not None:
        yield e.time(COMMON.referenceYear(str(subject.year)), *sections.time)
    if subject.location:
        place = text(subject.location, STRING)
        yield e.geography(e.locationOfOperationSupplyOrProduction(location=place))
    yield from sections.technology


def _administration(package: Package, subject: Subject, formats: Iterable[str]) -> Element:
    e = PROCESS
    sources = (package.source(**known("formats")[name]) for name in formats)
    entry = e.dataEntryBy(
        COMMON.timeStamp(f"{subject.dataset.report_date:%Y-%m-%d}T00:00:00Z"),
        *(reference(COMMON, "referenceToDataSetFormat", each) for each in sources),
    )
    publication = e.publicationAndOwnership(COMMON.dataSetVersion(str(subject.ref.version)))
    entries = subject.dataset.profile.entries
    if registered := entries.get("declaration_number"):
        if operator := entries.get("programme_operator"):
            authority = package.contact(operator)
            publication.append(reference(COMMON, "referenceToRegistrationAuthority", authority))
        publication.append(COMMON.registrationNumber(text(registered, STRING)))
    if subject.owner:
        owner = package.contact(subject.owner)
        publication.append(reference(COMMON, "referenceToOwnershipOfDataSet", owner))
    if subject.confidential:
        publication.append(COMMON.licenseType("Other"))
        publication.extend(prose(COMMON, "accessRestrictions", [_CONFIDENTIAL]))
    return e.administrativeInformation(entry, publication)


def process(
    package: Package,
    subject: Subject,
    product: Ref,
    *,
    comment: Iterable[str | None],
    modelling: Iterable[Element],
    exchanges: Iterable[Element],
    results: Iterable[Element] = (),
    complements: Iterable[Ref] = (),
    other: Iterable[Element] = (),
    formats: Iterable[str] = ("ilcd",),
    sections: Sections | None = None,
) -> Element:
    """Build a process dataset. Its reference exchange comes before the given `exchanges`."""
    e = PROCESS
    numbered = e.exchanges(exchange(product, "Output", subject.quantity))
    numbered.extend(exchanges)
    for position, each in enumerate(numbered):
        each.set("dataSetInternalID", str(position))
    root = e.processDataSet(
        e.processInformation(
            *_information(subject, comment, complements, other, sections or Sections())
        ),
        e.modellingAndValidation(*modelling),
        _administration(package, subject, formats),
        numbered,
        version="1.1",
        locations=f"../{elements.LOCATIONS}",
    )
    if stated := list(results):
        root.append(e.LCIAResults(*stated))
    return root
