"""The results workbook of the Swiss Federal Administration's database, BAFU.

The first header row names each method once, above its group of columns. The second names the
product, its unit, and each indicator with its unit in square brackets.
"""

import re

import polars as pl

from cradleline.datasets.databases.encoding import repaired
from cradleline.datasets.databases.layout import (
    Layout,
    LayoutError,
    ResultColumn,
    Top,
    filled_rightwards,
    key_positions,
    plain,
    positions_of,
    refuse_repeated,
    settings,
)
from cradleline.model.frames import per_value
from cradleline.model.tables.databases import BAFU

TITLE = "BAFU's results workbook"
EXPECTED = (
    "a header row that names the method 'EF 3.1' above its columns, and below it one with "
    "'Product', 'Unit' and headings such as 'Climate change [kg CO2 eq]'"
)

_HEADING = re.compile(r"(?s)(.*?)\s*\[\s*(.*?)\s*\]")
_NAME_AND_LOCATION = r"(?s)^(.+) - (.+)$"


def _indicator_and_unit(heading: str) -> tuple[str | None, str]:
    match = _HEADING.fullmatch(heading)
    name, unit = match.groups() if match else (heading, "")
    indicators = {plain(known): each for known, each in settings("bafu")["indicators"].items()}
    return indicators.get(plain(name)), unit


def header_row(sheet: str, top: Top) -> int | None:
    """The row that names the indicators, or None if the sheet is not meant as this workbook."""
    for position, row in enumerate(top):
        if positions_of(row, ["dataset"]):
            return None  # It is an impact table.
        has_indicator = any(all(_indicator_and_unit(cell)) for cell in row)
        has_product = bool(positions_of(row, settings("bafu")["key_columns"]["dataset"]))
        is_named = plain(sheet).startswith("bafu")
        if has_indicator + has_product + is_named >= 2:
            return position
    return None


def layout(top: Top, row: int) -> Layout:
    """The columns of a sheet whose indicators are named in that row."""
    known = settings("bafu")
    keys = key_positions(top, row, known["key_columns"])
    if row == 0:
        raise LayoutError("no row above the indicators names their method")
    groups, columns = filled_rightwards(top[row - 1]), []
    for method, names in known["methods"].items():
        for position in positions_of(groups, names):
            indicator, unit = _indicator_and_unit(top[row][position])
            if indicator:
                columns.append(ResultColumn(position, method, indicator, unit))
    if not columns:
        raise LayoutError(f"row {row} does not name the method 'EF 3.1' above a known indicator")
    refuse_repeated(columns)
    return Layout(row, keys, columns)


def describe(sheet: str, rows: pl.DataFrame) -> pl.DataFrame:
    """From the key columns to the descriptions. The id stays as it is, and the name is repaired."""
    product = per_value(rows["dataset"], repaired)
    release = re.search(r"\d{4} v\d+(\.\d+)?", sheet)
    return rows.with_columns(
        name=pl.coalesce(product.str.extract(_NAME_AND_LOCATION, 1), product),
        location=product.str.extract(_NAME_AND_LOCATION, 2),
        version=pl.lit(release[0] if release else None, pl.String),
        type=pl.lit(BAFU),
    )


def uncounted(results: pl.DataFrame) -> list[str]:
    """This workbook has no inventory indicators, so none can be uncounted."""
    return []
