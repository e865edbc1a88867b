"""An ILCD archive under construction. Asking for a reference adds the file that it points to."""

from collections.abc import Iterable
from typing import Any

from cradleline.documents.ilcd import elements
from cradleline.documents.ilcd.elements import Element, Ref
from cradleline.documents.ilcd.values import derived_uuid
from cradleline.model.catalog.methods import Method
from cradleline.model.catalog.units import unit_name
from cradleline.model.resources import config

_FIRST = "01.00.000"
"""The version of a dataset whose content follows from its UUID, and so never changes."""


def known(section: str) -> Any:
    """Return a section of config/ilcd_export.yaml, which holds the standard UUIDs and names."""
    return config("ilcd_export.yaml")[section]


def ilcd_unit(typed: str) -> str:
    """Spell a unit as the standard ILCD unit groups do."""
    name = unit_name(typed)
    return str(known("unit_groups")["spellings"].get(name, name))


def _standard_properties() -> Iterable[dict[str, str]]:
    return list(known("flow_properties")["properties"].values())


class Package:
    """The files of one archive, each of which is added once."""

    def __init__(self) -> None:
        self._files: dict[str, bytes] = {}
        self._locations = {"GLO"}  # the schema allows no empty table
        standard = (
            *((each["uuid"], unit) for unit, each in known("unit_groups")["units"].items()),
            *((each["uuid"], each["unit"]) for each in _standard_properties()),
        )
        self._units: dict[str, str] = dict(standard)

    def __contains__(self, ref: Ref) -> bool:
        return f"ILCD/{ref.path}" in self._files

    def add(self, ref: Ref, root: Element) -> Ref:
        """Add a dataset's file, and return its reference."""
        self._files[f"ILCD/{ref.path}"] = elements.serialised(root)
        if ref.kind == "process":
            of_process = (each.get("location") for each in root.iterfind(".//{*}geography/*"))
            of_exchanges = (each.text for each in root.iterfind(".//{*}exchange/{*}location"))
            self._locations.update(filter(None, [*of_process, *of_exchanges]))
        return ref

    def zipped(self) -> bytes:
        """Return the archive as the bytes of a zip file, with the locations of its processes."""
        table = elements.serialised(elements.locations(self._locations))
        return elements.zipped(self._files | {f"ILCD/{elements.LOCATIONS}": table})

    def _claim(self, ref: Ref, unit: str) -> bool:
        """Reserve a UUID for a unit, and return False if it stands for another unit already."""
        return self._units.setdefault(ref.uuid, unit) == unit

    def unit_group(self, unit: str, own: Ref | None = None) -> Ref:
        """Add a unit group: its `own`, or else the unit's standard one, or else a derived one."""
        unit = ilcd_unit(unit)
        if own and self._claim(own, unit):
            ref = own
        elif standard := known("unit_groups")["units"].get(unit):
            ref = Ref("unit group", standard["uuid"], standard["name"])
        else:
            ref = Ref("unit group", derived_uuid("unit group", unit), f"Units of {unit}", _FIRST)
        return ref if ref in self else self.add(ref, elements.unit_group(ref, unit))

    def flow_property(self, unit: str, own: Ref | None = None, group: Ref | None = None) -> Ref:
        """Add a flow property: its `own`, or else the unit's standard one, or else a derived one.

        A standard property always has its standard name and unit group.
        """
        unit = ilcd_unit(unit)
        own = own if own and self._claim(own, unit) else None
        standard = next(
            (
                each
                for each in _standard_properties()
                if (each["uuid"] == own.uuid if own else each["unit"] == unit)
            ),
            None,
        )
        if standard:
            ref, group = Ref("flow property", standard["uuid"], standard["name"]), None
        elif own:
            ref = own
        else:
            identity = derived_uuid("flow property", unit)
            ref, group = Ref("flow property", identity, f"Amount in {unit}", _FIRST), None
        if ref in self:
            return ref
        return self.add(ref, elements.flow_property(ref, self.unit_group(unit, group)))

    def named_property(self, key: str) -> Ref:
        """Add a standard flow property, by its key in config/ilcd_export.yaml."""
        standard = known("flow_properties")["properties"][key]
        own = Ref("flow property", standard["uuid"], standard["name"])
        return self.flow_property(standard["unit"], own)

    def contact(self, name: str) -> Ref:
        """Add a contact dataset with that name."""
        ref = Ref("contact", derived_uuid("contact", name), name, _FIRST)
        return self.add(ref, elements.contact(ref))

    def source(self, uuid: str, name: str) -> Ref:
        """Add a stub of somebody else's source dataset."""
        ref = Ref("source", uuid, name)
        return self.add(ref, elements.source(ref))

    def own_source(self, name: str) -> Ref:
        """Add a source dataset for data that is known only by its name."""
        ref = Ref("source", derived_uuid("source", name), name, _FIRST)
        return self.add(ref, elements.source(ref))

    def method(self, method: Method, indicator: str, name: str) -> Ref:
        """Add a stub of the LCIA method dataset of one indicator."""
        own = method.indicators[indicator]
        ref = Ref("LCIA method", str(own.uuid), name)
        comment = (
            f"{method.title}, in {own.unit}. It holds no factors: load the method's reference "
            f"package for those. Source of the UUID: {method.sources['uuid']}."
        )
        return self.add(ref, elements.method_stub(ref, comment))
