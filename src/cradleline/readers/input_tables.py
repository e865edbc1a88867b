"""The input tables of the study or of one company, as the readers hand them on."""

import polars as pl

from cradleline.model.findings import FINDINGS
from cradleline.model.frames import Schema
from cradleline.model.tables.inputs import INPUT_TABLES

Tables = dict[str, pl.DataFrame]
"""Every input table by name, and the findings on their files as ABOUT_FILES."""

ABOUT_FILES = "findings"
SCHEMAS: dict[str, Schema] = {t.name: t.input_schema for t in INPUT_TABLES} | {
    ABOUT_FILES: FINDINGS
}
