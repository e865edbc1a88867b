"""A case as the tables of a company with one plant, read as a company's files are."""

import polars as pl

from cradleline.model.findings import gather
from cradleline.model.frames import empty
from cradleline.model.tables.model import Table
from cradleline.quality.rulebook_cases.form import Given, Row
from cradleline.readers.input_tables import ABOUT_FILES, Tables
from cradleline.readers.table import read_table
from cradleline.rulebooks.input_tables import InputTables

PRODUCT_ID, YEAR = "product", 2025

_IDS: Row = {"product_id": PRODUCT_ID, "plant_id": "plant", "year": str(YEAR)}
"""The cells that a case need not give. No amount depends on them."""
_UNLESS_GIVEN: dict[str, tuple[Row, ...]] = {
    "plants": ({"country": "DE"},),
    "production": ({"amount": "1000", "unit": "kg"},),
}


def _rows_of(common: Given, own: Given) -> dict[str, tuple[Row, ...]]:
    """A case's table replaces the common one, and the cells of its product replace single cells."""
    tables = _UNLESS_GIVEN | common.tables() | own.tables()
    return tables | {"products": (common.product | own.product, *tables.get("products", ()))}


def _as_csv(table: Table, rows: tuple[Row, ...]) -> bytes:
    required = [column.name for column in table.columns if column.required]
    ids = {name: cell for name, cell in _IDS.items() if name in required}
    names = dict.fromkeys([*required, *(name for row in rows for name in row)], pl.String)
    return pl.DataFrame([ids | row for row in rows], names).write_csv().encode()


def company_of(common: Given, own: Given, tables: InputTables, company: str) -> Tables:
    """Read the rows of a case, with the findings on what cannot be read."""
    given = _rows_of(common, own)
    read = {table.name: empty(table.input_schema) for table in tables.all}
    findings = []
    for table in tables.plant:
        if rows := given.get(table.name):
            file = read_table(table, _as_csv(table, rows), table.name, company, decimal_mark=".")
            read[table.name] = file.rows
            findings.append(file.findings)
    return read | {ABOUT_FILES: gather(findings)}
