"""Making the tables of a report from the rows of published tables."""

from collections.abc import Mapping

import polars as pl

from cradleline.rulebooks.sheets import Sheet


def table(
    title: str, rows: pl.DataFrame, columns: Mapping[str, str | pl.Expr], *notes: str
) -> Sheet:
    """Make a table from some columns of a frame, each under its heading."""
    return Sheet(title, title, list(columns), rows.select(**columns).rows(), notes)


def percent(column: str) -> pl.Expr:
    """Show a column of fractions in percent."""
    return pl.col(column) * 100
