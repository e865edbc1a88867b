"""Reads a results workbook into its datasets, their results per unit, and remarks on faults."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import polars as pl

from cradleline.datasets.databases import bafu, ecoinvent
from cradleline.datasets.databases.layout import (
    FirstRows,
    Layout,
    LayoutError,
    ResultColumn,
    column_letter,
    settings,
)
from cradleline.datasets.databases.sheet import first_rows, read_columns
from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.result_units import result_factor
from cradleline.model.catalog.units import unit_name
from cradleline.model.digest import digest
from cradleline.model.findings import format_message
from cradleline.model.frames import conform, divide, first_per, per_value, stack
from cradleline.model.resources import config
from cradleline.model.tables.databases import DESCRIPTIONS, REMARKS, RESULTS, Database

_READER_VERSION = 1
"""Raise it when the code reads a workbook differently, so that kept ones are read again."""
_NEVER_GIVEN = ("GWP-GHG",)


class Publisher(Protocol):
    """What the module for one publisher's workbook provides, such as `ecoinvent` or `bafu`."""

    TITLE: str
    EXPECTED: str

    def header_row(self, sheet: str, top: FirstRows) -> int | None:
        """Find the last header row, or None if the sheet is not this publisher's."""

    def layout(self, top: FirstRows, row: int) -> Layout:
        """Locate the columns from that header row, or raise LayoutError."""

    def describe(self, sheet: str, rows: pl.DataFrame) -> pl.DataFrame:
        """Derive each dataset's name, type and other descriptions from its key columns."""

    def uncounted(self, results: pl.DataFrame) -> list[str]:
        """Name the indicators whose zeros mean that they were not calculated."""


_PUBLISHERS: tuple[Publisher, ...] = (ecoinvent, bafu)


@dataclass(frozen=True)
class _Sheet:
    name: str
    publisher: Publisher
    top: FirstRows
    header_row: int


def reader_key() -> str:
    """Return a checksum of the reader's version and of the configuration that it uses."""
    files = ("results_workbooks.yaml", "result_units.yaml", "units.yaml")
    return digest(_READER_VERSION, [repr(config(name)) for name in files])


def _results_sheets(path: Path) -> Iterator[_Sheet]:
    for name, top in first_rows(path).items():
        for publisher in _PUBLISHERS:
            if (row := publisher.header_row(name, top)) is not None:
                yield _Sheet(name, publisher, top, row)
                break


def _product_unit(typed: str) -> str:
    return str(settings("product_units").get(typed.lower()) or unit_name(typed))


def _factor(column: ResultColumn) -> float | None:
    """Return the factor from a column's unit to its indicator's, or None if there is none."""
    expected = methods()[column.method].indicators[column.indicator].unit
    return result_factor(column.unit, expected) if column.unit else None


def _faults(layout: Layout) -> pl.Expr:
    """Give the reason why a row cannot be used, or null if it can."""
    amount = pl.col("reference_amount")
    figures = pl.struct(
        "unit", amount, *dict.fromkeys(str(column.position) for column in layout.results)
    )
    rows = pl.col("row").cast(pl.String).str.join(" and ").over("dataset")
    return (
        pl.when(figures.n_unique().over("dataset") > 1)
        .then(
            format_message(
                "rows {}: The dataset is listed with different results. Keep one row.", rows
            )
        )
        .when(pl.col("unit").is_null())
        .then(
            format_message(
                f"row {{}}, column {column_letter(layout.keys['unit'])}: The unit is blank.", "row"
            )
        )
        .when(amount.is_null() | amount.is_infinite() | (amount == 0))
        .then(
            format_message(
                "row {}: The reference amount is blank, 0 or no number. Correct it.", "row"
            )
        )
    )


def _cells(path: Path, sheet: _Sheet, layout: Layout) -> pl.DataFrame:
    """Read every row's DESCRIPTIONS, and its raw results in columns named by their positions."""
    amount = layout.keys.get("amount")
    texts = {str(position): key for key, position in layout.keys.items() if key != "amount"}
    numbers = sorted({column.position for column in layout.results})
    if amount is not None:
        numbers.append(amount)
    cells = read_columns(path, sheet.name, layout.header_row + 1, list(map(int, texts)), numbers)
    cells = cells.rename(texts)
    cells = cells.with_columns(
        reference_amount=pl.lit(1.0) if amount is None else pl.col(str(amount)),
        unit=per_value(cells["unit"], _product_unit),
    )
    cells = sheet.publisher.describe(sheet.name, cells)
    return cells.with_columns(fault=_faults(layout))


def _per_unit(cells: pl.DataFrame, columns: Sequence[ResultColumn]) -> pl.DataFrame:
    """Convert one method's results to their indicators' units, per one unit of each dataset.

    A treatment's reference amount is negative because it takes its waste in. Its results are those
    of treating that much waste, so they keep their sign.
    """
    amount = pl.when(pl.col("fault").is_null()).then(pl.col("reference_amount").abs())
    values = {}
    for column in columns:
        if (factor := _factor(column)) is not None:
            cell = pl.col(str(column.position))
            values[column.indicator] = pl.when(cell.is_finite()).then(divide(cell * factor, amount))
    return cells.select("dataset", **values)


