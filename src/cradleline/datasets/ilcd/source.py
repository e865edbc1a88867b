"""Reads a whole source into the ILCD tables. A faulty file gives a `fault`, and the rest load."""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import polars as pl
from lxml import etree

from cradleline.datasets.ilcd.archive import Member, members
from cradleline.datasets.ilcd.datasets import READERS
from cradleline.datasets.ilcd.oekobaudat import read_export
from cradleline.datasets.ilcd.rows import Row, Rows, fault, padded
from cradleline.datasets.ilcd.soda_json import read_epd
from cradleline.datasets.pact import footprints_in, read_footprint
from cradleline.model.frames import Schema
from cradleline.model.parsing import xml
from cradleline.model.tables.ilcd import ILCD_TABLES

READER_VERSION = 4
"""Raise this when the same file would give other rows, so that warehouses parse it again."""

TEXT_TABLES = (".csv", ".tsv", ".txt")
NODE_REMARKS = "cradleline_node_remarks"
"""The key of a JSON file in a node's mirror, which lists a subject, check and message for each."""

Frames = dict[str, pl.DataFrame]

_PORTION_BYTES = 8_000_000
_PACT_KEY = re.compile(rb'"(pcf|productNameCompany)"')
_FOOTPRINT_OF_FILE = re.compile(r", footprint \d+$")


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
    main_row, details = reader.read(root, information)
    return {reader.table: [(member, uuid.lower(), padded(version), *main_row)], **details}


def _node_remarks(member: str, remarks: object) -> Rows:
    faults: list[Row] = []
    for remark in remarks if isinstance(remarks, list) else [None]:
        match remark:
            case [str(subject), str(check), str(message)] if check.startswith("node_"):
                faults.append((subject, check, message))
            case _:
                return _unreadable(member, "The remarks on a node's mirror are damaged")
    return {"fault": faults}


def _of_member(member: str, content: bytes | str) -> Rows:
    if isinstance(content, str):
        return _unreadable(member, f"The file is not read: {content}")
    if _FOOTPRINT_OF_FILE.search(member):
        return read_footprint(json.loads(content), member)
    if not member.lower().endswith(".json"):
        return _of_xml(member, content)
    try:
        document = json.loads(content)
    except (ValueError, RecursionError) as error:
        return _unreadable(member, f"The file is not valid JSON ({error})")
    if isinstance(document, dict) and NODE_REMARKS in document:
        return _node_remarks(member, document[NODE_REMARKS])
    return read_epd(document, member)


def _frame(rows: list[Row], schema: Schema) -> pl.DataFrame:
    """Build one table. A number that has overflowed is null, like any other that is unreadable."""
    try:
        frame = pl.DataFrame(rows, schema, orient="row")
    except UnicodeEncodeError:
        # JSON and file names can hold half of a character, which becomes a question mark.
        mended = [
            [
                cell.encode(errors="replace").decode() if isinstance(cell, str) else cell
                for cell in row
            ]
            for row in rows
        ]
        frame = pl.DataFrame(mended, schema, orient="row")
    overflowed = [each.name for each in frame if each.dtype.is_float() and each.is_infinite().any()]
    return frame.with_columns(pl.when(pl.col(name).is_finite()).then(name) for name in overflowed)


def _frames(entries: Iterable[Rows], first: int = 0) -> Frames:
    """Build the ILCD tables from the rows of datasets, numbering their `entry` from `first`."""
    rows: dict[str, list[Row]] = {table: [] for table in ILCD_TABLES}
    for entry, tables in enumerate(entries, first):
        for table, table_rows in tables.items():
            rows[table].extend((entry, *row) for row in table_rows)
    return {table: _frame(rows.pop(table), schema) for table, schema in ILCD_TABLES.items()}


class Portion(NamedTuple):
    """Some consecutive files of a source, which one worker can parse on its own."""

    first: int
    files: list[Member]
    size: int

    def read(self) -> Frames:
        """Parse the files into the ILCD tables."""
        return _frames((_of_member(*member) for member in self.files), self.first)


def _datasets(path: Path) -> Iterator[Member]:
    """Yield the files of a source, with each PACT footprint as a file of its own."""
    for name, content in members(path):
        footprints = []
        # The bytes are searched first, so that other JSON files are parsed only once.
        is_json = name.lower().endswith(".json")
        if is_json and isinstance(content, bytes) and _PACT_KEY.search(content.replace(b"\0", b"")):
            with suppress(ValueError, RecursionError):
                footprints = footprints_in(json.loads(content))
        for number, footprint in enumerate(footprints, start=1):
            yield f"{name}, footprint {number}", json.dumps(footprint).encode()
        if not footprints:
            yield name, content


def _portions(path: Path) -> Iterator[Portion]:
    first, files, size = 0, [], 0
    for member in _datasets(path):
        files.append(member)
        size += len(member[1])
        if size >= _PORTION_BYTES:
            yield Portion(first, files, size)
            first, files, size = first + len(files), [], 0
    yield Portion(first, files, size)


def read_source(
    path: Path, read: Callable[[Iterable[Portion]], Iterable[Frames]] | None = None
) -> Frames:
    """Parse an archive, folder, single dataset or ÖKOBAUDAT export into the ILCD tables.

    `read` parses the portions, and may share them among processes. By default they are parsed here,
    one after another.
    """
    if path.is_file() and path.suffix.lower() in TEXT_TABLES:
        return _frames(read_export(path.read_bytes()))
    if read is None:
        portions = [portion.read() for portion in _portions(path)]
    else:
        portions = list(read(_portions(path)))
    return {table: pl.concat(frames[table] for frames in portions) for table in ILCD_TABLES}
