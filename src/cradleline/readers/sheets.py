"""The sheets of an xlsx, xls or ods workbook as grids of text."""

import io
import zipfile
from collections.abc import Iterator

from python_calamine import CalamineError

from cradleline.model.catalog.cited import limit
from cradleline.model.parsing.csv_text import Grid, UnreadableError
from cradleline.model.parsing.workbooks import DAMAGED
from cradleline.readers.excel import read_xls, read_xlsx
from cradleline.readers.ods import read_ods
from cradleline.readers.workbook_cells import Sheet

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_ZIP_SIGNATURE, _XLS_SIGNATURE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    """Whether a file starts as a workbook does, whatever its name says."""
    return content.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE))


def _sheets(content: bytes) -> Iterator[Sheet]:
    """Choose the reader by the file's content. Both xlsx and ods files are zip archives."""
    if content.startswith(_XLS_SIGNATURE):
        return read_xls(content)
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > limit("file_bytes"):
        raise UnreadableError("The workbook is too large. Save its sheets as CSV.")
    return read_ods(content) if "content.xml" in archive.namelist() else read_xlsx(content)


def read_sheets(content: bytes) -> dict[str, Grid]:
    """Read the sheets of a workbook that are not blank, by name, or raise UnreadableError."""
    try:
        return {
            sheet.name: Grid(sheet.rows, delimiter="", formatting=sheet.formatting)
            for sheet in _sheets(content)
            if any(map(any, sheet.rows))
        }
    except (*DAMAGED, CalamineError):
        raise UnreadableError(
            "The workbook is damaged, has a password, or is of another format. Save it again as "
            "xlsx, without a password."
        ) from None
