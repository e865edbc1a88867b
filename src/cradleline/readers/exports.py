"""Tables that ERP systems export as text: delimited, as a web page, or as a list with bars."""

import re

from lxml import etree

from cradleline.model.parsing.csv_text import (
    Formatting,
    Grid,
    Span,
    UnreadableError,
    checked_row,
    decode,
    refuse_too_wide,
    split_text,
)
from cradleline.model.parsing.rows import Row

_LARGEST_SPAN = 1000
_SAMPLE = 20_000
"""The characters at the start of a file that show its kind."""


def _span_of(cell: etree.Element, attribute: str) -> int:
    count = cell.get(attribute, "1").strip()
    return min(max(int(count), 1), _LARGEST_SPAN) if count.isdecimal() else 1


def _parsed(text: str) -> etree.Element:
    """Parse an HTML page. The parser passes over most faults, but stops silently at a fatal one."""
    parser = etree.HTMLParser(encoding="utf-8", no_network=True)
    page = etree.fromstring(text.encode(), parser)
    if page is None or parser.error_log.filter_from_fatals():
        raise UnreadableError(
            "The file is a web page that cannot be read to its end. Open it, and save it as xlsx."
        )
    return page


def _web_page(text: str, assumed: str | None) -> Grid:
    """Read the rows of all tables of an HTML page, one below the other."""
    page = _parsed(text)
    for line_break in page.iter("br"):
        line_break.tail = " " + (line_break.tail or "")
    rows: list[Row] = []
    formatting = Formatting()
    covered_until: dict[int, int] = {}
    for line in page.iter("tr"):
        if line.find(".//tr") is not None:
            continue
        row = len(rows)
        cells: list[str] = []
        for cell in line.iterchildren("td", "th"):
            while covered_until.get(len(cells), 0) > row:
                cells.append("")
            span = Span(
                range(row, row + _span_of(cell, "rowspan")),
                range(len(cells), len(cells) + _span_of(cell, "colspan")),
            )
            if len(span.rows) > 1 or len(span.columns) > 1:
                formatting.merged.append(span)
                covered_until |= dict.fromkeys(span.columns, span.rows.stop)
            words = "".join(map(str, cell.itertext())).split()
            cells.append(" ".join(words))
            cells.extend("" for _ in span.columns[1:])
            refuse_too_wide(len(cells), row + 1)
        rows.append(checked_row(cells, row + 1))
    return Grid(rows, "\t", assumed, formatting=formatting)


def _list_with_bars(text: str, assumed: str | None) -> Grid:
    """Read a list with | between its cells, which SAP exports as "unconverted".

    Its lines of dashes become blank rows, so that a row's number is that of its line.
    """
    rows: list[Row] = []
    for number, line in enumerate(text.splitlines(), start=1):
        is_rule = re.fullmatch(r"[\s|+:-]*", line)
        cells = [] if is_rule else line.strip().removeprefix("|").split("|")
        rows.append(checked_row(cells, number))
    return Grid(rows, "|", assumed)


def read_text(content: bytes, fallback: str, head: int) -> Grid:
    """The grid of a file that is no workbook, whatever its name says.

    `fallback` is the code page of a file that is not in Unicode. The rows after the first `head`
    may come as a frame.
    """
    text, assumed = decode(content, fallback)
    start = text[:_SAMPLE].lstrip().lower()
    if start.startswith("<") and "<workbook" in start:
        raise UnreadableError("The file is an XML spreadsheet. Open it, and save it as xlsx.")
    if start.startswith("mime-version:"):
        raise UnreadableError("The file is a web archive. Open it, and save it as xlsx.")
    if start.startswith("<") and re.search(r"<(html|table)\b", start):
        return _web_page(text, assumed)
    if re.search(r"(?m)^\|.*\|.*\|\s*$", start):
        return _list_with_bars(text, assumed)
    return split_text(text, assumed, head)
