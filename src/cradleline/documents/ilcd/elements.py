"""Builders for the datasets that a process refers to, and for the zip that holds them."""

import io
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import pycountry
from lxml import etree
from lxml.builder import ElementMaker

from cradleline.documents.ilcd.values import STRING, cas_number, number, text

Element = etree.Element

ILCD = "http://lca.jrc.it/ILCD/"
COMMON = ElementMaker(namespace=f"{ILCD}Common")
FLOW_TYPES = ("Elementary flow", "Product flow", "Waste flow", "Other flow")
LOCATIONS = "ILCDLocations.xml"
"""The table of locations, in the archive's folder `ILCD`."""

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_CATEGORY_LEVELS = 10
_TIMESTAMP = (2026, 1, 1, 0, 0, 0)
_UNIX, _READABLE = 3, 0o100644 << 16
_FOLDERS = {
    "process": "processes",
    "flow": "flows",
    "flow property": "flowproperties",
    "unit group": "unitgroups",
    "source": "sources",
    "contact": "contacts",
    # openLCA keeps the first dataset that it meets of a UUID, whatever its version. In
    # lciamethods/, a stub would for good take the place of the method and its factors.
    "LCIA method": "external_docs",
}
_STUB_VERSION = "00.00.000"
_STUB = "A stub, by which this archive's references resolve. Prefer the original of this UUID."


class Ref(NamedTuple):
    """The identity of an ILCD dataset, by which other datasets refer to it."""

    kind: str
    uuid: str
    name: str
    version: str | None = None
    """None for a stub of somebody else's dataset. A reference without a version means the
    newest, and a stub has the lowest, so the original wins wherever it is loaded."""

    @property
    def path(self) -> str:
        """The path of the dataset's file within the archive's folder `ILCD`."""
        return f"{_FOLDERS[self.kind]}/{self.uuid}.xml"


def maker(kind: str, **namespaces: str) -> ElementMaker:
    """Return a builder of the elements of one kind of ILCD dataset, such as "Flow"."""
    prefixes: dict[str | None, str] = {None: ILCD + kind, "common": f"{ILCD}Common"}
    prefixes.update(namespaces.items())
    return ElementMaker(namespace=ILCD + kind, nsmap=prefixes)


def english(e: ElementMaker, tag: str, words: str, limit: int | None = STRING) -> Element:
    """Build an element of English text, cut to `limit` characters."""
    element = e(tag, text(words, limit))
    element.set(_LANGUAGE, "en")
    return element


def prose(e: ElementMaker, tag: str, paragraphs: Iterable[str | None]) -> Iterator[Element]:
    """Yield one element of English text of any length, or none if there is nothing to say."""
    if words := "\n\n".join(filter(None, paragraphs)):
        yield english(e, tag, words, None)


def reference(e: ElementMaker, tag: str, to: Ref) -> Element:
    """Build a reference to another dataset of the archive."""
    element = e(tag, type=f"{to.kind} data set", refObjectId=to.uuid, uri=f"../{to.path}")
    if to.version:
        element.set("version", to.version)
    element.append(english(COMMON, "shortDescription", to.name))
    return element


def remarks(ref: Ref, *paragraphs: str | None) -> list[str | None]:
    """Add to a dataset's comment its full name, if that is too long, and whether it is a stub."""
    in_full = f"Full name: {ref.name}" if len(ref.name) > STRING else None
    return [*paragraphs, in_full, None if ref.version else _STUB]


def administration(e: ElementMaker, version: str | None) -> Element:
    """Build the administrative section, which holds only the version."""
    stated = COMMON.dataSetVersion(version or _STUB_VERSION)
    return e.administrativeInformation(e.publicationAndOwnership(stated))


def _about(e: ElementMaker, ref: Ref, *paragraphs: str) -> Element:
    return e.dataSetInformation(
        COMMON.UUID(ref.uuid),
        english(COMMON, "name", ref.name),
        *prose(COMMON, "generalComment", remarks(ref, *paragraphs)),
    )


def unit_group(ref: Ref, unit: str) -> Element:
    """Build a unit group dataset with one unit."""
    e = maker("UnitGroup")
    only = e.unit(e.name(text(unit, STRING)), e.meanValue("1.0"), dataSetInternalID="0")
    return e.unitGroupDataSet(
        e.unitGroupInformation(
            _about(e, ref), e.quantitativeReference(e.referenceToReferenceUnit("0"))
        ),
        administration(e, ref.version),
        e.units(only),
        version="1.1",
    )


