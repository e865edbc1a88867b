"""The layout of ecoinvent's cumulative LCIA workbook.

Four header rows give each result's method, category, indicator and unit. The last of them also
names the columns that describe a dataset.
"""

import re
from collections.abc import Iterator

import polars as pl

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
from cradleline.model.catalog.methods import methods
from cradleline.model.tables.databases import ECOINVENT, MARKET, TREATMENT

TITLE = "ecoinvent's cumulative LCIA workbook"
EXPECTED = (
    "four header rows with method, category, indicator and unit, of which the last also names the "
    "six columns from 'Activity UUID_Product UUID' to 'Reference Product Amount'"
)

_UUID = r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
_WITH_EDITION = re.compile(r"(.*?)\s*\((EF[^()]*)\)")
_ROWS_ABOVE_UNITS = 3


def header_row(sheet: str, top: FirstRows) -> int | None:
    """Find the row that names the key columns, or None if the sheet is not ecoinvent's.

    Three of the six headings are enough, so that a changed layout is refused by its name.
    """
    keys = settings("ecoinvent")["key_columns"]
    for position, row in enumerate(top):
        present = [key for key, headings in keys.items() if positions_of(row, headings)]
        if len(present) >= 3:
            return position
    return None


def _impact(method: str, category: str) -> str | None:
    """Name the indicator that a category gives under one of Cradleline's methods, if any."""
    expected = settings("ecoinvent")
    if match := _WITH_EDITION.fullmatch(category):
        category, edition = match.groups()
        if plain_heading(edition) not in map(
            plain_heading, expected["methods"][method].get("editions", ())
        ):
            return None
    indicators = {plain_heading(name): codes for name, codes in expected["categories"].items()}
    fitting = (
        code
        for code in indicators.get(plain_heading(category), ())
        if code in methods()[method].indicators
    )
    return next(fitting, None)


def _inventory_indicator(method: str, code: str) -> str | None:
    indicator = methods()[method].indicators.get(code.upper())
    return code.upper() if indicator and indicator.is_flow else None


def _columns_of(method: str, headers: list[tuple[str, str, str, str]]) -> Iterator[ResultColumn]:
    """Find one method's result columns. Each header is a method, category, code and unit.

    Where a workbook has an indicator under both generations of names, the newer one counts.
    """
    expected, taken = settings("ecoinvent"), set[str]()
    for name in (*expected["methods"][method]["names"], *expected["inventory_methods"]):
        columns = []
        for position, (group, category, code, unit) in enumerate(headers):
            if plain_heading(group) != plain_heading(name):
                continue
            if name in expected["inventory_methods"]:
                indicator = _inventory_indicator(method, code)
            else:
                indicator = _impact(method, category)
            if indicator and indicator not in taken:
                columns.append(ResultColumn(position, method, indicator, unit))
        refuse_repeated(columns)
        taken.update(column.indicator for column in columns)
        yield from columns


def layout(top: FirstRows, row: int) -> Layout:
    """Locate the columns of a sheet whose key columns are named in `row`."""
    expected = settings("ecoinvent")
    keys = key_positions(top, row, expected["key_columns"])
    if row < _ROWS_ABOVE_UNITS:
        raise LayoutError(f"its header ends in row {row + 1}")
    groups, categories, codes, units = top[row - _ROWS_ABOVE_UNITS : row + 1]
    # A spreadsheet may have merged the cells of one method, which leaves all but the first blank.
    headers = list(zip(filled_rightwards(groups), categories, codes, units, strict=True))
    columns = []
    for method in expected["methods"]:
        of_method = list(_columns_of(method, headers))
        if any(not methods()[method].indicators[column.indicator].is_flow for column in of_method):
            columns += of_method
    if not columns:
        raise LayoutError(
            f"row {row - _ROWS_ABOVE_UNITS + 1} names none of the methods EF v3.0, EF v3.1 and "
            "EN15804+A2 above a known category. The methods with 'no LT' are other methods"
        )
    return Layout(row, keys, columns)


def describe(sheet: str, rows: pl.DataFrame) -> pl.DataFrame:
    """Describe each dataset from its key columns. A malformed id becomes null."""
    dataset, activity = pl.col("dataset").str.to_lowercase(), pl.col("activity")
    # The co-products of one activity would otherwise all have the same name.
    has_co_products = pl.col("product").n_unique().over("activity", "location") > 1
    return rows.with_columns(
        dataset=pl.when(dataset.str.contains(f"^{_UUID}_{_UUID}$")).then(dataset),
        name=pl.when(has_co_products)
        .then(pl.concat_str(activity, "product", separator=" | ", ignore_nulls=True))
        .otherwise(activity),
        other_names="product",
        type=pl.lit(ECOINVENT),
        subtype=pl.when(pl.col("reference_amount") < 0)
        .then(pl.lit(TREATMENT))
        .when(activity.str.contains("^market (group )?for "))
        .then(pl.lit(MARKET)),
    )


def uncounted(results: pl.DataFrame) -> list[str]:
    """Name the inventory indicators that are 0 only because the system model omits them."""
    rule = settings("ecoinvent")["need_system_model"]
    given = [name for name in rule["indicators"] if name in results.columns]
    if results.height < rule["from_datasets"] or any(results[name].ne(0).any() for name in given):
        return []
    return given
