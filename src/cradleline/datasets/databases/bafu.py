"""The layout of the results workbook of BAFU, the Swiss Federal Administration's database.

The first header row names each method once, above its group of columns. The second names the
product, its unit, and each indicator with its unit in square brackets.
"""

import re

import polars as pl

from cradleline.datasets.databases.encoding import repaired
from cradleline.datasets.databases.layout import (
    FirstRows,
    Layout,
    LayoutError,
    ResultColumn,
    filled_rightwards,
    key_positions,
    plain_heading,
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
    """Read a heading such as "Climate change [kg CO2 eq]". An unknown indicator is None."""
    match = _HEADING.fullmatch(heading)
    name, unit = match.groups() if match else (heading, "")
    indicators = {
        plain_heading(title): indicator
        for title, indicator in settings("bafu")["indicators"].items()
    }
    return indicators.get(plain_heading(name)), unit


def header_row(sheet: str, top: FirstRows) -> int | None:
    """Find the row that names the indicators, or None if the sheet is not BAFU's."""
    for position, row in enumerate(top):
        if positions_of(row, ["dataset"]):
            return None  # It is an impact table.
        has_indicator = any(all(_indicator_and_unit(cell)) for cell in row)
        has_product = bool(positions_of(row, settings("bafu")["key_columns"]["dataset"]))
        is_named = plain_heading(sheet).startswith("bafu")
        if [has_indicator, has_product, is_named].count(True) >= 2:
            return position
    return None


def layout(top: FirstRows, row: int) -> Layout:
    """Locate the columns of a sheet whose indicators are named in `row`."""
    expected = settings("bafu")
    keys = key_positions(top, row, expected["key_columns"])
    if row == 0:
        raise LayoutError("no row above the indicators names their method")
    groups, columns = filled_rightwards(top[row - 1]), []
    for method, names in expected["methods"].items():
        for position in positions_of(groups, names):
            indicator, unit = _indicator_and_unit(top[row][position])
            if indicator:
                columns.append(ResultColumn(position, method, indicator, unit))
    if not columns:
        raise LayoutError(f"row {row} does not name the method 'EF 3.1' above a known indicator")
    refuse_repeated(columns)
    return Layout(row, keys, columns)


def describe(sheet: str, rows: pl.DataFrame) -> pl.DataFrame:
    """Describe each dataset from its key columns. The name is repaired, but never the id."""
    product = per_value(rows["dataset"], repaired)
    release = re.search(r"\d{4} v\d+(\.\d+)?", sheet)
    return rows.with_columns(
        name=pl.coalesce(product.str.extract(_NAME_AND_LOCATION, 1), product),
        location=product.str.extract(_NAME_AND_LOCATION, 2),
        version=pl.lit(release[0] if release else None, pl.String),
        type=pl.lit(BAFU),
    )


def uncounted(results: pl.DataFrame) -> list[str]:
    """Return no indicator, since this workbook has no inventory indicators."""
    return []
