"""The sheets of an xlsx, xls or ods workbook as grids of text."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator

import xlrd
from lxml import etree

from cradleline.model.parsing.csv_text import Grid, UnreadableError
from cradleline.model.parsing.size_limits import XLS_SIGNATURE, ZIP_SIGNATURE, refuse_oversize
from cradleline.model.parsing.spreadsheets.ods import read_ods
from cradleline.model.parsing.spreadsheets.sheet import Allowance, Sheet
from cradleline.model.parsing.spreadsheets.xls import read_xls
from cradleline.model.parsing.spreadsheets.xlsx import read_xlsx

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
DAMAGED = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    etree.XMLSyntaxError,
    xlrd.XLRDError,
    xlrd.compdoc.CompDocError,
    SyntaxError,
    LookupError,
    ValueError,
    TypeError,
    OSError,
    EOFError,
    ArithmeticError,
    AssertionError,  # xlrd checks a file with assert
    RuntimeError,  # a part of the archive has a password, or is packed in an unknown way
)
"""The exceptions with which the readers and their libraries report a damaged workbook."""


class DamagedError(UnreadableError):
    """A workbook cannot be read because it is damaged, and not because it is too large."""


def is_workbook(content: bytes) -> bool:
    """Whether a file starts as a workbook does, whatever its name says."""
    return content.startswith((ZIP_SIGNATURE, XLS_SIGNATURE))


def _sheets(content: bytes) -> Iterator[Sheet]:
    """Choose the reader by the file's content. Both xlsx and ods files are zip archives."""
    allowance = Allowance(len(content))
    if content.startswith(XLS_SIGNATURE):
        return read_xls(content, allowance)
    archive = zipfile.ZipFile(io.BytesIO(content))
    read = read_ods if "content.xml" in archive.namelist() else read_xlsx
    return read(archive, allowance)


def _grids(content: bytes) -> dict[str, Grid]:
    grids = {}
    for sheet in _sheets(content):
        if sheet.name in grids:
            raise ValueError("Two sheets have the same name")
        if (grid := sheet.grid()).rows:
            grids[sheet.name] = grid
    return grids


def read_sheets(content: bytes) -> dict[str, Grid]:
    """Read the sheets of a workbook that are not blank, by name, or raise UnreadableError."""
    refuse_oversize(io.BytesIO(content))
    try:
        return _grids(content)
    except DAMAGED:
        raise DamagedError(
            "The workbook is damaged, has a password, or is of another format. Save it again as "
            "xlsx, without a password."
        ) from None
