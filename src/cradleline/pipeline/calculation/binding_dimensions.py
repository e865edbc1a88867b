"""The dimensions in which bindings are used, cached for each company."""

from functools import partial

import polars as pl

from cradleline.model.digest import digest
from cradleline.model.frames import empty
from cradleline.model.tables.background import BINDINGS
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.results.binding_dimensions import (
    SERVED,
    activities_in_doubt,
    dimensions_by_binding,
    served_dimensions,
)


def _served(inputs: Inputs, company: str) -> pl.DataFrame:
    tables = inputs.tables(company)
    bindings = pl.concat([inputs.study_bindings, inputs.in_force(tables[BINDINGS.name])])
    return served_dimensions(inputs.study, tables, bindings)


def used_in(inputs: Inputs, bindings: pl.DataFrame, companies: list[str]) -> pl.DataFrame:
    """Return the dimensions in which the companies use each binding, by its `file` and `row`."""
    if not activities_in_doubt(bindings):
        return empty({"file": pl.String, "row": pl.Int64, "used_in": pl.String})
    served = []
    for company in companies:
        key = digest("binding dimensions", inputs.key(company), inputs.key(None))
        served.append(inputs.cache.frame(key, SERVED, partial(_served, inputs, company)))
    return dimensions_by_binding(bindings, served)


def of_study_bindings(inputs: Inputs) -> pl.DataFrame:
    """Return `used_in` for the study's bindings. Every company's results depend on it."""
    return used_in(inputs, inputs.study_bindings, inputs.companies)