def flow_property(ref: Ref, group: Ref) -> Element:
    """Build a flow property dataset that is measured in that unit group."""
    e = maker("FlowProperty")
    units = e.quantitativeReference(reference(e, "referenceToReferenceUnitGroup", group))
    return e.flowPropertyDataSet(
        e.flowPropertiesInformation(_about(e, ref), units),
        administration(e, ref.version),
        version="1.1",
    )


def flow(
    ref: Ref,
    flow_type: str | None,
    properties: Mapping[Ref, float],
    *,
    category: str | None = None,
    cas: str | None = None,
    comment: Iterable[str | None] = (),
    other: Iterable[Element] = (),
) -> Element:
    """Build a flow dataset.

    The first of the `properties` is its reference property. A type that is unknown stays unstated.
    """
    e = maker("Flow")
    about = e.dataSetInformation(COMMON.UUID(ref.uuid), e.name(english(e, "baseName", ref.name)))
    if category:
        levels = (
            COMMON.category(text(name, STRING), level=str(level))
            for level, name in enumerate(category.split("/", _CATEGORY_LEVELS - 1))
        )
        about.append(e.classificationInformation(COMMON.elementaryFlowCategorization(*levels)))
    if padded := cas_number(cas):
        about.append(e.CASNumber(padded))
    unfit = f"CAS number: {cas}" if cas and not padded else None
    about.extend(prose(COMMON, "generalComment", remarks(ref, *comment, unfit)))
    if extensions := list(other):
        about.append(COMMON.other(*extensions))
    amounts = (
        e.flowProperty(
            reference(e, "referenceToFlowPropertyDataSet", measure),
            e.meanValue(number(amount, measure.name)),
            dataSetInternalID=str(position),
        )
        for position, (measure, amount) in enumerate(properties.items())
    )
    return e.flowDataSet(
        e.flowInformation(about, e.quantitativeReference(e.referenceToReferenceFlowProperty("0"))),
        *([e.modellingAndValidation(e.LCIMethod(e.typeOfDataSet(flow_type)))] if flow_type else []),
        administration(e, ref.version),
        e.flowProperties(*amounts),
        version="1.1",
    )


def contact(ref: Ref) -> Element:
    """Build a contact dataset, which holds only a name."""
    e = maker("Contact")
    names = (english(COMMON, tag, ref.name) for tag in ("shortName", "name"))
    return e.contactDataSet(
        e.contactInformation(e.dataSetInformation(COMMON.UUID(ref.uuid), *names)),
        administration(e, ref.version),
        version="1.1",
    )


def source(ref: Ref) -> Element:
    """Build a source dataset, which holds only a name."""
    e = maker("Source")
    about = e.dataSetInformation(
        COMMON.UUID(ref.uuid),
        english(COMMON, "shortName", ref.name),
        *prose(e, "sourceDescriptionOrComment", remarks(ref, ref.name)),
    )
    return e.sourceDataSet(
        e.sourceInformation(about), administration(e, ref.version), version="1.1"
    )


def method_stub(ref: Ref, comment: str) -> Element:
    """Build an LCIA method dataset without factors.

    It has no version either, since the schema would then ask for an author.
    """
    e = maker("LCIAMethod")
    return e.LCIAMethodDataSet(
        e.LCIAMethodInformation(_about(e, ref, comment), e.geography()),
        e.modellingAndValidation(),
        version="1.1",
    )


def locations(codes: Iterable[str]) -> Element:
    """Build the table of locations. A country has its name, and any other place its code."""
    e = ElementMaker(namespace=f"{ILCD}Locations", nsmap={None: f"{ILCD}Locations"})
    table = e.ILCDLocations()
    for code in sorted(codes):
        country = pycountry.countries.get(alpha_2=code)
        table.append(e.location(country.name if country else code, value=code))
    return table


def serialised(root: Element) -> bytes:
    """Return a dataset as the bytes of an XML file."""
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def zipped(files: Mapping[str, bytes]) -> bytes:
    """Pack files into a zip archive. The same files give the same bytes, in any order."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            member = zipfile.ZipInfo(name, _TIMESTAMP)
            member.create_system, member.external_attr = _UNIX, _READABLE
            archive.writestr(member, files[name], zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
