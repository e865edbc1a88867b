"""Checks of an exported archive that owe nothing to its writer: the schemas, and ilcdlib."""

import io
import posixpath
import zipfile
from functools import cache
from pathlib import Path

import pytest
from lxml import etree

from support.shared import SHARED

SCHEMAS = SHARED / "formats" / "schemas"

_TYPES = {
    "process data set": ("processDataSet", "Process"),
    "flow data set": ("flowDataSet", "Flow"),
    "flow property data set": ("flowPropertyDataSet", "FlowProperty"),
    "unit group data set": ("unitGroupDataSet", "UnitGroup"),
    "source data set": ("sourceDataSet", "Source"),
    "contact data set": ("contactDataSet", "Contact"),
    "LCIA method data set": ("LCIAMethodDataSet", "LCIAMethod"),
}
_EPD_SCHEMAS = {"Process": "EPD_DataSet.xsd", "Flow": "EPD_FlowDataSet.xsd"}


def documents(zip_bytes: bytes) -> dict[str, etree._Element]:
    """Every file of the archive, parsed."""
    with zipfile.ZipFile(io.BytesIO(zip_bytes)) as archive:
        names = archive.namelist()
        assert names
        assert len(set(names)) == len(names)
        assert all(name.startswith("ILCD/") for name in names)
        return {name: etree.fromstring(archive.read(name)) for name in names}


@cache
def _schema(root: str, epd: bool) -> etree.XMLSchema:
    if root == "ILCDLocations":
        name = "ILCD_Locations.xsd"
    else:
        kind = dict(_TYPES.values())[root]
        name = (epd and _EPD_SCHEMAS.get(kind)) or f"ILCD_{kind}DataSet.xsd"
    path = SCHEMAS / ("ilcd-epd-1.2" if epd else "ilcd-1.1") / name
    return etree.XMLSchema(etree.parse(path, etree.XMLParser(no_network=True)))


def assert_valid(zip_bytes: bytes, epd: bool) -> None:
    """Skips the test where the schemas are absent, so call it last."""
    if not SCHEMAS.is_dir():
        pytest.skip("../shared, with the ILCD schemas, is absent")
    for name, root in documents(zip_bytes).items():
        schema = _schema(etree.QName(root).localname, epd)
        assert schema.validate(root), f"{name}: {schema.error_log}"


def assert_closed(zip_bytes: bytes) -> None:
    """Each reference leads to a file of its type, its UUID and, if it names one, its version."""
    roots = documents(zip_bytes)
    for name, root in roots.items():
        for cited in root.iterfind(".//*[@refObjectId]"):
            path = posixpath.normpath(posixpath.join(posixpath.dirname(name), cited.get("uri")))
            assert path in roots, f"{name} cites {path}, which is absent"
            target = roots[path]
            assert etree.QName(target).localname == _TYPES[cited.get("type")][0]
            assert target.findtext(".//{*}UUID") == cited.get("refObjectId")
            assert cited.get("version") in (None, target.findtext(".//{*}dataSetVersion"))


def read_with_ilcdlib(path: Path):
    """The archive's only process, as an openEPD object. This reader uses no network."""
    from ilcdlib.epd.reader import IlcdEpdReader
    from ilcdlib.medium.archive import ZipIlcdReader

    with ZipIlcdReader(path) as medium:
        return IlcdEpdReader(None, None, medium).to_openepd_epd("en")
