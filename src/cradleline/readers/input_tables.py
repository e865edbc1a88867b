"""The input tables of the study or of one company, as the readers hand them on."""

import polars as pl

from cradleline.model.findings import FINDINGS
from cradleline.model.frames import Schema
from cradleline.model.tables.model import TYPED
from cradleline.rulebooks.input_tables import InputTables

Tables = dict[str, pl.DataFrame]
"""Every input table by name, and the findings on their files as ABOUT_FILES."""

ABOUT_FILES = "findings"


def schemas(tables: InputTables, *, as_typed: bool = True) -> dict[str, Schema]:
    """The schema of each entry of `Tables`.

    Unless `as_typed`, the plant tables lack the columns that keep each cell's text.
    """
    by_table = {table.name: table.input_schema for table in tables.all}
    if not as_typed:
        for table in tables.plant:
            columns = table.input_schema.items()
            by_table[table.name] = {
                name: kind for name, kind in columns if not name.endswith(TYPED)
            }
    return by_table | {ABOUT_FILES: FINDINGS}
