"""The material properties of a declared unit, in MatML."""

from collections.abc import Iterator

from lxml.builder import ElementMaker

from cradleline.documents.ilcd.elements import Element
from cradleline.documents.ilcd.values import number, text
from cradleline.results.aggregation.dataset import Aggregated

_MATML = "http://www.matml.org/"
_MAT = ElementMaker(namespace=_MATML, nsmap={"mat": _MATML})

# "Conversion factor to 1 kg" is not among them, since readers take it both ways round.
_PROPERTIES = {
    "density_kg_per_m3": ("gross density", "kg/m^3"),
    "thickness_m": ("layer thickness", "m"),
}
_GRAMMAGE = ("grammage", "kg/m^2")


def _units(unit: str) -> Element:
    above, _, below = unit.partition("/")
    units = _MAT.Units(_MAT.Unit(_MAT.Name(above)), name=unit)
    if below:
        name, _, power = below.partition("^")
        units.append(_MAT.Unit(_MAT.Name(name), power=f"-{power}"))
    return units


def _known_properties(dataset: Aggregated) -> Iterator[tuple[str, str, str, float]]:
    """Yield the id, name, unit and value of each property that the dataset states."""
    for key, (name, unit) in _PROPERTIES.items():
        if key in dataset.properties:
            yield key, name, unit, dataset.properties[key]
    if dataset.reference_unit == "m2" and "reference_flow_kg" in dataset.properties:
        kg_per_m2 = dataset.properties["reference_flow_kg"] / dataset.quantity
        yield "reference_flow_kg", *_GRAMMAGE, kg_per_m2


def material_properties(dataset: Aggregated, material: str) -> Iterator[Element]:
    """Yield one MatML document, or none if no property is known."""
    e = _MAT
    bulk, metadata = e.BulkDetails(e.Name(text(material))), e.Metadata()
    for key, name, unit, value in _known_properties(dataset):
        bulk.append(e.PropertyData(e.Data(number(value, name), format="float"), property=key))
        metadata.append(e.PropertyDetails(e.Name(name), _units(unit), id=key))
    if len(metadata):
        yield e.MatML_Doc(e.Material(bulk), metadata)
