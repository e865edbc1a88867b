"""What the sheets of an xlsx file share: their list, the texts and the styles of cells."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from cradleline.model.parsing import xml
from cradleline.model.parsing.spreadsheets.cells import column_index
from cradleline.model.parsing.spreadsheets.parts import elements

TRUE = ("1", "true")
_ESCAPED = re.compile(r"_x(000[1-9A-F]|001[0-9A-F]|005F)_")
_ROW_NUMBER = re.compile(rb"""row [^>]*?\br=["']([0-9]{1,20})""")
_COLUMN_LETTERS = re.compile(rb""" r=["']([A-Z]{1,7})[0-9]""")
_CHUNK_BYTES, _LONGEST_TAG = 2**22, 1000


class Style(NamedTuple):
    """What the style of a cell says about its value."""

    number_format: str = "General"
    is_date: bool = False
    is_duration: bool = False
    is_struck: bool = False


class ListedSheet(NamedTuple):
    """A worksheet, and the `part` of the archive that holds its cells."""

    name: str
    part: str
    is_hidden: bool


@dataclass(frozen=True)
class Book:
    """The parts of a workbook that are needed to read any of its sheets."""

    sheets: list[ListedSheet]
    texts: list[str]
    styles: list[Style]
    counts_days_from_1904: bool
    awaits_calculation: bool
    """Whether the program that wrote it leaves the formulas to whichever program opens it."""


class _Link(NamedTuple):
    id: str | None
    kind: str
    part: str


def _links(archive: zipfile.ZipFile, part: str) -> Iterator[_Link]:
    """The parts to which a part refers. Their names count in any letter case."""
    folder, name = posixpath.split(part)
    names = {stored.lower(): stored for stored in archive.namelist()}
    listing = names[posixpath.join(folder, "_rels", f"{name}.rels").lower()]
    for link in elements(archive, listing, "Relationships", "Relationship"):
        target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
        kind = link.get("Type", "").rpartition("/")[2]
        yield _Link(link.get("Id"), kind, names.get(target.lower(), target))


def text_of(item: xml.Element) -> str:
    """Join the pieces of a text, without its phonetic guides.

    Excel writes a control character as an escape, such as _x000D_ for a carriage return.
    """
    pieces = (
        piece.text or ""
        for child in item.iterchildren("{*}t", "{*}r")
        for piece in child.iter("{*}t")
    )
    return _ESCAPED.sub(lambda escape: chr(int(escape[1], 16)), "".join(pieces))


def _styles(archive: zipfile.ZipFile, part: str) -> list[Style]:
    from openpyxl.styles import numbers  # only here, as it takes a third of a second

    formats, is_struck, used = dict(numbers.BUILTIN_FORMATS), [], []
    for element in elements(archive, part, "styleSheet", "numFmt", "font", "xf"):
        match xml.local(next(element.iterancestors())):
            case "numFmts":
                formats[int(element.get("numFmtId", ""))] = element.get("formatCode", "")
            case "fonts":
                lines = element.iterchildren("{*}strike")
                is_struck.append(any(line.get("val", "1") in TRUE for line in lines))
            case "cellXfs":
                used.append((int(element.get("numFmtId", 0)), int(element.get("fontId", 0))))
    styles = {}
    for format_id, font in set(used):
        code = formats.get(format_id, "General")
        styles[format_id, font] = Style(
            code,
            is_date=numbers.is_date_format(code),
            is_duration=numbers.is_timedelta_format(code),
            is_struck=0 <= font < len(is_struck) and is_struck[font],
        )
    return [styles[key] for key in used]


def _workbook_part(archive: zipfile.ZipFile) -> str:
    return {link.kind: link.part for link in _links(archive, "")}["officeDocument"]


def _listed_sheets(archive: zipfile.ZipFile, workbook: str) -> list[ListedSheet]:
    links = {link.id: link for link in _links(archive, workbook)}
    sheets = []
    for element in elements(archive, workbook, "workbook", "sheet"):
        if link_id := xml.any_attribute(element, "id"):  # An old macro module has none.
            link, is_hidden = links[link_id], element.get("state", "visible") != "visible"
            if not link.kind.lower().endswith(("chartsheet", "dialogsheet", "macrosheet")):
                sheets.append(ListedSheet(element.get("name", ""), link.part, is_hidden))
    if len({sheet.part for sheet in sheets}) < len(sheets):
        raise ValueError("Two sheets have the same cells")
    return sheets


def extent(archive: zipfile.ZipFile, sheet: str) -> tuple[int, int]:
    """The last row and column that a sheet's cells name, whatever size the sheet states.

    The bytes are only searched, which is many times quicker than reading the cells.
    """
    parts = {each.name: each.part for each in _listed_sheets(archive, _workbook_part(archive))}
    rows, letters, overlap = 0, set(), b""
    with archive.open(parts[sheet]) as source:
        while chunk := source.read(_CHUNK_BYTES):
            searched, overlap = overlap + chunk, chunk[-_LONGEST_TAG:]
            rows = max([rows, *map(int, _ROW_NUMBER.findall(searched))])
            letters.update(_COLUMN_LETTERS.findall(searched))
    return rows, max((column_index(each.decode()) + 1 for each in letters), default=0)


def read_book(archive: zipfile.ZipFile) -> Book:
    """Read the list of worksheets, and the texts and styles to which their cells refer."""
    workbook = _workbook_part(archive)
    sheets = _listed_sheets(archive, workbook)
    settings = elements(archive, workbook, "workbook", "workbookPr")
    counts_days_from_1904 = any(each.get("date1904") in TRUE for each in settings)
    calculation = elements(archive, workbook, "workbook", "calcPr")
    awaits_calculation = any(each.get("fullCalcOnLoad") in TRUE for each in calculation)
    stored = set(archive.namelist())
    parts = {link.kind: link.part for link in _links(archive, workbook) if link.part in stored}
    texts, styles = [], []
    if "sharedStrings" in parts:
        texts = [text_of(item) for item in elements(archive, parts["sharedStrings"], "sst", "si")]
    if styles_part := parts.get("styles", "xl/styles.xml" if "xl/styles.xml" in stored else None):
        styles = _styles(archive, styles_part)
    return Book(sheets, texts, styles, counts_days_from_1904, awaits_calculation)
