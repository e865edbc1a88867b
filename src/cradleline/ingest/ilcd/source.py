"""A whole ILCD source as frames. A faulty file becomes a row of `fault`, and the rest load."""

from pathlib import Path

import polars as pl
from lxml import etree

from cradleline.ingest.ilcd import xml
from cradleline.ingest.ilcd.archive import members
from cradleline.ingest.ilcd.datasets import READERS, Row
from cradleline.tables.ilcd import ILCD_TABLES

READER_VERSION = 1
"""Raise this when the same file would give other rows, so that warehouses parse it again."""


def _fault(check: str, member: str, message: str) -> dict[str, list[Row]]:
    return {"fault": [(member, check, message)]}


def _version(root: xml.Element) -> str | None:
    version = xml.text(root, "administrativeInformation/publicationAndOwnership/dataSetVersion")
    return f"{version}.000" if version and version.count(".") == 1 else version


def _rows(member: str, content: bytes | Exception) -> dict[str, list[Row]]:
    remedy = "It is left out. Export it again from the tool that made it."
    if isinstance(content, Exception):
        return _fault(
            "unreadable_dataset", member, f"The file cannot be read ({content}). {remedy}"
        )
    try:
        root = xml.parse(content)
    except etree.XMLSyntaxError as error:
        message = f"The file is not well-formed XML ({error.msg}). {remedy}"
        return _fault("unreadable_dataset", member, message)
    if xml.local(root) == "lifeCycleModelDataSet":
        message = "Life cycle models are not read. Export the model's result as a process dataset."
        return _fault("unsupported_dataset", member, message)
    if (reader := READERS.get(xml.local(root))) is None:
        return {}
    information = xml.find(root, reader.information)
    if (uuid := xml.text(information, "dataSetInformation/UUID")) is None:
        return _fault("unreadable_dataset", member, f"The dataset has no UUID. {remedy}")
    dataset = reader.read(root, information)
    return {reader.table: [(member, uuid.lower(), _version(root), *dataset.row)], **dataset.details}


def read_source(path: Path) -> dict[str, pl.DataFrame]:
    rows: dict[str, list[Row]] = {table: [] for table in ILCD_TABLES}
    for entry, (member, content) in enumerate(members(path)):
        for table, found in _rows(member, content).items():
            rows[table].extend((entry, *row) for row in found)
    return {
        table: pl.DataFrame(rows.pop(table), schema, orient="row")
        for table, schema in ILCD_TABLES.items()
    }
