"""Small pieces of wording that several sections of the PEF report share."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import polars as pl
import pycountry

from cradleline.documents import words
from cradleline.documents.layout import Table, Text
from cradleline.model.catalog.cited import Cited

INCOMPLETE, DATA_GAP = "incomplete", "data gap"
CONFIDENTIAL_PART = "Confidential part"


def table_of(
    title: str,
    rows: pl.DataFrame,
    columns: Mapping[str, str | pl.Expr],
    *notes: Text,
    if_empty: str = "None.",
) -> Table:
    """Make a table from some columns of a frame, each under its heading."""
    cells = [] if rows.is_empty() else rows.select(**columns).rows()
    return Table(title, list(columns), cells, notes, if_empty=if_empty)


def without_empty_columns(table: Table) -> Table:
    """Leave out the columns of a table that have nothing in any row."""
    filled = [
        position
        for position in range(len(table.header))
        if any(row[position] not in (None, "") for row in table.rows)
    ]
    return replace(
        table,
        header=[table.header[position] for position in filled],
        rows=[[row[position] for position in filled] for row in table.rows],
    )


def in_percent(column: str) -> pl.Expr:
    """Write a column of fractions in percent."""
    return pl.col(column).map_elements(words.percent, return_dtype=pl.String)


def listing(items: Iterable[str]) -> str:
    """Join items as in "a, b and c". Semicolons part them if one has a comma of its own."""
    *first, last = items
    if not first:
        return last
    if any(", " in item for item in (*first, last)):
        return f"{'; '.join(first)}; and {last}"
    return f"{', '.join(first)} and {last}"


def indicator_listing(indicators: Iterable[str]) -> str:
    """Name some indicators within a sentence."""
    return listing(map(words.indicator_in_sentence, indicators))


def source_of(cited: Cited[Any]) -> str:
    """Name the place in the rulebook that a statement rests on, as a note."""
    return f"Source: {cited.citation.in_words()}."


def country_name(code: str) -> str:
    """Name a country by its code. A region's code stays as it is."""
    country = pycountry.countries.get(alpha_2=code)
    return str(getattr(country, "common_name", country.name)) if country else code
