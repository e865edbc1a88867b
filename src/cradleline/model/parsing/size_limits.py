"""The limits on the size of a CSV file or workbook, whose values are in config/limits.yaml."""

import io
import zipfile
from typing import BinaryIO

from cradleline.model.catalog.cited import limit

MOST_ROWS, MOST_COLUMNS = 2**20, 2**14
"""The size of a sheet in Excel and LibreOffice."""
ZIP_SIGNATURE, XLS_SIGNATURE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
SPLIT_THE_DATA = "Remove what is not needed, or divide the products among several companies."
SAVE_AS_CSV = "Delete the sheets and cells that hold no table, or save the tables as CSV."

_CHUNK_BYTES = 2**20
_SEPARATORS = (b",", b";", b"\t", b"|")


class UnreadableError(Exception):
    """A file cannot be read at all. It carries the `row` of the fault, if that is known."""

    def __init__(self, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.row = row


def refuse_beyond(most: int, count: int, subject: str, things: str, remedy: str) -> None:
    """Raise UnreadableError, with the limit and the remedy, if `count` is above `most`."""
    if count > most:
        raise UnreadableError(
            f"{subject} has more than {most:,} {things}, which is the limit. {remedy}"
        )


def unpacked_allowance(packed_bytes: int) -> int:
    """The bytes to which a workbook of that size may unpack."""
    by_ratio = max(packed_bytes * limit("expansion"), limit("workbook_expansion_from_bytes"))
    return min(by_ratio, limit("workbook_unpacked_bytes"))


def refuse_unpacked(unpacked_bytes: int, allowance: int) -> None:
    """Raise UnreadableError for a workbook that unpacks to more than its allowance."""
    if unpacked_bytes > allowance:
        raise UnreadableError(
            f"The workbook unpacks to more than {allowance:,} bytes, which is the limit for a "
            f"file of its size. {SAVE_AS_CSV}"
        )


def _refuse_oversize_archive(file: BinaryIO, size: int) -> None:
    """Judge an archive by its directory. Python unpacks no more of a part than that states."""
    try:
        with zipfile.ZipFile(file) as archive:
            unpacked = sum(part.file_size for part in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError, OSError):
        return  # The reader says that it is damaged.
    refuse_unpacked(unpacked, unpacked_allowance(size))


def _refuse_oversize_text(file: BinaryIO, size: int) -> None:
    """Count the rows, the cells and the length of the lines, one megabyte at a time.

    Line breaks and separators count even within quotes, and the commonest separator is taken for
    the file's.
    """
    subject = "The file"
    refuse_beyond(limit("csv_bytes"), size, subject, "bytes", SPLIT_THE_DATA)
    # Each row and each cell takes at least a byte, so a small file needs no counting.
    marks = [b"\n", b"\r"] if size > min(limit("csv_rows"), limit("csv_cells")) else []
    if size > limit("csv_cells"):
        marks += _SEPARATORS
    counts, line_bytes = dict.fromkeys(marks, 0), 0
    while chunk := file.read(min(_CHUNK_BYTES, limit("row_bytes"))):
        breaks = [mark for mark in (b"\n", b"\r") if mark in chunk]
        line_bytes += min(map(chunk.find, breaks), default=len(chunk))
        remedy = "Check that the file is a table, with a line for each row."
        refuse_beyond(limit("row_bytes"), line_bytes, "A line of the file", "bytes", remedy)
        if breaks:
            line_bytes = len(chunk) - 1 - max(map(chunk.rfind, breaks))
        for mark in marks:
            counts[mark] += chunk.count(mark)
        rows = max(counts.get(b"\n", 0), counts.get(b"\r", 0))
        cells = rows + max(counts.get(mark, 0) for mark in _SEPARATORS)
        refuse_beyond(limit("csv_rows"), rows, subject, "rows", SPLIT_THE_DATA)
        refuse_beyond(limit("csv_cells"), cells, subject, "cells", SPLIT_THE_DATA)


def refuse_oversize(file: BinaryIO) -> None:
    """Raise UnreadableError for a CSV file or workbook beyond a limit, without loading it."""
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    signature = file.read(len(ZIP_SIGNATURE))
    file.seek(0)
    if signature not in (ZIP_SIGNATURE, XLS_SIGNATURE):
        _refuse_oversize_text(file, size)
        return
    refuse_beyond(limit("workbook_bytes"), size, "The workbook", "bytes", SAVE_AS_CSV)
    if signature == ZIP_SIGNATURE:
        _refuse_oversize_archive(file, size)
