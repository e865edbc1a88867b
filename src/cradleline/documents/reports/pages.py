"""Filling the templates of pages, in which users' text is escaped."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl
from jinja2 import Environment, PackageLoader, StrictUndefined

from cradleline.rulebooks.sheets import Cell, Sheet
from cradleline.runtime.published.reader import PublishedRun


class Bar(NamedTuple):
    """One bar of a chart."""

    label: str
    parts: Sequence[tuple[int, float]]
    """Each as its place in the legend and its signed length, of which 1 fills the bar."""
    text: str = ""


def figure(value: Cell) -> str:
    """Format a cell for a page. A number gets three significant digits."""
    if value is None:
        return "–"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int) or value == 0:
        return f"{value:,.0f}"
    if isinstance(value, str):
        return value
    return f"{float(f'{value:.3g}'):,.10g}" if 1e-3 <= abs(value) < 1e6 else f"{value:.2E}"


def table(
    title: str, rows: pl.DataFrame, columns: Mapping[str, str | pl.Expr], *notes: str
) -> Sheet:
    """Make a table from some columns of a frame, each under its heading."""
    return Sheet(title, title, list(columns), rows.select(**columns).rows(), notes)


def percent(column: str) -> pl.Expr:
    """Show a column of fractions in percent."""
    return pl.col(column) * 100


def _numeric_columns(sheet: Sheet) -> set[int]:
    """The positions of the columns that hold a number, which a page aligns to the right."""
    return {
        position
        for row in sheet.rows
        for position, cell in enumerate(row)
        if isinstance(cell, int | float) and not isinstance(cell, bool)
    }


_ENVIRONMENT = Environment(
    loader=PackageLoader("cradleline.documents.reports"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_ENVIRONMENT.filters["figure"] = figure
_ENVIRONMENT.filters["numeric_columns"] = _numeric_columns


def render(template: str, run: PublishedRun, statements: Sequence[str], **values: object) -> str:
    """Fill a page, which starts with the `statements` of the rulebooks whose results it shows."""
    page = _ENVIRONMENT.get_template(template)
    return page.render(manifest=run.manifest, statements=statements, **values)