def _remark(check: str, message: str, severity: str = "warning", **where: object) -> pl.DataFrame:
    return pl.DataFrame([{"severity": severity, "check": check, "message": message, **where}])


def _about_columns(
    method: str, columns: Sequence[ResultColumn], uncounted: list[str]
) -> Iterator[pl.DataFrame]:
    """Remark on result columns that are absent, in an unusable unit, or not counted."""
    indicators = methods()[method].indicators
    for column in columns:
        if _factor(column) is not None:
            continue
        stated = f"in '{column.unit}'" if column.unit else "without a unit"
        message = (
            f"The workbook gives {column.indicator} {stated}, which cannot be converted to "
            f"{indicators[column.indicator].unit}. The column is not used, so under {method} its "
            "datasets have no value for this indicator. Restore the header."
        )
        yield _remark(
            "workbook_column", message, method=method, column=column_letter(column.position)
        )
    given = {*_NEVER_GIVEN, *(column.indicator for column in columns)}
    if absent := [name for name in indicators if name not in given]:
        message = (
            f"The workbook has no column for {', '.join(absent)} under {method}, so results that "
            "use its datasets are not complete for these. Use the workbook with all its columns."
        )
        yield _remark("workbook_column", message, method=method)
    if uncounted:
        message = (
            f"{', '.join(uncounted)} are 0 in every dataset, so this system model does not count "
            "them, and they are taken as missing. Use the workbook of the EN 15804 system model."
        )
        yield _remark("workbook_column", message, method=method)


def _about_cells(cells: pl.DataFrame, method: str, columns: Sequence[ResultColumn]) -> pl.DataFrame:
    """Remark on each dataset with results that are no numbers."""
    places = (
        pl.when(pl.col(str(column.position)).is_infinite()).then(
            pl.lit(f"{column.indicator} (column {column_letter(column.position)})")
        )
        for column in columns
    )
    rows = cells.select(
        "dataset", "name", "row", places=pl.concat_str(places, separator=", ", ignore_nulls=True)
    )
    return rows.filter(pl.col("places") != "").with_columns(
        method=pl.lit(method),
        severity=pl.lit("warning"),
        check=pl.lit("result_unreadable"),
        message=format_message(
            "'{}' has results that are no numbers, and count as missing: {}. Restore the cells.",
            "name",
            "places",
        ),
    )


def _about_rows_without_id(rows: pl.DataFrame, sheet: _Sheet, layout: Layout) -> pl.DataFrame:
    if rows.is_empty():
        return pl.DataFrame()
    position = layout.keys["dataset"]
    message = (
        f"Rows without a valid '{sheet.top[layout.header_row][position]}' are left out: "
        f"{rows.height:,}, of which this is the first. Restore the cells."
    )
    return _remark(
        "unreadable_dataset", message, row=rows["row"][0], column=column_letter(position)
    )


def _read(path: Path, sheet: _Sheet) -> Database:
    layout = sheet.publisher.layout(sheet.top, sheet.header_row)
    rows = _cells(path, sheet, layout)
    has_id = pl.col("dataset").is_not_null()
    cells = first_per(rows.filter(has_id), "dataset")
    if cells.is_empty():
        raise LayoutError("no row below the header has a valid id")
    results, remarks = [], [_about_rows_without_id(rows.filter(~has_id), sheet, layout)]
    for method in dict.fromkeys(column.method for column in layout.results):
        columns = [column for column in layout.results if column.method == method]
        values = _per_unit(cells, columns)
        uncounted = sheet.publisher.uncounted(values)
        results.append(values.drop(uncounted).with_columns(method=pl.lit(method)))
        remarks += [
            *_about_columns(method, columns, uncounted),
            _about_cells(cells, method, columns),
        ]
    return Database(conform(cells, DESCRIPTIONS), stack(results, RESULTS), stack(remarks, REMARKS))


def read_database(path: Path, announce: Callable[[], None] = lambda: None) -> Database | None:
    """Read a results workbook, or return None if the file is some other workbook.

    `announce` is called once the workbook is recognised, before the slow part begins.
    """
    sheets = list(_results_sheets(path))
    if not sheets:
        return None
    sheet = sheets[0]
    if len(sheets) > 1:
        raise LayoutError(
            f"The sheets '{sheet.name}' and '{sheets[1].name}' both look like a database's "
            "results. Keep one in each workbook."
        )
    announce()
    try:
        return _read(path, sheet)
    except LayoutError as error:
        raise LayoutError(
            f"It looks like {sheet.publisher.TITLE}, but its layout differs: in the sheet "
            f"'{sheet.name}', {error}. Cradleline expects {sheet.publisher.EXPECTED}. Use the "
            "workbook as it was published, or copy the results into an impact table."
        ) from None


def refuse_text_copy(start: bytes) -> None:
    """Raise LayoutError if a file begins like a results workbook that was saved as CSV.

    Such a copy may have lost digits.
    """
    has_headings = b"Activity UUID_Product UUID" in start or b"Climate change [kg CO2 eq]" in start
    if has_headings and not re.search(rb"(?i)\bdataset\b", start):
        raise LayoutError(
            "It looks like a database's results workbook that was saved as text, which may have "
            "rounded its numbers. Use the xlsx file as it was published."
        )
