"""A whole source as frames. A faulty file becomes a row of `fault`, and the rest load."""

import json
from collections.abc import Iterable
from pathlib import Path

import polars as pl
from lxml import etree

from cradleline.ingest.ilcd import xml
from cradleline.ingest.ilcd.archive import members
from cradleline.ingest.ilcd.datasets import READERS
from cradleline.ingest.ilcd.oekobaudat import read_export
from cradleline.ingest.ilcd.rows import Row, Rows, fault, padded
from cradleline.ingest.ilcd.soda_json import read_epd
from cradleline.tables.ilcd import ILCD_TABLES

READER_VERSION = 1
"""Raise this when the same file would give other rows, so that warehouses parse it again."""

TEXT_TABLES = (".csv", ".tsv", ".txt")


def _unreadable(member: str, problem: str) -> Rows:
    remedy = "It is left out. Export it again from the tool that made it."
    return fault("unreadable_dataset", member, f"{problem}. {remedy}")


def _of_xml(member: str, content: bytes) -> Rows:
    try:
        root = xml.parse(content)
    except etree.XMLSyntaxError as error:
        return _unreadable(member, f"The file is not well-formed XML ({error.msg})")
    if (reader := READERS.get(xml.local(root))) is None:
        return {}
    if xml.uses_entities(root):
        return _unreadable(member, "The file uses entities of its own, which are never expanded")
    information = xml.find(root, reader.information)
    if (uuid := xml.text(information, "dataSetInformation/UUID")) is None:
        return _unreadable(member, "The dataset has no UUID")
    version = xml.text(root, "administrativeInformation/publicationAndOwnership/dataSetVersion")
    own, details = reader.read(root, information)
    return {reader.table: [(member, uuid.lower(), padded(version), *own)], **details}


def _of_member(member: str, content: bytes | str) -> Rows:
    if isinstance(content, str):
        return _unreadable(member, f"The file is not read: {content}")
    if not member.lower().endswith(".json"):
        return _of_xml(member, content)
    try:
        document = json.loads(content)
    except (ValueError, RecursionError) as error:
        return _unreadable(member, f"The file is not valid JSON ({error})")
    return read_epd(document, member)


def _frames(entries: Iterable[Rows]) -> dict[str, pl.DataFrame]:
    rows: dict[str, list[Row]] = {table: [] for table in ILCD_TABLES}
    for entry, tables in enumerate(entries):
        for table, found in tables.items():
            rows[table].extend((entry, *row) for row in found)
    return {
        table: pl.DataFrame(rows.pop(table), schema, orient="row")
        for table, schema in ILCD_TABLES.items()
    }


def read_source(path: Path) -> dict[str, pl.DataFrame]:
    if path.is_file() and path.suffix.lower() in TEXT_TABLES:
        return _frames(read_export(path.read_bytes()))
    return _frames(_of_member(*member) for member in members(path))
